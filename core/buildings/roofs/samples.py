"""The points that roofs are fitted to: at most one in each cell."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array, BoolArray, Elevations, FloatArray, Heights, IntArray
from ...grid import Grid
from ...points.index import PointIndex
from ...surfaces.samples import Samples, chosen_points

_LOWEST_ROOF = 1.0  # metres
_OVER_ROOF = 0.3  # metres: under a crown, a point that is further above the roof's height is a branch


@dataclass(frozen=True)
class RoofPoints:
    """`samples` that lie `spacing` metres apart. Those in `leafy` cells may be foliage."""

    samples: Samples
    leafy: BoolArray
    spacing: float

    @classmethod
    def of_cloud(
        cls, cloud: PointIndex, roof: Heights, terrain: Elevations, leafy: BoolArray, spacing: float
    ) -> RoofPoints:
        """Each cell's highest point, or under a crown its highest that is not above the `roof`."""
        limit = np.where(leafy, terrain + roof + _OVER_ROOF, np.inf)
        over = np.bincount(cloud.cells[cloud.z > limit.take(cloud.cells)], minlength=limit.size).reshape(limit.shape)
        chosen = np.where(over < cloud.counts, cloud.starts[:-1].reshape(limit.shape) + over, -1)
        samples = chosen_points(cloud, chosen)
        return cls(samples.only(samples.z > terrain + _LOWEST_ROOF), leafy, max(spacing, cloud.grid.cell / 2))

    @classmethod
    def of_surface(
        cls, grid: Grid, surface: FloatArray, terrain: Elevations, leafy: BoolArray, spacing: float
    ) -> RoofPoints:
        """A surface model shows nothing under a crown."""
        centred = np.zeros(grid.shape, np.float32)
        samples = Samples(grid, surface, centred, centred)
        return cls(samples.only((surface > terrain + _LOWEST_ROOF) & ~leafy), leafy, spacing)

    @property
    def grid(self) -> Grid:
        return self.samples.grid

    @cached_property
    def reach(self) -> int:
        """The cells around one within which it has enough neighbours for a plane."""
        return max(round(self.spacing * 3.6 / self.grid.cell / 2), 1) if self.spacing != self.grid.cell else 1

    @property
    def area(self) -> float:
        """The square metres that a sample stands for."""
        return max(self.spacing, self.grid.cell) ** 2

    def places(self, cells: IntArray) -> Array:
        """Where the samples of `cells` are, as x + iy; an empty cell's is its centre."""
        row, col = np.divmod(cells, self.grid.width)
        x, y = self.grid.to_map(row + 0.5, col + 0.5)
        return (
            x + np.nan_to_num(self.samples.east.take(cells)) + 1j * (y - np.nan_to_num(self.samples.south.take(cells)))
        )

    def heights(self, cells: IntArray) -> FloatArray:
        return self.samples.z.take(cells)
