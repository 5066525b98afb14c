"""Between elevations and heights above the ground."""

from __future__ import annotations

from ..arrays import Elevations, FloatArray, Heights
from ..tiling.layers import Layer, derive


def above_terrain(surface: Layer[FloatArray], terrain: Layer[Elevations]) -> Layer[Heights]:
    """The nDSM: the height of a surface above the terrain."""
    return derive(_difference, surface=surface, terrain=terrain)


def _difference(surface: FloatArray, terrain: Elevations) -> Heights:
    return Heights(surface - terrain)
