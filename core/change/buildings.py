"""Which buildings, and which parts of them, have changed.

A roof is new only where the other survey saw lower than it. So neither a roof that one survey's classifier missed,
nor one that lies under a crown or in a gap, is a change.
"""

from __future__ import annotations

from enum import IntEnum

import numpy as np
import shapely

from ..arrays import BoolArray, FloatArray, Geometries, IntArray
from ..grid import Bounds, Grid
from ..indexing import members_of
from ..shapes.coverage import polygon_parts
from ..shapes.labels import label_pieces
from ..shapes.morphology import closing, dilate, opening
from ..shapes.outlines import fit_traced_outlines
from ..shapes.rasterise import cells_inside
from ..shapes.vectorise import trace_labels
from ..shapes.zonal import ZoneValues
from ..table import Table
from .epoch import VEHICLE_HEIGHT, Epoch

_STEP = 1.5  # metres: less than any storey, and more than a new roof covering
_SURE = 0.8  # the probability of roof
_LOWEST_ROOF = 2.0  # metres
_STRIP = 1.0  # metres, or point spacings: half the width of the strip along a wall in which two surveys disagree
_LEAST_AREA = 10.0  # square metres
_WHOLE = 0.75  # of a footprint
_MOSTLY_UNSEEN = 0.5
_LORRY_WIDTH, _LORRY_HEIGHT = 3.5, 2.8  # metres as surveyed, at most and at least
_LORRY_SHAPE = 2.4  # length over width, at least
_MITRE = {"join_style": "mitre", "mitre_limit": 3.0}


class State(IntEnum):
    """Its name in lower case is the value of `change`."""

    UNCHANGED = 0
    NEW = 1
    REMOVED = 2
    RAISED = 3
    LOWERED = 4
    UNSURVEYED = 5


_CHANGES = (State.NEW, State.REMOVED, State.RAISED, State.LOWERED)


def strip_reach(spacing: float) -> float:
    return _STRIP * max(1.0, spacing)


def building_states(before: Epoch, after: Epoch) -> IntArray:
    """The `State` of each cell."""
    new, raised, unseen_before = _risen(after, before)
    removed, lowered, unseen_after = _risen(before, after)
    radius = strip_reach(max(before.spacing, after.spacing)) / after.cell
    states = np.where(unseen_before | unseen_after, State.UNSURVEYED, State.UNCHANGED).astype(np.int8)
    for kinds, masks in (
        ((State.NEW, State.RAISED), (new, raised)),
        ((State.REMOVED, State.LOWERED), (removed, lowered)),
    ):
        # The two kinds are cleaned as one, since a new roof may stand partly where a shed did.
        both = masks[0] | masks[1]
        both &= dilate(opening(closing(both, 1), radius), radius / 2)
        states[both] = np.where(opening(masks[1], radius), kinds[1], kinds[0])[both]
        states[both & masks[1] & ~dilate(opening(masks[0], radius), radius)] = kinds[1]
    return states


def left_over(earlier: Geometries, later: Geometries, spacing: float) -> Geometries:
    """The parts of the `earlier` footprints that are more than a strip beside the `later` ones."""
    rests, (own, other) = earlier.copy(), shapely.STRtree(later).query(earlier, "intersects")
    for rows in members_of(np.unique(own, return_inverse=True)[1]):
        rest = earlier[own[rows[0]]].difference(shapely.union_all(later[other[rows]]))
        rests[own[rows[0]]] = _without_strips(rest, strip_reach(spacing))
    parts, _ = polygon_parts(rests)
    return parts[shapely.area(parts) >= _LEAST_AREA]


def compare_buildings(grid: Grid, footprints: Geometries, states: IntArray, before: Epoch, after: Epoch) -> Table:
    """A row for each footprint, or for each of its parts if only some have changed."""
    owner, cells = cells_inside(footprints, grid)
    counts = np.zeros((len(footprints), len(State)))
    np.add.at(counts, (owner, states.take(cells)), grid.cell**2)
    parts = [part for row, own in zip(footprints, counts) for part in _parts(row, own, grid, states)]
    shapes, state = np.array([part[0] for part in parts], object), np.array([part[1] for part in parts], np.int8)
    table = _measured(shapes, state, grid, states, before, after)
    return table.take(~(_is_lorry(table) & _stands_alone(shapes, state)))


def _risen(now: Epoch, other: Epoch) -> tuple[BoolArray, BoolArray, BoolArray]:
    """Where `now` has a roof and the other survey had none, a lower one, or no view."""
    then = other.on_ground_of(now)
    built = now.building & (now.roof >= _LOWEST_ROOF)
    was_solid = other.building | ((other.top >= _LOWEST_ROOF) & ~other.vegetation)
    saw_lower = then.low < now.roof - _STEP
    # Where the other survey has foliage as high, this may be that foliage, taken for a roof.
    is_doubtful = (now.confidence < _SURE) & (then.envelope(then.top) > now.roof - _STEP)
    fresh = built & ~was_solid & saw_lower & ~(other.vegetation & (is_doubtful | then.has_top_of(now)))
    higher = built & was_solid & ~now.vegetation & (then.top < now.roof - _STEP)
    hidden = other.vegetation & ~other.building & ~saw_lower & (then.top > now.roof + _STEP)
    return fresh, higher, now.building & (hidden | ~other.seen)


