"""How well polygons agree with a reference: by area, by object and by outline.

The area measures are those of Muller, Kim and Kelvin.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import BoolArray, FloatArray, Geometries, IntArray
from ..errors import InputError
from ..language import tr
from ..progress import Progress
from ..shapes.overlay import clipped, covered_areas, overlaps, without_overlaps
from ..shapes.repair import are_apart, repaired
from ..table import Table
from .outline_error import outline_errors

_MOSTLY_INSIDE = 0.5  # an object on the edge of the area is judged if this share of it is inside
_MUCH = 0.2  # of a layer's area


@dataclass(frozen=True)
class Matching:
    """When objects count as the same. They are paired one to one if their intersection over union is above `overlap`.

    With `by_cover`, an object also counts if more than `overlap` of it is covered by the other layer as a whole.
    Objects under `min_area` square metres are not judged.
    """

    overlap: float = 0.5
    by_cover: bool = False
    min_area: float = 0.0


@dataclass(frozen=True)
class Assessment:
    """Areas are in m², `rmse` in metres, and the measures in per cent but for `branching`. NaN means undefined."""

    true_area: float
    false_area: float
    missed_area: float
    references: int
    missed: int
    matched: int
    new: int
    rmse: float
    objects: Table

    @property
    def detection(self) -> float:
        return 100 * _ratio(self.true_area, self.true_area + self.missed_area)

    @property
    def branching(self) -> float:
        return _ratio(self.false_area, self.true_area)

    @property
    def quality(self) -> float:
        return 100 * _ratio(self.true_area, self.true_area + self.false_area + self.missed_area)

    @property
    def completeness(self) -> float:
        return 100 * _ratio(self.references - self.missed, self.references)

    @property
    def correctness(self) -> float:
        return 100 * _ratio(self.matched, self.matched + self.new)

    @property
    def f1(self) -> float:
        if self.completeness == 0 or self.correctness == 0:
            return 0.0
        return _ratio(2 * self.completeness * self.correctness, self.completeness + self.correctness)


@dataclass(frozen=True)
class _Side:
    """One layer's objects. `shapes` are the parts inside the area; `ground` is the same with no overlaps."""

    table: Table
    shapes: Geometries
    ground: Geometries
    areas: FloatArray
    judged: BoolArray


def assess_accuracy(
    found: Table, reference: Table, progress: Progress, area: Geometries | None = None, matching: Matching | None = None
) -> Assessment:
    """Compare two tables of polygons, in metres and each with an `id`, inside `area` if one is given."""
    matching = matching or Matching()
    region = None if area is None else shapely.union_all(repaired(area, tr("Area to assess"), progress))
    ours = _side(found, tr("Polygons to assess"), region, matching, progress)
    theirs = _side(reference, tr("Reference"), region, matching, progress)
    _check(ours, theirs, progress)
    if region is None:
        _check_extents(ours, theirs, progress)
    progress.advance(0.2)
    one, other, common = overlaps(ours.shapes, theirs.shapes, progress)
    our_cover, their_cover, true_area = _covers(ours, theirs, one, other, common)
    iou = common / (ours.areas[one] + theirs.areas[other] - common)
    pairs = _best_pairs(one, other, iou, matching.overlap)
    progress.advance(0.6)

    # A pair is judged, or not, as its reference is.
    judged = ours.judged.copy()
    judged[one[pairs]] = theirs.judged[other[pairs]]
    pairs = pairs[theirs.judged[other[pairs]]]
    one, other, iou = one[pairs], other[pairs], iou[pairs]
    matched, detected = matching.by_cover & (our_cover > matching.overlap), their_cover > matching.overlap
    detected &= matching.by_cover
    matched[one] = detected[other] = True
    errors, rmse = outline_errors(ours.shapes[one], theirs.shapes[other], region, progress)
    progress.advance(0.95)

    our_rows = _rows(ours, np.where(matched, "matched", "new"), "input_id", our_cover)
    our_rows["ref_id"][one], our_rows["iou"][one], our_rows["rmse"][one] = reference["id"][other], iou, errors
    their_rows = _rows(theirs, np.full(len(reference), "missed"), "ref_id", their_cover)
    missed = theirs.judged & ~detected
    return Assessment(
        true_area=true_area,
        false_area=max(_total_area(ours.ground) - true_area, 0.0),
        missed_area=max(_total_area(theirs.ground) - true_area, 0.0),
        references=int(theirs.judged.sum()),
        missed=int(missed.sum()),
        matched=int(np.sum(judged & matched)),
        new=int(np.sum(judged & ~matched)),
        rmse=rmse,
        objects=Table.concatenate([our_rows.take(judged), their_rows.take(missed)]),
    )


