"""The cheapest way to describe a path as straight edges, by dynamic programming."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array, BoolArray, FloatArray, IntArray
from ..jit import kernel
from .paths import Paths

#: The axis of an edge that follows none of the building's directions. Direction d has axes 2d + 1 and 2d + 2.
FREE = 0

# Prices, as multiples of the price of one edge along a direction of the building.
_FREE_PRICE = 8.0  # a diagonal must fit much better than a square corner
_CHORD_PRICE = 1.25  # of a free edge where the path is known to follow no direction
_WING_PRICE = 1.5  # in doubt, an edge follows the main direction
_SWITCH_PRICE = 1.5  # neighbouring edges keep to one direction, so that the corner between them is square
_HOPELESS = 2 * _FREE_PRICE + _SWITCH_PRICE  # once a start is dearer than the best by this, no earlier one can win


@dataclass(frozen=True)
class Edges:
    """Edges in order along their paths. Each stands for the vertices from `first` to `last`."""

    first: IntArray
    last: IntArray
    path: IntArray
    axis: IntArray
    centre: Array  # x + iy from the start of the path
    spread: Array  # complex: half its argument is the direction of the best line, and sums of it pool edges


class _Vertices(NamedTuple):
    """Those of all the paths, and the segment after each."""

    xy: FloatArray
    moments: FloatArray
    loose: BoolArray


class _Terms(NamedTuple):
    """For each path: its vertices, the cosine and sine of twice the angle of each of its axes, and an edge's price."""

    first: IntArray
    last: IntArray
    cosines: FloatArray
    sines: FloatArray
    axis_count: IntArray
    price: FloatArray


class _Trellis(NamedTuple):
    """For each vertex of one path and each axis."""

    entry: FloatArray  # the least cost of starting an edge there
    before: IntArray  # the axis of the edge that then ends there
    since: IntArray  # the start of the best edge that ends there


class _Best(NamedTuple):
    """For each axis, the best edge that ends at one vertex: its cost, the two parts of its spread, and its centre."""

    cost: FloatArray
    real: FloatArray
    imaginary: FloatArray
    x: FloatArray
    y: FloatArray


def split_into_edges(
    paths: Paths, directions: FloatArray, price: FloatArray, tolerance: float, loose: BoolArray
) -> Edges:
    """Split each path where the squared distance to its edges, plus `price` for each edge, is least.

    `directions` has a row of angles for each path, padded with NaN, and `price` a value in m³.
    No vertex is left further than `tolerance` metres from its edge. Where `loose` is true, the
    segment after a vertex follows no direction, and edges are cheap.
    """
    moments = _segment_moments(paths)
    angles = np.zeros((len(directions), 1 + 2 * directions.shape[1]))
    angles[:, 1::2], angles[:, 2::2] = directions, directions + np.pi / 2
    states = (int((paths.last - paths.first).max()) + 1, angles.shape[1])
    trellis = _Trellis(np.empty(states), np.empty(states, np.int64), np.empty(states, np.int64))
    terms = _Terms(
        paths.first, paths.last, np.cos(2 * angles), np.sin(2 * angles), np.isfinite(angles).sum(axis=1), price
    )
    vertices, axis_from = _Vertices(paths.local, moments, loose), np.full(len(paths.xy), -1)
    _split(vertices, terms, float(tolerance), trellis, _Best(*np.empty((5, states[1]))), axis_from)

    first = np.flatnonzero(axis_from >= 0)
    path = paths.path[first]
    length, x, y, _, difference, product = np.add.reduceat(moments, first).T
    last = np.minimum(np.append(first[1:], len(paths.xy)), paths.last[path])
    spread = difference + 1j * product - (x + 1j * y) ** 2 / length
    return Edges(first, last, path, axis_from[first], (x + 1j * y) / length, spread)


def _segment_moments(paths: Paths) -> FloatArray:
    """The integrals of 1, x, y, x² + y², x² - y² and 2xy along the segment that starts at each vertex."""
    start = paths.local[:, 0] + 1j * paths.local[:, 1]
    step = np.diff(start, append=0)
    step[paths.last] = 0
    middle, length = start + step / 2, np.abs(step)
    square, radius = middle**2 + step**2 / 12, np.abs(middle) ** 2 + length**2 / 12
    terms = np.ones(len(start)), middle.real, middle.imag, radius, square.real, square.imag
    return np.column_stack(terms) * length[:, None]


