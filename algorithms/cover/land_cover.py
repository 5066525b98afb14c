from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.run import Run
from ..main.shared import CELL_SIZE, CLASSIFIER, IMAGE
from .shared import SOURCES, open_survey_or_surface

OUTPUT = RasterOutput(
    "OUTPUT",
    tr("Land cover"),
    tr("1 for building, 2 for vegetation, 3 for vegetation over a building and 0 for the rest."),
    style="cover",
)
PROBABILITY = RasterOutput(
    "PROBABILITY",
    tr("Probability of building"),
    tr("From 0 to 1. Cells near 0.5 are the doubtful ones."),
    style="probability",
    optional=True,
)
VEGETATION_PROBABILITY = RasterOutput(
    "VEGETATION_PROBABILITY",
    tr("Probability of vegetation"),
    tr("From 0 to 1, for anything at least 1 m above the ground."),
    style="probability",
    optional=True,
    advanced=True,
)


class LandCover(Algorithm):
    key = "landcover"
    title = tr("Land cover")
    keywords = tr("classify,classes,probability,building,vegetation,machine learning")
    manual = tr(
        "Maps buildings and vegetation as a raster, from a point cloud or a surface model.\n"
        "This is the trained classifier of the main job, and needs no settings. Vegetation is foliage at least 2 m "
        "above the ground. Cars, walls, wires, cranes and bridges are neither. An image, or colour and echo width "
        "inside the points, is trusted as far as it agrees with the heights elsewhere in the survey."
    )
    parameters = (
        *SOURCES,
        IMAGE,
        common.IMAGE_BANDS,
        common.EXTENT,
        CLASSIFIER,
        CELL_SIZE,
        *common.TILING,
        OUTPUT,
        PROBABILITY,
        VEGETATION_PROBABILITY,
    )

    def execute(self, run: Run) -> None:
        from ...core.workflows.cover import cover_from_points, cover_from_surface
        from ...core.workflows.cover_products import cover_classes

        with open_survey_or_surface(run, cell=run[CELL_SIZE]) as (job, points, surface, terrain):
            classify = cover_from_points if points else cover_from_surface
            cover = classify(job, points or surface, terrain, run.image(IMAGE, job.frame), run[CLASSIFIER])
            job.export(cover_classes(cover), run[OUTPUT], dtype="uint8")
            for output, layer in ((PROBABILITY, cover.confidence), (VEGETATION_PROBABILITY, cover.foliage_probability)):
                if run[output] and layer:
                    job.export(layer, run[output])
