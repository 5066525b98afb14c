"""The kinds of return that are not mapped, and the classes that they get in a copy of the cloud."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..arrays import FloatArray, IntArray
from .classes import KEEP_LABEL, PointClass
from .index import PointIndex

_UNDERGROUND = 5.0  # metres: deeper points are multipath echoes, however many they are


class Noise(IntEnum):
    """What a point is, where that is not a thing to be mapped."""

    NONE = 0
    STRAY = 1  # a photon, a bird, haze, cloud, a multipath echo or a false match
    RIGGING = 2  # a wire, a pylon or a crane


def label_noise(cloud: PointIndex, heights: FloatArray, labels: IntArray) -> None:
    """Mend the new `labels` of the points that the column "noise" marks, and of those far under the terrain.

    A wire is no noise, but nor is it the tree or the roof that it passes over.
    """
    noise = cloud.columns.get("noise", np.zeros(len(cloud), np.uint8))
    labels[(noise == Noise.RIGGING) & (labels != KEEP_LABEL)] = PointClass.OTHER
    labels[noise == Noise.STRAY] = PointClass.HIGH_NOISE
    labels[(noise != Noise.NONE) & (heights < 0) | (heights < -_UNDERGROUND)] = PointClass.LOW_NOISE
