from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import Raster
from ..framework.outputs import RasterOutput
from ..framework.parameters import Choice, Number
from ..framework.run import Run
from .masks import INPUT, VALUE

OPERATION = Choice(
    "OPERATION",
    tr("Operation"),
    tr("Opening removes specks and thin parts, closing fills holes and cracks, eroding shrinks and dilating grows."),
    [tr("Open"), tr("Close"), tr("Erode"), tr("Dilate")],
)
KERNEL = Choice(
    "KERNEL",
    tr("Kernel"),
    tr("The shape that is slid over the mask. A circle treats all directions alike."),
    [tr("Circle"), tr("Square"), tr("Diamond")],
)
RADIUS = Number(
    "RADIUS",
    tr("Radius (m)"),
    tr("From the kernel's centre to its edge, in metres. Less than one cell changes nothing."),
    default=1.0,
    minimum=0,
)
AVOID = Raster(
    "AVOID",
    tr("Keep out of"),
    tr("A mask where the result is always 0, such as the buildings when cleaning vegetation."),
    optional=True,
    advanced=True,
)
OUTPUT = RasterOutput("OUTPUT", tr("Mask"), tr("1 on the objects and 0 elsewhere."), style="mask")


class Morphology(Algorithm):
    key = "morphology"
    title = tr("Binary morphology")
    keywords = tr("open,close,erode,dilate,morphology,clean,mask")
    manual = tr(
        "Opens, closes, erodes or dilates a mask, or one class of a raster.\n"
        "It works by distance transform, so a large radius costs little more than a small one. "
        "Cells without data neither erode nor dilate their neighbours, and stay without data."
    )
    parameters = (INPUT, VALUE, OPERATION, KERNEL, RADIUS, AVOID, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.shapes.morphology import Kernel, Operation
        from ...core.stages.masks import as_bytes, morph

        classes = run.raster(INPUT, heights=False)
        avoid = run.raster(AVOID, classes.frame, heights=False)
        operation, kernel = list(Operation)[run[OPERATION]], list(Kernel)[run[KERNEL]]
        with run.job(classes) as job:
            run.write_raster(
                OUTPUT, as_bytes(morph(job, classes, operation, run[RADIUS], kernel, run[VALUE], avoid)), job
            )
