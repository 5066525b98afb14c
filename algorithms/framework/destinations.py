"""Where a result goes: a whole file, or one layer of a GeoPackage that may hold others."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorFileWriter

from ...core.errors import OutputError
from ...core.language import tr

_NOT_A_FILE = re.compile(r"[a-z]{2,}:|/vsi", re.IGNORECASE)  # memory:, postgres: or /vsimem/, but not a drive letter
_CONTAINERS = (".gpkg", ".sqlite")


class Destination(NamedTuple):
    path: Path
    layer: str = ""  # empty for the whole file
    named: Path | None = None  # what the user wrote, before any ending was added

    def __str__(self) -> str:
        return f"{self.path}|layername={self.layer}" if self.layer else str(self.path)

    @property
    def uri(self) -> str:
        """How QGIS is told to write the layer and leave the file's others alone."""
        uri = QgsDataSourceUri()
        uri.setDatabase(str(self.path))
        uri.setDataSource("", self.layer, "geom")
        return f"ogr:{uri.uri()}"

    @property
    def is_database(self) -> bool:
        return self.path.suffix.lower() in _CONTAINERS

    def overlaps(self, other: Destination) -> bool:
        apart = self.layer and other.layer and self.layer.lower() != other.layer.lower()
        with suppress(OSError, ValueError):  # an input's source need not be a file
            return not apart and self.path.resolve() == other.path.resolve()
        return False

    def remove_layer(self) -> None:
        with suppress(RuntimeError):
            if dataset := gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE):
                dataset.DeleteLayer(self.layer)


def is_file_name(text: str) -> bool:
    return not _NOT_A_FILE.match(text)


def vector_destination(text: str) -> Destination | None:
    """Read a path, "file.gpkg|layername=name" or an "ogr:" address. None leaves any other kind to QGIS."""
    if text.lower().startswith("ogr:"):
        uri = QgsDataSourceUri(text[4:])
        path = Path(uri.database() or text[4:])
        return Destination(path, uri.table()) if path.suffix.lower() in _CONTAINERS else None
    if not is_file_name(text):
        return None
    path = _with_known_ending(named := Path(text.partition("|")[0]))
    layer = _decoded(text).get("layerName") if path.suffix.lower() in _CONTAINERS else None
    return Destination(path, layer or "", named)


def check_destination(destination: Destination, sources: Sequence[str], others: Sequence[Destination]) -> None:
    """Refuse one that cannot be written, or would replace an input, another output or a file's other layers."""
    from ...core.io.outputs import check_output

    inputs = [_place_of(source) for source in sources]
    path = destination.path
    meant = destination._replace(path=destination.named or path)
    if any(meant.overlaps(place) for place in inputs if place.layer or not meant.layer):
        raise OutputError(tr("{path} is an input, and is never overwritten. Choose another output.", path=meant))
    check_output(path, [] if destination.layer else [place.path for place in inputs])
    if any(destination.overlaps(other) for other in others):
        text = tr(
            "Two outputs would both be written to {path}. Give each its own file, or its own layer of a GeoPackage, "
            "such as results.gpkg|layername=trees.",
            path=destination,
        )
        raise OutputError(text)
    if not destination.layer and len(names := _layers_in(path)) > 1:
        text = tr(
            "{path} holds layers that would be lost: {names}. Choose another file, or add a layer to this one with "
            "Save to GeoPackage or {path}|layername=name.",
            path=path,
            names=", ".join(names),
        )
        raise OutputError(text)


def _with_known_ending(path: Path) -> Path:
    """QGIS would add an ending of its own choice to any but a format's usual one, and not say so."""
    from ...core.io.vectors import vector_driver

    ending, about = path.suffix[1:].lower(), QgsVectorFileWriter.MetaData()
    if not (driver := ending and QgsVectorFileWriter.driverForExtension(ending)):
        return Path(f"{path}.gpkg")
    if QgsVectorFileWriter.driverMetadata(driver, about) and ending not in about.ext.split():
        vector_driver(path)  # raises, with the endings to choose from
    return path


def _place_of(source: str) -> Destination:
    """The file and the layer that an input is read from."""
    path, parts = Path(source.partition("|")[0]), _decoded(source)
    by_number = dict(enumerate(_layers_in(path)))
    return Destination(path, parts.get("layerName") or by_number.get(parts.get("layerId") or 0, ""))


def _decoded(source: str) -> dict[str, Any]:
    return dict(QgsProviderRegistry.instance().decodeUri("ogr", source))


def _layers_in(path: Path) -> list[str]:
    """A GeoPackage's vector layers, without the table in which QGIS keeps styles."""
    with suppress(OSError, RuntimeError):
        is_container = path.suffix.lower() in _CONTAINERS and path.is_file()
        if is_container and (dataset := gdal.OpenEx(str(path), gdal.OF_VECTOR)):
            names = (dataset.GetLayer(number).GetName() for number in range(dataset.GetLayerCount()))
            return [name for name in names if name != "layer_styles"]
    return []