@kernel
def _split(
    vertices: _Vertices, terms: _Terms, tolerance: float, trellis: _Trellis, best: _Best, axis_from: IntArray
) -> None:
    """Write each edge's axis into `axis_from` at its first vertex."""
    entry, before, since = trellis
    for path in range(len(terms.first)):
        first, axes, price = terms.first[path], terms.axis_count[path], terms.price[path]
        for axis in range(axes):
            entry[0, axis] = price * (_FREE_PRICE if axis == FREE else 1 if axis <= 2 else _WING_PRICE)
        winner = straight_from = 0
        for end in range(1, terms.last[path] - first + 1):
            if vertices.loose[first + end - 1]:
                entry[end - 1, FREE] -= (_FREE_PRICE - _CHORD_PRICE) * price
                straight_from = end
            _best_edges(vertices.moments, terms, path, straight_from, end, trellis, best)
            for axis in range(axes):
                start = first + since[end, axis]
                if best.cost[axis] < np.inf and _strays(vertices.xy, start, first + end, best, axis, tolerance):
                    best.cost[axis] = np.inf
            if entry[end - 1, FREE] < best.cost[FREE]:
                best.cost[FREE], since[end, FREE] = entry[end - 1, FREE], end - 1
            winner = _price_entries(best.cost, axes, price, entry[end], before[end])
        end = terms.last[path] - first
        while end > 0:
            end = since[end, winner]
            axis_from[first + end] = winner
            winner = before[end, winner]


@kernel
def _best_edges(
    moments: FloatArray, terms: _Terms, path: int, straight_from: int, end: int, trellis: _Trellis, best: _Best
) -> None:
    """For each axis, find the best edge that ends at `end`. Only a free one may start before `straight_from`."""
    first, axes, price = terms.first[path], terms.axis_count[path], terms.price[path]
    cosines, sines, entry = terms.cosines[path], terms.sines[path], trellis.entry
    for axis in range(axes):
        best.cost[axis] = np.inf
    length = x = y = radius = difference = product = 0.0
    least = np.inf
    for start in range(end - 1, -1, -1):
        row = first + start
        length, x, y = length + moments[row, 0], x + moments[row, 1], y + moments[row, 2]
        radius, difference, product = radius + moments[row, 3], difference + moments[row, 4], product + moments[row, 5]
        scale = 1 / length
        total = radius - (x * x + y * y) * scale
        real, imaginary = difference - (x * x - y * y) * scale, product - 2 * x * y * scale
        size = math.sqrt(real * real + imaginary * imaginary)
        if entry[start, FREE] + (total - size) / 2 > least + _HOPELESS * price:
            break
        for axis in range(axes if start >= straight_from else 1):
            along = size if axis == FREE else real * cosines[axis] + imaginary * sines[axis]
            cost = entry[start, axis] + (total - along) / 2
            if cost < best.cost[axis]:
                least = min(least, cost)
                turn = (real, imaginary) if axis == FREE else (cosines[axis], sines[axis])
                best.cost[axis], trellis.since[end, axis] = cost, start
                best.real[axis], best.imaginary[axis] = turn
                best.x[axis], best.y[axis] = x * scale, y * scale


@kernel
def _strays(xy: FloatArray, start: int, end: int, best: _Best, axis: int, tolerance: float) -> bool:
    """Whether a vertex is beyond the tolerance of the edge, to its side or past its ends."""
    angle = math.atan2(best.imaginary[axis], best.real[axis]) / 2
    dx, dy = math.cos(angle), math.sin(angle)
    middle_x, middle_y = (xy[start, 0] + xy[end, 0]) / 2, (xy[start, 1] + xy[end, 1]) / 2
    reach = abs((xy[end, 0] - middle_x) * dx + (xy[end, 1] - middle_y) * dy) + tolerance / 2
    for vertex in range(start, end + 1):
        x, y = xy[vertex, 0], xy[vertex, 1]
        if abs((y - best.y[axis]) * dx - (x - best.x[axis]) * dy) > tolerance:
            return True
        if abs((x - middle_x) * dx + (y - middle_y) * dy) > reach:
            return True
    return False


@kernel
def _price_entries(cost: FloatArray, axes: int, price: float, entry: FloatArray, before: IntArray) -> int:
    """Price the next edge on each axis, given the `cost` of arriving on each. Returns the cheapest arrival."""
    winner = 0
    for axis in range(axes):
        if cost[axis] < cost[winner]:
            winner = axis
    entry[FREE], before[FREE] = cost[winner] + _FREE_PRICE * price, winner
    for axis in range(1, axes):
        square = axis + 1 if axis % 2 else axis - 1
        entry[axis], before[axis] = cost[winner] + _SWITCH_PRICE * price, winner
        if cost[square] <= entry[axis]:
            entry[axis], before[axis] = cost[square], square
        entry[axis] += price * (1 if axis <= 2 else _WING_PRICE)
    return winner
