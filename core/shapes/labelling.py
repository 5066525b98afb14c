"""Choosing a label for each face of a map, by iterated conditional modes (Besag, 1986)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, FloatArray, IntArray
from ..jit import kernel

_MOST_SWEEPS = 30
_OVERRUN_COST = 1.5  # square metres, for each metre by which a corner lies beyond its plane's heights
_GAIN = 1e-6  # square metres: less is rounding


class FaceGraph(NamedTuple):
    """Face `f` has the borders `starts[f]:starts[f + 1]`, each with a `neighbour`, or -1, and its ends as x + iy."""

    starts: IntArray
    neighbour: IntArray
    first: Array
    last: Array


class Ballot(NamedTuple):
    """Face `f` has the votes `starts[f]:starts[f + 1]`, each the square metres that it would `gain` by a `label`."""

    starts: IntArray
    label: IntArray
    gain: FloatArray


class Relief(NamedTuple):
    """A plane for each label. A metre of border costs up to `step_cost` more where its planes are `full_step` apart.

    A plane should stay between its `lowest` and its `highest`.
    """

    centre: Array
    level: FloatArray
    gradient: Array
    lowest: FloatArray
    highest: FloatArray
    step_cost: float
    full_step: float

    @classmethod
    def level_for(cls, last_label: int) -> Relief:
        """No steps anywhere."""
        nowhere, zeros = np.zeros(last_label + 1, complex), np.zeros(last_label + 1)
        return cls(nowhere, zeros, nowhere, zeros, zeros, 0.0, 1.0)


@kernel
def smooth_labels(graph: FaceGraph, ballot: Ballot, border_cost: float, relief: Relief, labels: IntArray) -> None:
    """Give each face in turn the best of the labels of its votes and its neighbours, until none changes."""
    for _ in range(_MOST_SWEEPS):
        changed = False
        for face in range(len(labels)):
            votes, borders = ballot.starts[face + 1] - ballot.starts[face], graph.starts[face + 1] - graph.starts[face]
            best = _merit(face, labels[face], graph, ballot, border_cost, relief, labels)
            for offer in range(votes + borders):
                if offer < votes:
                    label = ballot.label[ballot.starts[face] + offer]
                else:
                    neighbour = graph.neighbour[graph.starts[face] + offer - votes]
                    label = labels[face if neighbour < 0 else neighbour]
                if label != labels[face]:
                    merit = _merit(face, label, graph, ballot, border_cost, relief, labels)
                    if merit > best + _GAIN:
                        best, labels[face], changed = merit, label, True
        if not changed:
            return


@kernel
def _merit(
    face: int, label: int, graph: FaceGraph, ballot: Ballot, border_cost: float, relief: Relief, labels: IntArray
) -> float:
    if label == 0:
        return -np.inf
    merit = 0.0
    for vote in range(ballot.starts[face], ballot.starts[face + 1]):
        if ballot.label[vote] == label:
            merit += ballot.gain[vote]
    for border in range(graph.starts[face], graph.starts[face + 1]):
        first, last = graph.first[border], graph.last[border]
        here, there = _height(relief, label, first), _height(relief, label, last)
        merit -= _OVERRUN_COST * max(relief.lowest[label] - here, here - relief.highest[label], 0.0)
        other = labels[graph.neighbour[border]] if graph.neighbour[border] >= 0 else 0
        if other not in (0, label):
            step = min(abs(here - _height(relief, other, first)), relief.full_step)
            step += min(abs(there - _height(relief, other, last)), relief.full_step)
            merit -= abs(last - first) * (border_cost + relief.step_cost * step / (2 * relief.full_step))
    return merit


@kernel
def _height(relief: Relief, label: int, place: complex) -> float:
    return relief.level[label] + ((place - relief.centre[label]) * relief.gradient[label].conjugate()).real
