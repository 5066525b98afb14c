"""The result depends on the survey, and not on how it is cut up or run."""

import os

import laspy
import numpy as np
import pytest
import shapely

import rooftree
from rooftree import Bounds, JobOptions, Progress, Settings
from rooftree.core.errors import Cancelled


def assert_identical(found, expected):
    for name, table in expected.layers.items():
        assert len(found[name]) == len(table) > 0
        assert shapely.equals_exact(found[name].geometry, table.geometry).all()
        np.testing.assert_equal(dict(found[name].columns), dict(table.columns))


def assert_alike(found, expected):
    for name, table in expected.layers.items():
        assert len(found[name]) == pytest.approx(len(table), rel=0.002), name
        assert shapely.area(found[name].geometry).sum() == pytest.approx(shapely.area(table.geometry).sum(), rel=0.001)


@pytest.fixture(scope="module")
def whole(simulated):
    return rooftree.delineate(simulated.cloud)


@pytest.mark.parametrize("tile_size", [30, 75])
def test_tile_size_does_not_matter(simulated, whole, tile_size):
    assert_alike(rooftree.delineate(simulated.cloud, options=JobOptions(tile_size=tile_size)), whole)


def test_tile_size_does_not_matter_to_a_surface_model_with_an_image(simulated):
    found = [
        rooftree.delineate_surface(simulated.dsm, image=simulated.image, options=JobOptions(tile_size=size))
        for size in (60, None)
    ]
    assert_alike(*found)


def test_tile_size_does_not_matter_in_a_real_town(shared_data):
    delft = shared_data / "towns" / "delft"
    assert_alike(*(rooftree.delineate(delft, options=JobOptions(tile_size=size)) for size in (90, None)))


def test_threads_do_not_matter(simulated):
    assert_identical(*(rooftree.delineate(simulated.cloud, options=JobOptions(75, threads)) for threads in (1, 4)))


def test_overlapping_strips_and_slivers_give_the_same_result(simulated, whole, tmp_path):
    cloud = laspy.read(simulated.cloud)
    across = np.asarray(cloud.x) - cloud.x.min() + (np.asarray(cloud.y) - cloud.y.min()) / 3
    for number, (start, end) in enumerate([(0, 70), (50, 100), (100, 100.3), (100.3, 9999)]):
        cloud[(start <= across) & (across < end)].write(tmp_path / f"{9 - number}.laz")
    assert_identical(rooftree.delineate(tmp_path), whole)


def test_extents_side_by_side_share_out_the_objects(simulated, whole):
    west, south, east, north = simulated.bounds
    middle = round((west + east) / 2)
    halves = [
        rooftree.delineate(simulated.cloud, options=JobOptions(extent=Bounds(left, south - 5, right, north + 5)))
        for left, right in ((west - 5, middle), (middle, east + 5))
    ]
    for name in ("buildings", "trees"):
        assert all(len(half[name]) for half in halves)
        assert sum(len(half[name]) for half in halves) == pytest.approx(len(whole[name]), abs=1)
    assert shapely.bounds(halves[0]["vegetation"].geometry)[:, 2].max() <= middle
    assert sum(half.surveyed_area for half in halves) == pytest.approx(whole.surveyed_area, rel=0.001)


class StopAt(Progress):
    def __init__(self, limit):
        super().__init__()
        self.limit, self.fraction, self.lines = limit, 0, []
        self.show_message = self.show_warning = self.lines.append

    def show_fraction(self, fraction):
        self.fraction = fraction

    def is_cancelled(self):
        return self.fraction > self.limit


def test_a_run_stopped_again_and_again_ends_with_the_same_result(simulated, tmp_path):
    options = JobOptions(tile_size=75, work_folder=tmp_path)
    for limit in (0.1, 0.55, 0.8, 0.9):
        with pytest.raises(Cancelled):
            rooftree.delineate(simulated.cloud, options=options, progress=StopAt(limit))
    resumed = rooftree.delineate(simulated.cloud, options=options, progress=(log := StopAt(2)))
    assert any("Resuming" in line for line in log.lines)
    assert_identical(resumed, rooftree.delineate(simulated.cloud, options=JobOptions(tile_size=75)))


def test_work_files_that_were_cut_short_are_made_again(simulated, whole, tmp_path):
    rooftree.delineate(simulated.cloud, options=JobOptions(work_folder=tmp_path))
    for file in (*tmp_path.rglob("*.np[yz]"), *tmp_path.rglob("*.points")):
        os.truncate(file, file.stat().st_size // 2)
    assert_identical(rooftree.delineate(simulated.cloud, options=JobOptions(work_folder=tmp_path)), whole)


def test_the_statistics_that_qgis_leaves_beside_a_raster_are_no_change(simulated, tmp_path):
    (dsm := tmp_path / "dsm.tif").write_bytes(simulated.dsm.read_bytes())

    def starts_afresh(band):
        sidecar = f'<PAMDataset><PAMRasterBand band="1">{band}</PAMRasterBand></PAMDataset>'
        if band:
            (tmp_path / "dsm.tif.aux.xml").write_text(sidecar)
        log = StopAt(0.2)
        with pytest.raises(Cancelled):
            rooftree.delineate_surface(dsm, options=JobOptions(work_folder=tmp_path / "work"), progress=log)
        return any("starts afresh" in line for line in log.lines)

    statistics = '<Metadata><MDI key="STATISTICS_MEAN">47</MDI></Metadata>'
    assert [starts_afresh(band) for band in ("", statistics, "<Scale>0.5</Scale>")] == [False, False, True]


def test_a_changed_input_or_setting_is_noticed(simulated, tmp_path):
    (cloud := tmp_path / "cloud.laz").write_bytes(simulated.cloud.read_bytes())

    def starts_afresh(**settings):
        options, log = JobOptions(work_folder=tmp_path / "work"), StopAt(0.2)
        with pytest.raises(Cancelled):
            rooftree.delineate(cloud, settings=Settings(**settings), options=options, progress=log)
        return any("starts afresh" in line for line in log.lines)

    assert [starts_afresh(), starts_afresh(), starts_afresh(separate=False)] == [False, False, True]
    os.utime(cloud, (0, 0))
    assert starts_afresh()
