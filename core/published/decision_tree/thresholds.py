"""The knowledge-based decision tree of Hollaus, Wagner, Molnar, Mandlburger, Nothegger and Otepka (their Table 1)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import FloatArray, IntArray

OTHER, BUILDING, VEGETATION = 0, 1, 2

HARD_WIDTH = 4.0  # ns: the pulse of the paper's scanner, and so its echo from a hard surface
_HARD_SPREAD = 0.2  # ns: the paper's hard surfaces stay within this of the pulse
_HARD_SHARE = 0.95  # of the open ground's echoes, taken to be from hard surfaces
_OPEN_GROUND = 0.25  # metres of height above the terrain
_FEWEST_GROUND_CELLS = 20
# Files store widths in anything from microseconds to digitiser samples, so the bins are logarithmic, 0.1 % wide.
_LOG_EDGES = np.linspace(-10.0, 10.0, 20_001)


@dataclass(frozen=True)
class Thresholds:
    """Heights and roughness are in metres, echo ratios in per cent, and widths in ns for a pulse of 4 ns."""

    building_height: float = 2.0
    building_width: float = 4.2
    building_roughness: float = 0.5
    building_ratio: float = 60.0
    vegetation_height: float = 2.0
    vegetation_width: float = 4.1
    vegetation_ratio: float = 60.0


@dataclass(frozen=True)
class WidthScale:
    """Maps a file's echo widths, in whatever unit, to those that the paper's scanner would have measured."""

    ground: float  #: the median width on open ground, in the file's unit
    gain: float  #: ns per unit

    @classmethod
    def of(cls, histogram: IntArray) -> WidthScale | None:
        """The scale that the sum of `ground_widths` gives, or None if too little ground has a width.

        Widths are in proportion to the ground's. A scanner whose ground echoes scatter more than
        the paper's is scaled down further, or its roofs would fail the test.
        """
        if histogram.sum() < _FEWEST_GROUND_CELLS:
            return None
        bins = np.searchsorted(np.cumsum(histogram), np.array([0.5, _HARD_SHARE]) * histogram.sum())
        median, high = np.exp((_LOG_EDGES[bins] + _LOG_EDGES[bins + 1]) / 2).tolist()
        return cls(median, 1 / max(median / HARD_WIDTH, (high - median) / _HARD_SPREAD))

    def apply(self, widths: FloatArray) -> FloatArray:
        return HARD_WIDTH + (widths - self.ground) * self.gain


def ground_widths(heights: FloatArray, widths: FloatArray) -> IntArray:
    """A histogram of the echo widths on open ground, which can be added up over tiles."""
    chosen = widths[(np.abs(heights) < _OPEN_GROUND) & (widths > 0)]
    return np.histogram(np.log(chosen), len(_LOG_EDGES) - 1, (_LOG_EDGES[0], _LOG_EDGES[-1]))[0]


def decide(
    heights: FloatArray, ratios: FloatArray, roughness: FloatArray, widths: FloatArray | None, limits: Thresholds
) -> FloatArray:
    """Return BUILDING, VEGETATION or OTHER for each cell, and NaN where there is no height.

    A cell without an echo width is judged by the other conditions. One with too few points for a roughness is no roof.
    """
    building = (heights >= limits.building_height) & (ratios >= limits.building_ratio)
    building &= roughness <= limits.building_roughness
    vegetation = (heights >= limits.vegetation_height) & (ratios <= limits.vegetation_ratio)
    if widths is not None:
        building &= ~(widths >= limits.building_width)
        vegetation &= ~(widths <= limits.vegetation_width)
    return np.select([np.isnan(heights), building, vegetation], [np.nan, BUILDING, VEGETATION], OTHER).astype(
        np.float32
    )
