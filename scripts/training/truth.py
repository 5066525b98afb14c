"""What a site's labels say of each cell, with allowance for their faults."""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from ...core.arrays import BoolArray, FloatArray
from ...core.cover.cells import cells_of_points
from ...core.cover.planes import fit_planes
from ...core.cover.postprocessing import TREE_HEIGHT
from ...core.cover.truth import cells_holding, truth_of_classes
from ...core.points.index import PointIndex
from ...core.shapes.morphology import Kernel, closing, dilate, opening
from .sites import Foliage, Roofs, Scan

_SURELY_ROOF = 0.06  # metres from a plane
_SURELY_TREE = 3.5  # metres: unlabelled things that are broad and this high are no van or hedge
_CLEAR_OF_WALLS = 3.0  # metres: a surface model smears a roof no further


def truth_of_scan(site: Scan, cloud: PointIndex, heights: FloatArray, spacing: float) -> FloatArray:
    """Rasters of building and of vegetation, on cells of 0.5 m, from pulses that are `spacing` metres apart."""
    truth, unlabelled, cell = truth_of_classes(cloud, heights), cloud["label"] <= 1, cloud.grid.cell
    building, foliage = truth
    doubtful = cells_holding(cloud, unlabelled & (heights >= TREE_HEIGHT / 2))
    if site.foliage is Foliage.UNLABELLED:
        crowns = _broad(closing(cells_holding(cloud, unlabelled & (heights >= _SURELY_TREE)), 1) & (building != 1))
        tall = cells_holding(cloud, unlabelled & (heights >= TREE_HEIGHT))
        doubtful &= foliage != 1
        foliage[doubtful] = np.where(dilate(crowns, 2) & tall, 1, np.nan)[doubtful]
    elif site.foliage is Foliage.GENEROUS:
        tall = cells_holding(cloud, heights >= TREE_HEIGHT)
        foliage[(foliage == 1) & ~dilate(_broad((foliage == 1) & tall), 2)] = np.nan
    top = cells_of_points(cloud, heights, np.zeros_like(building), cell**-2).sheets["top"]
    misfit = fit_planes(top, cell, 1).misfit
    shed = dilate(_broad((misfit < _SURELY_ROOF / 2) & (foliage == 1) & (building == 0)), 1.5) & (building == 0)
    building[shed] = foliage[shed] = np.nan  # no foliage is so flat
    if site.roofs is Roofs.GENEROUS:
        rough = (building == 1) & ~dilate(_broad(closing(misfit < _SURELY_ROOF, 1)), 1.5)
        building[rough], foliage[rough] = np.where(_broad(rough), 0, np.nan)[rough], np.nan
    elif site.roofs is Roofs.PARTIAL:
        near_roof = dilate(building == 1, 3)
        building[doubtful & near_roof & (building == 0)] = foliage[doubtful & near_roof] = np.nan
    return _between_points(truth, cloud.counts == 0, math.ceil(spacing / cell))


def truth_of_model(built: FloatArray, judged: BoolArray, heights: FloatArray, cell: float) -> FloatArray:
    """The same from the `built` share of each cell. What is high, broad and clear of the buildings is a tree."""
    crowns = _broad((heights >= _SURELY_TREE) & ~dilate(built > 0, _CLEAR_OF_WALLS / cell))
    foliage = np.select([dilate(crowns, 1.5) & (heights >= TREE_HEIGHT), built > 0.5], [1, 0], np.nan)
    return np.where(judged, [built, foliage], np.nan).astype(np.float32)


def coarsened(truth: FloatArray, side: int) -> FloatArray:
    """A coarser cell's truth is the share of those of its fine cells that have any."""
    blocks = truth.reshape(len(truth), truth.shape[1] // side, side, -1, side)
    with np.errstate(invalid="ignore"):
        return np.nansum(blocks, axis=(2, 4)) / np.isfinite(blocks).sum(axis=(2, 4), dtype=np.float32)


def _between_points(truth: FloatArray, empty: BoolArray, reach: int) -> FloatArray:
    """An empty cell is what the cells within `reach` are, if they all agree."""
    size = 1, 2 * reach + 1, 2 * reach + 1
    yes, no = (ndimage.maximum_filter(truth == value, size) for value in (1, 0))
    return np.where(empty & (yes != no), yes, truth)


def _broad(mask: BoolArray) -> BoolArray:
    return opening(mask, 1, Kernel.SQUARE)
