"""The outputs in 3D, from the main jobs, from Reconstruct buildings, from Python and from the command."""

import json
import subprocess
import sys

import laspy
import numpy as np
import pyproj
import pytest
import shapely
from clouds import FOOT, write_cloud
from osgeo import ogr
from qgis.core import QgsProcessingException
from results import Log, read_layer, write_polygons
from roofs import overlap

import rooftree
from rooftree.core import cli
from rooftree.core.io.crs import with_heights, with_unit
from rooftree.scripts.evaluation.solids import Face, Solid, read_solids

#: Of a rectangular building.
FACES = {"flat": 1, "gabled": 2, "hipped": 4}


def true_faces(truth):
    corners = shapely.get_num_coordinates(truth.geometry) - 1
    return np.where(corners == 4, [FACES[roof] for roof in truth["roof"]], np.where(truth["kind"] == "courtyard", 8, 6))


@pytest.fixture(scope="module")
def city(run_algorithm, simulated, tmp_path_factory):
    folder = tmp_path_factory.mktemp("city")
    layers = {name: folder / f"{name}.gpkg" for name in ("BUILDINGS", "TREES", "BUILDINGS_3D", "ROOFS", "TREES_3D")}
    run_algorithm("rooftree:delineate", INPUT=simulated.cloud, CITY_MODEL=folder / "model.city.json", **layers)
    return folder / "model.city.json", {name: read_layer(path) for name, path in layers.items()}


@pytest.fixture
def footprints(simulated, tmp_path):
    return write_polygons(tmp_path / "footprints.geojson", simulated.buildings.geometry, simulated.crs)


def test_every_building_is_a_valid_solid_with_its_attributes(city):
    solids, buildings = read_solids(city[0]), city[1]["BUILDINGS"]
    assert [(solid.lod, solid.faults()) for solid in solids] == [("2.2", [])] * len(buildings)
    assert [solid.attributes["id"] for solid in solids] == buildings["id"].tolist()
    assert [solid.attributes["height"] for solid in solids] == pytest.approx(buildings["height"], abs=1e-3)
    assert overlap(np.array([solid.footprint for solid in solids]), buildings.geometry).min() > 0.999
    assert [solid.volume for solid in solids] == pytest.approx(buildings["volume"], rel=0.2)


def test_roofs_have_their_true_faces_slopes_and_forms(city, simulated):
    truth, solids, roofs = simulated.buildings, city[1]["BUILDINGS_3D"], city[1]["ROOFS"]
    match = overlap(city[1]["BUILDINGS"].geometry[:, None], truth.geometry).argmax(axis=0)
    assert solids["faces"][match].tolist() == true_faces(truth).tolist()
    assert solids["form"][match].tolist() == truth["roof"].tolist()
    for building, pitch in zip(solids["id"][match], truth["pitch"]):
        assert roofs["slope"][roofs["building"] == building] == pytest.approx(pitch, abs=1)


def test_the_layers_stand_at_their_true_elevation(city, simulated):
    layers = city[1]
    for name, top in (("BUILDINGS_3D", "ridge"), ("TREES_3D", "height")):
        assert set(shapely.get_type_id(layers[name].geometry)) == {shapely.GeometryType.MULTIPOLYGON}
        z = [shapely.get_coordinates(shape, include_z=True)[:, 2] for shape in layers[name].geometry]
        assert list(map(max, z)) == pytest.approx(layers[name]["ground"] + layers[name][top], abs=0.6)
        assert list(map(min, z)) == pytest.approx(layers[name]["ground"], abs=2)
    assert shapely.has_z(layers["ROOFS"].geometry).all()
    assert layers["ROOFS"]["elevation"].min() > 40


def test_a_tree_is_closed_and_faces_outwards(city):
    faces = [Face("", [np.array(face.exterior.coords)[:-1]]) for face in city[1]["TREES_3D"].geometry[0].geoms]
    assert Solid("", {}, faces).faults() == ["a kind of surface is missing"]


def test_cjio_loads_the_model_with_its_crs(city):
    """In a process of its own, as importing cjio makes the json module round all numbers."""
    script = (
        "import sys; from cjio import cityjson; model = cityjson.reader(open(sys.argv[1], encoding='utf-8'));"
        "print(model.get_version(), model.get_epsg(), model.remove_orphan_vertices(), len(model.j['CityObjects']))"
    )
    said = subprocess.run([sys.executable, "-c", script, city[0]], capture_output=True, text=True, check=True).stdout
    assert said.split() == ["2.0", "32631", "0", str(len(city[1]["BUILDINGS"]) + len(city[1]["TREES"]))]


