"""Redraw lines and rings with straight edges that follow each building's own directions."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..arrays import Array, BoolArray, FloatArray, Geometries, IntArray
from ..indexing import expand_ranges
from .curves import curved_segments, restore_curves
from .directions import RIGHT_ANGLE, Bearings, main_directions, skew
from .edges import FREE, Edges, split_into_edges
from .paths import Paths

_EDGE_PRICE = 0.3  # times the cube of the detail: what an edge must save in squared distance along the outline
_DETAIL_PER_PERIMETER = 1 / 14  # a small ring is drawn in finer detail, or a shed would lose its corners
_LEEWAY = 0.88  # of the tolerance for the edges, which leaves some for their corners
_MOST_DIRECTIONS = 6
_WING_LENGTH = 10.0  # times the detail: so much wall gives a building a further direction
_WING_SHARE = 0.1  # of all its walls, likewise: in a long outline, any direction finds some support
_LEAST_DOUBT, _MOST_DOUBT = np.radians(2.5), np.radians(20)  # of the direction of one edge
_DIAGONAL, _BLUNT = np.radians(12), np.radians(72)  # its least skew, and the sharpest turns at its ends
_SHORTEST_DIAGONAL = 3.0  # times the detail: a shorter one is a corner that the cells have rounded off
_STRAIGHT_ON = 0.25  # in tolerances: parallel edges this close need no step between them; others twice as far


@dataclass(frozen=True)
class Hints:
    """What is known of buildings beside their outlines."""

    bearings: Bearings
    at_edge: Callable[[Array], BoolArray] | None = None  #: which points, as x + iy, lie where the survey ends
    is_exact: bool = False  #: the bearings are those of walls that the lines must be square to

    def of(self, buildings: IntArray) -> Hints:
        return replace(self, bearings=self.bearings.of(buildings))


def fit_right_angles(
    lines: Geometries, building: IntArray, tolerance: float, detail: float, hints: Hints | None = None
) -> Geometries:
    """Return `lines` redrawn, moved by about `tolerance` metres at most. Rings stay closed.

    Steps of about `detail` metres are the smallest that are worth two corners.
    Lines with the same number in `building` share their directions. A first fit, with edges at any
    angle, reveals these. A second prefers edges along or square to them, and keeps a diagonal or a
    curve where that fits much better. Where the survey cuts a building off, its outline is no wall, and has no say.
    """
    paths = Paths.from_lines(lines)
    finest = np.where(paths.closed, shapely.length(lines) * _DETAIL_PER_PERIMETER, np.inf)
    price = _EDGE_PRICE * np.minimum(detail, finest) ** 3
    leeway = _LEEWAY * tolerance
    sketch = split_into_edges(paths, np.empty((len(lines), 0)), price, leeway, np.ones(len(paths.xy), bool))
    cut_off = hints.at_edge(paths.points) if hints and hints.at_edge else np.zeros(len(paths.xy), bool)
    cut_off[:-1] &= cut_off[1:]
    directions = _directions(paths, sketch, building, detail, cut_off, hints)
    curved = curved_segments(*_corners(paths, sketch, np.angle(sketch.spread) / 2, lines, tolerance), paths)
    loose = curved | cut_off | _cut_corners(paths, sketch, directions[building], detail)
    edges = split_into_edges(paths, directions[building], price, leeway, loose)
    angles = _edge_angles(edges, building[edges.path], directions if hints and hints.is_exact else None)
    corners, source = _corners(paths, edges, angles, lines, tolerance)
    return restore_curves(corners, source, paths, detail).to_lines()


def _directions(
    paths: Paths, sketch: Edges, building: IntArray, detail: float, cut_off: BoolArray, hints: Hints | None
) -> FloatArray:
    span = np.abs(paths.points[sketch.last] - paths.points[sketch.first])
    doubt = np.clip(np.arctan2(detail, span), _LEAST_DOUBT, _MOST_DOUBT)
    weight = span * np.minimum(span / (_WING_LENGTH * detail), 1)  # many short, ragged edges make no wing
    weight[np.add.reduceat(cut_off.astype(int), sketch.first) > (sketch.last - sketch.first) / 2] = 0
    bearings = Bearings(np.angle(sketch.spread) / 2, doubt, weight, building[sketch.path])
    bearings = bearings.followed_by(hints.bearings) if hints else bearings
    least = np.maximum(_WING_LENGTH * detail, _WING_SHARE * np.bincount(bearings.group, bearings.weight))
    return main_directions(bearings, least, _MOST_DIRECTIONS)


def _cut_corners(paths: Paths, sketch: Edges, directions: FloatArray, detail: float) -> BoolArray:
    """Mark the vertices along diagonals that cut the corner of a long wall, which steps would only spoil."""
    chord, previous = paths.points[sketch.last] - paths.points[sketch.first], _previous_edges(paths, sketch)
    span, following = np.abs(chord), np.argsort(previous)
    turn = np.angle(chord * chord[previous].conj())
    gentle = (turn * turn[following] > 0) & (np.maximum(np.abs(turn), np.abs(turn[following])) < _BLUNT)
    aligned = (np.abs(skew(np.angle(sketch.spread)[:, None] / 2, directions[sketch.path])) < _DIAGONAL).any(axis=1)
    beside_wall = np.maximum(span[previous], span[following]) >= _WING_LENGTH * detail
    plain = gentle & ~aligned & beside_wall & (span >= _SHORTEST_DIAGONAL * detail)
    marked = np.zeros(len(paths.xy), bool)
    marked[expand_ranges(sketch.first[plain], sketch.last[plain])[1]] = True
    return marked


def _edge_angles(edges: Edges, building: IntArray, exact: FloatArray | None) -> FloatArray:
    """Each edge's angle. A direction is refitted by least squares to all the edges that follow it, unless `exact`."""
    direction, across = np.divmod(edges.axis - 1, 2)
    family = building * (_MOST_DIRECTIONS + 1) + direction + 1
    spread = np.where(across, -edges.spread, edges.spread)
    pooled = np.arctan2(np.bincount(family, spread.imag), np.bincount(family, spread.real)) / 2
    along = pooled[family] if exact is None else exact[building, direction]
    return np.where(edges.axis == FREE, np.angle(edges.spread) / 2, along + across * RIGHT_ANGLE)


