"""Objects on disk come back as they went in, in an order that does not depend on how they came."""

import numpy as np
import pytest
import shapely

from rooftree.core.batches import Batches
from rooftree.core.errors import OutputError
from rooftree.core.table import Table
from rooftree.core.tiling import table_store
from rooftree.core.tiling.engine import start_engine
from rooftree.core.tiling.options import JobOptions

RNG = np.random.default_rng(0)
X, Y = RNG.integers(0, 20, (2, 90)) + np.array([RNG.random(90), np.zeros(90)])
OBJECTS = Table(
    shapely.box(X, Y, X + 1, Y + 1),
    {
        "x": X,
        "name": RNG.choice(np.array(["'); DROP TABLE objects; --", "屋根", None], object), 90),
        "y": Y.astype(np.int64),
        "height": np.where(X > 10, np.nan, X).astype(np.float32),
        "fitted": X > 5,
        "pair": np.column_stack([X, Y]),
    },
)


@pytest.fixture
def store(monkeypatch):
    monkeypatch.setattr(table_store, "_BATCH", 7)
    with start_engine() as engine:
        store = engine.table_store()
        store.add(Table(np.empty(0, object)))
        for part in (OBJECTS[:40], OBJECTS[:0], OBJECTS[40:]):
            store.add(part, -part["y"], part["x"])
        yield store


def assert_same(found, expected):
    assert (list(found), found.geometry.tolist()) == (list(expected), expected.geometry.tolist())
    for name in expected:
        np.testing.assert_array_equal(found[name], expected[name], strict=True)


def test_rows_come_back_in_order_in_small_batches(store):
    rows = store.in_order().with_ids()
    assert max(map(len, rows)) == 7
    assert rows.count == 90
    assert_same(rows.whole(), OBJECTS.from_north(X, Y).with_ids())


def test_rows_are_taken_and_reshaped_by_their_numbers(store):
    rows, middles = np.array([77, 3]), shapely.centroid(OBJECTS.geometry)
    assert_same(store.take(rows), OBJECTS[rows])
    store.reshape(rows, middles[rows])
    assert_same(store.take(rows), OBJECTS.with_geometry(middles)[rows])


def test_a_neighbourhood_has_all_that_reaches_into_it(store):
    for part, (rows, found) in zip((OBJECTS[:40], OBJECTS[40:]), store.neighbourhoods(0.5), strict=True):
        box = shapely.box(*shapely.total_bounds(part.geometry) + np.array([-0.5, -0.5, 0.5, 0.5]))
        assert rows.tolist() == np.flatnonzero(shapely.intersects(box, OBJECTS.geometry)).tolist()
        assert_same(found, OBJECTS[rows])


def test_only_a_layer_with_no_rows_has_an_empty_batch():
    layer = Batches(lambda: [OBJECTS[:5], OBJECTS[:0], OBJECTS[5:9]])
    assert [len(batch) for batch in layer] == [5, 4]
    (nothing,) = layer.map(lambda batch: batch[:0])
    assert (len(nothing), list(nothing)) == (0, list(OBJECTS))


def test_a_full_disk_is_named(store):
    store._database.execute("PRAGMA max_page_count = 1")
    with pytest.raises(OutputError, match=r"disk is full.*WORK_FOLDER"):
        store.add(OBJECTS)


def test_a_work_folder_keeps_no_store(tmp_path):
    with start_engine(JobOptions(work_folder=tmp_path)) as engine:
        engine.table_store().add(OBJECTS)
    assert [path.name for path in tmp_path.rglob("*.*")] == ["run.json"]
