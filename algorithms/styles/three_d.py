"""How layers stand in QGIS's 3D view: at their true elevation, and so in the point cloud."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsAbstract3DSymbol, QgsProperty, QgsUnitTypes, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

_LIT, _SHADE = 150, 220  # per cent darker. The two add up on a face in the light, which must not wash out.


def show_solids(layer: QgsVectorLayer, colour: str, edges: bool = True) -> None:
    """Draw polygons that have heights of their own."""
    _dress(layer, colour, edges, {})


def extrude(layer: QgsVectorLayer, base: str, height: str, colour: str, edges: bool = True) -> None:
    """Raise each polygon by `height` from the elevation `base`. Both are expressions that give metres."""
    properties, scale = QgsAbstract3DSymbol.Property, _units_per_metre(layer)
    metres = {properties.PropertyHeight: base, properties.PropertyExtrusionHeight: height}
    _dress(layer, colour, edges, {key: f"coalesce({value}, 0) * {scale:.8g}" for key, value in metres.items()})


def _dress(layer: QgsVectorLayer, colour: str, edges: bool, expressions: dict[Any, str]) -> None:
    try:
        from qgis import _3d as three_d
    except ImportError:  # this QGIS was built without its 3D view
        return
    material = three_d.QgsPhongMaterialSettings()
    material.setDiffuse(QColor(colour).darker(_LIT))
    material.setAmbient(QColor(colour).darker(_SHADE))
    material.setSpecular(QColor("black"))
    symbol = three_d.QgsPolygon3DSymbol()
    # Later versions of QGIS renamed the setter, and moved the kinds of clamping.
    (symbol.setMaterialSettings if hasattr(symbol, "setMaterialSettings") else symbol.setMaterial)(material)
    is_moved = hasattr(Qgis, "AltitudeClamping")
    symbol.setAltitudeClamping(Qgis.AltitudeClamping.Absolute if is_moved else three_d.Qgs3DTypes.AltClampAbsolute)
    symbol.setEdgesEnabled(edges)
    properties = symbol.dataDefinedProperties()
    for key, expression in expressions.items():
        properties.setProperty(key, QgsProperty.fromExpression(expression))
    symbol.setDataDefinedProperties(properties)
    renderer = three_d.QgsVectorLayer3DRenderer(symbol)
    renderer.setLayer(layer)
    layer.setRenderer3D(renderer)


def _units_per_metre(layer: QgsVectorLayer) -> float:
    """The 3D view measures heights in the map's unit. A map in degrees is shown in a metric CRS."""
    if layer.crs().isGeographic():
        return 1.0
    return float(QgsUnitTypes.fromUnitToUnitFactor(QgsUnitTypes.DistanceUnit.DistanceMeters, layer.crs().mapUnits()))
