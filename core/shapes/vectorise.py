"""From labelled cells to polygons that follow the cells' outer edges."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Array, BoolArray, Geometries, IntArray
from ..grid import Grid
from ..jit import kernel
from .labels import label_pieces

_BESIDE = 3  # cells: empty ones are filled for two beyond the last point


def trace_labels(labels: IntArray, grid: Grid) -> Geometries:
    """Return one valid geometry per label: item `n - 1` covers exactly the cells that hold `n`.

    Zero is background. A label is a Polygon, with holes as inner rings; a MultiPolygon if its cells
    do not all hang together by their sides; and an empty Polygon if it has no cell. Neighbours have
    the same vertices along the edge that they share.
    """
    shapes = np.full(int(labels.max(initial=0)), shapely.Polygon(), object)
    if not len(shapes):
        return shapes
    pieces = np.ascontiguousarray(label_pieces(np.pad(labels, 1))[0])
    polygons, first_cells = _trace_pieces(pieces, grid)
    owners = labels[first_cells].astype(np.intp) - 1
    whole = np.bincount(owners)[owners] == 1
    shapes[owners[whole]] = polygons[whole]
    if not whole.all():
        parts = np.flatnonzero(~whole)[np.argsort(owners[~whole], kind="stable")]
        shapely.multipolygons(polygons[parts], indices=owners[parts], out=shapes)
    return shapes


def corners_beside(mask: BoolArray, grid: Grid, corners: Array) -> BoolArray:
    """Which of the `corners` of traced outlines, as x + iy, have a cell of `mask` close by."""
    row, col = np.rint(grid.to_cells(corners.real, corners.imag)).astype(np.intp)
    down, across = np.mgrid[-_BESIDE:_BESIDE, -_BESIDE:_BESIDE].reshape(2, -1, 1)
    return mask.take(np.ravel_multi_index((row + down, col + across), grid.shape, mode="clip")).any(axis=0)


def _trace_pieces(pieces: IntArray, grid: Grid) -> tuple[Geometries, tuple[IntArray, IntArray]]:
    """The polygon of each piece of a raster with a border of zeros, and one cell of each, without the border."""
    sides = np.count_nonzero(pieces[1:] != pieces[:-1]) + np.count_nonzero(pieces[:, 1:] != pieces[:, :-1])
    corners, rings = np.empty((2 * sides, 2), np.int32), np.empty(sides // 2 + 1, np.int32)
    flat, width = pieces.ravel(), pieces.shape[1]
    corner_count, ring_count = _follow_edges(flat, width, np.zeros(flat.size, np.bool_), corners, rings)
    corners, starts = corners[:corner_count], rings[:ring_count]

    row, col = np.divmod(corners[:, 0], width)
    outlines = shapely.linearrings(np.column_stack(grid.to_map(row - 1, col - 1)), indices=corners[:, 1])
    order = np.argsort(flat[starts], kind="stable")  # a piece's shell is met before its holes
    piece_of_ring = flat[starts[order]] - 1
    row, col = np.divmod(starts[order][np.diff(piece_of_ring, prepend=-1) > 0], width)
    return shapely.polygons(outlines[order], indices=piece_of_ring), (row - 1, col - 1)


@kernel
def _follow_edges(pieces: IntArray, width: int, seen: BoolArray, corners: IntArray, rings: IntArray) -> tuple[int, int]:
    """Walk round every ring with its piece on the left, and return the numbers of corners and rings.

    A lattice point is named after the cell to its south-east. Where a piece touches itself at a corner
    the walk crosses over, which gives a shell and a hole that touch, never a ring that touches itself.
    """
    steps = (-1, width, 1, -width)  # west, south, east, north: each a left turn from the last
    ahead_left = (-1, 0, -width, -width - 1)
    corner_count = ring_count = 0
    for start in range(width, len(pieces)):
        piece = pieces[start]
        if piece == 0 or seen[start] or pieces[start - width] == piece:
            continue
        point, heading = start + 1, 0
        while True:
            beside = pieces[point + ahead_left[(heading + 3) % 4]]
            point += steps[heading]
            if heading == 0:
                seen[point] = True
            left, right = pieces[point + ahead_left[heading]], pieces[point + ahead_left[(heading + 3) % 4]]
            turn = 3 if right == piece else 0 if left == piece else 1
            if turn or right != beside:
                corners[corner_count, 0], corners[corner_count, 1] = point, ring_count
                corner_count += 1
            heading = (heading + turn) % 4
            if heading == 0 and point == start + 1:
                break
        rings[ring_count] = start
        ring_count += 1
    return corner_count, ring_count
