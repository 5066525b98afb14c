"""Each fast step against a slow, obvious one."""

import itertools

import numpy as np
import pytest
import shapely
import shapely.affinity
from canopies import GRID, dome, together
from scipy import ndimage

from rooftree.core.grid import Grid
from rooftree.core.points.cloud import Points
from rooftree.core.points.index import index_points
from rooftree.core.shapes.rasterise import burn_polygons
from rooftree.core.trees.canopy import close_gaps, fill_pits
from rooftree.core.trees.consensus import agreed_crowns
from rooftree.core.trees.crown_base import base_from_canopy, base_from_points, is_sheet
from rooftree.core.trees.foliage import Foliage
from rooftree.core.trees.local_maxima import climb
from rooftree.core.trees.measures import describe_trees
from rooftree.core.trees.outlines import outline_crowns
from rooftree.core.trees.patches import measure_patches
from rooftree.core.trees.smoothing import blur


@pytest.fixture
def random():
    return np.random.default_rng(0)


def patches_of(labels, canopy):
    foliage = Foliage.of(canopy, labels > 0, 0.5)
    return measure_patches(foliage.pick(labels), foliage)


@pytest.mark.parametrize("sigma", [0.7, 2.0, 9.0])
def test_blurring_matches_scipy(random, sigma):
    raster = random.random((20, 31), np.float32)
    sums, weights = (ndimage.gaussian_filter(values, sigma, mode="constant") for values in (raster, raster * 0 + 1))
    assert blur(raster, sigma) == pytest.approx(sums / weights, abs=3e-3)


def test_blurring_passes_over_gaps(random):
    raster, known = random.random((20, 31), np.float32), random.random((20, 31)) < 0.7
    sums, weights = (ndimage.gaussian_filter(values * known, 2, mode="constant") for values in (raster, 1.0))
    assert blur(np.where(known, raster, np.nan), 2) == pytest.approx(
        np.where(known, sums / weights, np.nan), abs=3e-3, nan_ok=True
    )


def test_the_edge_of_the_survey_is_no_cliff():
    canopy = np.pad(np.full((10, 10), 20, np.float32), 8, constant_values=np.nan)
    assert blur(canopy, 1.5)[8:-8, 8:-8] == pytest.approx(20, abs=0.01)


def test_a_crown_must_recur_and_gets_its_average_shape():
    divisions = [
        [1, 1, 1, 1, 1, 1, 0, 0, 2, 2, 2, 2, 0, 0, 0],
        [1, 1, 1, 1, 1, 0, 0, 0, 2, 2, 3, 3, 0, 4, 4],
        [0, 1, 1, 1, 1, 1, 1, 0, 2, 2, 2, 2, 0, 0, 0],
    ]
    crowns = agreed_crowns([np.array(labels) for labels in divisions])
    assert sorted(np.flatnonzero(crowns == label).tolist() for label in range(1, crowns.max() + 1)) == [
        [0, 1, 2, 3, 4, 5],
        [8, 9, 10, 11],
    ]


def test_pits_are_raised_to_the_median_and_nothing_is_lowered(random):
    canopy = random.uniform(0, 10, (30, 40)).astype(np.float32)
    before, median = canopy.copy(), ndimage.median_filter(canopy, 3, mode="constant")
    assert np.array_equal(fill_pits(canopy, 1.0), np.where(median - canopy > 1, median, canopy))
    assert np.array_equal(canopy, before)


def test_a_small_hole_is_canopy_and_a_large_one_is_ground():
    crown = dome(30, 20, 5, 12)
    masked = np.where(crown > 0, crown, np.float32(np.nan))
    masked[80, 60] = np.nan
    assert close_gaps(masked, 1.5) == pytest.approx(crown, abs=0.1)


def test_climbing_matches_a_walk_cell_by_cell(random):
    surface, allowed = random.random((20, 25), np.float32), random.random((20, 25)) < 0.8

    def walk(row, col):
        steps = [
            ((surface[row + down, col + across] - surface[row, col]) / np.hypot(down, across), row + down, col + across)
            for down, across in itertools.product((-1, 0, 1), repeat=2)
            if (down or across)
            and 0 <= row + down < 20
            and 0 <= col + across < 25
            and allowed[row + down, col + across]
        ]
        return walk(*max(steps)[1:]) if steps and max(steps)[0] > 0 else row * 25 + col

    foliage = Foliage.of(surface, allowed, 1.0)
    summits = climb(foliage.heights, foliage, np.arange(len(foliage)))
    assert foliage.cells[summits].tolist() == [walk(*cell) for cell in np.argwhere(allowed)]


