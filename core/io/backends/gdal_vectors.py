"""Vector files through `osgeo`."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import gdal, ogr, osr

from ...arrays import Array, object_array
from ...batches import Batches
from ...table import Table
from . import VECTOR_OPTIONS
from .gdal_errors import raising

_FIELD_TYPES = {"f": ogr.OFTReal, "i": ogr.OFTInteger64, "u": ogr.OFTInteger64, "b": ogr.OFTInteger}


def write_layers(path: Path, driver: str, layers: Sequence[tuple[str, str, Batches]], crs: str) -> None:
    options = [f"{key}={value}" for key, value in VECTOR_OPTIONS.get(driver, {}).items()]
    with raising():
        system = osr.SpatialReference(crs) if crs else None
        if system:
            system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        dataset = gdal.GetDriverByName(driver).Create(str(path), 0, 0, 0, gdal.GDT_Unknown, options)
        try:
            for name, geometry_type, rows in layers:
                layer = dataset.CreateLayer(name, system, getattr(ogr, "wkb" + geometry_type.replace(" Z", "25D")))
                for number, table in enumerate(rows):
                    if not number:
                        _add_fields(layer, table)
                    _fill(layer, table)
            dataset.FlushCache()
        finally:
            del dataset


def count_features(path: Path) -> int:
    with raising():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        return sum(1 for _ in dataset.GetLayer(0))


def list_layers(path: Path) -> list[str]:
    with raising():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        return [dataset.GetLayer(number).GetName() for number in range(dataset.GetLayerCount())]


def read_layer(path: Path, name: str) -> tuple[Table, list[int]]:
    with raising():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layer = dataset.GetLayerByName(name)
        features, system = list(layer), layer.GetSpatialRef()
        shapes = np.array([_plain_wkb(feature.GetGeometryRef()) for feature in features], object)
        columns = {
            field.name: _column([feature.GetField(index) for feature in features], field.type)
            for index, field in enumerate(layer.schema)
        }
        crs = system.ExportToWkt(["FORMAT=WKT2_2018"]) if system else ""
        return Table(shapely.from_wkb(shapes, on_invalid="ignore"), columns, crs), [row.GetFID() for row in features]


def _plain_wkb(geometry: Any) -> bytes | None:
    """GEOS reads neither curves nor measures."""
    if geometry is None:
        return None
    geometry = geometry.GetLinearGeometry()
    geometry.SetMeasured(False)
    return bytes(geometry.ExportToWkb())


def _column(values: list[Any], field_type: int) -> Array:
    is_whole = field_type in (ogr.OFTInteger, ogr.OFTInteger64)
    if is_whole and None not in values:
        return np.array(values) if values else np.empty(0, np.int64)
    return np.array(values, np.float64) if is_whole or field_type == ogr.OFTReal else object_array(values)


def _add_fields(layer: Any, table: Table) -> None:
    for name, values in table.columns.items():
        layer.CreateField(ogr.FieldDefn(name, _FIELD_TYPES.get(values.dtype.kind, ogr.OFTString)))


def _fill(layer: Any, table: Table) -> None:
    definition = layer.GetLayerDefn()
    columns = [(values.astype(int) if values.dtype == bool else values).tolist() for values in table.columns.values()]
    layer.StartTransaction()
    for wkb, *row in zip(shapely.to_wkb(table.geometry), *columns):
        feature = ogr.Feature(definition)
        if wkb is not None:
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb))
        for index, value in enumerate(row):
            if value is not None and value == value:  # NaN differs from itself
                feature.SetField(index, value)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
