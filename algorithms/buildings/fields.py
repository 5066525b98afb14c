"""The fields of building layers."""

from __future__ import annotations

from ...core.language import tr
from ..framework.outputs import Field

ID = Field("id", tr("House"), int, "number")
BLOCK_ID = Field("block_id", tr("Block of attached houses"), int)
AREA = Field("area", tr("Area (m²)"), on_edit="area")
FITTED = Field("fitted", tr("Outline is fitted"), bool)
SEPARATION = Field("separation", tr("Confidence of the separation (0 to 1)"))
REGISTER_FIELDS = (Field("parcel", tr("Parcel"), str), Field("address", tr("Address"), str))

MEASUREMENTS = (
    AREA,
    Field("ground", tr("Ground level (m)")),
    Field("height", tr("Median height (m)")),
    Field("eave", tr("Eave height (m)")),
    Field("ridge", tr("Ridge height (m)")),
    Field("volume", tr("Volume (m³)"), on_edit="share"),
    Field("slope", tr("Roof slope (°)")),
    Field("roof", tr("Roof form"), str),
    Field("bearing", tr("Bearing of the long side (°)")),
)

#: The fields of the main job's buildings.
BUILDING_FIELDS = (ID, BLOCK_ID, *MEASUREMENTS, Field("confidence", tr("Confidence (0 to 1)")), FITTED, SEPARATION)
