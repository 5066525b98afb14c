"""A Python caller's vector data, in whatever form, and the way back to it."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import shapely
import shapely.geometry

from ..arrays import Array, Geometries, object_array
from ..errors import InputError, UnknownName
from ..io import crs as systems
from ..io.backends import vector_backend
from ..io.inputs import missing
from ..io.user_layers import UserLayer
from ..language import tr
from ..table import Table, clear_of

#: A file, `Features`, a GeoDataFrame or GeoSeries, shapely geometries, or anything with `__geo_interface__`.
FeaturesLike: TypeAlias = Path | str | Table | shapely.Geometry | Iterable[Any] | Any

_LAYER_MARK = "|layername="  # as QGIS names one layer of a file


@dataclass(frozen=True)
class Given:
    """A layer as the caller gave it, in its own coordinates."""

    name: str
    table: Table
    ids: Sequence[object]
    is_bare: bool = False  # geometries that have no way to name a CRS

    def in_crs(self, crs: str) -> Given:
        """The same coordinates under another label."""
        return replace(self, table=replace(self.table, crs=crs))


@dataclass(frozen=True)
class CallersLayer(UserLayer):
    """A layer in the metres of a frame, which remembers how it was `given`."""

    given: Table

    @property
    def field_names(self) -> list[str]:
        return list(self.given)

    def column(self, field: str) -> Array:
        matches = [name for name in self.given if name.casefold() == str(field).casefold()]
        if not matches:
            words = {"layer": self.name, "field": repr(field), "names": ", ".join(self.given) or "geometry"}
            raise UnknownName(tr("{layer} has no column {field}, only: {names}.", **words))
        return object_array(self.given[field if field in matches else matches[0]].tolist())

    def usual_field(self, name: str) -> str:
        return name if name.casefold() in map(str.casefold, self.given) else ""

    def without_fields(self, names: Collection[str]) -> CallersLayer:
        return replace(self, given=self.given.without_columns(*(name for name in self.given if name.lower() in names)))

    def with_values(self, field: str, values: Sequence[object]) -> CallersLayer:
        name = next(name for name in self.given if name.casefold() == field)
        return replace(self, given=self.given.with_columns(**{name: np.array(values)}))

    def with_results(self, results: Table, geometry: Geometries | None = None) -> Table:
        """The caller's rows, and then the columns of `results`. Ours keep their names, so a clashing one gives way."""
        theirs = dict(zip(clear_of(results, list(self.given)), self.given.columns.values()))
        if geometry is None:
            geometry = self.given.geometry
        else:
            geometry = self.frame.geometries_from_metres_to(self.given.crs, geometry)
        return Table(geometry, {**theirs, **results.columns}, self.given.crs)


def take_layer(keyword: str, source: FeaturesLike) -> Given:
    """The argument `keyword` as a table, with its CRS as WKT."""
    if isinstance(source, (str, os.PathLike)):
        given = _from_file(keyword, os.fspath(source))
    elif isinstance(source, Table):
        given = Given(keyword, source, range(len(source)), is_bare=not source.crs and type(source) is Table)
    elif hasattr(source, "crs") and hasattr(source, "geometry") and hasattr(source, "index"):
        given = _from_geopandas(keyword, source)
    else:
        table = _from_objects(keyword, source)
        given = Given(keyword, table, range(len(table)), is_bare=True)
    reference = systems.parse_reference(systems.as_text(given.table.crs)) if given.table.crs else None
    is_undefined = reference is None or systems.load(reference.crs).name.startswith("Undefined")  # a GeoPackage's none
    return given.in_crs("" if reference is None or is_undefined else reference.crs)


def _from_file(keyword: str, location: str) -> Given:
    location, _, chosen = location.partition(_LAYER_MARK)
    path = Path(location).expanduser()
    if not path.exists():
        raise missing(path)
    try:
        names = [name for name in vector_backend().list_layers(path) if name != "layer_styles"]
        chosen = chosen or (names[0] if len(names) == 1 else keyword)
        if chosen not in names:
            text = tr(
                'Choose one of the layers of {path}, as in "{example}". It has: {names}.',
                path=path,
                example=f"{path.name}{_LAYER_MARK}{next(iter(names), keyword)}",
                names=", ".join(names),
            )
            raise InputError(text)
        return Given(path.name if len(names) == 1 else chosen, *vector_backend().read_layer(path, chosen))
    except OSError as error:
        cause = str(error).rstrip(".")
        raise InputError(tr("{path} cannot be read as a vector layer: {cause}.", path=path, cause=cause)) from error


def _from_geopandas(keyword: str, frame: Any) -> Given:
    others = frame.drop(columns=frame.geometry.name).items() if frame.ndim == 2 else ()
    columns = {str(name): plain_column(series) for name, series in others}
    table = Table(np.array(frame.geometry.values, object), columns, systems.as_text(frame.crs))
    return Given(keyword, table, frame.index.tolist())


def plain_column(series: Any) -> Array:
    """A pandas column without pandas' own marks for a missing value, and with dates as objects."""
    if isinstance(series.dtype, np.dtype) and series.dtype.kind in "biuf":
        return np.array(series)
    return object_array([None if blank else value for value, blank in zip(series.tolist(), series.isna())])


def _from_objects(keyword: str, source: Any) -> Table:
    """From a geometry, a GeoJSON-like feature or collection, or a sequence of geometries or features."""
    try:
        source = _as_mapping(source)
        if isinstance(source, Mapping):
            source = source["features"] if source["type"] == "FeatureCollection" else [source]
        rows = [_row(item) for item in ([source] if isinstance(source, shapely.Geometry) else source)]
    except (TypeError, KeyError, ValueError, AttributeError, shapely.errors.ShapelyError) as error:
        text = tr(
            "{name} must be a path, one layer of a result, a GeoDataFrame or shapely geometries, and not this {kind}.",
            name=keyword,
            kind=type(source).__name__,
        )
        raise InputError(text) from error
    names = dict.fromkeys(name for _, properties in rows for name in properties)
    columns = {str(name): object_array([properties.get(name) for _, properties in rows]) for name in names}
    return Table(object_array([shape for shape, _ in rows]), columns)


def _row(item: Any) -> tuple[Any, Mapping[str, Any]]:
    item, properties = _as_mapping(item), dict[str, Any]()
    if isinstance(item, Mapping) and item["type"] == "Feature":
        item, properties = item["geometry"], item.get("properties") or {}
    return (item if item is None or isinstance(item, shapely.Geometry) else shapely.geometry.shape(item)), properties


def _as_mapping(item: Any) -> Any:
    return item if isinstance(item, shapely.Geometry) else getattr(item, "__geo_interface__", item)
