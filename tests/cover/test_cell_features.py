"""What the classifier sees: cells, planes, means and features."""

from itertools import product

import numpy as np
import pytest

from rooftree.core.cover.cells import Kind, Sheet, cells_of_points, cells_of_surface
from rooftree.core.cover.classifier_file import built_in_network
from rooftree.core.cover.forests.features import Description, feature_names
from rooftree.core.cover.forests.texture import extremes, least_bends, wall_directions
from rooftree.core.cover.planes import NO_PLANE, fit_planes
from rooftree.core.cover.spread import means_along
from rooftree.core.grid import Grid
from rooftree.core.points.cloud import Points
from rooftree.core.points.index import index_points

GRID = Grid(0.5, -60, 0, 60, 60)


def house_and_tree(density, seed=0):
    """A gabled house over 5 < x < 15, 5 < y < 13 and a crown around (22, 20), on level ground at 0."""
    rng = np.random.default_rng(seed)
    x, y = rng.uniform(0, 30, (2, round(900 * density)))
    roof, crown = (np.abs(x - 10) < 5) & (np.abs(y - 9) < 4), np.hypot(x - 22, y - 20) < 4
    z = np.where(roof, 8 - 0.7 * np.abs(y - 9), np.where(crown, 11 - rng.exponential(2, len(x)).clip(0, 11), 0))
    count = np.where(crown, rng.integers(1, 4, len(x)), 1).astype(np.uint8)
    return Points(x, y, z + rng.normal(0, 0.02, len(x)), {"return_number": np.ones_like(count), "return_count": count})


def summarise(points, density):
    cloud = index_points(points, GRID)
    return cells_of_points(cloud, cloud.z, np.zeros(GRID.shape, "f4"), density)


def test_cells_match_a_look_at_each_one():
    points = house_and_tree(3)
    cells, (row, col) = summarise(points, 3), GRID.locate(points.x, points.y)
    tops = np.array([max(np.flatnonzero((row == r) & (col == c)), key=points.z.take) for r, c in set(zip(row, col))])
    for r, c in product(range(0, 60, 2), repeat=2):
        own = (row == r) & (col == c)
        if own.any():
            raised = own & (points.z >= 1)
            assert cells.height[r, c] == pytest.approx(points.z[own].max(), abs=1e-5)
            assert cells.measures["low"][r, c] == pytest.approx(1 - raised.sum() / own.sum(), abs=1e-6)
            last = points.z[raised & (points["return_count"] == 1)]
            assert cells.measures["under_height"][r, c] == pytest.approx(last.min() if len(last) else 0, abs=1e-5)
        else:
            x, y = GRID.to_map(r + 0.5, c + 0.5)
            distance = np.hypot(points.x[tops] - x, points.y[tops] - y)
            if distance.min() < 1:
                assert cells.gap[r, c] == pytest.approx(distance.min(), abs=1e-4)
                assert cells.height[r, c] == pytest.approx(points.z[tops[distance.argmin()]], abs=1e-5)


@pytest.mark.parametrize("radius", [1, 2])
def test_planes_match_least_squares(radius):
    rng = np.random.default_rng(0)
    east, south = rng.uniform(-0.25, 0.25, (2, 9, 40)).astype("f4")
    x, y = east + np.arange(40) * 0.5, south + np.arange(9)[:, None] * 0.5
    z = np.where(rng.random(x.shape) < 0.8, 300 + 0.6 * x + rng.normal(0, 0.1, x.shape), np.nan).astype("f4")
    found, fits = fit_planes(Sheet(z, east, south), 0.5, radius), {}

    def window(row, col, reach):
        cells = product(range(row - reach, row + reach + 1), range(col - reach, col + reach + 1))
        return [(r, c) for r, c in cells if 0 <= r < 9 and 0 <= c < 40 and np.isfinite(z[r, c])]

    for cell in zip(*np.nonzero(np.isfinite(z))):
        if len(near := window(*cell, radius)) >= 5:
            plane, (squares,), *_ = np.linalg.lstsq([(x[c], y[c], 1) for c in near], [z[c] for c in near], rcond=None)
            cosine = (1 + plane[0] ** 2 + plane[1] ** 2) ** -0.5
            fits[cell] = plane, cosine, cosine * np.sqrt(squares / (len(near) - 3))
        assert found.residual[cell] == pytest.approx(fits[cell][2] if cell in fits else NO_PLANE, abs=0.01)

    def distance(cell, centre):
        return fits[centre][1] * abs(z[cell] - fits[centre][0] @ (x[cell], y[cell], 1))

    for cell in fits:
        least = min(fits[centre][2] + distance(cell, centre) for centre in window(*cell, radius) if centre in fits)
        assert found.misfit[cell] == pytest.approx(least, abs=0.02)
        best = divmod(found.anchor[cell], 40)
        inliers = sum(distance(other, best) < 0.15 for other in window(*cell, radius + 1))
        assert found.support[cell] * (2 * radius + 3) ** 2 == pytest.approx(inliers, abs=2.01)


