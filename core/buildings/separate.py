"""One polygon per house, from the outlines of blocks and the probability of party walls."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray, Geometries, IntArray
from ..grid import Grid
from ..shapes.arrangement import Arrangement, Votes
from ..shapes.borders import cell_pairs
from ..shapes.outlines import SHORTEST_EDGE
from ..shapes.paths import Segments
from ..shapes.rasterise import burn_polygons, cells_inside
from ..table import Table
from .confidence import wall_measures
from .houses import find_houses
from .registers import NO_REGISTERS, Doors, Registers, along_parcels, parcel_ids, parcel_lines
from .wall_lines import wall_lines

_DETAIL = 2.0  # metres: a party wall is straight unless the roof clearly says otherwise
_OVERSHOOT = 5.0  # metres by which a wall is lengthened, to meet the outline or the next wall
_WALL_COST = 0.6  # square metres of roof that may go to the wrong house, to save a metre of wall
_PARCEL_WALL_COST = 0.05  # a surveyed line is followed round all its corners
_SCRAP = 6.0  # square metres


def separate_houses(
    blocks: Geometries,
    grid: Grid,
    walls: FloatArray,
    guides: Geometries | None = None,
    registers: Registers = NO_REGISTERS,
) -> Table:
    """Cut valid, single polygons into houses along straight party walls, which neighbours share exactly.

    `walls` is a raster of `partings`. Walls follow the directions of the blocks' outlines; if
    these are ragged, give regular ones as `guides`. Addresses come with the number of their `block`, from 1.
    Returns the houses in the order of their blocks, with the index of each one's `block`, its `wall_measures`, and
    the ids of its `parcel` and `address` if there are such `registers`.
    """
    numbers, parcels = burn_polygons(blocks, grid), registers.parcels
    numbers[[0, -1]] = numbers[:, [0, -1]] = 0
    houses, zones = find_houses(numbers, walls, grid.cell), numbers
    if parcels is not None:
        houses, zones = along_parcels(houses, numbers, burn_polygons(parcels.geometry, grid), grid.cell)
    doors = None if registers.addresses is None else Doors.of(registers.addresses, numbers, grid)
    if doors:
        houses = doors.adopt(doors.divide(houses, walls, grid.cell), zones, walls)
    lines = wall_lines(houses, numbers, cell_pairs(houses, zones), grid, blocks if guides is None else guides, _DETAIL)
    if parcels is None:
        drawn, labels = _cut(blocks, lines, houses, numbers, grid, _WALL_COST)
        drawn = drawn.without_short_edges(SHORTEST_EDGE)
    else:
        lines = lines.followed_by(parcel_lines(parcels.geometry, blocks))
        drawn, labels = _cut(blocks, lines, houses, numbers, grid, _PARCEL_WALL_COST)
    columns = {"block": drawn.outline, "wall_measures": wall_measures(houses, numbers, walls, grid.cell)[labels]}
    if parcels is not None:
        columns["parcel"] = parcel_ids(drawn.faces, parcels)
    if doors:
        columns["address"] = doors.ids_of(houses, drawn.faces, labels, grid)
    return Table(drawn.faces, columns)


def _cut(
    blocks: Geometries, lines: Segments, houses: IntArray, numbers: IntArray, grid: Grid, wall_cost: float
) -> tuple[Arrangement, IntArray]:
    """Cut along all the lines, and give each face to the house that most of its cells belong to."""
    pieces = Arrangement.of(blocks, lines.lengthened(_OVERSHOOT))
    face, cells = cells_inside(pieces.faces, grid)
    own = numbers.take(cells) == pieces.outline[face] + 1
    votes = Votes(face[own], houses.take(cells[own]), np.full(np.count_nonzero(own), grid.cell**2))
    return pieces.dissolved(pieces.without_scraps(pieces.labelled(votes, wall_cost), _SCRAP))
