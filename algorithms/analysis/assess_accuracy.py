from __future__ import annotations

import math

from ...core.assessment.measures import measures
from ...core.language import tr
from ...core.report.markup import number
from ..framework.base import Algorithm
from ..framework.inputs import Vector
from ..framework.outputs import Field, NumberOutput, PageOutput, VectorOutput
from ..framework.parameters import Choice, FieldName, Number
from ..framework.run import Run
from ..framework.summary import describe_settings

INPUT = Vector("INPUT", tr("Polygons to assess"), tr("Buildings, vegetation or crowns, in any CRS."))
REFERENCE = Vector("REFERENCE", tr("Reference"), tr("The polygons taken as true, such as a cadastre, in any CRS."))
AREA = Vector(
    "AREA",
    tr("Area to assess"),
    tr("Polygons where both layers are complete. An object on their edge is counted if half of it is inside."),
    optional=True,
)
MATCHING = Choice(
    "MATCHING",
    tr("Matching of objects"),
    tr(
        "One to one, a terrace drawn as one block does not match its separate houses. By cover, an object also "
        "counts if enough of it lies under the other layer, however that is divided: use this to update a cadastre."
    ),
    (tr("One to one"), tr("By cover")),
)
MIN_OVERLAP = Number(
    "MIN_OVERLAP",
    tr("Least overlap (0 to 1)"),
    tr("The intersection over union that a pair must exceed and, by cover, the share of an object that is covered."),
    default=0.5,
    minimum=0.0,
    maximum=0.99,
    advanced=True,
)
MIN_AREA = Number(
    "MIN_AREA",
    tr("Smallest object (m²)"),
    tr("Smaller polygons are not counted as objects. They still count by area."),
    default=0.0,
    minimum=0.0,
    advanced=True,
)
REFERENCE_ID_FIELD = FieldName(
    "REFERENCE_ID_FIELD",
    tr("Reference name field"),
    tr('What the result calls each reference polygon. By default it is the field "id", or else the feature id.'),
    layer=REFERENCE.name,
    optional=True,
    advanced=True,
)
OUTPUT = VectorOutput(
    "OUTPUT",
    tr("Matched, missed and new objects"),
    tr("The assessed polygons, each matched or new, and the reference polygons that were missed."),
    fields=(
        Field("status", tr("Status"), str),
        Field("input_id", tr("Assessed polygon"), str),
        Field("ref_id", tr("Reference polygon"), str),
        Field("area", tr("Area (m²)")),
        Field("covered", tr("Covered by the other layer (%)")),
        Field("iou", tr("Intersection over union")),
        Field("rmse", tr("Outline RMSE (m)")),
    ),
    style="matches",
    optional=True,
)
REPORT = PageOutput("REPORT", tr("Report"), tr("One self-contained page with the measures and a map."), optional=True)

INPUTS = (INPUT, REFERENCE, AREA, MATCHING, MIN_OVERLAP, MIN_AREA, REFERENCE_ID_FIELD)
FIGURES = tuple(
    NumberOutput(name.upper(), f"{one.label} ({one.unit})" if one.unit else one.label, one.meaning)
    for name, one in measures().items()
)


class AssessAccuracy(Algorithm):
    key = "assessaccuracy"
    title = tr("Assess accuracy")
    keywords = tr("accuracy,quality,validate,compare,reference,cadastre,update,change,completeness,correctness,F1,RMSE")
    manual = tr(
        "Compares polygons with a reference layer, by area, by object and by outline. It can also list the matched, "
        "missed and new objects, which shows where a cadastre is out of date.\n"
        "Detection, branching factor and quality come from exact areas, in which overlapping polygons count once. "
        "Completeness, correctness and F1 count objects. The outline RMSE is measured both ways between paired "
        "polygons.\n"
        "A measure that is undefined, such as the RMSE when nothing is paired, is left empty."
    )
    parameters = (*INPUTS, OUTPUT, REPORT, *FIGURES)

    def execute(self, run: Run) -> None:
        from ...core.assessment.accuracy import Matching, assess_accuracy
        from ...core.report.accuracy import write_accuracy_report

        found = run.features(INPUT)
        reference = run.features(REFERENCE, found.frame)
        area = None if run[AREA] is None else run.features(AREA, found.frame).geometry
        with run.progress.part(0.9):
            assessment = assess_accuracy(
                found.named(),
                reference.named(run[REFERENCE_ID_FIELD]),
                run.progress,
                area,
                Matching(run[MIN_OVERLAP], by_cover=run[MATCHING] == 1, min_area=run[MIN_AREA]),
            )
        for name, measure in measures().items():
            value = getattr(assessment, name)
            run.results[name.upper()] = None if math.isnan(value) else value
            run.progress.show_message(f"{measure.label}: {number(value, measure.decimals, measure.unit)}")
        run.write_layer(OUTPUT, assessment.objects, found.frame)
        if path := run[REPORT]:
            source = tr("{assessed} against {reference}", assessed=found.name, reference=reference.name)
            write_accuracy_report(
                path,
                assessment,
                source=source,
                settings=describe_settings(run, INPUTS),
                assumptions=run.progress.assumptions,
            )
