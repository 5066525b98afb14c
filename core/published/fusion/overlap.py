"""Fusion of colour segments with classified pixels, by their overlap (Muller and others, 2.2)."""

from __future__ import annotations

import numpy as np

from ...arrays import FloatArray, IntArray
from .focusing import Region

_CONSTANTS = {Region.GROUND: 0.5, Region.BUILDING: 1.0, Region.TREE: 0.7}  # the paper's N


def fuse_by_overlap(segments: IntArray, classes: FloatArray, min_overlap: float) -> FloatArray:
    """Give each whole segment the class that overlaps it best.

    A segment in which no class reaches the share `min_overlap` spans things of one colour, such as
    a grey roof and the street. It keeps the classes of its pixels, as does segment zero.
    """
    count = segments.max() + 1
    overlap = np.column_stack([np.bincount(segments[classes == kind], minlength=count) for kind in _CONSTANTS])
    winner = np.array(list(_CONSTANTS), np.float32)[overlap_cost(overlap).argmin(axis=1)]
    is_clear = overlap.max(axis=1) >= np.maximum(min_overlap * overlap.sum(axis=1), 1)
    is_clear[0] = False
    return np.where(is_clear[segments], winner[segments], classes)


def overlap_cost(overlap: IntArray) -> FloatArray:
    """Equation 8, for a row per segment of its pixels of ground, building and tree.

    It is zero for a class that fills the segment, and infinite for the class with the fewest pixels.
    """
    most, fewest = overlap.max(axis=1, keepdims=True), overlap.min(axis=1, keepdims=True)
    rarity = np.log(np.maximum(overlap.sum(axis=1, keepdims=True), 1) / np.maximum(overlap, 1))
    cost = np.array(list(_CONSTANTS.values())) * (most - fewest) * rarity
    return np.divide(cost, overlap - fewest, out=np.full(overlap.shape, np.inf), where=overlap > fewest)
