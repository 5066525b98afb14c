"""Trees in 3D: one of a few templates, each a trunk under a crown, scaled and turned to fit."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np
import shapely

from ..arrays import FloatArray, Geometries, IntArray
from ..table import Table

CROWN_BASES = (0.15, 0.3, 0.45, 0.6)  # of the tree's height: there is a template for each
_PROFILE = ((0.0, 0.05), (0.1, 0.36), (0.38, 0.5), (0.72, 0.38), (1.0, 0.0))  # shares of the crown's height and width
_TRUNK_RADIUS = 0.05  # of the crown's width
_SIDES = 7


@cache
def template(number: int) -> tuple[FloatArray, list[list[int]]]:
    """The vertices and the outward faces of a tree that is 1 high and 1 across, and stands on the origin."""
    base = CROWN_BASES[number]
    rings = [(0.0, _TRUNK_RADIUS), *((base + share * (1 - base), radius) for share, radius in _PROFILE[:-1])]
    around = np.exp(2j * np.pi * np.arange(_SIDES) / _SIDES)
    vertices = [(radius * spoke.real, radius * spoke.imag, z) for z, radius in rings for spoke in around]
    sides, top = [(side, (side + 1) % _SIDES) for side in range(_SIDES)], len(vertices) - _SIDES
    bands = [[low + a, low + b, low + _SIDES + b, low + _SIDES + a] for low in range(0, top, _SIDES) for a, b in sides]
    tip = [[top + a, top + b, len(vertices)] for a, b in sides]
    return np.array([*vertices, (0, 0, 1)]), [list(range(_SIDES))[::-1], *bands, *tip]


@dataclass(frozen=True)
class Placing:
    """For each tree: its `template`, its `foot` as x, y and z, and the 3 × 3 `matrix` that shapes the template."""

    template: IntArray
    foot: FloatArray
    matrix: FloatArray

    @classmethod
    def of(cls, tops: Table) -> Placing:
        """Of tops or crowns. Each tree stands under the middle of its geometry, and is as wide as its ellipse."""
        x, y = shapely.get_coordinates(shapely.centroid(tops.geometry)).T
        major, minor = (np.where(tops[name] > 0, tops[name], tops["diameter"]) for name in ("major", "minor"))
        along = 1j * np.exp(-1j * np.radians(np.nan_to_num(tops["direction"])))
        matrix = np.zeros((len(tops), 3, 3))
        for axis, vector in enumerate((major * along, minor * 1j * along)):
            matrix[:, 0, axis], matrix[:, 1, axis] = vector.real, vector.imag
        matrix[:, 2, 2] = tops["height"]
        share = np.nan_to_num(tops["crown_base"] / tops["height"], nan=CROWN_BASES[1])
        nearest = np.abs(share[:, None] - CROWN_BASES).argmin(axis=1)
        return cls(nearest, np.column_stack([x, y, np.nan_to_num(tops["ground"])]), matrix)

    def solids(self) -> Geometries:
        """A MultiPolygon Z for each tree."""
        result = np.empty(len(self.template), object)
        for number in np.unique(self.template):
            (vertices, faces), rows = template(number), self.template == number
            placed = self.foot[rows, None] + vertices @ self.matrix[rows].swapaxes(1, 2)
            polygons = [shapely.polygons(placed[:, [*face, face[0]]]) for face in faces]
            result[rows] = shapely.multipolygons(np.column_stack(polygons))
        return result
