"""What a census means for the results, in plain words."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from ..language import tr
from ..points.classes import PointClass
from .census import Census

_OVERLAP_CLASS = 12

_DENSE, _FAIR, _SPARSE = 8.0, 1.5, 0.1  # pulses per square metre
_ONE_KIND = 0.995  # the share of returns at which a survey has, in effect, no others
_NOTABLE = 0.02  # of the area
_LEAST_GROUND = 0.01  # of the points


def outlook(census: Census, pulse_density: float, cell: float, columns: Collection[str]) -> list[str]:
    """Say what Rooftree will do with the survey and what to expect. `cell` is the cell size it will choose."""
    if not census.count("usable"):
        return [tr("There are no usable points, so every result will be empty.")]
    return [
        _on_density(pulse_density, cell),
        _on_returns(census),
        *_on_attributes(census, columns),
        *_on_faults(census),
        *_on_coverage(census),
    ]


def _on_density(pulses: float, cell: float) -> str:
    if pulses >= _DENSE:
        return tr(
            "The survey is dense, and gets {cell:g} m cells. Expect sharp outlines, sheds and small trees.", cell=cell
        )
    if pulses >= _FAIR:
        return tr(
            "The survey is of medium density, and gets {cell:g} m cells. Expect houses and most trees, but some "
            "sheds and small trees will be missed.",
            cell=cell,
        )
    if pulses < _SPARSE:
        return tr("The survey is too sparse to show houses or single trees. Only its terrain can be relied on.")
    return tr(
        "The survey is sparse, and gets {cell:g} m cells. Expect rough outlines, merged houses and only the larger "
        "trees. An orthoimage (IMAGE) helps most at this density.",
        cell=cell,
    )


def _on_returns(census: Census) -> str:
    if census.share("split") < 1 - _ONE_KIND:
        return tr(
            "Every pulse has one return, or the returns are not numbered. Roofs are told from foliage by their "
            "shape, so a clipped hedge or a dense crown may pass for a roof."
        )
    if census.share("last") > _ONE_KIND:
        return tr("Only last returns were kept. Trees will be too few and too low; buildings suffer little.")
    if census.share("first") > _ONE_KIND:
        return tr(
            "Only first returns were kept. The ground under trees is interpolated, so their heights are less sure."
        )
    return tr("Pulses have several returns, which helps to tell foliage from roofs and to find the ground under trees.")


def _on_attributes(census: Census, columns: Collection[str]) -> Iterator[str]:
    classes = census.totals["classes"]
    if classes[PointClass.GROUND] > _LEAST_GROUND * classes.sum():
        yield tr("The file has a ground class. Rooftree finds the ground itself unless you choose to use that class.")
    else:
        yield tr("The file has no ground class, and needs none: Rooftree finds the ground itself.")
    if classes[_OVERLAP_CLASS]:
        yield tr("Points in the overlap class are used like any others.")
    if "echo_width" in columns:
        yield tr("The points have an echo width, which the decision tree uses to tell foliage from roofs.")
    if "red" in columns:
        yield (
            tr("The points have colours.") if "nir" not in columns else tr("The points have colours and near-infrared.")
        )


def _on_faults(census: Census) -> Iterator[str]:
    if count := census.count("withheld") + census.count("labelled_noise"):
        yield tr("Points that are withheld or labelled as noise are left out: {count}.", count=count)
    if count := census.count("stray"):
        yield tr("Unlabelled strays, haze or cloud are taken for noise: {count}.", count=count)
    if count := census.count("duplicates"):
        yield tr("Points that repeat another exactly are counted once: {count}.", count=count)


def _on_coverage(census: Census) -> Iterator[str]:
    if (share := census.gap_area / census.area) > _NOTABLE:
        yield tr(
            "Gaps, which are often water or dark roofs, add {percent:.0f} % to the area. Nothing is found in them.",
            percent=100 * share,
        )
