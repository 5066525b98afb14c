"""Rasters of two cell sizes from one stage, which has a single grid: that of the coarser, whose cells are blocks."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic

import numpy as np

from ..arrays import Array
from ..grid import Grid
from .layers import Layer, Window


def fold(cells: Array, side: int) -> Array:
    """Return a raster of fine cells as one of blocks, with the `side` by `side` cells of each on two leading axes."""
    return cells.reshape(len(cells) // side, side, -1, side).transpose(1, 3, 0, 2)


@dataclass(frozen=True)
class Finely(Generic[Window]):
    """A layer on fine cells, as the input of a stage on blocks."""

    layer: Layer[Window]
    cell: float

    def read(self, grid: Grid) -> Window:
        return self.layer.read(grid.divided(self.cell))


@dataclass(frozen=True)
class Unfolded:
    """The raster of fine cells that `fold` was given."""

    layer: Layer[Array]
    block: float  # metres

    def read(self, grid: Grid) -> Array:
        blocks = grid.with_cell(self.block)
        cells, folded = blocks.divided(grid.cell), self.layer.read(blocks)
        return np.ascontiguousarray(folded.transpose(2, 0, 3, 1).reshape(cells.shape)[cells.slices(grid)])
