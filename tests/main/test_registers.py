"""Parcels and address points in the main job."""

import json

import numpy as np
import pyproj
import pytest
import shapely
from qgis.core import QgsProcessingException
from results import read_layer, write_polygons
from roofs import meet_exactly, overlap

import rooftree


@pytest.fixture(scope="module")
def hall(simulated):
    """One plain, flat roof, which the registers make into three units."""
    (outline,) = simulated.buildings.geometry[simulated.buildings["kind"] == "hall"]
    west, south, east, north = outline.buffer(4).bounds
    edges = np.linspace(west, east, 4)
    return outline, shapely.box(edges[:-1], south, edges[1:], north)


def test_parcels_in_another_crs_cut_a_roof_and_name_its_houses(run_algorithm, simulated, hall, tmp_path):
    to_degrees = pyproj.Transformer.from_crs(simulated.crs, 4326, always_xy=True)
    parcels = shapely.transform(hall[1], lambda xy: np.column_stack(to_degrees.transform(*xy.T)))
    path = write_polygons(tmp_path / "parcels.geojson", [*parcels, None], "urn:ogc:def:crs:OGC:1.3:CRS84")
    outputs = {"BUILDINGS": tmp_path / "found.gpkg", "CITY_MODEL": tmp_path / "m.json"}
    run_algorithm(
        "rooftree:delineatesurface", DSM=simulated.dsm, PARCELS=path, PARCEL_ID="name", TILE_SIZE=60, **outputs
    )
    found = read_layer(outputs["BUILDINGS"])
    assert meet_exactly(found.geometry)
    for number, parcel in enumerate(hall[1]):
        (unit,) = found.geometry[found["parcel"] == f"plot {number}"]
        assert overlap(unit, parcel & hall[0]) > 0.93
        assert parcel.buffer(0.01).contains(unit)
    assert sum(name is None for name in found["parcel"]) >= 19
    assert "plot 1" in [
        thing["attributes"].get("parcel")
        for thing in json.loads(outputs["CITY_MODEL"].read_text())["CityObjects"].values()
    ]


def test_every_address_gets_its_house_in_any_tiles(simulated, hall):
    others = simulated.buildings.geometry[simulated.buildings["kind"] != "hall"]
    points = shapely.point_on_surface(np.append(others, shapely.intersection(*hall)))
    in_the_road = shapely.Point(simulated.bounds.west + 97, simulated.bounds.south + 10)
    given = rooftree.Table(np.append(points, [in_the_road, None]), {"uprn": np.arange(len(points) + 2) + 10**11})
    whole, tiled = (
        rooftree.delineate_surface(
            simulated.dsm, addresses=given, address_id="uprn", layers="buildings", options=options
        )["buildings"]
        for options in (None, rooftree.JobOptions(tile_size=45))
    )
    assert shapely.equals_exact(whole.geometry, tiled.geometry, 0.002).all()
    assert sorted(whole["address"]) == [str(number) for number in given["uprn"][:-2]]
    assert shapely.contains(whole.geometry, points[whole["address"].astype(np.int64) - 10**11]).all()


def test_registers_without_separation_are_refused(run_algorithm, simulated, hall, tmp_path):
    path = write_polygons(tmp_path / "parcels.geojson", hall[1], simulated.crs)
    with pytest.raises(QgsProcessingException, match="Turn SEPARATE on"):
        run_algorithm("rooftree:delineatesurface", DSM=simulated.dsm, PARCELS=path, SEPARATE=False, BUILDINGS="memory:")


def test_a_plot_within_an_estate_names_its_house(simulated):
    plots = np.array([shapely.box(*simulated.bounds), *simulated.buildings.geometry])
    found = rooftree.delineate_surface(simulated.dsm, parcels=plots, layers=["buildings"])["buildings"]
    assert sorted(map(int, found["parcel"])) == list(range(1, len(plots)))


def test_each_point_of_a_multipoint_is_an_address(simulated, hall):
    doors = shapely.multipoints(shapely.centroid(shapely.intersection(*hall)))
    found = rooftree.delineate_surface(simulated.dsm, addresses=[doors], layers=["buildings"])["buildings"]
    assert list(found["address"]).count("0") == 3


def test_a_real_cadastre_cuts_alike_in_any_tiles_and_loses_no_address(shared_data):
    folder = shared_data / "towns" / "delft"
    parcels = read_layer(folder / "houses.geojson").geometry
    doors = shapely.point_on_surface(parcels)

    def mapped(tile_size=None, **registers):
        options = rooftree.JobOptions(tile_size)
        return rooftree.delineate(folder, crs="EPSG:28992", layers=["buildings"], options=options, **registers)

    one, other = (mapped(size, parcels=parcels)["buildings"].geometry for size in (64, None))
    assert shapely.hausdorff_distance(one, other).max() < 0.01
    found = mapped(addresses=doors)["buildings"]
    named = {int(name) for names in found["address"] if names for name in names.split("; ")}
    assert named >= set(np.flatnonzero(shapely.contains(shapely.union_all(found.geometry), doors)))
