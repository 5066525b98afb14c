"""Many lines and rings as flat arrays, which is how the outline kernels see them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..arrays import Array, BoolArray, FloatArray, Geometries, IntArray
from ..indexing import expand_ranges

_CORNER_REACH = 3.0  # metres to either side over which a corner is judged


@dataclass(frozen=True)
class Paths:
    """The vertices `xy` of all paths in order, and the `path` that each is on. A ring repeats its first vertex."""

    xy: FloatArray
    path: IntArray

    @classmethod
    def from_lines(cls, lines: Geometries) -> Paths:
        """Read lines that are not empty. Each ring is made to start at its most marked corner."""
        paths = cls(*shapely.get_coordinates(lines, return_index=True))
        centres = shapely.get_coordinates(shapely.centroid(lines))
        # Of equal corners the outermost is taken, so that the choice does not depend on where the ring started.
        merit = np.round(paths._sharpness() + np.hypot(*(paths.xy - centres[paths.path]).T) / 100, 6)
        best = np.flatnonzero(merit == np.maximum.reduceat(merit, paths.first)[paths.path])
        start = best[np.searchsorted(best, paths.first)] - paths.first
        path, place = expand_ranges(start, start + paths.last - paths.first + 1)
        turned = paths.first[path] + place % (paths.last - paths.first)[path]
        return cls(np.where(paths.closed[path, None], paths.xy[turned], paths.xy), path)

    @classmethod
    def from_points(cls, points: Array, path: IntArray) -> Paths:
        """Paths through complex numbers, x + iy."""
        return cls(np.column_stack([points.real, points.imag]), path)

    @cached_property
    def first(self) -> IntArray:
        """The index of each path's first vertex."""
        return np.flatnonzero(np.diff(self.path, prepend=-1))

    @cached_property
    def last(self) -> IntArray:
        """The index of each path's last vertex."""
        return np.flatnonzero(np.diff(self.path, append=-1))

    @cached_property
    def closed(self) -> BoolArray:
        return (self.xy[self.first] == self.xy[self.last]).all(axis=1)

    @cached_property
    def points(self) -> Array:
        """The vertices as complex numbers, x + iy."""
        return self.xy[:, 0] + 1j * self.xy[:, 1]

    @cached_property
    def local(self) -> FloatArray:
        """The vertices relative to the start of their path, where sums of squares keep their precision."""
        return self.xy - self.xy[self.first][self.path]

    def to_lines(self) -> Geometries:
        return shapely.linestrings(self.xy, indices=self.path)

    def _sharpness(self) -> FloatArray:
        """How far each vertex of a ring is from the middle of the chord across it."""
        steps = np.abs(np.diff(self.points, prepend=0))
        steps[self.first] = 1
        along = np.cumsum(steps)
        start, length = along[self.first][self.path], (along[self.last] - along[self.first])[self.path]
        reach = np.minimum(length / 8, _CORNER_REACH)
        ends = (np.interp(start + (along - start + side) % length, along, self.points) for side in (-reach, reach))
        return np.abs(self.points - sum(ends) / 2)


@dataclass(frozen=True)
class Segments:
    """Straight lines from `start` to `end`, as complex numbers x + iy, and the `owner` of each."""

    start: Array
    end: Array
    owner: IntArray

    @classmethod
    def along(cls, lines: Geometries) -> Segments:
        """The edges of lines, each owned by the index of its line."""
        xy, line = shapely.get_coordinates(lines, return_index=True)
        vertices = xy[:, 0] + 1j * xy[:, 1]
        first = np.flatnonzero((line[:-1] == line[1:]) & (vertices[:-1] != vertices[1:]))
        return cls(vertices[first], vertices[first + 1], line[first])

    @classmethod
    def around(cls, polygons: Geometries) -> Segments:
        """The edges of polygons, each directed so that its polygon is on the left."""
        rings, owner = shapely.get_rings(polygons, return_index=True)
        edges = cls.along(rings)
        flip = (shapely.is_ccw(rings) != (np.diff(owner, prepend=-1) > 0))[edges.owner]
        return cls(np.where(flip, edges.end, edges.start), np.where(flip, edges.start, edges.end), owner[edges.owner])

    def __len__(self) -> int:
        return len(self.owner)

    @cached_property
    def length(self) -> FloatArray:
        return np.abs(self.end - self.start)

    @cached_property
    def heading(self) -> Array:
        """Unit vectors from start to end. Times 1j, they point to the left."""
        return (self.end - self.start) / self.length

    @property
    def middle(self) -> Array:
        return (self.start + self.end) / 2

    def take(self, rows: Array) -> Segments:
        return Segments(self.start[rows], self.end[rows], self.owner[rows])

    def followed_by(self, other: Segments) -> Segments:
        return Segments(*map(np.append, (self.start, self.end, self.owner), (other.start, other.end, other.owner)))

    def lengthened(self, metres: float) -> Segments:
        """At both ends."""
        return Segments(self.start - metres * self.heading, self.end + metres * self.heading, self.owner)

    def owned_by(self, owners: IntArray) -> Segments:
        """The same lines, with each owner replaced by its entry in `owners`."""
        return Segments(self.start, self.end, owners[self.owner])

    def to_lines(self) -> Geometries:
        ends = np.column_stack([self.start.real, self.start.imag, self.end.real, self.end.imag])
        return shapely.linestrings(ends.reshape(-1, 2, 2))
