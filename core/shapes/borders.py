"""The borders between the pieces of a raster, for joining those again."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..indexing import best_in_group


def cell_pairs(pieces: IntArray, zones: IntArray) -> IntArray:
    """Two rows of flat indices: the cells on either side of every cell side that parts two pieces of one zone."""
    pairs, piece, zone = [], pieces.ravel(), zones.ravel()
    for step in (1, pieces.shape[1]):
        one = np.flatnonzero((piece[step:] != piece[:-step]) & (zone[step:] == zone[:-step]) & (zone[step:] > 0))
        pairs.append([one, one + step])
    return np.hstack(pairs)


@dataclass(frozen=True)
class Borders:
    """Between the pieces `first` and `second`: the number of cell sides, and the `total` of a raster along them."""

    first: IntArray
    second: IntArray
    sides: FloatArray
    total: FloatArray

    @classmethod
    def between(cls, pieces: IntArray, zones: IntArray, values: FloatArray | None = None) -> Borders:
        """Of a raster of `pieces`. Those of different `zones` are no neighbours."""
        pairs = cell_pairs(pieces, zones)
        sides = np.ones(pairs.shape[1])
        total = sides if values is None else values.take(pairs).mean(axis=0)
        first, second = pieces.take(pairs)
        return cls(first, second, sides, total).renumbered(np.arange(pieces.max() + 1))

    @property
    def mean(self) -> FloatArray:
        return self.total / self.sides

    def renumbered(self, number: IntArray) -> Borders:
        """The borders that are left when each piece becomes part of its `number`."""
        first, second = np.sort([number[self.first], number[self.second]], axis=0)
        kept = first != second
        pairs, pair = np.unique(first[kept].astype(np.int64) * len(number) + second[kept], return_inverse=True)
        sums = (np.bincount(pair, values[kept], len(pairs)) for values in (self.sides, self.total))
        return Borders(*np.divmod(pairs, len(number)), *sums)

    def lowest(self, key: FloatArray) -> tuple[IntArray, IntArray]:
        """Each piece that has a border, and that of its borders whose `key` is lowest."""
        piece, border = np.append(self.first, self.second), np.tile(np.arange(len(key)), 2)
        rows = best_in_group(piece, key[border], border)
        return piece[rows], border[rows]

    def mutually_lowest(self, key: FloatArray) -> BoolArray:
        """The borders that come first for both their pieces. Removing all those at once keeps to the keys' order."""
        return np.bincount(self.lowest(key)[1], minlength=len(key)) == 2
