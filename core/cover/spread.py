"""Means over ever wider neighbourhoods: nine cells at a time, twice as far apart at each level (à trous)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ..arrays import BoolArray, FloatArray
from ..jit import vector_kernel

_STEP = 0.4  # metres: a jump in height that ends a surface, however close the two cells
_PITCH = 1.0  # rise over run that is allowed on top of that


def means_within(
    rasters: Mapping[str, FloatArray], mask: BoolArray, levels: int
) -> Iterator[tuple[int, dict[str, FloatArray]]]:
    """Yield a reach of 1, 3, 7, … cells with each raster's mean over the cells of `mask` that near."""
    return means_along(rasters, np.where(mask, np.float32(0), np.float32(np.nan)), 0.0, levels)


def means_along(
    rasters: Mapping[str, FloatArray], surface: FloatArray, size: float, levels: int
) -> Iterator[tuple[int, dict[str, FloatArray]]]:
    """Like `means_within`, but a mean does not cross a jump in `surface`, whose cells are `size` metres.

    A roof is thus averaged with itself, and not with the crown or the street beside it.
    The rasters hold no NaN. Where the surface is NaN the mean is 0.
    """
    values = np.array(list(rasters.values()), np.float32)
    surface = np.ascontiguousarray(surface, np.float32)
    for level in range(levels):
        step, means = 2**level, np.zeros_like(values)
        scratch = np.empty((2, surface.shape[1]), np.float32)
        _average(values, surface, step, np.float32(1 / (_STEP + _PITCH * step * size)), scratch, means)
        values = means
        yield 2 * step - 1, dict(zip(rasters, means))


@vector_kernel
def _average(
    values: FloatArray, surface: FloatArray, step: int, sharpness: np.float32, scratch: FloatArray, means: FloatArray
) -> None:
    height, width = surface.shape
    zero, one = np.float32(0), np.float32(1)
    weights, total = scratch[0], scratch[1]
    for row in range(height):
        for col in range(width):
            total[col] = 1e-9
        for line in range(row - step, row + step + 1, step):
            for shift in range(-step, step + 1, step):
                start, count = max(-shift, 0), width - abs(shift)
                if not 0 <= line < height or count <= 0:
                    continue
                here, there, sums = surface[row, start:], surface[line, start + shift :], total[start:]
                for col in range(count):
                    jump = (there[col] - here[col]) * sharpness
                    weight = one - jump * jump
                    weights[col] = weight if weight > zero else zero
                    sums[col] += weights[col]
                for band in range(len(values)):
                    sums, there = means[band, row, start:], values[band, line, start + shift :]
                    for col in range(count):
                        sums[col] += weights[col] * there[col]
        for band in range(len(values)):
            sums = means[band, row]
            for col in range(width):
                sums[col] /= total[col]
