"""The report of what changed between two surveys."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import shapely

from ..change.kinds import building_changes, tree_changes, vegetation_changes
from ..io import crs as systems
from ..io.frame import Frame
from ..language import tr
from ..table import Table
from .colours import BUILDING_CHANGE_COLOURS, TREE_CHANGE_COLOURS
from .maps import MapLayer, vector_map
from .markup import Html, number
from .page import bullets, facts, key_figures, notice, section, side_by_side, table, write_page

_LISTED = 15
_NO_CHANGE = ("unchanged", "standing", "unsurveyed")


class Totals(NamedTuple):
    offset: tuple[float, float, float]  #: metres east, north and up
    area: float  #: that both surveys cover, in square metres like the rest
    canopy_before: float
    canopy_after: float


class _Listed(NamedTuple):
    area: float
    geometry: shapely.Geometry
    cells: tuple[object, ...]


def write_change_report(
    path: Path,
    layers: Mapping[str, Table],
    frame: Frame,
    sources: tuple[str, str],
    totals: Totals,
    assumptions: Sequence[str],
) -> None:
    """`layers` are "buildings", "trees" and "vegetation", in the metres of `frame`."""
    buildings, trees = layers["buildings"], layers["trees"]
    listed = [*_largest(buildings, tr("Building"), building_changes()), *_largest(trees, tr("Tree"), tree_changes())]
    listed = sorted(listed, key=lambda change: -change.area)[:_LISTED]
    drawn = [
        *_map_layers(trees, tr("Trees"), tree_changes(), TREE_CHANGE_COLOURS),
        *_map_layers(buildings, tr("Buildings"), building_changes(), BUILDING_CHANGE_COLOURS),
    ]
    tallies = side_by_side(
        _tally(buildings, tr("Buildings"), building_changes()),
        _tally(trees, tr("Trees"), tree_changes()),
        _tally(layers["vegetation"], tr("Vegetation"), vegetation_changes()),
    )
    shifts = (number(metres, 2, "m") for metres in totals.offset)
    write_page(
        path,
        tr("What changed"),
        " → ".join(sources),
        key_figures(_headlines(buildings, trees, totals)),
        vector_map(drawn, pins=[change.geometry for change in listed]),
        section(
            tr("The largest changes"), _list(listed, frame) if listed else notice(tr("No building or tree changed."))
        ),
        section(tr("Totals"), tallies),
        section(tr("Offset of the earlier survey"), facts(dict(zip((tr("East"), tr("North"), tr("Up")), shifts)))),
        section(tr("Assumptions"), bullets(assumptions)),
    )


def _headlines(buildings: Table, trees: Table, totals: Totals) -> dict[str, object]:
    def cover(area: float) -> str:
        return number(100 * area / totals.area if totals.area else None, 1, "%")

    def built(change: str) -> str:
        return number(buildings["area"][buildings["change"] == change].sum(), 0, "m²")

    return {
        tr("Area compared"): number(totals.area / 1e4, 2, "ha"),
        tr("Newly built"): built("new"),
        tr("Demolished"): built("removed"),
        tr("Trees removed"): int(np.sum(trees["change"] == "removed")),
        tr("Canopy cover before"): cover(totals.canopy_before),
        tr("Canopy cover after"): cover(totals.canopy_after),
    }


def _map_layers(layer: Table, group: str, labels: Mapping[str, str], palette: Mapping[str, str]) -> list[MapLayer]:
    """The changes lie on top."""
    shown = [change for change in labels if change in layer["change"]][::-1]
    return [MapLayer(layer.geometry[layer["change"] == one], palette[one], labels[one], group) for one in shown]


def _tally(layer: Table, heading: str, labels: Mapping[str, str]) -> Html:
    areas = {label: shapely.area(layer.geometry[layer["change"] == change]) for change, label in labels.items()}
    rows = ((label, len(own), number(own.sum())) for label, own in areas.items())
    return table((heading, tr("Count"), tr("Area (m²)")), rows, numeric=(1, 2))


def _largest(layer: Table, noun: str, labels: Mapping[str, str]) -> list[_Listed]:
    changed = layer.take(~np.isin(layer["change"], _NO_CHANGE))
    changed = changed.take(np.argsort(-shapely.area(changed.geometry))[:_LISTED])
    rows = zip(changed.geometry, *(changed[name].tolist() for name in ("id", "change", "h_before", "h_after")))
    return [
        _Listed(shape.area, shape, (f"{noun} {key}", labels[change], number(shape.area), before, after))
        for shape, key, change, before, after in rows
    ]


def _list(listed: Sequence[_Listed], frame: Frame) -> Html:
    spots = shapely.get_coordinates(shapely.point_on_surface([change.geometry for change in listed]))
    decimals = 5 if systems.is_geographic(frame.crs) else 0
    places = (f"{x:.{decimals}f}, {y:.{decimals}f}" for x, y in zip(*frame.from_metres(*spots.T)))
    header = ("", "", tr("Change"), tr("Area (m²)"), tr("Height before (m)"), tr("Height after (m)"), tr("Position"))
    rows = ((pin, *change.cells, place) for pin, (change, place) in enumerate(zip(listed, places), 1))
    return table(header, rows, numeric=(0, 3, 4, 5))
