"""Whether heights are what they claim to be: in metres, and finer than whole ones."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import ndimage

from ..arrays import FloatArray
from ..io.crs import FOOT
from ..surfaces.samples import steepness
from .plots import Plot

_COARSE_STEP = 0.25  # metres: finer rounding is no worse than a survey's own noise
_FEWEST_LEVELS = 4  # fewer are the floors of a drawn model
_TREE_CELL, _WALL_CELL = 2.0, 1.2  # metres: on wider cells a roof is as rough as a crown, and a bank as steep as a wall
_CROWN_RADIUS = 2.0  # metres around a top in which a crown has no plane
_EDGE = 8.0  # metres from the plot's edge, within which a slope passes for height
_SMALLEST_ROOF = 12.0  # square metres: more than a car
_LOWEST = 2.0  # metres, for a tree or a wall
_FEWEST = 5  # trees or roofs
_FLAT, _PITCHED = 0.7, 0.4  # the least share of a building's height that is wall
_ODD_ONES = 3  # tops that may be spires or cranes
_ONE_STOREY, _BUNGALOW = 3.5, 5.0  # metres, to the top of the roof
_SAPLINGS = 7.5  # metres: few towns have no taller trees
_GIANT_TREES = 62.0  # metres: only a few old forests have a twentieth of their trees taller
# Tall firs stand among low houses, and high blocks among ordinary trees. Both at once are a wrong unit.
_TALL_TREES, _HIGH_WALLS = 35.0, 8.0
_TOWERS = 30.0  # metres: even in a city's core, a quarter of the roofs are lower
_PITCH = 0.48  # 26°, which in the wrong unit is 58°: steeper than nearly all real roofs
_SOME_PITCHED, _FEWEST_ROOF_CELLS = 0.2, 300


def rounding_step(heights: FloatArray) -> float:
    """The step in metres to which `heights` were rounded, or 0 if that is too fine to matter."""
    levels = np.unique(heights[~np.isnan(heights)]).astype(np.float64)
    if len(levels) < _FEWEST_LEVELS or (step := float(np.diff(levels).min())) < _COARSE_STEP:
        return 0.0
    multiples = np.diff(levels) / step
    regular = np.allclose(multiples, np.rint(multiples), atol=0.02) and np.median(multiples) < 1.5
    return round(step, 3) if regular else 0.0


def seems_stretched(plots: Sequence[Plot]) -> bool:
    """Whether trees and buildings are taller, or roofs steeper, than they could be if the heights were metres."""
    trees, low_roofs = _tall_trees(plots), _percentile(_roofs(plots, _FLAT), 25)
    too_tall = trees > _GIANT_TREES or low_roofs > _TOWERS or (trees > _TALL_TREES and low_roofs > _HIGH_WALLS)
    return too_tall or _has_spires_for_roofs(plots)


def seems_shrunk(plots: Sequence[Plot], unit: float) -> bool:
    """Whether heights that were multiplied by `unit`, as feet are, had the stature of a town in metres before."""
    if unit >= 1:
        return False
    stored = [plot.scaled(1 / unit) for plot in plots]
    roofs, trees = _percentile(_roofs(stored, _PITCHED), 75) * unit, _tall_trees(stored) * unit
    return (roofs < _ONE_STOREY and not trees > _TALL_TREES * unit) or (roofs < _BUNGALOW and trees < _SAPLINGS)


def _tall_trees(plots: Sequence[Plot]) -> float:
    trees = np.sort(np.concatenate([[], *(_tree_heights(plot) for plot in plots if plot.cell <= _TREE_CELL)]))
    return min(_percentile(trees, 95), float(trees[-_ODD_ONES - 1])) if len(trees) >= _FEWEST else np.nan


def _roofs(plots: Sequence[Plot], wall_share: float) -> FloatArray:
    return np.concatenate([[], *(_roof_heights(plot, wall_share) for plot in plots if plot.cell <= _WALL_CELL)])


def _has_spires_for_roofs(plots: Sequence[Plot]) -> bool:
    """Whether much of what would be roof, if the heights were feet, would have an ordinary pitch."""
    as_feet = (plot.scaled(FOOT) for plot in plots if plot.cell <= _WALL_CELL)
    roofs = (steepness(plot.filled_top, plot.cell)[plot.smooth & (plot.height > _LOWEST)] for plot in as_feet)
    slopes = np.concatenate([[], *roofs])
    return len(slopes) >= _FEWEST_ROOF_CELLS and bool(np.mean(slopes > _PITCH) > _SOME_PITCHED)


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


def _roof_heights(plot: Plot, wall_share: float) -> FloatArray:
    """How high each smooth patch stands that ends, somewhere, in a drop of `wall_share` of that height."""
    patches, count = ndimage.label(plot.smooth & (plot.height > _LOWEST))
    if not count:
        return np.empty(0)
    numbers = np.arange(1, count + 1)
    drops = plot.filled_top - ndimage.minimum_filter(np.nan_to_num(plot.low, nan=np.inf), 7)
    drop, height = (np.array(ndimage.maximum(values, patches, numbers)) for values in (drops, plot.height))
    large = np.bincount(patches.ravel())[1:] * plot.cell**2 >= _SMALLEST_ROOF
    return height[large & (drop > wall_share * height) & (drop > _LOWEST + 2 * plot.cell)]
