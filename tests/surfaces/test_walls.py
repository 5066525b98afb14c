"""The parts of the ground filter, each against a slow or a known answer."""

import itertools

import numpy as np
import pytest
from landscapes import box
from scenes import centres
from scipy import ndimage

from rooftree.core.grid import Grid
from rooftree.core.shapes.morphology import Kernel, dilate
from rooftree.core.surfaces.gaps import nearest_cells
from rooftree.core.surfaces.min_cut import minimum_cut
from rooftree.core.surfaces.network import Network
from rooftree.core.surfaces.samples import lowest_cells
from rooftree.core.surfaces.walls import Walls

GRID = Grid(1.0, 0, 0, 100, 100)


@pytest.mark.parametrize("seed", range(20))
def test_the_cut_is_the_largest_of_the_best_choices(seed):
    random = np.random.default_rng(seed)
    gain, (first, second), cost = random.integers(-5, 6, 10), random.integers(0, 10, (2, 16)), random.integers(0, 4, 16)
    choices = np.array(list(itertools.product([False, True], repeat=10)))
    worth = choices @ gain - (choices[:, first] != choices[:, second]) @ cost
    np.testing.assert_array_equal(minimum_cut(gain, first, second, cost), choices[worth == worth.max()].any(axis=0))


@pytest.mark.parametrize("share", [0, 0.01, 0.5])
@pytest.mark.parametrize("shape", [(1, 9), (9, 1), (40, 70)])
def test_the_nearest_cells_are_scipys(shape, share):
    known = np.random.default_rng(0).random(shape) < share
    known.flat[5] = True
    expected = ndimage.distance_transform_edt(~known, return_distances=False, return_indices=True)
    np.testing.assert_array_equal(nearest_cells(known), np.ravel_multi_index(expected, shape))


@pytest.mark.parametrize("radius", [0, 1, 2, 5, 12, 90])
def test_a_square_dilation_is_a_maximum_filter(radius):
    mask = np.random.default_rng(0).random((40, 70)) < 0.002
    mask[0, 1] = True
    expected = ndimage.maximum_filter(mask, 2 * radius + 1, mode="constant")
    np.testing.assert_array_equal(dilate(mask, radius, Kernel.SQUARE), expected)


@pytest.mark.parametrize(
    ("top", "enclosure", "square"),
    [
        (lambda *at: box(*at, (50, 50), 60, 30, turn=25), 1.0, True),
        (lambda *at: box(*at, (50, 0), 60, 40), 0.75, True),
        (lambda *at: box(*at, (0, 0), 120, 60), 0.5, True),
        (lambda east, south: east < 40, 0.25, True),
        (lambda east, south: np.hypot(east - 50, south - 50) < 30, 1.0, False),
        (lambda east, south: np.hypot(east - 50, south - 50) > 20, -0.14, False),
    ],
    ids=["whole", "on an edge", "in a corner", "cliff", "round", "pit"],
)
def test_the_shape_of_walls(top, enclosure, square):
    raised = top(*centres(GRID))
    network = Network.of(lowest_cells(np.float32(10) * raised, GRID))
    patches = network.patches(network.drop < 1)
    walls = Walls.around(network, patches, np.ones(patches.count, bool), network.drop > 1)
    patch = patches.labels[raised][0]
    assert walls.enclosure()[patch] == pytest.approx(enclosure, abs=0.01)
    assert (walls.squareness(np.zeros_like(raised))[patch] > 0.6) == square