def _parts(
    footprint: shapely.Polygon, areas: FloatArray, grid: Grid, states: IntArray
) -> list[tuple[shapely.Polygon, State]]:
    """`areas` are the square metres of the footprint in each state."""
    seen, most = areas[: State.UNSURVEYED].sum(), max(_CHANGES, key=lambda state: areas[state])
    if areas[State.UNSURVEYED] > _MOSTLY_UNSEEN * areas.sum() and areas[most] < _LEAST_AREA:
        return [(footprint, State.UNSURVEYED)]
    if footprint.area >= _LEAST_AREA and areas[most] >= max(_WHOLE * seen, _MOSTLY_UNSEEN * areas.sum(), grid.cell):
        return [(footprint, most)]
    parts, rest = [], footprint
    for state in (state for state in _CHANGES if areas[state] >= _LEAST_AREA):
        changed = _changed_part(rest, grid, states, state)
        parts += [(part, state) for part in changed]
        rest = _polygonal(rest.difference(shapely.MultiPolygon(list(changed))))
    remains, _ = polygon_parts(np.array([rest]))
    unseen = areas[State.UNSURVEYED] > areas[State.UNCHANGED]
    return parts + [(part, State.UNSURVEYED if unseen else State.UNCHANGED) for part in remains if part.area > 1]


def _changed_part(footprint: shapely.Geometry, grid: Grid, states: IntArray, state: State) -> Geometries:
    """The polygons of `footprint` that are in `state`, cut off by straight lines and reaching to its walls."""
    if footprint.is_empty or not (window := grid.overlap(_cells_around(footprint, grid))):
        return np.empty(0, object)
    pieces, _ = label_pieces(states[grid.slices(window)] == state)
    cut = _polygonal(shapely.union_all(fit_traced_outlines(trace_labels(pieces, window), grid.cell)[0]))
    kept = _without_strips(footprint.difference(cut), _STRIP)
    parts, _ = polygon_parts(np.array([_without_strips(footprint.difference(kept), _STRIP / 2)]))
    return parts[shapely.area(parts) >= _LEAST_AREA]


def _cells_around(shape: shapely.Geometry, grid: Grid) -> Grid:
    return Grid.covering(Bounds(*shape.bounds), grid.cell, grid.origin).padded(2 * _STRIP)


def _without_strips(shape: shapely.Geometry, half_width: float) -> shapely.Geometry:
    shape = _polygonal(shape)
    opened = shape.buffer(-half_width, **_MITRE).buffer(half_width + 1e-3, **_MITRE)
    return _polygonal(_polygonal(opened).intersection(shape))


def _polygonal(shape: shapely.Geometry) -> shapely.Geometry:
    """Valid, and without the lines and points that an overlay leaves, on which the next one would fail."""
    return shapely.MultiPolygon(list(polygon_parts(np.array([shape]))[0]))


def _measured(shapes: Geometries, state: IntArray, grid: Grid, states: IntArray, before: Epoch, after: Epoch) -> Table:
    owner, cells = cells_inside(shapes, grid)

    def over(values: FloatArray, where: BoolArray | bool = True) -> ZoneValues:
        return ZoneValues(owner, np.where(where, values, np.nan).take(cells), len(shapes))

    seen = states.take(cells) != State.UNSURVEYED
    agreement = ZoneValues(owner[seen], (states.take(cells) == state[owner])[seen] * 1.0, len(shapes)).mean()
    is_unseen, area = state == State.UNSURVEYED, shapely.area(shapes)
    heights = []
    for epoch, absent in ((before, State.NEW), (after, State.REMOVED)):
        solid = epoch.building | ~epoch.vegetation
        is_in_view = over(epoch.building * 1.0).mean() > _MOSTLY_UNSEEN
        height = np.where(is_unseen & ~is_in_view, np.nan, over(epoch.roof, solid).quantile(0.5))
        heights.append(np.where(state == absent, 0.0, height))
    rise = over(after.roof - before.on_ground_of(after).roof, ~after.vegetation & ~before.vegetation).mean()
    rise = np.select(
        [state == State.NEW, state == State.REMOVED], [over(after.roof).mean(), -over(before.roof).mean()], rise
    )
    is_roof = over(np.fmax(before.confidence, after.confidence)).mean()
    columns = {
        "change": np.array([State(one).name.lower() for one in state], str),
        "area": area,
        "h_before": heights[0],
        "h_after": heights[1],
        "volume": np.where(is_unseen, np.nan, np.where(state == State.UNCHANGED, 0, rise * area)),
        "confidence": np.where(is_unseen, np.nan, agreement * is_roof),
    }
    return Table(shapes, columns)


def _is_lorry(table: Table) -> BoolArray:
    rectangles = shapely.oriented_envelope(table.geometry)
    half_round, area = shapely.length(rectangles) / 2, shapely.area(rectangles)
    width = (half_round - np.sqrt(np.maximum(half_round**2 - 4 * area, 0))) / 2
    height = np.fmax(table["h_before"], table["h_after"])
    return (
        (width < _LORRY_WIDTH)
        & (half_round - width > _LORRY_SHAPE * width)
        & (height > _LORRY_HEIGHT)
        & (height < VEHICLE_HEIGHT)
    )


def _stands_alone(shapes: Geometries, state: IntArray) -> BoolArray:
    """Whether each came or went, and touches nothing that stayed, as an extension would."""
    moved = np.isin(state, (State.NEW, State.REMOVED))
    moved[shapely.STRtree(shapes[~moved]).query(shapes, "dwithin", 0.1)[0]] = False
    return moved
