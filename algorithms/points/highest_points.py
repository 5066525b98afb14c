from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import PointCloudOutput
from ..framework.run import Run
from .shared import point_job

OUTPUT = PointCloudOutput("OUTPUT", tr("Highest points"), tr("One point for each cell, with all its attributes."))


class HighestPoints(Algorithm):
    key = "highestpoints"
    title = tr("Thin to the highest points")
    keywords = tr("thin,decimate,subsample,surface,highest")
    manual = tr(
        "Keeps only the highest point of each cell, which leaves the points near the surface.\n"
        "Points that are withheld or labelled as noise or wires are never chosen."
    )
    parameters = (*common.SURVEY, common.CELL_SIZE, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.io.copies import write_copy
        from ...core.stages.point_rasters import highest_of_cells

        survey = run.survey()
        with point_job(run, survey, every_point=True) as (job, points):
            kept = write_copy(survey, run[OUTPUT], run.progress, keep=highest_of_cells(job, points))
        run.progress.show_message(tr("Points kept: {kept} of {total}.", kept=kept, total=survey.count))
