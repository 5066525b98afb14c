"""Between elevations and heights above the ground."""

from __future__ import annotations

import numpy as np

from ..arrays import Elevations, FloatArray, Heights
from ..grid import Grid
from ..tiling.layers import Layer, derive


def above_terrain(surface: Layer[FloatArray], terrain: Layer[Elevations]) -> Layer[Heights]:
    """The nDSM: the height of a surface above the terrain."""
    return derive(_difference, surface=surface, terrain=terrain)


def level_terrain() -> Layer[Elevations]:
    """The terrain of a survey whose heights are above the ground already."""
    return derive(_zeros)


def _zeros(grid: Grid) -> Elevations:
    return Elevations(np.zeros(grid.shape, np.float32))


def _difference(surface: FloatArray, terrain: Elevations) -> Heights:
    return Heights(surface - terrain)
