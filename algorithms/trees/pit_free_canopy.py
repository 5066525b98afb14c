from __future__ import annotations

from ...core.language import tr
from ...core.trees import settings
from ..framework import common
from ..framework.base import Algorithm
from ..framework.parameters import Number
from ..framework.run import Run
from .shared import CANOPY_OUTPUT, canopy_site

PIT_DEPTH = Number(
    "PIT_DEPTH",
    tr("Least depth of a pit (m)"),
    tr("A cell is raised if it lies more than this many metres below most of the cells around it."),
    default=settings.PIT_DEPTH,
    minimum=0,
    advanced=True,
)


class PitFreeCanopy(Algorithm):
    key = "pitfreecanopy"
    title = tr("Canopy height model (pit-free)")
    keywords = tr("CHM,canopy,height,pit-free,trees,forest")
    manual = tr(
        "Makes a raster of the height of the canopy, without the pits where pulses slipped between branches.\n"
        "Each cell takes its highest point, noise aside. Empty cells and pits are then filled. No cell is lowered, "
        "so tops keep their measured height and crowns their edges. Buildings stay in the raster."
    )
    parameters = (*common.SURVEY, common.DTM, common.CELL_SIZE, PIT_DEPTH, common.EXTENT, *common.TILING, CANOPY_OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.stages.canopy import pit_free_model

        with canopy_site(run, run.survey()) as site:
            run.write_raster(
                CANOPY_OUTPUT, pit_free_model(site.job, site.cloud, site.terrain, run[PIT_DEPTH]), site.job
            )
