from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import OptionalNumber
from ..framework.run import Run
from ..imagery import shared
from .shared import CLASSES, CLASSES_HELP, REGIONS, job_with_heights

REACH = OptionalNumber(
    "REACH",
    tr("Reach (m)"),
    tr("How far an edge may move, in metres. Left unset, it is the spacing of the points."),
    minimum=0,
    maximum=50,
)
OUTPUT = RasterOutput("OUTPUT", tr("Refined classes"), CLASSES_HELP, style="cover")


class GrowRegions(Algorithm):
    key = "growregions"
    title = tr("Refine buildings by seeded region growing")
    keywords = tr("seeded region growing,SRG,refinement,shadow,fusion")
    manual = tr(
        "Redraws the edges of buildings by growing roof, ground and tree from the pixels under the points.\n"
        "The pixel most like the cluster of seeds beside it is always taken next. A point on the shaded part of a "
        "roof thus wins back what a classifier missed."
    )
    parameters = (
        *common.SURVEY,
        common.REQUIRED_DTM,
        *shared.IMAGE,
        REGIONS,
        CLASSES,
        common.MIN_HEIGHT,
        REACH,
        common.EXTENT,
        common.THREADS,
        OUTPUT,
    )

    def execute(self, run: Run) -> None:
        from ...core.published.fusion.chain import grow_from_seeds

        survey = run.survey()
        image, terrain = run.image(frame=survey.frame), run.raster(common.REQUIRED_DTM, survey.frame)
        classes, regions = (run.raster(raster, survey.frame, heights=False) for raster in (CLASSES, REGIONS))
        with job_with_heights(run, survey, terrain, classes) as (job, heights):
            grown = grow_from_seeds(job, image, classes, regions, heights, run[common.MIN_HEIGHT], run[REACH])
            run.write_raster(OUTPUT, grown, job, dtype="uint8")
