"""Rasters that say at which heights each cell holds real points, so that any stage can leave the rest out."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..arrays import Array, FloatArray, IntArray
from ..grid import Grid
from ..jit import kernel
from ..points.index import Offsets, PointIndex
from ..points.noise import Noise

ENVELOPE_BANDS = ("floor", "ceiling", "slices", "noise")

_SLICES = 64  # between a cell's lowest and highest real points: the bits of one number
_ALL = -1


def envelope_of(cloud: PointIndex, noise: IntArray) -> dict[str, Array]:
    """Return the rasters of an envelope, given each point's `Noise`.

    A cell's real points lie from its "floor" to its "ceiling", which are +inf and -inf if it has none, in the
    "slices" between those whose bits are set. "noise" is what its other points are, or the highest such `Noise`.
    """
    floor, ceiling = (np.full(cloud.grid.shape, limit, np.float32) for limit in (np.inf, -np.inf))
    slices, kinds = np.full(cloud.grid.shape, _ALL, np.int64), np.zeros(cloud.grid.shape, np.uint8)
    _enclose(cloud.starts, cloud.z, noise, floor.ravel(), ceiling.ravel(), slices.ravel(), kinds.ravel())
    return {"floor": floor, "ceiling": ceiling, "slices": slices, "noise": kinds}


def narrowed(envelope: Mapping[str, Array], lowest: FloatArray | float, highest: FloatArray) -> dict[str, Array]:
    """Return the envelope with all that is below `lowest` or above `highest` as strays."""
    floor, ceiling = np.fmax(envelope["floor"], lowest), np.fmin(envelope["ceiling"], highest)
    cut = (floor > envelope["floor"]) | (ceiling < envelope["ceiling"])
    return {
        "floor": floor.astype(np.float32),
        "ceiling": ceiling.astype(np.float32),
        "slices": np.where(cut, _ALL, envelope["slices"]),
        "noise": np.maximum(envelope["noise"], cut * np.uint8(Noise.STRAY)),
    }


def noise_of_points(cloud: Offsets, envelope: Mapping[str, Array], grid: Grid) -> IntArray:
    """Return the `Noise` of each point, from an envelope on `grid`, which covers the cloud."""
    noise = np.zeros(len(cloud.z), np.uint8)
    if envelope["noise"].any():
        west, north = cloud.grid.bounds.west - grid.bounds.west, grid.bounds.north - cloud.grid.bounds.north
        rasters = envelope["floor"], envelope["ceiling"], envelope["slices"], envelope["noise"]
        _look_up(*rasters, west, north, grid.cell, cloud.east, cloud.south, cloud.z, noise)
    return noise


@kernel
def _slice_of(z: float, floor: float, ceiling: float) -> int:
    return min(int((z - floor) / (ceiling - floor) * _SLICES), _SLICES - 1) if z > floor else 0


@kernel
def _enclose(
    starts: IntArray,
    z: FloatArray,
    noise: IntArray,
    floor: FloatArray,
    ceiling: FloatArray,
    slices: IntArray,
    kinds: IntArray,
) -> None:
    for cell in range(len(floor)):
        for point in range(starts[cell], starts[cell + 1]):
            if noise[point]:
                kinds[cell] = max(kinds[cell], noise[point])
            else:
                floor[cell], ceiling[cell] = z[point], max(ceiling[cell], z[point])
        if kinds[cell]:
            slices[cell] = 0
            for point in range(starts[cell], starts[cell + 1]):
                if not noise[point]:
                    slices[cell] |= 1 << _slice_of(z[point], floor[cell], ceiling[cell])


@kernel
def _look_up(
    floor: FloatArray,
    ceiling: FloatArray,
    slices: IntArray,
    kinds: IntArray,
    west: float,
    north: float,
    cell: float,
    east: FloatArray,
    south: FloatArray,
    z: FloatArray,
    noise: IntArray,
) -> None:
    height, width = kinds.shape
    for point in range(len(z)):
        # A quarter of the step in which positions are stored, so that rounding moves no point out of its cell.
        row, col = int((south[point] + north + 2**-12) / cell), int((east[point] + west + 2**-12) / cell)
        if row < height and col < width and kinds[row, col]:
            low, high = floor[row, col], ceiling[row, col]
            if not (low <= z[point] <= high and slices[row, col] >> _slice_of(z[point], low, high) & 1):
                noise[point] = kinds[row, col]
