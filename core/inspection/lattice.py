"""Telling a scan from a surface model that comes as points: the nodes of a grid, or the top of each cell."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import FloatArray, IntArray
from ..points.index import PointIndex

_MOST_POINTS, _FEWEST_POINTS = 5000, 50
_PRECISION = 0.015  # metres: files round positions to centimetres
_REGULAR = 0.6  # of the points, which leaves room for those on the edge and beside gaps
_ON_NODES = 0.98
_THINNING_STEPS = (0.2, 0.25, 0.3048, 0.4, 0.5, 0.6096, 0.75, 0.9144, 1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0)  # metres
_FILLED = (1.0, 1.45)  # steps to the fourth nearest point, when most cells have one
_SHIFTS = 40
_FEW_DOUBLED = 0.08  # which rounded positions and a corner that is slightly off can explain; chance gives over 0.3
_SLOPE = 0.3
_LOWEST_OBJECT = 10.0  # metres: heights above the ground, and a coast, have something lower beside their zeros
_UPHILL = 0.06  # steps from the centre, on average; chance gives 0


class Lattice(NamedTuple):
    step: float  #: metres from node to node
    origin: tuple[float, float] | None  #: the corner of a cell round a node; None unless those are upright squares
    zero_is_gap: bool = False  #: whether nodes at a height of exactly zero stand for the empty cells of a raster

    @classmethod
    def with_corner(cls, step: float, corner: FloatArray) -> Lattice:
        x, y = (np.round(corner % step, 3) % step).tolist()
        return cls(step, (x, y))

    def matches(self, other: Lattice) -> bool:
        if self.origin is None or other.origin is None or abs(self.step - other.step) > _PRECISION:
            return False
        apart = (np.subtract(self.origin, other.origin) + self.step / 2) % self.step - self.step / 2
        return bool(np.all(np.abs(apart) <= _PRECISION + 2 * self.step / _SHIFTS))


def find_lattice(cloud: PointIndex) -> Lattice | None:
    """The lattice that has one point to a cell: at its centre, or the highest that a scan had there. Or None."""
    if len(cloud) < _FEWEST_POINTS:
        return None
    xy = np.column_stack([cloud.east, -cloud.south]).astype(np.float64)
    middle = np.argsort(np.abs(xy - xy[len(xy) // 2]).max(axis=1))[:_MOST_POINTS]
    xy = xy[middle] + (cloud.grid.bounds.west, cloud.grid.bounds.north)
    distances = cKDTree(xy).query(xy, 5)[0][:, 1:]
    return _lattice_of_nodes(xy, distances) or _lattice_of_tops(xy, cloud.z[middle], np.median(distances[:, -1]))


def zero_is_gap(z: FloatArray) -> bool:
    """Whether the nodes of a lattice that lie at zero are far below all the others."""
    heights = z[z != 0]
    return 0 < len(heights) < len(z) and bool(heights.min() > _LOWEST_OBJECT)


def _lattice_of_nodes(xy: FloatArray, distances: FloatArray) -> Lattice | None:
    """Nodes are all equally far from their neighbours, whichever way the lattice is turned.

    Gaps spoil that, so an upright lattice is also told by its points being whole steps apart.
    """
    usual = np.median(distances, axis=0)
    if usual[0] <= 4 * _PRECISION or np.mean(distances[:, 0] < usual[0] / 2) > 1 - _ON_NODES:
        return None
    if upright := _upright_lattice(xy, distances[np.abs(distances - usual[0]) <= _PRECISION]):
        return upright
    is_regular = np.mean((np.abs(distances - usual) <= _PRECISION).all(axis=1)) >= _REGULAR
    return Lattice(round(float(np.sqrt(usual[0] * usual[-1])), 2), None) if is_regular else None


def _upright_lattice(xy: FloatArray, steps: FloatArray) -> Lattice | None:
    """`steps` are distances between points that would be neighbours on it."""
    if len(steps) < len(xy):
        return None
    rough = float(steps.mean())
    nodes = np.rint((xy - xy[0]) / rough)
    step = float(np.sum((xy - xy[0]) * nodes) / np.sum(nodes**2))  # over many nodes, the rounding evens out
    step = next((short for digits in (2, 4) if abs((short := round(step, digits)) - step) < 1e-4), step)
    if np.mean(np.abs(xy - xy[0] - nodes * step) <= _PRECISION) < _ON_NODES:
        return None
    return Lattice.with_corner(step, np.mean(xy - nodes * step, axis=0) - step / 2)


def _lattice_of_tops(xy: FloatArray, z: FloatArray, fourth_nearest: float) -> Lattice | None:
    """No cell has two points, and each lies on its cell's high side. One drawn at random is still a scan's."""
    for step in (step for step in _THINNING_STEPS if _FILLED[0] < fourth_nearest / step < _FILLED[1]):
        corner = np.zeros(2)
        for axis in np.tile(np.eye(2), (2, 1)):
            if _doubled(xy - corner, step) > _FEW_DOUBLED / 2:
                shifted = corner + np.outer(np.arange(_SHIFTS) / _SHIFTS, axis * step)
                corner = min(shifted, key=lambda shift: _doubled(xy - shift, step))
        if _doubled(xy - corner, step) < _FEW_DOUBLED and _uphill(xy - corner, z, step) > _UPHILL:
            return Lattice.with_corner(step, corner)
    return None


def _cells(xy: FloatArray, step: float) -> IntArray:
    """The column and the row of each point, counted from the least."""
    cells = np.floor(xy.T / step).astype(np.int64)
    return cells - cells.min(axis=1, keepdims=True)


def _doubled(xy: FloatArray, step: float) -> float:
    """The share of the points that are not the first in their cell."""
    col, row = _cells(xy, step)
    return 1 - np.count_nonzero(np.bincount(row * (col.max() + 1) + col)) / len(xy)


def _uphill(xy: FloatArray, z: FloatArray, step: float) -> float:
    """How far up the slope from their cells' centres the points on slopes lie, in steps."""
    col, row = _cells(xy, step) + 1
    heights = np.full((col.max() + 2, row.max() + 2), np.nan)
    heights[col, row] = z
    rise = np.column_stack([along[col, row] for along in np.gradient(heights, step)])
    slope = np.hypot(*rise.T)
    offsets = np.sum((xy / step % 1 - 0.5) * rise, axis=1)[slope > _SLOPE] / slope[slope > _SLOPE]
    return float(offsets.mean()) if len(offsets) >= _FEWEST_POINTS else 0.0
