"""The stages of Muller, Kim and Kelvin, "Automated 3D mapping of trees and buildings", that fuse image and points.

Focusing finds rough regions. Their buildings are refined by a Bayes classifier, by fusion with colour
segments and by region growing; their vegetation is split into tree and grass.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Array, BoolArray, Elevations, FloatArray, Heights, IntArray
from ...grid import Grid
from ...imagery.indices import Bands, vegetation_index
from ...language import tr
from ...points.statistics import Statistic, cell_statistic
from ...shapes.labels import connected_segments
from ...shapes.morphology import dilate
from ...stages.imagery import find_threshold, histogram_threshold
from ...surfaces.gaps import fill_nearest
from ...tiling.job import Job
from ...tiling.layers import Layer, derive
from ...tiling.point_store import PointStore
from ...tiling.segments import in_fixed_blocks, join_segments
from .bayes import classify_regions, nearby_shares, training_samples
from .focusing import Region, focus
from .fuzzy import fuzzy_segments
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
    terrain: Layer[Elevations]

    @property
    def spacing(self) -> float:
        """The usual distance between points, in metres."""
        return self.points.spacing or 1.0

    def read(self, grid: Grid) -> Heights:
        cloud = self.points.read(grid)
        return Heights(cell_statistic(cloud, cloud.z, Statistic.HIGHEST) - self.terrain.read(grid))


def straighten_image(
    job: Job, image: Layer[Bands], heights: Layer[Heights], azimuth: float, elevation: float, margin: float
) -> Layer[Bands]:
    """The image with building lean taken out. The sensor's angles are in degrees; at 90° up nothing moves."""
    lean = math.hypot(*lean_per_metre(azimuth, elevation))
    if not lean:
        return image
    tallest = min(max(job.gather("tallest", _tallest, heights=heights)), _TALLEST)
    job.progress.assume(tr("The tallest object leans by {shift:.1f} m in the image.", shift=tallest * lean))
    halo = tallest * lean + margin + _WIDEST_GAP + 2 * job.cell
    return job.rasterise(
        "lean",
        _straighten,
        halo=halo,
        bands=image,
        heights=heights,
        azimuth=azimuth,
        elevation=elevation,
        margin=margin,
    )


def focus_regions(
    job: Job, heights: Layer[Heights], index: Layer[FloatArray], min_height: float, threshold: float | None
) -> Layer[FloatArray]:
    """Ground, building and tree regions. With no `threshold`, the index's histogram gives one."""
    counts = job.gather("unseen", _count_unseen, heights=heights, index=index, min_height=min_height)
    unseen, standing = np.sum(counts, axis=0)
    if unseen > _FEW_UNSEEN * standing:
        text = tr(
            "{share:.0f} % of what stands above the ground is outside the image or hidden in it, and is left out.",
            share=100 * unseen / standing,
        )
        job.progress.assume(text, warn=True)
    threshold = find_threshold(job, index) if threshold is None else threshold
    return job.rasterise(
        "regions", _focus, halo=_LOCAL_HALO, heights=heights, index=index, min_height=min_height, threshold=threshold
    )


def classify_by_bayes(
    job: Job, image: Layer[Bands], regions: Layer[FloatArray], heights: PointHeights, min_height: float, margin: float
) -> Layer[FloatArray]:
    """The regions, classified again pixel by pixel."""
    return in_fixed_blocks(job).rasterise(
        "bayes",
        classify_regions,
        halo=_REGION_HALO + margin,
        bands=image,
        regions=regions,
        samples=derive(training_samples, point_heights=heights, regions=regions, min_height=min_height),
        spacing=heights.spacing,
        margin=margin,
    )


def segment_regions(
    job: Job, image: Layer[Bands], regions: Layer[FloatArray], margin: float, contrast: float
) -> Layer[IntArray]:
    """Fuzzy colour segments in and within `margin` metres of the building regions."""
    within = derive(_around_buildings, regions=regions, margin=margin)
    return join_segments(job, "fuzzy-segments", derive(fuzzy_segments, bands=image, within=within, contrast=contrast))


def fuse_segments(
    job: Job, segments: Layer[Array], classes: Layer[FloatArray], min_overlap: float
) -> Layer[FloatArray]:
    """The classes, made to follow the edges of the segments."""
    pieces = derive(connected_segments, numbers=segments)
    return in_fixed_blocks(job).rasterise(
        "fusion", fuse_by_overlap, halo=_REGION_HALO, segments=pieces, classes=classes, min_overlap=min_overlap
    )


