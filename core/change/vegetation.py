"""Where foliage has been gained or lost."""

from __future__ import annotations

from typing import TypedDict

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..shapes.morphology import closing, dilate, opening
from .epoch import Epoch
from .trees import REMNANT

GAINED, LOST = 1, 2
_FRINGE = 0.75  # metres: half the width of what wind, or a pulse's luck, adds to the edge of a crown


class VegetationChange(TypedDict):
    change: IntArray  #: `GAINED`, `LOST` or 0
    height: FloatArray  #: of the foliage that came or went


def vegetation_change(before: Epoch, after: Epoch) -> VegetationChange:
    gained, lost = _only_in(after, before), _only_in(before, after)
    change = np.select([gained, lost], [GAINED, LOST]).astype(np.int8)
    return {"change": change, "height": np.where(gained, after.top, before.top)}


def _only_in(own: Epoch, other: Epoch) -> BoolArray:
    """Foliage with nothing near its height in the other survey, not even the boughs of a bare tree."""
    heights, limit = other.on_ground_of(own).foliage_beside(own), REMNANT * own.top
    missing = closing(own.vegetation, 1) & other.seen & ~(heights > np.maximum(limit, 1))
    beyond_doubt = opening(missing & (other.envelope(heights) < np.maximum(limit, 1)), _FRINGE / own.cell)
    return missing & dilate(beyond_doubt, other.bough_reach + 1)
