from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import RasterOutput
from ..framework.parameters import Number, OptionalNumber
from ..framework.run import Run
from . import shared

START_SCALE = OptionalNumber(
    "START_SCALE",
    tr("Start scale (m)"),
    tr("The radius of the first disc, in metres. Left unset, it is found by granulometry."),
    minimum=0,
    maximum=500,
)
PEAK_SCALE = OptionalNumber(
    "PEAK_SCALE",
    tr("Peak scale (m)"),
    tr("The radius of the last disc, in metres. Left unset, it is found by granulometry."),
    minimum=0,
    maximum=500,
)
THIN_RADIUS = Number(
    "THIN_RADIUS",
    tr("Cleaning radius (m)"),
    tr("Parts of a slice that a disc of this radius, in metres, does not fit in are erased."),
    default=1.0,
    minimum=0,
    maximum=50,
    advanced=True,
)
OUTPUT = RasterOutput("OUTPUT", tr("Domes"), tr("The height of the piled slices, in metres."), style="heights")


class ReshapeDomes(Algorithm):
    key = "reshapedomes"
    title = tr("Reshape houses into domes")
    keywords = tr("dome,reshaping,differential opening,slices,dense houses")
    manual = tr(
        "Turns each house into a rounded dome of its own, even where houses are joined.\n"
        "The heights are opened with each disc in the range of scales in turn. The slice that comes off is cleaned "
        "of thin rims, and the slices are piled up."
    )
    parameters = (shared.HOUSES, START_SCALE, PEAK_SCALE, THIN_RADIUS, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.published.dense_houses.chain import build_domes, house_cell

        houses = run.raster(shared.HOUSES, heights=False)
        with run.job(houses, house_cell(houses)) as job:
            run.write_raster(OUTPUT, build_domes(job, houses, run[START_SCALE], run[PEAK_SCALE], run[THIN_RADIUS]), job)
