"""Writing the core's tables to feature sinks."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

from ...core.arrays import Array, Geometries, IntArray
from ...core.batches import Batches
from ...core.errors import OutputError
from ...core.io.frame import Frame
from ...core.io.layer_crs import layer_crs
from ...core.io.outputs import finished_file
from ...core.io.user_layers import box_around
from ...core.io.vectors import check_complete
from ...core.language import tr
from ...core.progress import Progress
from ...core.table import clear_of
from ..styles.loading import dress_on_loading
from ..styles.outfit import Outfit
from ..styles.stored import store_styles
from .destinations import Destination
from .features import Features
from .outputs import Field, VectorOutput
from .parameters import Arguments, qgis_crs
from .spreadsheets import FormulaGuard

_BATCH = 2000  # features built at a time
_FLOAT32_DECIMALS = 4  # any more would show as noise such as 12.30000019

if Qgis.QGIS_VERSION_INT >= 33800:
    _META = QtCore.QMetaType.Type
    _FIELD_TYPES = {int: _META.LongLong, float: _META.Double, str: _META.QString, bool: _META.Bool}
else:
    _VARIANT = QtCore.QVariant
    _FIELD_TYPES = {int: _VARIANT.LongLong, float: _VARIANT.Double, str: _VARIANT.String, bool: _VARIANT.Bool}

_SHAPE_TYPES = {
    "point": (QgsWkbTypes.Type.Point, shapely.GeometryType.MULTIPOINT),
    "line": (QgsWkbTypes.Type.LineString, shapely.GeometryType.MULTILINESTRING),
    "polygon": (QgsWkbTypes.Type.Polygon, shapely.GeometryType.MULTIPOLYGON),
    "face": (QgsWkbTypes.Type.PolygonZ, shapely.GeometryType.MULTIPOLYGON),
    "solid": (QgsWkbTypes.Type.MultiPolygonZ, shapely.GeometryType.MULTIPOLYGON),
}


def write_layer(
    run: Arguments,
    output: VectorOutput,
    layer: Batches,
    frame: Frame,
    source: Features | None,
    rows: IntArray | Sequence[int] | None,
) -> str:
    """Write the layer, and return what QGIS knows it by."""
    fields = _all_fields(output.fields, source, _kept_by_format(run[output], source), run.progress)
    single, multi = _SHAPE_TYPES[output.geometry]
    sample = layer.first.geometry  # a layer that comes in several batches has the same type in all
    in_parts = bool((shapely.get_type_id(sample) == multi).any())
    guard = FormulaGuard(run, output)
    crs = layer_crs(frame.crs, file.path if (file := run[output]) else None, run.progress)
    layout = guard.fields(fields), QgsWkbTypes.multiType(single) if in_parts else single, qgis_crs(crs)
    sources = itertools.count() if rows is None else iter(rows)
    with _opened(run, output, layout, layer, new_keys=rows is not None) as (sink, destination):
        for part in (table[at : at + _BATCH] for table in layer for at in range(0, len(table), _BATCH)):
            run.progress.check()
            own = [source.attributes[row] if source else [] for row in itertools.islice(sources, len(part))]
            geometry = frame.geometries_from_metres_to(crs, part.geometry)
            columns = [_values(part[field.name], field.kind) for field in output.fields]
            sink.add(guard.features(_features(geometry, in_parts, own, columns)))
    if not frame.crs and (scratch := run.context.getMapLayer(destination)):
        scratch.setCrs(qgis_crs(""))  # older versions of QGIS say that such a layer is in WGS 84
    near = box_around(frame.geometries_from_metres_to(crs, sample[:_BATCH]))
    outfit = Outfit(
        output.style, output.fields, Frame.for_crs(crs or None, near) if output.geometry == "polygon" else None
    )
    dress_on_loading(run.context, destination, outfit)
    if file and file.path.suffix.lower() == ".gpkg":
        model = QgsMemoryProviderUtils.createMemoryLayer(output.name, *layout)
        store_styles(file.path, file.layer, model, outfit, run.progress)
    return destination


class _Sink:
    """A sink that raises when it fails, and can be closed: QGIS's own closes only when it is dropped."""

    def __init__(self, sink: QgsFeatureSink, label: str) -> None:
        self._sink: Any = sink
        self._label = label

    def add(self, features: list[QgsFeature]) -> None:
        self._require(self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert))

    def flush(self) -> None:
        self._require(self._sink.flushBuffer())

    def close(self) -> None:
        self._sink = None

    def _require(self, succeeded: bool) -> None:
        if not succeeded:
            raise OutputError(tr("Cannot write {path}: {cause}", path=self._label, cause=self._sink.lastError()))


