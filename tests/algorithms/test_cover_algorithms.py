"""Land cover, classify points and train classifier, on the simulated survey."""

import lzma
from itertools import pairwise
from pathlib import Path

import laspy
import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException
from results import Log, read_raster, write_raster
from scipy import ndimage

import rooftree
from rooftree.core.cover.classifier_file import read_classifier
from rooftree.core.cover.network import Network
from rooftree.core.io.frame import Frame
from rooftree.core.io.vectors import write_layers
from rooftree.core.table import Table

BUILDING, VEGETATION = 1, 2


def read_cover(path):
    """The class bits, and each cell's x and y."""
    classes, (west, cell, _, north, _, _) = read_raster(path)
    row, col = np.indices(classes.shape) + 0.5
    return np.nan_to_num(classes).astype(int), west + col * cell, north - row * cell


def quality(path, bit, area, slack=0.4):
    """TP / (TP + FP + FN), leaving out cells within `slack` metres of the true outline."""
    classes, x, y = read_cover(path)
    found, inside = classes & bit > 0, shapely.contains_xy(area.buffer(-slack), x, y)
    return (found & inside).sum() / (inside.sum() + (found & ~shapely.contains_xy(area.buffer(slack), x, y)).sum())


def rewritten(simulated, path, keep=slice(None), **dimensions):
    cloud = laspy.read(simulated.cloud)
    for name, values in dimensions.items():
        cloud[name] = np.broadcast_to(values, len(cloud)).copy()
    cloud.points = cloud.points[keep]
    cloud.write(path)
    return path


def polygons(simulated, path, geometry):
    write_layers(path, {"shapes": Table(np.asarray(geometry))}, Frame.for_crs(simulated.crs))
    return path


@pytest.fixture(scope="module")
def cover(run_algorithm, simulated, tmp_path_factory):
    folder = tmp_path_factory.mktemp("cover")
    return run_algorithm(
        "rooftree:landcover", INPUT=simulated.cloud, OUTPUT=folder / "cover.tif", PROBABILITY=folder / "chance.tif"
    )


def test_buildings_and_vegetation_are_found(cover, simulated):
    assert quality(cover["OUTPUT"], BUILDING, simulated.building_area) > 0.97
    assert quality(cover["OUTPUT"], VEGETATION, simulated.vegetation_area, slack=0.75) > 0.93


def test_roofs_are_found_under_crowns(cover, simulated):
    classes, x, y = read_cover(cover["OUTPUT"])
    hidden = shapely.contains_xy(simulated.building_area.intersection(simulated.vegetation_area).buffer(-0.4), x, y)
    assert hidden.sum() > 30
    assert (classes[hidden] & BUILDING > 0).mean() > 0.7


def test_probability_agrees_with_the_classes(cover):
    building, chance = read_cover(cover["OUTPUT"])[0] & BUILDING > 0, read_raster(cover["PROBABILITY"])[0]
    assert np.nanmin(chance) >= 0
    assert np.nanmax(chance) <= 1
    assert chance[building].mean() > 0.9
    assert np.nanmean(chance[~building]) < 0.02


def test_tiles_do_not_change_the_cover(run_algorithm, simulated, tmp_path):
    sources = {"INPUT": simulated.cloud, "IMAGE": simulated.image}
    whole = run_algorithm("rooftree:landcover", **sources, OUTPUT=tmp_path / "whole.tif")
    tiled = run_algorithm("rooftree:landcover", **sources, TILE_SIZE=60, OUTPUT=tmp_path / "tiled.tif")
    np.testing.assert_array_equal(read_raster(tiled["OUTPUT"])[0], read_raster(whole["OUTPUT"])[0])


def test_points_without_return_numbers(run_algorithm, simulated, tmp_path):
    cloud, log = rewritten(simulated, tmp_path / "plain.las", return_number=1, number_of_returns=1), Log()
    result = run_algorithm("rooftree:landcover", log, INPUT=cloud, OUTPUT=tmp_path / "cover.tif")
    assert "no usable return numbers" in log.text
    assert quality(result["OUTPUT"], BUILDING, simulated.building_area) > 0.95