def _side(table: Table, name: str, region: shapely.Geometry | None, matching: Matching, progress: Progress) -> _Side:
    progress.check()
    whole = repaired(table.geometry, name, progress)
    sizes = np.nan_to_num(shapely.area(whole))
    shapes = np.where(sizes > 0, whole, np.array(None))
    if region is not None:
        shapes = clipped(shapes, region)
    areas = np.nan_to_num(shapely.area(shapes))
    judged = (areas > 0) & (areas >= _MOSTLY_INSIDE * sizes) & (sizes >= matching.min_area)
    if count := int(np.sum(~judged & shapely.is_geometry(whole))):
        text = tr(
            "{layer}: polygons not counted as objects, being too small or mostly outside the area: {count}.",
            layer=name,
            count=count,
        )
        progress.assume(text)
    return _Side(table.with_geometry(whole), shapes, without_overlaps(shapes), areas, judged)


def _check(ours: _Side, theirs: _Side, progress: Progress) -> None:
    if not theirs.areas.any():
        raise InputError(tr("The reference has no polygon. Check that it is not empty, or outside the area to assess."))
    if not ours.areas.any():
        progress.assume(tr("There is no polygon to assess, so the whole reference counts as missed."), warn=True)
    if are_apart(ours.shapes, theirs.shapes):
        text = tr("The polygons and the reference do not overlap. Check that both cover the same place, and their CRS.")
        progress.assume(text, warn=True)


def _check_extents(ours: _Side, theirs: _Side, progress: Progress) -> None:
    """Warn if one layer covers much more ground, as with a town's cadastre against one tile."""
    if not ours.areas.any():
        return
    for side, other in ((ours, theirs), (theirs, ours)):
        beyond = ~shapely.intersects(side.shapes, shapely.box(*shapely.total_bounds(other.shapes)))
        if side.areas[beyond].sum() > _MUCH * side.areas.sum():
            text = tr(
                "Much of one layer lies beyond the other's extent, and counts as error. If they do not cover the same "
                "ground, set an area to assess."
            )
            progress.assume(text, warn=True)


def _covers(
    ours: _Side, theirs: _Side, one: IntArray, other: IntArray, common: FloatArray
) -> tuple[FloatArray, FloatArray, float]:
    """The share of each object that the other layer covers, and the area that the layers have in common."""
    ours_clean, theirs_clean = ours.ground is ours.shapes, theirs.ground is theirs.shapes
    under_theirs = (
        np.bincount(one, common, len(ours.shapes)) if theirs_clean else covered_areas(ours.shapes, theirs.ground)
    )
    under_ours = (
        np.bincount(other, common, len(theirs.shapes)) if ours_clean else covered_areas(theirs.shapes, ours.ground)
    )
    shared = under_theirs if ours_clean else under_ours if theirs_clean else covered_areas(ours.ground, theirs.ground)
    with np.errstate(invalid="ignore"):
        return under_theirs / ours.areas, under_ours / theirs.areas, float(shared.sum())


def _best_pairs(one: IntArray, other: IntArray, iou: FloatArray, least: float) -> IntArray:
    """Pick pairs above `least`, the best first, using no object twice."""
    used_one, used_other, picked = set(), set(), []
    for pair in np.argsort(-iou, kind="stable")[: np.sum(iou > least)].tolist():
        if one[pair] not in used_one and other[pair] not in used_other:
            used_one.add(one[pair])
            used_other.add(other[pair])
            picked.append(pair)
    return np.array(picked, np.intp)


def _rows(side: _Side, status: np.ndarray, id_column: str, cover: FloatArray) -> Table:
    count = len(side.table)
    columns = {"status": status.astype(object), "input_id": np.full(count, None), "ref_id": np.full(count, None)}
    columns[id_column] = side.table["id"].astype(object)
    columns |= {"area": shapely.area(side.table.geometry), "covered": 100 * cover}
    return Table(side.table.geometry, columns | {"iou": np.full(count, np.nan), "rmse": np.full(count, np.nan)})


def _total_area(polygons: Geometries) -> float:
    return float(np.nansum(shapely.area(polygons)))


def _ratio(part: float, whole: float) -> float:
    return part / whole if whole else math.nan
