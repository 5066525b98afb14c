"""The share of a polygon that lies inside a union of circles."""

from __future__ import annotations

import math

import numpy as np
import shapely

from ..arrays import FloatArray, Geometries, IntArray
from ..jit import kernel

_LINES = 200  # across each polygon; the share is then right to about a quarter of a percentage point


def share_in_circles(polygons: Geometries, owner: IntArray, circles: FloatArray) -> FloatArray:
    """Return the share, from 0 to 1, of each polygon's area inside its circles. It is NaN where there is no area.

    `circles` has rows of x, y and radius, and `owner` gives each one's polygon. Overlaying a million circles
    would take minutes, so lengths are measured exactly along evenly spaced lines instead.
    """
    order = np.lexsort((circles[:, 0], owner))
    first_circle = np.searchsorted(owner[order], np.arange(len(polygons) + 1))
    parts, whole = shapely.get_parts(shapely.normalize(polygons), return_index=True)  # holes run against shells
    rings, part = shapely.get_rings(parts, return_index=True)
    xy, ring = shapely.get_coordinates(rings, return_index=True)
    is_edge = np.diff(ring) == 0
    edges = np.hstack([xy[:-1], xy[1:]])[is_edge]
    first_edge = np.searchsorted(part[ring[:-1][is_edge]], np.arange(len(parts) + 1))
    shares = np.zeros(len(parts))
    spans = np.empty((np.diff(first_circle).max(initial=0), 2))
    _scan(shapely.bounds(parts), edges, first_edge, whole, circles[order], first_circle, spans, shares)
    areas = shapely.area(parts)
    with np.errstate(invalid="ignore"):
        return np.bincount(whole, shares * areas, len(polygons)) / np.bincount(whole, areas, len(polygons))


@kernel
def _scan(
    bounds: FloatArray,
    edges: FloatArray,
    first_edge: IntArray,
    whole: IntArray,
    circles: FloatArray,
    first_circle: IntArray,
    spans: FloatArray,
    shares: FloatArray,
) -> None:
    for part in range(len(shares)):
        own = circles[first_circle[whole[part]] : first_circle[whole[part] + 1]]
        if len(own) == 0:
            continue
        west, south, north = bounds[part, 0], bounds[part, 1], bounds[part, 3]
        inside = covered = 0.0
        for line in range(_LINES):
            y = south + (line + 0.5) / _LINES * (north - south)
            count = _merge_chords(own, y, spans)
            # What lies west of an edge is added where the line leaves the polygon, and taken off where it enters.
            for edge in range(first_edge[part], first_edge[part + 1]):
                x0, y0, x1, y1 = edges[edge, 0], edges[edge, 1], edges[edge, 2], edges[edge, 3]
                if (y0 > y) != (y1 > y):
                    x, sign = x0 + (y - y0) / (y1 - y0) * (x1 - x0), 1.0 if y0 > y else -1.0
                    inside += sign * (x - west)
                    for span in range(count):
                        covered += sign * max(min(x, spans[span, 1]) - spans[span, 0], 0.0)
        if inside > 0:
            shares[part] = min(max(covered / inside, 0.0), 1.0)


@kernel
def _merge_chords(circles: FloatArray, y: float, spans: FloatArray) -> int:
    """Fill `spans` with the separate stretches of a line inside circles sorted by x, and return their number."""
    count = 0
    for circle in range(len(circles)):
        squared = circles[circle, 2] ** 2 - (y - circles[circle, 1]) ** 2
        if squared > 0:
            half = math.sqrt(squared)
            start, end = circles[circle, 0] - half, circles[circle, 0] + half
            while count > 0 and spans[count - 1, 1] >= start:
                count -= 1
                start, end = min(start, spans[count, 0]), max(end, spans[count, 1])
            spans[count, 0], spans[count, 1] = start, end
            count += 1
    return count
