"""Fine-tuning a classifier to a user's own town, from classified points or from polygons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..arrays import Array, BoolArray, Elevations, FloatArray, Geometries
from ..cover.cells import Cells
from ..cover.classifier_file import Classifier, built_in_network
from ..cover.examples import Example
from ..cover.fine_tuning import fine_tuned
from ..cover.network import OUTPUTS, PARTY_WALL, STRIDE, Network
from ..cover.truth import OVERHANG, truth_of_classes, truth_of_houses, truth_of_masks
from ..errors import InputError
from ..grid import Grid
from ..language import tr
from ..points.index import PointIndex
from ..sampling import draw, spatial_hash
from ..shapes.coverage import pairs_within
from ..surfaces.ground import heights_above
from ..tiling.layers import Layer
from ..tiling.polygons import PolygonLayer
from .cover import ClassifierInput, count_classes
from .site import Site

_TILE_CELLS, _MOST_TILES = 192, 150  # an example's cells across, and how many are held in memory
_FEWEST_EXAMPLES = 100
_CELLS_A_STEP, _STEPS = 400, (40, 400)  # labelled cells for each step of training, and the fewest and most steps
_WALL_STEPS = 200  # the fewest with party walls, which take longest to learn
_TEST_BLOCK, _TEST_SHARE = 20.0, 0.25  # metres: whole blocks are set aside, since neighbouring cells are alike
_AREA_MARGIN = 10.0  # metres around the polygons
_ATTACHED, _ATTACHED_SHARE = 0.2, 0.1  # metres between polygons, and the share that are so close in a cadastre


@dataclass(frozen=True)
class Trained:
    """The qualities are TP / (TP + FP + FN) in per cent, of each of the network's outputs, or NaN if not known."""

    network: Network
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
    has_walls = buildings is not None and _is_cadastre(buildings)
    if has_walls:
        source.job.progress.assume(tr("The buildings adjoin each other, so their party walls are learnt too."))
    return source.job.rasterise(
        "truth",
        _truth_of_polygons,
        halo=OVERHANG + 2 * source.job.cell,
        building=None if buildings is None else PolygonLayer.of(buildings),
        vegetation=None if vegetation is None else PolygonLayer.of(vegetation),
        area=PolygonLayer.of(area),
        has_walls=has_walls,
    )


def fine_tune(source: ClassifierInput, truth: Layer[FloatArray], start: Classifier) -> Trained:
    """Train `start` a little further, so that it keeps most of what it knew of other towns.

    The qualities come from blocks that it has not yet learnt from. It then goes on with all of them.
    """
    progress = source.job.progress
    if not isinstance(start, Network):
        text = tr("A classifier of Rooftree 1.0 cannot be trained further, so training starts from the built-in one.")
        progress.assume(text, warn=True)
        start = built_in_network()
    drawn = _gather_examples(source, truth)
    count = sum(len(example.labelled) for example, _ in drawn)
    if count < _FEWEST_EXAMPLES:
        text = tr(
            "Only {count} labelled cells stand above the ground, and training needs {least}. "
            "Check that the labels cover the survey, and their CRS.",
            count=count,
            least=_FEWEST_EXAMPLES,
        )
        raise InputError(text)
    steps = int(np.clip(count // _CELLS_A_STEP, *_STEPS))
    if any((example.truth[PARTY_WALL] > 0.5).any() for example, _ in drawn):
        steps = max(steps, _WALL_STEPS)
    learnt, tested = (_labelled([example.only(test == side) for example, test in drawn]) for side in (False, True))
    with progress.part(0.65):
        trial = fine_tuned(start, learnt, steps, progress) if learnt else start
    before, after = (_quality(network, tested if learnt else []) for network in (start, trial))
    network = fine_tuned(trial, _labelled([example for example, _ in drawn]), steps // 2, progress)
    return Trained(network, count, before, after)


def _is_cadastre(buildings: Geometries) -> bool:
    """Outlines of whole blocks would teach that there are no party walls."""
    one, other = pairs_within(buildings, _ATTACHED)
    attached = (one != other) & (shapely.distance(buildings[one], buildings[other]) <= _ATTACHED)
    return len(np.unique(one[attached])) > _ATTACHED_SHARE * len(buildings)


def _gather_examples(source: ClassifierInput, truth: Layer[FloatArray]) -> list[tuple[Example, BoolArray]]:
    """Each with its cells that are set aside for the test. The tiles are our own, so the user's do not matter."""
    job = source.job.retiled(tile_size=_TILE_CELLS * source.job.cell)
    is_labelled = job.gather("labelled cells", _has_labels, truth=truth)
    boxes = np.array([tile.bounds for tile in job.tiles.values()])[is_labelled]
    if not len(boxes):
        return []
    middles = (boxes[:, :2] + boxes[:, 2:])[draw(len(boxes), _MOST_TILES)] / 2
    job = replace(job, boxes=np.tile(middles, 2))
    return job.gather("examples", _example, halo=2 * STRIDE * job.cell, cells=source.cells, truth=truth)


def _labelled(examples: Sequence[Example]) -> list[Example]:
    return [example for example in examples if len(example.labelled)]


def _quality(network: Network, examples: Sequence[Example]) -> FloatArray:
    both, either = np.zeros((2, len(OUTPUTS)))
    for example in examples:
        found, true = (network.log_odds(example.channels) > 0) & ~np.isnan(example.truth), example.truth > 0.5
        both, either = both + (found & true).sum(axis=(1, 2)), either + (found | true).sum(axis=(1, 2))
    return 100 * both / np.where(either > 0, either, np.nan)


def _truth_of_classes(cloud: PointIndex, terrain: Elevations, labelled: Array) -> FloatArray:
    truth = np.full((len(OUTPUTS), *cloud.grid.shape), np.nan, np.float32)
    truth[:2][labelled] = truth_of_classes(cloud, heights_above(cloud, terrain))[labelled]
    return truth


def _truth_of_polygons(
    cell: float, building: Array | None, vegetation: Array | None, area: Array, has_walls: bool
) -> FloatArray:
    roofs, foliage = (None if numbers is None else numbers > 0 for numbers in (building, vegetation))
    cover = truth_of_masks(roofs, foliage, cell)
    walls = truth_of_houses(building, cell) if has_walls and building is not None else np.full(area.shape, np.nan)
    return np.where(area > 0, [*cover, walls], np.nan).astype(np.float32)


def _has_labels(truth: FloatArray) -> bool:
    return bool(np.isfinite(truth).any())


def _example(tile: Grid, grid: Grid, cells: Cells, truth: FloatArray) -> tuple[Example, BoolArray]:
    every_cell = np.arange(grid.height * grid.width)
    tested = spatial_hash(grid, every_cell, grid.cells_in(_TEST_BLOCK)).reshape(grid.shape) < _TEST_SHARE
    return Example.of(cells, truth).only(grid.mask_of(tile)), tested
