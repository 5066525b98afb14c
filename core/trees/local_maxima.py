"""Segments round local maxima: the smallest pieces of a canopy that could each be a tree."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import FloatArray, IntArray
from ..indexing import final_leaders
from ..jit import kernel
from .foliage import SIDES, Foliage

# Two tops nearer than this are twigs of one tree (Popescu and Wynne, 2004).
_SPACING = 1.7  # metres
_SPACING_PER_HEIGHT = 0.05
_MOST_SPACING = 5.0  # metres, which only a tree of 60 m reaches
_DIAGONAL = 0.5**0.5


def segment_by_maxima(
    relief: FloatArray, foliage: Foliage, spread: FloatArray | None = None
) -> tuple[IntArray, IntArray]:
    """Give each cell of `foliage` to the top that it climbs to on `relief`.

    A top yields to a higher one within a distance that grows with its height above the ground,
    times its cell's `spread`, if that is given.
    Returns labels from 1, and each label's top as a place in the list of cells.
    """
    cells = np.arange(len(foliage))
    summits = climb(relief, foliage, cells)
    peaks = np.flatnonzero(summits == cells)
    spacing = (_SPACING + _SPACING_PER_HEIGHT * foliage.heights[peaks]) * (1 if spread is None else spread[peaks])
    leaders = _dominant_peaks(peaks, relief[peaks], np.minimum(spacing, _MOST_SPACING) / foliage.cell, foliage)
    tops, top_of_peak = np.unique(leaders, return_inverse=True)
    labels = np.zeros(len(foliage), np.int64)
    labels[peaks] = top_of_peak + 1
    return labels.take(summits), peaks[tops]


def climb(relief: FloatArray, foliage: Foliage, starts: IntArray) -> IntArray:
    """Return where the steepest way up from each of `starts` ends. Both are places in the list of cells."""
    summits, relief = np.full(len(foliage), -1, np.int64), np.ascontiguousarray(relief, np.float32)
    _climb(relief, foliage.neighbours, starts.astype(np.int64, copy=False), summits, np.empty_like(summits))
    return summits.take(starts)


def _dominant_peaks(peaks: IntArray, level: FloatArray, spacing: FloatArray, foliage: Foliage) -> IntArray:
    """For each peak, the number of the peak that it finally yields to, which may be itself. `spacing` is in cells."""
    places = np.column_stack([foliage.rows[peaks], foliage.cols[peaks]])
    pairs = cKDTree(places).query_pairs(spacing.max(initial=0), output_type="ndarray")
    rank = np.argsort(np.argsort(level, kind="stable"))  # a strict order, so that no peaks yield in a circle
    lower, higher = np.where((rank[pairs[:, 0]] > rank[pairs[:, 1]])[:, None], pairs[:, ::-1], pairs).T
    distance = np.hypot(*(places[lower] - places[higher]).T)
    order = np.lexsort((rank[higher], -distance))  # the nearest comes last, and so is the one that counts
    order = order[(distance < spacing[lower])[order]]
    leader = np.arange(len(peaks))
    leader[lower[order]] = higher[order]
    return final_leaders(leader)


@kernel
def _climb(relief: FloatArray, neighbours: IntArray, starts: IntArray, summits: IntArray, path: IntArray) -> None:
    """Walk until a summit or an earlier walk is met, and note the summit all along the path."""
    for at in starts:
        length = 0
        while summits[at] < 0:
            steepest, ahead = 0.0, at
            for side in range(2 * SIDES):
                other = neighbours[at, side]
                if other >= 0:
                    rise = (relief[other] - relief[at]) * (1.0 if side < SIDES else _DIAGONAL)
                    # On a plateau the later cell counts as higher, so that it has few summits.
                    if rise > steepest or (rise == 0 and steepest == 0 and other > ahead):
                        steepest, ahead = rise, other
            if ahead == at:
                summits[at] = at
            path[length] = at
            length += 1
            at = ahead
        for step in range(length):
            summits[path[step]] = summits[at]
