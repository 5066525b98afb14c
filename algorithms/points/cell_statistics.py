from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import Choice, Number
from ..framework.run import Run
from .shared import ATTRIBUTE, chosen_attribute, point_job

STATISTIC = Choice(
    "STATISTIC",
    tr("Statistic"),
    tr("What is worked out from the attribute of the points in each cell."),
    [
        tr("Minimum"),
        tr("Maximum"),
        tr("Mean"),
        tr("Count"),
        tr("Standard deviation"),
        tr("Percentile"),
        tr("Value of the highest point"),
    ],
    default=1,
)
PERCENTILE = Number(
    "PERCENTILE",
    tr("Percentile (%)"),
    tr("Which percentile, if that is the statistic. 50 is the median."),
    default=50,
    minimum=0,
    maximum=100,
)
OUTPUT = RasterOutput("OUTPUT", tr("Cell statistic"), tr("The statistic, in the attribute's unit."), style="feature")


class CellStatistics(Algorithm):
    key = "cellstatistics"
    title = tr("Cell statistics of points")
    keywords = tr("rasterise,binning,density,intensity,minimum,maximum,mean,percentile")
    manual = tr(
        "Makes a raster of one statistic of any attribute of the points in each cell.\n"
        "An empty cell has no value, or a count of 0. Points that are withheld or labelled as noise or wires are left "
        "out, and exact duplicates count once."
    )
    parameters = (
        *common.SURVEY,
        ATTRIBUTE,
        STATISTIC,
        PERCENTILE,
        common.CELL_SIZE,
        common.EXTENT,
        *common.TILING,
        OUTPUT,
    )

    def execute(self, run: Run) -> None:
        from ...core.points.statistics import Statistic
        from ...core.stages.point_rasters import statistic_raster

        (attribute, column), statistic = chosen_attribute(run), list(Statistic)[run[STATISTIC]]
        with point_job(run, run.survey(), attribute=attribute) as (job, points):
            raster = statistic_raster(job, points, column, statistic, run[PERCENTILE])
            run.write_raster(OUTPUT, raster, job, heights=column == "z" and statistic is not Statistic.COUNT)
