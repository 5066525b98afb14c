"""What keeps a large, a sparse or a very dense survey within memory and disk."""

import json
import re
import shutil

import numpy as np
import pytest
import shapely
from blocks import assert_same_shapes, read_block, shapes_of
from clouds import Listener, write_cloud
from osgeo import gdal
from qgis.core import QgsProcessingException
from results import read_layer, read_raster, write_raster

import rooftree
from rooftree.core import cli
from rooftree.core.io.survey import open_survey
from rooftree.core.progress import Progress
from rooftree.core.table import Table
from rooftree.core.tiling import table_store
from rooftree.core.tiling.engine import start_engine
from rooftree.core.tiling.job import Job
from rooftree.core.tiling.loading import load_points
from rooftree.core.workflows import buildings, delineate, forecast

LAYERS = ("buildings", "vegetation", "trees", "tree_tops", "buildings_3d", "roofs")


@pytest.fixture(scope="module")
def whole(simulated):
    return rooftree.delineate_surface(simulated.dsm, layers=LAYERS)


@pytest.fixture
def small_batches(whole, monkeypatch):
    monkeypatch.setattr(table_store, "_BATCH", 4)


def assert_written(path, expected, name=None):
    layer = read_layer(path, name)
    assert shapely.equals_exact(layer.geometry, expected.geometry, 1e-6).all()
    for field in {"id", "block_id", "building"} & set(expected):
        assert layer[field].tolist() == expected[field].tolist()


def figures_in(report):
    return re.findall(r">([^<]+)<", re.sub(r"<svg[^>]*class=\"map\".*?</svg>", "", report.read_text(), flags=re.S))


def test_qgis_writes_the_same_in_any_batches(run_algorithm, simulated, whole, small_batches, tmp_path):
    paths = {name.upper(): tmp_path / f"{name}.gpkg" for name in LAYERS}
    run_algorithm("rooftree:delineatesurface", DSM=simulated.dsm, REPORT=tmp_path / "report.html", **paths)
    for name in LAYERS:
        assert_written(paths[name.upper()], whole[name])
    whole.write_report(tmp_path / "whole.html")
    assert figures_in(tmp_path / "report.html") == figures_in(tmp_path / "whole.html")


def test_the_command_writes_the_same_in_any_batches(simulated, whole, small_batches, tmp_path):
    output, model = tmp_path / "out.gpkg", tmp_path / "out.city.json"
    assert not cli.main([str(simulated.dsm), "-q", "-o", str(output), "--city-model", str(model), "--layers", *LAYERS])
    for name in LAYERS:
        assert_written(output, whole[name], name)
    expected = json.loads(whole.write_city_model(tmp_path / "whole.city.json").read_text())["CityObjects"]
    found = json.loads(model.read_text())["CityObjects"]
    assert {name: own["attributes"] for name, own in found.items()} == {
        name: own["attributes"] for name, own in expected.items()
    }


def test_a_run_that_fails_between_two_batches_leaves_no_file(
    run_algorithm, simulated, small_batches, tmp_path, monkeypatch
):
    separation_of, calls = buildings.separation_of, iter(range(3))

    def failing(houses):
        if next(calls, None) is None:
            raise MemoryError
        return separation_of(houses)

    monkeypatch.setattr(buildings, "separation_of", failing)
    with pytest.raises(QgsProcessingException, match="The memory ran out"):
        run_algorithm("rooftree:delineatesurface", DSM=simulated.dsm, BUILDINGS=tmp_path / "buildings.gpkg")
    assert not list(tmp_path.iterdir())


