"""The directions that a building is laid out in. Angles are radians, and equal if a right angle apart."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray, Geometries, IntArray
from .paths import Segments

RIGHT_ANGLE = np.pi / 2
_BINS = 45
_EXACT = np.radians(0.2)
_BIN_ANGLES = np.arange(_BINS) * RIGHT_ANGLE / _BINS


class Bearings(NamedTuple):
    """Each is an `angle` of some `group`, within `doubt` of the truth, that counts for `weight` metres of wall."""

    angle: FloatArray
    doubt: FloatArray
    weight: FloatArray
    group: IntArray

    @classmethod
    def of_walls(cls, polygons: Geometries) -> Bearings:
        """Of outlines that are regular already."""
        walls = Segments.around(polygons)
        return cls(np.angle(walls.heading), np.zeros(len(walls)), walls.length, walls.owner)

    def of(self, groups: IntArray) -> Bearings:
        """Those of some of the groups, which are given in ascending order and then numbered from 0."""
        kept = np.isin(self.group, groups)
        return Bearings(
            self.angle[kept], self.doubt[kept], self.weight[kept], np.searchsorted(groups, self.group[kept])
        )

    def followed_by(self, other: Bearings) -> Bearings:
        return Bearings(*map(np.append, self, other))


def skew(angle: FloatArray, direction: FloatArray) -> FloatArray:
    """How far `angle` is turned from `direction` or from its perpendicular: at most 45° either way."""
    turn = angle - direction
    return turn - RIGHT_ANGLE * np.rint(turn / RIGHT_ANGLE)


def main_directions(bearings: Bearings, least: FloatArray, most: int) -> FloatArray:
    """Find up to `most` directions for each group, the strongest first, padded with NaN.

    A bearing supports the strongest direction within its doubt. Every direction but a group's first needs that
    group's `least` support.
    """
    (angle, doubt, weight, group), count = bearings, len(least)
    sureness = 1 / np.maximum(doubt, _EXACT) ** 2
    directions = np.full((count, most), np.nan)
    doubt = np.maximum(doubt, RIGHT_ANGLE / _BINS)
    for rank in range(most):
        votes = weight[:, None] * np.maximum(1 - (skew(angle[:, None], _BIN_ANGLES) / doubt[:, None]) ** 2, 0)
        bins = group[:, None] * _BINS + np.arange(_BINS)
        peak = _BIN_ANGLES[np.bincount(bins.ravel(), votes.ravel(), count * _BINS).reshape(count, _BINS).argmax(axis=1)]
        offset = skew(angle, peak[group])
        agrees = np.abs(offset) <= doubt
        precision = agrees * weight * sureness
        shift = np.bincount(group, precision * offset, count) / np.maximum(np.bincount(group, precision, count), 1e-12)
        found = np.bincount(group, agrees * weight, count) > (least if rank else 0)
        directions[found, rank] = (peak + shift)[found]
        left = ~agrees & found[group]
        angle, doubt, weight, group, sureness = (values[left] for values in (angle, doubt, weight, group, sureness))
    return directions
