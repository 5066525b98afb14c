"""Restoring a surface whose heights were rounded.

Rounding turns a crown into level terraces, which pass for flat roofs, and a pitched roof into a flight of steps.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..arrays import FloatArray
from ..grid import Grid
from ..sampling import spatial_hash

_FACET = 7  # cells across
ROUNDING_REACH = _FACET  # cells
_FACET_ERROR = 0.3  # steps: rounding alone leaves a plane with an RMS error of 0.29
_ON_FACET = 0.75  # steps
_GRAIN = 0.1  # steps


def restore_rounded(grid: Grid, surface: FloatArray, step: float) -> FloatArray:
    """Planes where the heights could have been rounded from one, and rough slopes elsewhere."""
    facets = _facets(surface, step)
    grain = (2 * spatial_hash(grid, np.arange(surface.size)).reshape(grid.shape) - 1) * _GRAIN * step
    on_facet = np.abs(facets - surface) < _ON_FACET * step
    return np.where(on_facet, facets, _relaxed(surface, step) + grain).astype(np.float32)


def _relaxed(surface: FloatArray, step: float) -> FloatArray:
    """The mean of each cell and its neighbours, except those beyond a wall, within what rounding can have done."""
    neighbours = np.lib.stride_tricks.sliding_window_view(np.pad(surface, 1, constant_values=np.nan), surface.shape)
    rises = neighbours - surface
    near = np.abs(rises) < 1.1 * step
    mean = np.sum(rises, axis=(0, 1), where=near) / np.maximum(near.sum(axis=(0, 1)), 1)
    return surface + np.clip(mean, -step / 2, step / 2)


def _facets(surface: FloatArray, step: float) -> FloatArray:
    """The mean, in each cell, of the planes that fit the squares which hold it. NaN where none fits."""
    flat = np.full(_FACET, 1 / _FACET)
    offsets = np.arange(_FACET, dtype=np.float64) - _FACET // 2
    variance, heights = np.mean(offsets**2), surface.astype(np.float64)

    def weighed(values: FloatArray, down: FloatArray = flat, across: FloatArray = flat) -> FloatArray:
        return ndimage.correlate1d(ndimage.correlate1d(values, down, 0, mode="constant"), across, 1, mode="constant")

    level, ramp = weighed(heights), offsets * flat
    southward, eastward = weighed(heights, down=ramp) / variance, weighed(heights, across=ramp) / variance
    error = weighed(heights**2) - level**2 - variance * (southward**2 + eastward**2)
    fits = error < (_FACET_ERROR * step) ** 2
    level, southward, eastward = (np.where(fits, term, 0) for term in (level, southward, eastward))
    with np.errstate(invalid="ignore"):
        return (weighed(level) - weighed(southward, down=ramp) - weighed(eastward, across=ramp)) / weighed(fits * 1.0)
