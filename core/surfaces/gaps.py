"""Filling the gaps in a raster."""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..jit import kernel

_SWEEPS = 12  # per level: the coarser level has settled all but the finest detail


def nearest_cells(known: BoolArray) -> IntArray:
    """Return, for each cell, the index into the flattened raster of the nearest known cell. One must exist."""
    nearest = np.empty(known.shape, np.int32 if known.size < 2**31 else np.int64)
    _nearest_rows(np.ascontiguousarray(known), nearest)
    _nearest_along_rows(nearest, *np.empty((2, known.shape[1]), np.int64))
    return nearest


def fill_nearest(raster: FloatArray, reach: float = np.inf) -> FloatArray:
    """Give each NaN cell the value of the nearest other cell, if that is at most `reach` cells away."""
    known = ~np.isnan(raster)
    if known.all() or not known.any():
        return raster.copy()
    nearest = nearest_cells(known)
    filled = raster.take(nearest)
    if np.isfinite(reach):
        row, col = np.divmod(nearest, raster.shape[1])
        own_row, own_col = np.ogrid[: raster.shape[0], : raster.shape[1]]
        filled[np.hypot(row - own_row, col - own_col) > reach] = np.nan
    return filled


def fill_spline(raster: FloatArray, tension: float = 0.5, sweeps: int = _SWEEPS) -> FloatArray:
    """Fill every NaN cell with a spline in tension through the others (Smith and Wessel, 1990).

    The surface approaches the solution of (1 - T) ∇⁴z - T ∇²z = 0, with distances in cells, by
    relaxation from coarse to fine. A `tension` T near 0 bends least and may overshoot beside a step;
    1 is a membrane, which never does. A raster with no value at all stays NaN.
    """
    known = ~np.isnan(raster)
    if known.all() or not known.any():
        return raster.astype(np.float32)
    datum = np.nanmin(raster)  # float32 keeps more of the detail near zero
    coarse_tension = 4 * tension / (1 + 3 * tension)  # the same surface, in cells twice as wide
    guess = double_resolution(fill_spline(halve_resolution(raster - datum), coarse_tension, sweeps))
    guess = guess[: raster.shape[0], : raster.shape[1]]
    surface = np.pad(np.where(known, raster - datum, guess).astype(np.float32, order="C"), 2)
    _relax(surface, np.flatnonzero(np.pad(~known, 2)), float(tension), sweeps)
    return np.where(known, raster, surface[2:-2, 2:-2] + datum).astype(np.float32)


def halve_resolution(raster: FloatArray) -> FloatArray:
    """The mean of each block of two by two cells, ignoring NaN."""
    even = np.pad(raster, [(0, side % 2) for side in raster.shape], constant_values=np.nan)
    quarters = np.stack([even[row::2, col::2] for row in (0, 1) for col in (0, 1)])
    missing = np.isnan(quarters)
    quarters[missing] = 0
    with np.errstate(invalid="ignore"):
        return quarters.sum(axis=0) / (4 - missing.sum(axis=0, dtype=np.float32))


def double_resolution(coarse: FloatArray) -> FloatArray:
    """Bilinear interpolation onto cells half as wide."""
    for _ in range(2):
        padded = np.pad(coarse, ((1, 1), (0, 0)), "edge")
        halves = (0.75 * coarse + 0.25 * padded[:-2], 0.75 * coarse + 0.25 * padded[2:])
        coarse = np.stack(halves, axis=1).reshape(2 * len(coarse), -1).T
    return coarse


@kernel
def _nearest_rows(known: BoolArray, rows: IntArray) -> None:
    """The row of the nearest known cell in each cell's column, or -1."""
    height, width = known.shape
    for row in range(height):
        for col in range(width):
            rows[row, col] = row if known[row, col] else rows[row - 1, col] if row else -1
    for row in range(height - 2, -1, -1):
        for col in range(width):
            above, below = rows[row, col], rows[row + 1, col]
            rows[row, col] = below if above < 0 or abs(below - row) < row - above else above


@kernel
def _nearest_along_rows(nearest: IntArray, cols: IntArray, rows: IntArray) -> None:
    """Turn `_nearest_rows` into indices, by the lower envelope of parabolas. SciPy's transform is much slower."""
    height, width = nearest.shape
    for row in range(height):
        last = -1
        for col in range(width):
            if nearest[row, col] < 0:
                continue
            new = (nearest[row, col] - row) ** 2
            while last > 0:
                left, right = cols[last] - cols[last - 1], col - cols[last]
                before, middle = (rows[last - 1] - row) ** 2, (rows[last] - row) ** 2
                if (left + right) * (middle - left * right) <= right * before + left * new:
                    break
                last -= 1
            last += 1
            cols[last], rows[last] = col, nearest[row, col]
        at = 0
        for col in range(width):
            while at < last and (
                (cols[at + 1] - col) ** 2 + (rows[at + 1] - row) ** 2 < (cols[at] - col) ** 2 + (rows[at] - row) ** 2
            ):
                at += 1
            nearest[row, col] = rows[at] * width + cols[at]


@kernel
def _relax(surface: FloatArray, free: IntArray, tension: float, sweeps: int) -> None:
    """Gauss-Seidel sweeps, forwards and backwards in turn, on a raster whose two outer rings mirror it."""
    height, width = surface.shape
    z = surface.reshape(height * width)
    bending = 1 - tension
    centre = 20 * bending + 4 * tension
    side_weight, far_weight = (8 * bending + tension) / centre, bending / centre
    for sweep in range(sweeps):
        for ring in range(2):
            for row in range(height):
                surface[row, 1 - ring] = surface[row, 2 + ring]
                surface[row, width - 2 + ring] = surface[row, width - 3 - ring]
            for col in range(width):
                surface[1 - ring, col] = surface[2 + ring, col]
                surface[height - 2 + ring, col] = surface[height - 3 - ring, col]
        for turn in range(len(free)):
            at = free[len(free) - 1 - turn if sweep % 2 else turn]
            above, below = at - width, at + width
            corners = z[above - 1] + z[above + 1] + z[below - 1] + z[below + 1]
            far = z[at - 2] + z[at + 2] + z[above - width] + z[below + width]
            z[at] = side_weight * (z[above] + z[below] + z[at - 1] + z[at + 1]) - far_weight * (2 * corners + far)
