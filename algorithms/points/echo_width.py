from __future__ import annotations

from ...core.errors import InputError
from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import Switch
from ..framework.run import Run
from .shared import point_job

ALLOW_MISSING = Switch(
    "ALLOW_MISSING",
    tr("Accept points without echo width"),
    tr("Write an empty raster instead of stopping, so that a model can go on without echo width."),
    advanced=True,
)
OUTPUT = RasterOutput(
    "OUTPUT", tr("Echo width"), tr("The width of each cell's highest echo, in the file's own unit."), style="feature"
)


class EchoWidth(Algorithm):
    key = "echowidth"
    title = tr("Echo width raster")
    keywords = tr("echo width,pulse width,EW,full-waveform,FWHM")
    manual = tr(
        "Maps the width of the highest echo in each cell, which is narrow on roofs and wide in foliage.\n"
        "The width is read from an extra dimension such as Pulse width or EchoWidth. "
        "An empty cell takes the value of the nearest one."
    )
    parameters = (*common.SURVEY, common.CELL_SIZE, ALLOW_MISSING, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.stages.point_rasters import echo_raster

        survey = run.survey()
        if "echo_width" not in survey.columns:
            if not run[ALLOW_MISSING]:
                text = tr(
                    "{path} has no echo width. If it has waveforms, decompose them first. "
                    "If the width is under another name, use Cell statistics of points.",
                    path=survey.path,
                )
                raise InputError(text)
            run.progress.assume(tr("{path} has no echo width, so the raster is empty.", path=survey.path), warn=True)
        with point_job(run, survey, "echo_width") as (job, points):
            run.write_raster(OUTPUT, echo_raster(job, points, "echo_width"), job)
