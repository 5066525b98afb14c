from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import Choice
from ..framework.run import Run
from . import shared

INDEX = Choice(
    "INDEX",
    tr("Index"),
    tr("The best vegetation index is NDVI if the image has near-infrared, and otherwise the green leaf index."),
    options=(
        tr("Best vegetation index"),
        "NDVI",
        tr("Red–green index, (R−G)/(R+G)"),
        tr("Green leaf index, (2G−R−B)/(2G+R+B)"),
        tr("Tree colours (three bands)"),
    ),
)
OUTPUT = RasterOutput(
    "OUTPUT", tr("Index"), tr("The index on the image's grid, with no value where it is black."), style="index"
)
TREE_COLOURS = 4


class SpectralIndex(Algorithm):
    key = "spectralindex"
    title = tr("Spectral index")
    keywords = tr("NDVI,vegetation,index,green,infrared,colour,color,RGB")
    manual = tr(
        "Computes NDVI or a colour index from an image.\n"
        "NDVI and the green leaf index are high on leaves; the red–green index is negative on them. The tree colours "
        "of Muller, Kim and Kelvin are (R−G)/(R+G), (G−NIR)/(R+NIR) and NDVI. Without near-infrared the last two "
        "become (G−B)/(G+B) and the green leaf index."
    )
    parameters = (*shared.IMAGE, INDEX, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.imagery import indices
        from ...core.stages.imagery import index_layer, tree_colour_layer

        image = run.image()
        named = {1: indices.NDVI, 2: indices.RED_GREEN, 3: indices.GREEN_LEAF}
        with run.job(image) as job:
            if run[INDEX] == TREE_COLOURS:
                run.write_raster(OUTPUT, tree_colour_layer(job, image), job)
            else:
                run.write_raster(OUTPUT, index_layer(job, image, named.get(run[INDEX])), job)
