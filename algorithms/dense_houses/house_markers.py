from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import Raster
from ..framework.outputs import RasterOutput
from ..framework.parameters import Number
from ..framework.run import Run

DOMES = Raster("DOMES", tr("Domes"), tr("From “Reshape houses into domes”."))
PROMINENCE = Number(
    "PROMINENCE",
    tr("Prominence (m)"),
    tr("How far a dome must rise above its saddle with a higher one, in metres. Less gives more houses."),
    default=0.25,
    minimum=0.01,
)
OUTPUT = RasterOutput("OUTPUT", tr("Markers"), tr("1 on a spot for each house and 0 elsewhere."), style="mask")


class HouseMarkers(Algorithm):
    key = "housemarkers"
    title = tr("Mark houses on domes")
    keywords = tr("marker,seed,maxima,dome,dense houses")
    manual = tr(
        "Puts one spot on top of each dome.\n"
        "A spot is the part of a dome that lies within the prominence of its summit."
    )
    parameters = (DOMES, PROMINENCE, common.EXTENT, common.THREADS, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.published.dense_houses.chain import mark_domes

        domes = run.raster(DOMES, heights=False)
        with run.job(domes) as job:
            run.write_raster(OUTPUT, mark_domes(job, domes, run[PROMINENCE]), job)
