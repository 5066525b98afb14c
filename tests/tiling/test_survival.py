import errno
import os
import subprocess
import sys
import tempfile
import threading
from functools import partial

import numpy as np
import pytest
import shapely

from rooftree.core.errors import Cancelled, OutputError
from rooftree.core.progress import Progress
from rooftree.core.table import Table
from rooftree.core.tiling.engine import start_engine
from rooftree.core.tiling.job import Job
from rooftree.core.tiling.loading import load_points
from rooftree.core.tiling.options import JobOptions
from rooftree.core.tiling.records import remembered
from rooftree.core.tiling.scratch import Scratch
from rooftree.core.tiling.workspace import Workspace, array_on_disk, store_array, stored_array, work_file


class Listener(Progress):
    def __init__(self):
        super().__init__()
        self.cancel, self.fractions, self.warnings = threading.Event(), [], []
        self.is_cancelled = self.cancel.is_set
        self.show_fraction, self.show_warning = self.fractions.append, self.warnings.append


def count_points(survey, folder, setting=1, cancel_after=None):
    """The raster, the tiles that had to be worked on, and the listener."""
    listener, worked = Listener(), []

    def step(grid, cloud):
        worked.append(grid)
        if len(worked) == cancel_after:
            listener.cancel.set()
        return cloud.counts * setting

    with start_engine(
        JobOptions(tile_size=25, threads=1, work_folder=folder), listener, {"setting": setting}
    ) as engine:
        points = load_points(engine, survey)
        job = Job.over_points(engine, points, 1.0)
        return job.rasterise("count", step, cloud=points).read(job.grid), worked, listener


def test_a_cancelled_run_resumes_from_its_finished_tiles(survey_of, scatter, tmp_path):
    survey = survey_of(scatter)
    expected, every_tile, listener = count_points(survey, None)
    assert listener.fractions == sorted(listener.fractions)
    with pytest.raises(Cancelled):
        count_points(survey, tmp_path / "work", cancel_after=10)
    survey.files[0].path.unlink()  # so the points cannot have been decoded again
    resumed, worked, _ = count_points(survey, tmp_path / "work")
    assert np.array_equal(resumed, expected)
    assert 0 < len(worked) <= len(every_tile) - 10


def test_other_settings_start_afresh_and_say_so(survey_of, scatter, tmp_path):
    survey = survey_of(scatter)
    first, _, _ = count_points(survey, tmp_path / "work")
    second, _, listener = count_points(survey, tmp_path / "work", setting=2)
    assert np.array_equal(second, 2 * first)
    assert "other inputs or settings" in listener.warnings[0]


@pytest.mark.parametrize("cancel_after", [None, 3])
def test_temporary_files_are_removed(survey_of, scatter, tmp_path, monkeypatch, cancel_after):
    survey, scratch = survey_of(scatter), tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    try:
        count_points(survey, None, cancel_after=cancel_after)
    except Cancelled:
        assert cancel_after
    assert not list(scratch.iterdir())


def test_cancel_does_not_wait_for_a_task_that_cannot_be_interrupted():
    listener, release, ended = Listener(), threading.Event(), threading.Event()

    def stuck():
        listener.cancel.set()
        release.wait(60)
        ended.set()

    with pytest.raises(Cancelled), start_engine(progress=listener) as engine:
        list(engine.run("stuck", [stuck]))
    assert not ended.is_set()
    release.set()


def test_a_run_that_finishes_does_not_fail_one_that_is_writing_the_same_tile(tmp_path):
    quick, slow = (Workspace(tmp_path, {}, Progress()) for _ in range(2))
    with work_file(slow.folder / "tile") as stream:
        stream.write(b"heights")
        with work_file(quick.folder / "tile") as other:
            other.write(b"heights")
        quick.close(finished=True)
    assert (slow.folder / "tile").read_bytes() == b"heights"


def test_a_full_disk_is_explained_and_leaves_no_file(tmp_path):
    def fill():
        with work_file(tmp_path / "tile.npy") as stream:
            stream.write(b"half")
            raise OSError(errno.ENOSPC, "No space left on device")

    with pytest.raises(OutputError, match=r"No space left.*WORK_FOLDER"):
        fill()
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("length", [1200, 100_000])
def test_an_array_that_does_not_fit_is_explained(tmp_path, length):
    resource = pytest.importorskip("resource")
    limits, values = resource.getrlimit(resource.RLIMIT_FSIZE), np.arange(length, dtype=np.float32)
    resource.setrlimit(resource.RLIMIT_FSIZE, (4500, limits[1]))
    try:
        with pytest.raises(OutputError, match=os.strerror(errno.EFBIG)):
            store_array(tmp_path / "tile.npy", values)
        with pytest.raises(OutputError, match=os.strerror(errno.EFBIG)):
            array_on_disk(tmp_path, length, values.dtype, 0)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert not list(tmp_path.iterdir())
    store_array(tmp_path / "tile.npy", values)
    assert np.array_equal(stored_array(tmp_path / "tile.npy"), values)


def test_the_next_run_removes_what_a_killed_one_left_and_nothing_else(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    kept, living = tmp_path / "rooftree-0123456789abcdef", Scratch()
    kept.mkdir()
    dying = "import os; from rooftree.core.tiling.scratch import Scratch; held = Scratch(); os._exit(9)"
    subprocess.run([sys.executable, "-c", dying], env={**os.environ, "TMPDIR": str(tmp_path)}, check=False)
    assert len(list(tmp_path.iterdir())) == 3
    Scratch().remove()
    assert set(tmp_path.iterdir()) == {kept, living.folder}
    living.remove()


def test_a_remembered_result_comes_back_as_it_was(tmp_path):
    columns = {"roof": np.array(["flat", None], object), "height": np.float32([2.5, np.nan])}
    result = {
        "houses": Table(np.array([shapely.box(0, 0, 1 / 3, 1), None]), columns),
        "count": 2,
        "sums": [np.arange(3)],
    }
    remembered(tmp_path / "tile.npz", lambda: result)
    again = remembered(tmp_path / "tile.npz", partial(pytest.fail, "worked out twice"))
    assert list(again["houses"].geometry) == list(result["houses"].geometry)
    np.testing.assert_equal(again["houses"].columns, columns)
    np.testing.assert_equal([again["count"], again["sums"]], [2, [np.arange(3)]])
