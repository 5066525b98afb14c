"""The offset between two surveys: by correlation to the nearest cell, and then by least squares on the slopes.

The second part is the method of Nuth and Kääb (2011), with weights that leave out whatever has changed.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import ndimage, signal

from ..arrays import FloatArray
from ..surfaces.gaps import fill_nearest
from ..surfaces.samples import gradient
from .epoch import Epoch

MOST_SHIFT = 15.0  # metres along each axis
_RELIEF = 6.0  # metres: wider forms, such as a hillside, fit at any shift
_TALL = 5.0  # metres of relief, beyond which one tower would outweigh a street
_LEAST_MATCH = 0.4  # the correlation of unrelated streets stays under 0.25
_BARE = 0.02  # of the cells, stand over `_OBJECT` metres high in a survey that has nothing to align by
_OBJECT, _OPEN = 2.0, 0.5  # metres above the ground
_ROUNDS, _WEIGHINGS = 3, 4
_SLOPE_NOISE = 0.1  # metres
_FEWEST_OPEN = 200  # cells
_UNEVEN = 1.0  # metres between the quartiles of the ground's difference

Pair = tuple[Epoch, Epoch]


class Offset(NamedTuple):
    """What is added to the earlier survey, in metres."""

    east: float = 0.0
    north: float = 0.0
    up: float = 0.0
    is_level: bool = True  #: whether `up` holds everywhere, as it does not between elevations and an nDSM


def find_shift(plots: Sequence[Pair]) -> tuple[float, float] | None:
    """The metres east and north that lay the first of each pair on the second, or None if no shift does."""
    cell = plots[0][0].cell
    surfaces = [[epoch.ground + epoch.top for epoch in pair] for pair in plots]
    if (rough := _best_correlation(surfaces, cell)) is None:
        return None
    for _ in range(_ROUNDS):
        rough += _residual_shift([(ndimage.shift(b, rough, order=1, cval=np.nan), a) for b, a in surfaces])
    return float(rough[1] * cell), float(-rough[0] * cell)


def is_bare(epochs: Sequence[Epoch]) -> bool:
    heights = np.concatenate([epoch.top[epoch.seen] for epoch in epochs])
    return bool(np.mean(heights > _OBJECT) < _BARE)


def find_rise(plots: Sequence[Pair]) -> tuple[float, bool]:
    """How far the second of each pair lies above the first, by the open ground, and whether that holds everywhere."""
    rises, in_open = [], []
    for before, after in plots:
        seen = before.seen & after.seen
        rises.append((after.ground - before.ground)[seen])
        in_open.append(((before.top < _OPEN) & (after.top < _OPEN))[seen])
    rise, is_open = np.concatenate(rises), np.concatenate(in_open)
    low, middle, high = np.nanpercentile(rise[is_open] if is_open.sum() >= _FEWEST_OPEN else rise, (25, 50, 75))
    return float(middle), bool(high - low < _UNEVEN)


def _relief(surface: FloatArray, cell: float) -> FloatArray:
    filled = fill_nearest(surface)
    relief = ndimage.gaussian_filter(filled, 1) - ndimage.gaussian_filter(filled, _RELIEF / cell)
    return np.where(np.isnan(surface), 0, np.clip(relief, -_TALL, _TALL))


def _best_correlation(surfaces: Sequence[Sequence[FloatArray]], cell: float) -> FloatArray | None:
    """In rows and columns. Each shift is judged on the cells that both surveys have at that shift."""
    reach = round(MOST_SHIFT / cell)
    sums = np.zeros((3, 2 * reach + 1, 2 * reach + 1))
    for pair in surfaces:
        (before, after), (in_before, in_after) = [_relief(z, cell) for z in pair], [~np.isnan(z) * 1.0 for z in pair]
        for total, (fixed, moved) in zip(sums, ((after, before), (after**2, in_before), (in_after, before**2))):
            total += signal.correlate(np.pad(fixed, reach), moved, "valid", "fft")
    spread = np.sqrt(np.maximum(sums[1] * sums[2], 0))
    match = sums[0] / np.maximum(spread, max(spread[reach, reach] / 2, 1e-6))  # a sliver of overlap fits by chance
    best = np.array(np.unravel_index(match.argmax(), match.shape)) - reach
    return best.astype(np.float64) if match.max() >= _LEAST_MATCH and np.abs(best).max() < reach else None


def _residual_shift(surfaces: Sequence[tuple[FloatArray, FloatArray]]) -> FloatArray:
    """A small shift shows as a difference in height that follows the slope."""
    rows = []
    for pair in surfaces:
        before, after = (ndimage.gaussian_filter(surface, 1, truncate=2) for surface in pair)
        rise = after - before
        if (known := ~np.isnan(rise)).any():
            terms = np.stack([*gradient((before + after) / 2, 1.0), rise - np.median(rise[known])])
            rows.append(terms[:, ~np.isnan(terms).any(axis=0)].T)
    table = np.concatenate([np.empty((0, 3)), *rows])
    slopes, rises, shift = -table[:, :2], table[:, 2], np.zeros(2)
    # A wall that is half a cell out differs by far more than level ground does, and is no outlier for that.
    noise = _SLOPE_NOISE + np.hypot(*slopes.T) / 2
    for _ in range(_WEIGHINGS):
        weights = 1 / (1 + ((rises - slopes @ shift) / noise) ** 2) / noise
        shift = np.linalg.lstsq(slopes * weights[:, None], rises * weights, rcond=None)[0]
    return np.clip(shift, -1, 1)
