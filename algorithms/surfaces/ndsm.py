from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.run import Run

OUTPUT = RasterOutput(
    "OUTPUT", tr("Height above ground"), tr("The nDSM in metres, on the DSM's grid."), style="heights"
)


class NormalisedSurface(Algorithm):
    key = "ndsm"
    title = tr("Height above ground (nDSM)")
    keywords = tr("nDSM,normalised,normalized,surface,height,difference")
    manual = tr(
        "Subtracts a terrain model from a surface model, which leaves the height of buildings and trees.\n"
        "The two may differ in grid, CRS and unit. The result is in metres, and has no value where either has none."
    )
    parameters = (common.DSM, common.REQUIRED_DTM, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.stages.heights import above_terrain

        surface = run.raster(common.DSM)
        terrain = run.raster(common.REQUIRED_DTM, surface.frame)
        with run.job(surface) as job:
            run.write_raster(OUTPUT, above_terrain(surface, terrain), job)