def test_each_tree_is_a_template_that_is_scaled_to_its_crown(city):
    model = json.loads(city[0].read_text(encoding="utf-8"))
    templates, trees = model["geometry-templates"], city[1]["TREES"]
    for number, height, width in zip(trees["id"], trees["height"], trees["major"]):
        tree = model["CityObjects"][f"tree-{number}"]
        (instance,) = tree["geometry"]
        used = np.unique(
            np.concatenate([ring for (ring,) in templates["templates"][instance["template"]]["boundaries"]])
        )
        shape = (
            np.array(templates["vertices-templates"])[used]
            @ np.reshape(instance["transformationMatrix"], (4, 4))[:3, :3].T
        )
        assert tree["type"] == "SolitaryVegetationObject"
        assert (shape[:, 2].max(), 2 * np.hypot(*shape[:, :2].T).max()) == pytest.approx((height, width), rel=1e-3)


def test_a_sequence_in_small_tiles_holds_the_same_solids(run_algorithm, city, simulated, tmp_path):
    run_algorithm(
        "rooftree:delineate", INPUT=simulated.cloud, TILE_SIZE=50, CITY_MODEL=(path := tmp_path / "m.city.jsonl")
    )
    first, *features = map(json.loads, path.read_text().splitlines())
    assert (first["type"], first["CityObjects"], first["vertices"]) == ("CityJSON", {}, [])
    assert all(feature["type"] == "CityJSONFeature" and feature["id"] in feature["CityObjects"] for feature in features)
    assert [solid.volume for solid in read_solids(path)] == pytest.approx(
        [s.volume for s in read_solids(city[0])], rel=1e-3
    )
    assert [file.name for file in tmp_path.iterdir()] == [path.name]


def test_nothing_is_modelled_unless_it_is_asked_for(provider, simulated):
    assert "roofs" not in rooftree.delineate_surface(simulated.dsm).seconds
    for name in ("CITY_MODEL", "BUILDINGS_3D", "ROOFS", "TREES_3D"):
        assert not provider.algorithm("delineate").parameterDefinition(name).createByDefault()


def test_a_wrong_name_is_refused_before_the_work(run_algorithm, simulated, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"\.city\.json"):
        run_algorithm("rooftree:delineate", log := Log(), INPUT=simulated.cloud, CITY_MODEL=tmp_path / "model.gml")
    assert "points per square metre" not in log.text


@pytest.mark.parametrize("survey", ["INPUT", "DSM"])
def test_own_footprints_get_their_roofs_and_keep_their_fields(run_algorithm, simulated, footprints, tmp_path, survey):
    outputs = {
        "BUILDINGS_3D": tmp_path / "3d.gpkg",
        "ROOFS": tmp_path / "roofs.gpkg",
        "CITY_MODEL": tmp_path / "m.json",
    }
    source = {survey: simulated.cloud if survey == "INPUT" else simulated.dsm}
    run_algorithm("rooftree:reconstructbuildings", FOOTPRINTS=footprints, **source, **outputs)
    solids, roofs, truth = read_layer(outputs["BUILDINGS_3D"]), read_layer(outputs["ROOFS"]), simulated.buildings
    names = [f"plot {number}" for number in range(len(truth))]
    assert (
        solids["name"].tolist() == [solid.attributes["name"] for solid in read_solids(outputs["CITY_MODEL"])] == names
    )
    assert roofs["name"].tolist() == [names[building - 1] for building in roofs["building"]]
    assert solids["faces"].tolist() == true_faces(truth).tolist()
    assert roofs["slope"] == pytest.approx(truth["pitch"][roofs["building"] - 1], abs=1)
    for name, kind in (("BUILDINGS_3D", ogr.wkbMultiPolygon25D), ("ROOFS", ogr.wkbPolygon25D)):
        source = ogr.Open(str(outputs[name]))
        assert source.GetLayer(0).GetGeomType() == kind


