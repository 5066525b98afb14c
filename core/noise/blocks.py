"""Square blocks of a cloud, each with the level of its main surface and whether that surface is hard."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..arrays import Array, BoolArray, FloatArray, IntArray
from ..grid import Grid
from ..jit import allocating_kernel
from ..points.index import PointIndex

BLOCK = 8.0  # metres: holds a dozen points of the sparsest survey, and is about plane on open ground
_SAMPLE = 48  # points of a block to which planes are tried
_TRIALS = 24  # a plane that holds half of the points is then missed once in 25
_ON_PLANE = 0.3  # metres: grass, roof tiles and the scatter between flight strips
_STEEPEST = 1.5  # rise over run: anything steeper is a wall
_FEWEST = 8  # points, as any three lie on a plane


@dataclass(frozen=True)
class Blocks:
    """Rasters on blocks of the survey-wide lattice, the first of which may begin outside the cloud's grid."""

    cells: Grid  #: the grid of the cloud
    counts: IntArray
    planes: FloatArray  #: z at the block's corner and its rise per metre east and south; else the median z, 0 and 0
    hard: BoolArray  #: most of the points lie on the plane, as on ground or a roof but never in foliage or cloud

    @classmethod
    def of(cls, cloud: PointIndex) -> Blocks:
        """Sum up a cloud whose cells divide `BLOCK`."""
        rows, cols = _edges(cloud.grid)
        shape = len(rows) - 1, len(cols) - 1
        counts, planes, hard = np.zeros(shape, np.int32), np.zeros((*shape, 3), np.float32), np.zeros(shape, np.bool_)
        positions = cloud.east, cloud.south, cloud.z
        _fit_planes(cloud.starts, *positions, cloud.grid.width, cloud.grid.cell, rows, cols, counts, planes, hard)
        return cls(cloud.grid, counts, planes, hard)

    @property
    def edges(self) -> tuple[IntArray, IntArray]:
        """The rows and the columns of cells at which the blocks begin, and at which the last one ends."""
        return _edges(self.cells)

    @property
    def numbers(self) -> IntArray:
        """Each block's index into a flattened raster."""
        return np.arange(self.counts.size).reshape(self.counts.shape)

    @property
    def levels(self) -> FloatArray:
        """The z of each plane at its block's middle."""
        return self.planes[..., 0] + (self.planes[..., 1] + self.planes[..., 2]) * BLOCK / 2

    @cached_property
    def density(self) -> FloatArray:
        """Points per square metre around each block. The fuller blocks count for more, as a shore cuts some."""
        counts = self.counts.astype(np.float64)
        weighted, total = (ndimage.convolve(values, np.ones((3, 3)), mode="constant") for values in (counts**2, counts))
        return (weighted / np.maximum(total, 1) / BLOCK**2).astype(np.float32)

    def on_cells(self, raster: Array) -> Array:
        """A raster of blocks, repeated on the cloud's cells."""
        rows, cols = self.edges
        return raster.repeat(np.diff(rows), axis=0).repeat(np.diff(cols), axis=1)


def _edges(grid: Grid) -> tuple[IntArray, IntArray]:
    side = round(BLOCK / grid.cell)
    rows, cols = (
        np.clip(np.arange(-(start % side), length + side, side), 0, length)
        for start, length in ((grid.top, grid.height), (grid.left, grid.width))
    )
    return rows, cols


@allocating_kernel
def _fit_planes(
    starts: IntArray,
    east: FloatArray,
    south: FloatArray,
    z: FloatArray,
    width: int,
    cell: float,
    rows: IntArray,
    cols: IntArray,
    counts: IntArray,
    planes: FloatArray,
    hard: BoolArray,
) -> None:
    """RANSAC on an even sample of each block, with the same draws in every block so that the result is repeatable."""
    x, y, h = np.empty(_SAMPLE, np.float32), np.empty(_SAMPLE, np.float32), np.empty(_SAMPLE, np.float32)
    for row in range(len(rows) - 1):
        for col in range(len(cols) - 1):
            for line in range(rows[row], rows[row + 1]):
                counts[row, col] += starts[line * width + cols[col + 1]] - starts[line * width + cols[col]]
            stride, size, skip = (counts[row, col] + _SAMPLE - 1) // _SAMPLE, 0, 0
            for line in range(rows[row], rows[row + 1]):
                point, end = starts[line * width + cols[col]] + skip, starts[line * width + cols[col + 1]]
                while point < end:
                    x[size], y[size], h[size] = (
                        east[point] - cols[col] * cell,
                        south[point] - rows[row] * cell,
                        z[point],
                    )
                    size, point = size + 1, point + stride
                skip = point - end
            most, draw = 0, 1
            for _ in range(_TRIALS if size >= _FEWEST else 0):
                draw = draw * 48271 % 2147483647  # Park and Miller's generator
                a, b, c = draw % size, (draw >> 8) % size, (draw >> 16) % size
                area = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a])
                eastward = ((h[b] - h[a]) * (y[c] - y[a]) - (h[c] - h[a]) * (y[b] - y[a])) / area
                southward = ((x[b] - x[a]) * (h[c] - h[a]) - (x[c] - x[a]) * (h[b] - h[a])) / area
                if not eastward**2 + southward**2 < _STEEPEST**2:
                    continue
                corner, on_plane = h[a] - eastward * x[a] - southward * y[a], 0
                for point in range(size):
                    on_plane += abs(h[point] - corner - eastward * x[point] - southward * y[point]) < _ON_PLANE
                if on_plane > most:
                    most = on_plane
                    planes[row, col, 0], planes[row, col, 1], planes[row, col, 2] = corner, eastward, southward
                if most == size:
                    break
            hard[row, col] = size >= _FEWEST and 2 * (most - 3) > size - 3
            if size and not hard[row, col]:
                for done in range(1, size):  # an insertion sort, as numba takes seconds to compile its median
                    while done and h[done - 1] > h[done]:
                        h[done - 1], h[done], done = h[done], h[done - 1], done - 1
                planes[row, col, 0], planes[row, col, 1], planes[row, col, 2] = h[size // 2], 0, 0
