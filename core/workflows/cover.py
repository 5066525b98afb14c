"""What covers the ground: buildings and vegetation, from points, from a surface model or from a file's classes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, cast

import numpy as np

from ..arrays import BoolArray, Elevations, FloatArray, Heights, IntArray
from ..buildings.houses import partings
from ..cover.bridges import find_decks
from ..cover.cells import (
    MOST_FILL,
    RADIOMETRY,
    Cells,
    Kind,
    cell_size_for,
    cell_size_of_surface,
    cells_of_matched_points,
    cells_of_points,
    cells_of_surface,
)
from ..cover.classifier_file import Classifier, built_in_network, read_classifier
from ..cover.evidence import Classified
from ..cover.network import REACH, Network
from ..cover.postprocessing import POSTPROCESSING_REACH, CoverBands, decide_cover
from ..cover.truth import cover_of_classes
from ..errors import InputError
from ..grid import Grid
from ..language import tr
from ..points.classes import VEGETATION_CLASSES, PointClass
from ..points.cloud import RETURN_COLUMNS
from ..points.index import PointIndex
from ..stages.land_cover import Cover
from ..surfaces.ground import heights_above
from ..tiling.job import Job, Surface
from ..tiling.layers import Layer, derive
from ..tiling.point_store import PointStore
from ..tiling.raster_store import RasterStore
from .cover_bridges import without_bridges
from .cover_doubt import warn_of_doubt
from .cover_evidence import weigh_evidence
from .site import Site
from .terrain import points_are_smeared, surface_is_smeared

_MATCHED_CELL = 1.0  # metres: smeared walls show no finer detail, and the features then reach further
_SOME_SPLIT = (0.002, 0.998)  # shares of points from split pulses outside which return numbers tell nothing
_TILE_CELLS = 576  # across: a tile's feature maps then stay under 250 MB


@dataclass(frozen=True)
class ClassifierInput:
    """A survey as the classifier sees it. `job` is on the cells that suit it, in tiles that fit in memory."""

    job: Job
    cells: Layer[Cells]
    kind: Kind

    @classmethod
    def of(cls, job: Job, cells: Layer[Cells], cell: float, kind: Kind) -> ClassifierInput:
        tiling = job.retiled(cell).tiling
        return cls(job.retiled(cell, min(max(tiling.height, tiling.width), _TILE_CELLS) * cell), cells, kind)

    @property
    def halo(self) -> float:
        return REACH * self.job.cell


class _Decided(CoverBands):
    decks: BoolArray
    feet: BoolArray


def classify_cover(site: Site, image: Layer[Any] | None = None, classifier: Path | None = None) -> Cover:
    """Classify with the classifier in the file `classifier`, or with the built-in one.

    Probabilities are found on the classifier's own cells and revised by the auxiliary evidence. The decision is
    taken on the job's cells.
    """
    job, model, source = site.job, read_classifier(classifier), classifier_input(site)
    with job.progress.part(0.7):
        classified = _classified(source, model)
        if site.zones:
            whole = _on_cells_of(job, source, classified)
            classified = site.zones.merge(job, whole, partial(_classified_part, site.terrain, model))
    cell = classified.grid.cell
    probabilities = weigh_evidence(job.retiled(cell), classified, image or site.colours, source.kind)
    heights = _on_cells_of(job, source, classified)
    bands = job.rasterise(
        "cover",
        _decide,
        halo=POSTPROCESSING_REACH * job.cell,
        building=probabilities["building"],
        vegetation=probabilities["vegetation"],
        top=heights["top"],
        under=heights["under"],
        gap=heights["gap"],
        terrain=site.terrain,
    )
    building = without_bridges(job, bands["building"], bands["decks"], bands["feet"])
    cover = replace(_as_cover(bands), building=building)
    if not isinstance(model, Network):
        return cover
    warn_of_doubt(job, cover, source.kind is Kind.MATCHED, bool(image or site.colours) or "red" in classified.bands)
    return replace(cover, partings=_partings(classified))


def find_partings(source: ClassifierInput) -> Layer[FloatArray]:
    """`Cover.partings`, for buildings that the network did not find itself."""
    return _partings(_classified(source, built_in_network()))


def cover_from_classes(site: Site) -> Cover:
    """Trust the ASPRS classes that the points have. They must have been loaded with their `label`."""
    job, points = site.job, site.cloud
    roofs, foliage = count_classes(job, points)
    if not roofs and not foliage:
        raise InputError(
            tr(
                "No point is classified as building (6) or as vegetation (3 to 5). "
                "Choose the trained classifier in place of the file's own classes."
            )
        )
    if not roofs:
        job.progress.assume(tr("No point is classified as building (6), so there are no buildings."), warn=True)
    if not foliage:
        job.progress.assume(tr("No point is classified as vegetation (3 to 5), so there is none."), warn=True)
    whole = _cover_of_part(site.terrain, job, points)
    return _as_cover(site.zones.merge(job, whole, partial(_cover_of_part, site.terrain)) if site.zones else whole)


def count_classes(job: Job, points: PointStore) -> tuple[int, int]:
    """How many points are classified as building, and how many as vegetation."""
    parts = job.gather("classes", _count_classes, cloud=points.only("label")) if "label" in points.columns else []
    counts = sum(parts, np.zeros(256, np.int64))
    return int(counts[PointClass.BUILDING]), int(counts[list(VEGETATION_CLASSES)].sum())


def classifier_input(site: Site) -> ClassifierInput:
    """Sum up the site's points or surface in cells."""
    if isinstance(site.data, PointStore):
        return _input_of_points(site.job, site.data, site.terrain)
    return input_of_surface(site.job, site.data, site.terrain)


