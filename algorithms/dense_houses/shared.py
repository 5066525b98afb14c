"""Parameters and fields that the steps for dense houses share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import tr
from ..framework.inputs import Raster, Vector
from ..framework.outputs import Field
from ..framework.run import Run

if TYPE_CHECKING:
    from ...core.arrays import Geometries
    from ...core.io.frame import Frame

HOUSES = Raster(
    "HOUSES",
    tr("House heights"),
    tr("Heights above ground in metres, with 0 off the houses, as from “Isolate house heights”."),
)
VEGETATION = Raster("VEGETATION", tr("Vegetation mask"), tr("Cells above 0 are left out."), optional=True)
LARGE = Vector("LARGE", tr("Large buildings"), tr("Polygons, as from “Pick large buildings”."), optional=True)
FIELDS = (Field("id", tr("Identifier"), int), Field("area", tr("Area (m²)")))


def large_buildings(run: Run, frame: Frame) -> Geometries | None:
    """The polygons of LARGE, if it is given."""
    return None if run[LARGE] is None else run.features(LARGE, frame).geometry
