"""The size, shape and height of every labelled patch of a canopy."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray, IntArray
from ..jit import kernel
from .foliage import SIDES, UNSURVEYED, Foliage

_CELL_VARIANCE = 1 / 12  # of a position within one cell, which keeps a single cell from having no shape
_SAME_STOREY = 0.6  # of a patch's height: a neighbour that meets it lower down does not hem it in


class _Sums(NamedTuple):
    """For each label: sums over its cells, its greatest height, and counts of the sides of its cells."""

    size: FloatArray
    row: FloatArray
    col: FloatArray
    row_row: FloatArray
    col_col: FloatArray
    row_col: FloatArray
    top: FloatArray
    rim: FloatArray
    shared: FloatArray
    level: FloatArray
    cut: FloatArray


@dataclass(frozen=True)
class Patches:
    """One value for each label, the background 0 included, so that labels index them. Lengths are in cells."""

    size: FloatArray  #: the number of cells
    row: FloatArray  #: of the centroid, where the middle of the first cell is 0.5
    col: FloatArray
    major: FloatArray  #: the semi-axes of the ellipse with the same moments
    minor: FloatArray
    top: FloatArray  #: the greatest height
    contact: FloatArray  #: the share of the rim that borders on other patches; the edge of the survey counts half
    hemmed: FloatArray  #: the share of the rim that meets others high up
    cut: FloatArray  #: the share of the rim that is the edge of the survey

    @property
    def radius(self) -> FloatArray:
        """The radius of a circle of the same area."""
        return np.sqrt(self.size / np.pi)

    @property
    def elongation(self) -> FloatArray:
        """Length over width."""
        return self.major / self.minor

    @property
    def solidity(self) -> FloatArray:
        """1 for an ellipse, and less for a patch with bays, waists or holes."""
        return self.size / (np.pi * self.major * self.minor)


def measure_patches(labels: IntArray, foliage: Foliage, count: int = 0) -> Patches:
    """Measure the labels from 0 to the greatest, or to `count`."""
    sums = _Sums(*np.zeros((len(_Sums._fields), max(int(labels.max(initial=0)), count) + 1)))
    labels = np.ascontiguousarray(labels, np.int64)
    _sum_patches(labels, foliage.rows, foliage.cols, foliage.heights, foliage.neighbours, sums)
    size, rim = np.maximum(sums.size, 1), np.maximum(sums.rim, 1)
    row, col = sums.row / size, sums.col / size
    down, across = sums.row_row / size - row**2, sums.col_col / size - col**2
    spread = (down + across) / 2 + _CELL_VARIANCE
    stretch = np.hypot((down - across) / 2, sums.row_col / size - row * col)
    major, minor = 2 * np.sqrt(spread + stretch), 2 * np.sqrt(spread - stretch)
    shared, hemmed, cut = sums.shared / rim, sums.level / rim, sums.cut / rim
    return Patches(sums.size, row + 0.5, col + 0.5, major, minor, sums.top, shared + cut / 2, hemmed, cut)


def cut_below(labels: IntArray, heights: FloatArray, floor: FloatArray) -> IntArray:
    """Clear the cells that are lower than their label's entry in `floor`."""
    return labels * (heights >= floor.take(labels))


@kernel
def _sum_patches(
    labels: IntArray, rows: IntArray, cols: IntArray, heights: FloatArray, neighbours: IntArray, sums: _Sums
) -> None:
    for at in range(len(labels)):
        label, row, col = labels[at], rows[at], cols[at]
        if label == 0:
            continue
        sums.size[label] += 1
        sums.row[label] += row
        sums.col[label] += col
        sums.row_row[label] += row * row
        sums.col_col[label] += col * col
        sums.row_col[label] += row * col
        sums.top[label] = max(sums.top[label], heights[at])
    for at in range(len(labels)):
        label = labels[at]
        for side in range(SIDES if label else 0):
            other = neighbours[at, side]
            if other < 0:
                sums.rim[label] += 1
                sums.cut[label] += other == UNSURVEYED
            elif labels[other] != label:
                sums.rim[label] += 1
                sums.shared[label] += labels[other] > 0
                sums.level[label] += min(heights[at], heights[other]) > _SAME_STOREY * sums.top[label]
