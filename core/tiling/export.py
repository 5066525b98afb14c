"""Writing a layer to a raster file, tile by tile."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..grid import Grid
from ..io.rasters import RasterWriter
from .job import Job
from .layers import Layer
from .raster_store import RasterStore

Exportable = Layer[Array] | Layer[Mapping[str, Array]]


def export_raster(
    job: Job, layer: Exportable, path: Path | str, *, heights: bool = False, dtype: str | None = None
) -> None:
    """Write a layer in the input's CRS; a dict of bands gives named bands.

    An integer `dtype` stores classes that are held as floats for the sake of NaN.
    """
    if isinstance(layer, RasterStore):
        job = job.retiled(layer.grid.cell)
    grid = job.grid
    if scope := job.scope:
        grid = grid.overlap(Grid.covering(scope.bounds, grid.cell, grid.origin)) or grid
    windows = [window for tile in job.tiles.values() if (window := tile.overlap(grid))]
    windows = windows or [grid.window(slice(0, 1), slice(0, 1))]  # with no data, a raster of nodata is still written
    with job.engine.stage("export"), ExitStack() as stack:
        writer = None
        for number, window in enumerate(windows):
            names, values = _as_bands(layer.read(window))
            if writer is None:
                opened = RasterWriter(Path(path), grid, job.frame, dtype or values.dtype.name, names, heights)
                writer = stack.enter_context(opened)
            writer.write(window, values)
            job.progress.advance((number + 1) / len(windows))


def _as_bands(window: Array | Mapping[str, Array]) -> tuple[tuple[str, ...], Array]:
    names, values = (tuple(window), np.stack(list(window.values()))) if isinstance(window, Mapping) else ((), window)
    return names, values.astype(np.uint8) if values.dtype == bool else values
