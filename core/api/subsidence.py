"""Subsidence screening."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ..errors import SettingError
from ..io import crs as systems
from ..io.frame import Frame
from ..io.text import read_table
from ..io.values import TALLEST_TREE
from ..language import parameter, tr
from ..progress import Progress
from ..report.subsidence import write_subsidence_report
from ..subsidence.risk import NOT_ASSESSED, RISK_CLASSES
from ..subsidence.species import Species
from ..subsidence.species_table import parse_species_table
from ..table import Table
from ..workflows.choices import within
from ..workflows.results import Features, Noted
from ..workflows.subsidence import SOIL_MARGIN, ScreeningRules, screen_subsidence, stems_of, warn_if_in_feet
from .call import Call, CrsLike, calling
from .layers import CallersLayer, FeaturesLike, plain_column, take_layer


@dataclass(frozen=True, repr=False)
class Screening(Noted):
    """The result of `subsidence_risk`. Each table keeps the rows, the columns and the CRS of its input.

    Attributes:
        buildings: With `risk`, `risk_level` (0 to 5), `reason`, the zones that reach each, its trees and its soil.
        zones: A circle for each tree, with its `radius` (m), the `buildings` it reaches and a `rank` for inspection.
    """

    buildings: Features
    zones: Features
    _report: Callable[[Path | str], None] = field(compare=False)

    def __repr__(self) -> str:
        risks = self.buildings["risk"].tolist()
        counts = ", ".join(f"{risk} {risks.count(risk)}" for risk in (*RISK_CLASSES, NOT_ASSESSED) if risk in risks)
        return f"<Screening of {len(risks)} buildings and {len(self.zones)} trees: {counts or 'empty'}>"

    def write_report(self, path: Path | str) -> None:
        """Write one self-contained HTML page: a map, counts, the buildings most at risk and every assumption."""
        self._report(Path(path).expanduser())


def subsidence_risk(
    buildings: FeaturesLike,
    trees: FeaturesLike,
    *,
    height_field: str = "",
    height_unit: str | None = None,
    species_field: str = "",
    current_height: bool = False,
    soil: FeaturesLike | None = None,
    soil_field: str = "",
    age_field: str = "",
    depth_field: str = "",
    register: FeaturesLike | None = None,
    register_field: str = "",
    species_table: Path | str | Iterable[Sequence[Any]] | None = None,
    fallback_height: float = ScreeningRules.fallback_height,
    join_distance: float = ScreeningRules.join_distance,
    old_before: int = ScreeningRules.old_before,
    shallow_under: float = ScreeningRules.shallow_under,
    tree_id_field: str = "",
    name_field: str = "",
    crs: CrsLike = None,
    progress: Progress | None = None,
) -> Screening:
    """Find the buildings that stand within reach of thirsty trees on shrinkable soil: a screening, not a survey.

    The zones of influence are those of NHBC Standards, chapter 4.2. Each layer is a path, `Features`, a GeoDataFrame
    or shapely geometries, in any CRS.

    Args:
        buildings: Footprints.
        trees: Stems as points, or crowns as polygons.
        height_field: The column of the trees' heights above the ground. By default it is "height".
        height_unit: Of those heights: "m", by default, or "ft".
        species_field: The column of English or Latin names. An unknown tree counts as one of high water demand.
        current_height: Use today's heights alone, and not the mature height of a known species.
        soil: Polygons of how much the soil shrinks. Unknown soil counts as high.
        soil_field: Their column of none, low, medium or high, GeoSure letters, or plasticity indices in per cent.
        age_field: The buildings' column of years, dates, periods or ages.
        depth_field: Their column of foundation depths, in metres.
        register: Points that give their species to the trees they lie in or beside.
        register_field: Their column of species.
        species_table: A CSV file, a DataFrame or rows, headed "species", "demand" and, optionally, "height" (m).
        fallback_height: In metres, for a tree with neither a height nor a species. With 0 it has no zone.
        join_distance: How many metres a point of the register may lie from its tree.
        old_before: A building from before this year has shallow foundations, unless their depth is known.
        shallow_under: Foundations of fewer metres than this raise the risk by one class.
        tree_id_field: The column that names each tree. By default it is "id", or else the row's id.
        name_field: Likewise for the buildings in the report.
        crs: That of `buildings`, if they name none or the wrong one.
        progress: Hears of the run, and can cancel it.

    Returns:
        The `buildings` with their risk, and the trees' `zones` of influence.

    Example:
        >>> screening = rooftree.subsidence_risk("sample_buildings.gpkg", "sample_trees.gpkg")
        >>> screening
        <Screening of ... buildings and ... trees: ...>
        >>> first = screening.zones[screening.zones["rank"] <= 5]
        >>> len(first)
        5
        >>> screening.write_report("subsidence.html")
    """
    settings = _in_words(locals())
    with calling(subsidence_risk, progress) as call:
        rules = ScreeningRules(
            use_mature_height=not current_height,
            height_unit=_metres_in(height_unit),
            fallback_height=within("FALLBACK_HEIGHT", fallback_height, 0, TALLEST_TREE, "m"),
            join_distance=within("JOIN_DISTANCE", join_distance, 0, unit="m"),
            old_before=int(within("OLD_BEFORE", old_before, 0)),
            shallow_under=within("SHALLOW_UNDER", shallow_under, 0, unit="m"),
            own_species=_own_species(species_table, call.progress),
        )
        given_trees = take_layer("trees", trees)
        houses = call.first_layer(take_layer("buildings", buildings), crs, given_trees)
        stems = call.layer(given_trees, houses.frame, polygons=False)
        is_ours = not height_field and "crown_base" in stems.given  # our own heights are metres in any CRS
        if height_unit is None and not is_ours:
            warn_if_in_feet(stems.given.crs, parameter("HEIGHT_UNIT"), call.progress)
        names = houses.names(name_field)
        risks, zones = screen_subsidence(
            houses.table(age=age_field, depth=depth_field),
            stems_of(stems, height_field, species_field, tree_id_field),
            call.progress,
            soils=_soils_near(houses, _with_field(call, "soil", soil, soil_field, houses.frame), soil_field),
            register=_species_in(_with_field(call, "register", register, register_field, houses.frame), register_field),
            rules=rules,
        )
        report = partial(
            write_subsidence_report,
            buildings=risks,
            zones=zones,
            names=names,
            source=f"{houses.name} · {stems.name}",
            settings=settings,
            assumptions=call.progress.assumptions,
        )
        return Screening(
            call.features_of(houses.with_results(risks)),
            call.features_of(stems.with_results(zones, zones.geometry)),
            report,
            **vars(call.notes),
        )


def _in_words(arguments: Mapping[str, object]) -> dict[str, str]:
    """The settings that were given, for the report. That gets passed on, so a file goes by its name alone."""
    plain = {name: value for name, value in arguments.items() if isinstance(value, (str, Path, int, float))}
    layers = ("buildings", "trees", "soil", "register", "species_table")
    return {
        name: Path(str(value)).name if name in layers else str(value) for name, value in plain.items() if value != ""
    }


def _metres_in(unit: str | None) -> float:
    if unit is None:
        return 1.0
    if not (metres := systems.unit_named(str(unit))):
        raise SettingError(tr('HEIGHT_UNIT is {unit}, but must be "m" or "ft".', unit=repr(unit)))
    return metres


def _own_species(table: Any, progress: Progress) -> list[Species]:
    if table is None:
        return []
    if isinstance(table, (str, os.PathLike)):
        return parse_species_table(read_table(Path(table).expanduser(), progress), Path(table).name, progress)
    if hasattr(table, "columns") and hasattr(table, "items"):
        table = [list(table.columns), *zip(*(plain_column(series).tolist() for _, series in table.items()))]
    if not isinstance(table, Iterable):
        raise SettingError(tr("SPECIES_TABLE must be the path of a CSV file, a DataFrame or a list of rows."))
    return parse_species_table(list(table), "species_table", progress)


def _with_field(call: Call, keyword: str, source: FeaturesLike, column: str, frame: Frame) -> CallersLayer | None:
    """An optional layer that is of no use without its field."""
    if source is None:
        return None
    if not column:
        raise SettingError(tr('"{layer}" is given, so "{field}" must be too.', layer=keyword, field=f"{keyword}_field"))
    return call.layer(take_layer(keyword, source), frame, polygons=keyword == "soil")


def _soils_near(buildings: CallersLayer, soil: CallersLayer | None, column: str) -> Table | None:
    if soil is None:
        return None
    soils, near = soil.table(soil=column), buildings.surroundings(SOIL_MARGIN)
    return soils.take(np.sort(shapely.STRtree(soils.geometry).query(shapely.box(*near)))) if near else soils


def _species_in(register: CallersLayer | None, column: str) -> Table | None:
    return None if register is None else register.table(species=column)
