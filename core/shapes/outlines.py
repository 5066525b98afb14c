"""Regular outlines for any set of polygons."""

from __future__ import annotations

from enum import IntEnum

import numpy as np
import shapely

from ..arrays import BoolArray, FloatArray, Geometries, IntArray
from ..indexing import linked_groups, members_of
from .coverage import dissolve, largest_parts, pairs_within, polygon_parts, remove_overlaps
from .jogs import without_jogs
from .nearness import keep_within
from .party_walls import attach_walls, inner_walls, patch_strays, simplify_together, tidy_block
from .right_angles import Hints, fit_right_angles
from .simplify import douglas_peucker, wall_danielsson

SHORTEST_EDGE = 1.0  # metres: a shorter one reads as a flaw at 1:1000

_ATTEMPTS = (1.0, 0.75, 0.5)  # shares of the tolerance: a fit that strays or crosses itself is redone in finer detail
_FINEST_DETAIL = 0.9  # metres: what still reads as a step in a wall at 1:1000
_CELLS_OF_DETAIL = 1.3  # enough to straighten a staircase with a cell missing
_BULKY, _COARSER = (12.0, 22.0), 1.4  # metres thick (2 × area / perimeter): past each, the detail is so much coarser
_BLURRED = (0.42, 0.52, 0.65)  # times the detail: likewise
_SPUR = 1.6  # times the detail: how long a spur of a few stray cells may be, and still be cut off
_MOST_DETAIL = 1.25  # in tolerances
_GRAIN = 1 / 8  # times the detail: finer wiggles than this only cost time
_HAIRLINE = 0.1  # in tolerances: polygons this close together are neighbours, and the gap is a sliver
_NECK = 0.2  # in tolerances: half the least width of a neck
_STACKED = 0.25  # polygons that share more of the smaller one's area lie on top of each other, not side by side


class OutlineMethod(IntEnum):
    RIGHT_ANGLES = 0
    DOUGLAS_PEUCKER = 1
    WALL_DANIELSSON = 2


def regularise_outlines(
    polygons: Geometries, method: OutlineMethod = OutlineMethod.RIGHT_ANGLES, tolerance: float = 1.0
) -> tuple[Geometries, BoolArray]:
    """Return the polygons redrawn by `method`, all valid, and whether each could be fitted.

    No outline moves by more than `tolerance` metres. Neighbours are redrawn as one block and share
    their party walls exactly. A shape that cannot be fitted gets a simplified outline, and one
    without any area becomes an empty polygon.
    """
    parts, owner = polygon_parts(shapely.force_2d(polygons))
    parts = shapely.remove_repeated_points(parts)
    block, on_top = _find_blocks(parts, tolerance)
    alone = np.bincount(block)[block] == 1
    drawn, fitted = parts.copy(), np.ones(len(parts), bool)
    drawn[alone], fitted[alone] = fit_outlines(parts[alone], method, tolerance)
    for rows in members_of(block, least=2):
        drawn[rows], fitted[rows] = _fit_block(parts[rows], method, tolerance)
    drawn[~on_top] = remove_overlaps(drawn[~on_top], block[~on_top])
    whole = np.bincount(owner, fitted, len(polygons)) == np.maximum(np.bincount(owner, minlength=len(polygons)), 1)
    return dissolve(drawn, owner, len(polygons)), whole


def fit_outlines(
    polygons: Geometries,
    method: OutlineMethod,
    tolerance: float,
    detail: float | None = None,
    hints: Hints | None = None,
) -> tuple[Geometries, BoolArray]:
    """Like `regularise_outlines` for valid, single polygons, each fitted without regard to the others.

    A `detail` finer than the tolerance keeps smaller steps, while a stray spur may still be cut off.
    """
    result, pending = polygons.copy(), np.arange(len(polygons))
    for share in _ATTEMPTS:
        if not len(pending):
            break
        rings, building = shapely.get_rings(polygons[pending], return_index=True)
        lines = _fit_lines(rings, building, method, share * tolerance, detail or tolerance, hints and hints.of(pending))
        drawn = _assemble(lines, rings, building, tolerance)
        close = _within(drawn, polygons[pending], tolerance)
        result[pending[close]] = drawn[close]
        pending = pending[~close]
    result[pending] = largest_parts(shapely.simplify(polygons[pending], tolerance / 2))
    return result, ~np.isin(np.arange(len(polygons)), pending)


def fit_traced_outlines(
    polygons: Geometries, cell: float, blur: FloatArray | float = 0.0, hints: Hints | None = None, inset: float = 0.0
) -> tuple[Geometries, BoolArray]:
    """`fit_outlines` with right angles, at the tolerance that suits a mask with cells of `cell` metres.

    Bulky buildings are drawn in coarser detail. So are those with much `blur`, which is the mean
    width in metres of the band along an outline in which the mask is in doubt. The walls are then moved in by
    `inset` metres, unless that would part a building.
    """
    detail = max(_FINEST_DETAIL, _CELLS_OF_DETAIL * cell)
    bulk = np.searchsorted(_BULKY, 2 * shapely.area(polygons) / shapely.length(polygons))
    grade = np.maximum(bulk, np.searchsorted(_BLURRED, blur / detail))
    result, fitted = polygons.copy(), np.zeros(len(polygons), bool)
    for rows in members_of(grade):
        coarser = detail * _COARSER ** grade[rows[0]]
        result[rows], fitted[rows] = fit_outlines(
            polygons[rows], OutlineMethod.RIGHT_ANGLES, _SPUR * coarser, coarser, hints and hints.of(rows)
        )
    if inset:
        shrunk = shapely.buffer(result, -inset, join_style="mitre")
        result = np.where((shapely.get_num_geometries(shrunk) == 1) & ~shapely.is_empty(shrunk), shrunk, result)
    return without_jogs(result, SHORTEST_EDGE), fitted


