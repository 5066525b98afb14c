"""Region growing: from the flattest places outwards, as far as the points keep to one plane."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import FloatArray, IntArray
from ...jit import kernel
from .samples import RoofPoints

STEEPEST = 2.75  # rise over run, which is 70°: anything steeper is a wall
_FEWEST_NEIGHBOURS = 6
_NARROWEST = 1.05  # metres: a narrower strip is a gutter, a parapet or the edge of the roof next door
_ASKEW = 0.88  # the cosine of the angle, 28°, from which a planar spot belongs to another plane however near it is
_DAMPING = 1e-4  # square metres: keeps a fit defined when its points lie in a line

_EAST, _SOUTH, _LEVEL, _MISFIT = range(4)  # of a fit: its gradients, its height at the sample, and its RMS error


class _Roofs(NamedTuple):
    """Flattened rasters with a margin, and the `steps` to a cell's neighbours, with their metres east and south."""

    z: FloatArray
    east: FloatArray
    south: FloatArray
    owner: IntArray
    steps: IntArray
    shifts: FloatArray


def local_fits(points: RoofPoints, owner: IntArray, cells: IntArray) -> FloatArray:
    """A flattened raster of planes, each through the samples of one `owner` round one of `cells`. Others are NaN."""
    fits = np.full((owner.size, 4), np.nan, np.float32)
    _fit_locally(_roofs(points, owner), cells, np.zeros(10), fits)
    return fits


def misfits(fits: FloatArray, cells: IntArray) -> FloatArray:
    return fits[cells, _MISFIT]


def level_fits(points: RoofPoints, cells: IntArray) -> FloatArray:
    """Like `local_fits`, for clutter that shows no slope of its own."""
    fits = np.full((points.samples.z.size, 4), np.nan, np.float32)
    fits[cells] = 0, 0, 0, np.inf
    return fits


def grow_regions(
    points: RoofPoints, owner: IntArray, fits: FloatArray, seeds: IntArray, tolerance: FloatArray, least_area: float
) -> IntArray:
    """Number from 1 the planar regions that grow from `seeds`, in turn, within `tolerance[owner]` metres."""
    labels, fewest = np.zeros(owner.shape, np.int32), max(round(least_area / points.area), _FEWEST_NEIGHBOURS + 1)
    queue, places = np.empty(owner.size, np.intp), np.empty((owner.size, 2))
    _grow(_roofs(points, owner), fits, seeds, tolerance, fewest, queue, places, np.zeros(10), labels.ravel())
    return np.maximum(labels, 0)


def _roofs(points: RoofPoints, owner: IntArray) -> _Roofs:
    down, across = np.mgrid[-points.reach : points.reach + 1, -points.reach : points.reach + 1].reshape(2, -1)
    z, east, south = (values.ravel() for values in points.samples.bands.values())
    shifts = np.column_stack([across, down]) * float(points.grid.cell)
    return _Roofs(z, east, south, owner.ravel(), down * owner.shape[1] + across, shifts)


@kernel
def _add(sums: FloatArray, x: float, y: float, z: float) -> None:
    for at, term in enumerate((1.0, x, y, z, x * x, x * y, y * y, x * z, y * z, z * z)):
        sums[at] += term


@kernel
def _solve(sums: FloatArray) -> tuple[float, float, float, float, float]:
    """A fit, and the width of a strip whose points would be as widely spread."""
    n = sums[0]
    x, y, z = sums[1] / n, sums[2] / n, sums[3] / n
    xx, xy, yy = sums[4] / n - x * x + _DAMPING, sums[5] / n - x * y, sums[6] / n - y * y + _DAMPING
    xz, yz, zz = sums[7] / n - x * z, sums[8] / n - y * z, sums[9] / n - z * z
    east, south = (xz * yy - yz * xy) / (xx * yy - xy * xy), (yz * xx - xz * xy) / (xx * yy - xy * xy)
    variance = max(zz - east * xz - south * yz, 0.0) * n / max(n - 3, 1.0) / (1 + east * east + south * south)
    narrow = (xx + yy) / 2 - math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy)
    return east, south, z - east * x - south * y, math.sqrt(variance), math.sqrt(12 * max(narrow, 0.0))


@kernel
def _fit_locally(roofs: _Roofs, cells: IntArray, sums: FloatArray, fits: FloatArray) -> None:
    z, east, south, owner, steps, shifts = roofs
    for cell in cells:
        for at in range(len(sums)):
            sums[at] = 0
        for step in range(len(steps)):
            other = cell + steps[step]
            if owner[other] == owner[cell] and not np.isnan(z[other]):
                x, y = shifts[step, 0] + east[other] - east[cell], shifts[step, 1] + south[other] - south[cell]
                _add(sums, x, y, np.float64(z[other]) - z[cell])
        if sums[0] >= _FEWEST_NEIGHBOURS:
            fits[cell, _EAST], fits[cell, _SOUTH], fits[cell, _LEVEL], fits[cell, _MISFIT], _ = _solve(sums)


@kernel
def _grow(
    roofs: _Roofs,
    fits: FloatArray,
    seeds: IntArray,
    tolerance: FloatArray,
    fewest: int,
    queue: IntArray,
    places: FloatArray,
    sums: FloatArray,
    labels: IntArray,
) -> None:
    """The cells of a region that came to nothing are marked -1: they may join another, but start none."""
    z, east, south, owner, steps, shifts = roofs
    label = 1
    for seed in seeds:
        if labels[seed]:
            continue
        for at in range(len(sums)):
            sums[at] = 0
        a, b, c = float(fits[seed, _EAST]), float(fits[seed, _SOUTH]), float(fits[seed, _LEVEL])
        limit, done, count, refit_at = tolerance[owner[seed]], 0, 1, 2 * _FEWEST_NEIGHBOURS
        queue[0], places[0, 0], places[0, 1], labels[seed] = seed, -east[seed], -south[seed], label
        _add(sums, 0.0, 0.0, 0.0)
        while done < count:
            length = math.sqrt(1 + a * a + b * b)
            for step in range(len(steps)):
                cell = queue[done] + steps[step]
                if labels[cell] > 0 or owner[cell] != owner[seed]:
                    continue
                across, down = places[done, 0] + shifts[step, 0], places[done, 1] + shifts[step, 1]
                x, y, height = across + east[cell], down + south[cell], np.float64(z[cell]) - z[seed]
                if not abs(height - a * x - b * y - c) < limit * length:
                    continue
                own_a, own_b = fits[cell, _EAST], fits[cell, _SOUTH]
                cosine = (1 + a * own_a + b * own_b) / length / math.sqrt(1 + own_a * own_a + own_b * own_b)
                if fits[cell, _MISFIT] < limit / 2 and cosine < _ASKEW:
                    continue
                queue[count], places[count, 0], places[count, 1], labels[cell] = cell, across, down, label
                count += 1
                _add(sums, x, y, height)
            done += 1
            if count >= refit_at:
                a, b, c, _, _ = _solve(sums)
                refit_at = count + count // 4
        a, b, _, _, width = _solve(sums)
        if count >= fewest and width >= _NARROWEST and a * a + b * b < STEEPEST * STEEPEST:
            label += 1
        else:
            for at in range(count):
                labels[queue[at]] = -1
