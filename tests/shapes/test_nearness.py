import numpy as np
import shapely

from rooftree.core.shapes.nearness import keep_within


def test_it_agrees_with_the_hausdorff_distance():
    rng = np.random.default_rng(0)
    rings = shapely.buffer(shapely.multipoints(rng.uniform(0, 9, (200, 5, 2))), 3, quad_segs=3)
    first = shapely.difference(rings, shapely.box(4, 4, 5, 5.5))
    second = shapely.simplify(first, rng.uniform(0.1, 2, 200))
    first[0] = second[1] = shapely.Polygon()
    expected = shapely.hausdorff_distance(first, second) <= 0.8
    assert 50 < expected.sum() < 150
    assert keep_within(first, second, 0.8).tolist() == keep_within(second, first, 0.8).tolist() == expected.tolist()