def grow_from_seeds(
    job: Job,
    image: Layer[Bands],
    classes: Layer[FloatArray],
    regions: Layer[FloatArray],
    heights: PointHeights,
    min_height: float,
    reach: float | None,
) -> Layer[FloatArray]:
    """The classes, with building edges redrawn within `reach` metres, which by default is the points' spacing."""
    reach = max(heights.spacing, job.cell) if reach is None else reach
    known = derive(_classes_or_regions, classes=classes, regions=regions)
    samples = derive(training_samples, point_heights=heights, regions=known, min_height=min_height)
    return in_fixed_blocks(job).rasterise(
        "growing", grow_buildings, halo=_REGION_HALO + reach, bands=image, classes=classes, samples=samples, reach=reach
    )


def separate_trees_from_grass(
    job: Job,
    image: Layer[Bands],
    shadow: Layer[Array] | None,
    heights: PointHeights,
    threshold: float | None,
    training: tuple[float, float],
    min_height: float | None,
) -> Layer[FloatArray]:
    """Tree, grass or ground, learnt from the points above the first `training` height and below the second.

    With `min_height`, the points near a pixel that are higher speak for tree, and the others for grass.
    """
    if threshold is None:
        threshold = _GREENERY_SHARE * histogram_threshold(job, derive(vegetation_index, bands=image))
        job.progress.assume(tr("Trees and grass are sought where the index is above {value:.2f}.", value=threshold))
    greenery = derive(_greenery, bands=image, shadow=shadow, threshold=threshold)
    reach = job.grid.cells_in(max(heights.spacing, _WIDEST_CROWN_GAP / 2))
    parts = job.gather(
        "tree-samples",
        _train,
        halo=reach * job.cell,
        greenery=greenery,
        heights=heights,
        training=training,
        reach=reach,
    )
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
    return job.rasterise(
        "tree-or-grass",
        _tree_or_grass,
        halo=_LOCAL_HALO + 3 * reach * job.cell,
        greenery=greenery,
        heights=heights,
        tree=tree,
        grass=grass,
        min_height=min_height,
        reach=reach,
    )


def tree_mask(classes: Layer[FloatArray]) -> Layer[BoolArray]:
    """True on the trees of a layer of classes."""
    return derive(_is_tree, classes=classes)


def _tallest(heights: Heights) -> float:
    return float(np.fmax.reduce(heights, axis=None, initial=0))


def _straighten(cell: float, bands: Bands, heights: Heights, azimuth: float, elevation: float, margin: float) -> Bands:
    filled = np.minimum(fill_nearest(heights, _WIDEST_GAP / cell), _TALLEST)
    return correct_lean(bands, filled, cell, azimuth, elevation, margin)


def _count_unseen(heights: Heights, index: FloatArray, min_height: float) -> IntArray:
    standing = heights >= min_height
    return np.array([np.isnan(index[standing]).sum(), standing.sum()])


def _focus(cell: float, heights: Heights, index: FloatArray, min_height: float, threshold: float) -> FloatArray:
    return focus(fill_nearest(heights, _WIDEST_GAP / cell), index, cell, min_height, threshold)


def _around_buildings(cell: float, regions: FloatArray, margin: float) -> BoolArray:
    return dilate(regions == Region.BUILDING, margin / cell)


def _classes_or_regions(classes: FloatArray, regions: FloatArray) -> FloatArray:
    return np.where(classes > Region.GROUND, classes, regions)


def _is_tree(classes: FloatArray) -> BoolArray:
    return classes == Region.TREE


def _greenery(bands: Bands, shadow: Array | None, threshold: float) -> Greenery:
    return Greenery.of(bands, None if shadow is None else shadow > 0, threshold)


def _train(
    tile: Grid, grid: Grid, greenery: Greenery, heights: Heights, training: tuple[float, float], reach: int
) -> dict[str, FloatArray]:
    own, (tree_height, grass_height) = grid.mask_of(tile), training
    tree = greenery.train(own & (heights > tree_height))
    grass = greenery.train(own & on_open_ground(heights, grass_height, reach))
    return {"tree": tree.moments, "grass": grass.moments}


def _tree_or_grass(
    cell: float,
    greenery: Greenery,
    heights: Heights,
    tree: Gaussian,
    grass: Gaussian,
    min_height: float | None,
    reach: int,
) -> FloatArray:
    if min_height is None:
        return greenery.classify(tree, grass, cell)
    priors = nearby_shares([heights >= min_height, on_open_ground(heights, min_height, reach)], reach)
    return greenery.classify(tree, grass, cell, priors)
