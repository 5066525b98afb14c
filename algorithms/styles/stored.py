"""Styles inside a GeoPackage, so that it looks the same when it is opened again, or by a colleague.

They go into the table in which QGIS keeps them. Its own way there may ask a question, which a run cannot answer.
"""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...core.language import tr
from ...core.progress import Progress
from .outfit import Outfit

_TABLE = "layer_styles"
_TEXTS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"),
    *("styleName", "styleQML", "styleSLD", "description", "owner", "ui"),
)


def store_styles(path: Path, name: str, model: QgsVectorLayer, outfit: Outfit, progress: Progress) -> None:
    """Store the styles of the layer `name`, or of the only one. `model` is an empty layer like it."""
    styles = {}
    for style in outfit.shown_in_turn(model):
        model.exportNamedStyle(document := QDomDocument())
        styles[style] = document.toString(0)
    try:
        if dataset := gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE):
            _store(dataset, dataset.GetLayerByName(name) if name else dataset.GetLayer(0), styles)
            return
        cause = gdal.GetLastErrorMsg()
    except RuntimeError as error:
        cause = str(error)
    progress.assume(tr("The styles could not be stored in {path}: {cause}", path=path.name, cause=cause), warn=True)


def _store(dataset: gdal.Dataset, layer: ogr.Layer, styles: dict[str, str]) -> None:
    """Other styles that the user has stored stay, and if one of them is the default it remains so."""
    table, name = dataset.GetLayerByName(_TABLE) or _new_table(dataset), layer.GetName()
    rows = [row for row in table if row["f_table_name"] == name]
    theirs = [row for row in rows if row["owner"] != "Rooftree"]
    for row in rows:
        if row not in theirs:
            table.DeleteFeature(row.GetFID())
    has_default = any(row["useAsDefault"] for row in theirs)
    for style, qml in styles.items():
        row = ogr.Feature(table.GetLayerDefn())
        values = {
            **dict.fromkeys(("f_table_catalog", "f_table_schema", "styleSLD", "description"), ""),
            **{"f_table_name": name, "f_geometry_column": layer.GetGeometryColumn(), "owner": "Rooftree"},
            **{"styleName": style or "Rooftree", "styleQML": qml, "useAsDefault": int(not (style or has_default))},
        }
        for field, value in values.items():
            row.SetField(field, value)
        table.CreateFeature(row)


def _new_table(dataset: gdal.Dataset) -> ogr.Layer:
    table = dataset.CreateLayer(_TABLE, geom_type=ogr.wkbNone)
    flag, time = ogr.FieldDefn("useAsDefault", ogr.OFTInteger), ogr.FieldDefn("update_time", ogr.OFTDateTime)
    flag.SetSubType(ogr.OFSTBoolean)
    time.SetDefault("CURRENT_TIMESTAMP")
    table.CreateFields([*(ogr.FieldDefn(name, ogr.OFTString) for name in _TEXTS), flag, time])
    return table
