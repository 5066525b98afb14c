"""A closed solid from a building's roof faces, by adding its walls and its floor.

All is in whole millimetres, so that what is closed here is closed in the file.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, TypeAlias

Corner: TypeAlias = complex  # x + iy
Vertex: TypeAlias = tuple[Corner, int]
Surface: TypeAlias = list[list[Vertex]]  # rings, of which the outer is first, and anticlockwise seen from outside

_WELD = 8  # faces that pass this close above each other at a corner share its vertex, and are still planar
_CHAMFER = 30.0
_STRAIGHT = 2.0  # a corner this close to the line of a wall does not break the wall
_MOST_CHAMFERS = 40


@dataclass(eq=False)
class Face:
    """Rings in plan, without a repeated corner and with the face on their left, and the plane that it lies in."""

    rings: list[list[Corner]]
    centre: Corner
    level: float
    gradient: complex = 0j

    def height(self, corner: Corner) -> float:
        return self.level + ((corner - self.centre) * self.gradient.conjugate()).real

    def edges(self) -> Iterator[tuple[Corner, Corner]]:
        for ring in self.rings:
            yield from zip(ring, ring[1:] + ring[:1])

    def insert(self, start: Corner, end: Corner, *corners: Corner) -> None:
        """Put `corners` on the edge from `start` to `end`."""
        ring, at = self.find(start, end)
        ring[at + 1 : at + 1] = corners

    def find(self, start: Corner, end: Corner) -> tuple[list[Corner], int]:
        edges = ((ring, at) for ring in self.rings for at, corner in enumerate(ring) if corner == start)
        return next((ring, at) for ring, at in edges if ring[(at + 1) % len(ring)] == end)


class _Sector(NamedTuple):
    """A face's part of the plan round one corner, and its corners before and after that."""

    face: Face
    before: Corner
    after: Corner


def close_solid(roofs: list[Face], base: float) -> list[Surface] | None:
    """The floor at the height `base`, then the `roofs`, then the walls. None if they do not make a two-manifold."""
    floor = _floor_of(roofs, base)
    if floor is None:
        return None
    faces = [floor, *roofs]
    if len(roofs) > 1:
        if not _part_saddles(faces):
            return None
        _split_crossings(faces)
    left = {edge: face for face in faces for edge in face.edges()}
    levels, heights = _weld(faces)

    def column(corner: Corner, start: Face, end: Face) -> list[Vertex]:
        """The vertices at a corner from the height of one face to that of another."""
        first, last = (levels[corner].index(heights[corner, face]) for face in (start, end))
        step = 1 if last >= first else -1
        return [(corner, levels[corner][at]) for at in range(first, last + step, step)]

    walls = []
    for (start, end), face in left.items():
        lower = left[end, start]
        if lower is not floor and (
            heights[start, face] > heights[start, lower] or heights[end, face] > heights[end, lower]
        ):
            walls.append([column(start, face, lower) + column(end, lower, face)])
    fronts = [_straight_runs(ring) for ring in floor.rings]
    for run in (run for runs in fronts for run in runs):
        above = [floor, *(left[end, start] for start, end in pairwise(run)), floor]
        walls.append([[vertex for corner, faces in zip(run, pairwise(above)) for vertex in column(corner, *faces)]])
    floor.rings = [[run[0] for run in runs] for runs in fronts]
    surfaces = [[[(corner, heights[corner, face]) for corner in ring] for ring in face.rings] for face in faces] + walls
    return surfaces if _is_closed(surfaces) else None


def _floor_of(roofs: list[Face], base: float) -> Face | None:
    """The edges that only one roof has, turned round and joined into rings."""
    edges = dict.fromkeys(edge for roof in roofs for edge in roof.edges())
    outer = [(end, start) for start, end in edges if (end, start) not in edges]
    following, rings = dict(outer), []
    if len(following) < len(outer):
        return None
    while following:
        ring = [next(iter(following))]
        while (corner := following.pop(ring[-1], None)) != ring[0]:
            if corner is None:
                return None
            ring.append(corner)
        rings.append(ring)
    rings.sort(key=lambda ring: min(corner.real for corner in ring))
    return Face(rings, 0j, base)


def _part_saddles(faces: list[Face]) -> bool:
    """Where high and low faces alternate round a corner, four walls would share an edge. Nip one face off there."""
    for _ in range(_MOST_CHAMFERS):
        sectors: dict[Corner, dict[Corner, _Sector]] = defaultdict(dict)
        for face in faces:
            for ring in face.rings:
                for before, corner, after in zip(ring[-1:] + ring, ring, ring[1:] + ring[:1]):
                    sectors[corner][after] = _Sector(face, before, after)
        fans = ((corner, _fan(around)) for corner, around in sectors.items() if len(around) > 3)
        if (saddle := next((fan for fan in fans if _is_saddle(*fan)), None)) is None:
            return True
        if not _chamfer(*saddle, floor=faces[0]):
            return False
    return False


