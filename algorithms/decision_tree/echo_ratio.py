from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import PointCloudOutput, RasterOutput
from ..framework.run import Run
from .shared import FEATURE_RADIUS, write_feature

OUTPUT = RasterOutput(
    "OUTPUT", tr("Echo ratio"), tr("The echo ratio of each cell's highest point, in per cent."), style="feature"
)
POINTS = PointCloudOutput(
    "POINTS",
    tr("Points with echo ratio"),
    tr("A copy of the points with the extra dimension EchoRatio, in per cent."),
    optional=True,
)


class EchoRatio(Algorithm):
    key = "echoratio"
    title = tr("Slope-adaptive echo ratio")
    keywords = tr("sER,echo ratio,penetrability,transparency,foliage")
    manual = tr(
        "Measures how solid a surface is: about 100 % on roofs and roads, and less in foliage and along walls.\n"
        "It is the share of the points in a vertical cylinder that also lie in a sphere of the same radius. "
        "The sphere grows with the local slope, up to 60°, so that a steep roof still counts as solid."
    )
    parameters = (*common.SURVEY, FEATURE_RADIUS, common.CELL_SIZE, common.EXTENT, *common.TILING, OUTPUT, POINTS)

    def execute(self, run: Run) -> None:
        from ...core.published.decision_tree.echo_ratio import echo_ratio

        write_feature(run, echo_ratio, OUTPUT, POINTS, "EchoRatio")
