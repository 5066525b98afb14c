import laspy
import numpy as np
import pytest
from clouds import write_cloud

from rooftree.core.io.survey import open_survey
from rooftree.core.progress import Progress
from rooftree.core.tiling.engine import start_engine
from rooftree.core.tiling.options import JobOptions
from rooftree.core.workflows.inspection import inspect_survey


def field(spacing=0.5, height=50.0, side=60):
    """Level ground on a regular lattice."""
    x, y = np.mgrid[spacing / 2 : side : spacing, spacing / 2 : side : spacing].reshape(2, -1)
    return np.column_stack([x + 400_000, y + 300_000, np.full(len(x), height)])


def inspected(path, tile_size=None):
    with start_engine(JobOptions(tile_size=tile_size), Progress()) as engine:
        return inspect_survey(engine, open_survey(path, engine.progress))


@pytest.mark.parametrize("tile_size", [None, 16])
def test_every_point_is_accounted_for_whatever_the_tiles(tmp_path, tile_size):
    ground = field()
    birds, pits = ground[[500, 5000, 9000]] + (0, 0, 80), ground[[700, 7000]] - (0, 0, 30)
    parts = {2: ground, 1: birds, 7: pits, 12: ground[:40], 9: ground[:7] + 1}
    labels = np.repeat(list(parts), [len(part) for part in parts.values()])
    path = write_cloud(tmp_path / "a.laz", np.vstack(list(parts.values())), classification=labels, withheld=labels == 9)
    inspection = inspected(path, tile_size)
    counts = {
        name: inspection.census.count(name) for name in ("usable", "stray", "labelled_noise", "duplicates", "withheld")
    }
    assert counts == {"usable": 14_400, "stray": 3, "labelled_noise": 2, "duplicates": 40, "withheld": 7}
    assert inspection.census.count("points") == len(labels)
    assert inspection.census.totals["classes"][[1, 2, 7]].tolist() == [3, 14_400, 2]
    assert (inspection.census.area, inspection.density) == (3600, 4)
    np.testing.assert_array_equal(inspection.census.density, 4)
    np.testing.assert_array_equal(inspection.census.highest, 50)


def test_a_lake_is_a_gap_and_not_part_of_the_area(tmp_path):
    ground = field()
    inspection = inspected(
        write_cloud(tmp_path / "a.las", ground[np.abs(ground[:, :2] - (400_030, 300_030)).max(axis=1) > 10])
    )
    assert (inspection.census.area, inspection.census.gap_area) == (3200, 400)
    assert "add 12 % to the area" in " ".join(inspection.outlook)


@pytest.mark.parametrize("width", [4.4e-9, 0.02, 44.0])
def test_echo_width_in_any_unit(tmp_path, width):
    path = write_cloud(tmp_path / "a.las", field(side=5), extras=[laspy.ExtraBytesParams("Width", "f4")], Width=width)
    assert inspected(path).census.width_percentile(50) == pytest.approx(width, rel=0.01)


@pytest.mark.parametrize(
    ("points", "values", "words"),
    [
        (field(0.25, side=20), {}, "is dense"),
        (field(), {}, "medium density"),
        (field(2), {}, "is sparse"),
        (field(), {}, "returns are not numbered"),
        (field(), {"return_number": 2, "number_of_returns": 2}, "Only last returns"),
        (field(), {"return_number": 1, "number_of_returns": 2}, "Only first returns"),
        (field(), {"classification": 2}, "has a ground class"),
        (field(), {"withheld": 1}, "no usable points"),
        (field()[:0], {}, "no usable points"),
    ],
)
def test_the_outlook_follows_the_survey(tmp_path, points, values, words):
    outlook = " ".join(inspected(write_cloud(tmp_path / "a.las", points, **values)).outlook)
    assert words in outlook
