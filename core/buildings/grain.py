"""The directions that a roof slopes in, which tell those of its walls better than a ragged outline can."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray, IntArray
from ..shapes.directions import RIGHT_ANGLE, Bearings

_BINS = 30
_DOUBT = np.radians(12)  # of the direction in which one spot slopes
_SLOPES = (0.15, 2.5)  # rise over run: a flatter roof says nothing, and a steeper face is a wall
_BEND = 0.5  # a greater change of gradient is a ridge or a step
_DEPTH = 2.5  # metres: so deep a strip of roof says as much as the wall along it


def roof_grain(labels: IntArray, elevation: FloatArray, cell: float) -> Bearings:
    """Of the blocks that `labels` numbers from 1. `elevation` is NaN off the roofs."""
    cells, width = np.flatnonzero(labels), labels.shape[1]
    around = elevation.take(cells + np.add.outer([-width, 0, width], [-1, 0, 1])[..., None], mode="clip")
    by_column, by_row = (np.tensordot([0.25, 0.5, 0.25], around, (0, axis)) for axis in (0, 1))
    gradient = (by_column[2] - by_column[0] + 1j * (by_row[0] - by_row[2])) / (2 * cell)
    bend = np.maximum(*(np.abs(line[0] + line[2] - 2 * line[1]) for line in (by_column, by_row))) / cell
    sloping = (np.abs(gradient) > _SLOPES[0]) & (np.abs(gradient) < _SLOPES[1]) & (bend < _BEND * np.abs(gradient))
    angle = np.rint(np.angle(gradient[sloping]) / RIGHT_ANGLE * _BINS).astype(np.intp) % _BINS
    keys, counts = np.unique((labels.take(cells[sloping]) - 1) * _BINS + angle, return_counts=True)
    block, angle = np.divmod(keys, _BINS)
    return Bearings(angle * RIGHT_ANGLE / _BINS, np.full(len(keys), _DOUBT), counts * cell**2 / _DEPTH, block)
