"""Styles of point clouds."""

from __future__ import annotations

from qgis.core import QgsPointCloudCategory, QgsPointCloudClassifiedRenderer, QgsPointCloudLayer
from qgis.PyQt.QtGui import QColor

from ...core.report import colours

_OURS = {  # by ASPRS class
    1: "#b4b9be",
    2: "#d9c9a3",
    3: colours.VEGETATION,
    4: colours.TREE_RAMP[1],
    5: colours.TREE,
    6: colours.BUILDING,
}


def classes(layer: QgsPointCloudLayer) -> None:
    """QGIS's own classes and names, in Rooftree's colours. It would hide the points of any class that is not listed."""
    categories = {category.value(): category for category in QgsPointCloudClassifiedRenderer.defaultCategories()}
    for number, colour in _OURS.items():
        categories[number].setColor(QColor(colour))
    for number in layer.statistics().classesOf("Classification") if hasattr(layer, "statistics") else ():
        categories.setdefault(number, QgsPointCloudCategory(number, QColor(_OURS[1]), str(number)))
    renderer = QgsPointCloudClassifiedRenderer("Classification", [categories[number] for number in sorted(categories)])
    layer.setRenderer(renderer)
