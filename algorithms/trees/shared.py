"""Parameters that several tree algorithms have."""

from __future__ import annotations

from ...core.language import tr
from ...core.trees import settings
from ..framework.inputs import HeightRaster
from ..framework.outputs import RasterOutput
from ..framework.parameters import Number

CANOPY = HeightRaster(
    "INPUT",
    tr("Canopy height model"),
    tr("A raster of the height of the trees above the ground. Buildings should be 0 or have no value."),
)
MIN_HEIGHT = Number(
    "MIN_HEIGHT",
    tr("Least tree height (m)"),
    tr("Anything lower than this many metres is not a tree."),
    default=settings.MIN_HEIGHT,
    minimum=0.1,
)
MIN_AREA = Number(
    "MIN_AREA",
    tr("Least crown area (m²)"),
    tr("Crowns of fewer square metres than this are left out."),
    default=settings.MIN_AREA,
    minimum=0,
)
CANOPY_OUTPUT = RasterOutput(
    "OUTPUT", tr("Canopy height model"), tr("The height above the ground, in metres."), style="heights"
)
