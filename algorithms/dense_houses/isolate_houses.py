from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.run import Run
from . import shared

OUTPUT = RasterOutput(
    "OUTPUT", tr("House heights"), tr("Heights above ground in metres, with 0 off the houses."), style="heights"
)


class IsolateHouses(Algorithm):
    key = "isolatehouses"
    title = tr("Isolate house heights")
    keywords = tr("nDSM,mask,filter,dense houses")
    manual = tr(
        "Sets the ground, vegetation, large buildings and thin clutter in an nDSM to zero.\n"
        "What is left is the input of the granulometry, the domes and the masks. Cells are at least 0.5 m."
    )
    parameters = (
        common.NDSM,
        shared.VEGETATION,
        shared.LARGE,
        common.MIN_HEIGHT,
        common.EXTENT,
        *common.TILING,
        OUTPUT,
    )

    def execute(self, run: Run) -> None:
        from ...core.published.dense_houses.chain import house_cell, house_heights

        heights = run.raster(common.NDSM, heights=False)
        vegetation = run.raster(shared.VEGETATION, heights.frame, heights=False)
        large = shared.large_buildings(run, heights.frame)
        with run.job(heights, house_cell(heights)) as job:
            run.write_raster(OUTPUT, house_heights(job, heights, vegetation, large, run[common.MIN_HEIGHT]), job)
