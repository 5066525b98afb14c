"""A kept work folder gives back what is still valid, and nothing else."""

import hashlib
import json
import shutil
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np
import pytest
import shapely
from blocks import assert_same_shapes, shapes_of

import rooftree
from rooftree.core.cover.classifier_file import read_classifier
from rooftree.core.cover.postprocessing import decide_cover
from rooftree.core.io.survey import open_survey
from rooftree.core.tiling import fingerprint as fingerprints
from rooftree.core.tiling.fingerprint import fingerprint
from rooftree.core.tiling.layers import derive
from rooftree.core.workflows import cover
from rooftree.core.workflows.terrain import terrain_from_points

RELEASED = Path(__file__).parents[1] / "released" / "work_folder_1.zip"  # written by release 1.0.0, with its input


@pytest.fixture
def plot(tmp_path):
    """The released input, whose work folder has been given the name that the release would give it here."""
    shutil.unpack_archive(RELEASED, tmp_path)
    cloud, [folder] = tmp_path / "plot.laz", (tmp_path / "work").iterdir()
    manifest = json.loads((folder / "run.json").read_text())
    manifest["files"] = [[str(cloud.resolve()), cloud.stat().st_size, cloud.stat().st_mtime_ns]]
    wkt = open_survey(cloud, rooftree.Progress()).frame.crs  # whose wording depends on PROJ's release
    manifest["frame"] = f"Frame(crs={wkt!r}" + manifest["frame"].partition("]]'")[2]
    content = json.dumps(manifest, indent=1, sort_keys=True).encode()
    (folder / "run.json").write_bytes(content)
    folder.rename(folder.with_name(f"rooftree-{hashlib.sha256(content).hexdigest()[:16]}"))
    return cloud


def resume(cloud, folder):
    return rooftree.delineate(cloud, options=rooftree.JobOptions(work_folder=folder))


def stamps(folder, pattern):
    return {path: path.stat().st_mtime_ns for path in folder.rglob(pattern)}


def test_the_first_release_s_points_are_used_and_its_tiles_are_not(plot, tmp_path):
    work = tmp_path / "work"
    for tile in work.glob("*/*/*/*.npy"):
        np.save(tile, np.zeros_like(np.load(tile)))  # these would give an empty map
    points, tiles = stamps(work, "*.points"), stamps(work, "0_0.npy")
    assert_same_shapes(shapes_of(resume(plot, work)), shapes_of(rooftree.delineate(plot)), tolerance=0)
    assert len(points) == len(list(work.iterdir())) == 1
    assert stamps(work, "*.points") == points
    assert stamps(work, "0_0.npy").items() > tiles.items()


def test_a_finished_run_is_not_worked_out_again(plot, tmp_path):
    resume(plot, tmp_path / "new")
    before = stamps(tmp_path / "new", "[0-9]*")
    resume(plot, tmp_path / "new")
    assert stamps(tmp_path / "new", "[0-9]*") == before
    assert json.loads(next(tmp_path.glob("new/*/run.json")).read_text())["format"] == 2


def test_another_built_in_classifier_keeps_the_terrain_and_not_the_cover(plot, tmp_path, monkeypatch):
    assert len(resume(plot, tmp_path / "new")["buildings"]) == 1
    *layers, last = read_classifier().layers
    contrary = replace(read_classifier(), layers=[*layers, last._replace(bias=last.bias - 100)])
    monkeypatch.setattr(cover, "read_classifier", lambda _: contrary)
    assert len(resume(plot, tmp_path / "new")["buildings"]) == 0
    counts = [len(list(tmp_path.glob(f"new/*/{stage}-*"))) for stage in ("points", "terrain", "classifier", "cover")]
    assert counts == [1, 1, 2, 2]


def test_a_step_s_fingerprint_follows_the_code_that_it_imports_and_no_other(tmp_path, monkeypatch):
    core = shutil.copytree(fingerprints._CORE, tmp_path / "core", ignore=shutil.ignore_patterns("__pycache__"))
    monkeypatch.setattr(fingerprints, "_CORE", core)
    monkeypatch.setattr(fingerprints, "_code_digest", fingerprints._code_digest.__wrapped__)
    before = fingerprint(decide_cover), fingerprint(terrain_from_points)
    with (core / "cover" / "spread.py").open("a") as source:
        source.write("CHANGED = True\n")
    assert fingerprint(decide_cover) != before[0]
    assert fingerprint(terrain_from_points) == before[1]


@dataclass
class Record:
    value: object


def test_any_difference_in_the_inputs_gives_another_fingerprint():
    def recipes():
        boxes = [np.array([shapely.box(0, 0, 1, side)]) for side in (1, 1 + 1e-9)]
        long = [np.r_[np.zeros(5000), middle, np.zeros(5000)] for middle in (0, 1)]
        values = [1, 1.5, "1", None, {"a": 1}, {"b": 1}, [[1], 2], [1, [2]], np.zeros(2, "f4"), np.zeros(2, "i4")]
        return [derive(shapes_of, found=Record(partial(shapes_of, value))) for value in (*values, *boxes, *long)]

    assert len(set(map(fingerprint, recipes()))) == len(recipes())
    assert list(map(fingerprint, recipes())) == list(map(fingerprint, recipes()))
