from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import PointCloudOutput
from ..framework.parameters import Switch
from ..framework.run import Run
from ..main.shared import CLASSIFIER, IMAGE

KEEP_OTHERS = Switch(
    "KEEP_OTHERS",
    tr("Keep the file's other classes"),
    tr("Leave a point as it is if it has a class that Rooftree never gives, such as water, bridge or wire."),
    default=True,
)
OUTPUT = PointCloudOutput(
    "OUTPUT",
    tr("Classified points"),
    tr("The same points in the same order, with all their other attributes."),
    "classes",
)


class ClassifyPoints(Algorithm):
    key = "classifypoints"
    title = tr("Classify points")
    keywords = tr("ASPRS,classes,LAS,LAZ,ground,building,vegetation,noise")
    manual = tr(
        "Copies a point cloud with its ground, vegetation, buildings and noise classified.\n"
        "The ASPRS classes are 2 for ground, 3 for vegetation under 0.5 m, 4 under 2 m and 5 above that, 6 for "
        "building, 7 for low noise and 18 for high noise. The rest, such as cars and wires, become class 1. "
        "Points that are withheld or already labelled as noise or wires are left as they are."
    )
    parameters = (
        *common.SURVEY,
        common.DTM,
        IMAGE,
        common.IMAGE_BANDS,
        KEEP_OTHERS,
        CLASSIFIER,
        *common.TILING,
        OUTPUT,
    )

    def execute(self, run: Run) -> None:
        from ...core.workflows.products import Labelling, copy_with_classes
        from ...core.workflows.site import Ground

        survey = run.survey()
        labelling = Labelling(run.image(IMAGE, survey.frame), run[CLASSIFIER], run[KEEP_OTHERS])
        ground = Ground(run.raster(common.DTM, survey.frame))
        with run.engine(survey.frame) as engine:
            copy_with_classes(engine, survey, ground, labelling, run[OUTPUT])
