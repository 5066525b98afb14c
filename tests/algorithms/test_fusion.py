import laspy
import numpy as np
import pytest
import shapely
from osgeo import gdal
from qgis.core import QgsProcessingException
from results import Log, read_layer, read_raster, write_raster
from simulated_fixture import simulate

from rooftree.core.tiling import segments

PAPER_QUALITY = 0.6567  # on the paper's own data


@pytest.fixture(scope="module")
def sparse(tmp_path_factory):
    """The paper's one point per 3 to 4 m², and its 1 m image."""
    return simulate(tmp_path_factory.mktemp("sparse"), density=0.3, pixel=1.0, cell=1.0)


def run_model(run_algorithm, folder, **inputs):
    outputs = {"outlines:Buildings": "buildings.gpkg", "ellipses:Trees": "trees.gpkg", "terrain:Terrain": "dtm.tif"}
    run_algorithm("rooftree:lidarandimagery", **inputs, **{name: folder / file for name, file in outputs.items()})
    return read_layer(folder / "buildings.gpkg"), read_layer(folder / "trees.gpkg")


def quality(polygons, truth):
    found = shapely.union_all(polygons.geometry)
    return found.intersection(truth).area / found.union(truth).area


def test_the_model_maps_the_simulated_survey_at_the_density_of_the_paper(run_algorithm, sparse, tmp_path):
    buildings, trees = run_model(run_algorithm, tmp_path, INPUT=sparse.cloud, IMAGE=sparse.image)
    assert shapely.is_valid(buildings.geometry).all()
    assert quality(buildings, sparse.building_area) > 0.8
    assert quality(trees, sparse.vegetation_area) > 0.6
    assert len(trees) == pytest.approx(len(sparse.trees), rel=0.35)
    assert (trees["major"] >= trees["minor"]).all()
    nearest = shapely.STRtree(shapely.centroid(trees.geometry)).nearest(shapely.centroid(sparse.trees.geometry))
    assert np.median(np.abs(trees["height"][nearest] - sparse.trees["height"])) < 2  # so few pulses miss the tips


def test_the_model_maps_a_real_tile(run_algorithm, shared_data, tmp_path):
    town = shared_data / "towns" / "ign-770500"
    cloud = laspy.read(town / "test_data_77055_627760_LA93_IGN69.laz")
    points, labels = shapely.points(cloud.x, cloud.y), np.array(cloud.classification)
    cloud.classification[:] = 1
    cloud.write(tmp_path / "tile.laz")
    gdal.Translate(str(tmp_path / "image.tif"), str(town / "test_data_irc.tif"), outputSRS="EPSG:2154")
    inputs = {"INPUT": tmp_path / "tile.laz", "CRS": "EPSG:2154", "IMAGE": tmp_path / "image.tif"}
    buildings, trees = run_model(run_algorithm, tmp_path, **inputs, IMAGE_BANDS="NIR,R,G")
    on_roof, in_crown = (shapely.intersects(shapely.union_all(t.geometry), points) for t in (buildings, trees))
    assert (on_roof & (labels == 6)).sum() / (on_roof | (labels == 6)).sum() > PAPER_QUALITY + 0.1
    assert in_crown[labels == 5].mean() > 0.7
    assert in_crown[labels == 6].mean() < 0.1


def run_steps(run_algorithm, survey, folder, **tiling):
    folder.mkdir()
    rasters = {}

    def run(name, **inputs):
        path = run_algorithm(f"rooftree:{name}", **inputs, OUTPUT=folder / f"{name}.tif")["OUTPUT"]
        rasters[name] = read_raster(path)[0]
        return path

    heights = run("ndsm", DSM=survey.dsm, DTM=survey.dtm)
    image, points = {"IMAGE": survey.image}, {"INPUT": survey.cloud, "DTM": survey.dtm}
    run("correctlean", NDSM=heights, AZIMUTH=120, ELEVATION=70, **image, **tiling)
    run("vegetationmask", **image, **tiling)
    run("treeorgrass", SHADOW=run("shadowmask", **image, **tiling), **image, **points, **tiling)
    regions = run("focusregions", NDSM=heights, INDEX=run("spectralindex", **image, **tiling), **tiling)
    classes = run("classifyregions", REGIONS=regions, **image, **points)
    fused = run("fusesegments", SEGMENTS=run("fuzzysegments", REGIONS=regions, **image), CLASSES=classes)
    run("growregions", CLASSES=fused, REGIONS=regions, **image, **points)
    return rasters


def test_tiles_change_nothing_and_blocks_next_to_nothing(run_algorithm, sparse, tmp_path, monkeypatch):
    whole = run_steps(run_algorithm, sparse, tmp_path / "whole")
    monkeypatch.setattr(segments, "_BLOCK_CELLS", 64)
    tiled = run_steps(run_algorithm, sparse, tmp_path / "tiled", TILE_SIZE=45)
    for name in ("correctlean", "vegetationmask", "shadowmask", "treeorgrass", "spectralindex", "focusregions"):
        np.testing.assert_array_equal(whole[name], tiled[name], name)
    for name in ("classifyregions", "fusesegments", "growregions"):
        assert np.mean((whole[name] == 1) != (tiled[name] == 1)) < 0.005, name


@pytest.fixture
def leaf(tmp_path):
    return write_raster(tmp_path / "leaf.tif", np.array([0.1, 0.3, 0.1, 0.7])[:, None, None] * np.ones((4, 20, 20)))


@pytest.mark.parametrize(("index", "expected"), [(0, 0.75), (1, 0.75), (2, -0.5), (3, 0.5), (4, [-0.5, -0.5, 0.75])])
def test_each_index_has_its_formula(run_algorithm, leaf, tmp_path, index, expected):
    run_algorithm("rooftree:spectralindex", IMAGE=leaf, IMAGE_BANDS="R,G,B,NIR", INDEX=index, OUTPUT=tmp_path / "i.tif")
    np.testing.assert_allclose(read_raster(tmp_path / "i.tif")[0][..., 5, 5], expected, rtol=1e-5)


def test_ndvi_without_near_infrared_is_refused(run_algorithm, tmp_path):
    image = write_raster(tmp_path / "rgb.tif", np.full((3, 9, 9), 0.5))
    with pytest.raises(QgsProcessingException, match=r"nir.*IMAGE_BANDS"):
        run_algorithm("rooftree:spectralindex", IMAGE=image, IMAGE_BANDS="R,G,B", INDEX=1, OUTPUT=tmp_path / "i.tif")


def test_an_image_of_another_place_is_refused(run_algorithm, leaf, tmp_path):
    heights = write_raster(tmp_path / "heights.tif", np.ones((9, 9)), west=400_000.0)
    with pytest.raises(QgsProcessingException, match=r"leaf\.tif does not overlap"):
        run_algorithm("rooftree:correctlean", IMAGE=leaf, NDSM=heights, OUTPUT=tmp_path / "out.tif")


def test_what_stands_outside_the_image_is_reported(run_algorithm, tmp_path):
    heights = write_raster(tmp_path / "heights.tif", np.full((20, 40), 5.0))
    log, index = Log(), write_raster(tmp_path / "index.tif", np.zeros((20, 20)))
    run_algorithm("rooftree:focusregions", feedback=log, NDSM=heights, INDEX=index, OUTPUT=tmp_path / "out.tif")
    assert "50 % of what stands" in log.text
