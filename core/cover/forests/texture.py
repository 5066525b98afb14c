"""Signs of straightness in a surface, which is all that tells a roof from a crown when no pulse goes through."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ...arrays import FloatArray
from ..spread import means_within

_LINES = ((0, 1), (1, 0), (1, 1), (1, -1))
_KNIGHT_LINES = ((1, 2), (2, 1), (1, -2), (2, -1))
_SHARPEST_BEND = 3.0  # metres


def extremes(raster: FloatArray, levels: int) -> Iterator[tuple[int, FloatArray, FloatArray]]:
    """Yield a reach of 1, 2, 4, … cells with the lowest and the highest value in the square of that reach."""
    lowest = highest = raster
    for level in range(levels):
        step = 2 ** max(level - 1, 0)
        lowest, highest = _widen(lowest, step, np.minimum), _widen(highest, step, np.maximum)
        yield 2**level, lowest, highest


def least_bends(surface: FloatArray) -> Iterator[tuple[str, FloatArray]]:
    """Yield the least second difference, in metres, along short and along long lines through each cell.

    Every part of a roof, even a ridge or an eave, is straight in some direction. A crown is in none.
    """
    padded = np.pad(surface, 2, constant_values=np.nan)

    def bend(down: int, across: int) -> FloatArray:
        return np.abs(_shifted(padded, 2, down, across) + _shifted(padded, 2, -down, -across) - 2 * surface)

    short = [bend(*line) for line in _LINES]
    long = [np.maximum(near, bend(2 * down, 2 * across)) for near, (down, across) in zip(short, _LINES)]
    for name, bends in (("short_bend", short), ("long_bend", long), ("knight_bend", [bend(*k) for k in _KNIGHT_LINES])):
        yield name, np.fmin.reduce(bends, initial=_SHARPEST_BEND)


def wall_directions(height: FloatArray, size: float) -> Iterator[tuple[str, FloatArray]]:
    """Yield how well the slopes around each cell keep to one line, and to two lines at right angles, from 0 to 1."""
    padded = np.pad(height, 1, "edge")
    across, down = padded[:, 2:] - padded[:, :-2], padded[2:] - padded[:-2]
    east = 3 * (across[2:] + across[:-2]) + 10 * across[1:-1]  # Scharr's weights favour no direction
    south = 3 * (down[:, 2:] + down[:, :-2]) + 10 * down[:, 1:-1]
    edge_of_data = np.isnan(east + south)  # which is straight, but no wall
    east[edge_of_data] = south[edge_of_data] = 0
    squared = east * east + south * south + np.float32(1e-6)
    weight = np.minimum(np.sqrt(squared) / np.float32(32 * size), 1)
    cos2, sin2 = (east * east - south * south) / squared, 2 * east * south / squared
    cos4, sin4 = cos2 * cos2 - sin2 * sin2, 2 * cos2 * sin2
    terms = {"cos2": cos2 * weight, "sin2": sin2 * weight, "cos4": cos4 * weight, "sin4": sin4 * weight}
    for reach, means in means_within(terms | {"weight": weight}, ~np.isnan(height), 4):
        total = means["weight"] + np.float32(0.02)
        yield f"parallel_{reach}", np.sqrt(means["cos2"] ** 2 + means["sin2"] ** 2) / total
        yield f"square_{reach}", np.sqrt(means["cos4"] ** 2 + means["sin4"] ** 2) / total


def _shifted(padded: FloatArray, margin: int, down: int, across: int) -> FloatArray:
    height, width = padded.shape
    return padded[margin + down : height - margin + down, margin + across : width - margin + across]


def _widen(raster: FloatArray, step: int, pick: Callable[..., FloatArray]) -> FloatArray:
    padded = np.pad(raster, step, "edge")
    rows = pick(pick(padded[: -2 * step], padded[2 * step :]), padded[step:-step])
    return pick(pick(rows[:, : -2 * step], rows[:, 2 * step :]), rows[:, step:-step])
