"""A function given objects in memory gives what its algorithm gives for the same data in files."""

import inspect

import laspy
import numpy as np
import pytest
import shapely
from results import read_layer, read_raster

import rooftree

pytestmark = pytest.mark.filterwarnings("error::rooftree.RooftreeWarning")


def assert_same_raster(raster, path):
    values, transform = read_raster(path)
    assert np.isfinite(values).any()
    np.testing.assert_array_equal(raster.values, values)
    assert raster.transform == transform


def assert_same_rows(ours, theirs):
    assert len(ours) == len(theirs) > 0
    assert set(ours) == set(theirs)
    assert shapely.hausdorff_distance(ours.geometry, theirs.geometry).max() < 1e-6
    for name in ours:
        if ours[name].dtype.kind == "f":
            np.testing.assert_allclose(ours[name], theirs[name].astype(float), atol=1e-3)
        else:
            assert ours[name].tolist() == theirs[name].tolist()


def written(table, path):
    return rooftree.Features(table.geometry, table.columns, table.crs).write(path)


@pytest.mark.parametrize(
    ("function", "algorithm"),
    [("terrain_model", "terrainmodel"), ("surface_model", "surfacemodel"), ("canopy_model", "pitfreecanopy")],
)
def test_rasters_from_points(function, algorithm, cloud, cloud_file, run_algorithm, tmp_path):
    run_algorithm(f"rooftree:{algorithm}", INPUT=cloud_file, OUTPUT=tmp_path / "out.tif")
    raster = getattr(rooftree, function)(cloud)
    assert_same_raster(raster, tmp_path / "out.tif")
    assert_same_raster(raster, raster.write(tmp_path / "copy.img"))


@pytest.mark.parametrize("function", ["classify_ground", "classify_points"])
def test_classes_of_points(function, cloud, cloud_file, run_algorithm, tmp_path):
    run_algorithm(f"rooftree:{function.replace('_', '')}", INPUT=cloud_file, OUTPUT=tmp_path / "out.laz")
    classified = getattr(rooftree, function)(cloud)
    assert classified.points == laspy.read(tmp_path / "out.laz").points
    assert np.mean(classified.classification == 2) > 0.5
    assert not np.any(cloud.classification), "the caller's cloud must not change"


def test_a_cloud_may_be_thinned_by_a_slice(cloud):
    np.testing.assert_array_equal(rooftree.classify_ground(cloud[::3]).xyz, cloud.xyz[::3])


