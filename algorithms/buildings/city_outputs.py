"""The outputs in 3D, which the main jobs share with Reconstruct buildings."""

from __future__ import annotations

from ...core.language import tr
from ..framework.destinations import Destination
from ..framework.outputs import Field, FileOutput, VectorOutput
from ..framework.parameters import Arguments
from .fields import BUILDING_FIELDS

BUILDING = Field("building", tr("Building"), int)
_LOD = Field("lod", tr("Level of detail"), str)
_RMSE = Field("rmse", tr("Fit to the points, RMSE (m)"))

SOLID_FIELDS = (_LOD, Field("form", tr("Roof shape"), str), _RMSE, Field("faces", tr("Roof faces"), int))


class _CityOutput(FileOutput):
    def destination(self, run: Arguments) -> Destination | None:
        from ...core.io.cityjson import check_city_name

        if run[self]:
            check_city_name(run[self])
        return super().destination(run)


CITY_MODEL = _CityOutput(
    "CITY_MODEL",
    tr("City model"),
    tr("CityJSON 2.0 with a solid of LoD 2.2 for each building, and the trees. A name in .jsonl gives CityJSONSeq."),
    file_filter="CityJSON (*.city.json *.json);;CityJSONSeq (*.city.jsonl *.jsonl)",
    optional=True,
    on_request=True,
)
BUILDINGS_3D = VectorOutput(
    "BUILDINGS_3D",
    tr("Buildings in 3D"),
    tr("Each building's closed solid at its true elevation, for the 3D view. Where lod is 1.2, it is a plain block."),
    "solid",
    (*BUILDING_FIELDS, *SOLID_FIELDS),
    "solids",
    optional=True,
    on_request=True,
)
ROOFS = VectorOutput(
    "ROOFS",
    tr("Roof faces"),
    tr("A polygon in 3D for each face of a roof, with its slope, aspect and true area, as solar studies need."),
    "face",
    (
        BUILDING,
        Field("slope", tr("Slope (°)")),
        Field("aspect", tr("Aspect (° from north)")),
        Field("area", tr("True area (m²)")),
        Field("height", tr("Height above the ground (m)")),
        Field("elevation", tr("Elevation (m)")),
        _RMSE,
        _LOD,
    ),
    "roofs",
    optional=True,
    on_request=True,
)
