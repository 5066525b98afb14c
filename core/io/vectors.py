"""Writing result layers without QGIS."""

from __future__ import annotations

import struct
from collections.abc import Mapping
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import numpy as np
import shapely

from ..arrays import Array, Geometries
from ..batches import Batches
from ..errors import OutputError
from ..language import tr
from ..progress import Progress
from ..table import Table
from .backends import vector_backend
from .frame import Frame
from .layer_crs import layer_crs
from .outputs import check_holds_solids, finished_file

DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON", ".fgb": "FlatGeobuf"}

_GATHER = {"Point": shapely.multipoints, "LineString": shapely.multilinestrings, "Polygon": shapely.multipolygons}


def write_layers(
    path: Path | str,
    layers: Mapping[str, Table | Batches],
    frame: Frame,
    geometry_types: Mapping[str, str] | None = None,
    progress: Progress | None = None,
) -> list[Path]:
    """Write tables, which are in metres, in the frame's CRS if the format can name it, and return the files written.

    A GeoPackage holds them all. In other formats each of several layers gets a file, "name_layer.shp".
    `geometry_types` gives the type, such as "Point", of layers that may be empty.
    """
    path = Path(path)
    driver, crs = vector_driver(path), layer_crs(frame.crs, path, progress or Progress())
    files: dict[Path, list[tuple[str, str, Batches]]] = {}
    for name, rows in layers.items():
        file = path if driver == "GPKG" or len(layers) == 1 else path.with_name(f"{path.stem}_{name}{path.suffix}")
        sample = Batches.of(rows).first.geometry  # a layer that comes in several batches has the same type in all
        if name.endswith("_3d") and shapely.has_z(sample).any():
            check_holds_solids(file)
        kind, _ = _of_one_type(sample, (geometry_types or {}).get(name))
        files.setdefault(file, []).append((name, kind, Batches.of(rows).map(partial(_as_stored, frame, crs, kind))))
    with ExitStack() as stack:
        for file, contents in files.items():
            temporary = stack.enter_context(finished_file(file))
            vector_backend().write_layers(temporary, driver, contents, crs)
            if len(contents) == 1:
                check_complete(temporary, contents[0][2].count)
    return list(files)


def check_complete(path: Path, count: int) -> None:
    """Raise `OSError` unless a new file of one layer has all its features.

    Some of GDAL's drivers do not notice a full disk, and QGIS does not pass on a failure to commit.
    """
    if not count or path.suffix.lower() not in DRIVERS:
        return
    path = path if path.exists() else path.with_suffix(path.suffix.lower())  # as GDAL names a Shapefile
    table = path.with_suffix(".dbf")
    if vector_backend().count_features(path) != count or (table.exists() and not _dbf_holds(table, count)):
        raise OSError(tr("part of it is missing"))


def vector_driver(path: Path) -> str:
    """GDAL's name for the format of `path`. Ask before the work, so that a wrong name is refused early."""
    if path.suffix.lower() not in DRIVERS:
        raise OutputError(tr("{path} must end in one of: {endings}.", path=path, endings=", ".join(DRIVERS)))
    return DRIVERS[path.suffix.lower()]


def _as_stored(frame: Frame, crs: str, kind: str, table: Table) -> Table:
    _, geometry = _of_one_type(frame.geometries_from_metres_to(crs, table.geometry), kind)
    return Table(geometry, {field: widened(values) for field, values in table.columns.items()})


def _dbf_holds(path: Path, count: int) -> bool:
    """Whether a Shapefile's attributes have the size they should. GDAL reads them regardless."""
    with path.open("rb") as stream:
        counted, header_size, row_size = struct.unpack("<4xIHH", stream.read(12).ljust(12, b"\0"))
    return counted == count and path.stat().st_size - header_size - count * row_size in (0, 1)  # 1 for the end mark


def _of_one_type(geometry: Geometries, declared: str | None) -> tuple[str, Geometries]:
    """A layer has one type, so single parts become multi-part wherever the two are mixed."""
    kind, geometry = _of_one_flat_type(geometry, declared and declared.removesuffix(" Z"))
    has_z = kind != "Unknown" and (shapely.has_z(geometry).any() or (declared or "").endswith(" Z"))
    return f"{kind} Z" if has_z else kind, geometry


def _of_one_flat_type(geometry: Geometries, declared: str | None) -> tuple[str, Geometries]:
    type_ids, examples = np.unique(shapely.get_type_id(geometry), return_index=True)
    kinds = {geometry[row].geom_type for row in examples[type_ids >= 0]} | ({declared} if declared else set())
    if len(kinds) == 1:
        return kinds.pop(), geometry
    single = min(kinds, key=len, default="")
    if kinds != {single, f"Multi{single}"}:
        return "Unknown", geometry
    rows = np.flatnonzero((shapely.get_type_id(geometry) >= 0) & (shapely.get_type_id(geometry) <= 3))
    geometry = geometry.copy()
    if len(rows):
        geometry[rows] = _GATHER[single](geometry[rows], indices=np.arange(len(rows)))
    return f"Multi{single}", geometry


def widened(values: Array) -> Array:
    """Float32 as the decimals it stands for: 12.3, not 12.300000190734863."""
    return values.astype(str).astype(np.float64) if values.dtype == np.float32 else values
