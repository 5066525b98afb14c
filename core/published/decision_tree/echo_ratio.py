"""The slope-adaptive echo ratio (Höfle and others, 2009): how solid a surface is to the laser."""

from __future__ import annotations

from ...arrays import FloatArray
from ...points.index import PointIndex
from .neighbourhood import describe_neighbourhoods


def echo_ratio(cloud: PointIndex, radius: float = 1.0, at: PointIndex | None = None) -> FloatArray:
    """Return the slope-adaptive echo ratio, in per cent, of each point, or of those of the selection `at`.

    It is the share of the points in a vertical cylinder of `radius` metres that also lie in a sphere.
    Solid surfaces give about 100 and foliage less. The sphere grows with the local slope so that a
    steep roof still counts as solid.
    """
    return 100 * describe_neighbourhoods(cloud if at is None else at, cloud, radius, sphere=True).solid_share
