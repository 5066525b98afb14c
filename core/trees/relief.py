"""The shape of a canopy at the scales of a crown and of a stand."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..arrays import FloatArray
from .foliage import Foliage
from .smoothing import blur

SMOOTHING = 0.55  # metres: this evens out leaves, and keeps small crowns
_SURROUNDINGS = 2.0  # metres of smoothing
_SHARPENING = 0.45  # this much of the surroundings is taken off, so that a tree beside a taller one has a top

_STAND = 4.0  # metres of smoothing over which the form of the trees is judged
_RUGGEDNESS = (0.9, 2.0)  # metres by which foliage departs from that around it, among rounded and conical crowns


class Relief:
    """Values for the cells of a canopy's foliage."""

    def __init__(self, foliage: Foliage) -> None:
        self._smoothed = cache(lambda metres: foliage.pick(blur(foliage.canopy, metres / foliage.cell)))
        #: Metres above the surroundings: positive on a crown, and negative on what lies between crowns.
        self.bulge: FloatArray = self._smoothed(SMOOTHING) - self._smoothed(_SURROUNDINGS)

    def for_tops(self, smoothing: float) -> FloatArray:
        """The surface on which to look for tops, smoothed by so many metres."""
        return self._smoothed(smoothing) - _SHARPENING * self._smoothed(_SURROUNDINGS)


def conical_share(foliage: Foliage) -> FloatArray:
    """For each cell, from 0 among rounded crowns to 1 among pointed ones, such as firs.

    Open ground is left out, or every lone tree would be conical.
    """
    heights = np.full(foliage.canopy.shape, np.nan, np.float32)
    heights.put(foliage.cells, foliage.heights)
    departure = np.abs(blur(heights, SMOOTHING / foliage.cell) - blur(heights, _SURROUNDINGS / foliage.cell))
    return np.interp(foliage.pick(blur(departure, _STAND / foliage.cell)), _RUGGEDNESS, (0, 1))
