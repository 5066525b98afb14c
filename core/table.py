"""Vector results as plain columns."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, KeysView, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar, overload

import numpy as np

from .arrays import Array, FloatArray, Geometries
from .errors import DependencyError, UnknownName
from .language import tr

Same = TypeVar("Same", bound="Table")

_NAMES_SHOWN = 16  # in a repr: all of our own layers have fewer columns


@dataclass(frozen=True, repr=False)
class Table:
    """Geometries, and one array per attribute. NaN and None stand for a missing value.

    As with a data frame, `len` counts the rows, while `table[name]`, `in` and iteration go by the columns.
    """

    geometry: Geometries
    columns: Mapping[str, Array] = field(default_factory=dict)
    crs: str = ""  # of the geometry; empty if there is none, as with the metres that the core works in

    def __len__(self) -> int:
        return len(self.geometry)

    @overload
    def __getitem__(self, key: str) -> Array: ...

    @overload
    def __getitem__(self: Same, key: Array | slice) -> Same: ...

    def __getitem__(self, key: Any) -> Any:
        """A column by its name, or the rows that a mask, indices or a slice pick."""
        if isinstance(key, slice) or (np.ndim(key) == 1 and np.asarray(key).dtype.kind in "biu"):
            return self.take(key)
        if isinstance(key, str) and (key in self.columns or key == "geometry"):
            return self.columns.get(key, self.geometry)
        raise UnknownName(tr("There is no column {name}, only: {names}.", name=repr(key), names=", ".join(self)))

    def __contains__(self, name: object) -> bool:
        return name in self.columns

    def __iter__(self) -> Iterator[str]:
        return iter(self.columns)

    def __repr__(self) -> str:
        names = ["geometry", *self]
        shown = names if len(names) <= _NAMES_SHOWN else [*names[: _NAMES_SHOWN - 3], "…", *names[-2:]]
        return f"<{type(self).__name__}: {len(self)} rows; {', '.join(shown)}>"

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """The rows as a GeoJSON-like feature collection, in the table's own CRS."""
        rows = zip(self.geometry, *(values.tolist() for values in self.columns.values()))
        features = [
            {
                "type": "Feature",
                "id": number,
                "geometry": None if shape is None else shape.__geo_interface__,
                "properties": {name: _or_none(value) for name, value in zip(self, values)},
            }
            for number, (shape, *values) in enumerate(rows)
        ]
        return {"type": "FeatureCollection", "features": features}

    def to_geopandas(self) -> Any:
        """A copy as a GeoDataFrame, with the table's CRS."""
        try:
            import geopandas
        except ImportError as error:
            text = tr("This needs geopandas. Run: {command}", command="pip install geopandas")
            raise DependencyError(text) from error
        geometry = geopandas.GeoSeries(self.geometry.copy(), crs=self.crs or None)
        return geopandas.GeoDataFrame(dict(self.columns), geometry=geometry).infer_objects()

    def keys(self) -> KeysView[str]:
        return self.columns.keys()

    def take(self: Same, rows: Array | slice) -> Same:
        """The rows picked by a mask or by indices."""
        columns = {name: values[rows] for name, values in self.columns.items()}
        return replace(self, geometry=self.geometry[rows], columns=columns)

    def with_columns(self: Same, /, **columns: Array) -> Same:
        return replace(self, columns={**self.columns, **columns})

    def without_columns(self: Same, *names: str) -> Same:
        return replace(self, columns={name: values for name, values in self.columns.items() if name not in names})

    def with_geometry(self: Same, geometry: Geometries) -> Same:
        return replace(self, geometry=geometry)

    def with_ids(self: Same, first: int = 1) -> Same:
        """The table with its rows numbered in a first column, `id`, which replaces any that it has."""
        return replace(self, columns={"id": first + np.arange(len(self)), **self.without_columns("id").columns})

    def from_north(self, x: FloatArray, y: FloatArray) -> Table:
        """The rows in the reading order of their positions, which does not depend on the tiles."""
        return self.take(np.lexsort((x, -y)))

    @classmethod
    def concatenate(cls, tables: Sequence[Table]) -> Table:
        """Join tables that have the same columns. Empty ones need have none."""
        filled = [table for table in tables if len(table)]
        if not filled:
            return tables[0] if tables else cls(np.empty(0, object))
        columns = {name: np.concatenate([table[name] for table in filled]) for name in filled[0].columns}
        return cls(np.concatenate([table.geometry for table in filled]), columns, filled[0].crs)


def clear_of(reserved: Iterable[str], names: Sequence[str]) -> list[str]:
    """The names of a user's columns, with any that is `reserved` changed to one that is free and fits a Shapefile."""
    reserved = {name.lower() for name in reserved}
    taken, result = reserved | {name.lower() for name in names}, []
    for name in names:
        if name.lower() in reserved:
            candidates = [f"{name[:6]}_in{number or ''}" for number in range(len(taken) + 1)]
            name = next(candidate for candidate in candidates if candidate.lower() not in taken)
            taken.add(name.lower())
        result.append(name)
    return result


def _or_none(value: object) -> object:
    return None if isinstance(value, float) and math.isnan(value) else value
