"""Cutting footprints into roof faces: along the lines where planes meet, and along steps where they do not."""

from __future__ import annotations

import numpy as np

from ...arrays import BoolArray, Geometries, IntArray
from ...shapes.arrangement import Arrangement, Votes
from ...shapes.borders import cell_pairs
from ...shapes.labelling import Relief
from ...shapes.paths import Segments
from ...shapes.rasterise import cells_inside
from ...shapes.zonal import ZoneValues
from ..wall_lines import wall_lines
from .samples import RoofPoints
from .segments import Segmentation

_ON_RIDGE = 1.3  # point spacings or cells: a border this close to where its planes meet is a ridge, a hip or a valley
_LEAST_FOLD = 0.07  # between two gradients: flatter folds are too vague to place
_SHORTEST_RIDGE = 2  # cell sides
_STEP_DETAIL = 0.8  # metres
_OVERSHOOT = 1.8  # metres by which a line is lengthened, to meet the outline or the next line
_RIDGE_COST, _STEP_COST, _FULL_STEP = 0.04, 0.25, 0.25  # m² of roof that a metre of each is worth; and metres of step
_DOUBTFUL = 0.3  # the vote of a cell whose point does not fit its plane
_SLACK = 0.3  # metres that a face may reach above or below its points, beside a cell of its slope
_SCRAP = 1.2  # square metres


def roof_faces(
    footprints: Geometries, owner: IntArray, found: Segmentation, points: RoofPoints
) -> tuple[Arrangement, IntArray]:
    """The faces of the footprints that `owner` numbers from 1, and the plane of each, which is 0 if it has none."""
    grid, pairs = points.grid, cell_pairs(found.labels, owner)
    ridges, on_ridge = _ridges(pairs, found, owner, points)
    steps = wall_lines(found.labels, owner, pairs[:, ~on_ridge], grid, footprints, max(_STEP_DETAIL, 1.3 * grid.cell))
    pieces = Arrangement.of(footprints, ridges.followed_by(steps).lengthened(_OVERSHOOT))
    face, cells = cells_inside(pieces.faces, grid)
    own = (owner.take(cells) == pieces.outline[face] + 1) & (found.labels.take(cells) > 0)
    face, cells = face[own], cells[own]
    votes = Votes(face, found.labels.take(cells), np.where(found.fits.take(cells), 1, _DOUBTFUL) * grid.cell**2)
    planes, fitting = found.planes, np.flatnonzero(found.fits)
    heights = ZoneValues(found.labels.take(fitting), points.heights(fitting), len(planes.level))
    slack = _SLACK + np.abs(planes.gradient) * grid.cell
    lowest, highest = np.fmin(heights.quantile(0.0), planes.level), np.fmax(heights.quantile(1.0), planes.level)
    relief = Relief(
        planes.centre, planes.level, planes.gradient, lowest - slack, highest + slack, _STEP_COST, _FULL_STEP
    )
    return pieces.dissolved(pieces.without_scraps(pieces.labelled(votes, _RIDGE_COST, relief), _SCRAP))


def _ridges(pairs: IntArray, found: Segmentation, owner: IntArray, points: RoofPoints) -> tuple[Segments, BoolArray]:
    """The lines where neighbouring planes meet, as far as their borders follow them; and which `pairs` do."""
    planes, (first, second) = found.planes, np.sort(found.labels.take(pairs), axis=0)
    middle = (points.places(pairs[0]) + points.places(pairs[1])) / 2
    fold = planes.gradient[first] - planes.gradient[second]
    size = np.maximum(np.abs(fold), _LEAST_FOLD / 2)
    aside = (planes.at(first, middle) - planes.at(second, middle)) / size
    on_ridge = (size > _LEAST_FOLD) & (first > 0) & (np.abs(aside) < _ON_RIDGE * max(points.spacing, points.grid.cell))
    rows = np.flatnonzero(on_ridge)
    _, one, ridge = np.unique(first[rows] + 1j * second[rows], return_index=True, return_inverse=True)
    one = rows[one]
    across = fold[one] / size[one]
    origin, heading = middle[one] - aside[one] * across, 1j * across
    along = ((middle[rows] - origin[ridge]) / heading[ridge]).real
    ends = np.zeros((2, len(one)))
    np.minimum.at(ends[0], ridge, along)
    np.maximum.at(ends[1], ridge, along)
    start, end = origin + heading * (ends + np.array([[-0.5], [0.5]]) * points.grid.cell)
    lines = Segments(start, end, owner.take(pairs[0, one]) - 1)
    return lines.take(np.bincount(ridge, minlength=len(one)) >= _SHORTEST_RIDGE), on_ridge
