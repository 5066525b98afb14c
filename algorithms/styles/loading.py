"""Giving a result its outfit when QGIS loads it."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingFeedback, QgsProcessingLayerPostProcessorInterface

from .outfit import Outfit
from .stacking import SORTS_LAYERS_ITSELF, level_of, restack

# QGIS owns only the C++ half of a post-processor. Without a reference, Python would collect the other.
_waiting: set[_Dresser] = set()


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, outfit: Outfit) -> None:
        super().__init__()
        self._outfit = outfit

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        self._outfit.dress(layer)
        if not SORTS_LAYERS_ITSELF and context.project():
            restack(context, layer, level_of(self._outfit.style))
        _waiting.discard(self)


def dress_on_loading(context: QgsProcessingContext, destination: str, outfit: Outfit) -> None:
    if context.willLoadLayerOnCompletion(destination):
        _waiting.add(dresser := _Dresser(outfit))
        details = context.layerToLoadOnCompletionDetails(destination)
        details.setPostProcessor(dresser)
        if SORTS_LAYERS_ITSELF:
            details.layerSortKey = level_of(outfit.style)
