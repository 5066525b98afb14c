"""Vector files through pyogrio, which brings its own GDAL."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from pathlib import Path

import pyogrio.errors
import pyogrio.raw
import shapely

from ...table import Table
from . import VECTOR_OPTIONS


def write_layers(path: Path, driver: str, layers: Sequence[tuple[str, str, Table]], crs: str) -> None:
    for name, geometry_type, table in layers:
        columns = [values.astype(object) if values.dtype.kind == "U" else values for values in table.columns.values()]
        try:
            with warnings.catch_warnings():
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
                    dataset_options=VECTOR_OPTIONS.get(driver),
                )
        except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
            raise OSError(str(error)) from error


def count_features(path: Path) -> int:
    try:
        return len(pyogrio.raw.read(str(path), layer=0, return_fids=True)[1])
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
        raise OSError(str(error)) from error


def list_layers(path: Path) -> list[str]:
    try:
        return [name for name, _ in pyogrio.list_layers(str(path))]
    except pyogrio.errors.DataSourceError as error:
        raise OSError(str(error)) from error


def read_layer(path: Path, name: str) -> tuple[Table, list[int]]:
    try:
        about, ids, shapes, columns = pyogrio.raw.read(str(path), layer=name, return_fids=True, datetime_as_string=True)
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
        raise OSError(str(error)) from error
    geometry = shapely.from_wkb([None] * len(ids) if shapes is None else shapes, on_invalid="ignore")
    return Table(geometry, dict(zip(about["fields"], columns)), about["crs"] or ""), ids.tolist()
