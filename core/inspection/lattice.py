"""Telling a surface model that comes as points from a scan."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..points.index import PointIndex

_MOST_POINTS, _FEWEST_POINTS = 5000, 50
_PRECISION = 0.015  # metres: files round positions to centimetres
_REGULAR = 0.6  # of the points, which leaves room for those on the edge and beside gaps
_ON_NODES = 0.98


class Lattice(NamedTuple):
    step: float  #: metres from node to node
    origin: tuple[float, float] | None  #: the corner of a cell round a node; None unless those are upright squares

    def matches(self, other: Lattice) -> bool:
        if self.origin is None or other.origin is None or abs(self.step - other.step) > _PRECISION:
            return False
        apart = (np.subtract(self.origin, other.origin) + self.step / 2) % self.step - self.step / 2
        return bool(np.all(np.abs(apart) <= _PRECISION))


def find_lattice(cloud: PointIndex) -> Lattice | None:
    """The lattice that the points lie on, one to a node, whichever way it is turned; or None."""
    if len(cloud) < _FEWEST_POINTS:
        return None
    xy = np.column_stack([cloud.east, -cloud.south]).astype(np.float64)
    xy = xy[np.argsort(np.abs(xy - xy[len(xy) // 2]).max(axis=1))[:_MOST_POINTS]]
    distances = cKDTree(xy).query(xy, 5)[0][:, 1:]
    usual = np.median(distances, axis=0)
    regular = np.mean((np.abs(distances - usual) <= _PRECISION).all(axis=1))
    if usual[0] <= 4 * _PRECISION or regular < _REGULAR or np.mean(distances[:, 0] < usual[0] / 2) > 1 - _ON_NODES:
        return None
    step = float(np.sqrt(usual[0] * usual[-1]))
    nodes = np.rint((xy - xy[0]) / step)
    step = float(np.sum((xy - xy[0]) * nodes) / np.sum(nodes**2))  # over many nodes, the rounding evens out
    step = next((short for digits in (2, 4) if abs((short := round(step, digits)) - step) < 1e-4), step)
    if np.mean(np.abs(xy - xy[0] - nodes * step) <= _PRECISION) < _ON_NODES:
        return Lattice(round(float(np.sqrt(usual[0] * usual[-1])), 2), None)
    west, _, _, north = cloud.grid.bounds
    corner = np.round((np.mean(xy - nodes * step, axis=0) + np.array([west, north]) - step / 2) % step, 3) % step
    return Lattice(step, (float(corner[0]), float(corner[1])))
