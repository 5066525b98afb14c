"""Labelled cells to learn from."""

from __future__ import annotations

import numpy as np
import skimage  # which loads its slow parts only when they are used

from ..arrays import BoolArray, Elevations, FloatArray, Heights, IntArray
from ..points.classes import VEGETATION_CLASSES, PointClass
from ..points.index import PointIndex
from ..shapes.morphology import dilate
from ..surfaces.ground import heights_above
from .cells import RAISED, cells_of_points
from .postprocessing import TREE_HEIGHT, CoverBands, decide_cover

OVERHANG = 0.75  # metres
UNJUDGED_CLASSES = (7, 12, 18, 64, 65, 66, 67)  # noise, overlap, and IGN France's artefacts and doubts


def cells_holding(cloud: PointIndex, points: BoolArray) -> BoolArray:
    """Which cells hold any of the chosen points."""
    holding = np.zeros(cloud.grid.shape, bool)
    holding.ravel()[cloud.cells[points]] = True
    return holding


def truth_of_classes(cloud: PointIndex, heights: FloatArray) -> FloatArray:
    """Two rasters that say whether a cell holds a building point and foliage: 1, 0, or NaN with no point to tell.

    A shrub under a roof's edge or a wire does not count: where the top is at tree height, the foliage must be too.
    """
    label = cloud["label"]
    judged, leaves = ~np.isin(label, UNJUDGED_CLASSES), np.isin(label, VEGETATION_CLASSES)
    tall = heights >= TREE_HEIGHT
    shrub = cells_holding(cloud, leaves & (heights >= RAISED)) & ~cells_holding(cloud, judged & tall)
    truth = [cells_holding(cloud, label == PointClass.BUILDING), cells_holding(cloud, leaves & tall) | shrub]
    return np.where(cells_holding(cloud, judged), truth, np.nan).astype(np.float32)


def truth_of_masks(building: BoolArray | None, vegetation: BoolArray | None, size: float) -> FloatArray:
    """Like `truth_of_classes`, from polygons burnt into cells of `size` metres. With no mask, nothing is known.

    Just outside a polygon nothing is known either, since eaves overhang a footprint and a crown has no sharp edge.
    """
    shape = next(mask.shape for mask in (building, vegetation) if mask is not None)
    truth = np.full((2, *shape), np.nan, np.float32)
    for output, mask in zip(truth, (building, vegetation)):
        if mask is not None:
            output[~dilate(mask, max(OVERHANG / size, 1))] = 0
            output[mask] = 1
    return truth


def truth_of_houses(houses: IntArray, size: float) -> FloatArray:
    """Whether a cell is beside a party wall, given numbered houses on cells of `size` metres; NaN away from any.

    Houses that all but touch count as attached, since a survey does not show so narrow a gap.
    """
    roofs = skimage.segmentation.expand_labels(houses, max(OVERHANG / size, 1))
    walls = np.zeros(houses.shape, bool)
    for marks, numbers in ((walls, roofs), (walls.T, roofs.T)):
        parted = (numbers[1:] != numbers[:-1]) & (numbers[1:] > 0) & (numbers[:-1] > 0)
        marks[1:] |= parted
        marks[:-1] |= parted
    return np.where(roofs > 0, walls, np.nan).astype(np.float32)


def cover_of_classes(cloud: PointIndex, terrain: Elevations, density: float) -> CoverBands:
    """The cover for points whose classes are trusted, at `density` pulses per square metre."""
    heights = heights_above(cloud, terrain)
    roofs, leaves = cloud["label"] == PointClass.BUILDING, np.isin(cloud["label"], VEGETATION_CLASSES)
    cells = cells_of_points(cloud, heights, terrain, density)
    roof, canopy = (cells.filled(_highest(cloud, heights, points)) for points in (roofs, leaves))
    building, vegetation = (roof > 0).astype(np.float32), (canopy >= TREE_HEIGHT).astype(np.float32)
    cover = decide_cover(building, vegetation, **cells.heights, cell=cells.size)
    cover["roof"] = Heights(np.where(roof > 0, roof, cover["roof"]))
    cover["canopy"] = Heights(np.where(np.isnan(cells.height), np.float32(np.nan), canopy))
    return cover


def _highest(cloud: PointIndex, heights: FloatArray, points: BoolArray) -> FloatArray:
    """The height of each cell's highest chosen point, or 0."""
    cells, heights = cloud.cells[points], heights[points]
    first = np.diff(cells, prepend=-1) > 0
    highest = np.zeros(cloud.grid.shape, np.float32)
    highest.put(cells[first], heights[first])
    return highest
