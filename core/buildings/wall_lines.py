"""Straight lines for party walls and for steps in a roof, from the borders between the pieces of a raster."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Geometries, IntArray
from ..grid import Grid
from ..indexing import best_in_group
from ..shapes.directions import Bearings
from ..shapes.paths import Segments
from ..shapes.right_angles import Hints, fit_right_angles

_TOLERANCE = 1.2  # times the detail
_TO_CORNER = 0.4  # times the detail: a wall that passes this close to a corner of the outline is moved onto it
_NEAR_END = 1.25  # metres from the end of a wall, within which such a corner is looked for


def wall_lines(
    pieces: IntArray, owner: IntArray, pairs: IntArray, grid: Grid, outlines: Geometries, detail: float
) -> Segments:
    """Lines between the `cell_pairs` of `pieces`, in the directions of the `outlines` that `owner` numbers from 1.

    Steps of about `detail` metres are the smallest that are drawn.
    """
    if not pairs.size:
        return Segments.along(outlines[:0])
    borders, cell = _trace_borders(pieces, pairs, grid)
    cut, outline = np.unique(owner.take(cell) - 1, return_inverse=True)
    hints = Hints(Bearings.of_walls(outlines[cut]), is_exact=True)
    drawn = fit_right_angles(borders, outline, _TOLERANCE * detail, detail, hints)
    return _onto_corners(Segments.along(drawn).owned_by(cut[outline]), outlines, _TO_CORNER * detail)


def _trace_borders(pieces: IntArray, pairs: IntArray, grid: Grid) -> tuple[Geometries, IntArray]:
    """A line along the cells' sides for each border between two pieces, and a cell beside it."""
    row, col = np.divmod(pairs[1], grid.width)
    beside = pairs[1] - pairs[0] == 1
    sides = np.array([grid.to_map(row, col), grid.to_map(row + beside, col + ~beside)]).transpose(2, 0, 1)
    low, high = np.sort(pieces.take(pairs), axis=0)
    _, first, pair = np.unique(low + 1j * high, return_index=True, return_inverse=True)
    order = np.argsort(pair, kind="stable")
    merged = shapely.line_merge(shapely.multilinestrings(shapely.linestrings(sides[order]), indices=pair[order]))
    lines, border = shapely.get_parts(merged, return_index=True)
    return shapely.simplify(lines, 0), pairs[0, first[border]]


def _onto_corners(walls: Segments, outlines: Geometries, furthest: float) -> Segments:
    """Houses part where the front steps back, so a wall is slid sideways onto a corner near either end."""
    xy, outline = shapely.get_coordinates(outlines, return_index=True)
    tips, wall_of = np.append(walls.start, walls.end), np.tile(np.arange(len(walls)), 2)
    near = shapely.box(tips.real - _NEAR_END, tips.imag - _NEAR_END, tips.real + _NEAR_END, tips.imag + _NEAR_END)
    tip, corner = shapely.STRtree(shapely.points(xy)).query(near)
    wall = wall_of[tip]
    aside = ((xy[corner, 0] + 1j * xy[corner, 1] - tips[tip]) / walls.heading[wall]).imag
    close = (outline[corner] == walls.owner[wall]) & (np.abs(aside) < furthest)
    wall, aside = wall[close], aside[close]
    rows, shift = best_in_group(wall, np.abs(aside).round(6), aside), np.zeros(len(walls))
    shift[wall[rows]] = aside[rows]
    return Segments(walls.start + 1j * walls.heading * shift, walls.end + 1j * walls.heading * shift, walls.owner)
