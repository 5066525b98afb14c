"""Results come back in the caller's coordinates, with lengths in metres."""

import pickle

import numpy as np
import pyproj
import pytest
import shapely
from results import read_layer

import rooftree

FEET, FOOT = "EPSG:2992", 0.3048  # Oregon Lambert
CORNER = 636_000.0, 849_000.0

pytestmark = pytest.mark.filterwarnings("error::rooftree.RooftreeWarning")


@pytest.fixture(scope="module")
def dsm_in_feet(dsm):
    return rooftree.Raster(dsm.values / FOOT, (CORNER[0], 0.5 / FOOT, 0, CORNER[1], 0, -0.5 / FOOT), FEET)


@pytest.fixture(scope="module")
def houses_in_feet(houses, dsm):
    moved = shapely.transform(houses.geometry, lambda xy: (xy - dsm.transform[::3]) / FOOT + CORNER)
    return rooftree.Table(moved, houses.columns, FEET)


@pytest.fixture(scope="module")
def found(dsm_in_feet):
    return rooftree.delineate_surface(dsm_in_feet, layers=["buildings", "trees"])


def test_the_result_is_a_mapping_in_the_inputs_crs(found, dsm_in_feet):
    assert ("trees" in found, "vegetation" in found, list(found)) == (True, False, ["buildings", "trees"])
    assert found.layers["buildings"] is found["buildings"]
    buildings = found["buildings"]
    assert shapely.box(*dsm_in_feet.bounds).buffer(3).contains(shapely.union_all(buildings.geometry))
    np.testing.assert_allclose(shapely.area(buildings.geometry) * FOOT**2, buildings["area"], rtol=0.01)
    assert buildings.to_geopandas().crs.to_epsg() == 2992
    with pytest.raises(KeyError, match="only: buildings, trees"):
        found["vegetation"]


def test_writing_and_pickling_move_nothing(found, tmp_path):
    (path,) = found.write(tmp_path / "found.gpkg")
    for copy in (read_layer(path, "buildings"), pickle.loads(pickle.dumps(found))["buildings"]):
        assert shapely.equals(copy.geometry, found["buildings"].geometry).all()
    assert rooftree.assess_accuracy(f"{path}|layername=buildings", found["buildings"]).quality == pytest.approx(100)
    assert len(rooftree.subsidence_risk(path, path).zones) == len(found["trees"])


def test_elevations_stay_in_feet_and_heights_are_metres(dsm, dsm_in_feet):
    terrain = rooftree.terrain_model(dsm_in_feet)
    assert (terrain.unit, terrain.transform) == ("foot", pytest.approx(dsm_in_feet.transform))
    heights = rooftree.height_above_ground(dsm_in_feet, terrain)
    expected = rooftree.height_above_ground(dsm, rooftree.terrain_model(dsm))
    assert heights.unit == "metre"
    assert np.mean(abs(heights.values - expected.values)) < 0.05
    for crs in (None, f"{FEET}+8228"):  # the survey's heights are in feet, but these are not
        tops = rooftree.locate_trees(heights, crs=crs).tops
        assert tops["height"].max() == pytest.approx(expected.values.max(), abs=0.3)
        assert shapely.contains(shapely.box(*heights.bounds), tops.geometry).all()


@pytest.mark.parametrize("stated", [{"crs": "EPSG:32631+8228"}, {"crs": "EPSG:32631", "unit": "ft"}])
def test_an_array_can_state_its_unit_of_height(dsm, stated):
    in_feet = rooftree.Raster(dsm.values / FOOT, dsm.transform, **stated)
    heights = rooftree.height_above_ground(in_feet, rooftree.Raster(dsm.values, dsm.transform, dsm.crs, unit="m"))
    assert abs(heights.values).max() < 1e-3


def test_footprints_keep_their_own_crs_beside_a_survey_in_feet(houses_in_feet, dsm_in_feet):
    degrees = houses_in_feet.to_geopandas().to_crs(4326)
    measured = rooftree.measure_buildings(degrees, dsm_in_feet)
    assert measured.to_geopandas().geometry.equals(degrees.geometry)
    assert np.median(abs(measured["ridge"] - measured["ridge_in"])) < 0.5
    bare = rooftree.measure_buildings(houses_in_feet.geometry, dsm_in_feet)
    assert pyproj.CRS(bare.crs).to_epsg() == 2992
    np.testing.assert_allclose(bare["area"], measured["area"], rtol=1e-3)


def test_outlines_in_degrees_are_regularised_in_metres(houses):
    degrees = houses.to_geopandas().to_crs(4326)
    redrawn = rooftree.regularise_outlines(degrees).to_geopandas()
    assert redrawn.crs == degrees.crs
    assert rooftree.assess_accuracy(houses, redrawn).quality > 98


def test_zones_are_in_the_crs_of_their_trees(houses_in_feet):
    stem = houses_in_feet.take([0]).to_geopandas().centroid.to_frame("stem").assign(height=50)
    with pytest.warns(rooftree.RooftreeWarning, match='set "height_unit"'):
        rooftree.subsidence_risk(houses_in_feet, stem)
    zones = rooftree.subsidence_risk(houses_in_feet, stem.to_crs(4326), height_unit="ft").zones
    assert zones["zone_ht"][0] == pytest.approx(50 * FOOT, abs=0.01)
    circle = zones.to_geopandas().to_crs(FEET)
    assert circle.area[0] * FOOT**2 == pytest.approx(np.pi * zones["radius"][0] ** 2, rel=0.02)
