from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import Raster
from ..framework.outputs import VectorOutput
from ..framework.parameters import Choice
from ..framework.run import Run
from . import shared

MARKERS = Raster("MARKERS", tr("Markers"), tr("Each patch of cells above 0 starts one mask."))
RELIEF = Choice(
    "RELIEF",
    tr("Watershed of"),
    tr("By height, masks meet in roof valleys. By gradient, as Li and others do it, they meet at steps and slopes."),
    options=(tr("Height"), tr("Gradient")),
)
OUTPUT = VectorOutput(
    "OUTPUT", tr("House masks"), tr("One polygon for each marker."), fields=shared.FIELDS, style="outlines"
)


class HouseMasks(Algorithm):
    key = "housemasks"
    title = tr("House masks by watershed")
    keywords = tr("watershed,mask,marker,dense houses")
    manual = tr(
        "Shares the roofs out among the markers, which gives a rough polygon for each house.\n"
        "A block with no marker is one mask."
    )
    parameters = (shared.HOUSES, MARKERS, RELIEF, common.EXTENT, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.published.dense_houses.chain import find_masks, house_cell
        from ...core.published.dense_houses.domes import Relief

        houses = run.raster(shared.HOUSES, heights=False)
        markers = run.raster(MARKERS, houses.frame, heights=False)
        with run.job(houses, house_cell(houses)) as job:
            masks = find_masks(job, houses, markers, list(Relief)[run[RELIEF]])
        run.write_layer(OUTPUT, masks, houses.frame)
