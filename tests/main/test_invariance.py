"""Seeded properties of the main job: where a survey lies, and how it is written down, change nothing."""

import numpy as np
import pyproj
import pytest
import shapely
from blocks import assert_same_shapes, read_block, shapes_of
from clouds import FOOT, US_FOOT, write_cloud
from hypothesis import Phase, given, settings
from hypothesis import strategies as some

import rooftree
from rooftree.core.io.crs import with_heights, with_unit

# Each example is a whole run, so there are few, and a failure is not shrunk.
seeded = settings(max_examples=3, derandomize=True, deadline=None, database=None, phases=[Phase.generate])
seeds = some.integers(0, 2**32 - 1)


@pytest.fixture(scope="module")
def block(simulated):
    return read_block(simulated.cloud)


@pytest.fixture(scope="module")
def delineate(tmp_path_factory):
    path = tmp_path_factory.mktemp("invariance") / "block.las"
    return lambda xyz, returns, **options: rooftree.delineate(write_cloud(path, xyz, **returns, **options))


@pytest.fixture(scope="module")
def original(block, delineate):
    return delineate(*block)


def assert_same(found, original, undo=lambda xy: xy, tolerance=0.002):
    shapes = {name: shapely.transform(geometry, undo) for name, geometry in shapes_of(found).items()}
    assert_same_shapes(shapes, shapes_of(original), tolerance)
    for layer in ("buildings", "trees"):
        np.testing.assert_allclose(np.sort(found[layer]["height"]), np.sort(original[layer]["height"]), atol=0.1)


@seeded
@given(seed=seeds)
def test_shuffling_changes_nothing(block, delineate, original, seed):
    order = np.random.default_rng(seed).permutation(len(block[0]))
    assert_same(delineate(block[0][order], {n: v[order] for n, v in block[1].items()}), original, tolerance=0)


@seeded
@given(seed=seeds)
def test_moving_by_whole_blocks_of_cells_changes_nothing(block, delineate, original, seed):
    """The network pools cells in blocks of 4 m, which are fixed on the map."""
    shift = np.random.default_rng(seed).integers((-(10**5), -(10**6), -400), (10**5, 10**5, 4000)) * (4, 4, 1)
    assert_same(delineate(block[0] + shift, block[1]), original, lambda xy: xy - shift[:2])


@pytest.mark.parametrize("quarters", [1, 2, 3])
def test_turning_by_right_angles_changes_little(block, delineate, quarters):
    """The network has learnt that north does not matter, but is not built so that it cannot."""
    # A point exactly on the line between two cells would fall to the other side of it, so none is.
    xyz = block[0] + (0.0005, 0.0005, 0)
    turn = np.linalg.matrix_power([[0, 1], [-1, 0]], quarters)
    turned = np.column_stack([xyz[:, :2] @ turn, xyz[:, 2]])
    found, original = (delineate(points, block[1], scale=1e-4) for points in (turned, xyz))
    assert_same(found, original, lambda xy: xy @ turn.T, tolerance=0.03)


@pytest.mark.parametrize(("across", "up"), [(FOOT, FOOT), (US_FOOT, US_FOOT), (1.0, FOOT), (US_FOOT, 1.0)])
def test_changing_the_units_changes_nothing(block, delineate, original, across, up):
    crs = with_heights(with_unit(pyproj.CRS(32631).to_wkt(), across), up)
    assert_same(delineate(block[0] / (across, across, up), block[1], crs=crs, scale=1e-6), original, tolerance=0.005)


@settings(seeded, max_examples=10)
@given(seed=seeds, density=some.sampled_from([0.5, 2, 8]), roughness=some.sampled_from([0, 0.05, 3]))
def test_polygons_are_valid_whatever_stands_there(delineate, seed, density, roughness):
    """Boxes at any angle that cross, touch, enclose and are cut by the edge, with smooth or bushy tops."""
    generator = np.random.default_rng(seed)
    xy = generator.uniform(0, 50, (round(2500 * density), 2))
    z = np.zeros(len(xy))
    for _ in range(generator.integers(1, 25)):
        angle = generator.choice([0, generator.uniform(0, np.pi)])
        along = (xy - generator.integers(0, 50, 2)) @ [[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]]
        inside = (np.abs(along) < generator.integers(1, 12, 2)).all(axis=1)
        top = generator.choice([0, 3, 6, 12]) + generator.choice([0, 0.7]) * np.abs(along[inside, 0])
        z[inside] = top + generator.uniform(0, generator.choice([0, roughness]), inside.sum())
    found = delineate(np.column_stack([xy, z]), {})
    for name in ("buildings", "vegetation", "trees"):
        assert (shapely.is_valid(found[name].geometry) & (shapely.area(found[name].geometry) > 0)).all(), name
    assert shapely.covers(found["trees"].geometry, found["tree_tops"].geometry).all()
