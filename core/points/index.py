"""Points sorted into the cells of a grid, which makes neighbours adjacent in memory."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, BoolArray, FloatArray, IntArray
from ..grid import Grid
from ..jit import kernel
from .cloud import Points

_CROWD = 512  # points in one cell, beyond which ranking each against all the others is slower than sorting


@dataclass(frozen=True)
class Offsets:
    """Points in any order, at float32 metres `east` and `south` of the north-west corner of `grid`.

    Those that lie outside the grid do not count.
    """

    grid: Grid
    east: FloatArray
    south: FloatArray
    z: FloatArray
    columns: Mapping[str, Array]

    def lowest(self) -> IntArray:
        """A raster of the point that `PointIndex` would put last in each cell, or -1. It takes no sorting."""
        keys, chosen = np.empty(self.grid.shape, np.int64), np.full(self.grid.shape, -1, np.int32)
        _find_lowest(self.east, self.south, self.z.view(np.int32), float(self.grid.cell), keys, chosen)
        return chosen


@dataclass(frozen=True)
class PointIndex:
    """Points in row-major cell order, and within a cell from the highest down.

    Cell `c = row * grid.width + col` holds the points `starts[c]:starts[c + 1]`, so a run of cells
    along a row is one slice. `east` and `south` are float32 metres from the grid's north-west
    corner. The order does not depend on the order of the input.
    """

    grid: Grid
    starts: IntArray
    east: FloatArray
    south: FloatArray
    z: FloatArray
    columns: Mapping[str, Array]

    def __len__(self) -> int:
        return len(self.z)

    def __getitem__(self, name: str) -> Array:
        return self.columns[name]

    @cached_property
    def counts(self) -> IntArray:
        """The number of points in each cell, as a raster."""
        return np.diff(self.starts).reshape(self.grid.shape)

    @cached_property
    def cells(self) -> IntArray:
        """Each point's cell, as an index into a flattened raster."""
        return np.repeat(np.arange(self.counts.size, dtype=np.int32), self.counts.ravel())

    def select(self, keep: BoolArray) -> PointIndex:
        """The index of the points where `keep` is true."""
        rows = np.flatnonzero(keep)
        kept_before = np.zeros(len(self) + 1, np.int32)
        np.cumsum(keep, out=kept_before[1:])
        columns = {name: values[rows] for name, values in self.columns.items()}
        return PointIndex(self.grid, kept_before[self.starts], self.east[rows], self.south[rows], self.z[rows], columns)


def index_points(points: Points, grid: Grid, distinct: bool = True) -> PointIndex:
    """Sort the points that lie on `grid` into its cells. With `distinct`, exact duplicates count once."""
    west, _, _, north = grid.bounds
    east, south, z = (values.astype(np.float32) for values in (points.x - west, north - points.y, points.z))
    return index_offsets(Offsets(grid, east, south, z, points.columns), distinct)


def index_offsets(points: Offsets, distinct: bool) -> PointIndex:
    """Like `index_points`."""
    grid, east, south, z = points.grid, points.east, points.south, points.z
    starts, cells = np.zeros(grid.height * grid.width + 1, np.int32), np.empty(len(z), np.int32)
    keys, by_cell, order = np.empty(len(z), np.int64), np.empty(len(z), np.int32), np.empty(len(z), np.intp)
    _sort_into_cells(east, south, z.view(np.int32), float(grid.cell), *grid.shape, cells, starts, keys, by_cell)
    for cell in np.flatnonzero(np.diff(starts) > _CROWD):
        own = slice(starts[cell], starts[cell + 1])
        ranked = np.argsort(keys[own], kind="stable")
        keys[own], by_cell[own] = keys[own][ranked], by_cell[own][ranked]
    order = order[: _sort_within_cells(keys, by_cell, distinct, starts, np.empty((2, _CROWD), np.int64), order)]
    sorted_columns = {name: values.take(order) for name, values in points.columns.items()}
    return PointIndex(grid, starts, east.take(order), south.take(order), z.take(order), sorted_columns)


@kernel
def _key_of(east: float, south: float, z_bits: int, cell: float) -> int:
    """One integer that orders a cell's points from the top down, then by their place in the cell."""
    level = z_bits if z_bits >= 0 else -(z_bits & 0x7FFFFFFF)  # the bits of a float sort as the float does
    across, down = int(east / cell * 65536) & 0xFFFF, int(south / cell * 65536) & 0xFFFF
    return -level << 32 | across << 16 | down


@kernel
def _find_lowest(
    east: FloatArray, south: FloatArray, z_bits: IntArray, cell: float, keys: IntArray, chosen: IntArray
) -> None:
    for point in range(len(east)):
        row, col = south[point] / cell, east[point] / cell
        if 0 <= row < chosen.shape[0] and 0 <= col < chosen.shape[1]:
            key, at = _key_of(east[point], south[point], z_bits[point], cell), (int(row), int(col))
            if chosen[at] < 0 or key > keys[at]:
                keys[at], chosen[at] = key, point


@kernel
def _sort_into_cells(
    east: FloatArray,
    south: FloatArray,
    z_bits: IntArray,
    cell: float,
    height: int,
    width: int,
    cells: IntArray,
    starts: IntArray,
    keys: IntArray,
    by_cell: IntArray,
) -> None:
    """A counting sort that fills `starts` and the heads of `by_cell` and `keys`; `cells` is scratch space."""
    for point in range(len(east)):
        row, col = south[point] / cell, east[point] / cell
        cells[point] = -1
        if 0 <= row < height and 0 <= col < width:
            cells[point] = int(row) * width + int(col)
            starts[cells[point]] += 1
    for index in range(1, len(starts)):
        starts[index] += starts[index - 1]
    for point in range(len(east) - 1, -1, -1):
        if cells[point] >= 0:
            slot = starts[cells[point]] - 1
            starts[cells[point]], by_cell[slot] = slot, point
            keys[slot] = _key_of(east[point], south[point], z_bits[point], cell)


@kernel
def _sort_within_cells(
    keys: IntArray, by_cell: IntArray, distinct: bool, starts: IntArray, scratch: IntArray, order: IntArray
) -> int:
    """Fill `order`, close the gaps that duplicates leave, and return the count. Crowded cells are sorted already."""
    kept = 0
    for cell in range(len(starts) - 1):
        first, count = np.uint64(starts[cell]), np.uint64(starts[cell + 1] - starts[cell])
        if 1 < count <= _CROWD:  # counting the smaller keys takes no branch, which beats a real sort on so few
            for point in range(count):
                key, rank = keys[first + point], 0
                for other in range(count):
                    rank += keys[first + other] < key + (other < point)
                scratch[0, rank], scratch[1, rank] = key, by_cell[first + point]
            for point in range(count):
                keys[first + point], by_cell[first + point] = scratch[0, point], scratch[1, point]
        starts[cell] = kept
        for point in range(count):
            order[kept] = by_cell[first + point]
            kept += not (distinct and point > 0 and keys[first + point] == keys[first + point - np.uint64(1)])
    starts[-1] = kept
    return kept
