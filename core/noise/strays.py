"""Stray returns: birds and haze far above the surface, and multipath echoes below it."""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..jit import kernel
from ..points.index import PointIndex

_REACH = 5.0  # metres each way
_GAP_ABOVE = 10.0  # metres: more than the tip of a conifer or a spire stands clear in a sparse survey
_GAP_BELOW = 2.0  # metres: more than a ditch or a stairwell
_LARGEST_GROUP = 3  # more points than this at one level are a surface
_MOST_STRAYS = 0.01  # of the points nearby: haze scatters this many, each at a level of its own
_FEWEST_NEIGHBOURS = 12  # among fewer points, nothing can be called stray


def find_strays(cloud: PointIndex) -> tuple[BoolArray, BoolArray]:
    """Return which points lie, alone or in a group of up to three, far above those nearby, and which far below."""
    high, low = np.zeros((2, len(cloud)), np.bool_)
    reach = cloud.grid.cells_in(_REACH)
    for upwards, gap, marks in ((1, _GAP_ABOVE, high), (-1, _GAP_BELOW, low)):
        _mark_strays(cloud.starts, cloud.z, cloud.grid.height, cloud.grid.width, reach, upwards, gap, marks)
    return high, low


@kernel
def _mark_strays(
    starts: IntArray, z: FloatArray, height: int, width: int, reach: int, upwards: int, gap: float, noise: BoolArray
) -> None:
    """Go through each cell from its top (`upwards` = 1) or its bottom (-1) until a point has company."""
    for row in range(height):
        for col in range(width):
            first, end = starts[row * width + col], starts[row * width + col + 1]
            for rank in range(end - first):
                point = first + rank if upwards > 0 else end - 1 - rank
                company = 0
                west, east = max(col - reach, 0), min(col + reach + 1, width)
                for other in range(
                    max(point - 3, starts[row * width + west]), min(point + 4, starts[row * width + east])
                ):
                    company += abs(z[other] - z[point]) < gap
                if company > _LARGEST_GROUP:  # a short cut that nearly always ends it
                    break
                company = beyond = neighbours = 0
                for line in range(max(row - reach, 0), min(row + reach + 1, height)):
                    for other in range(starts[line * width + west], starts[line * width + east]):
                        company += abs(z[other] - z[point]) < gap
                        beyond += upwards * (z[other] - z[point]) >= gap
                        neighbours += 1
                    if company > _LARGEST_GROUP:
                        break
                is_outermost = company + beyond <= max(_LARGEST_GROUP, _MOST_STRAYS * neighbours)
                if company > _LARGEST_GROUP or not is_outermost or neighbours < _FEWEST_NEIGHBOURS:
                    break
                noise[point] = True
