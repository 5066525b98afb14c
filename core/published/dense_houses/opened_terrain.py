"""Terrain by one wide opening (Li, Zhu, Tachibana and Shimamura)."""

from __future__ import annotations

from scipy import ndimage

from ...arrays import FloatArray
from ...surfaces.gaps import fill_nearest
from ...surfaces.grey import grey_opening
from ...surfaces.pits import drop_pits
from ...surfaces.samples import Samples


def opened_terrain(samples: Samples, window: float = 50.0, smoothing: float = 30.0) -> FloatArray:
    """Open the smoothed surface with a square of `window` metres, then average it over `smoothing` metres.

    It suits level towns: it keeps any building wider than the window, and lowers hilltops.
    """
    cell = samples.grid.cell
    surface = ndimage.median_filter(fill_nearest(drop_pits(samples).z), 3, mode="nearest")
    opened = grey_opening(surface, round(window / cell / 2), square=True)
    return ndimage.uniform_filter(opened, 2 * round(smoothing / cell / 2) + 1, mode="nearest")
