"""Kriging, channels and ellipses."""

import numpy as np
import pytest
import shapely
from canopies import GRID, X, Y, dome, together
from scipy import ndimage
from shapely import affinity

from rooftree.core.published.fusion.kriging import krige
from rooftree.core.trees.channels import crown_cores, find_channels, regrow_crowns
from rooftree.core.trees.ellipses import fit_ellipses
from rooftree.core.trees.settings import ChannelSettings, EllipseSettings, KrigingSettings
from rooftree.core.trees.splitting import split_eccentric

NO_HEIGHTS = np.full(GRID.shape, np.nan, np.float32)


def ellipse(x, y, length, width, direction):
    return affinity.rotate(affinity.scale(shapely.Point(x, y).buffer(0.5, 64), width, length), -direction)


def test_kriging_matches_the_textbook_system():
    random, settings = np.random.default_rng(0), KrigingSettings(neighbours=8, range=5.0, nugget=0.2)
    places, values, targets = random.uniform(0, 20, (40, 2)), random.uniform(5, 15, 40), random.uniform(0, 20, (25, 2))

    def variogram(distance):
        lag = np.minimum(distance / 5, 1)
        return (distance > 0) * (0.2 + 0.8 * (1.5 * lag - 0.5 * lag**3))

    def estimate(target):
        distance = np.linalg.norm(places - target, axis=1)
        near = [point for point in np.argsort(distance)[:8] if distance[point] < 5]
        system = np.pad(variogram(np.linalg.norm(places[near, None] - places[near], axis=2)), (0, 1), constant_values=1)
        system[-1, -1] = 0
        return np.linalg.solve(system, [*variogram(distance[near]), 1])[:-1] @ values[near]

    assert krige(places, values, targets, settings) == pytest.approx([estimate(target) for target in targets])


def test_kriging_without_a_nugget_honours_its_points_and_gives_nothing_out_of_range():
    places, settings = np.array([[0.0, 0], [2, 0], [0, 2], [0, 2]]), KrigingSettings(nugget=0)
    estimates = krige(places, np.array([5.0, 9, 7, 7]), np.vstack([places, [50, 50]]), settings)
    assert estimates == pytest.approx([5, 9, 7, 7, np.nan], abs=1e-4, nan_ok=True)


@pytest.mark.parametrize(("bend", "is_channel"), [(0.05, True), (0.02, False), (-0.05, False)])
def test_a_channel_is_concave_across_its_slope(bend, is_channel):
    along, across = (X - 40 + Y - 30) / 2**0.5, (X - 40 - Y + 30) / 2**0.5
    channels = find_channels(bend * across**2 + 0.5 * along, 0.5, 3.5, curvature=0.05)
    assert channels[59, 80] == is_channel


def test_a_slope_that_is_concave_only_downhill_is_no_channel():
    assert not find_channels(0.1 * X**2, 0.5, 3.5, 0.05)[:, 10:-10].any()


def test_channels_part_two_crowns_and_lose_none_of_them():
    canopy, settings = together(dome(30, 20, 5, 12), dome(37, 20, 5, 12)), ChannelSettings()
    cores = crown_cores(canopy, 0.5, settings)
    labels = regrow_crowns(ndimage.label(cores)[0], cores, canopy, 0.5, settings)
    assert np.array_equal(labels, (canopy > 0) * (1 + (X > 33.5)))


@pytest.mark.parametrize("direction", [1, 30, 90, 150])
def test_an_ellipse_is_recovered_far_from_the_origin(direction):
    fitted = fit_ellipses(np.array([ellipse(5e5, 6e6, 10, 6, direction)]))
    assert np.ravel(list(fitted.columns.values())) == pytest.approx([5e5, 6e6, 10, 6, direction, 0.8], abs=0.01)
    assert fitted.polygons()[0].hausdorff_distance(ellipse(5e5, 6e6, 10, 6, direction)) < 0.02


def test_any_shape_gets_an_ellipse():
    shapes = [shapely.box(0, 0, 1, 1), shapely.box(0, 0, 50, 0.1), shapely.Polygon([(0, 0), (9, 0), (1, 1), (0, 9)])]
    fitted = fit_ellipses(np.array(shapes))
    assert np.all((fitted.minor > 0) & (fitted.minor <= fitted.major) & (fitted.major < 100))


def test_a_row_of_circles_is_cut_at_its_waists():
    row = shapely.union_all([shapely.Point(x, 20).buffer(3.2) for x in (20, 26, 32, 38)])
    parts = split_eccentric(np.array([row]), NO_HEIGHTS, GRID, EllipseSettings())
    assert np.sort(fit_ellipses(parts).x) == pytest.approx([20, 26, 32, 38], abs=0.5)
    assert shapely.area(parts).sum() == pytest.approx(row.area)


def test_an_even_patch_is_cut_at_the_dip_in_its_heights():
    canopy = together(dome(23.5, 20, 3.7, 12, 3), dome(29.5, 20, 2.7, 12, 3))
    parts = split_eccentric(np.array([shapely.box(20, 17, 32, 23)]), canopy, GRID, EllipseSettings())
    assert np.sort(shapely.area(parts)) == pytest.approx([30, 42], abs=4)


@pytest.mark.parametrize("settings", [EllipseSettings(max_eccentricity=1), EllipseSettings(min_area=20)])
def test_splitting_stops_at_either_limit(settings):
    assert len(split_eccentric(np.array([ellipse(30, 20, 12, 3, 0)]), NO_HEIGHTS, GRID, settings)) == 1
