from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import HeightRaster, Vector
from ..framework.outputs import VectorOutput
from ..framework.run import Run
from .fields import AREA, BLOCK_ID, ID, SEPARATION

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
    fields=(ID, BLOCK_ID, AREA, SEPARATION),
    style="outlines",
)


class SeparateHouses(Algorithm):
    key = "separatehouses"
    title = tr("Separate attached houses")
    keywords = tr("terrace,row house,party wall,split,block,footprint,cadastre")
    manual = tr(
        "Cuts blocks into houses along straight party walls, and leaves their outer walls as they are.\n"
        "The network of the main job finds the walls from the shape of the roofs. Annexes stay with their house, and "
        "detached houses and halls stay whole. The field separation says how likely each house is to be right."
    )
    parameters = (INPUT, NDSM, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.buildings.measure import FINEST_CELL
        from ...core.workflows.footprints import separate_footprints

        heights = run.raster(NDSM)
        blocks = run.features(INPUT, heights.frame)
        with run.job(heights, max(heights.grid.cell, FINEST_CELL)) as job:
            houses = separate_footprints(job, blocks.geometry, heights)
        run.write_layer(OUTPUT, houses, heights.frame, blocks, houses["row"])
