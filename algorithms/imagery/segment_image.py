from __future__ import annotations

from dataclasses import replace

from ...core.errors import SettingError
from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import Number
from ..framework.run import Run

IMAGE = replace(common.IMAGE, optional=True)
DSM = replace(common.DSM, help=tr("A DSM or an nDSM. Segments end at its steps. It also sets the area."), optional=True)
SCALE = Number(
    "SCALE",
    tr("Scale (m)"),
    tr("A larger scale gives larger segments. About 1 m gives parts of roofs, and 4 m whole large roofs."),
    default=1.0,
    minimum=0.01,
    maximum=1000,
)
OUTPUT = RasterOutput("OUTPUT", tr("Segments"), tr("Each segment is a patch of cells with one number."), style="labels")


class SegmentImage(Algorithm):
    key = "segmentimage"
    title = tr("Segment image and surface")
    keywords = tr("segmentation,segments,objects,OBIA,region merging,DSM")
    manual = tr(
        "Divides an image and a surface model together into segments of like colour and unbroken height.\n"
        "Either input will do alone. Neighbouring regions merge until their contrast is worth the length of their "
        "border. A sloping roof is not a contrast, but a step is. Cells are at least 0.2 m."
    )
    parameters = (IMAGE, common.IMAGE_BANDS, DSM, SCALE, common.EXTENT, common.THREADS, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.stages.imagery import finest_cell, segment_jointly

        surface = run.raster(DSM)
        image = run.image(IMAGE, surface and surface.frame)
        if not (surface or image):
            raise SettingError(tr("Give an image, a surface model or both."))
        with run.job(surface or image, finest_cell(surface, image)) as job:
            run.write_raster(OUTPUT, segment_jointly(job, image, surface, run[SCALE]), job)
