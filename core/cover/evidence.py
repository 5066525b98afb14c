"""Auxiliary evidence that no training set can cover, such as colour and echo width, weighed on the survey at hand.

The cells that the classifier is sure of serve as pseudo-labels. They show how a measure's values fall on roofs, on
foliage and on open ground, and Bayes' rule does the rest. A measure that is alike on all three changes nothing.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypedDict

import numpy as np

from ..arrays import FloatArray, Heights, IntArray
from ..imagery.indices import GREEN_LEAF, NDVI, RED_GREEN, Bands, SpectralIndex, brightness
from .cells import RAISED, CellHeights
from .spread import means_within

ROOF, FOLIAGE, OPEN, UNSURE = range(4)
_SURE = 0.8
_PRIOR_SAMPLES = 30.0  # of each class, spread evenly, so that a handful of real ones cannot say much
# The agreement for no trust and for full trust. Even another place's image agrees a little, as both come in patches.
_TRUST, _SHAKY_TRUST = (0.74, 0.85), (0.6, 0.7)
_STRAY = 0.06  # the share of values that have nothing to do with the cell, which bounds what a measure can say


class Probabilities(TypedDict):
    """Rasters that are 0 on the ground. A crown over a roof is likely to be both."""

    building: FloatArray
    vegetation: FloatArray


class Classified(Probabilities, CellHeights):
    """All that is kept of the cells, which includes a band for each of `Cells.radiometry`."""

    party_wall: FloatArray  #: the probability of one, which only the network gives


def pseudo_labels(probabilities: Probabilities, top: Heights, gap: FloatArray) -> IntArray:
    """What each cell surely is. An empty one is `UNSURE`."""
    building, vegetation = probabilities["building"], probabilities["vegetation"]
    labels = np.full(top.shape, UNSURE, np.uint8)
    labels[(building > _SURE) & (vegetation < 1 - _SURE)] = ROOF
    labels[(vegetation > _SURE) & (building < 1 - _SURE)] = FOLIAGE
    labels[top < RAISED] = OPEN
    labels[gap > 0] = UNSURE
    return labels


@dataclass(frozen=True)
class Evidence:
    """A histogram over one or more measures, as the log-likelihood of each bin on roof, foliage and open ground."""

    edges: Sequence[FloatArray]
    table: FloatArray
    agreement: float  #: the share of roof and foliage samples that it alone would get right; 0.5 is chance
    trust: float  #: from 0 to 1

    @classmethod
    def fit(cls, measures: FloatArray, bins: Sequence[int], labels: IntArray, shaky: bool = False) -> Evidence:
        """Learn from the `labels` and a row of values per measure. Bins are quantiles, so units do not matter."""
        known = np.isfinite(measures).all(axis=0)
        measures, labels = measures[:, known], labels[known].astype(np.intp)
        edges = [_quantiles(values, count) for values, count in zip(measures, bins)]
        size = math.prod(len(inner) + 1 for inner in edges)
        counts = np.bincount(labels * size + _bin(measures, edges), minlength=3 * size).reshape(3, size)
        overall = (counts.sum(axis=0) + 1) / (counts.sum() + size)
        shares = (counts + _PRIOR_SAMPLES * overall) / (counts.sum(axis=1, keepdims=True) + _PRIOR_SAMPLES)
        table = np.log((1 - _STRAY) * shares / shares.mean(axis=0) + _STRAY).astype(np.float32)
        compared = counts[[ROOF, FOLIAGE]].sum(axis=1).min() >= _PRIOR_SAMPLES
        agreement = float(np.maximum(shares[ROOF], shares[FOLIAGE]).sum() / 2) if compared else 0.5
        return cls(edges, table, agreement, float(np.interp(agreement, _SHAKY_TRUST if shaky else _TRUST, (0, 1))))

    def weigh(self, measures: FloatArray) -> FloatArray:
        """The three log-likelihoods of each cell, smoothed over its neighbours; 0 where a measure is missing."""
        known = np.isfinite(measures).all(axis=0)
        evidence = (self.table * np.float32(self.trust)).take(_bin(measures, self.edges), axis=1)
        return np.array([*next(means_within(dict(zip("rfo", evidence)), known, 1))[1].values()])


def colour_measures(bands: Bands) -> FloatArray:
    """Greenness, redness and brightness, stacked. With brightness, shadows get bins of their own."""
    light = brightness(bands)

    def first_possible(*indices: SpectralIndex) -> FloatArray:
        return next((index.formula(bands) for index in indices if set(index.needs) <= set(bands)), 0 * light)

    return np.stack([first_possible(NDVI, GREEN_LEAF), first_possible(RED_GREEN), light])


def revise(probabilities: Probabilities, gap: FloatArray, evidence: FloatArray) -> Probabilities:
    """Apply Bayes' rule, given the log-likelihoods of roof, foliage and open ground.

    A crown over a roof looks like foliage. What is neither is open ground in an empty cell, and
    otherwise a car or a wall, which looks like a roof.
    """
    building, vegetation = probabilities["building"], probabilities["vegetation"]
    roof, foliage, ground = np.exp(evidence)
    both, neither = np.maximum(building + vegetation - 1, 0), np.maximum(1 - building - vegetation, 0)
    only_roof, only_foliage = (building - both) * roof, (vegetation - both) * foliage
    both, neither = both * foliage, neither * np.where(gap > 0, ground, roof)
    total = only_roof + only_foliage + both + neither
    return {"building": (only_roof + both) / total, "vegetation": (only_foliage + both) / total}


def _quantiles(values: FloatArray, bins: int) -> FloatArray:
    return np.unique(np.quantile(values, np.arange(1, bins) / bins)) if len(values) else np.empty(0)


def _bin(measures: FloatArray, edges: Sequence[FloatArray]) -> IntArray:
    bins = np.zeros(measures[0].shape, np.intp)
    for values, inner in zip(measures, edges):
        bins *= len(inner) + 1
        for edge in inner:
            bins += values > edge
    return bins
