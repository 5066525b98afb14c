"""Fine-tuning a classifier to a user's own town, from classified points or from polygons."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..arrays import Array, Elevations, FloatArray, Geometries
from ..cover.boosting import Examples, Schedule, boost
from ..cover.cells import Cells
from ..cover.classifier import Cascade, Classifier
from ..cover.features import Description, feature_names
from ..cover.forest import Features
from ..cover.truth import OVERHANG, labelled_examples, truth_of_classes, truth_of_masks
from ..errors import InputError
from ..grid import Grid
from ..language import tr
from ..points.index import PointIndex
from ..sampling import spatial_hash
from ..surfaces.ground import heights_above
from ..tiling.job import Job
from ..tiling.layers import Layer
from ..tiling.polygons import PolygonLayer
from .cover import ClassifierInput, count_classes
from .site import Site

_SCHEDULE = Schedule(trees=80, rate=0.2, penalty=5.0)
_MOST_CELLS = 500_000  # labelled cells drawn, of which the raised ones become examples
_FEWEST_EXAMPLES = 100
_TEST_BLOCK, _TEST_SHARE = 20.0, 0.25  # metres: whole blocks are set aside, since neighbouring cells are alike
_AREA_MARGIN = 10.0  # metres around the polygons


@dataclass(frozen=True)
class Trained:
    """The qualities are TP / (TP + FP + FN) in per cent, of building and of vegetation, or NaN if not known."""

    classifier: Classifier
    examples: int
    quality_before: FloatArray
    quality_after: FloatArray


def truth_from_classes(site: Site, source: ClassifierInput) -> Layer[FloatArray]:
    """What the points' own classes say of each cell. A class that no point has is taken as not labelled."""
    labelled = np.array(count_classes(site.job, site.cloud)) > 0
    if not labelled.any():
        raise InputError(
            tr(
                "No point is classified as building (6) or as vegetation (3 to 5). "
                "Give a classified point cloud, or polygons of buildings or vegetation."
            )
        )
    job, cloud = source.job, site.cloud.only("label")
    return job.rasterise(
        "truth", _truth_of_classes, halo=job.cell, cloud=cloud, terrain=site.terrain, labelled=labelled
    )


def truth_from_polygons(
    source: ClassifierInput, buildings: Geometries | None, vegetation: Geometries | None, area: Geometries | None
) -> Layer[FloatArray]:
    """What polygons say of each cell within `area`, which is by default the convex hull around them."""
    if area is None:
        shapes = np.concatenate([layer for layer in (buildings, vegetation) if layer is not None])
        area = np.array([shapely.GeometryCollection(list(shapely.envelope(shapes))).convex_hull.buffer(_AREA_MARGIN)])
    return source.job.rasterise(
        "truth",
        _truth_of_polygons,
        halo=OVERHANG + source.job.cell,
        building=None if buildings is None else PolygonLayer.of(buildings),
        vegetation=None if vegetation is None else PolygonLayer.of(vegetation),
        area=PolygonLayer.of(area),
    )


def fine_tune(source: ClassifierInput, truth: Layer[FloatArray], classifier: Classifier) -> Trained:
    """Add trees to `classifier` that correct its mistakes, so that it keeps what it knew of other towns.

    The qualities come from blocks that a trial run did not learn from. The result then learns from all.
    """
    job, cascade = source.job, classifier[source.kind]
    share = _MOST_CELLS / max(sum(job.gather("labelled cells", _count_labelled, truth=truth)), 1)
    parts = job.gather(
        "examples", _draw_examples, halo=source.halo, cells=source.cells, truth=truth, cascade=cascade, share=share
    )
    drawn = {name: np.concatenate([part[name] for part in parts], axis=-1) for name in parts[0]}
    order = np.argsort(drawn["hash"])  # as the order of the tiles must not matter
    features = Features(feature_names(source.kind)[1], drawn["features"])
    examples = Examples(features, drawn["truth"], drawn["weights"]).take(order)
    start, tested = drawn["log_odds"][:, order], drawn["tested"][order]
    if len(examples) < _FEWEST_EXAMPLES:
        text = tr(
            "Only {count} labelled cells stand above the ground, and training needs {least}. "
            "Check that the labels cover the survey, and their CRS.",
            count=len(examples),
            least=_FEWEST_EXAMPLES,
        )
        raise InputError(text)
    with job.progress.part(0.5):
        before, after = _try_out(job, examples, start, tested)
    second = cascade.second.followed_by(boost(examples, _SCHEDULE, job.progress, start))
    return Trained({**classifier, source.kind: replace(cascade, second=second)}, len(examples), before, after)


def _try_out(job: Job, examples: Examples, start: FloatArray, tested: Array) -> tuple[FloatArray, FloatArray]:
    if tested.all() or not tested.any():
        return np.full(2, np.nan), np.full(2, np.nan)
    forest = boost(examples.take(np.flatnonzero(~tested)), _SCHEDULE, job.progress, start[:, ~tested])
    test, start = examples.take(np.flatnonzero(tested)), start[:, tested]
    return _quality(test, start), _quality(test, start + forest.log_odds(test.features))


def _quality(examples: Examples, log_odds: FloatArray) -> FloatArray:
    found, true = log_odds > 0, examples.truth > 0.5
    with np.errstate(invalid="ignore"):
        return 100 * (examples.weights * (found & true)).sum(axis=1) / (examples.weights * (found | true)).sum(axis=1)


def _truth_of_classes(cloud: PointIndex, terrain: Elevations, labelled: Array) -> FloatArray:
    truth = truth_of_classes(cloud, heights_above(cloud, terrain))
    truth[~labelled] = np.nan
    return truth


def _truth_of_polygons(cell: float, building: Array | None, vegetation: Array | None, area: Array) -> FloatArray:
    building, vegetation = (None if numbers is None else numbers > 0 for numbers in (building, vegetation))
    return np.where(area > 0, truth_of_masks(building, vegetation, cell), np.float32(np.nan))


def _count_labelled(truth: FloatArray) -> int:
    return int(np.count_nonzero(np.isfinite(truth).any(axis=0)))


def _draw_examples(
    tile: Grid, grid: Grid, cells: Cells, truth: FloatArray, cascade: Cascade, share: float
) -> dict[str, Array]:
    wanted = grid.mask_of(tile) & np.isfinite(truth).any(axis=0)
    hashes = spatial_hash(grid, cells.candidates)
    chosen = wanted.take(cells.candidates) & (hashes < share)
    features, log_odds = cascade.examine(Description(cells))
    examples = labelled_examples(cells, features, truth, chosen)
    return {
        "features": examples.features.values,
        "truth": examples.truth,
        "weights": examples.weights,
        "log_odds": log_odds[:, chosen],
        "hash": hashes[chosen],
        "tested": spatial_hash(grid, cells.candidates[chosen], grid.cells_in(_TEST_BLOCK)) < _TEST_SHARE,
    }
