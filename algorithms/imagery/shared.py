"""Parameters that the steps on imagery share."""

from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.inputs import Raster
from ..framework.parameters import Number, OptionalNumber

IMAGE = (common.IMAGE, common.IMAGE_BANDS)
REGIONS = Raster(
    "REGIONS",
    tr("Regions"),
    tr("From “Focus on building and tree regions”: 0 for ground, 1 for building and 2 for tree."),
)
CLASSES_HELP = tr("A raster with 0 for ground, 1 for building and 2 for tree.")
CLASSES = Raster("CLASSES", tr("Classes"), CLASSES_HELP)
THRESHOLD = OptionalNumber(
    "THRESHOLD",
    tr("Vegetation threshold"),
    tr("A higher index is vegetation. Left unset, it is read from the histogram, between 0.02 and 0.3, and logged."),
    minimum=-1,
    maximum=1,
)
MARGIN = Number(
    "MARGIN",
    tr("Margin (m)"),
    tr("How far beyond a region to look for its true edge, in metres. It should exceed the spacing of the points."),
    default=3.0,
    minimum=0,
    maximum=50,
)
