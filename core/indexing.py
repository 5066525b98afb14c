"""Arithmetic on indices, which does for all groups at once what would otherwise take a loop over them."""

from __future__ import annotations

import numpy as np

from .arrays import BoolArray, FloatArray, IntArray


def linked_groups(count: int, first: IntArray, second: IntArray) -> IntArray:
    """Number the groups of items that the pairs link, from 0, in the order of their first members."""
    leader = np.arange(count)
    while (leader[first] != leader[second]).any():
        ends = leader[first], leader[second]
        np.minimum.at(leader, np.maximum(*ends), np.minimum(*ends))
        leader = final_leaders(leader)
    return np.unique(leader, return_inverse=True)[1]


def final_leaders(leader: IntArray) -> IntArray:
    """Follow each item's `leader`, and that one's, to an item that leads itself. No chain may be a circle."""
    while (leader != leader[leader]).any():
        leader = leader[leader]
    return leader


def members_of(group: IntArray, least: int = 1) -> list[IntArray]:
    """The indices of the members of each group that has at least `least`."""
    rows = np.flatnonzero(np.bincount(group)[group] >= least)
    rows = rows[np.argsort(group[rows], kind="stable")]
    return np.split(rows, np.flatnonzero(np.diff(group[rows])) + 1) if len(rows) else []


def best_in_group(group: IntArray, *keys: FloatArray) -> IntArray:
    """Return the row with the lowest keys in each group. The first key counts most."""
    order = np.lexsort((*reversed(keys), group))
    return order[np.diff(group[order], prepend=-1) > 0]


def expand_ranges(first: IntArray, end: IntArray) -> tuple[IntArray, IntArray]:
    """Join all the ranges `first[k]:end[k]`. Returns each member's `k`, and the member."""
    counts = end - first
    which = np.repeat(np.arange(len(counts)), counts)
    return which, np.arange(len(which)) + (end - np.cumsum(counts))[which]


def neighbour_pairs(present: BoolArray) -> tuple[IntArray, IntArray]:
    """Pair the true cells of a stack of rasters that lie in the same or in touching cells, whatever their layers.

    They are numbered in the order of `stack[present]`, and each pair is given once.
    """
    numbers = np.pad(np.cumsum(present, dtype=np.int32).reshape(present.shape) * present, ((0, 0), (0, 1), (1, 1))) - 1
    layer, row, col = np.nonzero(present)
    pairs = []
    for down, across in ((0, 0), (0, 1), (1, -1), (1, 0), (1, 1)):
        for other in range(len(present)):
            second = numbers[other, row + down, col + across + 1]
            first = np.flatnonzero((second >= 0) & ((down, across) != (0, 0) or layer < other))
            pairs.append((first, second[first]))
    first, second = (np.concatenate(ends) for ends in zip(*pairs))
    return first, second
