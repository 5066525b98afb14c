"""The report of the two main jobs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path

import numpy as np
import shapely

from ..arrays import FloatArray, IntArray
from ..batches import Batches
from ..language import tr
from ..table import Table
from . import colours
from .charts import histogram
from .maps import MapLayer, batched_map, graduated
from .markup import Html, number
from .page import bullets, facts, key_figures, notice, paragraph, section, side_by_side, table, write_page

_HECTARE, _SQUARE_KILOMETRE = 1e4, 1e6
_SHOWN = ("buildings", "vegetation", "tree_tops", "trees")  # the tops stand in for the crowns
_STEPS = 1000  # to the metre, in which heights are tallied
_NO_ROWS = Table(np.empty(0, object), {"height": np.empty(0)})


@dataclass(frozen=True)
class _Tally:
    """A layer's figures, in a size that does not grow with it: its distinct `heights`, and their `repeats`."""

    count: int
    area: float
    heights: FloatArray
    repeats: IntArray

    @classmethod
    def of(cls, layer: Batches) -> _Tally:
        count, area, steps, repeats = 0, 0.0, np.empty(0), np.empty(0, int)
        for rows in filter(len, layer):
            count, area = count + len(rows), area + shapely.area(rows.geometry).sum()
            own = np.rint(rows["height"][np.isfinite(rows["height"])] * _STEPS)
            steps, step = np.unique(np.append(steps, own), return_inverse=True)
            repeats = np.bincount(step, np.append(repeats, np.ones(len(own))), len(steps)).astype(int)
        return cls(count, area, steps / _STEPS, repeats)

    @property
    def median(self) -> float:
        total = self.repeats.sum()
        return self.heights[np.searchsorted(np.cumsum(self.repeats), [(total - 1) // 2, total // 2], "right")].mean()


def write_delineation_report(
    path: str | Path,
    layers: Mapping[str, Table | Batches],
    *,
    source: str,
    surveyed_area: float,
    settings: Mapping[str, str],
    assumptions: Sequence[str],
) -> None:
    """Write a page with a map, counts, canopy cover, heights, the settings used and the assumptions made.

    `layers` holds any of "buildings", "vegetation", "trees" and "tree_tops", in metres, each with a `height`.
    A layer that is absent was not looked for, and the page says nothing of it. `surveyed_area` is in m².
    """
    given = {"trees" if name == "tree_tops" else name: Batches.of(layers[name]) for name in _SHOWN if name in layers}
    tallies = {name: _Tally.of(layer) for name, layer in given.items()}
    titles = {"buildings": tr("Buildings"), "vegetation": tr("Vegetation"), "trees": tr("Trees")}
    summary = [_summary(titles[name], tally) for name, tally in tallies.items() if tally.count]
    canopy = tallies.get("vegetation", tallies["trees"] if "trees" in layers else None)
    header = (tr("Layer"), tr("Count"), tr("Area (m²)"), tr("Median height (m)"), tr("Greatest height (m)"))
    charts = side_by_side(
        _height_chart(tallies.get("buildings"), tr("Building heights"), tr("Buildings"), colours.BUILDING),
        _height_chart(tallies.get("trees"), tr("Tree heights"), tr("Trees"), colours.TREE),
    )
    write_page(
        path,
        tr("Buildings and trees"),
        source,
        key_figures(_headlines(tallies, canopy, surveyed_area)),
        _map({name: layer for name, layer in given.items() if tallies[name].count})
        or (notice(tr("Nothing was found in this survey.")) if given else Html()),
        section(tr("Heights above ground"), charts, table(header, summary, numeric=range(1, len(header)))),
        section(tr("Settings"), facts(settings)),
        section(tr("Assumptions"), bullets(assumptions) or paragraph(tr("Nothing had to be assumed."))),
    )


def _headlines(tallies: Mapping[str, _Tally], canopy: _Tally | None, surveyed_area: float) -> dict[str, object]:
    def cover(tally: _Tally) -> str:
        return number(100 * tally.area / surveyed_area if surveyed_area else None, 1, "%")

    size, unit = (_SQUARE_KILOMETRE, "km²") if surveyed_area >= _SQUARE_KILOMETRE else (_HECTARE, "ha")
    figures: dict[str, object] = {tr("Area surveyed"): number(surveyed_area / size, 2, unit)}
    if buildings := tallies.get("buildings"):
        figures |= {tr("Buildings"): buildings.count, tr("Built cover"): cover(buildings)}
    if trees := tallies.get("trees"):
        figures[tr("Trees")] = trees.count
    if canopy:
        figures[tr("Canopy cover")] = cover(canopy)
    return figures


def _map(layers: Mapping[str, Batches]) -> Html:
    def batches() -> Iterator[list[MapLayer]]:
        for tables in zip_longest(*layers.values(), fillvalue=_NO_ROWS):
            yield _map_layers(**dict(zip(layers, tables)))

    return batched_map(batches)


def _map_layers(
    buildings: Table | None = None, vegetation: Table | None = None, trees: Table | None = None
) -> list[MapLayer]:
    drawn = []
    if vegetation is not None:
        drawn.append(MapLayer(vegetation.geometry, colours.VEGETATION, tr("Vegetation")))
    if trees is not None:
        breaks, ramp = colours.TREE_HEIGHT_BREAKS, colours.TREE_RAMP
        drawn += graduated(trees.geometry, trees["height"], breaks, ramp, group=tr("Trees"))
    if buildings is not None:
        breaks, ramp = colours.BUILDING_HEIGHT_BREAKS, colours.BUILDING_RAMP
        drawn += graduated(buildings.geometry, buildings["height"], breaks, ramp, group=tr("Buildings"))
    return drawn


def _height_chart(tally: _Tally | None, title: str, counted: str, colour: str) -> Html:
    if not tally:
        return Html()
    labels = {"title": title, "x_label": tr("Height (m)"), "y_label": counted}
    return histogram(tally.heights, repeats=tally.repeats, colour=colour, **labels)


def _summary(name: str, tally: _Tally) -> tuple[object, ...]:
    median, greatest = (tally.median, tally.heights[-1]) if tally.heights.size else (None, None)
    return name, tally.count, number(tally.area or None), median, greatest
