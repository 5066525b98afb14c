"""Averaging pixels down to coarser cells. Pixels come bands first."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray


def block_means(pixels: FloatArray, down: int, across: int) -> FloatArray:
    """Average blocks of `down` by `across` pixels, ignoring NaN. Blocks at the far edges may be smaller."""
    if down == across == 1:
        return pixels
    known = ~np.isnan(pixels)
    totals = _block_sums(pixels if known.all() else np.where(known, pixels, 0), down, across)
    with np.errstate(invalid="ignore"):
        return totals / _block_sums(known, down, across)


def _block_sums(pixels: FloatArray, down: int, across: int) -> FloatArray:
    for axis, step in ((1, down), (2, across)):
        lines = np.moveaxis(pixels, axis, 0)
        sums = lines[::step].astype(np.float32)
        for offset in range(1, min(step, len(lines))):
            sums[: len(lines[offset::step])] += lines[offset::step]
        pixels = np.moveaxis(sums, 0, axis)
    return pixels
