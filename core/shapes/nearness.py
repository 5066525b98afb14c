"""Whether two outlines keep close to each other."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Array, BoolArray, Geometries, IntArray
from ..jit import kernel
from .paths import Segments


def keep_within(first: Geometries, second: Geometries, reach: float) -> BoolArray:
    """For each pair of polygons, whether neither is empty and every vertex is within `reach` of the other's outline.

    `shapely.hausdorff_distance` would tell the same, but compares every vertex with every edge.
    """
    close = ~shapely.is_empty(first) & ~shapely.is_empty(second)
    edges = _edges_of(first), _edges_of(second)
    firsts = [np.searchsorted(own.owner, np.arange(len(close) + 1)) for own in edges]
    for own, other in ((0, 1), (1, 0)):
        _check(edges[own].start, firsts[own], edges[other].start, edges[other].end, firsts[other], reach**2, close)
    return close


def _edges_of(polygons: Geometries) -> Segments:
    parts, owner = shapely.get_parts(polygons, return_index=True)
    return Segments.around(parts).owned_by(owner)


@kernel
def _check(
    vertices: Array,
    first_vertex: IntArray,
    starts: Array,
    ends: Array,
    first_edge: IntArray,
    most: float,
    close: BoolArray,
) -> None:
    """The search for a vertex begins at the edge that served the one before, and spreads both ways from there."""
    for pair in range(len(close)):
        count, last = first_edge[pair + 1] - first_edge[pair], 0
        for vertex in range(first_vertex[pair], first_vertex[pair + 1]):
            if not close[pair]:
                break
            close[pair] = False
            for tried in range(count):
                edge = (last + ((tried + 1) // 2 if tried % 2 else count - tried // 2)) % count
                start = starts[first_edge[pair] + edge]
                along, away = ends[first_edge[pair] + edge] - start, vertices[vertex] - start
                share = (away * along.conjugate()).real / max((along * along.conjugate()).real, 1e-30)
                away -= along * min(max(share, 0.0), 1.0)
                if (away * away.conjugate()).real <= most:
                    close[pair], last = True, edge
                    break