@pytest.mark.parametrize("cell", [None, 0.25, 1.0])
def test_surface_model_alone(run_algorithm, simulated, tmp_path, cell):
    result = run_algorithm("rooftree:landcover", DSM=simulated.dsm, CELL_SIZE=cell, OUTPUT=tmp_path / "cover.tif")
    assert read_raster(result["OUTPUT"])[1][1] == (cell or 0.5)
    assert quality(result["OUTPUT"], BUILDING, simulated.building_area, slack=0.6) > 0.9


def test_land_cover_needs_exactly_one_source(run_algorithm, simulated, tmp_path):
    for sources in ({}, {"INPUT": simulated.cloud, "DSM": simulated.dsm}):
        with pytest.raises(QgsProcessingException, match="either a point cloud or a surface model"):
            run_algorithm("rooftree:landcover", **sources, OUTPUT=tmp_path / "cover.tif")


def test_points_get_their_classes_and_keep_the_rest(run_algorithm, simulated, tmp_path):
    water = np.arange(len(simulated.labels)) < 50
    source = rewritten(simulated, tmp_path / "in.las", classification=np.where(water, 9, 0).astype(np.uint8))
    run_algorithm("rooftree:classifypoints", INPUT=source, OUTPUT=tmp_path / "out.las")
    before, after = laspy.read(source), laspy.read(tmp_path / "out.las")
    for name in set(before.point_format.dimension_names) - {"classification"}:
        np.testing.assert_array_equal(after[name], before[name])
    labels = np.asarray(after.classification)
    assert (labels[water] == 9).all()
    for label, least in {2: 0.99, 5: 0.95, 6: 0.95, 7: 0.8, 18: 0.8}.items():
        assert (labels[(simulated.labels == label) & ~water] == label).mean() >= least, label
    for neither in (1, 14):  # cars and wires
        assert np.isin(labels[simulated.labels == neither], (3, 4, 5, 6)).mean() < 0.1, neither


def test_training_on_classified_points_follows_their_labels(run_algorithm, simulated, tmp_path):
    """This user calls cars buildings. Half of a car is high enough to be looked at."""
    labels = np.where(simulated.labels == 1, 6, simulated.labels).astype(np.uint8)
    tile = rewritten(simulated, tmp_path / "tile.las", classification=labels)
    trained = run_algorithm("rooftree:trainclassifier", INPUT=tile, OUTPUT=tmp_path / "own.json")
    assert trained["BUILDING_QUALITY"] > 90
    run_algorithm("rooftree:classifypoints", INPUT=tile, CLASSIFIER=trained["OUTPUT"], OUTPUT=tmp_path / "out.las")
    assert (np.asarray(laspy.read(tmp_path / "out.las").classification)[simulated.labels == 1] == 6).mean() > 0.45


def test_training_on_polygons_follows_them(run_algorithm, simulated, tmp_path):
    """This user maps only pitched roofs."""
    pitched = simulated.buildings.geometry[simulated.buildings["roof"] != "flat"]
    trained = run_algorithm(
        "rooftree:trainclassifier",
        DSM=simulated.dsm,
        BUILDINGS=polygons(simulated, tmp_path / "houses.gpkg", pitched),
        AREA=polygons(simulated, tmp_path / "area.gpkg", [shapely.box(*simulated.bounds)]),
        OUTPUT=tmp_path / "own.json",
    )
    assert trained["VEGETATION_QUALITY"] is None
    result = run_algorithm(
        "rooftree:landcover", DSM=simulated.dsm, CLASSIFIER=trained["OUTPUT"], OUTPUT=tmp_path / "cover.tif"
    )
    assert quality(result["OUTPUT"], BUILDING, shapely.union_all(pitched), slack=0.8) > 0.93


