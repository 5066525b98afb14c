"""Parameters that the steps on imagery share."""

from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.parameters import OptionalNumber

IMAGE = (common.IMAGE, common.IMAGE_BANDS)
THRESHOLD = OptionalNumber(
    "THRESHOLD",
    tr("Vegetation threshold"),
    tr("A higher index is vegetation. Left unset, it is read from the histogram, between 0.02 and 0.3, and logged."),
    minimum=-1,
    maximum=1,
)
