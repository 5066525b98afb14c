"""ASPRS classes for points, from the land cover of their cells."""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, Elevations, Heights, IntArray
from ..points.classes import PointClass
from ..points.index import PointIndex
from ..points.noise import label_noise
from ..shapes.morphology import dilate
from ..surfaces.ground import heights_above, is_ground
from .cells import RAISED
from .postprocessing import TREE_HEIGHT

_LOW_PLANTS = 0.5  # metres
_ROOF_SLACK = 0.4  # metres: how far a pitched roof rises within a cell
_WALL_FOOT = 0.3  # metres: a roof's cells show the ground only along its edge


def classify_points(
    cloud: PointIndex, terrain: Elevations, building: BoolArray, roof: Heights, canopy: Heights
) -> IntArray:
    """Return each point's class, given rasters of a `Cover` on the cloud's grid.

    Under a crown, a building ends at its roof; elsewhere it takes in its chimneys and walls.
    What is too low for the classifier counts as a plant only beside taller foliage.
    """
    heights, leafy = heights_above(cloud, terrain), canopy > 0
    plant_limit = np.where(leafy, canopy + _ROOF_SLACK, np.where(dilate(leafy, 1.5), RAISED, -np.inf))
    roof_limit = np.where(building, np.where(leafy, roof + _ROOF_SLACK, np.inf), -np.inf)
    plants = PointClass.LOW_VEGETATION + np.searchsorted([_LOW_PLANTS, TREE_HEIGHT], heights, "right")
    labels = np.where(heights <= plant_limit.take(cloud.cells), plants, PointClass.OTHER).astype(np.uint8)
    labels[(heights <= roof_limit.take(cloud.cells)) & (heights > _WALL_FOOT)] = PointClass.BUILDING
    label_noise(cloud, heights, labels)
    labels[is_ground(cloud, terrain) & ((labels != PointClass.BUILDING) | (heights < RAISED))] = PointClass.GROUND
    return labels
