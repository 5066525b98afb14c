from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import SettingError
from ...core.language import tr
from ...core.report.markup import element
from ...core.subsidence.risk import rule_in_words, rule_table
from ..framework.base import Algorithm
from ..framework.inputs import Vector
from ..framework.parameters import FieldName, crs_text
from ..framework.run import Run
from ..framework.summary import describe_settings
from . import subsidence_parameters as given

if TYPE_CHECKING:
    from ...core.grid import Bounds
    from ...core.io.frame import Frame
    from ...core.table import Table
    from ...core.workflows.subsidence import ScreeningRules


def _rule_as_html() -> str:
    header, rows = rule_table()
    lines = [element("tr", *(element("th", name) for name in header))]
    lines += [element("tr", *(element("td", cell) for cell in row)) for row in rows]
    return element("table", *lines, border=1, cellspacing=0, cellpadding=3).source


class SubsidenceRisk(Algorithm):
    key = "subsidencerisk"
    title = tr("Subsidence risk")
    keywords = tr("subsidence,risk,clay,shrink,swell,soil,roots,zone of influence,NHBC,GeoSure,insurance,pruning")
    manual = "\n".join(
        (
            tr(
                "Finds the buildings that stand within reach of thirsty trees on shrinkable soil. This is a "
                "screening, not a survey."
            ),
            *rule_in_words(),
            _rule_as_html(),
        )
    )
    parameters = (*given.INPUTS, given.OUTPUT, given.ZONES, given.REPORT)

    def execute(self, run: Run) -> None:
        from ...core.report.subsidence import write_subsidence_report
        from ...core.workflows.subsidence import SOIL_MARGIN, screen_subsidence, stems_of

        rules = _rules(run)
        buildings = run.features(given.BUILDINGS)
        frame = buildings.frame
        soils = _attribute_layer(run, given.SOIL, given.SOIL_FIELD, "soil", frame, buildings.surroundings(SOIL_MARGIN))
        register = _attribute_layer(run, given.REGISTER, given.REGISTER_FIELD, "species", frame)
        run.progress.advance(0.1)
        trees = run.features(given.TREES, frame)
        names = buildings.names(run[given.NAME_FIELD])
        stems = stems_of(trees, run[given.HEIGHT_FIELD], run[given.SPECIES_FIELD], run[given.TREE_ID_FIELD])
        footprints = buildings.table(age=run[given.AGE_FIELD], depth=run[given.DEPTH_FIELD])
        run.progress.advance(0.25)
        with run.progress.part(0.4):
            risks, zones = screen_subsidence(
                footprints, stems, run.progress, soils=soils, register=register, rules=rules
            )
        # The buildings go out as they came in: repairs were only for measuring.
        run.write_layer(given.OUTPUT, risks.with_geometry(buildings.geometry), frame, buildings)
        run.progress.advance(0.7)
        run.write_layer(given.ZONES, zones, frame, trees)
        run.progress.advance(0.95)
        if path := run[given.REPORT]:
            write_subsidence_report(
                path,
                risks,
                zones,
                names,
                source=f"{buildings.name} · {trees.name}",
                settings=describe_settings(run, given.INPUTS),
                assumptions=run.progress.assumptions,
            )


def _rules(run: Run) -> ScreeningRules:
    from ...core.io.crs import FOOT
    from ...core.workflows.subsidence import ScreeningRules, warn_if_in_feet

    in_feet = run[given.HEIGHT_UNIT] == 1
    if not in_feet:
        warn_if_in_feet(crs_text(run[given.TREES].sourceCrs()), given.HEIGHT_UNIT.label, run.progress)
    return ScreeningRules(
        use_mature_height=not run[given.CURRENT_HEIGHT],
        height_unit=FOOT if in_feet else 1.0,
        fallback_height=run[given.FALLBACK_HEIGHT],
        join_distance=run[given.JOIN_DISTANCE],
        old_before=run[given.OLD_BEFORE],
        shallow_under=run[given.SHALLOW_UNDER],
        own_species=run[given.SPECIES_TABLE],
    )


def _attribute_layer(
    run: Run, layer: Vector, field: FieldName, column: str, frame: Frame, within: Bounds | None = None
) -> Table | None:
    """An optional layer that is of no use without its field."""
    if run[layer] is None:
        return None
    if not run[field]:
        raise SettingError(tr('"{layer}" is given, so "{field}" must be too.', layer=layer.label, field=field.label))
    return run.features(layer, frame, within).table(**{column: run[field]})
