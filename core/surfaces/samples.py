"""One height per cell, with its true position: what every ground filter starts from."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..grid import Grid
from ..points.index import Offsets, PointIndex


@dataclass(frozen=True)
class Samples:
    """Rasters of a height, NaN in an empty cell, and of how many metres it lies from the cell's centre."""

    grid: Grid
    z: FloatArray
    east: FloatArray
    south: FloatArray

    @property
    def known(self) -> BoolArray:
        return ~np.isnan(self.z)

    @property
    def bands(self) -> dict[str, FloatArray]:
        return {"z": self.z, "east": self.east, "south": self.south}

    def only(self, keep: BoolArray) -> Samples:
        """These samples with all other cells emptied."""
        return replace(self, z=np.where(keep, self.z, np.float32(np.nan)))

    def without(self, drop: BoolArray) -> Samples:
        """These samples with the `drop` cells emptied, unless that would leave none."""
        return self.only(~drop) if (self.known & ~drop).any() else self

    def cropped(self) -> Samples:
        """The smallest window that holds every sample. There must be one."""
        rows, cols = (np.flatnonzero(self.known.any(axis=axis)) for axis in (1, 0))
        return self.window(slice(rows[0], rows[-1] + 1), slice(cols[0], cols[-1] + 1))

    def window(self, rows: slice, cols: slice) -> Samples:
        return Samples(self.grid.window(rows, cols), *(band[rows, cols].copy() for band in self.bands.values()))

    def at_centres(self, surface: FloatArray) -> FloatArray:
        """The heights moved to their cells' centres along the slope of `surface`."""
        southward, eastward = gradient(surface, self.grid.cell)
        return self.z - southward * self.south - eastward * self.east


def gradient(surface: FloatArray, cell: float) -> tuple[FloatArray, FloatArray]:
    """The rise per metre towards the south and towards the east."""
    southward, eastward = (
        np.gradient(surface, axis=axis) / np.float32(cell) if surface.shape[axis] > 1 else np.zeros_like(surface)
        for axis in (0, 1)
    )
    return southward, eastward


def steepness(surface: FloatArray, cell: float) -> FloatArray:
    """The rise per metre in the steepest direction."""
    southward, eastward = gradient(surface, cell)
    return np.sqrt(southward**2 + eastward**2)


def lowest_points(cloud: Offsets | PointIndex) -> Samples:
    """The lowest point of each cell."""
    if isinstance(cloud, Offsets):
        return chosen_points(cloud, cloud.lowest())
    return chosen_points(cloud, np.where(cloud.counts > 0, cloud.starts[1:].reshape(cloud.grid.shape) - 1, -1))


def chosen_points(cloud: Offsets | PointIndex, chosen: IntArray) -> Samples:
    """The points whose indices a raster holds. A cell with -1 has none."""
    rows = chosen[chosen >= 0]
    return _from_points(cloud.grid, chosen >= 0, cloud.z[rows], cloud.east[rows], cloud.south[rows])


def mean_points(cloud: PointIndex) -> Samples:
    """The centre of gravity of each cell's points."""
    occupied = cloud.counts > 0
    sums = (np.bincount(cloud.cells, values, occupied.size) for values in (cloud.z, cloud.east, cloud.south))
    return _from_points(cloud.grid, occupied, *(total[occupied.ravel()] / cloud.counts[occupied] for total in sums))


def lowest_cells(surface: FloatArray, grid: Grid) -> Samples:
    """The lowest of the finer cells of `surface` in each cell of `grid`, whose side is a whole number of them."""
    side = surface.shape[0] // grid.height
    blocks = surface.reshape(grid.height, side, grid.width, side).swapaxes(1, 2).reshape(*grid.shape, -1)
    lowest = np.where(np.isnan(blocks), np.inf, blocks).argmin(axis=2)
    south, east = (((place + 0.5) / side - 0.5).astype(np.float32) * grid.cell for place in np.divmod(lowest, side))
    return Samples(grid, np.take_along_axis(blocks, lowest[..., None], axis=2)[..., 0], east, south)


def _from_points(grid: Grid, occupied: BoolArray, z: FloatArray, east: FloatArray, south: FloatArray) -> Samples:
    row, col = np.nonzero(occupied)
    bands = np.full((3, *grid.shape), np.nan, np.float32)
    # Millimetres, so that the offsets do not depend on the corner that the positions were measured from.
    offsets = (np.round(along - (place + 0.5) * grid.cell, 3) for along, place in ((east, col), (south, row)))
    bands[:, row, col] = z, *offsets
    return Samples(grid, *bands)
