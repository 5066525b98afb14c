"""The CRS in which a layer must be written, so that its format opens it in the right place."""

from __future__ import annotations

from pathlib import Path

from ..errors import OutputError
from ..language import tr
from ..progress import Progress
from . import crs as systems

_ONLY_DEGREES = (".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons")
_ONLY_CODES = (".geojson", ".json", ".gml")  # they have room for an EPSG code, but for no other description


def layer_crs(crs: str, path: Path | None, progress: Progress) -> str:
    """`crs`, under its EPSG code if it has one, or else WGS 84 where the format of `path` could not name it."""
    name, ending = (path.name, path.suffix.lower()) if path else ("", "")
    if ending not in _ONLY_DEGREES and (ending not in _ONLY_CODES or systems.epsg_code(crs)):
        return systems.with_code(crs)
    if systems.is_on_earth(crs):
        if systems.epsg_code(crs) != systems.WGS_84:
            progress.assume(tr("{name} is written in WGS 84, as its format cannot name the input's CRS.", name=name))
        return systems.with_code(systems.WGS_84)
    if ending in _ONLY_DEGREES:
        text = tr("{name} must be in degrees, but the input has no CRS. Set CRS, or write a GeoPackage.", name=name)
        raise OutputError(text)
    text = tr("{name} will open as degrees, since the input has no CRS. Set CRS, or write a GeoPackage.", name=name)
    progress.assume(text, warn=True)
    return crs
