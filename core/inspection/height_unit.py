"""Whether heights are what they claim to be: in metres, and finer than whole ones."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..arrays import FloatArray
from .plots import Plot

_COARSE_STEP = 0.25  # metres: finer rounding is no worse than a survey's own noise
_FEWEST_LEVELS = 4  # fewer are the floors of a drawn model
_TREE_CELL, _WALL_CELL = 2.0, 1.2  # metres: on wider cells a roof is as rough as a crown, and a bank as steep as a wall
_CROWN_RADIUS = 2.0  # metres around a top in which a crown has no plane
_EDGE = 8.0  # metres from the plot's edge, within which a slope passes for height
_SMALLEST_ROOF = 12.0  # square metres: more than a car
_LOWEST = 2.0  # metres, for a tree or a wall
_FEWEST = 5  # trees or roofs
_ODD_ONES = 3  # tops that may be spires or cranes
_ONE_STOREY = 3.5  # metres, to the top of the roof
_GIANT_TREES = 62.0  # metres: only a few old forests have a twentieth of their trees taller
# Tall firs stand among low houses, and high blocks among ordinary trees. Both at once are a wrong unit.
_TALL_TREES, _HIGH_WALLS = 35.0, 8.0


class Stature(NamedTuple):
    """How high the tall trees and its low and high walls are, in what it calls metres. NaN if it has too few."""

    tall_trees: float
    low_walls: float
    high_walls: float

    @property
    def is_implausible(self) -> bool:
        return self.tall_trees > _GIANT_TREES or (self.tall_trees > _TALL_TREES and self.low_walls > _HIGH_WALLS)


def rounding_step(heights: FloatArray) -> float:
    """The step in metres to which `heights` were rounded, or 0 if that is too fine to matter."""
    levels = np.unique(heights[~np.isnan(heights)]).astype(np.float64)
    if len(levels) < _FEWEST_LEVELS or (step := float(np.diff(levels).min())) < _COARSE_STEP:
        return 0.0
    multiples = np.diff(levels) / step
    regular = np.allclose(multiples, np.rint(multiples), atol=0.02) and np.median(multiples) < 1.5
    return round(step, 3) if regular else 0.0


def measure_stature(plots: Sequence[Plot]) -> Stature:
    trees = np.concatenate([[], *(_tree_heights(plot) for plot in plots if plot.cell <= _TREE_CELL)])
    walls = np.concatenate([[], *(_wall_heights(plot) for plot in plots if plot.cell <= _WALL_CELL)])
    tall_trees = min(_percentile(trees, 95), np.sort(trees)[-_ODD_ONES - 1]) if len(trees) >= _FEWEST else np.nan
    return Stature(float(tall_trees), _percentile(walls, 25), _percentile(walls, 75))


def seems_shrunk(plots: Sequence[Plot], unit: float) -> bool:
    """Whether heights that were multiplied by `unit`, as feet are, had the stature of a town in metres before."""
    if unit >= 1:
        return False
    stored = measure_stature([Plot(plot.cell, plot.top / unit, plot.low / unit) for plot in plots])
    return stored.high_walls * unit < _ONE_STOREY and not stored.tall_trees > _TALL_TREES


def _percentile(values: FloatArray, percent: float) -> float:
    return float(np.percentile(values, percent)) if len(values) >= _FEWEST else np.nan


def _tree_heights(plot: Plot) -> FloatArray:
    """Of the local maxima that are raised and rough all round."""
    side, edge = 2 * plot.cells_in(_CROWN_RADIUS) + 1, plot.cells_in(_EDGE)
    tops = plot.top == ndimage.maximum_filter(plot.filled_top, side)
    tops &= ~ndimage.maximum_filter(plot.smooth, side + 2) & (plot.height > _LOWEST)
    tops &= ndimage.median_filter(np.nan_to_num(plot.height), side) > plot.height / 2
    roofs = ndimage.maximum_filter(np.where(plot.smooth, plot.height, 0), 2 * edge + 1)
    tops &= roofs < 0.75 * plot.height  # or it may be the corner of a tower
    surveyed = ndimage.uniform_filter(plot.known.astype(np.float32), 2 * edge + 1, mode="constant")
    return plot.height[tops & (surveyed > 0.8)]


def _wall_heights(plot: Plot) -> FloatArray:
    """How high each smooth patch stands that ends, somewhere, in a drop of most of that height."""
    patches, count = ndimage.label(plot.smooth & (plot.height > _LOWEST))
    if not count:
        return np.empty(0)
    numbers = np.arange(1, count + 1)
    drops = plot.filled_top - ndimage.minimum_filter(np.nan_to_num(plot.low, nan=np.inf), 7)
    drop, height = (np.array(ndimage.maximum(values, patches, numbers)) for values in (drops, plot.height))
    large = np.bincount(patches.ravel())[1:] * plot.cell**2 >= _SMALLEST_ROOF
    return height[large & (drop > 0.7 * height) & (drop > _LOWEST + 2 * plot.cell)]
