"""Vector files through pyogrio, which brings its own GDAL."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import pyogrio.errors
import pyogrio.raw
import shapely

from ...batches import Batches
from ...table import Table
from . import VECTOR_OPTIONS

_WRITTEN_WHOLE = ("FlatGeobuf", "GeoJSON")  # to add to one of these, GDAL would go through all of it again
_PAGE = 100_000  # features that are counted at a time


def write_layers(path: Path, driver: str, layers: Sequence[tuple[str, str, Batches]], crs: str) -> None:
    for name, geometry_type, rows in layers:
        if driver == "ESRI Shapefile":  # as GDAL names its file and its layer, or the next batch would not find them
            path, name = path.with_suffix(".shp"), path.stem
        for number, table in enumerate([rows.whole()] if driver in _WRITTEN_WHOLE else rows):
            columns = [
                values.astype(object) if values.dtype.kind == "U" else values for values in table.columns.values()
            ]
            with _raising(), warnings.catch_warnings():
                warnings.filterwarnings("ignore", "'crs' was not provided")  # the user has been told
                pyogrio.raw.write(
                    str(path),
                    shapely.to_wkb(table.geometry),
                    columns,
                    list(table.columns),
                    layer=name,
                    driver=driver,
                    geometry_type=geometry_type,
                    crs=crs or None,
                    append=number > 0,
                    dataset_options=VECTOR_OPTIONS.get(driver),
                )


def count_features(path: Path) -> int:
    count, read = 0, _PAGE
    while read == _PAGE:
        with _raising():
            read = len(
                pyogrio.raw.read(str(path), layer=0, skip_features=count, max_features=_PAGE, return_fids=True)[1]
            )
        count += read
    return count


def list_layers(path: Path) -> list[str]:
    with _raising():
        return [name for name, _ in pyogrio.list_layers(str(path))]


def read_layer(path: Path, name: str) -> tuple[Table, list[int]]:
    with _raising():
        about, ids, shapes, columns = pyogrio.raw.read(str(path), layer=name, return_fids=True, datetime_as_string=True)
    geometry = shapely.from_wkb([None] * len(ids) if shapes is None else shapes, on_invalid="ignore")
    return Table(geometry, dict(zip(about["fields"], columns)), about["crs"] or ""), ids.tolist()


@contextmanager
def _raising() -> Iterator[None]:
    try:
        yield
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
        raise OSError(str(error)) from error
