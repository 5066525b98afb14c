import numpy as np
import pytest
from scenes import indexed, noise, scattered

from rooftree.core.points.thinning import highest_points
from rooftree.core.published.decision_tree.echo_ratio import echo_ratio
from rooftree.core.published.decision_tree.roughness import roughness


def positions(cloud):
    return np.column_stack([cloud.east, cloud.south, cloud.z]).astype(float)


def roof_beside_a_bush(east, south):
    return 300 + np.where(east < 4, 0.8 * south + noise(east, 0.02), 3 + noise(east, 0.7))


def slow_echo_ratio(points, radius):
    for point in points:
        across, distance = np.linalg.norm((points - point)[:, :2], axis=1), np.linalg.norm(points - point, axis=1)
        near = points[distance <= radius]
        cosine = abs(np.linalg.eigh(np.cov(near.T))[1][2, 0]) if len(near) >= 3 else 1
        yield 100 * np.mean(distance[across <= radius] <= radius / max(cosine, 0.5))


def slow_roughness(points, tops, radius):
    for point in points:
        near = tops[np.linalg.norm((tops - point)[:, :2], axis=1) <= radius]
        residual = np.linalg.svd(near - near.mean(axis=0))[1][-1] if len(near) > 3 else np.nan
        yield residual / np.sqrt(max(len(near) - 3, 1))


@pytest.mark.parametrize(("cell", "radius"), [(0.5, 1.0), (0.4, 1.3)])
def test_echo_ratio_matches_the_slow_version(cell, radius):
    cloud = scattered(roof_beside_a_bush, size=8, cell=cell)
    errors = np.abs(echo_ratio(cloud, radius) - list(slow_echo_ratio(positions(cloud), radius)))
    assert np.mean(errors < 1e-3) > 0.99  # a neighbour on the very surface of the sphere may fall either way
    assert errors.max() < 10


@pytest.mark.parametrize(("cell", "radius"), [(0.5, 1.0), (1.0, 1.3)])
def test_roughness_matches_the_slow_version(cell, radius):
    cloud = scattered(roof_beside_a_bush, size=8, cell=cell)
    expected = list(slow_roughness(positions(cloud), positions(highest_points(cloud)), radius))
    np.testing.assert_allclose(roughness(cloud, radius), expected, atol=0.01)
    assert np.nanmean(np.abs(roughness(cloud, radius) - expected)) < 1e-4


@pytest.mark.parametrize("pitch", [0, 30, 55])
def test_a_roof_is_solid_and_smooth_however_steep(pitch):
    cloud = scattered(lambda east, south: np.tan(np.radians(pitch)) * east)
    assert np.median(echo_ratio(cloud)) == 100
    assert np.nanmax(roughness(cloud)) < 0.005


def test_foliage_is_penetrable_and_rough():
    cloud = scattered(lambda east, south: noise(east, 3))
    assert np.median(echo_ratio(cloud)) < 40
    assert np.nanmedian(roughness(cloud)) > 0.3


def test_a_selection_gets_the_values_that_it_has_in_the_whole():
    cloud = scattered(roof_beside_a_bush, size=8)
    chosen = cloud.east > 3.2
    np.testing.assert_allclose(echo_ratio(cloud, at=cloud.select(chosen)), echo_ratio(cloud)[chosen])


@pytest.mark.parametrize("count", [0, 1, 2])
def test_too_few_points_for_a_plane(count):
    cloud = indexed(*np.full((3, count), 5) + np.arange(count) / 10)
    assert echo_ratio(cloud).tolist() == [100] * count
    assert np.isnan(roughness(cloud)).all()
