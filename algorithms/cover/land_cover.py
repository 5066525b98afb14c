from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.run import Run
from ..main.shared import CELL_SIZE, CLASSIFIER, IMAGE
from .shared import SOURCES, open_site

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
        from ...core.workflows.cover import classify_cover
        from ...core.workflows.cover_products import cover_classes

        with open_site(run, cell=run[CELL_SIZE]) as site:
            cover = classify_cover(site, run.image(IMAGE, site.job.frame), run[CLASSIFIER])
            run.write_raster(OUTPUT, cover_classes(cover), site.job, dtype="uint8")
            for output, layer in ((PROBABILITY, cover.confidence), (VEGETATION_PROBABILITY, cover.foliage_probability)):
                if layer:
                    run.write_raster(output, layer, site.job)
