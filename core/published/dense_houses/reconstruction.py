"""Grey-level reconstruction (Vincent 1993) on a max-tree, which serves every scale at once.

A surface is a pile of level sets, and their 8-connected parts nest into a tree. An opening by
reconstruction keeps exactly the parts that the disc fits in, so knowing the largest disc that
fits in each part gives the openings at all radii for little more than the price of one.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray
from ...jit import kernel

_OUTSIDE = -1  # the rank of a cell with no value, and the parent of a root


@dataclass(frozen=True)
class MaxTree:
    """The cells that have a value, ranked from the lowest up.

    Node `r` is the connected part of the cells of rank `r` or more that holds the cell of rank `r`.
    `parent[r] < r` is the next part that contains it, and `level[r]` its height.
    """

    rank: IntArray  # a raster with a border of one cell
    level: FloatArray
    parent: IntArray

    @classmethod
    def of(cls, surface: FloatArray) -> MaxTree:
        """The tree of a raster. Nothing connects through NaN."""
        values = np.pad(np.asarray(surface, np.float32), 1, constant_values=np.nan)
        cells = np.flatnonzero(~np.isnan(values))
        cells = cells[np.argsort(values.ravel()[cells])]
        rank = np.full(values.shape, _OUTSIDE, np.int32)
        rank.ravel()[cells] = np.arange(len(cells), dtype=np.int32)
        parent = np.full(len(cells), _OUTSIDE, np.int32)
        _link_nodes(cells, values.shape[1], np.full(values.size, _OUTSIDE, np.int32), rank.ravel(), parent)
        return cls(rank, values.ravel()[cells], parent)

    def per_node(self, raster: FloatArray) -> FloatArray:
        """A raster's value at each node's own cell."""
        rank = self.rank[1:-1, 1:-1]
        values = np.empty(len(self.level), np.float32)
        values[rank[rank >= 0]] = raster[rank >= 0]
        return values

    def to_raster(self, per_node: FloatArray) -> FloatArray:
        """The inverse of `per_node`."""
        return np.append(per_node, np.float32(np.nan))[self.rank[1:-1, 1:-1]]

    def largest_discs(self, largest: int) -> IntArray:
        """The radius in cells, up to `largest`, of the largest disc that fits in each node.

        Eroding the ranks finds each disc's lowest cell, whose node is the smallest that holds the disc.
        A disc grows by a cross or by a square, in the mix that keeps its octagon nearest to a circle.
        """
        radius = np.zeros(len(self.level), np.float32)
        lowest, eroded = self.rank.copy(), self.rank.copy()
        for step in range(1, largest + 1):
            if not _erode_and_mark(lowest, _grows_by_square(step), step, eroded, radius):
                break
            lowest, eroded = eroded, lowest
        _raise_parents(self.parent, radius)
        return radius.astype(np.intp)

    def volumes(self) -> FloatArray:
        """Each node's slab, from its parent's level (a root's from zero) to its own, in cells × height."""
        area = np.ones(len(self.level))
        _add_to_parents(self.parent, area)
        return area * (self.level - np.append(self.level, np.float32(0))[self.parent])


def reconstruct(marker: FloatArray, surface: FloatArray) -> FloatArray:
    """Dilate `marker` under `surface` until it no longer changes. NaN in the surface is a wall."""
    tree = MaxTree.of(surface)
    reached = tree.per_node(np.nan_to_num(marker, nan=-np.inf, neginf=-np.inf))
    _raise_parents(tree.parent, reached)
    np.minimum(reached, tree.level, out=reached)
    _raise_children(tree.parent, reached)
    return tree.to_raster(reached)


def pattern_spectrum(surface: FloatArray, largest: int) -> FloatArray:
    """The volume, in cells × height, that each opening by reconstruction takes from the one before.

    Element `k - 1` is for the disc of radius `k` cells, up to `largest`. Heights count from zero.
    """
    tree = MaxTree.of(surface)
    return np.bincount(tree.largest_discs(largest), tree.volumes(), largest + 1)[:largest].astype(np.float64)


def prominent_tops(surface: FloatArray, prominence: float) -> BoolArray:
    """The cells within `prominence` of a summit that stands at least that far above its saddle."""
    lowered = reconstruct(surface - np.float32(prominence), surface)
    return reconstruct(np.nextafter(lowered, np.float32(-np.inf)), lowered) < lowered


def _grows_by_square(step: int) -> bool:
    share = np.sqrt(2) - 1  # of the steps: then the diagonal reach equals the straight one
    return bool(round(step * share) > round((step - 1) * share))


@kernel
def _link_nodes(cells: IntArray, width: int, joined: IntArray, rank: IntArray, parent: IntArray) -> None:
    """Flood from the top down with union-find (Berger and others 2007). `joined` is scratch, per cell."""
    for node in range(len(cells) - 1, -1, -1):
        cell = cells[node]
        joined[cell] = cell
        for row in range(cell - width, cell + width + 1, width):
            for neighbour in range(row - 1, row + 2):
                if joined[neighbour] < 0:
                    continue
                root = np.int64(neighbour)
                while joined[root] != root:
                    joined[root] = joined[joined[root]]
                    root = joined[root]
                if root != cell:
                    joined[root] = cell
                    parent[rank[root]] = node


@kernel
def _erode_and_mark(rank: IntArray, square: bool, step: int, eroded: IntArray, radius: FloatArray) -> bool:
    """Erode by a 3 × 3 cross or square, note `step` at each rank that is left, and say if any is."""
    any_left = False
    for row in range(1, rank.shape[0] - 1):
        above, here, below, result = rank[row - 1], rank[row], rank[row + 1], eroded[row]
        for col in range(len(here) - 2):
            result[col + 1] = min(here[col], here[col + 1], here[col + 2], above[col + 1], below[col + 1])
        if square:
            for col in range(len(here) - 2):
                result[col + 1] = min(result[col + 1], above[col], above[col + 2], below[col], below[col + 2])
        for lowest in result:
            if lowest >= 0:
                radius[lowest] = step
                any_left = True
    return any_left


@kernel
def _raise_parents(parent: IntArray, values: FloatArray) -> None:
    for node in range(len(parent) - 1, -1, -1):
        if parent[node] >= 0:
            values[parent[node]] = max(values[parent[node]], values[node])


@kernel
def _raise_children(parent: IntArray, values: FloatArray) -> None:
    for node in range(len(parent)):
        if parent[node] >= 0:
            values[node] = max(values[node], values[parent[node]])


@kernel
def _add_to_parents(parent: IntArray, values: FloatArray) -> None:
    for node in range(len(parent) - 1, -1, -1):
        if parent[node] >= 0:
            values[parent[node]] += values[node]
