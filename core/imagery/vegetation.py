"""A mask of vegetation, from an image's index and from trees that are already known."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..arrays import BoolArray, FloatArray, IntArray
from ..grid import Grid

SPECKLE = 0.4  # metres: the spread over which the index is averaged before it is cut
PAPER_THRESHOLD = 0.3  # for calibrated NDVI; an orthoimage stretched for viewing needs less, and none needs more
_LOWEST_THRESHOLD = 0.02  # any lower, and grey counts as green
_EDGES = np.linspace(-1, 1, 401)


def vegetation_mask(grid: Grid, greenness: FloatArray | None, trees: BoolArray | None) -> FloatArray:
    """Return 1 on `trees` and where `greenness`, an index less its threshold, is above 0. NaN if neither is known."""
    mask = np.full(grid.shape, np.nan, np.float32) if trees is None else trees.astype(np.float32)
    if greenness is not None:
        is_green = ndimage.gaussian_filter(np.nan_to_num(greenness), SPECKLE / grid.cell) > 0
        np.fmax(mask, is_green, out=mask, where=~np.isnan(greenness))
    return mask


def index_histogram(index: FloatArray) -> IntArray:
    """Count an index's values in fixed bins, so that the counts of tiles add up."""
    return np.histogram(index[~np.isnan(index)], _EDGES)[0]


def vegetation_threshold(histogram: IntArray) -> float:
    """Otsu's threshold of an `index_histogram`, held to the range in which leaves can begin."""
    below = np.cumsum(histogram, dtype=np.float64)
    moment = np.cumsum(histogram * (_EDGES[:-1] + _EDGES[1:]) / 2)
    weight = below * (below[-1] - below)
    if not weight.any():
        return PAPER_THRESHOLD
    between = (moment[-1] * below - moment * below[-1]) ** 2 / np.where(weight > 0, weight, np.inf)
    best = _EDGES[1:][between == between.max()].mean()
    return float(np.clip(best, _LOWEST_THRESHOLD, PAPER_THRESHOLD))
