"""The report of a subsidence screening."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
import shapely

from ..arrays import Array, IntArray
from ..grid import Bounds
from ..io.values import text_of
from ..language import tr
from ..subsidence.risk import NOT_ASSESSED, RISK_CLASSES, risk_labels, rule_in_words, rule_table
from ..table import Table
from .colours import RISK_COLOURS, TREE
from .maps import MapLayer, vector_map
from .markup import Html, number
from .page import bullets, facts, key_figures, notice, paragraph, section, swatch, table, write_page

_LISTED_BUILDINGS = 25
_LISTED_TREES = 10
_MAP_MARGIN = 25.0  # metres around the buildings, to show the trees that reach them
_ZONE_OPACITY = 0.16


def write_subsidence_report(
    path: str | Path,
    buildings: Table,
    zones: Table,
    names: Array,
    *,
    source: str,
    settings: Mapping[str, str],
    assumptions: Sequence[str],
) -> None:
    """Write a page about the two tables of `screen_subsidence`. `names` says what to call each building."""
    levels = np.array([level or 0 for level in buildings["risk_level"]], np.int64)
    order = np.lexsort((buildings["main_dist"], -buildings["zone_share"], -buildings["zone_count"], -levels))
    worst = order[: min(_LISTED_BUILDINGS, np.count_nonzero(levels))]
    figures = {
        tr("Buildings"): len(buildings),
        tr("Trees"): len(zones),
        tr("Buildings in a zone"): np.count_nonzero(buildings["zone_count"]),
        tr("High or very high risk"): np.count_nonzero(levels >= RISK_CLASSES.index("high")),
    }
    caveat = tr(
        "This is a screening, not a survey. It shows where to look first, and does not say that any building has "
        "moved or will move. Have a building and its trees inspected before acting on it: felling a tree on "
        "shrinkable soil can itself cause damage, by heave."
    )
    write_page(
        path,
        tr("Subsidence screening"),
        source,
        notice(caveat),
        key_figures(figures),
        _map(buildings, zones, worst),
        section(tr("Buildings in each class"), _class_counts(buildings)),
        section(tr("Buildings most at risk"), _worst_buildings(buildings.take(worst), names[worst])),
        section(tr("Trees to inspect first"), _worst_trees(zones)),
        section(tr("The rule"), *map(paragraph, rule_in_words()), table(*rule_table())),
        section(tr("Assumptions"), bullets(assumptions) or paragraph(tr("Nothing had to be assumed."))),
        section(tr("Settings"), facts(settings)),
    )


def _map(buildings: Table, zones: Table, worst: IntArray) -> Html:
    if not shapely.is_geometry(buildings.geometry).any():
        return Html()
    labels = risk_labels()
    layers = [
        MapLayer(buildings.geometry[buildings["risk"] == name], RISK_COLOURS[name], labels[name], tr("Risk"))
        for name in RISK_CLASSES
    ]
    reaching = zones.geometry[zones["buildings"] > 0]
    layers.insert(0, MapLayer(reaching, TREE, tr("Zones that reach a building"), opacity=_ZONE_OPACITY))
    bounds = Bounds(*shapely.total_bounds(buildings.geometry)).padded(_MAP_MARGIN)
    return vector_map(layers, bounds=bounds, pins=list(buildings.geometry[worst]))


def _class_counts(buildings: Table) -> Html:
    labels, rows = risk_labels(), []
    for name in (*reversed(RISK_CLASSES), NOT_ASSESSED):
        count = np.count_nonzero(buildings["risk"] == name)
        if count or name != NOT_ASSESSED:
            share = number(100 * count / max(len(buildings), 1), 1, "%")
            rows.append((swatch(RISK_COLOURS[name], labels[name]), count, share))
    return table((tr("Risk"), tr("Buildings"), tr("Share")), rows, numeric=(1, 2))


def _worst_buildings(buildings: Table, names: Array) -> Html:
    labels = risk_labels()
    rows = [
        (
            row + 1,
            text_of(names[row]),
            swatch(RISK_COLOURS[buildings["risk"][row]], labels[buildings["risk"][row]]),
            number(buildings["zone_share"][row], 0, "%"),
            text_of(buildings["main_tree"][row]),
            buildings["main_dist"][row],
            buildings["reason"][row],
        )
        for row in range(len(buildings))
    ]
    header = (tr("Building"), tr("Risk"), tr("In zones"), tr("Most influential tree"), tr("Distance (m)"), tr("Reason"))
    return table((tr("On the map"), *header), rows, numeric=(3, 4, 5)) or paragraph(tr("No building is at risk."))


def _worst_trees(zones: Table) -> Html:
    rows = [
        (
            text_of(zones["tree_id"][row]),
            zones["taxon"][row] or tr("unknown"),
            zones["zone_ht"][row],
            zones["radius"][row],
            zones["at_risk"][row],
        )
        for row in np.argsort(zones["rank"])[: min(_LISTED_TREES, np.count_nonzero(zones["at_risk"]))]
    ]
    header = (tr("Tree"), tr("Species"), tr("Height used (m)"), tr("Radius (m)"), tr("Buildings at risk"))
    return table(header, rows, numeric=(2, 3, 4))