def _fit_lines(
    lines: Geometries,
    building: IntArray,
    method: OutlineMethod,
    tolerance: float,
    detail: float,
    hints: Hints | None = None,
) -> Geometries:
    if method == OutlineMethod.DOUGLAS_PEUCKER:
        return douglas_peucker(lines, tolerance)
    if method == OutlineMethod.WALL_DANIELSSON:
        return wall_danielsson(lines, tolerance)
    dense = shapely.get_num_coordinates(lines) * 2 * _GRAIN * detail > shapely.length(lines)
    lines = lines.copy()
    lines[dense] = shapely.simplify(lines[dense], _GRAIN * detail)
    return fit_right_angles(lines, building, tolerance, min(detail, _MOST_DETAIL * tolerance), hints)


def _assemble(drawn: Geometries, rings: Geometries, building: IntArray, tolerance: float) -> Geometries:
    """Valid polygons from redrawn rings. A ring too small to survive the method stays as it was."""
    collapsed = shapely.get_num_coordinates(drawn) < 4
    xy, ring = shapely.get_coordinates(np.where(collapsed, rings, drawn), return_index=True)
    polygons = shapely.polygons(shapely.linearrings(xy, indices=ring), indices=building)
    # The two sides of a narrow neck may cross. Swelling and shrinking the lobes joins them again.
    crossed = ~shapely.is_valid(polygons)
    lobes = dissolve(*polygon_parts(polygons[crossed]), crossed.sum())
    swollen = shapely.buffer(lobes, _NECK * tolerance, join_style="mitre")
    polygons[crossed] = largest_parts(shapely.buffer(swollen, -_NECK * tolerance, join_style="mitre"))
    return polygons


def _within(drawn: Geometries, originals: Geometries, tolerance: float) -> BoolArray:
    return keep_within(drawn, originals, tolerance * (1 + 1e-9))


def _find_blocks(parts: Geometries, tolerance: float) -> tuple[IntArray, BoolArray]:
    """Number the groups of neighbours, and mark the polygons that lie on top of another."""
    gap = _HAIRLINE * tolerance
    pairs = pairs_within(parts, gap)
    pairs = pairs[:, pairs[0] < pairs[1]]
    pairs = pairs[:, shapely.distance(*parts[pairs]) <= gap]
    stacked = shapely.area(shapely.intersection(*parts[pairs])) > _STACKED * shapely.area(parts[pairs]).min(axis=0)
    # Of a stack, the largest takes its place among the neighbours and the others are fitted alone.
    on_top = np.zeros(len(parts), bool)
    on_top[np.where(np.less(*shapely.area(parts[pairs])), *pairs)[stacked]] = True
    return linked_groups(len(parts), *pairs[:, ~on_top[pairs].any(axis=0)]), on_top


def _fit_block(houses: Geometries, method: OutlineMethod, tolerance: float) -> tuple[Geometries, BoolArray]:
    """Redraw a block's outline as a whole, so that its fronts stay in line, and then the walls inside it."""
    tidied = tidy_block(houses, _HAIRLINE * tolerance)
    swallowed = shapely.is_empty(tidied)
    result, fitted = houses.copy(), np.zeros(len(houses), bool)
    if not swallowed.all():
        result[~swallowed], fitted[~swallowed] = _fit_tidy_block(tidied[~swallowed], method, tolerance)
    return result, fitted


def _fit_tidy_block(houses: Geometries, method: OutlineMethod, tolerance: float) -> tuple[Geometries, BoolArray]:
    block = shapely.union_all(houses)
    rings, part = shapely.get_rings(shapely.get_parts(block), return_index=True)
    walls = inner_walls(houses, block)
    lines, attempts = np.concatenate([rings, walls]), []
    for share in _ATTEMPTS:
        drawn = _fit_lines(lines, np.zeros(len(lines), int), method, share * tolerance, tolerance)
        area = shapely.union_all(_assemble(drawn[: len(rings)], rings, part, tolerance))
        attempts.append(attach_walls(area, drawn[len(rings) :], walls, houses, block, share * tolerance))
        if _within(attempts[-1], houses, tolerance).all():
            return attempts[-1], np.ones(len(houses), bool)
    simplified = simplify_together(houses, tolerance / 2)
    simplified = np.where(shapely.is_empty(simplified), houses, simplified)
    for attempt in attempts:
        patched, untouched = patch_strays(attempt, simplified, houses, tolerance)
        if _within(patched, houses, tolerance).all():
            return patched, untouched
    return simplified, np.zeros(len(houses), bool)
