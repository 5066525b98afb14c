"""Points against a terrain model."""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..interpolation import interpolate
from ..points.classes import KEEP_LABEL, PointClass
from ..points.index import PointIndex
from ..points.noise import label_noise
from .samples import steepness

GROUND_TOLERANCE = 0.3  # metres: grass and the scatter between flight strips
_POSITION_ERROR = 1.0  # metres: the cell that the terrain was found on
_DEEPEST_GROUND = 1.0  # metres


def heights_above(cloud: PointIndex, dtm: FloatArray) -> FloatArray:
    """Return each point's height in metres above `dtm`, a raster on the cloud's grid, read bilinearly."""
    return cloud.z - sample_at_points(cloud, dtm)


def is_ground(cloud: PointIndex, dtm: FloatArray, tolerance: float = GROUND_TOLERANCE) -> BoolArray:
    """Return which points lie on `dtm`, a raster on the cloud's grid.

    A point may lie `tolerance` metres above level terrain, and more on a slope, where a small error
    in position is a large one in height. Below the terrain there is nothing else to be but noise.
    """
    slack = np.nan_to_num(steepness(dtm, cloud.grid.cell)).take(cloud.cells) * _POSITION_ERROR
    heights = heights_above(cloud, dtm)
    return (heights <= tolerance + slack) & (heights >= -_DEEPEST_GROUND - 2 * slack)


def label_ground(cloud: PointIndex, dtm: FloatArray, tolerance: float = GROUND_TOLERANCE) -> IntArray:
    """Return each point's new class: ground, noise, or else what its file says unless that is ground."""
    old = cloud.columns.get("label", np.zeros(len(cloud), np.uint8))
    labels = np.where(old <= PointClass.GROUND, PointClass.OTHER, KEEP_LABEL).astype(np.uint8)
    label_noise(cloud, heights_above(cloud, dtm), labels)
    labels[is_ground(cloud, dtm, tolerance)] = PointClass.GROUND
    return labels


def sample_at_points(cloud: PointIndex, raster: FloatArray) -> FloatArray:
    """Read a raster on the cloud's grid bilinearly at each point."""
    return interpolate(raster, cloud.south[None], cloud.east[None], cloud.grid.cell)[0]
