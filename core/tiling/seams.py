"""Finding which labelled pieces on the two sides of a tile edge are one region."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..arrays import Array, BoolArray, IntArray
from ..indexing import linked_groups, members_of
from .plan import TileKey

_SIDES = {"north": np.s_[0, :], "south": np.s_[-1, :], "west": np.s_[:, 0], "east": np.s_[:, -1]}

#: For each side of a tile, two rows: the number of the piece in each cell, from 1, and the cell's value.
Border = Mapping[str, IntArray]


def on_border(pieces: IntArray, count: int) -> BoolArray:
    """Whether each label from 0 to `count` reaches the edge of the array. The background does not."""
    reaches = np.zeros(count + 1, bool)
    for side in _SIDES.values():
        reaches[pieces[side]] = True
    reaches[0] = False
    return reaches


def border_of(pieces: IntArray, chosen: BoolArray, values: Array) -> Border:
    """A tile's border, with the `chosen` pieces numbered anew in their order."""
    numbers = np.cumsum(chosen) * chosen
    return {name: np.array([numbers[pieces[side]], values[side]], np.int64) for name, side in _SIDES.items()}


class Seams:
    """Takes the tiles' borders in reading order, and holds only those that a later tile may meet."""

    def __init__(self) -> None:
        self._open: dict[TileKey, tuple[int, Border]] = {}  # with the count of the pieces before each tile's
        self._links = [np.empty((2, 0), np.int64)]
        self._count = 0

    def add(self, key: TileKey, border: Border) -> None:
        row, col = key
        for beside, mine, theirs in (((row - 1, col), "north", "south"), ((row, col - 1), "west", "east")):
            if beside in self._open:
                before, other_border = self._open[beside]
                (own, own_values), (other, other_values) = border[mine], other_border[theirs]
                same = (own > 0) & (own_values == other_values)
                self._links.append(np.unique([own[same] + self._count, other[same] + before], axis=1) - 1)
        self._open[key] = self._count, border
        self._count += max(side[0].max() for side in border.values())
        while (oldest := next(iter(self._open))) <= (row - 1, col):
            del self._open[oldest]

    def regions(self) -> list[IntArray]:
        """The border pieces of each region, counted from 0 through all the tiles in order."""
        return members_of(linked_groups(self._count, *np.concatenate(self._links, axis=1))) if self._count else []
