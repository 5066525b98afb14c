"""The low, outer part of a crown, on the sides where nothing else can own it.

Crowns are found by their upper parts, since in a stand what is lower is understorey. But a conifer in the
open has more than half its area down there.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from ..arrays import FloatArray, IntArray
from ..jit import kernel
from .foliage import Foliage
from .patches import measure_patches

_RAYS = 32
_STEP = 0.45  # cells between samples along a ray; no simple fraction, so that few fall on a cell's edge
_AGREEING_RAYS = 5  # a median over these passes over a single bough or gap
_WIDEST = 7.0  # metres of skirt, which the lower half of the broadest conifer stays within
_FLARE = 1.2  # a crown may spread this much further than a cone would
_ON_CONE = 1.1  # foliage that spreads no further than this is plainly the crown's slope
_RISE = 0.1  # of a tree's height: foliage that climbs by more than this is another plant
_UNDERGROWTH = 0.4  # of a tree's height: what it meets lower than this does not hem it in

# Shares of the directions from a tree in which its slope ends on open ground.
_FREE_SIDE = 0.25  # any less is a gap in a stand
_FREE_STANDING = 0.6

_ON_FOLIAGE, _ON_GROUND, _OFF_SURVEY = range(3)  # where a ray ends


def add_skirts(crowns: IntArray, foliage: Foliage) -> IntArray:
    """Extend each crown over the unlabelled foliage that falls away from it to open ground.

    A tree that is free on most sides also reaches down to any shrub, hedge or neighbour's skirt on the others.
    """
    patches, labels = measure_patches(crowns, foliage), foliage.raster(crowns)
    heights = np.where(np.isnan(foliage.canopy), np.float32(np.nan), np.float32(0))
    heights.put(foliage.cells, foliage.heights)
    centres = np.column_stack([patches.row, patches.col])
    reach, ends = np.zeros((len(centres), _RAYS)), np.full((len(centres), _RAYS), _ON_FOLIAGE)
    _follow_slopes(labels, heights, centres, patches.top, 2 * patches.major, _WIDEST / foliage.cell, reach, ends)
    on_ground, surveyed = ends == _ON_GROUND, ends != _OFF_SURVEY
    free = on_ground.sum(axis=1, keepdims=True) / np.maximum(surveyed.sum(axis=1, keepdims=True), 1)
    reach *= free >= np.where(on_ground, _FREE_SIDE, _FREE_STANDING)
    reach = ndimage.median_filter(reach, (1, _AGREEING_RAYS), mode="wrap")
    _claim(labels, heights, centres, patches.top, reach, (labels == 0).astype(np.float32))
    return foliage.pick(labels).astype(crowns.dtype)


@kernel
def _follow_slopes(
    labels: IntArray,
    heights: FloatArray,
    centres: FloatArray,
    tops: FloatArray,
    extents: FloatArray,
    widest: float,
    reach: FloatArray,
    ends: IntArray,
) -> None:
    """Fill `reach` with the cells from each crown's centre to the foot of its slope, or 0 where it is hemmed in.

    Crowns are conical or rounder, so none spreads much beyond the cone from its top through any point of its
    slope. Foliage that does is a shrub or a hedge, and the crown ends where it left that cone.
    """
    rows, cols = labels.shape
    for crown in range(1, len(centres)):
        top = tops[crown]
        for ray in range(_RAYS):
            down, across = math.sin(2 * math.pi * ray / _RAYS), math.cos(2 * math.pi * ray / _RAYS)
            edge = 0.0
            for step in range(int(extents[crown] / _STEP) + 1):
                row, col = centres[crown, 0] + step * _STEP * down, centres[crown, 1] + step * _STEP * across
                if 0 <= row < rows and 0 <= col < cols and labels[int(row), int(col)] == crown:
                    edge = step * _STEP
            radius, lowest, narrowest = edge + _STEP, top, np.inf  # the last is a cone's radius on the ground
            while radius <= min(edge + widest, _FLARE * narrowest):
                row, col = centres[crown, 0] + radius * down, centres[crown, 1] + radius * across
                height = heights[int(row), int(col)] if 0 <= row < rows and 0 <= col < cols else np.nan
                if not height > 0:
                    reach[crown, ray], ends[crown, ray] = radius, _ON_GROUND if height == 0 else _OFF_SURVEY
                    break
                if labels[int(row), int(col)] > 0 or height > lowest + _RISE * top:
                    break
                cone = radius * top / (top - height) if height < top else np.inf
                lowest, narrowest = min(lowest, height), min(narrowest, cone)
                if height == lowest and height < _UNDERGROWTH * top and cone < _ON_CONE * narrowest:
                    reach[crown, ray] = radius
                radius += _STEP


@kernel
def _claim(
    labels: IntArray, heights: FloatArray, centres: FloatArray, tops: FloatArray, reach: FloatArray, share: FloatArray
) -> None:
    """Label the foliage within `reach`. Of two skirts, a cell goes to the one that it lies further inside.

    `share` is how far out in its owner's reach each cell lies: 0 in a crown, and 1 if it has no owner yet.
    """
    rows, cols = labels.shape
    for crown in range(1, len(centres)):
        middle_row, middle_col, furthest = centres[crown, 0], centres[crown, 1], 0.0
        for length in reach[crown]:
            furthest = max(furthest, length)
        for row in range(max(int(middle_row - furthest), 0), min(int(middle_row + furthest) + 1, rows)):
            for col in range(max(int(middle_col - furthest), 0), min(int(middle_col + furthest) + 1, cols)):
                if 0 < heights[row, col] < tops[crown]:
                    down, across = row + 0.5 - middle_row, col + 0.5 - middle_col
                    limit = reach[crown, round(math.atan2(down, across) * _RAYS / (2 * math.pi)) % _RAYS]
                    if math.hypot(down, across) < share[row, col] * limit:
                        labels[row, col], share[row, col] = crown, math.hypot(down, across) / limit
