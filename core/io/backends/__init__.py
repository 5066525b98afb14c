"""GDAL behind one narrow interface: its own bindings inside QGIS, rasterio and pyogrio elsewhere.

A backend reports any failure as an `OSError`.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Protocol, cast

from ...arrays import Array, BoolArray, FloatArray
from ...batches import Batches
from ...errors import DependencyError
from ...language import tr
from ...table import Table

Transform = tuple[float, ...]  # GDAL's six numbers, from column and row to x and y
Window = tuple[int, int, int, int]  # column, row, width, height

TIFF_OPTIONS = {"TILED": "YES", "COMPRESS": "DEFLATE", "ZLEVEL": "1", "BIGTIFF": "IF_SAFER"}
VERTICAL_CRS_OPTION = "GTIFF_REPORT_COMPD_CS"  # without it, GDAL hides the vertical CRS of a GeoTIFF 1.0
VECTOR_OPTIONS = {"GPKG": {"VERSION": "1.2"}}  # QGIS 3.22 warns of any later one


@dataclass(frozen=True)
class Band:
    dtype: str
    nodata: float | None = None
    scale: float = 1.0
    offset: float = 0.0
    unit: str = ""
    name: str = ""
    colour: str = ""  # GDAL's colour interpretation, in lower case
    palette: tuple[tuple[int, ...], ...] = ()
    has_mask: bool = False  # its own or the whole raster's, beside any nodata value or alpha band


@dataclass(frozen=True)
class RasterInfo:
    width: int
    height: int
    transform: Transform | None
    crs: str
    bands: tuple[Band, ...]
    files: tuple[str, ...] = ()
    tags: Mapping[str, str] = field(default_factory=dict)  # GDAL's metadata


class Reader(Protocol):
    def describe(self) -> RasterInfo: ...

    def read(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> FloatArray:
        """Raw values as float32, thinned to `shape` if given. Bands count from 0."""

    def read_gaps(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> BoolArray:
        """Where the band's mask hides it."""

    def close(self) -> None: ...


class Writer(Protocol):
    def write(self, band: int, column: int, row: int, values: Array) -> None: ...

    def close(self) -> None: ...


class RasterBackend(Protocol):
    def open_reader(self, location: str) -> Reader: ...

    def create_tiff(self, path: Path, info: RasterInfo) -> Writer: ...

    def convert(self, source: Path, target: Path, crs: str = "") -> None:
        """Copy a raster to the format that the name `target` implies, reprojected to `crs` if given."""

    def crs_of_tiff(self, content: bytes) -> str: ...


class VectorBackend(Protocol):
    def write_layers(self, path: Path, driver: str, layers: Sequence[tuple[str, str, Batches]], crs: str) -> None:
        """Write a new file. Each layer is its name, its type of geometry and its rows."""

    def count_features(self, path: Path) -> int:
        """The number of features that can be read from a file's first layer, whatever its header says."""

    def list_layers(self, path: Path) -> list[str]: ...

    def read_layer(self, path: Path, name: str) -> tuple[Table, list[int]]:
        """A layer in its own CRS, with curves made straight and dates as text, and the id of each feature."""


@cache
def raster_backend() -> RasterBackend:
    return cast(RasterBackend, _first_available("gdal_rasters", "rasterio_rasters"))


@cache
def vector_backend() -> VectorBackend:
    return cast(VectorBackend, _first_available("gdal_vectors", "pyogrio_vectors"))


def _first_available(*modules: str) -> object:
    for module in modules:
        try:
            return import_module(f"{__name__}.{module}")
        except ImportError:
            continue
    raise DependencyError(
        tr("GDAL is missing. Outside QGIS, run: {command}", command='pip install "rooftree[standalone]"')
    )
