"""The slopes that tell a steep link on a hillside from a wall."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..arrays import FloatArray
from .gaps import fill_spline, halve_resolution
from .grey import grey_dilation, grey_opening
from .samples import Samples, steepness

_DRAFT_SWEEPS = 4  # a draft of the terrain need not be a finished spline
_WALL_RADIUS = 2  # cells: a wall shows in a map of slopes as a line that this does not fit into
_HILLSIDE_WINDOW = 30.0  # metres: wider than a house's plot or a road's bench
_STEEPEST_HILLSIDE = 1.0
_GAP_WEIGHT = 0.01  # a slope that was only interpolated counts where there is no other


def draft_terrain(ground: Samples) -> FloatArray:
    """A quick surface through the samples, with a height in every cell."""
    return fill_spline(ground.z, sweeps=_DRAFT_SWEEPS)


def continuous_slope(ground: Samples) -> FloatArray:
    """The rise per metre of slopes that run on for several cells, up to their lips and feet. A wall has none."""
    return grey_dilation(grey_opening(steepness(draft_terrain(ground), ground.grid.cell), _WALL_RADIUS), 1)


def hillside_slope(ground: Samples) -> FloatArray:
    """The mean rise per metre of the ground around each cell, which is likely to go on where it is hidden."""
    coarse, window = halve_resolution(ground.z), ground.grid.cells_in(_HILLSIDE_WINDOW / 2) | 1
    slope = np.minimum(steepness(fill_spline(coarse, sweeps=_DRAFT_SWEEPS), 2 * ground.grid.cell), _STEEPEST_HILLSIDE)
    weight = ~np.isnan(coarse) + np.float32(_GAP_WEIGHT)
    mean = ndimage.uniform_filter(slope * weight, window) / ndimage.uniform_filter(weight, window)
    return np.ascontiguousarray(mean.repeat(2, axis=0).repeat(2, axis=1)[: ground.grid.height, : ground.grid.width])