def test_the_command_says_that_the_memory_ran_out(simulated, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(delineate, "classify_cover", lambda *_: np.empty(2**60, np.uint8))
    assert cli.main([str(simulated.dsm), "-q", "-o", str(tmp_path / "out.gpkg")]) == 1
    assert capsys.readouterr().err.startswith("rooftree: The memory ran out.")


def test_blocks_of_two_tiles_that_overlap_are_parted():
    with start_engine() as engine:
        store = engine.table_store()
        for west, east in ((0, 10), (9.5, 14), (30, 40)):
            corner = {"block_x": np.array([west], float), "block_y": np.array([8.0])}
            store.add(house := Table(np.array([shapely.box(west, 0, east, 8)]), corner), *buildings._places(house))
        buildings._remove_overlaps(store)
        assert shapely.area(store.in_order().whole().geometry).tolist() == [76, 36, 80]


def test_the_empty_part_of_a_mosaic_costs_no_tiles(simulated, whole, tmp_path):
    west, south, east, north = simulated.bounds
    bounds = west - 2000, south - 1000, east + 1000, north + 2000
    gdal.BuildVRT(str(mosaic := tmp_path / "mosaic.vrt"), [str(simulated.dsm)], outputBounds=bounds).FlushCache()
    found = rooftree.delineate_surface(mosaic, options=rooftree.JobOptions(work_folder=tmp_path / "work"))
    assert_same_shapes(shapes_of(found), {name: shapes_of(whole)[name] for name in found}, 0.02)
    assert found.surveyed_area == pytest.approx(whole.surveyed_area, rel=0.05)
    assert sum(path.stat().st_size for path in (tmp_path / "work").rglob("*")) < 100e6  # all its tiles would take 2 GB


def test_a_surface_model_with_no_heights_has_empty_layers(tmp_path):
    found = rooftree.delineate_surface(write_raster(tmp_path / "void.tif", np.full((1500, 90), np.nan)))
    assert (found.surveyed_area, [len(layer) for layer in found.values()]) == (0, [0] * 4)


def test_an_extent_over_no_heights_still_gets_its_raster(run_algorithm, tmp_path):
    heights = np.full((1200, 1200), np.nan)
    heights[-100:, -100:] = 20
    parameters = {"DSM": write_raster(tmp_path / "dsm.tif", heights), "OUTPUT": tmp_path / "dtm.tif", "TILE_SIZE": 50}
    run_algorithm("rooftree:terrainfromsurface", EXTENT="500100,500200,199800,199900 [EPSG:27700]", **parameters)
    terrain, _ = read_raster(tmp_path / "dtm.tif")
    assert (terrain.shape, np.isnan(terrain).all()) == ((200, 200), True)


def test_the_commands_report_shows_what_was_asked_for_in_3d(simulated, whole, tmp_path):
    outputs = "-o", str(tmp_path / "out.gpkg"), "--report", str(tmp_path / "report.html")
    assert not cli.main([str(simulated.dsm), "-q", *outputs, "--layers", "roofs"])
    assert {"Built cover", str(len(whole["buildings"]))} <= set(figures_in(tmp_path / "report.html"))


@pytest.fixture(scope="module")
def drone(simulated):
    """Part of the block at about 700 points a square metre."""
    xyz, returns = read_block(simulated.cloud)
    scatter = np.random.default_rng(0).normal(0, (0.1, 0.1, 0.01), (50, len(xyz), 3))
    return (xyz + scatter).reshape(-1, 3), {name: np.tile(values, 50) for name, values in returns.items()}


def test_a_drones_survey_is_thinned_and_gives_the_same_map(simulated, drone, tmp_path):
    xyz, returns = read_block(simulated.cloud)
    usual = rooftree.delineate(write_cloud(tmp_path / "usual.las", xyz, **returns), layers=["buildings", "vegetation"])
    found = rooftree.delineate(write_cloud(tmp_path / "drone.las", drone[0], **drone[1]), layers=list(usual))
    assert any("thinned to 100 points" in text for text in found.assumptions)
    assert not any("thinned" in text for text in usual.assumptions)
    assert_same_shapes(shapes_of(found), shapes_of(usual), 0.12, miscount=2)


def test_thinning_does_not_depend_on_order_or_files_and_spares_sparse_parts(drone, tmp_path):
    xyz = drone[0][::3]
    xyz = np.vstack([xyz, sparse := np.add(xyz[::40], (200, 0, 0))])

    def kept(name, parts):
        for number, part in enumerate(parts):
            write_cloud(tmp_path / name / f"{number}.las", part.round(3))
        with start_engine() as engine:
            points = load_points(engine, open_survey(tmp_path / name, Progress()), most_density=20)
            return points.read(Job.over_points(engine, points, 1.0).grid)

    cloud, shuffled = kept("one", [xyz]), kept("three", np.array_split(np.random.default_rng(1).permutation(xyz), 3))
    assert np.array_equal([cloud.east, cloud.south, cloud.z], [shuffled.east, shuffled.south, shuffled.z])
    assert np.median(cloud.counts[:, :70]) == pytest.approx(20, abs=1)
    assert cloud.counts[:, 150:].sum() == pytest.approx(len(sparse), abs=2)


@pytest.fixture
def room(monkeypatch):
    """Sets the bytes that every disk has free."""
    usage = shutil.disk_usage(".")
    return lambda size: monkeypatch.setattr(shutil, "disk_usage", lambda _: usage._replace(free=size))


@pytest.mark.parametrize("kind", ["cloud", "dsm"])
def test_a_large_run_says_first_what_it_will_need(simulated, tmp_path, monkeypatch, kind):
    job, listener = rooftree.delineate if kind == "cloud" else rooftree.delineate_surface, Listener()
    job(getattr(simulated, kind), progress=listener)
    assert not any(text.startswith("Expect") for text in listener.messages)
    sizes, announce = [], forecast.Forecast.announce
    monkeypatch.setattr(forecast, "_LARGE", 0)
    monkeypatch.setattr(forecast.Forecast, "announce", lambda own, at: (sizes.append(own.size), announce(own, at)))
    job(getattr(simulated, kind), options=rooftree.JobOptions(work_folder=tmp_path, threads=2), progress=listener)
    assert f"Expect roughly 1 min with 2 of a recent computer's cores, and 0.0 GB of work files in {tmp_path}." in (
        listener.messages
    )
    assert sizes == [pytest.approx(sum(path.stat().st_size for path in tmp_path.rglob("*.*")), rel=0.3)]


@pytest.mark.parametrize("kind", ["cloud", "dsm"])
def test_a_run_that_the_disk_cannot_hold_is_refused_at_once(simulated, room, tmp_path, kind):
    job = rooftree.delineate if kind == "cloud" else rooftree.delineate_surface
    room(2_000_000)
    with pytest.raises(rooftree.RooftreeError, match=r"needs about .* work_folder on a larger disk"):
        job(getattr(simulated, kind), options=rooftree.JobOptions(work_folder=tmp_path))
    assert sum(path.stat().st_size for path in tmp_path.rglob("*.*")) < 10_000


def test_what_an_earlier_attempt_left_counts_as_room(simulated, room, tmp_path):
    options = rooftree.JobOptions(work_folder=tmp_path)
    first = rooftree.delineate(simulated.cloud, options=options)
    room(2_000_000)
    assert len(rooftree.delineate(simulated.cloud, options=options)["buildings"]) == len(first["buildings"])


def test_an_extent_needs_room_only_for_its_own_points(simulated):
    survey, (west, south, *_) = open_survey(simulated.cloud, Progress()), simulated.bounds
    with start_engine(rooftree.JobOptions(extent=(west, south, west + 16, south + 120))) as engine:
        assert forecast.Forecast.of_headers(engine, survey, None).points == pytest.approx(survey.count / 2, rel=0.05)
