"""The order of results in the Layers panel. Left alone, QGIS would hide tree tops under their crowns."""

from __future__ import annotations

from qgis.core import Qgis, QgsMapLayer, QgsProcessingContext

SORTS_LAYERS_ITSELF = Qgis.QGIS_VERSION_INT >= 33200  # by LayerDetails.layerSortKey

#: Styles from the bottom of the map up. All others, which are mostly rasters, lie below these.
_ORDER = (
    *("vegetation", "zones", "outlines", "solids", "buildings", "roofs", "matches"),
    *("tree_solids", "trees", "risk", "tree_tops"),
    *("vegetation_changes", "building_changes", "tree_changes"),
)


def level_of(style: str | None) -> int:
    return _ORDER.index(style) + 1 if style in _ORDER else 0


def restack(context: QgsProcessingContext, layer: QgsMapLayer, level: int) -> None:
    """Move a newly loaded layer past the results of the same run that are on the wrong side of it."""
    node = context.project().layerTreeRoot().findLayer(layer)
    if node is None or not level:
        return
    mark = f"rooftree/level{hash(frozenset(context.layersToLoadOnCompletion()))}"  # its outputs identify a run
    node.setCustomProperty(mark, level)
    group = node.parent()
    levels = [int(sibling.customProperty(mark, 0)) for sibling in group.children()]
    start = place = group.children().index(node)
    while place > 0 and 0 < levels[place - 1] < level:
        place -= 1
    while start <= place < len(levels) - 1 and levels[place + 1] > level:
        place += 1
    if place != start:
        # A layer whose last node goes is dropped from the project, so the copy comes first.
        group.insertChildNode(place if place < start else place + 1, node.clone())
        group.removeChildNode(node)
