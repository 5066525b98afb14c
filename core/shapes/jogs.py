"""Taking the last short edges out of a fitted outline, without turning any of its walls."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ..arrays import Geometries
from .paths import Segments

_PARALLEL = 0.3  # the sine of the angle under which two walls have no useful corner
_FURTHEST = 1.5  # times the shortest edge: how far a corner may move


def without_jogs(polygons: Geometries, shortest: float) -> Geometries:
    """Valid polygons with as few edges under `shortest` metres as can be."""
    edges, result = Segments.around(polygons), polygons.copy()
    for row in np.unique(edges.owner[edges.length < shortest]):
        outlines = shapely.get_rings(shapely.remove_repeated_points(polygons[row]))
        rings = [(shapely.get_coordinates(ring)[:-1] @ [1, 1j]).tolist() for ring in outlines]
        for number in range(len(rings)):
            while better := next(
                (tried for tried in _tries(rings, number, shortest) if _polygon(tried).is_valid), None
            ):
                rings = better
        result[row] = _polygon(rings)
    return result


def _polygon(rings: list[list[complex]]) -> shapely.Polygon:
    shell, *holes = (np.array(ring).view(float).reshape(-1, 2) for ring in rings)
    return shapely.Polygon(shell, holes)


def _tries(rings: list[list[complex]], number: int, shortest: float) -> Iterator[list[list[complex]]]:
    """The rings without one of the short edges of that `number`, for each in turn from the shortest."""
    ring = rings[number]
    lengths = [abs(end - start) for start, end in zip(ring, ring[1:] + ring[:1])] if len(ring) > 4 else []
    for _, at in sorted((round(length, 6), at) for at, length in enumerate(lengths) if length < shortest):
        better = _without_edge(ring[at - 2 :] + ring[: at - 2], _FURTHEST * shortest)
        if better and len(set(better)) == len(better):
            yield [*rings[:number], better, *rings[number + 1 :]]


def _without_edge(ring: list[complex], reach: float) -> list[complex] | None:
    """The ring without the edge from its third corner to its fourth, or None if that would change its shape."""
    before, start, first, second, end, after = (ring * 2)[:6]
    turn = (end - second) / (first - start)
    if abs(turn.imag) > _PARALLEL * abs(turn):  # a clipped corner
        corner = _crossing(start, first, second, end)
        return [before, start, corner, *ring[4:]] if abs(corner - (first + second) / 2) < reach else None
    if len(ring) < 6:
        return None
    if turn.real > 0:  # a step, in place of which the two walls meet halfway, by their lengths
        heading = max(first - start, end - second, key=abs)
        middle = (start + first + abs(turn) * (second + end)) / (2 + 2 * abs(turn))
        ends = [_crossing(middle, middle + heading, *side) for side in ((before, start), (after, end))]
        return [before, *ends, *ring[5:]] if max(abs(ends[0] - start), abs(ends[1] - end)) < reach else None
    # A thin spur or slot, whose longer side is kept as far as the shorter reaches.
    if min(abs(first - start), abs(end - second)) > 2 * reach:
        return None
    if abs(turn) < 1:
        return [before, start, _crossing(start, first, after, end), *ring[5:]]
    return [before, _crossing(end, second, before, start), *ring[4:]]


def _crossing(start: complex, end: complex, other_start: complex, other_end: complex) -> complex:
    """Where the first line meets the second; or if they are nearly parallel, its point nearest to `other_end`."""
    other = (other_end - other_start) / (end - start)
    offset = (other_end - start) / (end - start)
    along = offset.real - (offset.imag * other.real / other.imag if abs(other.imag) > _PARALLEL * abs(other) else 0)
    return start + along * (end - start)
