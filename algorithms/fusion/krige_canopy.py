from __future__ import annotations

from dataclasses import replace

from ...core.language import tr
from ...core.trees.settings import KrigingSettings
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import Raster
from ..framework.parameters import Integer, Number
from ..framework.run import Run
from ..trees import shared

MASK = Raster(
    "MASK",
    tr("Tree mask"),
    tr("A raster that is above 0 on trees. Without it, all that is high enough counts, buildings too."),
    optional=True,
)
MIN_HEIGHT = replace(
    shared.MIN_HEIGHT,
    label=tr("Least height of a crown point (m)"),
    help=tr("Points fewer than this many metres above the ground are not used."),
    default=KrigingSettings.min_height,
)
RANGE = Number(
    "RANGE",
    tr("Range (m)"),
    tr("The distance in metres beyond which heights are unrelated: about the width of a crown."),
    default=KrigingSettings.range,
    minimum=0.5,
    maximum=100,
)
NUGGET = Number(
    "NUGGET",
    tr("Nugget (share of the sill)"),
    tr("From 0, for a surface through every point, to near 1, for a very smooth one."),
    default=KrigingSettings.nugget,
    minimum=0,
    maximum=0.99,
    advanced=True,
)
NEIGHBOURS = Integer(
    "NEIGHBOURS",
    tr("Neighbours"),
    tr("How many of the nearest points each cell is estimated from."),
    default=KrigingSettings.neighbours,
    minimum=1,
    maximum=64,
    advanced=True,
)


class KrigeCanopy(Algorithm):
    key = "krigecanopy"
    title = tr("Canopy surface by kriging")
    keywords = tr("kriging,canopy,CHM,interpolation,sparse,trees")
    manual = tr(
        "Interpolates a rounded canopy through the points on the crowns, by local ordinary kriging.\n"
        "This is the canopy of Muller, Kim and Kelvin, made for surveys with only a few points on each tree. "
        "The variogram is spherical. A cell is 0 outside the mask, and where no crown point is within the range."
    )
    parameters = (
        *common.SURVEY,
        common.DTM,
        MASK,
        common.CELL_SIZE,
        MIN_HEIGHT,
        RANGE,
        NUGGET,
        NEIGHBOURS,
        common.EXTENT,
        *common.TILING,
        shared.CANOPY_OUTPUT,
    )

    def execute(self, run: Run) -> None:
        from ...core.published.fusion.crown_chain import kriged_model

        survey = run.survey()
        mask = run.raster(MASK, survey.frame, heights=False)
        settings = KrigingSettings(run[MIN_HEIGHT], run[NEIGHBOURS], run[RANGE], run[NUGGET])
        with shared.canopy_site(run, survey) as site:
            run.write_raster(
                shared.CANOPY_OUTPUT, kriged_model(site.job, site.cloud, site.terrain, mask, settings), site.job
            )