def test_training_without_labels_is_refused(run_algorithm, simulated, tmp_path):
    with pytest.raises(QgsProcessingException, match="No point is classified as building"):
        run_algorithm("rooftree:trainclassifier", INPUT=simulated.cloud, OUTPUT=tmp_path / "own.json")
    elsewhere = polygons(simulated, tmp_path / "far.gpkg", [shapely.box(400_000, 6_000_000, 400_020, 6_000_020)])
    with pytest.raises(QgsProcessingException, match="Only 0 labelled cells"):
        run_algorithm("rooftree:trainclassifier", DSM=simulated.dsm, BUILDINGS=elsewhere, OUTPUT=tmp_path / "own.json")
    assert not (tmp_path / "own.json").exists()


@pytest.fixture(scope="module")
def sparse_cloud(simulated, tmp_path_factory):
    keep = np.random.default_rng(0).random(len(simulated.labels)) < 0.03
    return rewritten(simulated, tmp_path_factory.mktemp("sparse") / "sparse.las", keep, **{"Pulse width": 0.0})


@pytest.fixture(scope="module")
def sparse_quality(run_algorithm, simulated, sparse_cloud, tmp_path_factory):
    def measure(feedback=None, **settings):
        output = tmp_path_factory.mktemp("sparse") / "cover.tif"
        run_algorithm("rooftree:landcover", feedback, INPUT=sparse_cloud, OUTPUT=output, **settings)
        return quality(output, BUILDING, simulated.building_area)

    return measure


def test_sparse_points_are_helped_by_an_image(simulated, sparse_quality):
    alone = sparse_quality()
    assert alone > 0.8
    assert sparse_quality(IMAGE=simulated.image) > alone + 0.01


@pytest.mark.parametrize("fault", ["shifted", "leafless", "partial", "shadowed"])
def test_a_poor_image_does_no_harm(simulated, sparse_quality, tmp_path, fault):
    bands, (west, pixel, _, north, _, _) = read_raster(simulated.image)
    bands = np.nan_to_num(bands) / 255
    if fault == "leafless":
        bands[:] = np.random.default_rng(0).uniform(0.3, 0.5, bands.shape)
    elif fault == "partial":
        bands = bands[:, :200, :300]
    elif fault == "shadowed":
        bands[:, :, 300:] = 0.05 * bands[:, :, 300:] + 0.02
    image = write_raster(tmp_path / "image.tif", bands, pixel, west + 1.5 * (fault == "shifted"), north, 32631)
    assert sparse_quality(IMAGE=image, IMAGE_BANDS="R,G,B,NIR") > sparse_quality() - 0.005


def test_echo_width_and_colour_inside_the_points_are_used(run_algorithm, simulated, tmp_path):
    cloud, log = laspy.convert(laspy.read(simulated.cloud), point_format_id=7), Log()
    cloud.red, cloud.blue = np.random.default_rng(0).integers(19_000, 21_000, (2, len(cloud)), np.uint16)
    cloud.green = np.where(simulated.labels == 5, 30_000, 19_000).astype(np.uint16)
    cloud.write(tmp_path / "colour.las")
    run_algorithm("rooftree:landcover", log, INPUT=tmp_path / "colour.las", OUTPUT=tmp_path / "cover.tif")
    assert "The colour of the points tells roof from foliage" in log.text
    assert "The echo width tells roof from foliage" in log.text


def test_a_bridge_across_several_tiles_is_no_building(run_algorithm, tmp_path):
    terrain = np.tile(np.interp(np.arange(200), [20, 40, 160, 180], [8, 0, 0, 8]), (70, 1))
    surface = terrain + np.random.default_rng(0).normal(0, 0.02, terrain.shape)
    surface[10:22], surface[40:52, 80:120] = 8, 8
    rasters = {name: write_raster(tmp_path / f"{name}.tif", z, 1.0) for name, z in (("DSM", surface), ("DTM", terrain))}
    result = run_algorithm("rooftree:landcover", **rasters, TILE_SIZE=70, OUTPUT=tmp_path / "cover.tif")
    building = read_cover(result["OUTPUT"])[0] == BUILDING
    assert not building[:30].any()
    assert building[41:51, 81:119].all()


