"""Sorting point records into the octree of a COPC file (copc.io), on disk, so that there may be any number."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import BinaryIO

import numpy as np

from ...arrays import Array, FloatArray, IntArray
from .copc import ENTRY

_NODE_POINTS = 100_000  # about the most in a node, which a viewer loads at once
_DEEPEST = 15  # levels below the root: a key then fits in 64 bits
_BATCH_BYTES = 32 * 2**20
_SAMPLE = 500_000  # points by which the depth is chosen
_GOLDEN = (5**0.5 - 1) / 2  # its multiples spread evenly over any run of consecutive points


@dataclass(frozen=True)
class Spool:
    """So many records in a `stream`, whose stored positions become coordinates by `scales` and `offsets`."""

    stream: BinaryIO
    layout: np.dtype
    count: int
    scales: tuple[float, ...]
    offsets: tuple[float, ...]

    def batches(self) -> Iterator[tuple[int, Array]]:
        step = _BATCH_BYTES // self.layout.itemsize
        self.stream.seek(0)
        for first in range(0, self.count, step):
            yield first, np.frombuffer(self.stream.read(step * self.layout.itemsize), self.layout)

    def positions(self, records: Array) -> FloatArray:
        return np.column_stack([records[axis] for axis in "XYZ"]) * self.scales + self.offsets


@dataclass(frozen=True)
class Octree:
    """A cube, and the `shares` of the points that lie in the levels down to each. Every level is an even sample."""

    centre: FloatArray
    half: float
    shares: FloatArray

    @classmethod
    def around(cls, spool: Spool, low: FloatArray, high: FloatArray) -> Octree:
        """As deep as keeps the fullest node small, between the corners `low` and `high`."""
        half = float((high - low).max()) / 2 + max(map(abs, spool.scales))
        tree, every = cls(low + half - max(map(abs, spool.scales)), half, np.ones(1)), spool.count // _SAMPLE + 1
        sample = np.vstack([np.empty((0, 3)), *(spool.positions(records[::every]) for _, records in spool.batches())])
        occupied = []
        for level in range(_DEEPEST + 1):
            counts = np.unique(tree._keys(sample, np.full(len(sample), level)), return_counts=True)[1]
            occupied.append(max(len(counts), 1))
            if counts.max(initial=0) * every * occupied[-1] / sum(occupied) <= _NODE_POINTS:
                break
        return cls(tree.centre, half, np.cumsum(occupied) / sum(occupied))

    def sort(self, spool: Spool, target: BinaryIO) -> Array:
        """Write the records into `target` node by node, and return the entries of those nodes, but for their places."""
        tallies = [np.unique(self._nodes_of(spool, *batch), return_counts=True) for batch in spool.batches()]
        keys, node = np.unique(
            np.concatenate([np.empty(0, np.int64), *(keys for keys, _ in tallies)]), return_inverse=True
        )
        counts = np.bincount(node, np.concatenate([[], *(counts for _, counts in tallies)]), len(keys)).astype(np.int64)
        free, size = np.cumsum(counts) - counts, spool.layout.itemsize
        for first, records in spool.batches():
            node = np.searchsorted(keys, self._nodes_of(spool, first, records))
            order = np.argsort(node, kind="stable")
            present, starts = np.unique(node[order], return_index=True)
            for number, rows in zip(present, np.split(order, starts[1:])):
                target.seek(int(free[number]) * size)
                target.write(records.view(np.uint8).reshape(-1, size)[rows].data)
                free[number] += len(rows)
        target.seek(0)
        entries = _entries(keys)
        entries["points"] = counts
        return entries

    def _nodes_of(self, spool: Spool, first: int, records: Array) -> IntArray:
        levels = np.searchsorted(self.shares[:-1], (first + np.arange(len(records))) * _GOLDEN % 1, "right")
        return self._keys(spool.positions(records), levels)

    def _keys(self, positions: FloatArray, levels: IntArray) -> IntArray:
        sides = (1 << levels.astype(np.int64))[:, None]
        cells = np.clip(
            ((positions - self.centre + self.half) / (2 * self.half) * sides).astype(np.int64), 0, sides - 1
        )
        return levels.astype(np.int64) << 48 | cells[:, 0] << 32 | cells[:, 1] << 16 | cells[:, 2]


def with_ancestors(entries: Array) -> Array:
    """The entries, and empty ones for the nodes above them that have no point, through which a reader descends."""
    own = {(level, *cell) for level, cell in zip(entries["level"].tolist(), entries["cell"].tolist())}
    above = {(level - up, x >> up, y >> up, z >> up) for level, x, y, z in own for up in range(1, level + 1)}
    missing = np.array(sorted((above | {(0, 0, 0, 0)}) - own), np.int64).reshape(-1, 4)
    return np.concatenate([entries, _entries(missing @ (1 << np.array([48, 32, 16, 0])))])


def _entries(keys: IntArray) -> Array:
    entries = np.zeros(len(keys), ENTRY)
    entries["level"], entries["cell"] = keys >> 48, keys[:, None] >> np.array([32, 16, 0]) & 0xFFFF
    return entries
