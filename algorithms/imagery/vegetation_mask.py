from __future__ import annotations

from dataclasses import replace

from ...core.errors import SettingError
from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.run import Run
from . import shared

IMAGE = replace(common.IMAGE, optional=True)
DSM = replace(
    common.DSM,
    help=tr("Trees are also told by the shape of this surface. It also sets the area."),
    optional=True,
)
DTM = replace(common.DTM, help=tr("The bare ground under the surface model. Left unset, Rooftree finds it."))
OUTPUT = RasterOutput("OUTPUT", tr("Vegetation mask"), tr("1 on vegetation and 0 elsewhere."), style="mask")


class VegetationMask(Algorithm):
    key = "vegetationmask"
    title = tr("Vegetation mask")
    keywords = tr("vegetation,mask,green,NDVI,RGB,threshold")
    manual = tr(
        "Marks the vegetation in an image, with or without near-infrared.\n"
        "It cuts NDVI, or else the green leaf index (2G−R−B)/(2G+R+B), at a threshold. Given a surface model as "
        "well or instead, the trained classifier adds the trees that are bare, shaded or outside the image."
    )
    parameters = (IMAGE, common.IMAGE_BANDS, DSM, DTM, shared.THRESHOLD, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.stages.imagery import finest_cell, mask_vegetation
        from ...core.workflows.cover import classify_cover
        from ...core.workflows.site import Ground, prepare_site

        surface = run.raster(DSM)
        image = run.image(IMAGE, surface and surface.frame)
        if not (surface or image):
            raise SettingError(tr("Give an image, a surface model or both."))
        with run.job(surface or image, finest_cell(surface, image)) as job:
            by_shape = None
            if surface:
                site = prepare_site(job.engine, surface, Ground(run.raster(DTM, surface.frame)))
                by_shape = classify_cover(site).vegetation
            run.write_raster(OUTPUT, mask_vegetation(job, image, run[shared.THRESHOLD], by_shape), job, dtype="uint8")
