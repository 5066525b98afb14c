from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import Number
from ..framework.run import Run
from .shared import CLASSES, CLASSES_HELP

MIN_OVERLAP = Number(
    "MIN_OVERLAP",
    tr("Minimum overlap (%)"),
    tr("A segment in which no class covers this share, in per cent, keeps the classes of its pixels."),
    default=70.0,
    minimum=0,
    maximum=100,
)
OUTPUT = RasterOutput("OUTPUT", tr("Fused classes"), CLASSES_HELP, style="cover")


class FuseSegments(Algorithm):
    key = "fusesegments"
    title = tr("Fuse segments and classes by overlap")
    keywords = tr("fusion,overlap,majority,segments,classes")
    manual = tr(
        "Gives each colour segment the class that overlaps it best.\n"
        "The classes lose their speckle and take on the edges of the image. Pixels in no segment stay as they are."
    )
    parameters = (common.SEGMENTS, CLASSES, MIN_OVERLAP, common.EXTENT, common.THREADS, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.published.fusion.chain import fuse_segments

        classes = run.raster(CLASSES, heights=False)
        segments = run.raster(common.SEGMENTS, classes.frame, heights=False)
        with run.job(classes) as job:
            run.write_raster(OUTPUT, fuse_segments(job, segments, classes, run[MIN_OVERLAP] / 100), job, dtype="uint8")
