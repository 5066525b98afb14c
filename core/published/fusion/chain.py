"""The stages of Muller, Kim and Kelvin, "Automated 3D mapping of trees and buildings", that fuse image and points.

Focusing finds rough regions. Their buildings are refined by a Bayes classifier, by fusion with colour
segments and by region growing; their vegetation is split into tree and grass.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...arrays import Array, FloatArray, IntArray
from ...grid import Grid
from ...imagery.indices import Bands, vegetation_index
from ...language import tr
from ...points.index import PointIndex
from ...points.statistics import Statistic, cell_statistic
from ...shapes.labels import connected_segments
from ...stages.imagery import find_threshold, histogram_threshold
from ...surfaces.gaps import fill_nearest
from ...tiling.job import Job
from ...tiling.layers import Derived, Layer
from ...tiling.point_store import PointStore
from ...tiling.segments import BLOCK_CELLS
from .bayes import classify_regions, nearby_shares, training_samples
from .focusing import Region, focus
from .gaussians import Gaussian
from .growing import grow_buildings
from .lean import correct_lean, lean_per_metre
from .overlap import fuse_by_overlap
from .tree_grass import Greenery, on_open_ground

_REGION_HALO = 24.0  # metres: a region that reaches further out of its block is trained on the part that is seen
_WIDEST_GAP = 2.0  # metres from a height: a DSM of sparse points has empty cells between them
_LOCAL_HALO = 8.0  # metres: covers that, the openings of focusing and the shaded side of a crown
_TALLEST = 300.0  # metres: anything higher in a surface is a bird or a cloud
_GREENERY_SHARE = 0.2 / 0.3  # the paper looks for trees above NDVI 0.2, having focused at 0.3
_WIDEST_CROWN_GAP = 1.0  # metres
_FEW_UNSEEN = 0.02  # a rim of cells along the edge of the image
_FEWEST_SAMPLES = 10  # for a mean and a covariance in three channels


@dataclass(frozen=True)
class PointHeights:
    """A layer with the height above ground of the highest point in each cell, and NaN in cells with none."""

    points: PointStore
    terrain: Layer

    @property
    def spacing(self) -> float:
        """The usual distance between points, in metres."""
        return 1 / math.sqrt(self.points.density) if self.points.density else 1.0

    def read(self, grid: Grid) -> FloatArray:
        cloud: PointIndex = self.points.read(grid)
        return cell_statistic(cloud, cloud.z, Statistic.HIGHEST) - self.terrain.read(grid)


def straighten_image(job: Job, image: Layer, heights: Layer, azimuth: float, elevation: float, margin: float) -> Layer:
    """The image with building lean taken out. The sensor's angles are in degrees; at 90° up nothing moves."""
    lean = math.hypot(*lean_per_metre(azimuth, elevation))
    if not lean:
        return image
    tallest = min(max(job.gather("tallest", _tallest, heights)), _TALLEST)
    job.progress.assume(tr("The tallest object leans by {shift:.1f} m in the image.", shift=tallest * lean))
    step = partial(_straighten, azimuth, elevation, margin)
    return job.rasterise("lean", step, image, heights, halo=tallest * lean + margin + _WIDEST_GAP + 2 * job.cell)


def focus_regions(job: Job, heights: Layer, index: Layer, min_height: float, threshold: float | None) -> Layer:
    """Ground, building and tree regions. With no `threshold`, the index's histogram gives one."""
    unseen, standing = np.sum(job.gather("unseen", partial(_count_unseen, min_height), heights, index), axis=0)
    if unseen > _FEW_UNSEEN * standing:
        text = tr(
            "{share:.0f} % of what stands above the ground is outside the image or hidden in it, and is left out.",
            share=100 * unseen / standing,
        )
        job.progress.assume(text, warn=True)
    threshold = find_threshold(job, index) if threshold is None else threshold
    return job.rasterise("regions", partial(_focus, min_height, threshold), heights, index, halo=_LOCAL_HALO)


def classify_by_bayes(
    job: Job, image: Layer, regions: Layer, heights: PointHeights, min_height: float, margin: float
) -> Layer:
    """The regions, classified again pixel by pixel."""
    step, block = partial(_bayes, min_height, heights.spacing, margin), BLOCK_CELLS * job.cell
    return job.rasterise("bayes", step, image, regions, heights, halo=_REGION_HALO + margin, tile_size=block)


def fuse_segments(job: Job, segments: Layer, classes: Layer, min_overlap: float) -> Layer:
    """The classes, made to follow the edges of the segments."""
    step, block = partial(_fuse, min_overlap), BLOCK_CELLS * job.cell
    return job.rasterise("fusion", step, segments, classes, halo=_REGION_HALO, tile_size=block)


