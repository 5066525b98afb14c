import laspy
import numpy as np
import pytest
from qgis.core import QgsProcessingException
from results import Log, read_cells, read_layer, read_raster, write_raster


def terrain_errors(path, simulated):
    values, x, y = read_cells(path)
    return np.abs(values - simulated.ground_level(x, y))


def labelled_copy(simulated, labels, path):
    cloud = laspy.read(simulated.cloud)
    cloud.classification = labels
    cloud.write(path)
    return path


def test_ground_is_classified_in_the_order_of_the_file(run_algorithm, simulated, tmp_path):
    old = np.where(simulated.labels == 6, 6, 2).astype(np.uint8)
    run_algorithm(
        "rooftree:classifyground", INPUT=labelled_copy(simulated, old, tmp_path / "in.las"), OUTPUT=tmp_path / "out.las"
    )
    result = laspy.read(tmp_path / "out.las")
    new = np.asarray(result.classification)
    np.testing.assert_array_equal(result.Z, laspy.read(simulated.cloud).Z)
    assert np.mean((new == 2) != (simulated.labels == 2)) < 0.01
    for true, expected in ((6, 6), (5, 1), (18, 18), (7, 7)):
        assert np.mean(new[simulated.labels == true] == expected) > 0.7


@pytest.mark.parametrize(("sample", "most"), [("23", 8), ("42", 3), ("53", 5), ("61", 3)])
def test_total_error_on_the_isprs_samples(run_algorithm, shared_data, tmp_path, sample, most):
    source = shared_data / f"ground/samp{sample}-utm.laz"
    run_algorithm("rooftree:classifyground", INPUT=source, OUTPUT=tmp_path / "out.las")
    found, truth = (np.asarray(laspy.read(path).classification) == 2 for path in (tmp_path / "out.las", source))
    assert 100 * np.mean(found != truth) < most


@pytest.mark.parametrize(("method", "most"), [(0, 0.15), (2, 0.3), (3, 1.5)])
def test_terrain_from_points_follows_the_ground(run_algorithm, simulated, tmp_path, method, most):
    run_algorithm("rooftree:terrainmodel", INPUT=simulated.cloud, METHOD=method, OUTPUT=tmp_path / "dtm.tif")
    assert np.percentile(terrain_errors(tmp_path / "dtm.tif", simulated), 95) < most


@pytest.mark.parametrize(("method", "most"), [(0, 0.15), (1, 0.3), (2, 1.5)])
def test_terrain_from_a_surface_is_on_its_grid(run_algorithm, simulated, tmp_path, method, most):
    run_algorithm("rooftree:terrainfromsurface", DSM=simulated.dsm, METHOD=method, OUTPUT=tmp_path / "dtm.tif")
    assert read_raster(tmp_path / "dtm.tif")[1] == read_raster(simulated.dsm)[1]
    assert np.percentile(terrain_errors(tmp_path / "dtm.tif", simulated), 95) < most


@pytest.mark.parametrize(("length", "width"), [(200, 200), (320, 600)])
def test_a_hall_on_the_seam_of_the_filters_own_tiles_goes(run_algorithm, tmp_path, length, width):
    ground = np.tile(np.linspace(50, 60, 1200), (length + 60, 1))
    surface = ground.copy()
    surface[30:-30, 520 - width // 2 : 520 + width // 2] = 64
    run_algorithm(
        "rooftree:terrainfromsurface",
        DSM=write_raster(tmp_path / "dsm.tif", surface, cell=1),
        OUTPUT=tmp_path / "dtm.tif",
    )
    assert np.abs(read_raster(tmp_path / "dtm.tif")[0] - ground).max() < 0.2


def test_an_empty_surface_gives_an_empty_terrain(run_algorithm, tmp_path):
    empty = write_raster(tmp_path / "dsm.tif", np.full((20, 20), np.nan))
    run_algorithm("rooftree:terrainfromsurface", DSM=empty, OUTPUT=tmp_path / "dtm.tif")
    assert np.isnan(read_raster(tmp_path / "dtm.tif")[0]).all()


def test_the_files_ground_class_is_used_and_completed(run_algorithm, simulated, tmp_path):
    western = np.asarray(laspy.read(simulated.cloud).x) < simulated.bounds[0] + 80
    source, log = labelled_copy(simulated, simulated.labels * western, tmp_path / "half.las"), Log()
    run_algorithm("rooftree:terrainmodel", log, INPUT=source, METHOD=1, OUTPUT=tmp_path / "dtm.tif")
    assert np.percentile(terrain_errors(tmp_path / "dtm.tif", simulated), 95) < 0.15
    assert "Under the rest, the ground was worked out" in log.text


def test_a_file_without_a_ground_class_is_refused(run_algorithm, simulated, tmp_path):
    with pytest.raises(QgsProcessingException, match="No point has the ground class"):
        run_algorithm("rooftree:terrainmodel", INPUT=simulated.cloud, METHOD=1, OUTPUT=tmp_path / "dtm.tif")


@pytest.fixture
def with_dtm(run_algorithm, tmp_path):
    """Run the main job on one house, 6 m high on ground at 10 m, and return its height and the log."""
    surface = np.full((80, 160), 10.0)
    surface[30:50, 120:144] = 16
    dsm = write_raster(tmp_path / "dsm.tif", surface)

    def run(terrain, **place):
        dtm, log = write_raster(tmp_path / "dtm.tif", terrain, **place), Log()
        run_algorithm("rooftree:delineatesurface", log, DSM=dsm, DTM=dtm, METHOD=1, BUILDINGS=tmp_path / "b.gpkg")
        return read_layer(tmp_path / "b.gpkg")["height"].max(), log.text

    return run


def test_a_given_terrain_is_believed(with_dtm):
    height, log = with_dtm(np.full((20, 40), 9.0), cell=2)
    assert height == pytest.approx(7, abs=0.01)
    assert "covers" not in log


def test_a_partial_terrain_is_completed_with_a_warning(with_dtm):
    height, log = with_dtm(np.full((80, 40), 9.0))
    assert height == pytest.approx(6, abs=0.01)
    assert "covers 26.2 %" in log


def test_a_terrain_on_another_datum_is_pointed_out(with_dtm):
    assert "same datum" in with_dtm(np.full((80, 160), -35.0))[1]


def test_a_terrain_of_somewhere_else_is_refused(with_dtm):
    with pytest.raises(QgsProcessingException, match="no heights under the survey"):
        with_dtm(np.full((80, 160), 9.0), west=510_000)


def test_a_wrong_ending_is_refused_before_the_points_are_read(run_algorithm, tmp_path):
    with pytest.raises(QgsProcessingException, match="must end in"):
        run_algorithm("rooftree:classifyground", INPUT=tmp_path / "absent.laz", OUTPUT=tmp_path / "ground.e57")
