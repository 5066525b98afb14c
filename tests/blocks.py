"""A corner of the simulated survey, small enough to run the main job on many times, and a way to compare results."""

from functools import cache

import laspy
import numpy as np
import shapely

WIDTH, DEPTH = 70.0, 60.0


@cache
def read_block(cloud):
    """The rows of x, y and z of the block, and its returns as keywords for `write_cloud`."""
    points = laspy.read(cloud)
    xyz = np.round(points.xyz, 3)
    keep = (xyz[:, :2] - xyz[:, :2].min(axis=0) < (WIDTH, DEPTH)).all(axis=1)
    return xyz[keep], {name: np.array(points[name])[keep] for name in ("return_number", "number_of_returns")}


def shapes_of(found):
    """Each layer's geometry, in metres."""
    return {name: found.frame.geometries_to_metres(table.geometry) for name, table in found.items()}


def assert_same_shapes(found, expected, tolerance=1e-4, miscount=0):
    """`tolerance` is the share of a layer's area that may lie in only one of the two results."""
    for name, shapes in expected.items():
        assert shapely.is_valid(found[name]).all(), name
        assert len(shapes) > 0, name
        assert abs(len(found[name]) - len(shapes)) <= miscount, name
        if name != "tree_tops":
            ours, theirs = shapely.union_all(found[name]), shapely.union_all(shapes)
            assert shapely.symmetric_difference(ours, theirs, grid_size=1e-6).area <= tolerance * theirs.area, name
