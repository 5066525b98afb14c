"""The forms that an argument may take, and what a Python caller is told of a wrong one."""

import json
import sys
import tempfile
import warnings
from pathlib import Path

import geopandas
import laspy
import numpy as np
import pandas as pd
import pytest
import shapely

import rooftree

BOX = shapely.box(400_000, 300_000, 400_010, 300_008)
TREE = rooftree.Table(np.array([shapely.Point(400_015, 300_004)]), {"height": np.array([12.0])}, "EPSG:27700")
TRANSFORM = (400_000, 0.5, 0, 300_000, 0, -0.5)
FLAT = np.zeros((20, 20))
EXTENT = rooftree.JobOptions(extent=np.array([0, 0, 10, 10]))

WRONG = {
    "method is 'forest', but must be one of: 'trained'": lambda _: rooftree.Settings(method="forest"),
    "method is 7": lambda _: rooftree.Settings(method=7),
    "cell_size must be from 0.1 to 5 m": lambda _: rooftree.Settings(cell_size=50),
    "tile_size must be at least 16": lambda _: rooftree.JobOptions(tile_size=2),
    "extent must be four numbers": lambda _: rooftree.JobOptions(extent=(1, 2, 3)),
    "settings must be a rooftree.Settings, and not dict": lambda cloud: rooftree.delineate(cloud, settings={"a": 1}),
    "absent.json does not exist": lambda _: rooftree.delineate(
        "", settings=rooftree.Settings(classifier="absent.json")
    ),
    "crs is not a known coordinate system": lambda cloud: rooftree.delineate(cloud, crs="nowhere"),
    "call delineate_surface": lambda _: rooftree.delineate("dsm.tif"),
    r"points\[1\] must be a path or a laspy.LasData, and not int": lambda _: rooftree.classify_ground(["a.laz", 2]),
    "points is an empty list": lambda _: rooftree.delineate(Path().glob("*.absent")),
    "not a point cloud. canopy_model makes one": lambda cloud: rooftree.locate_trees(cloud),
    "points must be a point cloud": lambda cloud: rooftree.canopy_model(cloud.xyz),
    "one of: 'automatic', 'hierarchical', 'opening'": lambda cloud: rooftree.classify_ground(cloud, method="csf"),
    "tolerance must be from 0 to 10 m": lambda cloud: rooftree.classify_ground(cloud, tolerance=-1),
    "extent cannot be set": lambda cloud: rooftree.classify_points(cloud, options=EXTENT),
    "^extent lies outside the data": lambda cloud: rooftree.surface_model(cloud, options=EXTENT),
    "window must be from 2": lambda cloud: rooftree.terrain_model(cloud, settings=rooftree.TerrainSettings(window=0)),
    r"^The CRS of survey \(in memory\) is in degrees.* Set crs": lambda cloud: rooftree.terrain_model(cloud, crs=4326),
    "canopy must be a path, a Raster or a tuple .* not ndarray": lambda _: rooftree.locate_trees(FLAT),
    "transform must be": lambda _: rooftree.Raster(FLAT, (1, 2, 3)),
    r"not float64 of shape \(20,\)": lambda _: rooftree.Raster(FLAT[0], TRANSFORM),
    "polygons must be a path, .* not this int": lambda _: rooftree.regularise_outlines(3),
    "polygons must hold polygons": lambda _: rooftree.regularise_outlines(TREE),
    "absent.gpkg does not exist": lambda _: rooftree.assess_accuracy("absent.gpkg", BOX),
    "cannot be read as a vector layer": lambda _: rooftree.assess_accuracy(__file__, BOX),
    "CRS of reference is in degrees.* Set its CRS": lambda _: rooftree.assess_accuracy(
        BOX, geopandas.GeoSeries([BOX], crs=4326), crs=27700
    ),
    "trees has no column 'kind', only: height": lambda _: rooftree.subsidence_risk(BOX, TREE, species_field="kind"),
    'so "soil_field" must be too': lambda _: rooftree.subsidence_risk(BOX, TREE, soil=BOX),
    "Set height_field": lambda _: rooftree.subsidence_risk(BOX, TREE.without_columns("height")),
    "height_unit is 'yards'": lambda _: rooftree.subsidence_risk(BOX, TREE, height_unit="yards"),
}