def test_a_list_of_clouds_is_one_survey(cloud, tmp_path):
    cloud[: len(cloud) // 2].write(tmp_path / "half.laz")
    joined = rooftree.classify_ground([tmp_path / "half.laz", cloud[len(cloud) // 2 :]])
    assert joined.points == rooftree.classify_ground(cloud).points


def test_a_classified_cloud_can_go_straight_to_a_file(cloud_file, tmp_path):
    assert rooftree.classify_ground(cloud_file, output=tmp_path / "out.laz") == tmp_path / "out.laz"
    assert np.any(laspy.read(tmp_path / "out.laz").classification == 2)
    with pytest.raises(rooftree.OutputError, match="is an input"):
        rooftree.classify_ground(cloud_file, output=cloud_file)


def test_from_a_surface_model_to_trees(dsm, run_algorithm, tmp_path):
    files = {name: tmp_path / name for name in ("dsm.tif", "dtm.tif", "ndsm.tif", "crowns.gpkg", "tops.gpkg")}
    run_algorithm("rooftree:terrainfromsurface", DSM=dsm.write(files["dsm.tif"]), OUTPUT=files["dtm.tif"])
    run_algorithm("rooftree:ndsm", DSM=files["dsm.tif"], DTM=files["dtm.tif"], OUTPUT=files["ndsm.tif"])
    outputs = {"TREES": files["crowns.gpkg"], "TREE_TOPS": files["tops.gpkg"]}
    run_algorithm("rooftree:delineatetrees", INPUT=files["ndsm.tif"], **outputs)
    heights = rooftree.height_above_ground((dsm.values, dsm.transform, 32631), rooftree.terrain_model(dsm))
    assert_same_raster(heights, files["ndsm.tif"])
    for ours, path in zip(rooftree.locate_trees(heights), outputs.values()):
        assert_same_rows(ours, read_layer(path))


def test_the_main_job(cloud, cloud_file, simulated):
    bands, transform = read_raster(simulated.image)
    image = np.moveaxis(bands, 0, 2).astype(np.uint8), transform, simulated.crs
    in_memory = rooftree.delineate(cloud, image=image, image_bands="R,G,B,NIR")
    for name, table in rooftree.delineate(cloud_file, image=simulated.image).items():
        assert_same_rows(in_memory[name], table)


def test_measuring_and_regularising(houses, dsm, run_algorithm, tmp_path):
    path = written(houses, tmp_path / "houses.gpkg")
    run_algorithm(
        "rooftree:measurebuildings", INPUT=path, DSM=dsm.write(tmp_path / "dsm.tif"), OUTPUT=tmp_path / "m.gpkg"
    )
    run_algorithm("rooftree:regulariseoutlines", INPUT=path, OUTPUT=tmp_path / "r.gpkg")
    measured = rooftree.measure_buildings(houses.to_geopandas(), dsm)
    assert_same_rows(measured, read_layer(tmp_path / "m.gpkg"))
    assert np.median(abs(measured["ridge"] - measured["ridge_in"])) < 0.5
    for source in (path, houses, houses.to_geopandas()):
        assert_same_rows(rooftree.regularise_outlines(source), read_layer(tmp_path / "r.gpkg"))


def test_accuracy(houses, run_algorithm, tmp_path):
    moved = houses.with_geometry(shapely.transform(houses.geometry, lambda xy: xy + 0.4)).take(np.s_[1:])
    paths = {"INPUT": written(moved, tmp_path / "a.gpkg"), "REFERENCE": written(houses, tmp_path / "b.gpkg")}
    results = run_algorithm("rooftree:assessaccuracy", **paths, OUTPUT=tmp_path / "out.gpkg")
    accuracy = rooftree.assess_accuracy(moved, houses.to_geopandas())
    assert accuracy.missed == 1
    assert accuracy.to_dict() == pytest.approx({name: results[name.upper()] for name in accuracy.to_dict()})
    assert_same_rows(accuracy.objects, read_layer(tmp_path / "out.gpkg"))


def test_subsidence(houses, simulated, corner, run_algorithm, tmp_path):
    def layer(geometry, **columns):
        return rooftree.Table(np.array(geometry), {name: np.array(v) for name, v in columns.items()}, simulated.crs)

    crowns = simulated.trees.geometry
    layers = {
        "buildings": houses.with_columns(built=np.resize([1900, 2000], len(houses))),
        "trees": layer(crowns, id=simulated.trees["id"], height=simulated.trees["height"]),
        "soil": layer([corner], clay=["medium"]),
        "register": layer(shapely.centroid(crowns[::2]), name=["Oak"] * len(crowns[::2])),
    }
    fields = {"soil_field": "clay", "register_field": "name", "age_field": "built"}
    (tmp_path / "own.csv").write_text("species,demand,height\nOak,low,30\n")
    run_algorithm(
        "rooftree:subsidencerisk",
        **{name.upper(): written(table, tmp_path / f"{name}.gpkg") for name, table in layers.items()},
        **{name.upper(): field for name, field in fields.items()},
        SPECIES_TABLE=tmp_path / "own.csv",
        OUTPUT=tmp_path / "risk.gpkg",
        ZONES=tmp_path / "zones.gpkg",
    )
    frames = {name: table.to_geopandas() for name, table in layers.items()}
    screening = rooftree.subsidence_risk(
        **frames, **fields, species_table=[("species", "demand", "height"), ("Oak", "low", 30)]
    )
    assert screening.buildings["zone_count"].any()
    assert_same_rows(screening.buildings, read_layer(tmp_path / "risk.gpkg"))
    assert_same_rows(screening.zones, read_layer(tmp_path / "zones.gpkg"))


@pytest.mark.parametrize(
    ("function", "algorithm"),
    [
        ("classify_ground", "classifyground"),
        ("surface_model", "surfacemodel"),
        ("canopy_model", "pitfreecanopy"),
        ("locate_trees", "delineatetrees"),
        ("regularise_outlines", "regulariseoutlines"),
        ("assess_accuracy", "assessaccuracy"),
        ("subsidence_risk", "subsidencerisk"),
        ("TerrainSettings", "terrainmodel"),
    ],
)
def test_numbers_have_the_defaults_of_the_algorithm(function, algorithm, provider):
    keywords = inspect.signature(getattr(rooftree, function)).parameters.values()
    ours = {keyword.name: keyword.default for keyword in keywords if type(keyword.default) in (int, float)}
    tool = provider.algorithm(algorithm)
    assert ours
    assert ours == {name: tool.parameterDefinition(name.upper()).defaultValue() for name in ours}


def test_a_work_folder_resumes_from_the_same_content_only(cloud, tmp_path):
    class Log(rooftree.Progress):
        def __init__(self):
            super().__init__()
            self.lines = []
            self.show_message = self.show_warning = self.lines.append

    def surface(points):
        raster = rooftree.surface_model(
            points, options=rooftree.JobOptions(work_folder=tmp_path), progress=(log := Log())
        )
        return np.nanmean(raster), any("Resuming" in line for line in log.lines)

    level, _ = surface(cloud)
    assert surface(cloud) == (level, True)
    cloud.z = np.array(cloud.z) + 5
    assert surface(cloud) == (pytest.approx(level + 5, abs=0.01), False)
