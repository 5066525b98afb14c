"""A canopy height model without pits."""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, FloatArray
from ..points.index import PointIndex
from ..shapes.morphology import closing
from ..surfaces.gaps import fill_nearest
from .settings import PIT_DEPTH

_NO_HEIGHT = 9000.0  # metres: such a value is a nodata code that the file does not declare
_SPIKE = 1.6  # times the highest cell beside it: the tip of the sharpest conifer is lower
_SPIKE_CELL = 0.75  # metres: in coarser cells, one alone can be a tree's whole top


def pit_free_canopy(cloud: PointIndex, heights: FloatArray, reach: float, depth: float = PIT_DEPTH) -> FloatArray:
    """Return the greatest of the points' `heights` above the ground in each cell, with gaps and pits filled.

    An empty cell takes the value of the nearest point's cell up to `reach` metres away, and is NaN beyond.
    """
    highest = np.full(cloud.counts.size, np.nan, np.float32)
    filled = np.flatnonzero(cloud.counts)
    highest[filled] = np.maximum(heights[cloud.starts[filled]], 0)
    return fill_pits(fill_nearest(highest.reshape(cloud.grid.shape), reach / cloud.grid.cell), depth)


def fill_pits(canopy: FloatArray, depth: float = PIT_DEPTH) -> FloatArray:
    """Raise each cell that lies over `depth` metres below the median of its 3 × 3 cells to that median.

    A pit is where a pulse slipped between branches. No cell is lowered, so tops keep their height,
    and a crown's edge stays where it is. An empty cell amid the canopy is a pit like any other.
    """
    known = np.fmax(canopy, 0).astype(np.float32, copy=False)
    median = _median_of_nine(known)
    return np.where(median - known > depth, median, np.maximum(canopy, np.float32(0)))


def find_spikes(canopy: FloatArray, cell: float) -> BoolArray:
    """Mark the single cells that tower over all those around them, as a wire or a lamp does over a tree."""
    if cell > _SPIKE_CELL:
        return np.zeros(canopy.shape, bool)
    padded = np.pad(np.fmax(canopy, 0), 1)
    threes = np.maximum(np.maximum(padded[:, :-2], padded[:, 1:-1]), padded[:, 2:])
    around = np.maximum(np.maximum(threes[:-2], threes[2:]), np.maximum(padded[1:-1, :-2], padded[1:-1, 2:]))
    return canopy > _SPIKE * around


def close_gaps(canopy: FloatArray, radius: float) -> FloatArray:
    """Fill NaN from the nearest cell where a disc of `radius` cells does not fit into it, and with 0 elsewhere.

    Rasters use nodata both for a cell that no pulse hit and for the open ground between crowns.
    """
    known = np.abs(canopy) < _NO_HEIGHT
    filled = fill_nearest(np.where(known, canopy, np.float32(np.nan)))
    return np.where(closing(known, radius) & np.isfinite(filled), filled, np.float32(0))


def _median_of_nine(raster: FloatArray) -> FloatArray:
    """Paeth's sorting network, which is ten times as fast as a general median filter."""
    padded = np.pad(raster, 1)
    above, level, below = padded[:-2], padded[1:-1], padded[2:]
    low, high = np.minimum(np.minimum(above, level), below), np.maximum(np.maximum(above, level), below)
    middle = _median_of_three(above, level, below)
    return _median_of_three(
        np.maximum(np.maximum(low[:, :-2], low[:, 1:-1]), low[:, 2:]),
        _median_of_three(middle[:, :-2], middle[:, 1:-1], middle[:, 2:]),
        np.minimum(np.minimum(high[:, :-2], high[:, 1:-1]), high[:, 2:]),
    )


def _median_of_three(first: FloatArray, second: FloatArray, third: FloatArray) -> FloatArray:
    return np.maximum(np.minimum(first, second), np.minimum(np.maximum(first, second), third))
