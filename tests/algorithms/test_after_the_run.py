"""Opening a result again, mending it, and measuring it anew."""

import shutil

import numpy as np
import pytest
import shapely
from qgis.core import Qgis, QgsFeatureRequest, QgsGeometry, QgsLineString, QgsVectorLayer, edit
from results import Log, read_layer, write_polygons, write_raster

import rooftree


@pytest.fixture(scope="module")
def mapped(run_algorithm, simulated, tmp_path_factory):
    path = tmp_path_factory.mktemp("mapped") / "buildings.gpkg"
    run_algorithm("rooftree:delineatesurface", DSM=simulated.dsm, BUILDINGS=path)
    return path


@pytest.fixture
def layer(mapped, tmp_path):
    """As a colleague opens it."""
    return QgsVectorLayer(str(shutil.copy(mapped, tmp_path / "received.gpkg")))


def split_largest(layer):
    """Cut it from south to north, and return it as it was."""
    house = max(layer.getFeatures(), key=lambda feature: feature["area"])
    box = house.geometry().boundingBox()
    x = box.xMinimum() + box.width() / 3
    layer.selectByIds([house.id()])
    with edit(layer):
        layer.splitFeatures(QgsLineString([x, x], [box.yMinimum() - 1, box.yMaximum() + 1]), False, False)
    return house


def test_a_geopackage_keeps_its_style_aliases_and_3d_settings(layer):
    assert layer.renderer().type() == "graduatedSymbol"
    assert layer.attributeAlias(layer.fields().lookupField("eave")) == "Eave height (m)"
    _, ids, names, *_ = layer.listStylesInDatabase()
    assert sorted(names) == ["Rooftree", "To check"]
    styles = {name: layer.getStyleFromDatabase(number)[0] for name, number in zip(names, ids)}
    assert "confidence" in styles["To check"].partition("<renderer-v2")[2].partition(">")[0]
    assert 'alt-clamping="absolute"' in styles["Rooftree"]


def test_a_loaded_layer_has_a_style_for_the_doubtful_buildings(project, simulated):
    import processing

    processing.runAndLoadResults("rooftree:delineatesurface", {"DSM": str(simulated.dsm), "BUILDINGS": "memory:"})
    (loaded,) = (one for one in project.mapLayers().values() if "eave" in one.fields().names())
    assert loaded.renderer().type() == "graduatedSymbol"
    loaded.styleManager().setCurrentStyle("To check")
    assert loaded.renderer().type() == "categorizedSymbol"


def test_writing_a_layer_again_replaces_our_styles_and_keeps_the_users(run_algorithm, tmp_path):
    source = write_polygons(tmp_path / "plots.geojson", [shapely.box(0, 0, 9, 9)])
    target = f"{tmp_path / 'town.gpkg'}|layername=houses"
    run_algorithm("rooftree:regulariseoutlines", INPUT=source, OUTPUT=target)
    QgsVectorLayer(target).saveStyleToDatabase("Mine", "", False, "")
    run_algorithm("rooftree:regulariseoutlines", INPUT=source, OUTPUT=target)
    assert sorted(QgsVectorLayer(target).listStylesInDatabase()[2]) == ["Mine", "Rooftree"]


def test_the_parts_of_a_split_house_have_their_own_ids_and_areas(layer):
    count, house = layer.featureCount(), split_largest(layer)
    features = list(layer.getFeatures())
    assert len({feature["id"] for feature in features}) == len(features) == count + 1
    assert [one["area"] for one in features] == pytest.approx([one.geometry().area() for one in features], abs=0.01)
    if Qgis.QGIS_VERSION_INT >= 33000:
        parts = layer.getFeatures(QgsFeatureRequest().setFilterFids([house.id(), features[-1].id()]))
        assert sum(part["volume"] for part in parts) == pytest.approx(house["volume"])


@pytest.mark.parametrize("epsg", [2263, 3857, 4326])
def test_an_edited_area_is_in_square_metres(run_algorithm, tmp_path, epsg):
    corner = {2263: (1e6, 2e5), 3857: (0, 7e6), 4326: (3, 55)}[epsg]
    cell = {2263: 2.0, 3857: 1.0, 4326: 1e-5}[epsg]
    heights = np.pad(np.full((24, 24), 20.0), 30, constant_values=10)
    write_raster(tmp_path / "dsm.tif", heights, cell, *corner, epsg)
    run_algorithm("rooftree:delineatesurface", DSM=tmp_path / "dsm.tif", BUILDINGS=tmp_path / "shapes.gpkg")
    shapes = QgsVectorLayer(str(tmp_path / "shapes.gpkg"))
    (shape,) = shapes.getFeatures()
    half = shape.geometry().boundingBox()
    half.setXMaximum(half.center().x())
    share = half.area() / shape.geometry().area()
    with edit(shapes):
        shapes.changeGeometry(shape.id(), QgsGeometry.fromRect(half))
    assert next(shapes.getFeatures())["area"] == pytest.approx(shape["area"] * share, rel=0.01)


def test_measuring_our_own_layer_refreshes_it(run_algorithm, layer, simulated, tmp_path):
    house, log, output = split_largest(layer), Log(), tmp_path / "measured.gpkg"
    with edit(layer):
        layer.changeAttributeValue(max(layer.allFeatureIds()), layer.fields().lookupField("id"), house["id"])
    run_algorithm("rooftree:measurebuildings", log, INPUT=layer, DSM=simulated.dsm, OUTPUT=output)
    by_python = rooftree.measure_buildings(tmp_path / "received.gpkg", simulated.dsm)
    for measured in (read_layer(output), by_python):
        assert {*measured} == {*layer.fields().names()} - {"fid"}
        assert len(set(measured["id"])) == len(measured)
        parts = [list(measured["id"]).index(house["id"]), -1]
        assert measured["volume"][parts].sum() == pytest.approx(house["volume"], rel=0.1)
    assert "is kept as" not in log.text
    assert "were given one: 1." in log.text
