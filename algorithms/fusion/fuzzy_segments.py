from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import Number
from ..framework.run import Run
from ..imagery import shared
from .shared import MARGIN, REGIONS

CONTRAST = Number(
    "CONTRAST",
    tr("Contrast (%)"),
    tr("The least difference between two colours, in per cent of the range of brightness. Less gives more segments."),
    default=6.0,
    minimum=0.1,
    maximum=100,
)
OUTPUT = RasterOutput(
    "OUTPUT",
    tr("Colour segments"),
    tr("Each segment is a patch of cells with one number; 0 is away from buildings."),
    style="labels",
)


class FuzzySegments(Algorithm):
    key = "fuzzysegments"
    title = tr("Segment regions by fuzzy clustering")
    keywords = tr("fuzzy,clustering,merging,FCFM,edges,segmentation,fusion")
    manual = tr(
        "Divides the image in and around the building regions into segments of one colour that keep its edges.\n"
        "Edges cut the image into patches. Each patch's colours are clustered, and alike clusters are merged. The "
        "edge pixels then join the neighbour that is nearest in colour."
    )
    parameters = (*shared.IMAGE, REGIONS, MARGIN, CONTRAST, common.EXTENT, common.THREADS, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.published.fusion.chain import segment_regions

        regions = run.raster(REGIONS, heights=False)
        image = run.image(frame=regions.frame)
        with run.job(regions) as job:
            run.write_raster(OUTPUT, segment_regions(job, image, regions, run[MARGIN], run[CONTRAST] / 100), job)
