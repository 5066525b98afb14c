"""Planes by least squares, and the tidying that makes their ridges and eaves level."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array, FloatArray, Geometries, IntArray
from ...shapes.directions import Bearings, main_directions, skew

_DAMPING = 1e-4  # square metres: keeps a fit defined when its points lie in a line
_SLACK = 0.035  # metres of RMS error that a plane may gain by being levelled or turned
_MOST_FALL = 0.06  # rise over run: a flat roof is laid to drain
_MOST_TURN = np.radians(8)
_MOST_DIRECTIONS = 4


@dataclass(frozen=True)
class Planes:
    """Each rises by its `gradient` from its `level` at its `centre`. Places and gradients are x + iy."""

    centre: Array
    level: FloatArray
    gradient: Array

    def at(self, plane: IntArray, places: Array) -> FloatArray:
        return self.level[plane] + ((places - self.centre[plane]) * self.gradient[plane].conj()).real

    def distance(self, plane: IntArray, places: Array, z: FloatArray) -> FloatArray:
        """Square to the plane."""
        return np.abs(z - self.at(plane, places)) * self._cosine[plane]

    @cached_property
    def _cosine(self) -> FloatArray:
        return 1 / np.sqrt(1 + np.abs(self.gradient) ** 2)


@dataclass(frozen=True)
class Scatter:
    """Sets of points: their number, their mean, and the 3 × 3 covariance of their x, y and z."""

    count: FloatArray
    mean: FloatArray
    covariance: FloatArray

    @classmethod
    def of(cls, label: IntArray, places: Array, z: FloatArray, sets: int) -> Scatter:
        """A set with no points lies level, at the origin."""
        points = np.column_stack([places.real, places.imag, z])
        return cls(np.ones(len(label)), points, np.zeros((1, 3, 3))).joined(label, sets)

    def take(self, rows: IntArray) -> Scatter:
        return Scatter(self.count[rows], self.mean[rows], self.covariance[rows])

    def joined(self, number: IntArray, sets: int) -> Scatter:
        """The sets that these make, when each is part of its `number`."""
        count = np.bincount(number, self.count, sets)
        share = self.count / np.maximum(count, 1)[number]
        mean = np.column_stack([np.bincount(number, share * values, sets) for values in self.mean.T])
        offsets, covariance = (self.mean - mean[number]).T, np.empty((sets, 3, 3))
        for row, col in zip(*np.triu_indices(3)):
            products = offsets[row] * offsets[col] + self.covariance[:, row, col]
            covariance[:, row, col] = covariance[:, col, row] = np.bincount(number, share * products, sets)
        return Scatter(count, mean, covariance)

    @cached_property
    def planes(self) -> Planes:
        spread = self.covariance[:, :2, :2] + _DAMPING * np.eye(2)
        gradient = np.linalg.solve(spread, self.covariance[:, :2, 2:])[..., 0] @ [1, 1j]
        return Planes(self.mean[:, :2] @ [1, 1j], self.mean[:, 2], gradient)

    def variance_along(self, vector: Array) -> FloatArray:
        """Of each set's places, projected on its `vector`."""
        xy = np.column_stack([vector.real, vector.imag])
        return np.maximum(np.einsum("ni,nij,nj->n", xy, self.covariance[:, :2, :2], xy), 0)

    def departure(self, planes: Planes) -> FloatArray:
        """The RMS distance, over each set's points, between its own plane and the same row of `planes`."""
        own, rows = self.planes, np.arange(len(self.count))
        squares = (planes.at(rows, own.centre) - own.level) ** 2 + self.variance_along(planes.gradient - own.gradient)
        return np.sqrt(squares / (1 + np.abs(own.gradient) ** 2))


def regular_planes(scatter: Scatter, building: IntArray, footprints: Geometries) -> Planes:
    """Level the planes that are nearly level, and turn the others to face one way, or square to it, where they can.

    That way is along a wall of the `building`'s footprint if the points allow it, and else the roof's own.
    """
    own = scatter.planes
    aspect, pitch = np.angle(own.gradient), np.abs(own.gradient)
    # An aspect is as sure as the heights would change if the plane were turned.
    weight, least = scatter.count * scatter.variance_along(1j * own.gradient), np.zeros(len(footprints))
    of_roofs = main_directions(
        Bearings(aspect, np.full(len(aspect), _MOST_TURN), weight, building), least, _MOST_DIRECTIONS
    )
    of_walls = main_directions(Bearings.of_walls(footprints), least, _MOST_DIRECTIONS)

    def turned(directions: FloatArray) -> tuple[Array, IntArray, FloatArray]:
        turn = np.nan_to_num(skew(aspect[:, None], directions[building]), nan=np.inf)
        nearest = np.abs(turn).argmin(axis=1)
        turn = turn[np.arange(len(turn)), nearest]
        gradient = own.gradient * np.exp(-1j * np.where(np.abs(turn) <= _MOST_TURN, turn, 0))
        return gradient, nearest, scatter.departure(Planes(own.centre, own.level, gradient))

    (by_roof, family, roof_error), (by_wall, _, wall_error) = turned(of_roofs), turned(of_walls)
    # The planes of one family go together, or the ridge between two would tilt.
    family += building * _MOST_DIRECTIONS
    objects = np.bincount(family, (wall_error > _SLACK) | (by_wall == own.gradient) & (pitch > _MOST_FALL)) > 0
    gradient = np.where(objects[family], np.where(roof_error <= 2 * _SLACK, by_roof, own.gradient), by_wall)
    is_level = (pitch < _MOST_FALL) & (scatter.departure(Planes(own.centre, own.level, 0 * gradient)) <= _SLACK)
    return Planes(own.centre, own.level.astype(float).round(4), np.where(is_level, 0, gradient))
