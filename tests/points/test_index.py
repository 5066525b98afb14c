import numpy as np

from rooftree.core.grid import Grid
from rooftree.core.points.index import Offsets, index_offsets
from rooftree.core.surfaces.samples import lowest_points


def test_the_lowest_points_are_the_same_without_sorting():
    """Heights are few, so that most cells have a tie, and some points lie off the grid."""
    rng = np.random.default_rng(0)
    east, south = rng.uniform(-2, 22, (2, 1500)).astype(np.float32)
    points = Offsets(Grid(1.0, 0, 0, 20, 18), east, south, rng.integers(-2, 2, 1500).astype(np.float32), {})
    found, expected = lowest_points(points), lowest_points(index_offsets(points, distinct=True))
    assert not expected.known.all()
    np.testing.assert_array_equal(list(found.bands.values()), list(expected.bands.values()))
