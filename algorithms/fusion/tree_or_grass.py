from __future__ import annotations

from dataclasses import replace

from ...core.errors import SettingError
from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import Raster
from ..framework.outputs import RasterOutput
from ..framework.parameters import Number, Switch
from ..framework.run import Run
from ..imagery import shared
from .shared import job_with_heights

SHADOW = Raster("SHADOW", tr("Shadow mask"), tr("Pixels above 0 are left out of the training."), optional=True)
THRESHOLD = replace(
    shared.THRESHOLD,
    help=tr("A higher index is vegetation. Left unset, it is two thirds of the threshold that the histogram gives."),
)
TREE_HEIGHT = Number(
    "TREE_HEIGHT",
    tr("Train trees above (m)"),
    tr("Green pixels under points higher than this, in metres above the ground, are the examples of trees."),
    default=6.0,
    minimum=0,
)
GRASS_HEIGHT = Number(
    "GRASS_HEIGHT",
    tr("Train grass below (m)"),
    tr("Green pixels under points lower than this, in metres above the ground, are the examples of grass."),
    default=0.5,
    minimum=0,
)
USE_HEIGHTS = Switch(
    "USE_HEIGHTS",
    tr("Let the nearby points weigh in"),
    tr("Points above the minimum height speak for tree. Without this, small trees of a fresh green pass for grass."),
    default=True,
)
OUTPUT = RasterOutput(
    "OUTPUT", tr("Trees and grass"), tr("A raster with 2 for tree, 3 for grass and 0 for the rest."), style="greenery"
)
TREES = RasterOutput("TREES", tr("Tree mask"), tr("1 on trees and 0 elsewhere."), style="mask", optional=True)


class TreeOrGrass(Algorithm):
    key = "treeorgrass"
    title = tr("Tell trees from grass")
    keywords = tr("tree,grass,lawn,maximum likelihood,classification,fusion")
    manual = tr(
        "Classifies the vegetation in an image as tree or grass, by maximum likelihood.\n"
        "High and low points pick the examples, and the pixels are compared in the three tree colours of "
        "“Spectral index”. Shadow is left out of the training, and takes its class from what is near."
    )
    parameters = (
        *common.SURVEY,
        common.REQUIRED_DTM,
        *shared.IMAGE,
        SHADOW,
        THRESHOLD,
        TREE_HEIGHT,
        GRASS_HEIGHT,
        USE_HEIGHTS,
        common.MIN_HEIGHT,
        common.EXTENT,
        *common.TILING,
        OUTPUT,
        TREES,
    )

    def execute(self, run: Run) -> None:
        from ...core.published.fusion.chain import separate_trees_from_grass, tree_mask
        from ...core.stages.imagery import finest_cell

        if run[GRASS_HEIGHT] > run[TREE_HEIGHT]:
            raise SettingError(tr("GRASS_HEIGHT must not be above TREE_HEIGHT."))
        survey = run.survey()
        image, terrain = run.image(frame=survey.frame), run.raster(common.REQUIRED_DTM, survey.frame)
        shadow = run.raster(SHADOW, survey.frame, heights=False)
        with job_with_heights(run, survey, terrain, terrain, finest_cell(terrain, image)) as (job, heights):
            training = run[TREE_HEIGHT], run[GRASS_HEIGHT]
            min_height = run[common.MIN_HEIGHT] if run[USE_HEIGHTS] else None
            classes = separate_trees_from_grass(job, image, shadow, heights, run[THRESHOLD], training, min_height)
            run.write_raster(OUTPUT, classes, job, dtype="uint8")
            run.write_raster(TREES, tree_mask(classes), job)
