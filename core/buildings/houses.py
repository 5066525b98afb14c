"""Which house each cell of a block belongs to, from the evidence of party walls and of gaps."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray, IntArray
from ..indexing import final_leaders, linked_groups
from ..shapes.borders import Borders

WALL = 0.25  # the mean evidence along a border from which it parts two houses
_GAP = 0.6  # what a gap in the roof counts for, beside a party wall: close-set houses may have run together
SMALLEST_HOUSE = 18.0  # square metres: anything less that is attached to a house is part of it
_SMALL = 1.0  # square metres: divided by a piece's area, how much surer its wall must be


def partings(party_wall: FloatArray, roof: FloatArray) -> FloatArray:
    """The evidence that a cell lies between two houses, from the probabilities of a party wall and of a roof."""
    return np.nan_to_num(party_wall + np.float32(_GAP) * (1 - roof))


def find_houses(blocks: IntArray, walls: FloatArray, cell: float) -> IntArray:
    """Number the houses in a raster of numbered blocks, which has a margin of zeros.

    A threshold on `walls` would leak through every gap. So the roof is first split at every crest of them, and
    neighbours are then joined again, the weakest border first, as long as it is weak on average.
    """
    basins = _basins(blocks, walls)
    borders, area = Borders.between(basins, blocks, walls), np.bincount(basins.ravel()) * cell**2
    house = np.arange(len(area))
    for is_finished in (False, True):
        while len(borders.first):
            least = np.minimum(area[borders.first], area[borders.second])
            excess = borders.mean - WALL
            if is_finished:
                excess = np.where(least < SMALLEST_HOUSE, excess - 1, excess - _SMALL / least)
            joined = borders.mutually_lowest(excess) & (excess < 0)
            if not joined.any():
                break
            number = linked_groups(len(area), borders.first[joined], borders.second[joined])
            house, area, borders = number[house], np.bincount(number, area).astype(float), borders.renumbered(number)
    return house.astype(np.int32)[basins]


def _basins(blocks: IntArray, walls: FloatArray) -> IntArray:
    """The watershed by steepest descent within each block. Level ground drains to the north-west."""
    cells, width = np.flatnonzero(blocks), blocks.shape[1]
    own, lowest, drain = blocks.take(cells), walls.take(cells), cells.copy()
    for step in (1, width, -1, -width):
        beside = walls.take(cells + step)
        lower = (blocks.take(cells + step) == own) & ((beside < lowest) if step > 0 else (beside <= lowest))
        lowest[lower], drain[lower] = beside[lower], cells[lower] + step
    basins = np.zeros(blocks.shape, np.int32)
    basins.put(cells, np.arange(len(cells)))
    sink = final_leaders(basins.take(drain))
    basins.put(cells, np.cumsum(sink == np.arange(len(cells)))[sink])
    return basins
