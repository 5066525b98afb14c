from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import PointCloudOutput
from ..framework.parameters import Number
from ..framework.run import Run
from .terrain_methods import FILTER, SETTINGS, read_settings

TOLERANCE = Number(
    "TOLERANCE",
    tr("Tolerance (m)"),
    tr("How many metres above level terrain a point still counts as ground. More is allowed on a slope."),
    default=0.3,
    minimum=0,
    maximum=10,
    advanced=True,
)
OUTPUT = PointCloudOutput(
    "OUTPUT", tr("Points with ground"), tr("The same points in the same order, with the ground as class 2."), "classes"
)


class ClassifyGround(Algorithm):
    key = "classifyground"
    title = tr("Classify ground")
    keywords = tr("ground filter,bare earth,class 2,LAS,LAZ,noise")
    manual = tr(
        "Copies a point cloud with its ground points in class 2.\n"
        "The filter needs no settings, and copes with cliffs, embankments, forest, low outliers, water and halls. "
        "Strays, haze and cloud become class 7 below the ground and 18 above it. Other points of classes 0 and 2 "
        "become class 1, and the rest keep their class. "
        "Points that are withheld or already labelled as noise or wires are left as they are."
    )
    parameters = (*common.SURVEY, FILTER, TOLERANCE, *SETTINGS, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.workflows.products import copy_with_ground
        from ...core.workflows.site import Ground
        from ...core.workflows.terrain import FILTERS

        survey, ground = run.survey(), Ground(method=FILTERS[run[FILTER]], settings=read_settings(run))
        with run.engine(survey.frame) as engine:
            copy_with_ground(engine, survey, ground, run[TOLERANCE], run[OUTPUT])