def grow_from_seeds(
    job: Job,
    image: Layer,
    classes: Layer,
    regions: Layer,
    heights: PointHeights,
    min_height: float,
    reach: float | None,
) -> Layer:
    """The classes, with building edges redrawn within `reach` metres, which by default is the points' spacing."""
    reach = max(heights.spacing, job.cell) if reach is None else reach
    step, block = partial(_grow, min_height, reach), BLOCK_CELLS * job.cell
    return job.rasterise("growing", step, image, classes, regions, heights, halo=_REGION_HALO + reach, tile_size=block)


def separate_trees_from_grass(
    job: Job,
    image: Layer,
    shadow: Layer | None,
    heights: PointHeights,
    threshold: float | None,
    training: tuple[float, float],
    min_height: float | None,
) -> Layer:
    """Tree, grass or ground, learnt from the points above the first `training` height and below the second.

    With `min_height`, the points near a pixel that are higher speak for tree, and the others for grass.
    """
    if threshold is None:
        threshold = _GREENERY_SHARE * histogram_threshold(job, Derived(vegetation_index, image))
        job.progress.assume(tr("Trees and grass are sought where the index is above {value:.2f}.", value=threshold))
    greenery = Derived(partial(_greenery, threshold), image, shadow)
    reach = job.grid.cells_in(max(heights.spacing, _WIDEST_CROWN_GAP / 2))
    parts = job.gather("tree-samples", partial(_train, *training, reach), greenery, heights, halo=reach * job.cell)
    tree, grass = (Gaussian(np.sum([part[kind] for part in parts], axis=0)) for kind in ("tree", "grass"))
    if min(tree.count, grass.count) < _FEWEST_SAMPLES:
        text = tr(
            "Too few points lie on sunlit vegetation to tell trees ({trees:.0f}) from grass ({grass:.0f}) by colour. "
            "The heights of nearby points decide if that option is on; otherwise all vegetation is called tree.",
            trees=tree.count,
            grass=grass.count,
        )
        job.progress.assume(text, warn=True)
        tree = grass = Gaussian(np.eye(len(tree.moments)))
    step = partial(_tree_or_grass, tree, grass, min_height, reach)
    return job.rasterise("tree-or-grass", step, greenery, heights, halo=_LOCAL_HALO + 3 * reach * job.cell)


def tree_mask(classes: Layer) -> Layer:
    """True on the trees of a layer of classes."""
    return Derived(partial(np.equal, int(Region.TREE)), classes)


def _tallest(tile: Grid, grid: Grid, heights: FloatArray) -> float:
    return float(np.fmax.reduce(heights, axis=None, initial=0))


def _straighten(azimuth: float, elevation: float, margin: float, grid: Grid, bands: Bands, heights: Array) -> Bands:
    heights = np.minimum(fill_nearest(heights, _WIDEST_GAP / grid.cell), _TALLEST)
    return correct_lean(bands, heights, grid.cell, azimuth, elevation, margin)


def _count_unseen(min_height: float, tile: Grid, grid: Grid, heights: FloatArray, index: FloatArray) -> IntArray:
    standing = heights >= min_height
    return np.array([np.isnan(index[standing]).sum(), standing.sum()])


def _focus(min_height: float, threshold: float, grid: Grid, heights: FloatArray, index: FloatArray) -> FloatArray:
    return focus(fill_nearest(heights, _WIDEST_GAP / grid.cell), index, grid.cell, min_height, threshold)


def _bayes(
    min_height: float, spacing: float, margin: float, grid: Grid, bands: Bands, regions: Array, heights: Array
) -> FloatArray:
    return classify_regions(bands, regions, training_samples(heights, regions, min_height), grid.cell, spacing, margin)


def _fuse(min_overlap: float, grid: Grid, segments: Array, classes: Array) -> FloatArray:
    return fuse_by_overlap(connected_segments(segments), classes, min_overlap)


def _grow(
    min_height: float, reach: float, grid: Grid, bands: Bands, classes: Array, regions: Array, heights: Array
) -> FloatArray:
    samples = training_samples(heights, np.where(classes > Region.GROUND, classes, regions), min_height)
    return grow_buildings(bands, classes, samples, grid, reach)


def _greenery(threshold: float, bands: Bands, shadow: IntArray | None) -> Greenery:
    return Greenery.of(bands, None if shadow is None else shadow > 0, threshold)


def _train(
    tree_height: float, grass_height: float, reach: int, tile: Grid, grid: Grid, greenery: Greenery, heights: FloatArray
) -> dict[str, FloatArray]:
    own = grid.mask_of(tile)
    tree = greenery.train(own & (heights > tree_height))
    grass = greenery.train(own & on_open_ground(heights, grass_height, reach))
    return {"tree": tree.moments, "grass": grass.moments}


def _tree_or_grass(
    tree: Gaussian,
    grass: Gaussian,
    min_height: float | None,
    reach: int,
    grid: Grid,
    greenery: Greenery,
    heights: FloatArray,
) -> FloatArray:
    if min_height is None:
        return greenery.classify(tree, grass, grid.cell)
    priors = nearby_shares([heights >= min_height, on_open_ground(heights, min_height, reach)], reach)
    return greenery.classify(tree, grass, grid.cell, priors)
