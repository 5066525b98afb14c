from __future__ import annotations

from dataclasses import replace

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.run import Run
from . import shared

METHOD = replace(shared.METHOD, options=shared.METHOD.options[:2])  # a raster has no classes of its own


class DelineateSurface(Algorithm):
    key = "delineatesurface"
    title = tr("Surface model to buildings and trees")
    keywords = tr("delineate,DSM,nDSM,drone,photogrammetry,building,footprint,house,vegetation,tree,crown,canopy")
    manual = tr(
        "Finds building footprints, vegetation and single trees in a surface model alone. The model may come from "
        "photogrammetry, a drone or a national download, with cells from 5 cm to 2 m, and may have holes.\n"
        "It gives the same layers as the job for point clouds. A surface model does not show what lies under a crown, "
        "so use the points if you have them. An orthoimage helps to tell roofs from foliage."
    )
    parameters = (common.DSM, *shared.SUPPORT, METHOD, *shared.TUNING, *shared.RESULTS)

    def execute(self, run: Run) -> None:
        surface = run.raster(common.DSM)
        shared.map_survey(run, surface, shared.read_request(run, surface.frame))
