"""A window of square cells on a survey-wide lattice."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .arrays import Array, BoolArray, FloatArray, IntArray

_ROUNDING = 1e-6  # in cells: an edge this close to a lattice line is on it


class Bounds(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, boxes: FloatArray) -> Bounds:
        """The box round `boxes`, which are rows of west, south, east and north."""
        return cls(*boxes[:, :2].min(axis=0).tolist(), *boxes[:, 2:].max(axis=0).tolist())

    def padded(self, margin: float) -> Bounds:
        return Bounds(self.west - margin, self.south - margin, self.east + margin, self.north + margin)

    def holds(self, x: FloatArray, y: FloatArray) -> BoolArray:
        """Which positions are inside. Like a cell, a box owns its west and north edges."""
        return (self.west <= x) & (x < self.east) & (self.south < y) & (y <= self.north)

    def intersects(self, other: Bounds) -> bool:
        across = self.west <= other.east and other.west <= self.east
        return across and self.south <= other.north and other.south <= self.north


@dataclass(frozen=True)
class Grid:
    """`height` rows from north to south and `width` columns from west to east, in metres.

    `top` and `left` count whole cells south and east of `origin`, so windows of one lattice
    line up exactly. The origin is (0, 0) unless the lattice is that of a user's raster.
    """

    cell: float
    top: int
    left: int
    height: int
    width: int
    origin: tuple[float, float] = (0.0, 0.0)

    @classmethod
    def covering(cls, bounds: Bounds, cell: float, origin: tuple[float, float] = (0.0, 0.0)) -> Grid:
        """The smallest grid of at least one cell that covers `bounds`."""
        left = math.floor((bounds.west - origin[0]) / cell + _ROUNDING)
        top = math.floor((origin[1] - bounds.north) / cell + _ROUNDING)
        right = math.ceil((bounds.east - origin[0]) / cell - _ROUNDING)
        bottom = math.ceil((origin[1] - bounds.south) / cell - _ROUNDING)
        return cls(cell, top, left, max(bottom - top, 1), max(right - left, 1), origin)

    @property
    def shape(self) -> tuple[int, int]:
        return self.height, self.width

    @property
    def bounds(self) -> Bounds:
        west, north = self.to_map(0, 0)
        east, south = self.to_map(self.height, self.width)
        return Bounds(float(west), float(south), float(east), float(north))

    @property
    def centres(self) -> tuple[FloatArray, FloatArray]:
        """The x of each column's centre and the y of each row's, which broadcast to the grid's shape."""
        return self.to_map(np.arange(self.height)[:, None] + 0.5, np.arange(self.width) + 0.5)

    def cells_in(self, length: float) -> int:
        """How many whole cells it takes to span `length` metres."""
        return math.ceil(length / self.cell - _ROUNDING)

    def to_map(self, row: FloatArray | float, col: FloatArray | float) -> tuple[FloatArray, FloatArray]:
        """The x and y of a position in cells: (0, 0) is the north-west corner, (0.5, 0.5) the first centre."""
        x = self.origin[0] + (self.left + np.asarray(col, np.float64)) * self.cell
        return x, self.origin[1] - (self.top + np.asarray(row, np.float64)) * self.cell

    def to_cells(self, x: FloatArray | float, y: FloatArray | float) -> tuple[FloatArray, FloatArray]:
        """The fractional row and column of map positions: the inverse of `to_map`."""
        row = (self.origin[1] - np.asarray(y, np.float64)) / self.cell - self.top
        return row, (np.asarray(x, np.float64) - self.origin[0]) / self.cell - self.left

    def locate(self, x: FloatArray, y: FloatArray) -> tuple[IntArray, IntArray]:
        """The row and column of the cell that holds each position, which may lie outside the grid."""
        row, col = self.to_cells(x, y)
        return np.floor(row).astype(np.int64), np.floor(col).astype(np.int64)

    def padded(self, margin: float) -> Grid:
        """This grid with a halo of at least `margin` metres."""
        cells = self.cells_in(margin)
        return self.window(slice(-cells, self.height + cells), slice(-cells, self.width + cells))

    def window(self, rows: slice, cols: slice) -> Grid:
        """The grid of `array[rows, cols]`. Negative starts reach outside; they do not wrap."""
        top, left = self.top + int(rows.start), self.left + int(cols.start)
        height, width = int(rows.stop - rows.start), int(cols.stop - cols.start)
        return replace(self, top=top, left=left, height=height, width=width)

    def slices(self, inner: Grid) -> tuple[slice, slice]:
        """Where `inner`, a window of the same lattice, lies in this grid's arrays."""
        row, col = inner.top - self.top, inner.left - self.left
        return slice(row, row + inner.height), slice(col, col + inner.width)

    def mask_of(self, inner: Grid) -> BoolArray:
        """A raster on this grid that is true in `inner`, a window that lies within it."""
        mask = np.zeros(self.shape, bool)
        mask[self.slices(inner)] = True
        return mask

    def overlap(self, other: Grid) -> Grid | None:
        """The cells that this grid shares with another of the same lattice, if any."""
        top, left = max(self.top, other.top), max(self.left, other.left)
        height = min(self.top + self.height, other.top + other.height) - top
        width = min(self.left + self.width, other.left + other.width) - left
        return replace(self, top=top, left=left, height=height, width=width) if height > 0 and width > 0 else None

    def split(self, finer: Array) -> Array:
        """A finer raster of this window as the axes: row, row within the cell, column, column within the cell."""
        side = len(finer) // self.height
        return finer.reshape(self.height, side, self.width, side)

    def with_cell(self, cell: float) -> Grid:
        """The grid of another cell size that covers this one."""
        return Grid.covering(self.bounds, cell, self.origin)

    def divided(self, cell: float) -> Grid:
        """The very same window in cells of `cell` metres, of which a whole number span one of these."""
        side = round(self.cell / cell)
        return Grid(cell, self.top * side, self.left * side, self.height * side, self.width * side, self.origin)
