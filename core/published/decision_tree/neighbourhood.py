"""The plane and the counts in each point's neighbourhood: the kernel behind echo ratio and roughness."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ...arrays import FloatArray, IntArray
from ...jit import kernel, vector_kernel
from ...points.index import PointIndex

STEEPEST_PLANE = math.radians(60)  # beyond it, walls and the random planes of foliage would blow the sphere up

# Positions are whole millimetres from the cell's corner, so distances do not depend on where the tile begins.
_MILLIMETRES = 1000.0
_LANES = 16  # a neighbour list is padded to a multiple of this, so that its loops are all SIMD
_FAR_AWAY = 1e9
_NEWTON_STEPS = 24  # a flat neighbourhood takes two or three, and a ball of foliage the most


class Neighbourhoods(NamedTuple):
    scatter: FloatArray  #: metres: the standard deviation square to the plane; NaN for fewer than four points
    solid_share: FloatArray  #: of the points in the cylinder, those within radius / cos(slope)


def describe_neighbourhoods(points: PointIndex, others: PointIndex, radius: float, sphere: bool) -> Neighbourhoods:
    """For each of `points`, fit a plane to the `others`, on the same grid, in a sphere or a vertical cylinder."""
    grid, reach = points.grid, points.grid.cells_in(radius)
    most = min(int(others.counts.max()) * (2 * reach + 1) ** 2, len(others))
    nearby, results = np.empty((3, most + _LANES), np.float32), np.empty((2, len(points)), np.float32)
    _describe(
        (points.starts, points.east, points.south, points.z),
        (others.starts, others.east, others.south, others.z),
        (grid.height, grid.width, reach),
        float(grid.cell),
        np.float32((radius * _MILLIMETRES) ** 2),
        np.float32(sphere),
        (nearby[0], nearby[1], nearby[2]),
        results,
    )
    return Neighbourhoods(*results)


_Real = Any  # a numpy scalar, whose type differs from one release to the next
_Cloud = tuple[IntArray, FloatArray, FloatArray, FloatArray]
_Nearby = tuple[FloatArray, FloatArray, FloatArray]


@vector_kernel
def _describe(
    points: _Cloud,
    others: _Cloud,
    layout: tuple[int, int, int],
    cell: float,
    limit: np.float32,
    depth_weight: np.float32,
    nearby: _Nearby,
    results: FloatArray,
) -> None:
    """Copy each cell's neighbours into `nearby` once, then run every point of the cell over that copy."""
    starts, east, south, z = points
    other_starts, other_east, other_south, other_z = others
    near_x, near_y, near_z = nearby
    height, width, reach = layout
    scale, zero, one = np.float32(_MILLIMETRES), np.float32(0), np.float32(1)
    for row in range(height):
        for col in range(width):
            first, end = starts[row * width + col], starts[row * width + col + 1]
            if first == end:
                continue
            west, north, level = np.float32(col * cell), np.float32(row * cell), z[first]
            count = np.uint64(0)
            for line in range(max(row - reach, 0), min(row + reach + 1, height)):
                run = other_starts[line * width + max(col - reach, 0)]
                run_end = other_starts[line * width + min(col + reach + 1, width)]
                for other in range(np.uint64(run), np.uint64(run_end)):
                    near_x[count] = np.rint((other_east[other] - west) * scale)
                    near_y[count] = np.rint((other_south[other] - north) * scale)
                    near_z[count] = (other_z[other] - level) * scale
                    count += np.uint64(1)
            while count % np.uint64(_LANES):
                near_x[count], near_y[count], near_z[count] = _FAR_AWAY, 0, 0
                count += np.uint64(1)

            for point in range(first, end):
                x0, y0 = np.rint((east[point] - west) * scale), np.rint((south[point] - north) * scale)
                z0 = (z[point] - level) * scale
                n = sx = sy = sz = xx = xy = xz = yy = yz = zz = zero
                for at in range(count):
                    dx, dy, dz = near_x[at] - x0, near_y[at] - y0, near_z[at] - z0
                    inside = one if dx * dx + dy * dy + depth_weight * dz * dz <= limit else zero
                    dx, dy, dz = dx * inside, dy * inside, dz * inside
                    n, sx, sy, sz = n + inside, sx + dx, sy + dy, sz + dz
                    xx, xy, xz = xx + dx * dx, xy + dx * dy, xz + dx * dz
                    yy, yz, zz = yy + dy * dy, yz + dy * dz, zz + dz * dz
                mx, my, mz = sx / np.float64(n), sy / np.float64(n), sz / np.float64(n)
                least, upright = _flattest_axis(
                    xx - sx * mx, xy - sx * my, xz - sx * mz, yy - sy * my, yz - sy * mz, zz - sz * mz
                )
                results[0, point] = math.sqrt(least / (n - 3)) / _MILLIMETRES if n > 3 else np.nan

                wider = np.float32(limit / max(upright, math.cos(STEEPEST_PLANE) ** 2)) if n >= 3 else limit
                in_cylinder = in_sphere = zero
                for at in range(count):
                    dx, dy, dz = near_x[at] - x0, near_y[at] - y0, near_z[at] - z0
                    inside = one if dx * dx + dy * dy <= limit else zero
                    in_cylinder += inside
                    in_sphere += inside if dx * dx + dy * dy + dz * dz <= wider else zero
                results[1, point] = in_sphere / in_cylinder


@kernel
def _flattest_axis(xx: _Real, xy: _Real, xz: _Real, yy: _Real, yz: _Real, zz: _Real) -> tuple[float, float]:
    """The least eigenvalue of a scatter matrix, and the square of its eigenvector's vertical part.

    From zero, Newton's method climbs straight to the least root of the characteristic polynomial.
    """
    trace = xx + yy + zz
    minors = xx * yy - xy * xy + xx * zz - xz * xz + yy * zz - yz * yz
    determinant = xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz)
    least, slope = 0.0, minors
    if not minors > 1e-6 * trace * trace:  # the points lie in a line
        return 0.0, 1.0
    for _ in range(_NEWTON_STEPS):
        step = (determinant - least * (minors - least * (trace - least))) / slope
        least += step
        slope = minors - least * (2 * trace - 3 * least)
        if not step > 1e-3 * least or not slope > 0:
            break
    upright = ((xx - least) * (yy - least) - xy * xy) / slope if slope > 0 else 1.0
    return max(least, 0.0), min(upright, 1.0)
