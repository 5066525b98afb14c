from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import HeightRaster, Vector
from ..framework.outputs import VectorOutput
from ..framework.run import Run
from .fields import AREA, BLOCK_ID, ID

INPUT = Vector("INPUT", tr("Blocks"), tr("Footprints that may each hold several attached houses."))
NDSM = HeightRaster(
    "NDSM",
    tr("Height above ground (nDSM)"),
    tr("A raster of the roofs' height above the ground. Cells of 0.5 m are best, and over 1 m they hide most walls."),
)
OUTPUT = VectorOutput(
    "OUTPUT",
    tr("Houses"),
    tr("One polygon for each house, with the fields of its block."),
    fields=(ID, BLOCK_ID, AREA),
    style="outlines",
)


class SeparateHouses(Algorithm):
    key = "separatehouses"
    title = tr("Separate attached houses")
    keywords = tr("terrace,row house,party wall,split,block,footprint,cadastre")
    manual = tr(
        "Cuts blocks into houses along straight party walls, and leaves their outer walls as they are.\n"
        "Walls are drawn under valleys and steps in the roof, and at the even intervals that a terrace's dormers, "
        "chimneys and extensions reveal. Annexes stay with their house, and detached houses and halls stay whole."
    )
    parameters = (INPUT, NDSM, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.workflows.footprints import FINEST_CELL, separate_footprints

        heights = run.raster(NDSM)
        blocks = run.features(INPUT, heights.frame)
        with run.job(heights, max(heights.grid.cell, FINEST_CELL)) as job:
            houses = separate_footprints(job, blocks.geometry, heights)
        run.write_layer(OUTPUT, houses, heights.frame, blocks, houses["row"])
