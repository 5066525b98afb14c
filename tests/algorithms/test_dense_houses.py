import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException
from results import Log, read_layer, read_raster, write_raster
from skimage.measure import label

from rooftree.core.tiling import segments as segment_rasters


def run_model(run_algorithm, folder, **inputs):
    outputs = {"outlines:Houses": folder / "houses.gpkg", "scales:Granulometry plot": folder / "plot.html"}
    run_algorithm("rooftree:densehouses", **inputs, **outputs)
    return read_layer(folder / "houses.gpkg")


def matches(found, truth):
    common = shapely.area(shapely.intersection(found[:, None], truth))
    return (common / (shapely.area(found)[:, None] + shapely.area(truth) - common) > 0.5).sum()


@pytest.mark.parametrize("with_image", [False, True])
def test_the_model_finds_the_houses_of_the_simulated_survey(run_algorithm, simulated, tmp_path, with_image):
    houses = run_model(run_algorithm, tmp_path, DSM=simulated.dsm, IMAGE=simulated.image if with_image else None)
    found, truth = shapely.union_all(houses.geometry), simulated.building_area
    assert shapely.is_valid(houses.geometry).all()
    assert found.intersection(truth).area / found.union(truth).area > 0.85
    assert matches(houses.geometry, simulated.buildings.geometry) >= 12
    assert "large" in houses["kind"]
    assert (tmp_path / "plot.html").read_text(encoding="utf-8").count("<svg") == 2


def test_the_model_gives_no_houses_for_a_field(run_algorithm, tmp_path):
    log, field = Log(), write_raster(tmp_path / "field.tif", np.full((60, 60), 12.0))
    assert len(run_model(run_algorithm, tmp_path, DSM=field, feedback=log)) == 0


@pytest.fixture(scope="module")
def street(tmp_path_factory):
    """Twelve gabled houses wall to wall, each 7 by 11 m."""
    gable = 9 - 0.45 * np.abs(np.arange(14) - 6.5)
    return write_raster(tmp_path_factory.mktemp("street") / "street.tif", np.pad(np.tile(gable, (22, 12)), 20))


def run_steps(run_algorithm, houses, folder, **tiling):
    folder.mkdir()

    def run(name, suffix, **inputs):
        return run_algorithm(f"rooftree:{name}", **inputs, OUTPUT=folder / f"{name}.{suffix}")["OUTPUT"]

    houses = run("isolatehouses", "tif", NDSM=houses, **tiling)
    scales = run_algorithm("rooftree:granulometry", HOUSES=houses, PLOT=folder / "plot.html", **tiling)
    domes = run("reshapedomes", "tif", HOUSES=houses, **tiling)
    masks = run("housemasks", "gpkg", HOUSES=houses, MARKERS=run("housemarkers", "tif", DOMES=domes), **tiling)
    footprints = run("groupsegments", "gpkg", SEGMENTS=run("segmentimage", "tif", DSM=houses), MASKS=masks, **tiling)
    return (scales["START_SCALE"], scales["PEAK_SCALE"]), read_raster(domes)[0], read_layer(footprints)


def test_the_steps_part_a_terrace_whatever_the_tile_size(run_algorithm, street, tmp_path):
    scales, domes, houses = run_steps(run_algorithm, street, tmp_path / "whole")
    tiled_scales, tiled_domes, tiled_houses = run_steps(run_algorithm, street, tmp_path / "tiled", TILE_SIZE=16)
    assert scales == tiled_scales
    assert scales[1] == 5.5
    np.testing.assert_array_equal(domes, tiled_domes)
    np.testing.assert_allclose(houses["area"], [77] * 12, rtol=0.1)
    assert shapely.equals(houses.geometry, tiled_houses.geometry).all()


def test_a_segment_keeps_one_number_across_blocks(run_algorithm, tmp_path, monkeypatch):
    monkeypatch.setattr(segment_rasters, "_BLOCK_CELLS", 80)
    hall = np.pad(np.full((30, 300), 8.0), 10)
    run_algorithm("rooftree:segmentimage", DSM=write_raster(tmp_path / "hall.tif", hall), OUTPUT=tmp_path / "out.tif")
    numbers, _ = read_raster(tmp_path / "out.tif")
    np.testing.assert_array_equal(label(numbers.astype(int)), 1 + (hall > 0))


def test_too_small_a_largest_disc_is_pointed_out(run_algorithm, street, tmp_path):
    log = Log()
    run_algorithm("rooftree:granulometry", feedback=log, HOUSES=street, MAX_RADIUS=5.5, PLOT=tmp_path / "plot.html")
    assert "MAX_RADIUS" in log.text


def test_a_reversed_range_of_scales_is_refused(run_algorithm, street, tmp_path):
    with pytest.raises(QgsProcessingException, match="START_SCALE"):
        run_algorithm("rooftree:reshapedomes", HOUSES=street, START_SCALE=5, PEAK_SCALE=2, OUTPUT=tmp_path / "out.tif")


@pytest.mark.parametrize("name", ["segmentimage", "vegetationmask"])
def test_one_of_image_and_surface_is_needed(run_algorithm, tmp_path, name):
    with pytest.raises(QgsProcessingException, match="an image, a surface model"):
        run_algorithm(f"rooftree:{name}", OUTPUT=tmp_path / "out.tif")
