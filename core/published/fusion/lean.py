"""Building lean: in an oblique image, what stands above the ground is drawn away from the sensor."""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from ...arrays import BoolArray, FloatArray
from ...imagery.indices import Bands
from ...surfaces.grey import grey_dilation

_HIDING_HEIGHT = 2.0  # metres above the line of sight: less is the roughness of a roof or a crown


def lean_per_metre(azimuth: float, elevation: float) -> tuple[float, float]:
    """How far east and north each metre of height is displaced (Muller and others, equation 4).

    The angles are in degrees, from the ground towards the sensor; the azimuth runs clockwise from north.
    """
    reach = math.tan(math.radians(90 - elevation))
    return -reach * math.sin(math.radians(azimuth)), -reach * math.cos(math.radians(azimuth))


def correct_lean(
    bands: Bands, heights: FloatArray, cell: float, azimuth: float, elevation: float, margin: float
) -> dict[str, FloatArray]:
    """Move each roof and crown in the image back over its footprint. What they hid becomes NaN.

    `heights` are above the ground. Everything within `margin` metres of a roof moves with it,
    so that the image keeps its own sharp edge where that of the heights is uncertain.
    """
    east, north = lean_per_metre(azimuth, elevation)
    lifted = np.fmax(grey_dilation(heights, round(margin / cell)), np.float32(0))
    rows, cols = np.indices(heights.shape)
    seen_at = np.array([rows - lifted * north / cell, cols + lifted * east / cell])
    hidden = _is_hidden(lifted, -north / cell, east / cell)
    moved = {name: ndimage.map_coordinates(band, seen_at, order=0, cval=np.nan) for name, band in bands.items()}
    return {name: np.where(hidden, np.float32(np.nan), band) for name, band in moved.items()}


def _is_hidden(heights: FloatArray, rows_per_metre: float, cols_per_metre: float) -> BoolArray:
    """Walk from every cell towards the sensor, a cell at a time, and see if anything stands in the way."""
    hidden = np.zeros(heights.shape, bool)
    cells_per_metre = max(abs(rows_per_metre), abs(cols_per_metre))
    steps = min(int(heights.max() * cells_per_metre), max(heights.shape))
    padded = np.pad(heights, steps)
    for step in range(1, steps + 1):
        rise = step / cells_per_metre
        row, col = steps - round(rise * rows_per_metre), steps - round(rise * cols_per_metre)
        ahead = padded[row : row + heights.shape[0], col : col + heights.shape[1]]
        hidden |= ahead > heights + (rise + _HIDING_HEIGHT)
    return hidden
