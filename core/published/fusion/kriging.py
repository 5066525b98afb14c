"""A canopy surface by local ordinary kriging (Muller, Kim and Kelvin, section 2.3.2)."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import BoolArray, FloatArray, IntArray
from ...points.index import PointIndex
from ...surfaces.gaps import fill_nearest
from ...trees.canopy import fill_pits
from ...trees.settings import KrigingSettings

_BATCH = 250_000  # entries of the systems that are solved at once
_BESIDE = 1.0  # metres: of points this near, one far below the other is inside the crown
_INSIDE_CROWN = 2.0  # metres below


def krige_canopy(
    cloud: PointIndex, heights: FloatArray, mask: BoolArray | None, reach: float, settings: KrigingSettings
) -> FloatArray:
    """Return the canopy's height in each cell of `mask`, and 0 elsewhere, from the points' `heights`.

    Only points on the outside of the crowns are used. Without a mask, the canopy is wherever the
    nearest cell's highest point is high enough, and no further than `reach` metres.
    """
    grid, cells = cloud.grid, np.flatnonzero(cloud.counts)
    highest = cloud.starts[cells]
    places, levels = np.column_stack([cloud.south[highest], cloud.east[highest]]).astype(np.float64), heights[highest]
    on_crown = levels >= settings.min_height
    if mask is None:
        mask = _under_canopy(cloud, cells, on_crown, reach)
    else:
        on_crown &= mask.take(cells)
    places, levels = places[on_crown], levels[on_crown]
    outer = _on_outside(places, levels)
    targets = (np.argwhere(mask) + 0.5) * grid.cell
    canopy = np.zeros(grid.shape, np.float32)
    canopy[mask] = np.fmax(krige(places[outer], levels[outer], targets, settings), 0)
    return canopy


def krige(places: FloatArray, values: FloatArray, targets: FloatArray, settings: KrigingSettings) -> FloatArray:
    """Estimate `values` at each target from its nearest `places` within the range; NaN if there are none.

    The variogram is spherical. Its sill cancels out of the weights, so only range and nugget matter.
    """
    estimates = np.full(len(targets), np.nan)
    if not len(places):
        return estimates
    tree, count = cKDTree(places), settings.neighbours
    batch = max(_BATCH // count**2, 1)
    for start in range(0, len(targets), batch):
        some = slice(start, start + batch)
        distance, nearest = tree.query(targets[some], range(1, count + 1), distance_upper_bound=settings.range)
        found, nearest = np.isfinite(distance), np.minimum(nearest, len(places) - 1)
        weights = _weights(places[nearest], distance, found, settings)
        estimates[some] = np.where(found[:, 0], np.sum(weights * values[nearest], axis=1), np.nan)
    return estimates


def _weights(places: FloatArray, distance: FloatArray, found: BoolArray, settings: KrigingSettings) -> FloatArray:
    """Simple-kriging weights, with what they lack of 1 shared out as for the local mean."""
    rows, cols = np.moveaxis(places, -1, 0)
    apart = np.sqrt((rows[:, :, None] - rows[:, None]) ** 2 + (cols[:, :, None] - cols[:, None]) ** 2)
    system = _covariance(apart, settings) * (found[:, :, None] & found[:, None])
    diagonal = np.arange(found.shape[1])
    system[:, diagonal, diagonal] = 1 + 1e-9
    solved = np.linalg.solve(system, np.stack([_covariance(distance, settings), found], axis=-1))
    simple, mean = np.moveaxis(solved, -1, 0)
    return simple + mean * (1 - simple.sum(axis=1, keepdims=True)) / np.maximum(mean.sum(axis=1, keepdims=True), 1e-12)


def _covariance(distance: FloatArray, settings: KrigingSettings) -> FloatArray:
    lag = np.minimum(distance / settings.range, 1)
    return (1 - settings.nugget) * (1 - lag * (1.5 - 0.5 * lag * lag))


def _under_canopy(cloud: PointIndex, cells: IntArray, on_crown: BoolArray, reach: float) -> BoolArray:
    known = np.full(cloud.grid.shape, np.nan, np.float32)
    known.ravel()[cells] = on_crown
    return fill_pits(fill_nearest(known, reach / cloud.grid.cell), 0.5) > 0


def _on_outside(places: FloatArray, levels: FloatArray) -> BoolArray:
    """Which points are not far below most of those right beside them."""
    first, second = cKDTree(places).query_pairs(_BESIDE, output_type="ndarray").T
    point, rise = np.append(first, second), np.append(levels[second] - levels[first], levels[first] - levels[second])
    return 2 * np.bincount(point, rise > _INSIDE_CROWN, len(levels)) <= np.bincount(point, minlength=len(levels))