def test_a_level_plateau_has_one_summit():
    foliage = Foliage.of(np.ones((6, 7)), np.ones((6, 7), bool), 1.0)
    assert len(set(climb(foliage.heights, foliage, np.arange(42)))) == 1


def test_patches_match_their_cells(random):
    labels, canopy = random.integers(0, 4, (15, 18)), random.uniform(1, 9, (15, 18)).astype(np.float32)
    patches, padded = patches_of(labels, canopy), np.pad(labels, 1, constant_values=-1)
    for label in (1, 2, 3):
        cells = np.argwhere(labels == label)
        around = tuple(np.concatenate([cells + step for step in ((0, 1), (2, 1), (1, 0), (1, 2))]).T)
        beside, top = padded[around], canopy[labels == label].max()
        meeting = np.minimum(np.pad(canopy, 1)[around], np.tile(canopy[labels == label], 4))[beside != label]
        axes = 2 * np.sqrt(np.linalg.eigvalsh(np.cov(cells.T, bias=True)) + 1 / 12)
        rim = beside[beside != label]
        contact = np.mean(np.where(rim < 0, 0.5, rim > 0))
        expected = len(cells), *(cells.mean(axis=0) + 0.5), *axes[::-1], top, contact
        expected += np.mean((rim > 0) & (meeting > 0.6 * top)), np.mean(rim < 0)
        assert [column[label] for column in vars(patches).values()] == pytest.approx(expected)


def test_an_outline_follows_the_shape_that_was_burnt():
    shape = shapely.affinity.rotate(shapely.affinity.scale(shapely.Point(30, 20).buffer(4), 1.4, 1), 30)
    labels = burn_polygons(np.array([shape]), GRID)
    (outline,) = outline_crowns(labels, patches_of(labels, labels), np.array([[80.5, 60.5]]), GRID)
    assert outline.area == pytest.approx(shape.area, rel=0.03)
    assert outline.hausdorff_distance(shape) < 0.4


def test_a_crown_that_rings_another_still_holds_only_its_own_top():
    inner, outer = dome(30, 20, 2, 15), dome(30, 20, 6, 9)
    trees = describe_trees(np.where(inner > 0, 2, outer > 0), together(inner, outer), GRID)
    inside = shapely.contains_xy(trees.geometry[:, None], trees["top_x"], trees["top_y"])
    assert inside.tolist() == [[True, False], [False, True]]


@pytest.mark.parametrize(("undergrowth", "roof"), [((0, 0.3), 0), ((1, 3), 0), ((6.5, 7), 7)])
def test_the_crown_base_is_above_undergrowth_and_roofs(random, undergrowth, roof):
    grid = Grid(0.5, -10, 0, 10, 10)
    z = 100 + np.append(random.uniform(8, 20, 400), random.uniform(*undergrowth, 200))
    cloud = index_points(Points(random.uniform(0, 5, 600), random.uniform(0, 5, 600), z), grid)
    level = np.ones(grid.shape, np.int32)
    assert base_from_points(level, np.array([20.0]), cloud, 100.0 * level, roof * level) == pytest.approx([8], abs=0.5)


def test_without_points_the_crown_base_is_the_rim():
    canopy = dome(30, 20, 5, 12, base=7)
    assert base_from_canopy((canopy > 0) * 1, np.array([12.0]), canopy) == pytest.approx([7.4], abs=0.5)


@pytest.mark.parametrize(("depth", "returns", "expected"), [(0.2, 100, True), (2, 100, False), (0.2, 5, False)])
def test_a_crown_with_many_returns_and_no_depth_is_a_sheet(random, depth, returns, expected):
    grid, heights = Grid(0.5, -10, 0, 10, 10), np.array([4.0])
    cloud = index_points(Points(*random.uniform(0, 5, (2, returns)), random.uniform(4 - depth, 4, returns)), grid)
    labels, level = np.ones(grid.shape, np.int32), np.zeros(grid.shape)
    assert is_sheet(labels, heights, base_from_points(labels, heights, cloud, level, level), cloud) == [expected]
