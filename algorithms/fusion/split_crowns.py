from __future__ import annotations

from ...core.language import tr
from ...core.trees.settings import ChannelSettings
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import VectorOutput
from ..framework.parameters import Number
from ..framework.run import Run
from ..trees import fields
from ..trees.shared import CANOPY, MIN_AREA, MIN_HEIGHT

WINDOW = Number(
    "WINDOW",
    tr("Window (m)"),
    tr("The width in metres over which curvature is measured. A wider one passes over creases within a crown."),
    default=ChannelSettings.window,
    minimum=0.1,
    maximum=50,
)
CURVATURE = Number(
    "CURVATURE",
    tr("Least curvature of a channel (1/m)"),
    tr("How concave the surface must be across its slope, per metre. A higher value gives fewer, larger crowns."),
    default=ChannelSettings.curvature,
    minimum=0,
    advanced=True,
)
OUTPUT = VectorOutput(
    "OUTPUT",
    tr("Crown patches"),
    tr("Polygons that follow the raster's cells."),
    fields=(fields.ID, fields.HEIGHT, fields.AREA),
    style="trees",
)


class SplitCrowns(Algorithm):
    key = "splitcrowns"
    title = tr("Split crowns along channels")
    keywords = tr("crowns,channels,curvature,Wood,split,trees")
    manual = tr(
        "Parts a smooth canopy into patches along its channels, where it is concave across the slope.\n"
        "Channels are found by Wood's method and taken out, with the weak links that remain. Their cells then go "
        "back to the nearest patch. This is the step of Muller, Kim and Kelvin between kriging and fitting ellipses."
    )
    parameters = (CANOPY, MIN_HEIGHT, MIN_AREA, WINDOW, CURVATURE, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.published.fusion.crown_chain import crowns_by_channels

        canopy = run.raster(CANOPY)
        settings = ChannelSettings(run[MIN_HEIGHT], run[WINDOW], run[CURVATURE], run[MIN_AREA])
        with run.job(canopy) as job:
            crowns = crowns_by_channels(job, canopy, settings)
        run.write_layer(OUTPUT, crowns, canopy.frame)
