from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import Choice, Integer
from ..framework.run import Run
from .shared import ATTRIBUTE, SEARCH_RADIUS, chosen_attribute, point_job

METHOD = Choice(
    "METHOD",
    tr("Method"),
    tr("Moving planes follow slopes, a moving average smooths, and the nearest neighbour keeps each value as it is."),
    [tr("Moving planes"), tr("Moving average"), tr("Nearest neighbour")],
)
NEIGHBOURS = Integer(
    "NEIGHBOURS",
    tr("Neighbours"),
    tr("How many of the nearest points make a plane or an average. A plane needs four to have a standard error."),
    default=8,
    minimum=1,
    maximum=256,
)
OUTPUT = RasterOutput("OUTPUT", tr("Gridded values"), tr("The attribute at the centre of each cell."), style="feature")
SIGMA = RasterOutput(
    "SIGMA",
    tr("Standard error (σ)"),
    tr("How uncertain each value is, in the attribute's unit. The nearest neighbour has none."),
    style="feature",
    optional=True,
)


class GridPoints(Algorithm):
    key = "gridpoints"
    title = tr("Grid points")
    keywords = tr("interpolate,gridding,moving planes,least squares,moving average,nearest neighbour,sigma")
    manual = tr(
        "Interpolates heights, or any other attribute, from the points nearest to the centre of each cell.\n"
        "All points count, so thin the cloud to its highest points first if you want the top surface. "
        "A plane is never followed beyond the values that it was fitted to."
    )
    parameters = (
        *common.SURVEY,
        ATTRIBUTE,
        METHOD,
        NEIGHBOURS,
        SEARCH_RADIUS,
        common.CELL_SIZE,
        common.EXTENT,
        *common.TILING,
        OUTPUT,
        SIGMA,
    )

    def execute(self, run: Run) -> None:
        from ...core.stages.point_rasters import gridded_rasters
        from ...core.surfaces.gridding import Gridding

        (attribute, column), method = chosen_attribute(run), list(Gridding)[run[METHOD]]
        with point_job(run, run.survey(), attribute=attribute) as (job, points):
            gridded = gridded_rasters(job, points, column, method, run[SEARCH_RADIUS], run[NEIGHBOURS])
            run.write_raster(OUTPUT, gridded["values"], job, heights=column == "z")
            run.write_raster(SIGMA, gridded["sigma"], job, heights=column == "z")
