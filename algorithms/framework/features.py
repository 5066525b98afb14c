"""Reading a user's vector layer for the core."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    NULL,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ...core.arrays import Array
from ...core.errors import SettingError
from ...core.grid import Bounds
from ...core.io.frame import Frame, map_bounds
from ...core.io.user_layers import UserLayer, frame_of_layer
from ...core.language import tr
from ...core.progress import Progress
from .parameters import crs_text, qgis_crs

_CHECK_EVERY = 2000  # features between looks at the Cancel button


@dataclass(frozen=True)
class Features(UserLayer):
    """A layer of QGIS's."""

    fields: QgsFields
    attributes: list[list[Any]]

    @property
    def field_names(self) -> list[str]:
        return list(self.fields.names())

    def values(self, field: str) -> list[Any]:
        """A field's values, with None for NULL."""
        index = self.fields.lookupField(field)
        if index < 0:
            raise SettingError(tr("The layer {layer} has no field named {field}.", layer=self.name, field=field))
        return [None if isinstance(row[index], type(NULL)) else row[index] for row in self.attributes]

    def column(self, field: str) -> Array:
        return np.array([plain_value(value) for value in self.values(field)], object)

    def usual_field(self, name: str) -> str:
        return name if self.fields.lookupField(name) >= 0 else ""

    def without_fields(self, names: Collection[str]) -> Features:
        kept, fields = [index for index, name in enumerate(self.field_names) if name.lower() not in names], QgsFields()
        for index in kept:
            fields.append(self.fields[index])
        return replace(self, fields=fields, attributes=[[row[index] for index in kept] for row in self.attributes])

    def with_values(self, field: str, values: Sequence[Any]) -> Features:
        index = self.fields.lookupField(field)
        rows = [[*row[:index], value, *row[index + 1 :]] for row, value in zip(self.attributes, values)]
        return replace(self, attributes=rows)


def read_features(
    source: QgsProcessingFeatureSource,
    frame: Frame | None,
    context: QgsProcessingContext,
    progress: Progress,
    within: Bounds | None = None,
) -> Features:
    """Read `source` into `frame`, or else into a frame of its own. `within`, in metres, skips what is far off."""
    request, name, crs = QgsFeatureRequest(), source.sourceName(), crs_text(source.sourceCrs())
    is_own, frame = frame is None, frame_of_layer(name, crs, _extent(source), frame, progress)
    if crs and frame.crs and not is_own:
        request.setDestinationCrs(qgis_crs(frame.crs), context.transformContext())
    if within:
        request.setFilterRect(QgsRectangle(*map_bounds(within, frame.from_metres)))
    shapes, attributes, ids = [], [], []
    for feature in source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks):
        shapes.append(_plain_wkb(feature.geometry()))
        attributes.append(feature.attributes())
        ids.append(feature.id())
        if len(shapes) % _CHECK_EVERY == 0:
            progress.check()
    geometry = shapely.force_2d(shapely.from_wkb(np.array(shapes, object), on_invalid="ignore"))
    return Features(name, frame, frame.geometries_to_metres(geometry), ids, source.fields(), attributes)


def plain_value(value: Any) -> Any:
    """An attribute as the core takes it: a number, text or None. Dates become ISO text, and bytes Base64."""
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    if isinstance(value, QByteArray):
        return bytes(value.toBase64()).decode()
    return None if isinstance(value, type(NULL)) else str(value)


def _extent(source: QgsProcessingFeatureSource) -> Bounds | None:
    box = source.sourceExtent()
    near = Bounds(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
    return near if np.isfinite(near).all() and near.west <= near.east and not box.isNull() else None


def _plain_wkb(geometry: QgsGeometry) -> bytes | None:
    """GEOS reads neither curves nor measures."""
    if geometry.isNull():
        return None
    if QgsWkbTypes.isCurvedType(geometry.wkbType()):
        geometry.convertToStraightSegment()
    if QgsWkbTypes.hasM(geometry.wkbType()):
        geometry.get().dropMValue()
    return bytes(geometry.asWkb())