def _fan(around: dict[Corner, _Sector]) -> list[_Sector]:
    """The sectors in turn, each beside the next along its edge from `before`."""
    fan = [next(iter(around.values()))]
    while len(fan) < len(around):
        fan.append(around[fan[-1].before])
    return fan


def _is_saddle(corner: Corner, fan: list[_Sector]) -> bool:
    heights = [sector.face.height(corner) for sector in fan]
    rising = [b > a for a, b in zip(heights, heights[1:] + heights[:1]) if abs(b - a) > _WELD]
    return sum(a and not b for a, b in zip(rising, rising[1:] + rising[:1])) > 1


def _chamfer(corner: Corner, fan: list[_Sector], floor: Face) -> bool:
    """Give the tip of the lowest sector that can spare it to the face beside it."""
    trios = zip(fan[-1:] + fan, fan, fan[1:] + fan[:1])
    for other, own, heir in sorted(trios, key=lambda trio: trio[1].face.height(corner)):
        first, second = (_towards(corner, end) for end in (own.before, own.after))
        is_convex = ((first - corner) * (second - corner).conjugate()).imag > 2 * _CHAMFER
        if is_convex and own.face is not floor and heir.face is not floor and heir.face is not other.face:
            ring, at = own.face.find(corner, own.after)
            ring[at : at + 1] = first, second
            heir.face.insert(corner, own.before, second, first)
            other.face.insert(own.after, corner, second)
            return True
    return False


def _towards(start: Corner, end: Corner) -> Corner:
    return _rounded(start + (end - start) * min(_CHAMFER / abs(end - start), 0.4))


def _split_crossings(faces: list[Face]) -> None:
    """Where a step changes sides along an edge, a corner is put in, or its wall would be a bow tie."""
    left = {edge: face for face in faces for edge in face.edges()}
    for (start, end), face in left.items():
        other = left[end, start]
        rise, fall = face.height(start) - other.height(start), other.height(end) - face.height(end)
        if (
            rise * fall > 0 and min(abs(rise), abs(fall)) > _WELD and (start.real, start.imag) < (end.real, end.imag)
        ):  # and not again from `other`
            corner = _rounded(start + (end - start) * rise / (rise + fall))
            if corner not in (start, end):
                face.insert(start, end, corner)
                other.insert(end, start, corner)


def _weld(faces: list[Face]) -> tuple[dict[Corner, list[int]], dict[tuple[Corner, Face], int]]:
    """The heights of the vertices at each corner from the lowest up, and which of them each face has."""
    stacks: dict[Corner, dict[Face, float]] = defaultdict(dict)
    for face in faces:
        for ring in face.rings:
            for corner in ring:
                stacks[corner][face] = face.height(corner)
    levels, heights = defaultdict(list), {}
    for corner, stack in stacks.items():
        groups: list[list[Face]] = []
        for face in sorted(stack, key=stack.__getitem__):
            if groups and stack[face] - stack[groups[-1][-1]] <= _WELD:
                groups[-1].append(face)
            else:
                groups.append([face])
        for group in groups:
            levels[corner].append(level := round((stack[group[0]] + stack[group[-1]]) / 2))
            heights.update({(corner, face): level for face in group})
    return levels, heights


def _straight_runs(ring: list[Corner]) -> list[list[Corner]]:
    """The ring from each true corner to the next, with the points on the way."""
    first = min(range(len(ring)), key=lambda at: (ring[at].real, ring[at].imag))
    ring = [*ring[first:], *ring[: first + 1]]
    runs = [ring[:2]]
    for corner in ring[2:]:
        start, *between = runs[-1]
        chord = corner - start
        if chord and all(
            0 < (on := (point - start) / chord).real < 1 and abs(on.imag * chord) <= _STRAIGHT for point in between
        ):
            runs[-1].append(corner)
        else:
            runs.append([between[-1], corner])
    return runs


def _is_closed(surfaces: list[Surface]) -> bool:
    """Whether every edge is used once in each direction."""
    rings = [ring for surface in surfaces for ring in surface]
    edges = [edge for ring in rings for edge in zip(ring, ring[1:] + ring[:1])]
    distinct = set(edges)
    is_paired = len(distinct) == len(edges) and all(start != end and (end, start) in distinct for start, end in edges)
    return is_paired and min(map(len, rings)) >= 3


def _rounded(corner: Corner) -> Corner:
    return complex(round(corner.real), round(corner.imag))
