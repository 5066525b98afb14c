"""The parameters that pick a mask out of a raster."""

from __future__ import annotations

from ...core.language import tr
from ..framework.inputs import Raster
from ..framework.parameters import OptionalNumber

INPUT = Raster("INPUT", tr("Mask or classes"), tr("A raster of whole numbers, in which 0 is the background."))
VALUE = OptionalNumber(
    "VALUE", tr("Class"), tr("Work on the cells that have this value. Left unset, every value but 0 counts.")
)
