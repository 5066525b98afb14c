from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import HeightRaster
from ..framework.outputs import Field, VectorOutput
from ..framework.parameters import Number
from ..framework.run import Run
from .masks import INPUT, VALUE

MIN_AREA = Number(
    "MIN_AREA",
    tr("Minimum mapping unit (m²)"),
    tr("Polygons of fewer square metres than this are left out."),
    default=5.0,
    minimum=0,
)
MIN_HOLE = Number(
    "MIN_HOLE",
    tr("Smallest hole (m²)"),
    tr("Holes of fewer square metres than this are filled."),
    default=0.0,
    minimum=0,
)
NDSM = HeightRaster(
    "NDSM",
    tr("Height above ground (nDSM)"),
    tr("Heights in metres, from which each polygon gets its mean and top height."),
    optional=True,
)
OUTPUT = VectorOutput(
    "OUTPUT",
    tr("Polygons"),
    tr("One valid polygon for each area, along the edges of its cells."),
    fields=(
        Field("id", tr("ID"), int, "number"),
        Field("value", tr("Class"), int),
        Field("area", tr("Area (m²)"), on_edit="area"),
        Field("mean_h", tr("Mean height (m)")),
        Field("height", tr("Top height (m)")),
    ),
    style="outlines",
)


class Vectorise(Algorithm):
    key = "vectorise"
    title = tr("Vectorise a mask")
    keywords = tr("polygonise,polygonize,vectorize,contour,trace,minimum mapping unit")
    manual = tr(
        "Traces each area of a mask, or of each class of a raster, as a polygon with its holes.\n"
        "Cells belong together if they share a side. A lone cell is neither an object nor a hole. "
        "An area of any size comes out whole."
    )
    parameters = (INPUT, VALUE, MIN_AREA, MIN_HOLE, NDSM, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.stages.masks import vectorise

        classes = run.raster(INPUT, heights=False)
        heights = run.raster(NDSM, classes.frame, heights=False)
        with run.job(classes) as job:
            polygons = vectorise(job, classes, run[VALUE], run[MIN_AREA], run[MIN_HOLE], heights)
        run.write_layer(OUTPUT, polygons, classes.frame)
