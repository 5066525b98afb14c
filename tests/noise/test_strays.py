import numpy as np
from scenes import indexed, noise, scattered

from rooftree.core.noise.strays import find_strays


def is_stray(cloud):
    high, low = find_strays(cloud)
    return high | low


def level_ground_with(*strays):
    ground = scattered(lambda east, south: 0 * east, size=30, density=4)
    return indexed(*np.hstack([[ground.east, ground.south, ground.z], np.transpose(strays)]), size=30)


def test_birds_and_multipath_echoes_are_noise():
    cloud = level_ground_with((5, 5, 80), (5.2, 5, 81), (20, 20, -6))
    assert sorted(cloud.z[is_stray(cloud)]) == [-6, 80, 81]


def test_haze_is_noise_although_its_points_lie_over_one_another():
    ground = scattered(lambda east, south: 0 * east, size=12, density=15)
    haze = [np.full(8, 6), np.linspace(5, 7, 8), np.linspace(60, 900, 8)]
    cloud = indexed(*np.hstack([[ground.east, ground.south, ground.z], haze]), size=12)
    np.testing.assert_array_equal(is_stray(cloud), cloud.z > 0)


def test_a_wire_and_a_lamp_are_not():
    cloud = level_ground_with((25, 25, 8), *((east, 10, 25) for east in np.arange(0.5, 30)))
    assert not is_stray(cloud).any()


def test_a_few_points_alone_are_not():
    assert not is_stray(indexed([1, 2], [1, 1], [0, 50])).any()


def test_matches_the_slow_version():
    cloud = scattered(lambda east, south: noise(east, 1.6) ** 3, size=40, density=0.6, cell=1.0)
    row, col = np.divmod(cloud.cells, 40)
    near = (np.abs(row - row[:, None]) <= 5) & (np.abs(col - col[:, None]) <= 5)
    rise = cloud.z - cloud.z[:, None]
    alone = ((near & (rise > -10)).sum(axis=1) <= 3) | ((near & (rise < 2)).sum(axis=1) <= 3)
    expected = alone & (near.sum(axis=1) >= 12)
    assert expected.any()
    np.testing.assert_array_equal(is_stray(cloud), expected)
