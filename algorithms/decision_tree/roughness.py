from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import PointCloudOutput, RasterOutput
from ..framework.run import Run
from .shared import FEATURE_RADIUS, write_feature

OUTPUT = RasterOutput("OUTPUT", tr("Roughness"), tr("The roughness of the surface, in metres."), style="feature")
POINTS = PointCloudOutput(
    "POINTS",
    tr("Points with roughness"),
    tr(
        "A copy of the points with the extra dimension SigmaZ: the roughness of the surface at or over each, in metres."
    ),
    optional=True,
)


class Roughness(Algorithm):
    key = "roughness"
    title = tr("Surface roughness (σz)")
    keywords = tr("sigma z,roughness,plane fit,standard deviation,detrended")
    manual = tr(
        "Measures how far the surface departs from a plane: a few centimetres on a roof, and far more in a crown.\n"
        "A plane is fitted to the highest points of the cells within the radius. The roughness is the standard "
        "deviation of their distances from it, measured square to the plane, so that slope does not count."
    )
    parameters = (*common.SURVEY, FEATURE_RADIUS, common.CELL_SIZE, common.EXTENT, *common.TILING, OUTPUT, POINTS)

    def execute(self, run: Run) -> None:
        from ...core.published.decision_tree.roughness import roughness

        write_feature(run, roughness, OUTPUT, POINTS, "SigmaZ")
