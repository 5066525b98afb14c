"""Which trees have changed. Each crown is judged by the other survey's heights, however that split its own crowns."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Array, BoolArray, FloatArray, Geometries, IntArray
from ..grid import Grid
from ..shapes.overlay import overlaps
from ..shapes.rasterise import cells_inside
from ..shapes.zonal import ZoneValues
from ..table import Table
from .epoch import VEHICLE_HEIGHT, Epoch

REMNANT = 0.4  # of a crown's height: anything lower is undergrowth, a stump or a sapling
_CORE = 0.3  # of a crown's radius, which is left out since a neighbour may reach into it
_FEW_BOUGHS = 0.08  # of the core: a bare crown stops more pulses than this
_FEWEST_PULSES = 5  # in the core: fewer may all miss a tree that is there, or be a pole that is none
_MOSTLY_SEEN = 0.5
_CUT_BACK, _CUT_BACK_SHARE = 2.0, 0.2  # metres, and of the height, over half of the crown
_VEHICLE_SHAPE = 1.8  # length over width
_SAME_TREE = 0.5  # of each crown's area
_ACCOUNTED_FOR = 0.3  # of an earlier crown, under later ones


def look_for_crowns(grid: Grid, footprints: Geometries, rows: IntArray, own: Epoch, other: Epoch) -> Table:
    """What the `other` survey shows at each crown of its `own`.

    `verdict` is "absent", "lower", "present" or "unsurveyed". `height` and `area` are those of any foliage there.
    """
    count, heights = len(footprints), other.on_ground_of(own).foliage_beside(own)
    cores = shapely.buffer(footprints, -_CORE * np.sqrt(shapely.area(footprints) / np.pi), quad_segs=2)
    whole, core = cells_inside(footprints, grid), cells_inside(cores, grid)

    def over(zones: tuple[IntArray, IntArray], values: Array) -> ZoneValues:
        return ZoneValues(zones[0], values.take(zones[1]).astype(np.float32), count)

    is_crown = other.seen & own.vegetation
    remains = over(core, np.where(is_crown, heights > REMNANT * own.top, np.nan))
    is_seen = over(whole, other.seen).mean() > _MOSTLY_SEEN
    is_absent = ~(remains.mean() >= _FEW_BOUGHS)
    wider = own if own.spacing > other.spacing else other
    is_sampled = remains.sizes * (grid.cell / max(wider.spacing, grid.cell)) ** 2 >= _FEWEST_PULSES
    drop = over(whole, np.where(is_crown, wider.envelope(own.top) - wider.envelope(heights), np.nan)).quantile(0.5)
    is_lower = drop > np.maximum(_CUT_BACK, _CUT_BACK_SHARE * over(core, own.top).quantile(1))
    verdicts = {"unsurveyed": ~is_seen | (is_absent & ~is_sampled), "absent": is_absent, "lower": is_lower}
    columns = {
        "row": rows,
        "verdict": np.select(list(verdicts.values()), list(verdicts), "present"),
        "height": over(core, other.foliage_beside(own.on_ground_of(other))).quantile(1),
        "area": over(whole, other.vegetation).mean() * shapely.area(footprints),
    }
    return Table(footprints, columns)


def compare_trees(before: Table, seen_after: Table, after: Table, seen_before: Table) -> Table:
    """A row for each later crown, and for each earlier one that those do not account for.

    `seen_after` and `seen_before` are what `look_for_crowns` says of `before` and of `after`, row for row.
    """
    early, late, shared = overlaps(before.geometry, after.geometry)
    same = shared > _SAME_TREE * np.maximum(before["area"][early], after["area"][late])
    is_cut = seen_after["verdict"] == "lower"
    was_cut = np.zeros(len(after), bool)
    within = is_cut[early] & (shared > _SAME_TREE * after["area"][late])
    was_cut[late[within]] = True
    later = np.select(
        [seen_before["verdict"] == "unsurveyed", seen_before["verdict"] == "absent", was_cut],
        ["unsurveyed", "new", "reduced"],
        "standing",
    )
    then = _matched(seen_before, before, late[same | within], early[same | within])

    names = {"unsurveyed": "unsurveyed", "absent": "removed", "lower": "reduced", "present": "standing"}
    earlier = np.array([names[verdict] for verdict in seen_after["verdict"]], str)
    is_covered = np.bincount(early, shared, len(before)) > _ACCOUNTED_FOR * before["area"]
    listed = (earlier == "removed") | np.where(
        is_cut, np.bincount(early[within], minlength=len(before)) == 0, ~is_covered
    )
    now = _matched(seen_after, after, early[:0], late[:0])
    return Table.concatenate(
        [
            _rows(after.geometry, later, then, (after["height"], after["area"])).take(~_drove_off(after, seen_before)),
            _rows(before.geometry, earlier, (before["height"], before["area"]), now).take(
                listed & ~_drove_off(before, seen_after)
            ),
        ]
    )


def _drove_off(crowns: Table, seen: Table) -> BoolArray:
    """A low, long crown that the other survey lacks is a bus or a lorry that was taken for foliage."""
    is_long = crowns["major"] > _VEHICLE_SHAPE * crowns["minor"]
    return (seen["verdict"] == "absent") & (crowns["height"] < VEHICLE_HEIGHT) & is_long


def _matched(seen: Table, crowns: Table, rows: IntArray, partners: IntArray) -> tuple[FloatArray, FloatArray]:
    """Heights and areas at the other date: those of the partner among its `crowns`, or else of the foliage seen."""
    alone = np.bincount(partners, minlength=len(crowns))[partners] == 1
    height, area = seen["height"].copy(), seen["area"].copy()
    height[rows[alone]], area[rows[alone]] = crowns["height"][partners[alone]], crowns["area"][partners[alone]]
    for verdict, value in (("absent", 0.0), ("unsurveyed", np.nan)):
        height[seen["verdict"] == verdict] = area[seen["verdict"] == verdict] = value
    return height, area


def _rows(
    crowns: Geometries, change: Array, before: tuple[FloatArray, FloatArray], after: tuple[FloatArray, FloatArray]
) -> Table:
    columns = {"h_before": before[0], "h_after": after[0], "a_before": before[1], "a_after": after[1]}
    return Table(crowns, {"change": change, **columns})