def _previous_edges(paths: Paths, edges: Edges) -> IntArray:
    """The edge before each. Before the first of a path comes its last."""
    previous = np.arange(len(edges.path)) - 1
    previous[edges.first == paths.first[edges.path]] = np.flatnonzero(edges.last == paths.last[edges.path])
    return previous


def _corners(
    paths: Paths, edges: Edges, angles: FloatArray, lines: Geometries, tolerance: float
) -> tuple[Paths, IntArray]:
    """Join the edges where they cross, or by a short step if they cross far from the source line.

    Also returns the source vertex of each corner.
    """
    heading = np.exp(1j * angles)
    vertices = paths.points
    centre = vertices[paths.first][edges.path] + edges.centre
    start, end = (centre + heading * ((vertices[at] - centre) / heading).real for at in (edges.first, edges.last))
    opens = edges.first == paths.first[edges.path]
    closes = edges.last == paths.last[edges.path]
    previous = _previous_edges(paths, edges)

    sine = (heading / heading[previous]).imag
    crossing = start - heading * ((start - end[previous]) / heading[previous]).imag / np.where(sine == 0, 1e-12, sine)
    miss = np.abs(crossing - vertices[edges.first])
    doubtful = np.flatnonzero((miss > tolerance) & (miss < 3 * tolerance))
    spots = shapely.points(crossing[doubtful].real, crossing[doubtful].imag)
    miss[doubtful] = shapely.distance(spots, lines[edges.path[doubtful]])
    meets = miss <= tolerance
    tip = opens & ~paths.closed[edges.path]
    askew = (edges.axis != edges.axis[previous]) | (edges.axis == FREE)
    steps = ~meets & ~tip & (np.abs(start - end[previous]) > (1 + askew) * _STRAIGHT_ON * tolerance)
    corner = np.select([tip, meets, steps], [start, crossing, start], (start + end[previous]) / 2)

    following = np.argsort(previous)
    finish = np.where(tip[following] | steps[following], end, corner[following])
    ring_step = closes & steps[following]
    wanted = np.column_stack([np.ones(len(angles), bool), closes | steps[following], ring_step])
    points = np.column_stack([corner, finish, corner[following]])[wanted]
    source = np.column_stack([edges.first, edges.last, edges.last])[wanted]
    return Paths.from_points(points, paths.path[source]), source
