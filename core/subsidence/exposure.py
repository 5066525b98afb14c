"""What the links between buildings and zones mean for each building and each tree."""

from __future__ import annotations

from functools import cache

import numpy as np
import shapely

from ..arrays import Array, BoolArray, Geometries, IntArray
from ..indexing import best_in_group
from ..language import tr
from ..table import Table
from . import risk, zones
from .circles import share_in_circles


def building_exposure(footprints: Geometries, stems: Table, links: zones.Links) -> dict[str, Array]:
    """How many zones reach each building, how much of it they cover, and which trees matter most."""

    def named(prefix: str, building: IntArray, tree: IntArray, distance: Array) -> dict[str, Array]:
        ids, distances = np.full(len(footprints), None, object), np.full(len(footprints), np.nan)
        ids[building], distances[building] = stems["tree_id"][tree], distance.round(2)
        return {f"{prefix}_tree": ids, f"{prefix}_dist": distances}

    (building, tree), distance = shapely.STRtree(stems.geometry).query_nearest(footprints, return_distance=True)
    nearest = best_in_group(building, -stems["radius"][tree], tree)
    radius = stems["radius"][links.tree]
    main = best_in_group(links.building, links.distance / radius, -radius, links.tree)
    discs = np.column_stack([shapely.get_x(stems.geometry), shapely.get_y(stems.geometry), stems["radius"]])
    return {
        "zone_count": np.bincount(links.building, minlength=len(footprints)),
        **named("near", building[nearest], tree[nearest], distance[nearest]),
        **named("main", links.building[main], links.tree[main], links.distance[main]),
        "zone_share": np.round(100 * share_in_circles(footprints, links.building, discs[links.tree]), 1),
    }


def risk_columns(
    footprints: Geometries, counts: IntArray, soils: IntArray, assumed: BoolArray, old: BoolArray, shallow: BoolArray
) -> dict[str, Array]:
    """Each building's soil, its class of risk and the reason, from the number of zones that reach it."""
    levels = np.vectorize(risk.risk_level, [np.int64])(soils, counts, old | shallow)
    columns = {
        "soil": np.array(risk.SOIL_CLASSES, object)[soils],
        "soil_basis": np.array(["mapped", "assumed"], object)[assumed.astype(int)],
        "risk": np.array(risk.RISK_CLASSES, object)[levels],
        "risk_level": levels.astype(object),
        "reason": np.vectorize(cache(risk.reason), [object])(soils, assumed, counts, old, shallow),
    }
    unassessed = {"risk": risk.NOT_ASSESSED, "reason": tr("The building has no geometry")}
    for name, values in columns.items():
        values[shapely.is_missing(footprints)] = unassessed.get(name)
    return columns


def ranked_zones(stems: Table, links: zones.Links, building_levels: Array) -> Table:
    """The zones, ranked for pruning by the summed risk of the buildings that each reaches."""
    levels = building_levels[links.building].astype(np.int64)
    reached = np.bincount(links.tree, minlength=len(stems))
    at_risk = np.bincount(links.tree[levels > 0], minlength=len(stems))
    closest = np.ones(len(stems))
    np.minimum.at(closest, links.tree, links.distance / stems["radius"][links.tree])
    order = np.lexsort((closest, -reached, -np.bincount(links.tree, levels, len(stems))))
    columns = {**stems.columns, "buildings": reached, "at_risk": at_risk, "rank": np.argsort(order) + 1}
    return Table(zones.circles(stems.geometry, stems["radius"]), columns)
