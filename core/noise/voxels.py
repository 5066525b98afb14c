"""A cloud thinned to one point for each cube that holds any, which evens out its density."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..jit import kernel
from ..points.index import PointIndex
from ..shapes.morphology import Kernel, dilate


def voxel_centroids(cloud: PointIndex) -> PointIndex:
    """Return the centre of gravity of the points in each cube as wide as a cell, with their number as "count".

    The order is that of the points, so `values.repeat(voxels["count"])` gives each point the value of its voxel.
    """
    starts, counts = np.empty_like(cloud.starts), np.empty(len(cloud), np.int32)
    centroids = np.empty((3, len(cloud)), np.float32)
    _merge(cloud.starts, cloud.east, cloud.south, cloud.z, cloud.grid.cell, starts, centroids, counts)
    east, south, z = (axis[: starts[-1]].copy() for axis in centroids)
    return PointIndex(cloud.grid, starts, east, south, z, {"count": counts[: starts[-1]].copy()})


def height_range(cloud: PointIndex) -> tuple[FloatArray, FloatArray]:
    """Return rasters of each cell's lowest and highest z, which are +inf and -inf in an empty cell."""
    z, occupied = cloud.z if len(cloud) else np.zeros(1, np.float32), cloud.counts > 0
    ends = (z.take(at, mode="clip").reshape(occupied.shape) for at in (cloud.starts[1:] - 1, cloud.starts[:-1]))
    lowest, highest = (np.where(occupied, values, np.float32(none)) for values, none in zip(ends, (np.inf, -np.inf)))
    return lowest, highest


def cells_near(cloud: PointIndex, chosen: BoolArray | IntArray, reach: int) -> BoolArray:
    """Return a raster that is true within `reach` cells each way of the `chosen` points."""
    marks = np.zeros(cloud.grid.shape, bool)
    marks.put(cloud.cells[chosen], True)
    return dilate(marks, reach, Kernel.SQUARE)


@kernel
def _merge(
    starts: IntArray,
    east: FloatArray,
    south: FloatArray,
    z: FloatArray,
    side: float,
    voxel_starts: IntArray,
    centroids: FloatArray,
    counts: IntArray,
) -> None:
    voxel = 0
    for cell in range(len(starts) - 1):
        voxel_starts[cell], point, end = voxel, starts[cell], starts[cell + 1]
        while point < end:
            first, floor = point, math.floor(z[point] / side) * side
            across = down = up = 0.0
            while point < end and (point == first or z[point] >= floor):
                across, down, up, point = across + east[point], down + south[point], up + z[point], point + 1
            counts[voxel] = count = point - first
            centroids[0, voxel], centroids[1, voxel], centroids[2, voxel] = across / count, down / count, up / count
            voxel += 1
    voxel_starts[-1] = voxel
