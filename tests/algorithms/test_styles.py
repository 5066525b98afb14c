import re
from itertools import pairwise

import numpy as np
import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from results import write_raster

from rooftree.algorithms.styles import STYLES, apply_style
from rooftree.core.report import colours

pytestmark = pytest.mark.usefixtures("provider")

WHITE = "#ffffff"
PIXELS = 20  # to a cell or a square


def squares(field, values, crs="EPSG:27700", shape="POLYGON(({0} 0, {1} 0, {1} 1, {0} 1, {0} 0))"):
    layer = QgsVectorLayer(f"{shape.partition('(')[0]}?crs={crs}&field={field}", "row", "memory")
    for place, value in enumerate(values):
        feature = QgsFeature()
        feature.setAttributes([value])
        feature.setGeometry(QgsGeometry.fromWkt(shape.format(place, place + 1)))
        layer.dataProvider().addFeatures([feature])
    return layer


def cells(tmp_path, values):
    path = write_raster(tmp_path / "row.tif", np.array([values], np.float32), cell=1.0, west=0.0, north=1.0)
    return QgsRasterLayer(str(path))


def painted(layer, style, count):
    """The colour that QGIS draws in the middle of each of a row of unit squares."""
    apply_style(layer, style)
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setOutputSize(QSize(PIXELS * count, PIXELS))
    settings.setExtent(QgsRectangle(0, 0, count, 1))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return [job.renderedImage().pixelColor(PIXELS * place + PIXELS // 2, PIXELS // 2).name() for place in range(count)]


def test_every_style_that_an_output_names_exists(pytestconfig):
    sources = (path.read_text(encoding="utf-8") for path in (pytestconfig.rootpath / "algorithms").rglob("*.py"))
    assert {name for source in sources for name in re.findall(r'style="(\w+)"', source)} <= set(STYLES)


def test_buildings_are_coloured_by_height_and_none_vanishes():
    shades = colours.sample(colours.BUILDING_RAMP, 6)
    drawn = painted(squares("height:double", [None, 3.0, 4.0, 12.0, 300.0]), "buildings", 5)
    assert drawn == [shades[0], shades[0], shades[1], shades[3], shades[5]]


@pytest.mark.parametrize(("crs", "expected"), [("EPSG:27700", 10), ("EPSG:2263", 32.81), ("EPSG:4326", 10)])
def test_buildings_are_extruded_in_the_unit_of_the_map(crs, expected):
    pytest.importorskip("qgis._3d")
    assert base_and_height("buildings", crs, ground=500.0, height=10.0) == pytest.approx(
        (50 * expected, expected), rel=1e-3
    )


def test_a_crown_hangs_between_its_base_and_its_top():
    pytest.importorskip("qgis._3d")
    assert base_and_height("trees", "EPSG:27700", ground=500.0, height=10.0, crown_base=3.0) == (503, 7)


def base_and_height(style, crs, **values):
    """Of a square in the 3D view, where it must not be lifted by the terrain as well."""
    layer = QgsVectorLayer(f"Polygon?crs={crs}" + "".join(f"&field={name}:double" for name in values), "", "memory")
    feature = QgsFeature(layer.fields())
    feature.setAttributes(list(values.values()))
    apply_style(layer, style)
    symbol, context = layer.renderer3D().symbol(), layer.createExpressionContext()
    context.setFeature(feature)
    assert int(symbol.altitudeClamping()) == 0  # absolute
    properties = symbol.dataDefinedProperties()
    return tuple(properties.value(key, context) for key in sorted(properties.propertyKeys()))


def test_roofs_are_coloured_by_the_way_that_they_face():
    layer = squares("aspect:double&field=slope:double", [350.0, 100.0, 200.0, None])
    layer.dataProvider().changeAttributeValues({n + 1: {1: slope} for n, slope in enumerate([30.0, 30.0, 30.0, 0.0])})
    assert painted(layer, "roofs", 4) == [*(colours.ASPECTS[sector] for sector in (0, 2, 4)), colours.FLAT_ROOF]


def test_tree_tops_are_markers_coloured_by_height():
    layer = squares("height:double", [3.0, 40.0], shape="POINT({0}.5 0.5)")
    assert painted(layer, "tree_tops", 2) == [colours.TREE_RAMP[0], colours.TREE_RAMP[-1]]


@pytest.mark.parametrize("style", ["buildings", "trees", "vegetation", "outlines"])
def test_a_layer_without_heights_is_still_drawn(style):
    assert painted(squares("name:string", ["a"]), style, 1) != [WHITE]


def test_every_class_of_risk_has_its_colour_and_a_line_in_the_legend():
    layer = squares("risk:string", list(colours.RISK_COLOURS))
    assert painted(layer, "risk", 7) == list(colours.RISK_COLOURS.values())
    assert [item.label() for item in layer.renderer().legendSymbolItems()][-2:] == ["Very high", "Not assessed"]


def test_matched_missed_and_new_are_told_apart():
    assert len({WHITE, *painted(squares("status:string", ["matched", "missed", "new"]), "matches", 3)}) == 4


@pytest.mark.parametrize(
    ("style", "palette"),
    [
        ("building_changes", colours.BUILDING_CHANGE_COLOURS),
        ("tree_changes", colours.TREE_CHANGE_COLOURS),
        ("vegetation_changes", colours.VEGETATION_CHANGE_COLOURS),
    ],
)
def test_every_kind_of_change_is_told_apart(style, palette):
    assert len({WHITE, *painted(squares("change:string", list(palette)), style, len(palette))}) == len(palette) + 1


def test_zones_are_ringed_by_the_buildings_they_reach_and_hide_nothing():
    layer = squares("buildings:integer", [0, 1, 3, 50])
    assert all(240 < min(colours.to_rgb(fill)) < 255 for fill in painted(layer, "zones", 4))
    rings = [layer.renderer().symbolForValue(count).symbolLayer(0).strokeColor() for count in (0, 1, 3, 50)]
    assert all(fewer.lightness() > more.lightness() for fewer, more in pairwise(rings))


@pytest.mark.parametrize("style", ["terrain", "heights", "feature", "index", "probability"])
def test_a_ramp_spans_the_values(tmp_path, style):
    assert len(set(painted(cells(tmp_path, [0, 0.3, 0.6, 1]), style, 4))) == 4


@pytest.mark.parametrize("style", ["terrain", "heights", "labels"])
@pytest.mark.parametrize("value", [np.nan, 5.0])
def test_an_empty_or_level_raster_takes_a_style(tmp_path, style, value):
    assert (painted(cells(tmp_path, [value, value]), style, 2) == [WHITE, WHITE]) == np.isnan(value)


def test_land_cover_has_the_colours_of_the_layers(tmp_path):
    assert painted(cells(tmp_path, [1, 2]), "cover", 2) == [colours.BUILDING, colours.TREE]


@pytest.mark.parametrize(
    ("style", "values"), [("mask", [0, 1]), ("labels", [0, 1, 2, 3, 500, 501]), ("greenery", [0, 2, 3])]
)
def test_the_background_of_masks_and_labels_is_clear(tmp_path, style, values):
    background, *others = painted(cells(tmp_path, values), style, len(values))
    assert background == WHITE
    assert len({WHITE, *others}) == len(values)