@contextmanager
def _opened(
    run: Arguments, output: VectorOutput, layout: tuple[Any, ...], layer: Batches, new_keys: bool
) -> Iterator[tuple[_Sink, str]]:
    """A sink, and what QGIS will know its layer by."""
    destination = run[output]
    if destination is None:
        with _created(run, output, run.values, layout, new_keys) as opened:
            yield opened
        return
    given = run.values[output.name]
    detailed = isinstance(given, QgsProcessingOutputLayerDefinition)
    with _whole_or_not_at_all(destination, layer) as target:
        stand_in = QgsProcessingOutputLayerDefinition(target)
        stand_in.createOptions = given.createOptions if detailed else {}
        with _created(run, output, {output.name: stand_in}, layout, new_keys) as (sink, _):
            yield sink, str(destination)
    if detailed and given.destinationProject:
        name, hint = given.destinationName or output.label, QgsProcessingUtils.LayerHint.Vector
        details = QgsProcessingContext.LayerDetails(name, given.destinationProject, output.name, hint)
        run.context.addLayerToLoadOnCompletion(str(destination), details)


@contextmanager
def _whole_or_not_at_all(destination: Destination, layer: Batches) -> Iterator[str]:
    """Where to write. A file gets its name only once it is whole, and a layer in one is removed if it is not."""
    if not destination.layer:
        with finished_file(destination.path) as temporary:
            yield str(temporary)
            check_complete(temporary, layer.count)
        return
    destination.path.parent.mkdir(parents=True, exist_ok=True)
    try:
        yield destination.uri
    except BaseException:
        destination.remove_layer()
        raise


@contextmanager
def _created(
    run: Arguments, output: VectorOutput, values: dict[str, Any], layout: tuple[Any, ...], new_keys: bool
) -> Iterator[tuple[_Sink, str]]:
    flags = [QgsFeatureSink.SinkFlag.RegeneratePrimaryKey] if new_keys else []
    created, destination = run.algorithm.parameterAsSink(values, output.name, run.context, *layout, *flags)
    if created is None:
        raise OutputError(run.algorithm.invalidSinkError(values, output.name))
    sink = _Sink(created, str(run[output] or output.label))
    del created
    try:
        yield sink, destination
        sink.flush()
    finally:
        sink.close()


def _kept_by_format(destination: Destination | None, source: Features | None) -> set[str]:
    """The names that a GeoPackage needs for itself. A field "fid" can stay only if it will do as the key."""
    if not (destination and destination.is_database and source):
        return set()
    keys = source.values("fid") if source.usual_field("fid") else []
    is_key = all(type(key) is int for key in keys) and len(set(keys)) == len(keys)
    return {"geom"} if is_key else {"geom", "fid"}


def _all_fields(ours: Sequence[Field], source: Features | None, reserved: set[str], progress: Progress) -> QgsFields:
    """The source's fields, then ours. Ours keep their public names, so a clashing one of the source gives way."""
    fields, theirs = QgsFields(), [QgsField(field) for field in source.fields] if source else []
    names = clear_of([*reserved, *(field.name for field in ours)], [field.name() for field in theirs])
    for field, name in zip(theirs, names):
        if name != field.name():
            progress.show_message(tr("The input's field {old} is kept as {new}.", old=field.name(), new=name))
            field.setName(name)
        fields.append(field)
    for declared in ours:
        fields.append(QgsField(declared.name, _FIELD_TYPES[declared.kind]))
    return fields


def _values(column: Array, kind: type) -> list[Any]:
    if column.dtype == np.float32:
        column = column.astype(np.float64).round(_FLOAT32_DECIMALS)
    return [None if value is None or value != value else kind(value) for value in column.tolist()]


def _features(geometry: Geometries, in_parts: bool, own: list[list[Any]], columns: list[list[Any]]) -> list[QgsFeature]:
    features = []
    for wkb, kept, *values in zip(shapely.to_wkb(geometry), own, *columns):
        feature = QgsFeature()
        feature.setAttributes([*kept, *values])
        if wkb is not None:
            shape = QgsGeometry()
            shape.fromWkb(wkb)
            if in_parts:
                shape.convertToMultiType()
            feature.setGeometry(shape)
        features.append(feature)
    return features
