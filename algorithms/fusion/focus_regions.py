from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import Raster
from ..framework.outputs import RasterOutput
from ..framework.run import Run
from ..imagery import shared
from .shared import CLASSES_HELP

INDEX = Raster("INDEX", tr("Vegetation index"), tr("A raster that is high on leaves, such as NDVI."))
OUTPUT = RasterOutput("OUTPUT", tr("Regions"), CLASSES_HELP, style="cover")


class FocusRegions(Algorithm):
    key = "focusregions"
    title = tr("Focus on building and tree regions")
    keywords = tr("focusing,region of interest,ROI,NDVI,nDSM,fusion")
    manual = tr(
        "Splits what stands above the ground into rough building and tree regions, by a vegetation index.\n"
        "This is the first stage of the fusion of Muller, Kim and Kelvin, who cut NDVI at 0.3. A building region is "
        "at least 2 m wide. What stands outside the index raster has no value."
    )
    parameters = (common.NDSM, INDEX, common.MIN_HEIGHT, shared.THRESHOLD, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.published.fusion.chain import focus_regions
        from ...core.stages.imagery import finest_cell

        heights = run.raster(common.NDSM, heights=False)
        index = run.raster(INDEX, heights.frame, heights=False)
        with run.job(heights, finest_cell(heights, index)) as job:
            run.write_raster(
                OUTPUT,
                focus_regions(job, heights, index, run[common.MIN_HEIGHT], run[shared.THRESHOLD]),
                job,
                dtype="uint8",
            )
