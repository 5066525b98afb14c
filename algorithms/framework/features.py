"""Reading a user's vector layer for the core."""

from __future__ import annotations

from dataclasses import dataclass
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
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...core.arrays import Array, Geometries
from ...core.errors import SettingError
from ...core.grid import Bounds
from ...core.io.crs import Reference
from ...core.io.frame import Frame, check_reference, map_bounds
from ...core.io.values import text_of
from ...core.language import tr
from ...core.progress import Progress
from ...core.table import Table
from .parameters import crs_text, qgis_crs

_CHECK_EVERY = 2000  # features between looks at the Cancel button


@dataclass(frozen=True)
class Features:
    """Every feature of a layer. `geometry` is flat and in metres; it may be invalid, and is None where missing."""

    name: str
    frame: Frame
    geometry: Geometries
    fields: QgsFields
    attributes: list[list[Any]]
    ids: list[int]

    def __len__(self) -> int:
        return len(self.geometry)

    def surroundings(self, margin: float) -> Bounds | None:
        """The box around the features with a margin in metres, if any of them is anywhere."""
        boxes = shapely.bounds(self.geometry)
        boxes = boxes[np.isfinite(boxes).all(axis=1)]
        return Bounds(*boxes[:, :2].min(axis=0), *boxes[:, 2:].max(axis=0)).padded(margin) if len(boxes) else None

    def values(self, field: str) -> list[Any]:
        """A field's values, with None for NULL."""
        index = self.fields.lookupField(field)
        if index < 0:
            raise SettingError(tr("The layer {layer} has no field named {field}.", layer=self.name, field=field))
        return [None if isinstance(row[index], type(NULL)) else row[index] for row in self.attributes]

    def column(self, field: str) -> Array:
        """A field's values as an array of `plain_value`s."""
        return np.array([plain_value(value) for value in self.values(field)], object)

    def usual_field(self, name: str) -> str:
        """`name` if the layer has such a field, in any case, and otherwise empty."""
        return name if self.fields.lookupField(name) >= 0 else ""

    def names(self, field: str = "") -> Array:
        """What to call each feature, as text: the value of `field`, or else of a field "id", or else its feature id."""
        field = field or self.usual_field("id")
        values = self.column(field) if field else self.ids
        return np.array([text_of(value) or f"#{fid}" for value, fid in zip(values, self.ids)], object)

    def table(self, **fields: str) -> Table:
        """The geometries, with a column for each of the fields that was chosen."""
        return Table(self.geometry, {name: self.column(field) for name, field in fields.items() if field})


def read_features(
    source: QgsProcessingFeatureSource,
    frame: Frame | None,
    context: QgsProcessingContext,
    progress: Progress,
    within: Bounds | None = None,
) -> Features:
    """Read `source` into `frame`, or else into a frame of its own. `within`, in metres, skips what is far off."""
    request, name, crs = QgsFeatureRequest(), source.sourceName(), crs_text(source.sourceCrs())
    near = _extent(source)
    if near:
        check_reference(name, Reference(crs), near)
    if frame is None:
        frame = Frame.for_crs(crs or None, near)
        if not crs:
            progress.assume(tr("{layer} has no CRS, so its coordinates are taken as metres.", layer=name), warn=True)
    elif bool(frame.crs) != bool(crs):
        text = tr(
            "Either {layer} or the data that it is used with has no CRS, so both are taken to be in the same one.",
            layer=name,
        )
        progress.assume(text, warn=True)
    elif frame.crs:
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
    return Features(name, frame, frame.geometries_to_metres(geometry), source.fields(), attributes, ids)


def plain_value(value: Any) -> Any:
    """An attribute as the core takes it: a number, text or None. Dates become ISO text."""
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, (QDate, QDateTime)):
        return value.toString(Qt.DateFormat.ISODate)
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
