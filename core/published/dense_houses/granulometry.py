"""The sizes of a district's houses, from a granulometry by opening-by-reconstruction (Li and others 2014, 2.2)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import FloatArray
from .reconstruction import pattern_spectrum

# The paper asks for a slope "obviously higher" than the mean slope so far, and gives no figure.
BREAK_FACTOR = 1.5
LARGEST_RADIUS = 15.0  # metres: no house is 30 m wide


@dataclass(frozen=True)
class Granulometry:
    """The pattern spectrum: the volume in m³ that each disc removes and the one a cell smaller did not."""

    spectrum: FloatArray
    cell: float

    @classmethod
    def of(cls, heights: FloatArray, cell: float, largest_radius: float) -> Granulometry:
        """Measure heights above ground with discs of up to `largest_radius` metres. Spectra add up."""
        objects = np.where(heights > 0, heights, np.float32(np.nan))
        return cls(pattern_spectrum(objects, max(round(largest_radius / cell), 1)) * cell**2, cell)

    @property
    def radii(self) -> FloatArray:
        """The radius of each disc, in metres."""
        return np.arange(1, len(self.spectrum) + 1) * self.cell

    @property
    def curve(self) -> FloatArray:
        """The whole volume that each disc removes, in m³."""
        return np.cumsum(self.spectrum)

    @property
    def mean_slope(self) -> FloatArray:
        """The paper's equation 2: the mean of the spectrum from the second disc on. NaN for the first."""
        return np.append(np.nan, np.cumsum(self.spectrum[1:]) / np.arange(1, len(self.spectrum)))

    def scale_range(self, break_factor: float = BREAK_FACTOR) -> tuple[float, float]:
        """The radii in metres at which the curve first breaks upwards, and at which it is steepest."""
        peak = int(np.argmax(self.spectrum))
        breaks = np.flatnonzero(self.spectrum[:peak] > break_factor * self.mean_slope[:peak])
        start = breaks[0] if len(breaks) else peak
        return float(self.radii[start]), float(self.radii[peak])
