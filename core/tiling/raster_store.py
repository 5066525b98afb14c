"""A stage's rasters: a file for each tile, readable by window."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Generic, cast

import numpy as np

from ..arrays import Array
from ..grid import Grid
from ..interpolation import resample
from .executors import heartbeat
from .layers import Window
from .plan import TileKey, Tiling
from .workspace import store_array

_ONLY_BAND = "_"


def tile_path(folder: Path, key: TileKey) -> Path:
    return folder / f"{key[0]}_{key[1]}.npy"


def save_tile(path: Path, result: Array | Mapping[str, Array], rows: slice, cols: slice) -> None:
    """Store the given part of each band, as the fields of one record so that a reader can map just one."""
    bands = result if isinstance(result, Mapping) else {_ONLY_BAND: result}
    cropped = {name: values[..., rows, cols] for name, values in bands.items()}
    record = np.empty(1, [(name, values.dtype, values.shape) for name, values in cropped.items()])
    for name, values in cropped.items():
        record[name][0] = values
    store_array(path, record)


@dataclass(frozen=True)
class RasterStore(Generic[Window]):
    """A layer whose windows are what the stage's step returned: an array, or a dict of them.

    Where there is no tile, floats are NaN and the rest 0. On another lattice, floats are
    interpolated and the rest take the nearest cell.
    """

    folder: Path
    tiling: Tiling
    bands: Mapping[str, tuple[np.dtype, tuple[int, ...]]]  # each band's type, and any axes before rows and columns
    picked: str | None  # the one band that is read, as a plain array

    @classmethod
    def open(cls, folder: Path, tiling: Tiling, sample: TileKey) -> RasterStore[Any]:
        """The store in `folder`, whose bands are those of the tile `sample`."""
        record = np.load(tile_path(folder, sample), mmap_mode="r")
        bands = {name: (record[name].dtype, record[name].shape[1:-2]) for name in record.dtype.names}
        return cls(folder, tiling, bands, _ONLY_BAND if _ONLY_BAND in bands else None)

    @property
    def grid(self) -> Grid:
        return self.tiling.grid

    def __getitem__(self, band: str) -> RasterStore[Any]:
        """One band, as a layer of plain arrays."""
        if band not in self.bands:
            raise KeyError(band)
        return replace(self, picked=band)

    def read(self, grid: Grid) -> Window:
        heartbeat()
        if (grid.cell, grid.origin) == (self.grid.cell, self.grid.origin):
            bands = self._mosaic(grid)
        else:
            source = Grid.covering(grid.bounds.padded(self.grid.cell), self.grid.cell, self.grid.origin)
            bands = {name: resample(values, source, grid) for name, values in self._mosaic(source).items()}
        return cast(Window, bands if self.picked is None else bands[self.picked])

    def _mosaic(self, grid: Grid) -> dict[str, Array]:
        bands = {
            name: np.full((*leading, *grid.shape), np.nan if dtype.kind == "f" else 0, dtype)
            for name, (dtype, leading) in self.bands.items()
            if self.picked in (None, name)
        }
        for key in self.tiling.keys_under(grid):
            tile, path = self.tiling.tile(key), tile_path(self.folder, key)
            if (shared := tile.overlap(grid)) and path.exists():
                record = self._mapped(path, tile)
                for name, values in bands.items():
                    values[(..., *grid.slices(shared))] = record[name][(0, ..., *tile.slices(shared))]
        return bands

    def _mapped(self, path: Path, tile: Grid) -> Array:
        """A tile's record. Its layout is known, and parsing the file's header would take longer than the copy."""
        layout = np.dtype([(name, dtype, (*leading, *tile.shape)) for name, (dtype, leading) in self.bands.items()])
        return np.asarray(np.memmap(path, layout, "r", offset=path.stat().st_size - layout.itemsize, shape=1))
