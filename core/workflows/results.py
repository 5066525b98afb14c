"""What the results that a Python caller gets have in common."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from numbers import Integral, Real
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..batches import Batches
from ..errors import UnknownName
from ..io.frame import Frame
from ..io.geopackage import check_layers_are_kept
from ..io.vectors import write_layers
from ..language import tr
from ..progress import Progress
from ..relay import relayed
from ..table import Table, clear_of

_SHAPES = {
    "tree_tops": "Point",
    "buildings_3d": "MultiPolygon Z",
    "trees_3d": "MultiPolygon Z",
    "roofs": "Polygon Z",
}


def geometry_types(layers: Iterable[str]) -> dict[str, str]:
    """GDAL's name for the geometry of each of our layers, which an empty one does not show."""
    return {name: _SHAPES.get(name, "Polygon") for name in layers}


@dataclass(frozen=True, kw_only=True)
class Noted:
    """A result that keeps what was said in making it."""

    assumptions: Sequence[str] = ()  # all that was decided for the user
    warnings: Sequence[str] = ()  # what should not be missed


@dataclass(frozen=True, repr=False)
class Features(Table, Noted):
    """Rows of geometry with attributes, as the API returns them.

    Attributes:
        geometry: An array of shapely objects, in `crs`.
        columns: An array for each field. Lengths are metres and areas square metres, whatever the CRS.
        crs: WKT; empty if the input had none.
        assumptions: All that was decided for you in making it.
        warnings: What you should not miss of that.

    Example:
        >>> buildings = rooftree.measure_buildings("sample_buildings.gpkg", "sample_dsm.tif")
        >>> tall = buildings[buildings["height"] > 8]
        >>> tall.to_geopandas().crs.to_epsg()
        32631
        >>> tall.__geo_interface__["type"]
        'FeatureCollection'
        >>> tall.write("tall.gpkg").name
        'tall.gpkg'
    """

    def write(self, path: Path | str, progress: Progress | None = None) -> Path:
        """Write a .gpkg, .shp, .geojson or .fgb. A GeoPackage that holds other layers is refused."""
        path = Path(path).expanduser()
        check_layers_are_kept(path, [path.stem])
        return write_tables(path, {path.stem: self}, self.crs, progress)[0]


class NamedLayers(Mapping[str, Features]):
    """The base of a frozen dataclass that maps each layer's name to its `Features`, in the input's CRS."""

    frame: Frame
    layers: Mapping[str, Table]  # one that is given with no CRS is in the frame's metres, and is converted
    assumptions: Sequence[str]
    warnings: Sequence[str]

    def __post_init__(self) -> None:
        object.__setattr__(self, "layers", {name: self._placed(table) for name, table in self.layers.items()})

    def __getitem__(self, layer: str) -> Features:
        found = self.layers.get(layer)
        if not isinstance(found, Features):
            raise UnknownName(tr("There is no layer {name}, only: {names}.", name=repr(layer), names=", ".join(self)))
        return found

    def __iter__(self) -> Iterator[str]:
        return iter(self.layers)

    def __len__(self) -> int:
        return len(self.layers)

    @property
    def crs(self) -> str:
        """The input's CRS as WKT; empty if it has none."""
        return self.frame.crs

    def write(self, path: Path | str, progress: Progress | None = None) -> list[Path]:
        """Write the layers into one GeoPackage, or into a file each of another format, and return the files.

        GeoJSON can name only a CRS with an EPSG code. Any other is reprojected to WGS 84, and `progress` is told.
        """
        return write_tables(Path(path).expanduser(), self, self.crs, progress, geometry_types(self))

    @property
    def _counts(self) -> str:
        return ", ".join(f"{name} {len(table)}" for name, table in self.items())

    @property
    def _in_metres(self) -> dict[str, Table]:
        return {name: Table(self.frame.geometries_to_metres(t.geometry), t.columns) for name, t in self.items()}

    def _placed(self, table: Table) -> Features:
        geometry = table.geometry if table.crs else self.frame.geometries_from_metres(table.geometry)
        return Features(geometry, table.columns, self.crs, assumptions=self.assumptions, warnings=self.warnings)


class ModelLayers(NamedLayers):
    """Layers among which there may be solids."""

    def write_city_model(self, path: Path | str, progress: Progress | None = None) -> Path:
        """Write the layer "buildings_3d", and any trees, as CityJSON; or as CityJSONSeq if `path` ends in .jsonl."""
        from .city import write_city_model  # few runs need it

        path, trees = Path(path).expanduser(), self.layers.get("tree_tops", self.layers.get("trees"))
        with relayed(progress, {"CRS": "crs"}) as relay:
            solids = Batches.of(self["buildings_3d"])
            write_city_model(path, solids, None if trees is None else Batches.of(trees), self.frame, relay)
        return path


def write_tables(
    path: Path | str,
    tables: Mapping[str, Table],
    crs: str,
    progress: Progress | None,
    types: Mapping[str, str] | None = None,
) -> list[Path]:
    """Write tables whose geometry is in `crs` already, and return the files."""
    storable = {name: _storable(table, Path(path)) for name, table in tables.items()}
    with relayed(progress, {"CRS": "crs"}) as relay:
        return write_layers(path, storable, Frame(crs), types, relay)


def _storable(table: Table, path: Path) -> Table:
    """A user's own columns may hold any objects, and have the names that a GeoPackage needs for itself."""
    names = clear_of(("fid", "geom") if path.suffix.lower() == ".gpkg" else (), list(table))
    return replace(table, columns={name: _typed(values) for name, values in zip(names, table.columns.values())})


def _typed(values: Array) -> Array:
    """A column as numbers, or else as text."""
    if values.dtype.kind in "biufU":
        return values
    items = [
        None if item is None or item != item else item for item in values.astype(object)
    ]  # NaN differs from itself
    filled = [item for item in items if item is not None]
    if filled and all(isinstance(item, Real) for item in filled):
        return np.array(items, np.int64 if all(isinstance(item, Integral) for item in items) else np.float64)
    return np.array([None if item is None else str(item) for item in items], object)
