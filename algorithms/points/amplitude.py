from __future__ import annotations

from ...core.errors import InputError
from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.run import Run
from .shared import point_job

OUTPUT = RasterOutput(
    "OUTPUT", tr("Amplitude"), tr("The amplitude of each cell's highest echo, in the file's own unit."), style="feature"
)


class Amplitude(Algorithm):
    key = "amplitude"
    title = tr("Amplitude raster")
    keywords = tr("amplitude,intensity,reflectance,full-waveform")
    manual = tr(
        "Maps the strength of the highest echo in each cell, which looks like a black-and-white photograph.\n"
        "It uses the scanner's amplitude if the file has one, and otherwise the intensity. "
        "An empty cell takes the value of the nearest one."
    )
    parameters = (*common.SURVEY, common.CELL_SIZE, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.stages.point_rasters import echo_raster

        survey = run.survey()
        if "amplitude" not in survey.columns:
            raise InputError(tr("{path} has neither amplitude nor intensity.", path=survey.path))
        with point_job(run, survey, "amplitude") as (job, points):
            run.write_raster(OUTPUT, echo_raster(job, points, "amplitude"), job)
