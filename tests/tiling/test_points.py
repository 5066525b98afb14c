from dataclasses import replace

import numpy as np
import pytest

from rooftree.core.errors import InputError, SettingError
from rooftree.core.grid import Bounds, Grid
from rooftree.core.points.cloud import Points
from rooftree.core.points.index import index_points
from rooftree.core.tiling.engine import start_engine
from rooftree.core.tiling.job import Job
from rooftree.core.tiling.loading import load_points
from rooftree.core.tiling.options import JobOptions


def everything(survey, **options):
    with start_engine(JobOptions(**options)) as engine:
        points = load_points(engine, survey, ["intensity"])
        job = Job.over_points(engine, points, 1.0)
        return points.read(job.grid), points.density, job.progress.assumptions


@pytest.mark.parametrize("cell", [0.5, 5.0, 25.0])
def test_index_matches_a_plain_sort(scatter, cell):
    grid, scatter = Grid.covering(Bounds(500_050, 200_050, 500_100, 200_100), cell), scatter - [0, 0, 15]
    cloud = index_points(Points(*scatter.T), grid)
    row, col = grid.locate(scatter[:, 0], scatter[:, 1])
    inside = (row >= 0) & (row < grid.height) & (col >= 0) & (col < grid.width)
    cells, z = (row * grid.width + col)[inside], scatter[inside, 2].astype(np.float32)
    order = np.lexsort((-z, cells))
    assert np.array_equal(cloud.cells, cells[order])
    assert np.array_equal(cloud.z, z[order])


def test_a_window_holds_the_points_in_it_with_their_columns(survey_of, scatter):
    window = Grid.covering(Bounds(500_030, 200_040, 500_140, 200_130), 0.5)
    with start_engine() as engine:
        cloud = load_points(engine, survey_of(scatter), ["intensity"]).read(window)
    expected = index_points(Points(*scatter.T), window)
    assert np.array_equal(cloud.z, expected.z)
    assert np.allclose([cloud.east, cloud.south], [expected.east, expected.south], atol=0.0006)
    assert np.array_equal(cloud["intensity"], np.round(cloud.z * 1000))


def test_overlapping_shuffled_files_give_the_same_points_and_density(survey_of, scatter):
    west, east = scatter[scatter[:, 0] < 500_130], scatter[scatter[:, 0] > 500_090][::-1]
    whole, density, _ = everything(survey_of(scatter))
    cut, cut_density, _ = everything(survey_of(west, east, name="cut"))
    assert len(whole) == len(scatter)
    assert np.array_equal([whole.east, whole.south, whole.z], [cut.east, cut.south, cut.z])
    assert density == cut_density == pytest.approx(2, rel=0.05)


@pytest.mark.parametrize("count", [600, 9000])
def test_density_is_right_for_sparse_surveys(survey_of, scatter, count):
    assert everything(survey_of(scatter[:count]))[1] == pytest.approx(count / 30_000, rel=0.2)


@pytest.mark.parametrize("easting", [500_500, 600_000])
def test_a_stray_point_is_left_out_with_a_warning(survey_of, scatter, easting):
    cloud, _, said = everything(survey_of(np.vstack([scatter, [easting, 200_000, 5]])))
    assert cloud.grid.shape == (150, 200)
    assert said == ["Stray points far from the survey were left out: 1."]


def test_only_tiles_with_points_are_worked_on(survey_of, scatter):
    with start_engine(JobOptions(tile_size=250)) as engine:
        points = load_points(engine, survey_of(scatter, scatter + np.array([50_000, 50_000, 0])))
        job = Job.over_points(engine, points, 1.0)
        counts = job.gather("count", lambda cloud: len(cloud), cloud=points)
    assert len(counts) < 10
    assert sum(counts) == 2 * len(scatter)


def test_extent_does_not_open_files_beyond_it(survey_of, scatter):
    survey = survey_of(scatter, scatter + np.array([1000, 0, 0]))
    survey.files[1].path.unlink()
    cloud, _, _ = everything(survey, extent=Bounds(500_000, 200_000, 500_040, 200_200))
    assert cloud.grid.bounds.east <= 500_105


def test_extent_beside_the_data_is_refused(survey_of, scatter):
    with pytest.raises(SettingError, match="EXTENT lies outside"):
        everything(survey_of(scatter), extent=Bounds(0, 0, 10, 10))


def test_a_file_that_breaks_midway_is_named_or_skipped(survey_of, scatter):
    survey = survey_of(scatter, scatter + np.array([200, 0, 0]))
    broken = survey.files[1].path
    broken.write_bytes(broken.read_bytes()[:20_000])
    with pytest.raises(InputError, match=r"1\.laz"):
        everything(survey)
    cloud, _, said = everything(survey, skip_unreadable=True)
    assert len(cloud) == len(scatter)
    assert "1.laz" in said[0]
    with pytest.raises(InputError, match=r"1\.laz"):
        everything(replace(survey, files=survey.files[1:]), skip_unreadable=True)


def test_values_per_point_come_back_in_file_order(survey_of, scatter):
    parts = scatter[:25_000], scatter[20_000:]
    with start_engine(JobOptions(tile_size=50)) as engine:
        points = load_points(engine, survey_of(*parts), every_point=True)
        job = Job.over_points(engine, points, 1.0)
        heights = job.per_point("heights", lambda cloud: cloud.z, points, halo=3)
        assert np.allclose(heights, np.vstack(parts)[:, 2])


def test_a_cell_too_small_to_hold_is_refused(survey_of, scatter):
    with start_engine() as engine:
        points = load_points(engine, survey_of(scatter))
        job = Job.over_points(engine, points, 0.005)
        with pytest.raises(SettingError, match="larger cell size"):
            job.rasterise("count", lambda cloud: cloud.counts, halo=50, cloud=points)
