"""The fields of a result: how they are shown, and what becomes of them when somebody edits its shapes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from qgis.core import (
    Qgis,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFieldConstraints,
    QgsVectorLayer,
)

if TYPE_CHECKING:
    from ...core.io.frame import Frame

_SHOWN_DECIMALS = 2  # in the attribute table; the stored values keep theirs
_EQUAL_AREA = "EPSG:6933"


@dataclass(frozen=True)
class Field:
    """A column of a result. Names have at most ten characters, so that a Shapefile keeps them."""

    name: str
    alias: str
    kind: type = float  # or int, str, bool
    #: When an outline is edited, the field follows its area, stays a unique number, or is shared among the parts.
    on_edit: Literal["area", "number", "share"] | None = None


def dress_fields(layer: QgsVectorLayer, fields: Sequence[Field], frame: Frame | None) -> None:
    """`frame` is that of outlines which may be edited, and None for any other geometry."""
    for field in fields:
        if (index := layer.fields().lookupField(field.name)) < 0:
            continue
        layer.setFieldAlias(index, field.alias)
        if field.kind is float and not layer.crs().isGeographic():  # a position in degrees needs all its digits
            options = {"Precision": _SHOWN_DECIMALS, "AllowNull": True}
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", options))
        if frame and field.on_edit == "area":
            layer.setDefaultValueDefinition(index, QgsDefaultValue(_area(layer, frame), applyOnUpdate=True))
        elif frame and field.on_edit == "number":
            _keep_unique(layer, index)
        elif frame and field.on_edit == "share" and hasattr(layer, "setFieldSplitPolicy"):  # since QGIS 3.30
            layer.setFieldSplitPolicy(index, Qgis.FieldDomainSplitPolicy.GeometryRatio)


def _area(layer: QgsVectorLayer, frame: Frame) -> str:
    """An expression for square metres. $area would depend on the settings of the project."""
    if frame.local:
        own = QgsExpression.quotedString(layer.crs().authid() or f"WKT:{frame.crs}")
        return f"area(transform($geometry, {own}, '{_EQUAL_AREA}'))"
    return "area($geometry)" if frame.unit == 1 else f"area($geometry) * {frame.unit**2:.12g}"


def _keep_unique(layer: QgsVectorLayer, index: int) -> None:
    """QGIS then gives a new or split feature the next free number."""
    soft = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthSoft
    layer.setFieldConstraint(index, QgsFieldConstraints.Constraint.ConstraintUnique, soft)
