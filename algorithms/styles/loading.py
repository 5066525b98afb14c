"""Giving a result its style and field aliases when QGIS loads it."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from . import apply_style
from .stacking import SORTS_LAYERS_ITSELF, level_of, restack

_SHOWN_DECIMALS = 2  # in the attribute table; the stored values keep theirs

# QGIS owns only the C++ half of a post-processor. Without a reference, Python would collect the other.
_waiting: set[_Dresser] = set()


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: str | None, aliases: Mapping[str, str]) -> None:
        super().__init__()
        self._style, self._aliases = style, aliases

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        for name, alias in self._aliases.items():
            _dress_field(layer, layer.fields().lookupField(name), alias)
        if self._style:
            apply_style(layer, self._style)
        if not SORTS_LAYERS_ITSELF and context.project():
            restack(context, layer, level_of(self._style))
        _waiting.discard(self)


def _dress_field(layer: QgsVectorLayer, index: int, alias: str) -> None:
    if index < 0:
        return
    layer.setFieldAlias(index, alias)
    is_real = layer.fields()[index].typeName().lower() in ("double", "real", "float8")
    if is_real and not layer.crs().isGeographic():  # a position in degrees needs all its digits
        layer.setEditorWidgetSetup(
            index, QgsEditorWidgetSetup("Range", {"Precision": _SHOWN_DECIMALS, "AllowNull": True})
        )


def dress_on_loading(
    context: QgsProcessingContext, destination: str, style: str | None, aliases: Mapping[str, str] | None = None
) -> None:
    if context.willLoadLayerOnCompletion(destination):
        _waiting.add(dresser := _Dresser(style, aliases or {}))
        details = context.layerToLoadOnCompletionDetails(destination)
        details.setPostProcessor(dresser)
        if SORTS_LAYERS_ITSELF:
            details.layerSortKey = level_of(style)
