"""Focusing: first regions of building and tree, from height and a vegetation index (Muller and others, 2.1)."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...arrays import FloatArray
from ...shapes.morphology import dilate, opening

_NARROWEST = 2.0  # metres: of a building


class Region(IntEnum):
    """The values in a raster of regions or classes."""

    GROUND = 0
    BUILDING = 1
    TREE = 2
    GRASS = 3


def focus(heights: FloatArray, index: FloatArray, cell: float, min_height: float, threshold: float) -> FloatArray:
    """Call what stands `min_height` metres above the ground a tree if its index passes `threshold`, else a building.

    What is too narrow for a building is the shaded part of a tree if it lies beside one, and else no region.
    The result is NaN where there is no height, and where something stands that has no index.
    """
    standing, radius = heights >= min_height, _NARROWEST / 2 / cell
    tree, bare = standing & (index > threshold), standing & (index <= threshold)
    building = opening(bare, radius)
    tree |= bare & ~building & dilate(tree, 2 * radius)
    unknown = np.isnan(heights) | (standing & np.isnan(index))
    return np.select([unknown, building, tree], [np.nan, Region.BUILDING, Region.TREE]).astype(np.float32)
