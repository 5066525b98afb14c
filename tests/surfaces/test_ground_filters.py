from functools import partial

import numpy as np
import pytest
from landscapes import box, houses, level, nothing
from scenes import centres, indexed, noise, scattered
from scipy import ndimage

from rooftree.core.grid import Grid
from rooftree.core.published.dense_houses.opened_terrain import opened_terrain
from rooftree.core.published.fusion.hierarchical_terrain import hierarchical_terrain, split_in_two
from rooftree.core.surfaces.ground_filter import find_ground, terrain_without_halls
from rooftree.core.surfaces.rules import POINTS, SMEARED, SURFACE, count_edges, walls_are_smeared
from rooftree.core.surfaces.samples import lowest_cells, lowest_points


def filter_terrain(samples, rules=POINTS):
    return terrain_without_halls(samples, find_ground(samples, rules), rules)


def errors(terrain, objects=nothing, size=120, density=2, method=filter_terrain, surveyed=None):
    cloud = scattered(lambda *at: terrain(*at) + objects(*at) + noise(at[0], 0.02), size, density, cell=1.0)
    if surveyed:
        cloud = cloud.select(surveyed(cloud.east, cloud.south))
    return np.abs(method(lowest_points(cloud)) - terrain(*centres(cloud.grid)))


@pytest.mark.parametrize("method", [filter_terrain, hierarchical_terrain, opened_terrain])
def test_every_method_removes_houses_from_level_ground(method):
    assert errors(level, houses, method=method).max() < 0.25


@pytest.mark.parametrize("method", [filter_terrain, hierarchical_terrain])
def test_houses_go_and_the_hill_stays(method):
    def hill(east, south):
        return 15 * np.exp(-((east - 60) ** 2 + (south - 60) ** 2) / 2500)

    assert np.percentile(errors(hill, houses, method=method), 99) < 0.6


def test_heights_that_are_already_normalised_give_a_terrain_of_zero():
    cloud = scattered(houses, size=80, density=2, cell=1.0)
    assert np.abs(filter_terrain(lowest_points(cloud))).max() < 1e-6


@pytest.mark.parametrize("rules", [POINTS, SURFACE])
def test_a_cliff_keeps_its_lip(rules):
    def cliff(east, south):
        return 20.0 * (east > 60 + 10 * np.sin(south / 16))

    top = cliff(*centres(Grid(1.0, 0, 0, 120, 120))) > 0
    face = ndimage.binary_dilation(top, iterations=3) & ndimage.binary_dilation(~top, iterations=3)
    assert np.percentile(errors(cliff, method=partial(filter_terrain, rules=rules))[~face], 99.8) < 0.5


@pytest.mark.parametrize("rules", [POINTS, SURFACE])
def test_an_embankment_stays(rules):
    def dyke(east, south):
        return np.clip(7 - np.abs(east + south - 120) / 2.2, 0, 5)

    assert np.percentile(errors(dyke, method=partial(filter_terrain, rules=rules)), 99.5) < 0.3


@pytest.mark.parametrize("middle", [(150, 150), (95, 150)], ids=["whole", "cut by the edge"])
def test_a_hall_200_metres_wide_goes(middle):
    def hall(east, south):
        return box(east, south, middle, 200) * (7 + np.abs(east % 20 - 10) / 8 + 2 * box(east, south, middle, 12))

    assert errors(lambda east, south: east / 100, hall, size=300, density=1).max() < 1


def test_a_roof_on_the_slanting_edge_of_a_survey_goes():
    def depot(east, south):
        return 4.0 * box(east, south, (150, 150), 90)

    found = errors(level, depot, size=300, density=1, surveyed=lambda east, south: east + south < 330)
    assert found[:165, :165].max() < 0.25


@pytest.mark.parametrize("blur", [0, 1.5])
def test_smeared_walls_are_recognised_and_low_houses_still_go(blur):
    east, south = centres(Grid(0.5, 0, 0, 320, 320))
    surface = ndimage.gaussian_filter(3.5 * box(east % 20, south % 20, (10, 10), 12), blur).astype(np.float32)
    samples = lowest_cells(surface, Grid(1.0, 0, 0, 160, 160))
    assert walls_are_smeared(*count_edges(samples.z)) == bool(blur)
    assert filter_terrain(samples, SMEARED if blur else SURFACE).max() < 1


def test_a_closed_wood_goes_from_a_surface_model():
    def wood(east, south):
        return box(east, south, (90, 90), 100) * (20 - 0.2 * ((east % 9 - 4.5) ** 2 + (south % 9 - 4.5) ** 2))

    assert errors(level, wood, size=180, method=partial(filter_terrain, rules=SURFACE)).max() < 0.25


def test_low_outliers_alone_and_in_clusters_are_ignored():
    def outliers(east, south):
        deep = (np.arange(len(east)) % 400 == 0) | box(east, south, (40, 40), 4)
        return houses(east, south) - deep * (12 + noise(east, 3))

    assert errors(level, outliers).max() < 0.25


@pytest.mark.parametrize("every", [3000, 200])
def test_deep_outliers_are_ignored_under_a_forest_too(every):
    def forest(east, south):
        random = np.random.default_rng(2)
        crowns = (random.random(len(east)) > 0.03) * np.abs(14 + noise(east, 4))
        return np.where(np.arange(len(east)) % every == 0, -random.uniform(30, 300, len(east)), crowns)

    assert np.percentile(errors(level, forest, density=6), 99) < 0.5


def test_a_lake_without_returns_is_bridged():
    assert errors(level, houses, surveyed=lambda *at: ~box(*at, (60, 60), 70)).max() < 0.25


def test_the_floor_of_a_forest_on_a_ridge_is_found():
    def ridge(east, south):
        return -0.4 * np.hypot(east - 60, 8)

    def canopy(east, south):
        return (np.random.default_rng(2).random(len(east)) > 0.05) * np.abs(14 + noise(east, 4))

    assert np.percentile(errors(ridge, canopy, density=6), 97) < 0.6


@pytest.mark.parametrize("method", [filter_terrain, hierarchical_terrain, opened_terrain])
@pytest.mark.parametrize("count", [1, 2])
def test_one_or_two_points_are_their_own_terrain(method, count):
    cloud = indexed([3, 9][:count], [3, 3][:count], [7, 7][:count], cell=1.0)
    np.testing.assert_allclose(method(lowest_points(cloud).cropped()), 7, atol=1e-4)


def test_minimum_error_threshold_finds_a_small_tight_class_beside_a_wide_one():
    heights = np.concatenate([noise(np.zeros(20), 0.05), 8 + noise(np.zeros(400), 2), [np.nan] * 5])
    np.testing.assert_allclose(split_in_two(heights), (0, 8), atol=0.25)
