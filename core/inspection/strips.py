"""Flight lines or files that overlap and disagree in height, told from the points alone.

Hard surfaces then appear twice. So two returns from one cell differ in height by nothing or by the offset, and the
histogram of such differences has a second, narrow peak.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import ndimage

from ..arrays import FloatArray
from ..points.index import PointIndex

_BIN = 0.05  # metres
_PEAK_BINS = 3
_OFFSETS = (0.25, 120.0)  # metres: from what no roof's noise explains to the greatest height of the geoid
_FEWEST_PAIRS = 1000
_LEAST_PEAK = 0.04  # of the pairs: an overlap a sixth as wide as the plot gives this
_LONE_PEAK = 0.06  # the same, where there are too few plots to ask for a second
_SHARPNESS = 2.5  # times the level on either side; crops and crowns give broad humps
_FLANK_BINS = 8
_ALIKE = 0.3  # of the offset, by which it varies along a line


def strip_offset(clouds: Sequence[PointIndex]) -> float:
    """The height in metres by which overlapping parts of a survey disagree, or 0, given some plots of it.

    Two plots must agree, if there are several: one alone may hold a greenhouse or a deck.
    """
    needed, least = (2, _LEAST_PEAK) if len(clouds) > 3 else (1, _LONE_PEAK)
    offsets = np.array([offset for cloud in clouds if (offset := _second_peak(_height_differences(cloud), least))])
    support = (np.abs(offsets[:, None] - offsets) <= _ALIKE * offsets).sum(axis=0)
    return float(offsets[support.argmax()]) if len(offsets) and support.max() >= needed else 0.0


def _height_differences(cloud: PointIndex) -> FloatArray:
    """Between each last return and another, drawn from its cell."""
    if "return_count" in cloud.columns:
        cloud = cloud.select(cloud["return_number"] >= cloud["return_count"])
    count, first = cloud.counts.ravel()[cloud.cells], cloud.starts[cloud.cells]
    ahead = 1 + (np.random.default_rng(0).random(len(cloud)) * (count - 1)).astype(int)
    other = first + (np.arange(len(cloud)) - first + ahead) % count
    return np.abs(cloud.z - cloud.z[other])[count > 1]


def _second_peak(differences: FloatArray, least: float) -> float:
    if len(differences) < _FEWEST_PAIRS:
        return 0.0
    counts = np.bincount(np.rint(differences[differences < _OFFSETS[1]] / _BIN).astype(int), minlength=4 * _FLANK_BINS)
    shares = ndimage.convolve1d(counts / len(differences), np.ones(_PEAK_BINS), mode="constant")
    flanks = np.lib.stride_tricks.sliding_window_view(np.pad(shares, _FLANK_BINS), _FLANK_BINS).min(axis=1)
    beside = np.maximum(flanks[: len(shares)], flanks[_FLANK_BINS + 1 :])
    peaks = (shares >= least) & (shares >= _SHARPNESS * beside)
    peaks[:_FLANK_BINS] &= shares[:_FLANK_BINS] >= _SHARPNESS * np.minimum.accumulate(shares[:_FLANK_BINS])
    peaks[: round(_OFFSETS[0] / _BIN)] = False
    return float(np.argmax(shares * peaks) * _BIN)
