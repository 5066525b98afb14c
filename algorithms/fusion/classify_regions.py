from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.run import Run
from ..imagery import shared
from .shared import CLASSES_HELP, MARGIN, REGIONS, job_with_heights

OUTPUT = RasterOutput("OUTPUT", tr("Bayes classes"), CLASSES_HELP, style="cover")


class ClassifyRegions(Algorithm):
    key = "classifyregions"
    title = tr("Refine regions by Bayes classifier")
    keywords = tr("Bayes,supervised,classification,refinement,fusion")
    manual = tr(
        "Classifies the pixels in and around each region as ground, building or tree, trained from the points.\n"
        "Each region learns its own colours from the pixels under its points. The points nearby set each class's "
        "prior, so they decide inside a roof and the colours decide at its edge."
    )
    parameters = (
        *common.SURVEY,
        common.REQUIRED_DTM,
        *shared.IMAGE,
        REGIONS,
        common.MIN_HEIGHT,
        MARGIN,
        common.EXTENT,
        common.THREADS,
        OUTPUT,
    )

    def execute(self, run: Run) -> None:
        from ...core.published.fusion.chain import classify_by_bayes

        survey = run.survey()
        image, regions = run.image(frame=survey.frame), run.raster(REGIONS, survey.frame, heights=False)
        terrain = run.raster(common.REQUIRED_DTM, survey.frame)
        with job_with_heights(run, survey, terrain, regions) as (job, heights):
            classes = classify_by_bayes(job, image, regions, heights, run[common.MIN_HEIGHT], run[MARGIN])
            run.write_raster(OUTPUT, classes, job, dtype="uint8")
