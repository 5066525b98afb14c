"""The default ground filter: terrain runs smoothly into its surroundings, while an object ends in walls.

Size and height cannot tell a house from a hilltop, or a hall from a plateau. So openings only hint at
what stands out, and every region is judged by what bounds it.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..arrays import BoolArray, FloatArray
from .gaps import fill_spline
from .grey import grey_opening
from .objects import find_objects
from .patching import bridged
from .pits import drop_pits
from .roofs import find_roofs
from .rules import POINTS, Rules
from .samples import Samples, steepness
from .slopes import draft_terrain

_WIDEST_GAP = 40.0  # metres: a wider gap in the data is water, or the survey's edge

_BUMP_STEP, _BUMP_SLOPE = 0.3, 0.5  # what a single cell may stand above the terrain: metres, and per unit of slope
_SHRUB_RADIUS, _SHRUB_HEIGHT = 3.0, 0.3  # metres
_HILL_WINDOW = 15.0  # metres over which the hill's own shape is averaged out
_HIDDEN_SHARE = 0.5  # of the samples around: where fewer are ground, it is seen only in glimpses
_DENT_RADIUS, _DENT_DEPTH = 10.0, 2.0  # metres: the hollows that image matching leaves in shadows


def find_ground(samples: Samples, rules: Rules = POINTS) -> BoolArray:
    """The first half of the filter: which samples lie on the ground, or on a roof that needs a wider view.

    It must see `objects.OBJECT_REACH` metres around.
    """
    samples = drop_pits(samples)
    return samples.known & ~find_objects(samples, _surveyed(samples), rules)


def terrain_without_halls(samples: Samples, on_ground: BoolArray, rules: Rules = POINTS) -> FloatArray:
    """The second half: the terrain in every cell of the grid. It must see `roofs.ROOF_REACH` metres around."""
    ground = samples.only(on_ground if on_ground.any() else samples.known)
    ground = ground.without(find_roofs(ground, samples, _surveyed(samples), rules))
    draft = draft_terrain(ground)
    flaws = _find_bumps(draft, samples.grid.cell) | _find_shrubs(draft, ground, samples)
    if rules.smeared:
        flaws |= _find_dents(draft, samples.grid.cells_in(_DENT_RADIUS))
    return fill_spline(ground.without(flaws).at_centres(draft))


def _surveyed(samples: Samples) -> BoolArray:
    return bridged(samples.known, samples.grid.cells_in(_WIDEST_GAP / 2))


def _find_shrubs(terrain: FloatArray, ground: Samples, samples: Samples) -> BoolArray:
    """Undergrowth among the glimpses of a forest floor, which are too far apart to show its sides."""
    radius = samples.grid.cells_in(_SHRUB_RADIUS)
    seen, sampled = (ndimage.uniform_filter(of.known.astype(np.float32), 2 * radius + 1) for of in (ground, samples))
    relief = terrain - ndimage.uniform_filter(terrain, samples.grid.cells_in(_HILL_WINDOW) | 1, mode="nearest")
    return (seen < _HIDDEN_SHARE * sampled) & (relief - grey_opening(relief, radius) > _SHRUB_HEIGHT)


def _find_bumps(terrain: FloatArray, cell: float) -> BoolArray:
    opened = grey_opening(terrain, 1)
    return terrain - opened > _BUMP_STEP + _BUMP_SLOPE * cell * steepness(opened, cell)


def _find_dents(terrain: FloatArray, radius: int) -> BoolArray:
    return -grey_opening(-terrain, radius) - terrain > _DENT_DEPTH
