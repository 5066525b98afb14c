"""Styles of vector results."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.assessment.measures import status_labels
from ...core.change import kinds
from ...core.language import tr
from ...core.report import colours
from ...core.subsidence.risk import risk_labels
from .three_d import extrude, show_solids

_FAR = 1e6  # the open end of a first or last class
_EDGE_WIDTH = 0.15  # millimetres, like the marker's size
_MARKER_SIZE = 2.0
_SURE = 0.7  # a confidence
_FLAT_SLOPE = 5  # degrees, under which it hardly matters which way a roof faces


def buildings(layer: QgsVectorLayer) -> None:
    _by_height(layer, colours.BUILDING_HEIGHT_BREAKS, colours.BUILDING_RAMP, colours.BUILDING)
    if _has(layer, "height"):
        extrude(layer, _ground(layer), '"height"', colours.BUILDING_RAMP[1])


def doubtful_buildings(layer: QgsVectorLayer) -> None:
    """Those that should be checked first stand out."""
    labels = {"real": tr("Perhaps no building"), "whole": tr("Perhaps wrongly divided"), "sure": tr("Probably right")}
    division = f""" WHEN "separation" < {_SURE} THEN 'whole'""" if _has(layer, "separation") else ""
    doubt = f"""CASE WHEN "confidence" < {_SURE} THEN 'real'{division} ELSE 'sure' END"""
    _by_category(layer, doubt, labels, colours.DOUBT_COLOURS)


def solids(layer: QgsVectorLayer) -> None:
    _by_height(layer, colours.BUILDING_HEIGHT_BREAKS, colours.BUILDING_RAMP, colours.BUILDING)
    show_solids(layer, colours.BUILDING_RAMP[0])


def roofs(layer: QgsVectorLayer) -> None:
    """By the way that they face."""
    names = tr("North,North-east,East,South-east,South,South-west,West,North-west").split(",")
    labels = {"flat": tr("Flat"), **{str(number): name for number, name in enumerate(names)}}
    palette = {"flat": colours.FLAT_ROOF, **{str(number): colour for number, colour in enumerate(colours.ASPECTS)}}
    sector = f"""if("slope" < {_FLAT_SLOPE}, 'flat', to_string(to_int(floor("aspect" / 45 + 0.5)) % 8))"""
    _by_category(layer, sector, labels, palette)
    show_solids(layer, colours.BUILDING)


def trees(layer: QgsVectorLayer) -> None:
    """Crowns or tops."""
    _by_height(layer, colours.TREE_HEIGHT_BREAKS, colours.TREE_RAMP, colours.TREE)
    if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry and _has(layer, "crown_base"):
        base = 'coalesce("crown_base", "height" / 3)'
        extrude(layer, f"{_ground(layer)} + {base}", f'"height" - {base}', colours.TREE_RAMP[1], edges=False)


def tree_solids(layer: QgsVectorLayer) -> None:
    _by_height(layer, colours.TREE_HEIGHT_BREAKS, colours.TREE_RAMP, colours.TREE)
    show_solids(layer, colours.TREE_RAMP[1], edges=False)


def vegetation(layer: QgsVectorLayer) -> None:
    # Translucent, as it may load above the crowns and roofs that it overlaps.
    layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, colours.TREE_RAMP[1], opacity=0.4)))


def outlines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, colours.ACCENT, opacity=0.25)))


def risk(layer: QgsVectorLayer) -> None:
    _by_category(layer, "risk", risk_labels(), colours.RISK_COLOURS)


def matches(layer: QgsVectorLayer) -> None:
    _by_category(layer, "status", status_labels(), colours.MATCH_COLOURS, opacity=0.75)


def building_changes(layer: QgsVectorLayer) -> None:
    _by_category(layer, "change", kinds.building_changes(), colours.BUILDING_CHANGE_COLOURS)


def tree_changes(layer: QgsVectorLayer) -> None:
    _by_category(layer, "change", kinds.tree_changes(), colours.TREE_CHANGE_COLOURS, opacity=0.75)


def vegetation_changes(layer: QgsVectorLayer) -> None:
    _by_category(layer, "change", kinds.vegetation_changes(), colours.VEGETATION_CHANGE_COLOURS, opacity=0.35)


def zones(layer: QgsVectorLayer) -> None:
    """Rings with a faint fill: dozens may overlap, and the buildings must show through."""
    classes = (
        (0, 0, tr("Reaches no building"), "#b9c4b5"),
        (1, 1, tr("Reaches one building"), colours.TREE_RAMP[1]),
        (2, 4, tr("Reaches 2 to 4 buildings"), colours.TREE_RAMP[2]),
        (5, _FAR, tr("Reaches 5 or more buildings"), colours.TREE_RAMP[4]),
    )
    ranges = [
        QgsRendererRange(low, high, _symbol(layer, colours.TREE_RAMP[1], opacity=0.03, edge=colour), label)
        for low, high, label, colour in classes
    ]
    renderer = QgsGraduatedSymbolRenderer("buildings", ranges)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("buildings")]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def _has(layer: QgsVectorLayer, field: str) -> bool:
    return bool(layer.fields().lookupField(field) >= 0)


def _ground(layer: QgsVectorLayer) -> str:
    return 'coalesce("ground", 0)' if _has(layer, "ground") else "0"


def _by_height(layer: QgsVectorLayer, breaks: tuple[float, ...], ramp: colours.Ramp, plain: str) -> None:
    if not _has(layer, "height"):
        layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, plain)))
        return
    classes = zip(
        pairwise((-_FAR, *breaks, _FAR)), colours.sample(ramp, len(breaks) + 1), colours.range_labels(breaks, "m")
    )
    ranges = [QgsRendererRange(*ends, _symbol(layer, colour), label) for ends, colour, label in classes]
    # A value on a break takes the first range that holds it, and one in no range is not drawn at all.
    layer.setRenderer(QgsGraduatedSymbolRenderer('coalesce("height", 0)', ranges[::-1]))


def _by_category(
    layer: QgsVectorLayer, field: str, labels: Mapping[str, str], palette: Mapping[str, str], opacity: float = 1.0
) -> None:
    categories = [
        QgsRendererCategory(value, _symbol(layer, palette[value], opacity), label) for value, label in labels.items()
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))


def _symbol(layer: QgsVectorLayer, colour: str, opacity: float = 1.0, edge: str = "") -> QgsSymbol:
    properties = {
        "color": ",".join(map(str, (*colours.to_rgb(colour), round(255 * opacity)))),
        "outline_color": edge or colours.edge_of(colour),
        "outline_width": str(_EDGE_WIDTH),
    }
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsMarkerSymbol.createSimple(properties | {"outline_color": colours.INK, "size": str(_MARKER_SIZE)})
    return QgsFillSymbol.createSimple(properties)