def test_a_smeared_and_noisy_surface_with_holes(run_algorithm, simulated, tmp_path):
    surface, (west, cell, _, north, _, _) = read_raster(simulated.dsm)
    ripples = ndimage.gaussian_filter(np.random.default_rng(0).normal(0, 1, surface.shape), 1.2)
    surface = ndimage.gaussian_filter(surface, 1.8) + ripples
    surface[ripples > 0.6] = np.nan
    dsm = write_raster(tmp_path / "matched.tif", surface, cell, west, north, 32631)
    logs = Log(), Log()
    run_algorithm("rooftree:landcover", logs[0], DSM=dsm, OUTPUT=tmp_path / "alone.tif")
    result = run_algorithm("rooftree:landcover", logs[1], DSM=dsm, IMAGE=simulated.image, OUTPUT=tmp_path / "cover.tif")
    assert ["Give an orthoimage" in log.text for log in logs] == [True, False]
    assert quality(result["OUTPUT"], BUILDING, simulated.building_area, slack=1) > 0.9


def test_cells_finer_than_the_points_leave_no_gaps(run_algorithm, simulated, sparse_cloud, tmp_path):
    result = run_algorithm("rooftree:landcover", INPUT=sparse_cloud, CELL_SIZE=0.25, OUTPUT=tmp_path / "cover.tif")
    assert quality(result["OUTPUT"], BUILDING, simulated.building_area, slack=1) > 0.85


def test_a_real_satellite_cloud_has_its_blocks_and_its_avenue(run_algorithm, shared_data, tmp_path):
    cloud = shared_data / "unlabelled" / "toulouse_satellite_stereo.laz"
    result = run_algorithm("rooftree:landcover", INPUT=cloud, CRS="EPSG:32631", OUTPUT=tmp_path / "cover.tif")
    classes = read_cover(result["OUTPUT"])[0]
    assert (classes[485:505, 545:565] == BUILDING).mean() > 0.9  # the corner of a white block of flats
    assert (classes[150:170, 150:200] == VEGETATION).mean() > 0.8


def test_a_cadastre_teaches_party_walls(run_algorithm, simulated, tmp_path):
    """In this town, the block round the courtyard is a house for each wing, with walls under the hips."""
    truth = simulated.buildings
    (block,) = truth.geometry[truth["kind"] == "courtyard"]
    corners = np.array(block.exterior.coords)
    wings = [block & shapely.Polygon([*pair, block.centroid.coords[0]]) for pair in pairwise(corners)]
    cadastre = polygons(simulated, tmp_path / "houses.gpkg", [*truth.geometry[truth["kind"] != "courtyard"], *wings])
    trained = run_algorithm(
        "rooftree:trainclassifier", log := Log(), DSM=simulated.dsm, BUILDINGS=cadastre, OUTPUT=tmp_path / "own.json"
    )
    assert "party walls are learnt too" in log.text
    for classifier, count in ((None, 1), (trained["OUTPUT"], 4)):
        found = rooftree.delineate_surface(
            simulated.dsm, layers="buildings", settings=rooftree.Settings(classifier=classifier)
        )
        assert shapely.contains(block.convex_hull, shapely.centroid(found["buildings"].geometry)).sum() == count


def test_training_from_a_classifier_of_the_first_release_says_that_it_starts_afresh(run_algorithm, simulated, tmp_path):
    stored = Path(__file__).parents[1] / "released" / "classifier_1.json.xz"
    (old := tmp_path / "old.json").write_bytes(lzma.decompress(stored.read_bytes()))
    houses, log = polygons(simulated, tmp_path / "houses.gpkg", simulated.buildings.geometry[-2:-1]), Log()
    run_algorithm(
        "rooftree:trainclassifier",
        log,
        DSM=simulated.dsm,
        BUILDINGS=houses,
        CLASSIFIER=old,
        OUTPUT=tmp_path / "new.json",
    )
    assert "starts from the built-in one" in log.text
    assert isinstance(read_classifier(tmp_path / "new.json"), Network)