def test_a_roof_is_planar_up_to_a_step():
    z = np.where(np.arange(12) < 6, 5, 9).astype("f4") * np.ones((8, 1), "f4")
    planes = fit_planes(Sheet(z, 0 * z, 0 * z), 0.5, 1)
    assert planes.residual[4, 5] > 0.3
    assert planes.misfit.max() < 0.01


def test_means_match_a_sum_over_neighbours():
    rng = np.random.default_rng(0)
    values, surface = rng.random((2, 7, 9)).astype("f4")
    surface[2, 3] = np.nan
    expected = values
    for level, (reach, means) in enumerate(means_along({"v": values}, surface, 0.1, 4)):
        step, previous, expected = 2**level, expected, np.zeros_like(values)
        for row, col in zip(*np.nonzero(np.isfinite(surface))):
            near = [(row + down, col + across) for down, across in product((-step, 0, step), repeat=2)]
            near = [(r, c) for r, c in near if 0 <= r < 7 and 0 <= c < 9 and np.isfinite(surface[r, c])]
            weights = [max(1 - ((surface[cell] - surface[row, col]) / (0.4 + 0.1 * step)) ** 2, 0) for cell in near]
            expected[row, col] = np.average([previous[cell] for cell in near], weights=weights)
        assert reach == 2 * step - 1
        np.testing.assert_allclose(means["v"], expected, atol=1e-4)


def test_extremes_reach_as_far_as_they_say():
    spike = np.zeros((21, 21), "f4")
    spike[10, 10] = 1
    assert [(reach, highest.sum()) for reach, _, highest in extremes(spike, 3)] == [(1, 9), (2, 25), (4, 81)]


def test_a_ridge_is_straight_and_square_but_a_dome_is_neither():
    y, x = np.mgrid[-20:21, -20:21].astype("f4")
    house = np.where((np.abs(x) < 6) & (np.abs(y) < 6), 8 - 0.4 * np.abs(y), 0).astype("f4")
    dome = np.maximum(8 - 0.1 * (x * x + y * y), 0)
    assert dict(least_bends(house))["long_bend"][20, 20] < 0.01 < 0.5 < dict(least_bends(dome))["long_bend"][20, 20]
    assert dict(wall_directions(house, 0.5))["square_15"][20, 20] > 0.7
    assert dict(wall_directions(dome, 0.5))["square_15"][20, 20] < 0.2


@pytest.mark.parametrize("kind", list(Kind))
def test_features_are_finite_and_do_not_change_when_the_survey_is_turned(kind):
    density = 1.0 if kind is Kind.SPARSE else 8.0
    points = house_and_tree(density)
    tables = []
    for turns, survey in enumerate((points, Points(30 - points.y, points.x, points.z, points.columns))):
        cells = summarise(survey, density)
        if kind in (Kind.SURFACE, Kind.MATCHED):
            cells = cells_of_surface(cells.height, cells.terrain, 0.5, 0.5, kind)
        features = Description(cells).features
        assert features.names == feature_names(kind)[0]
        assert np.isfinite(features.values).all()
        tables.append(np.array([np.rot90(cells.raster(row), -turns) for row in features.values]))
    assert (np.abs(tables[0] - tables[1]) > 0.02).mean(axis=(1, 2)).max() < 0.005


def test_the_built_in_classifier_tells_a_house_from_a_tree():
    opinion = built_in_network().probabilities(summarise(house_and_tree(8), 8), GRID)
    roof, crown = GRID.locate(10, 8), GRID.locate(22, 20)
    assert opinion["building"][roof] > 0.9 > 0.1 > opinion["building"][crown]
    assert opinion["vegetation"][crown] > 0.9 > 0.1 > opinion["vegetation"][roof]


@pytest.mark.parametrize("height", [np.nan, 0.0])
def test_an_empty_tile_has_nothing_on_it(height):
    surface = np.full((3, 1), height, "f4")
    cells = cells_of_surface(surface, np.zeros_like(surface), 0.5, 0.5)
    opinion = built_in_network().probabilities(cells, Grid(0.5, 0, 0, 3, 1))
    assert not opinion["building"].any()