@pytest.mark.parametrize("message", WRONG)
def test_a_wrong_argument_is_named_as_python_knows_it(message, cloud, monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    with pytest.raises(rooftree.RooftreeError, match=message):
        WRONG[message](cloud)
    assert not list(tmp_path.iterdir())


def test_a_warning_points_at_the_callers_line_and_stays_with_the_result():
    with pytest.warns(rooftree.RooftreeWarning, match=r"^survey \(in memory\) has no usable CRS.* Set crs") as heard:
        terrain = rooftree.terrain_model((FLAT, TRANSFORM))
    assert heard[0].filename == __file__
    assert terrain.warnings == [str(warning.message) for warning in heard]


def test_a_listener_gets_warnings_in_pythons_place_only_if_it_shows_them():
    class Bar(rooftree.Progress):
        def show_fraction(self, fraction):
            self.fraction = fraction

    with pytest.warns(rooftree.RooftreeWarning, match="has no CRS"):
        rooftree.regularise_outlines(BOX, progress=(bar := Bar()))
    assert bar.fraction == 1
    bar.show_warning = (heard := []).append
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        rooftree.regularise_outlines(BOX, progress=bar)
    assert heard == bar.assumptions


def test_a_listener_can_cancel(cloud):
    listener = rooftree.Progress()
    listener.is_cancelled = lambda: True
    with pytest.raises(rooftree.Cancelled):
        rooftree.canopy_model(cloud, progress=listener)


def test_a_surface_model_in_place_of_a_canopy_is_warned_of(dsm):
    with pytest.warns(rooftree.RooftreeWarning, match="may hold heights above the sea"):
        rooftree.locate_trees(rooftree.Raster(dsm.values[:30, :30], dsm.transform, dsm.crs))


@pytest.mark.parametrize(
    "transform", [TRANSFORM, (0.5, 0, 400_000, 0, -0.5, 300_000), (0.5, 0, 400_000, 0, -0.5, 300_000, 0, 0, 1)]
)
def test_a_transform_may_be_in_gdals_order_or_an_affines(transform):
    assert rooftree.Raster(FLAT, transform).bounds == (400_000, 299_990, 400_010, 300_000)


@pytest.mark.parametrize("dtype", ["int8", "uint16", "int64", ">f4", "float16"])
def test_gaps_may_be_masked_or_marked(dtype):
    values, ground = (np.arange(400).reshape(20, 20) % 7 + 1).astype(dtype), (FLAT + 1, TRANSFORM, 27700)
    masked = rooftree.Raster(np.ma.masked_equal(values, 7), TRANSFORM, 27700)
    for raster in (masked, rooftree.Raster(values, TRANSFORM, 27700, nodata=7)):
        np.testing.assert_array_equal(
            rooftree.height_above_ground(raster, ground), np.where(values == 7, np.nan, values - 1)
        )


def test_geometries_may_come_in_many_forms():
    feature = {"type": "Feature", "geometry": BOX.__geo_interface__, "properties": {"name": "hall"}}
    forms = (
        BOX,
        [BOX],
        np.array([BOX]),
        iter([BOX]),
        geopandas.GeoSeries([BOX]),
        feature,
        [feature],
        shapely.force_3d(BOX),
    )
    assert [rooftree.assess_accuracy(form, BOX, crs=27700).quality for form in forms] == [100] * len(forms)
    collection = {"type": "FeatureCollection", "features": [feature]}
    assert rooftree.regularise_outlines(collection, crs=27700)["name"].tolist() == ["hall"]
    assert len(rooftree.regularise_outlines([], crs=27700)) == 0


def test_a_data_frames_own_types_survive_the_way_through(tmp_path):
    columns = {"built": pd.to_datetime(["1930-05-01", None]), "floors": pd.array([2, None], "Int64"), "fid": ["a", "a"]}
    frame = geopandas.GeoDataFrame(columns, geometry=[BOX, None], crs=27700)
    with pytest.warns(rooftree.RooftreeWarning, match="no geometry"):
        buildings = rooftree.subsidence_risk(frame, TREE, age_field="built").buildings
    assert buildings["risk_level"][0] > rooftree.subsidence_risk(BOX, TREE).buildings["risk_level"][0]
    assert buildings.to_geopandas()["built"].equals(frame["built"])
    assert geopandas.read_file(buildings.write(tmp_path / "risk.gpkg"))["floors"][0] == 2


def test_a_table_is_geojson_and_has_a_short_repr():
    table = TREE.with_columns(gap=np.array([np.nan]), count=np.array([3]))
    (feature,) = json.loads(json.dumps(table.__geo_interface__, allow_nan=False))["features"]
    assert feature["properties"] == {"height": 12.0, "gap": None, "count": 3}
    assert repr(table) == "<Table: 1 rows; geometry, height, gap, count>"
    assert len(repr(table.with_columns(**{f"column{n}": table["gap"] for n in range(99)}))) < 200


def test_without_geopandas_the_remedy_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "geopandas", None)
    with pytest.raises(rooftree.DependencyError, match="pip install geopandas"):
        TREE.to_geopandas()


def test_a_file_of_several_layers_is_neither_guessed_at_nor_overwritten(tmp_path):
    for name in ("roofs", "plots"):
        geopandas.GeoSeries([BOX], crs=27700).to_file(path := Path(tmp_path, "town.gpkg"), layer=name)
    with pytest.raises(rooftree.InputError, match=r"town.gpkg\|layername=.*roofs"):
        rooftree.regularise_outlines(path)
    with pytest.raises(rooftree.OutputError, match="would be lost: plots, roofs"):
        rooftree.regularise_outlines(f"{path}|layername=roofs").write(path)


def test_a_table_is_indexed_like_a_data_frame():
    table = rooftree.Table(np.array([BOX, None]), {"height": np.array([3.0, 9.0])}, "EPSG:27700")
    assert table["geometry"] is table.geometry
    for rows in (table["height"] > 5, [1], np.s_[1:], pd.Series([False, True])):
        assert (table[rows]["height"].tolist(), table[rows].crs) == ([9], table.crs)
    with pytest.raises(KeyError, match="no column 'Height', only: height"):
        table["Height"]


def test_a_path_may_begin_at_home(monkeypatch, tmp_path):
    monkeypatch.setenv("HOME", str(tmp_path))
    assert rooftree.Raster(FLAT, TRANSFORM, 27700).write("~/flat.tif") == tmp_path / "flat.tif"
    assert rooftree.height_above_ground("~/flat.tif", "~/flat.tif").shape == FLAT.shape


@pytest.mark.parametrize("name", ["pf7_compound.copc.laz", "v10_pf1_geokeys.las"])
def test_a_cloud_that_laspy_cannot_write_is_taken_from_memory(name, shared_data):
    path = shared_data / "formats" / name
    in_memory, on_disk = rooftree.classify_ground(laspy.read(path)), rooftree.classify_ground(path)
    assert in_memory.points == on_disk.points
    assert in_memory.header.parse_crs() == on_disk.header.parse_crs()
