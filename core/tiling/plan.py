"""Cutting a survey into tiles."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray
from ..errors import SettingError
from ..grid import Grid
from ..language import tr

POINTS_PER_TILE = 2_000_000  # keeps a thread within a few hundred megabytes
CELLS_ACROSS_TILE = 1024
MOST_TILES = 4_000_000  # half a million square kilometres at the usual size
MOST_WINDOW_CELLS = 2**27  # half a gigabyte for each raster of a tile
RIM = 8.0  # metres beyond the data that a step may still need to see, or fill

TileKey = tuple[int, int]


def default_tile_size(cell: float, density: float = 0.0) -> float:
    """The side in metres of a tile that is comfortable to hold, at `density` points per square metre."""
    by_points = math.sqrt(POINTS_PER_TILE / density) if density else math.inf
    return min(CELLS_ACROSS_TILE * cell, max(by_points, 64.0))


@dataclass(frozen=True)
class Tiling:
    """Tiles of `height` by `width` cells, counted from the north-west corner of `grid`."""

    grid: Grid
    height: int
    width: int

    @classmethod
    def of(cls, grid: Grid, size: float) -> Tiling:
        """Near-equal tiles of at most `size` metres, so that none is a sliver."""
        side = grid.cells_in(size)
        height, width = (math.ceil(cells / math.ceil(cells / side)) for cells in grid.shape)
        return cls(grid, height, width)

    def tile(self, key: TileKey) -> Grid:
        top, left = key[0] * self.height, key[1] * self.width
        rows = slice(top, min(top + self.height, self.grid.height))
        return self.grid.window(rows, slice(left, min(left + self.width, self.grid.width)))

    def with_halo(self, tile: Grid, halo: float) -> Grid:
        """The window that a step sees: the halo, except where that lies well outside the survey."""
        window = tile.padded(halo).overlap(self.grid.padded(RIM)) or tile
        if window.height * window.width > MOST_WINDOW_CELLS:
            text = tr(
                "One tile would have {width} × {height} cells of {cell:g} m, which is too many to hold. "
                "Choose a larger cell size or a smaller tile size.",
                width=window.width,
                height=window.height,
                cell=window.cell,
            )
            raise SettingError(text)
        return window

    def keys_under(self, window: Grid) -> Iterator[TileKey]:
        """The tiles that share cells with a window of the same lattice."""
        if shared := self.grid.overlap(window):
            rows, cols = self.grid.slices(shared)
            for row in range(rows.start // self.height, (rows.stop - 1) // self.height + 1):
                for col in range(cols.start // self.width, (cols.stop - 1) // self.width + 1):
                    yield row, col

    def keys_near(self, boxes: FloatArray) -> list[TileKey]:
        """The tiles at or beside any of `boxes`, rows of west, south, east and north, in reading order."""
        top, left = self.grid.locate(boxes[:, 0] - RIM, boxes[:, 3] + RIM)
        bottom, right = self.grid.locate(boxes[:, 2] + RIM, boxes[:, 1] - RIM)
        rows = np.clip([top, bottom], 0, self.grid.height - 1) // self.height
        cols = np.clip([left, right], 0, self.grid.width - 1) // self.width
        spans = np.unique(np.column_stack([rows[0], rows[1] + 1, cols[0], cols[1] + 1]), axis=0).tolist()
        keys: set[TileKey] = set()
        for first_row, end_row, first_col, end_col in spans:
            if len(keys) + (end_row - first_row) * (end_col - first_col) > MOST_TILES:
                text = tr(
                    "The job would have more than {count} tiles. Choose a larger cell size or tile size, "
                    "or a smaller extent.",
                    count=MOST_TILES,
                )
                raise SettingError(text)
            keys.update((row, col) for row in range(first_row, end_row) for col in range(first_col, end_col))
        return sorted(keys)