def _input_of_points(job: Job, points: PointStore, terrain: Layer[Elevations]) -> ClassifierInput:
    """Return numbers that tell nothing are left out."""
    has_returns = _SOME_SPLIT[0] < points.split_share < _SOME_SPLIT[1]
    density = points.pulse_density if has_returns else points.density
    cloud = points.only(*RADIOMETRY, *(RETURN_COLUMNS if has_returns else ()))
    if not has_returns:
        job.progress.assume(tr("The points have no usable return numbers, so they are classified by shape alone."))
        if points_are_smeared(job, points):
            matched = derive(cells_of_matched_points, cloud=cloud, terrain=terrain, density=density)
            return ClassifierInput.of(job, matched, _MATCHED_CELL, Kind.MATCHED)
    cells = derive(_cells_of_points, cloud=cloud, terrain=terrain, density=density)
    return ClassifierInput.of(job, cells, cell_size_for(density), Kind.of_points(density))


def input_of_surface(job: Job, surface: Surface, terrain: Layer[Elevations]) -> ClassifierInput:
    """Sum up a surface model in cells."""
    kind, cell = Kind.SURFACE, cell_size_of_surface(surface.grid.cell)
    if surface_is_smeared(job, surface):
        kind, cell = Kind.MATCHED, max(cell, _MATCHED_CELL)
    cells = derive(cells_of_surface, surface=surface, terrain=terrain, resolution=surface.grid.cell, kind=kind)
    return ClassifierInput.of(job, cells, cell, kind)


def _classified(source: ClassifierInput, model: Classifier) -> RasterStore[Classified]:
    return source.job.rasterise("classifier", _classify, halo=source.halo, cells=source.cells, model=model)


def _classified_part(
    terrain: Layer[Elevations], model: Classifier, job: Job, points: PointStore
) -> RasterStore[Classified]:
    source = _input_of_points(job, points, terrain)
    return _on_cells_of(job, source, _classified(source, model))


def _partings(classified: RasterStore[Classified]) -> Layer[FloatArray]:
    return derive(partings, party_wall=classified["party_wall"], roof=classified["building"])


def _on_cells_of(job: Job, source: ClassifierInput, classified: RasterStore[Classified]) -> RasterStore[Classified]:
    if classified.grid.cell == job.cell:
        return classified
    halo = (MOST_FILL + 2) * job.cell
    return job.rasterise("heights", _with_finer_heights, halo=halo, cells=source.cells, coarse=classified)


def _as_cover(bands: RasterStore[CoverBands]) -> Cover:
    return Cover(
        building=bands["building"],
        vegetation=bands["vegetation"],
        confidence=bands["confidence"],
        roof=bands["roof"],
        canopy=bands["canopy"],
        surface=bands["surface"],
        foliage_probability=bands["foliage_probability"],
    )


def _cover_of_part(terrain: Layer[Elevations], job: Job, points: PointStore) -> RasterStore[CoverBands]:
    halo, cloud = (MOST_FILL + POSTPROCESSING_REACH) * job.cell, points.only("label", *RETURN_COLUMNS)
    return job.rasterise(
        "cover", cover_of_classes, halo=halo, cloud=cloud, terrain=terrain, density=points.pulse_density
    )


def _count_classes(cloud: PointIndex) -> IntArray:
    return np.bincount(cloud["label"], minlength=256)


def _cells_of_points(cloud: PointIndex, terrain: Elevations, density: float) -> Cells:
    return cells_of_points(cloud, heights_above(cloud, terrain), terrain, density)


def _classify(grid: Grid, cells: Cells, model: Classifier) -> Classified:
    found = model.probabilities(cells, grid) if isinstance(model, Network) else model[cells.kind].probabilities(cells)
    return cast(Classified, {**found, **cells.heights, **cells.radiometry})


def _with_finer_heights(cells: Cells, coarse: Classified) -> Classified:
    """Heights on the job's cells. Where those are too fine to be filled, the classifier's own stand in."""
    fine, stand_ins = (cast(Mapping[str, FloatArray], bands) for bands in (cells.heights, coarse))
    empty = np.isnan(fine["top"])
    return cast(Classified, {**coarse, **{name: np.where(empty, stand_ins[name], fine[name]) for name in fine}})


def _decide(
    cell: float,
    building: FloatArray,
    vegetation: FloatArray,
    top: Heights,
    under: Heights,
    gap: FloatArray,
    terrain: Elevations,
) -> _Decided:
    decks, feet = find_decks(top, terrain, cell)
    return {**decide_cover(building, vegetation, top, under, gap, cell), "decks": decks, "feet": feet}
