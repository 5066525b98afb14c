"""How likely a building is to be real, and a house to be parted rightly from its neighbours.

Both are logistic regressions, which scripts/training/calibrate.py fits on the validation split.
"""

from __future__ import annotations

import numpy as np
from scipy.special import expit, logit

from ..arrays import FloatArray, IntArray
from ..shapes.borders import Borders
from ..table import Table

_REAL = (-3.42, 1.28, 0.82)  # the weights of `roof_measures`
_WHOLE = (-1.34, 3.95, -0.17, 0.05)  # the weights of `wall_measures`
_SUREST = 0.995
_WALL_WIDTH = 2  # cells


def building_confidence(probability: FloatArray, area: FloatArray) -> FloatArray:
    """From the network's mean probability of roof over a footprint, and its area in square metres."""
    return expit(roof_measures(probability, area) @ _REAL)


def separation_of(houses: Table) -> FloatArray:
    """From their `wall_measures`. It is NaN if they were not separated, or if a register had the last word."""
    if "wall_measures" not in houses:
        return np.full(len(houses), np.nan)
    registered = [np.not_equal(houses[name], np.array(None)) for name in ("parcel", "address") if name in houses]
    return np.where(np.any(registered, axis=0), np.nan, expit(houses["wall_measures"] @ _WHOLE))


def roof_measures(probability: FloatArray, area: FloatArray) -> FloatArray:
    """A row for each building."""
    return np.column_stack([np.ones(len(area)), logit(np.clip(probability, 1 - _SUREST, _SUREST)), np.log(area)])


def wall_measures(houses: IntArray, blocks: IntArray, walls: FloatArray, cell: float) -> FloatArray:
    """A row for each number in `houses`: how weak its weakest party wall is, how much wall is left inside, its size."""
    borders, count = Borders.between(houses, blocks, walls), houses.max() + 1
    house, border = borders.lowest(borders.mean)
    weakest = np.ones(count)
    weakest[house] = borders.mean[border]
    roof = houses > 0
    cells, inside = (np.bincount(houses[roof], values, count) for values in (None, walls[roof]))
    drawn = sum(np.bincount(side, borders.total, count) for side in (borders.first, borders.second))
    # In house widths, so that a whole missing wall counts as one.
    missed = np.maximum(inside - drawn, 0) / (_WALL_WIDTH * np.sqrt(np.maximum(cells, 1)))
    return np.column_stack([np.ones(count), weakest, np.sqrt(missed), np.log(np.maximum(cells, 1) * cell**2)])
