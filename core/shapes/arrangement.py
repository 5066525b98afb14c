"""Polygons cut into faces along lines, and the faces joined again by their labels. Neighbours always meet exactly."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..arrays import Array, BoolArray, FloatArray, Geometries, IntArray
from ..indexing import best_in_group, linked_groups
from .coverage import PRECISION, enclosed_faces, node_lines
from .labelling import Ballot, FaceGraph, Relief, smooth_labels
from .paths import Segments

_MOST_ROUNDS = 50
_STRAIGHT = 0.02  # radians: an outline turns by less where a line has only been snapped onto it
_AREA_SLACK = 0.2  # square metres that an outline's faces may gain or lose by that snapping


@dataclass(frozen=True)
class Votes:
    """Each says that a `face` gains so many square metres by taking a `label`."""

    face: IntArray
    label: IntArray
    gain: FloatArray

    def summed(self) -> Votes:
        """One vote for each pair of face and label, in their order."""
        count = int(self.label.max(initial=0)) + 1
        pairs, pair = np.unique(self.face.astype(np.int64) * count + self.label, return_inverse=True)
        return Votes(*np.divmod(pairs, count), np.bincount(pair, self.gain, len(pairs)))

    def best(self) -> Votes:
        """The greatest vote of each face that has any."""
        rows = best_in_group(self.face, -np.round(self.gain, 6))
        return Votes(self.face[rows], self.label[rows], self.gain[rows])


@dataclass(frozen=True)
class Arrangement:
    """The `faces` that `outlines` are cut into, sorted by the `outline` that each is part of."""

    outlines: Geometries
    faces: Geometries
    outline: IntArray

    @classmethod
    def of(cls, outlines: Geometries, cuts: Segments) -> Arrangement:
        """Cut valid, single polygons along lines whose owners they are."""
        cut = np.unique(cuts.owner)
        rings, ring_of = shapely.get_rings(outlines[cut], return_index=True)
        lines = _by_owner(np.concatenate([rings, cuts.to_lines()]), np.concatenate([cut[ring_of], cuts.owner]))
        return cls._enclosed(outlines, cut, node_lines(lines[:, None]))

    @classmethod
    def _enclosed(cls, outlines: Geometries, cut: IntArray, noded: Geometries) -> Arrangement:
        faces, which = enclosed_faces(noded) if len(cut) else (outlines[:0], cut)
        inside = shapely.contains(outlines[cut[which]], shapely.point_on_surface(faces))
        whole = np.setdiff1d(np.arange(len(outlines)), cut[which[inside]])
        outline = np.concatenate([whole, cut[which[inside]]])
        order = np.argsort(outline, kind="stable")
        return cls(outlines, np.concatenate([outlines[whole], faces[inside]])[order], outline[order])

    def __len__(self) -> int:
        return len(self.faces)

    @cached_property
    def edges(self) -> Segments:
        return Segments.around(self.faces)

    @cached_property
    def twins(self) -> IntArray:
        """Two rows of indices into `edges`: each column is one border, as its two faces have it."""
        middle, outline = self.edges.middle, self.outline[self.edges.owner]
        order = np.lexsort((middle.real, middle.imag, outline))
        same = np.flatnonzero((np.diff(middle[order]) == 0) & (np.diff(outline[order]) == 0))
        return np.stack([order[same], order[same + 1]])

    @cached_property
    def outer(self) -> BoolArray:
        """Which of the `edges` are on an outline."""
        return np.bincount(self.twins.ravel(), minlength=len(self.edges)) == 0

    def labelled(self, votes: Votes, border_cost: float, relief: Relief | None = None) -> IntArray:
        """The labels that gain most, less `border_cost` for each metre of border between different ones.

        Labels count from 1, and the faces of an outline with no vote get 0.
        """
        votes, labels = votes.summed(), np.zeros(len(self), np.int64)
        best = votes.best()
        labels[best.face] = best.label
        edges, faces, neighbour = self.edges, np.arange(len(self) + 1), np.full(len(self.edges), -1)
        neighbour[self.twins] = edges.owner[self.twins[::-1]]
        graph = FaceGraph(np.searchsorted(edges.owner, faces), neighbour, edges.start, edges.end)
        ballot = Ballot(np.searchsorted(votes.face, faces), votes.label, votes.gain.astype(np.float64))
        smooth_labels(graph, ballot, border_cost, relief or Relief.level_for(int(votes.label.max(initial=0))), labels)
        return labels

    def without_scraps(self, labels: IntArray, least_area: float) -> IntArray:
        """Give each connected patch of a label that is under `least_area` the label that it borders most."""
        (face, neighbour), length = self._neighbours
        area = shapely.area(self.faces)
        for _ in range(_MOST_ROUNDS):
            same = labels[face] == labels[neighbour]
            patch = linked_groups(len(self), face[same], neighbour[same])
            size = np.bincount(patch, area)
            rank = np.argsort(np.argsort(size.round(6), kind="stable"))
            leans = (size[patch[face]] < least_area) & (rank[patch[face]] < rank[patch[neighbour]])
            if not leans.any():
                break
            best = Votes(patch[face[leans]], labels[neighbour[leans]], length[leans]).summed().best()
            taken = np.full(len(size), -1)
            taken[best.face] = best.label
            labels = np.where(taken[patch] >= 0, taken[patch], labels)
        return labels

    def dissolved(self, labels: IntArray) -> tuple[Arrangement, IntArray]:
        """Remove the borders between faces of one label, and the vertices that they leave. Also returns the labels."""
        first, second = self.edges.owner[self.twins]
        borders = self.twins[0, labels[first] != labels[second]]
        outline = self.outline[self.edges.owner]
        cut = np.unique(outline[borders])
        kept = np.concatenate([np.flatnonzero(self.outer & np.isin(outline, cut)), borders])
        lines = _by_owner(self.edges.take(kept).to_lines(), outline[kept])
        joined = self._enclosed(self.outlines, cut, shapely.simplify(shapely.line_merge(lines), 3 * PRECISION))
        face, within = shapely.STRtree(joined.faces).query(shapely.point_on_surface(self.faces), "intersects")
        own = self.outline[face] == joined.outline[within]
        best = Votes(within[own], labels[face[own]], shapely.area(self.faces)[face[own]]).summed().best()
        result = np.zeros(len(joined), np.int64)
        result[best.face] = best.label
        return joined, result

    def without_short_edges(self, shortest: float) -> Arrangement:
        """Draw together the ends of each edge under `shortest` metres. The outlines keep their shape.

        A corner of an outline stays where it is, and any other point on one moves only along it.
        """
        edges = self.edges
        places, ends = _numbered(np.append(edges.start, edges.end), np.tile(self.outline[edges.owner], 2))
        start, end = ends.reshape(2, -1)
        turning = np.zeros(len(places), complex)
        np.add.at(turning, start[self.outer], edges.heading[self.outer])
        np.subtract.at(turning, end[self.outer], edges.heading[self.outer])
        firmness = np.isin(np.arange(len(places)), start[self.outer]).astype(int) + (np.abs(turning) > _STRAIGHT)
        least = np.minimum(firmness[start], firmness[end])
        short = np.flatnonzero((edges.length < shortest) & (least < 1 + self.outer))
        moves: dict[tuple[int, complex], complex] = {}
        for edge in short[np.argsort(edges.length[short].round(4), kind="stable")]:
            pair = [start[edge], end[edge]]
            corners = [(int(self.outline[edges.owner[edge]]), place) for place in places[pair].tolist()]
            if not any(corner in moves for corner in corners):
                moves |= dict.fromkeys(corners, places[pair][firmness[pair] == firmness[pair].max()].mean())
        return self._moved(moves)

    @cached_property
    def _neighbours(self) -> tuple[IntArray, FloatArray]:
        """Both faces of each border, both ways round, and its length."""
        faces = self.edges.owner[self.twins]
        return np.hstack([faces, faces[::-1]]), np.tile(self.edges.length[self.twins[0]], 2)

    def _moved(self, moves: dict[tuple[int, complex], complex]) -> Arrangement:
        """With corners moved, each named by its outline and its place, but for those that would spoil a face."""
        xy, face = shapely.get_coordinates(self.faces, return_index=True)
        corners = list(zip(self.outline[face].tolist(), (xy[:, 0] + 1j * xy[:, 1]).tolist()))
        while moves:
            places = np.array([moves.get(corner, corner[1]) for corner in corners])
            faces = shapely.set_coordinates(self.faces.copy(), np.column_stack([places.real, places.imag]))
            gained = np.bincount(self.outline, shapely.area(faces) - shapely.area(self.faces))
            spoilt = ~shapely.is_valid(faces)
            spoilt = spoilt | (np.abs(gained) > _AREA_SLACK)[self.outline] & ~np.isin(
                self.outline, self.outline[spoilt]
            )
            if not spoilt.any():
                return Arrangement(self.outlines, shapely.remove_repeated_points(faces), self.outline)
            if not [moves.pop(corners[at]) for at in np.flatnonzero(spoilt[face]) if corners[at] in moves]:
                break
        return self


def _numbered(points: Array, owner: IntArray) -> tuple[Array, IntArray]:
    """The distinct points of each owner, and which of them each point is."""
    order = np.lexsort((points.imag, points.real, owner))
    is_new = np.append(True, (np.diff(points[order]) != 0) | (np.diff(owner[order]) != 0))[: len(order)]
    number = np.empty(len(order), np.intp)
    number[order] = np.cumsum(is_new) - 1
    return points[order][is_new], number


def _by_owner(lines: Geometries, owner: IntArray) -> Geometries:
    """A multi-line for each owner that has any, in their order."""
    order = np.argsort(owner, kind="stable")
    index = np.unique(owner[order], return_inverse=True)[1]
    return shapely.multilinestrings(lines[order], indices=index) if len(lines) else lines
