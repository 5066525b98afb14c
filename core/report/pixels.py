"""Drawing geometries into pixels, and pixels into a PNG."""

from __future__ import annotations

import base64
import struct
import zlib
from collections.abc import Sequence

import numpy as np
import shapely

from ..arrays import Array, BoolArray, Geometries
from ..grid import Grid
from ..shapes.rasterise import cells_inside
from .colours import to_rgb

_INDEXED_COLOUR = 3  # a PNG colour type
_BATCH = 20_000  # polygons at a time, which bounds the memory when many overlap


def covered_cells(geometries: Geometries, grid: Grid) -> BoolArray:
    """Return the cells whose centres lie in any of the polygons."""
    cells = np.zeros(grid.shape, bool)
    for start in range(0, len(geometries), _BATCH):
        cells.ravel()[cells_inside(geometries[start : start + _BATCH], grid)[1]] = True
    return cells


def vertex_cells(geometries: Geometries, grid: Grid) -> BoolArray:
    """Return the cells that hold a vertex."""
    row, col = grid.locate(*shapely.get_coordinates(geometries).T)
    inside = (row >= 0) & (row < grid.height) & (col >= 0) & (col < grid.width)
    cells = np.zeros(grid.shape, bool)
    cells[row[inside], col[inside]] = True
    return cells


def png_data_uri(pixels: Array, palette: Sequence[str]) -> str:
    """Return the `data:` address of a picture whose pixels are indices into `palette`. Index 0 is clear."""
    height, width = pixels.shape
    unfiltered_rows = np.pad(pixels.astype(np.uint8), ((0, 0), (1, 0)))
    chunks = {
        b"IHDR": struct.pack(">IIBBBBB", width, height, 8, _INDEXED_COLOUR, 0, 0, 0),
        b"PLTE": bytes(channel for colour in palette for channel in to_rgb(colour)),
        b"tRNS": b"\0",
        b"IDAT": zlib.compress(unfiltered_rows.tobytes(), 4),
        b"IEND": b"",
    }
    png = b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))
        for name, data in chunks.items()
    )
    return "data:image/png;base64," + base64.b64encode(png).decode("ascii")