def test_odd_footprints_all_get_a_valid_solid(simulated, tmp_path):
    west, south, _, _ = simulated.bounds
    house = simulated.buildings.geometry[-3]
    bow_tie = shapely.Polygon(np.add([(50, 28), (56, 34), (56, 28), (50, 34)], (west, south)))
    speck, far_off = (
        shapely.box(west + x, south + 60, west + x + side, south + 60 + side) for x, side in ((5, 0.02), (900, 9))
    )
    given = rooftree.Table(np.array([house, house, None, bow_tie, speck, far_off]), {"rmse": np.arange(6)})
    found = rooftree.reconstruct_buildings(given, simulated.dsm, trees=False)
    assert found["buildings_3d"]["rmse_in"].tolist() == [0, 1, 3, 3, 4, 5]
    assert [solid.faults() for solid in read_solids(found.write_city_model(tmp_path / "odd.city.json"))] == [[]] * 6
    assert found["buildings_3d"]["lod"].tolist() == ["2.2"] * 2 + ["1.2"] * 4


def test_a_survey_in_feet_gives_a_model_in_feet(city, simulated, tmp_path):
    cloud, crs = laspy.read(simulated.cloud), with_heights(with_unit(pyproj.CRS(32631).to_wkt(), FOOT), FOOT)
    returns = {name: np.array(cloud[name]) for name in ("return_number", "number_of_returns")}
    path = write_cloud(tmp_path / "feet.las", cloud.xyz / FOOT, crs=crs, **returns)
    found = rooftree.delineate(path, layers=["buildings_3d", "roofs", "tree_tops"])
    with pytest.warns(rooftree.RooftreeWarning, match="no EPSG code"):
        solids = read_solids(found.write_city_model(tmp_path / "feet.city.json"))
    assert not any(solid.faults() for solid in solids)
    volume = sum(solid.volume for solid in read_solids(city[0]))
    assert sum(solid.volume for solid in solids) * FOOT**3 == pytest.approx(volume, rel=0.01)
    assert found["roofs"]["area"].sum() == pytest.approx(city[1]["ROOFS"]["area"].sum(), rel=0.01)
    tree = json.loads((tmp_path / "feet.city.json").read_text())["CityObjects"]["tree-1"]
    assert tree["geometry"][0]["transformationMatrix"][10] * FOOT == pytest.approx(
        tree["attributes"]["height"], rel=1e-3
    )


def test_bare_ground_gives_an_empty_model(tmp_path):
    x, y = np.random.default_rng(0).uniform(0, 30, (2, 5000))
    cloud = write_cloud(tmp_path / "field.las", np.column_stack([x + 500_000, y + 200_000, 0 * x]), crs="EPSG:27700")
    found = rooftree.delineate(cloud, layers=["buildings_3d", "roofs", "trees_3d", "trees"])
    assert json.loads(found.write_city_model(tmp_path / "empty.city.json").read_text())["CityObjects"] == {}
    assert len(read_layer(*found.write(tmp_path / "empty.gpkg"), "roofs")) == 0


def test_the_command_writes_the_model_and_only_the_layers_asked_for(simulated, tmp_path):
    output, model = tmp_path / "found.gpkg", tmp_path / "m.city.json"
    assert cli.main([str(simulated.dsm), "-q", "-o", str(output), "--layers", "roofs", "--city-model", str(model)]) == 0
    source = ogr.Open(str(output))
    assert [(layer.GetName(), layer.GetGeomType()) for layer in source] == [("roofs", ogr.wkbPolygon25D)]
    assert len(read_solids(model)) == len(set(read_layer(output)["building"]))


def test_a_shapefile_is_refused_for_solids(run_algorithm, simulated, tmp_path):
    with pytest.raises(QgsProcessingException, match="cannot hold solids"):
        run_algorithm("rooftree:delineatesurface", DSM=simulated.dsm, BUILDINGS_3D=tmp_path / "solids.shp")
    with pytest.raises(rooftree.OutputError, match="cannot hold solids"):
        rooftree.delineate_surface(simulated.dsm, layers=["buildings_3d"]).write(tmp_path / "solids.shp")


def test_solids_serve_as_footprints_and_one_outside_the_survey_stands_level(city, simulated):
    solids = city[1]["BUILDINGS_3D"]
    outside = shapely.box(499_900, 6_100_000, 499_910, 6_100_010)
    again = rooftree.reconstruct_buildings([*solids.geometry, outside], simulated.dsm, trees=False)["buildings_3d"]
    assert again["area"][:-1] == pytest.approx(solids["area"], rel=0.01)
    assert 39 < shapely.get_coordinates(again.geometry[-1], include_z=True)[:, 2].min() < 50
