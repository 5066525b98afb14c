from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import NumberOutput, PageOutput
from ..framework.run import Run

REPORT = PageOutput("REPORT", tr("Inspection"), tr("A page of figures, maps and advice that opens in any browser."))
POINTS = NumberOutput("POINTS", tr("Points"), tr("The number of points, including noise and duplicates."))
AREA = NumberOutput("AREA", tr("Area (m²)"), tr("The area that has points."))
DENSITY = NumberOutput("DENSITY", tr("Points per m²"), tr("The usual density where there are points."))
PULSE_DENSITY = NumberOutput("PULSE_DENSITY", tr("Pulses per m²"), tr("The same, counting each pulse once."))


class InspectPointCloud(Algorithm):
    key = "inspectpointcloud"
    title = tr("Inspect point cloud")
    keywords = tr("inspect,information,check,quality,density,returns,classes,CRS,units,noise,coverage,lasinfo")
    manual = tr(
        "Reports what a survey holds, what Rooftree will assume about it, and what results to expect.\n"
        "It gives the density, returns, classes, CRS and units, echo width, noise and coverage, with maps. "
        "Run it first on a survey that is new to you, or when a result surprises you."
    )
    parameters = (*common.SURVEY, *common.TILING, REPORT, POINTS, AREA, DENSITY, PULSE_DENSITY)

    def execute(self, run: Run) -> None:
        from ...core.report.inspection import write_inspection
        from ...core.workflows.inspection import inspect_survey

        survey = run.survey(skip_unreadable=True)
        with run.engine(survey.frame, skip_unreadable=True) as engine:
            inspection = inspect_survey(engine, survey)
        for sentence in inspection.outlook:
            run.progress.show_message(sentence)
        write_inspection(run[REPORT], inspection)
        run.results[POINTS.name], run.results[AREA.name] = survey.count, inspection.census.area
        run.results[DENSITY.name], run.results[PULSE_DENSITY.name] = inspection.density, inspection.pulse_density
