from __future__ import annotations

from dataclasses import replace

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import Number
from ..framework.run import Run
from ..imagery import shared
from .shared import MARGIN as REGION_MARGIN

AZIMUTH = Number(
    "AZIMUTH",
    tr("Sensor azimuth (°)"),
    tr("The direction from the ground to the sensor, in degrees clockwise from grid north."),
    default=0.0,
    minimum=0,
    maximum=360,
)
ELEVATION = Number(
    "ELEVATION",
    tr("Sensor elevation (°)"),
    tr("The sensor's angle above the horizon, in degrees. At 90, as for an orthoimage, nothing moves."),
    default=90.0,
    minimum=30,
    maximum=90,
)
MARGIN = replace(
    REGION_MARGIN,
    help=tr("What lies this close to a roof, in metres, moves with it. Use about the spacing of the points."),
    default=1.5,
    advanced=True,
)
OUTPUT = RasterOutput(
    "OUTPUT",
    tr("Corrected image"),
    tr("Named bands from 0 to 1 over the area of the heights, with hidden ground blank."),
)


class CorrectLean(Algorithm):
    key = "correctlean"
    title = tr("Correct building lean")
    keywords = tr("lean,relief displacement,true ortho,satellite,azimuth,elevation")
    manual = tr(
        "Moves the roofs and crowns in a satellite image back over their footprints.\n"
        "An object of height h appears h / tan(elevation) away from the sensor. Both angles are in the image's "
        "metadata. The ground that an object hid has no value in the result. Cells are at least 0.2 m."
    )
    parameters = (*shared.IMAGE, common.NDSM, AZIMUTH, ELEVATION, MARGIN, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.published.fusion.chain import straighten_image
        from ...core.stages.imagery import finest_cell

        heights = run.raster(common.NDSM, heights=False)
        image = run.image(frame=heights.frame)
        with run.job(heights, finest_cell(heights, image)) as job:
            run.write_raster(
                OUTPUT, straighten_image(job, image, heights, run[AZIMUTH], run[ELEVATION], run[MARGIN]), job
            )
