"""Reading rasters between their cells, the same whichever GDAL is at hand and however the work is tiled.

The last two axes of a raster are its rows and columns. Positions are two 2-D arrays that broadcast together. They
count from the corner, so (0.5, 0.5) is the first cell's centre, and beyond the edge the outermost cells go on.
"""

from __future__ import annotations

import math

import numpy as np

from .arrays import Array, FloatArray
from .grid import Grid
from .jit import kernel

_ROUNDING = 1e-6  # in cells: a position this close to a cell's edge is on it


def pick_nearest(raster: Array, rows: FloatArray, columns: FloatArray) -> Array:
    """The cell under each position."""
    *bands, height, width = raster.shape
    row = np.clip(np.floor(rows + _ROUNDING).astype(np.intp), 0, height - 1)
    column = np.clip(np.floor(columns + _ROUNDING).astype(np.intp), 0, width - 1)
    if row.shape[1] == 1 and column.shape[0] == 1:
        return raster.take(row[:, 0], axis=-2).take(column[0], axis=-1)
    return raster.reshape(*bands, -1).take(row * width + column, axis=-1)


def interpolate(raster: FloatArray, rows: FloatArray, columns: FloatArray, cell: float = 1.0) -> FloatArray:
    """Bilinear interpolation, as float32, among the cells that have a value. Gaps neither grow nor shrink.

    With `cell`, positions are in metres and not in cells.
    """
    bands = np.require(raster, np.float32, ["C", "W"]).reshape(-1, *raster.shape[-2:])
    rows, columns = (np.require(positions, requirements=["C", "W"]) for positions in (rows, columns))
    values = np.empty((len(bands), *np.broadcast_shapes(rows.shape, columns.shape)), np.float32)
    for band, result in zip(bands, values):
        _bilinear(band, rows, columns, 1 / cell, result)
    return values.reshape(*raster.shape[:-2], *values.shape[1:])


def resample(raster: Array, source: Grid, target: Grid) -> Array:
    """A raster on `source` at the centres of `target`: floats are interpolated, and the rest take the nearest cell."""
    rows, columns = source.to_cells(*target.centres)
    return (interpolate if raster.dtype.kind == "f" else pick_nearest)(raster, rows, columns[None])


@kernel
def _bilinear(raster: FloatArray, rows: FloatArray, columns: FloatArray, scale: float, values: FloatArray) -> None:
    last_row, last_column = raster.shape[0] - 1, raster.shape[1] - 1
    for i in range(values.shape[0]):
        row_of, column_of = rows[min(i, len(rows) - 1)], columns[min(i, len(columns) - 1)]
        for j in range(values.shape[1]):
            y = min(max(row_of[min(j, len(row_of) - 1)] * scale - 0.5, 0.0), last_row)
            x = min(max(column_of[min(j, len(column_of) - 1)] * scale - 0.5, 0.0), last_column)
            if math.isnan(x + y):
                values[i, j] = np.nan
                continue
            top, left = int(y), int(x)
            bottom, right, down, across = min(top + 1, last_row), min(left + 1, last_column), y - top, x - left
            upper = raster[top, left] + across * (raster[top, right] - raster[top, left])
            lower = raster[bottom, left] + across * (raster[bottom, right] - raster[bottom, left])
            value = upper + down * (lower - upper)
            if math.isnan(value) and not math.isnan(raster[int(y + 0.5 + _ROUNDING), int(x + 0.5 + _ROUNDING)]):
                total = weights = 0.0
                for row, row_weight in ((top, 1 - down), (bottom, down)):
                    for column, column_weight in ((left, 1 - across), (right, across)):
                        if not math.isnan(raster[row, column]):
                            total += row_weight * column_weight * raster[row, column]
                            weights += row_weight * column_weight
                value = total / weights
            values[i, j] = value
