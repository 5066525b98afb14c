from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import Choice, Number
from ..framework.run import Run
from ..points.shared import SEARCH_RADIUS, point_job

METHOD = Choice(
    "METHOD",
    tr("Method"),
    tr("The combination takes moving planes on smooth surfaces and in gaps, and the highest point elsewhere."),
    [tr("Combined"), tr("Highest point"), tr("Moving planes")],
)
MAX_SIGMA = Number(
    "MAX_SIGMA",
    tr("Smooth below a standard error of (m)"),
    tr("The combination takes the moving plane where its standard error is under this many metres."),
    default=0.1,
    minimum=0,
    advanced=True,
)
OUTPUT = RasterOutput(
    "OUTPUT", tr("Surface model"), tr("The height of the top surface, in the input's unit of height."), style="terrain"
)


class SurfaceModel(Algorithm):
    key = "surfacemodel"
    title = tr("Surface model (DSM) from points")
    keywords = tr("DSM,surface,highest,moving planes,first return")
    manual = tr(
        "Makes a raster of the height of the ground and all that stands on it.\n"
        "The highest point of each cell keeps eaves and treetops sharp, but leaves gaps and makes sloping roofs look "
        "rough. Moving planes do the opposite, so by default each is used where it is better. "
        "Noise, cloud, wires and pylons are left out."
    )
    parameters = (
        *common.SURVEY,
        METHOD,
        common.CELL_SIZE,
        SEARCH_RADIUS,
        MAX_SIGMA,
        common.EXTENT,
        *common.TILING,
        OUTPUT,
    )

    def execute(self, run: Run) -> None:
        from ...core.stages.point_rasters import surface_raster
        from ...core.surfaces.surface_model import SurfaceMethod

        method = list(SurfaceMethod)[run[METHOD]]
        with point_job(run, run.survey()) as (job, points):
            run.write_raster(
                OUTPUT, surface_raster(job, points, method, run[SEARCH_RADIUS], run[MAX_SIGMA]), job, heights=True
            )
