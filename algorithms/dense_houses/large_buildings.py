from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import Field, VectorOutput
from ..framework.parameters import Number
from ..framework.run import Run
from . import shared

MIN_AREA = Number(
    "MIN_AREA",
    tr("Minimum area (m²)"),
    tr("A smaller segment, in square metres, is left to the steps for houses."),
    default=400.0,
    minimum=1,
)
STRAIGHTNESS = Number(
    "STRAIGHTNESS",
    tr("Minimum straightness (%)"),
    tr("The share of the outline, in per cent, that must run in straight walls of 5 m or more."),
    default=70.0,
    minimum=0,
    maximum=100,
)
OUTPUT = VectorOutput(
    "OUTPUT",
    tr("Large buildings"),
    tr("One polygon for each segment that is picked."),
    fields=(*shared.FIELDS, Field("straight", tr("Straightness (%)"))),
    style="outlines",
)


class LargeBuildings(Algorithm):
    key = "largebuildings"
    title = tr("Pick large buildings")
    keywords = tr("large,big,hall,segments,straight,dense houses")
    manual = tr(
        "Picks the segments that stand above the ground, are large and have a straight outline.\n"
        "Taking these out first keeps them from upsetting the scales of the small houses. Use coarse segments from "
        "“Segment image and surface”."
    )
    parameters = (
        common.SEGMENTS,
        common.NDSM,
        shared.VEGETATION,
        common.MIN_HEIGHT,
        MIN_AREA,
        STRAIGHTNESS,
        common.EXTENT,
        *common.TILING,
        OUTPUT,
    )

    def execute(self, run: Run) -> None:
        from ...core.published.dense_houses.chain import find_large_buildings, house_heights

        segments = run.raster(common.SEGMENTS, heights=False)
        heights = run.raster(common.NDSM, segments.frame, heights=False)
        vegetation = run.raster(shared.VEGETATION, segments.frame, heights=False)
        with run.job(segments) as job:
            standing = house_heights(job, heights, vegetation, None, run[common.MIN_HEIGHT])
            buildings = find_large_buildings(job, segments, standing, run[MIN_AREA], run[STRAIGHTNESS])
        run.write_layer(OUTPUT, buildings, segments.frame)
