"""Houses reshaped into domes, and a marker and a mask for each (Li and others 2014, 2.3 and 2.4)."""

from __future__ import annotations

from enum import Enum

import numpy as np
from scipy import ndimage
from skimage.segmentation import watershed

from ...arrays import BoolArray, FloatArray, IntArray
from ...shapes.morphology import Kernel, opening
from ...surfaces.grey import grey_opening
from .reconstruction import prominent_tops

THIN_RADIUS = 1.0  # metres: a slice narrower than this disc is the rim of a corner or a chimney, not a roof
_CLUTTER_RADIUS = 0.5  # metres: walls, aerials and the fringe that a vegetation mask leaves round a crown
_EIGHT_WAYS = np.ones((3, 3), bool)


class Relief(Enum):
    """What the watershed floods."""

    HEIGHT = "height"  # downhill from each marker, so that masks meet in roof valleys
    GRADIENT = "gradient"  # as in the paper: masks meet where the roof is steepest


def isolate_houses(heights: FloatArray, excluded: BoolArray, cell: float, min_height: float) -> FloatArray:
    """Return the heights above ground with zero on the ground, on `excluded` cells and on thin clutter."""
    standing = opening((heights >= min_height) & ~excluded, _CLUTTER_RADIUS / cell, Kernel.SQUARE)
    return np.where(standing | np.isnan(heights), heights, np.float32(0))


def reshape_domes(
    heights: FloatArray, cell: float, start: float, peak: float, thin_radius: float = THIN_RADIUS
) -> FloatArray:
    """Pile up the slices that openings with radii from `start` to `peak` metres take off the houses.

    Each opening works on the result of the last. Their difference is a slice of every roof of that size,
    and thin rims where corners were rounded; a small opening erases the rims. Joins are in no slice.
    """
    remaining = _without_clutter(heights, cell)
    domes = np.zeros_like(remaining)
    for radius in range(max(round(start / cell), 1), max(round(peak / cell), 1) + 1):
        opened = grey_opening(remaining, radius)
        domes += grey_opening(remaining - opened, round(thin_radius / cell))
        remaining = opened
    return np.where(np.isnan(heights), np.float32(np.nan), domes)


def find_markers(domes: FloatArray, prominence: float) -> BoolArray:
    """Return a spot on top of each dome that rises `prominence` metres above its saddle with any higher one."""
    return prominent_tops(np.where(domes > prominence, domes, np.float32(np.nan)), prominence)


def grow_masks(heights: FloatArray, markers: BoolArray, cell: float, relief: Relief = Relief.HEIGHT) -> IntArray:
    """Share the cells above zero among the markers by watershed. A block with no marker is one mask."""
    standing = heights > 0
    seeds, count = ndimage.label(markers & standing, _EIGHT_WAYS)
    surface = _without_clutter(heights, cell)
    flooded = ndimage.morphological_gradient(surface, 3) if relief is Relief.GRADIENT else -surface
    masks = watershed(flooded, seeds, mask=standing)
    unmarked, _ = ndimage.label(standing & (masks == 0))
    return np.where(unmarked > 0, unmarked + count, masks).astype(np.int32)


def _without_clutter(heights: FloatArray, cell: float) -> FloatArray:
    return grey_opening(np.fmax(heights, np.float32(0)), int(_CLUTTER_RADIUS / cell))
