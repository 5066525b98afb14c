from __future__ import annotations

from pathlib import Path

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import NumberOutput, PageOutput
from ..framework.parameters import Number
from ..framework.run import Run
from . import shared

MAX_RADIUS = Number(
    "MAX_RADIUS",
    tr("Largest radius (m)"),
    tr("The radius of the largest disc to try, in metres: more than half the width of the widest house."),
    default=15.0,
    minimum=1,
    maximum=500,
)
BREAK_FACTOR = Number(
    "BREAK_FACTOR",
    tr("Break factor"),
    tr("The range starts where the spectrum first exceeds its cumulative mean by this factor."),
    default=1.5,
    minimum=1,
    advanced=True,
)
PLOT = PageOutput("PLOT", tr("Granulometry plot"), tr("A page with the curve, its spectrum and their values."))
START_SCALE = NumberOutput("START_SCALE", tr("Start scale (m)"), tr("The radius at which the curve breaks upwards."))
PEAK_SCALE = NumberOutput("PEAK_SCALE", tr("Peak scale (m)"), tr("The radius at which the spectrum peaks."))


class HouseGranulometry(Algorithm):
    key = "granulometry"
    title = tr("House scales by granulometry")
    keywords = tr("granulometry,pattern spectrum,opening by reconstruction,scale,size,dense houses")
    manual = tr(
        "Finds the range of sizes of a district's houses, and plots the evidence.\n"
        "Openings by reconstruction with ever larger discs cut off the tops that they do not fit in. The volume "
        "removed rises steeply at the size of the houses. The start and the peak of that rise are radii in metres, "
        "which a model can pass to “Reshape houses into domes”."
    )
    parameters = (
        shared.HOUSES,
        MAX_RADIUS,
        BREAK_FACTOR,
        common.EXTENT,
        *common.TILING,
        PLOT,
        START_SCALE,
        PEAK_SCALE,
    )

    def execute(self, run: Run) -> None:
        from ...core.published.dense_houses.chain import find_scales, house_cell, measure_granulometry
        from ...core.published.dense_houses.report import write_granulometry_plot

        houses = run.raster(shared.HOUSES, heights=False)
        with run.job(houses, house_cell(houses)) as job:
            granulometry = measure_granulometry(job, houses, run[MAX_RADIUS])
        start, peak = find_scales(granulometry, run[BREAK_FACTOR], run.progress)
        write_granulometry_plot(run[PLOT], granulometry, start, peak, Path(houses.path).name)
        run.results.update({START_SCALE.name: start, PEAK_SCALE.name: peak})
