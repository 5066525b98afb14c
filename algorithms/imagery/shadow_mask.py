from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import Integer
from ..framework.run import Run
from . import shared

CLUSTERS = Integer(
    "CLUSTERS",
    tr("Number of clusters"),
    tr("The darkest of this many colour clusters is shadow, so more clusters give less shadow."),
    default=6,
    minimum=2,
    maximum=20,
)
OUTPUT = RasterOutput("OUTPUT", tr("Shadow mask"), tr("1 in shadow and 0 elsewhere."), style="mask")


class ShadowMask(Algorithm):
    key = "shadowmask"
    title = tr("Shadow mask")
    keywords = tr("shadow,shade,mask,HSV,k-means")
    manual = tr(
        "Marks the shadows in an image.\n"
        "The colours of the whole image are clustered by k-means in hue, saturation and value, and the darkest "
        "cluster is shadow. Water and black roofs fall into it too."
    )
    parameters = (*shared.IMAGE, CLUSTERS, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.stages.imagery import mask_shadow

        image = run.image()
        with run.job(image) as job:
            run.write_raster(OUTPUT, mask_shadow(job, image, run[CLUSTERS]), job)
