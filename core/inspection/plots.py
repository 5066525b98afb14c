"""Sample plots: the few squares of a survey on which the input checks look at its content."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..arrays import BoolArray, FloatArray
from ..points.index import PointIndex
from ..points.statistics import Statistic, cell_statistic
from ..shapes.morphology import Kernel, opening
from ..surfaces.gaps import fill_nearest
from ..surfaces.grey import grey_opening
from ..surfaces.samples import lowest_points

_FLOOR_RADIUS = 20.0  # metres: half the width of most buildings
_SMOOTH = 0.3  # the change of gradient from cell to cell on a roof or a road, at most


@dataclass(frozen=True)
class Plot:
    """The highest and the lowest elevation in each cell, of which at least one has a value."""

    cell: float
    top: FloatArray
    low: FloatArray

    @classmethod
    def of_points(cls, cloud: PointIndex) -> Plot:
        return cls(cloud.grid.cell, cell_statistic(cloud, cloud.z, Statistic.HIGHEST), lowest_points(cloud).z)

    @cached_property
    def known(self) -> BoolArray:
        return ~np.isnan(self.top)

    @cached_property
    def filled_top(self) -> FloatArray:
        return fill_nearest(self.top)

    @cached_property
    def floor(self) -> FloatArray:
        """A rough terrain. The checks cannot lean on the real one, which a bad input misleads."""
        return grey_opening(fill_nearest(self.low), self.cells_in(_FLOOR_RADIUS), square=True)

    @cached_property
    def height(self) -> FloatArray:
        return self.top - self.floor

    @cached_property
    def smooth(self) -> BoolArray:
        """Where the top is part of a plane."""
        bends = (np.abs(ndimage.convolve1d(self.filled_top, [1, -2, 1], axis)) for axis in (0, 1))
        return ndimage.binary_opening(self.known & (np.maximum(*bends) < _SMOOTH * self.cell), np.ones((2, 2)))

    def scaled(self, factor: float) -> Plot:
        return Plot(self.cell, self.top * factor, self.low * factor)

    def cells_in(self, length: float) -> int:
        return max(round(length / self.cell), 1)

    def broad(self, mask: BoolArray, radius: float) -> BoolArray:
        """The parts of `mask` that a square fits into, whose side is about twice `radius` metres."""
        return opening(mask, self.cells_in(radius), Kernel.SQUARE)
