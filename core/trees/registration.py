"""How far an image lies from the canopy that it shows."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from .colour import DETAIL_REACH, details
from .smoothing import blur

MOST_SHIFT = 3.0  # metres, in either direction along each axis

_EVENING = 2.0  # metres over which contrast is evened out, so that one tall tree or one shadow does not decide
_FAINT_COLOUR, _FAINT_RELIEF = 0.002, 0.2  # greenness and metres: anything fainter is not amplified
MATCH_REACH = DETAIL_REACH + 3 * _EVENING + MOST_SHIFT  # metres around a cell that bear on its match

_LEAST_HEIGHT = 2.0  # metres: lower cells are not canopy
_CHANCE = 5.0  # the best correlation of an unrelated image is about this over the root of the canopy's square metres
_NEEDED = (0.12, 0.35)  # the correlations that are needed of the largest canopy, and of the smallest
_IF_MOVED = 1.35  # times as much, since one shift of many may do well by chance
_SIDE_LOBE = 0.5  # bare crowns over grass are the canopy's negative, and match it less than this well a crown away
_NEARLY_BEST = 0.85  # an image stays put at this share of the best match, which leans towards the crowns' sunny side
_TOTALS = 3  # the energies of the image and of the canopy, and the canopy's area


class Shifts(NamedTuple):
    """For each block, the cells by which to go from the canopy to the same place in the image."""

    down: IntArray
    across: IntArray
    found: BoolArray  #: false where the image matches the canopy at no shift


def match_blocks(
    leaves: FloatArray, canopy: FloatArray, cell: float, inner: tuple[slice, slice], side: int
) -> FloatArray:
    """Return sums that compare an image's greenness with the canopy, for blocks of `side` cells that fill `inner`.

    The sums are along the first axis: one for each shift, and then the totals. Those of several blocks add up.
    """
    reach, (rows, cols) = round(MOST_SHIFT / cell), inner
    colour, height = _even_details(leaves, cell, _FAINT_COLOUR), _even_details(canopy, cell, _FAINT_RELIEF)
    seen = np.isfinite(leaves[inner]) & np.isfinite(canopy[inner])

    def block_sums(raster: FloatArray, down: int = 0, across: int = 0, *, times: FloatArray) -> FloatArray:
        moved = raster[rows.start + down : rows.stop + down, cols.start + across : cols.stop + across]
        shape = (len(times) // side, side, -1, side)
        return np.einsum("iajb,iajb->ij", moved.reshape(shape), times.reshape(shape))

    relief, steps = height[inner] * seen, range(-reach, reach + 1)
    products = [block_sums(colour, down, across, times=relief) for down in steps for across in steps]
    energies = block_sums(colour, times=colour[inner] * seen), block_sums(height, times=relief)
    area = block_sums(canopy >= _LEAST_HEIGHT, times=seen * np.float32(cell**2))
    return np.stack([*products, *energies, area])


def best_shifts(sums: FloatArray) -> Shifts:
    """Choose each block's shift from the `match_blocks` of it and the eight around it. The outer blocks get none."""
    pooled = np.lib.stride_tricks.sliding_window_view(np.nan_to_num(sums), (1, 3, 3)).sum(axis=(3, 4, 5))
    colour, height, area = pooled[-_TOTALS:] + 1e-6
    correlation = pooled[:-_TOTALS] / np.sqrt(colour * height)
    best, unmoved, width = correlation.max(axis=0), len(correlation) // 2, round(len(correlation) ** 0.5)
    chosen = np.where(correlation[unmoved] >= _NEARLY_BEST * best, unmoved, correlation.argmax(axis=0))
    needed = np.clip(_CHANCE / np.sqrt(area), *_NEEDED) * np.where(chosen == unmoved, 1, _IF_MOVED)
    found = best > np.maximum(needed, -_SIDE_LOBE * correlation.min(axis=0))
    return Shifts(chosen // width - width // 2, chosen % width - width // 2, found)


def shift_back(leaves: FloatArray, inner: tuple[slice, slice], shifts: Shifts) -> FloatArray:
    """The cells `inner` of the image, each from where its own entry in `shifts` says, and NaN where none was found."""
    rows, cols = np.ogrid[inner]
    return np.where(shifts.found, leaves[rows + shifts.down, cols + shifts.across], np.float32(np.nan))


def _even_details(raster: FloatArray, cell: float, faint: float) -> FloatArray:
    detail = details(raster, cell)
    return detail / np.sqrt(blur(detail**2, _EVENING / cell) + np.float32(faint**2))
