"""A sum of oblivious decision trees, and its evaluation.

Every node at one depth of an oblivious tree has the same split, so a leaf's number is just
the answers read as bits. There are no branches to mispredict, and no links that could form a loop.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array, FloatArray, IntArray
from ...jit import kernel

DEPTH = 6
BUILDING, VEGETATION = 0, 1  # the two outputs, which are independent: a crown may be over a roof
_BLOCK = 1024  # cells at a time, so that their features stay in the processor's cache


@dataclass(frozen=True)
class Features:
    """A float32 table with a named row for each feature and a column for each cell."""

    names: tuple[str, ...]
    values: FloatArray


@dataclass(frozen=True)
class Forest:
    """At depth `d`, tree `t` asks whether the feature `names[splits[t, d]]` is above `thresholds[t, d]`."""

    names: tuple[str, ...]
    splits: IntArray  #: trees × DEPTH, int32
    thresholds: FloatArray  #: trees × DEPTH, float32
    leaves: FloatArray  #: trees × 2**DEPTH × 2, float32 log-odds; the first answer is the lowest bit

    def log_odds(self, features: Features) -> FloatArray:
        """The log-odds of building and of vegetation in each cell, as two rows."""
        rows = np.array([features.names.index(name) for name in self.names], np.int32)
        sums = np.zeros((features.values.shape[1], 2), np.float32)
        leaf = np.empty(_BLOCK, np.uint32)
        # Seen as one complex number, both outputs are fetched and added at once.
        leaves, pairs = self.leaves.view(np.complex64)[..., 0], sums.view(np.complex64)[:, 0]
        _add_trees(features.values, rows[self.splits], self.thresholds, leaves, leaf, pairs)
        return np.ascontiguousarray(sums.T)


def probability(log_odds: FloatArray) -> FloatArray:
    """The logistic function."""
    return 1 / (1 + np.exp(-np.clip(log_odds, -30, 30)))


@kernel
def _add_trees(
    table: FloatArray, splits: IntArray, thresholds: FloatArray, leaves: Array, leaf: IntArray, pairs: Array
) -> None:
    for start in range(0, len(pairs), _BLOCK):
        sums = pairs[start : start + _BLOCK]
        for tree in range(len(splits)):
            for cell in range(len(sums)):
                leaf[cell] = 0
            for depth in range(DEPTH):
                values, threshold = table[splits[tree, depth], start:], thresholds[tree, depth]
                bit = np.uint32(1 << depth)
                for cell in range(len(sums)):
                    leaf[cell] |= bit if values[cell] > threshold else np.uint32(0)
            for cell in range(len(sums)):
                sums[cell] += leaves[tree, leaf[cell]]
