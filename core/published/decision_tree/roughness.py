"""Surface roughness σz (Hollaus and Höfle, 2010)."""

from __future__ import annotations

from ...arrays import FloatArray
from ...points.index import PointIndex
from ...points.thinning import highest_points
from .neighbourhood import describe_neighbourhoods


def roughness(cloud: PointIndex, radius: float = 1.0, at: PointIndex | None = None) -> FloatArray:
    """Return the roughness of the surface, in metres, at each point, or at those of `at`.

    It is the standard deviation of the distances, square to their plane, of the cells' highest
    points within `radius` metres across the map. It is NaN where there are fewer than four.
    """
    return describe_neighbourhoods(cloud if at is None else at, highest_points(cloud), radius, sphere=False).scatter
