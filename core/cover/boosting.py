"""Gradient boosting of oblivious trees on histograms, in the manner of CatBoost."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray, IntArray
from ..jit import kernel
from ..progress import Progress
from .forest import DEPTH, Features, Forest, probability

_BINS = 32
_QUANTILE_SAMPLE = 20_000  # cells from which a feature's bins are set
_SEARCH_SAMPLE = 25_000  # cells on which a tree's splits are chosen; its leaves are fitted to all
_FEATURE_SHARE = 0.3  # offered to each tree, so that the forest leans on no single one
_LONGEST_STEP = 2.0  # log-odds: Newton's step is unbounded where the forest is confidently wrong


@dataclass(frozen=True)
class Examples:
    """Labelled cells. `truth` and `weights` have a row for each output; a weight of 0 means "not known"."""

    features: Features
    truth: FloatArray
    weights: FloatArray

    def __len__(self) -> int:
        return self.truth.shape[1]

    def take(self, chosen: IntArray) -> Examples:
        features = Features(self.features.names, self.features.values.take(chosen, axis=1))
        return Examples(features, self.truth.take(chosen, axis=1), self.weights.take(chosen, axis=1))

    @classmethod
    def concatenate(cls, parts: list[Examples]) -> Examples:
        """Join one or more sets that have the same features."""
        features = Features(parts[0].features.names, np.hstack([part.features.values for part in parts]))
        return cls(features, np.hstack([part.truth for part in parts]), np.hstack([part.weights for part in parts]))


@dataclass(frozen=True)
class Schedule:
    """How many trees to grow, the share of each one's step that is taken, and the L2 penalty on leaves."""

    trees: int
    rate: float
    penalty: float = 20.0


def boost(examples: Examples, schedule: Schedule, progress: Progress, start: FloatArray | None = None) -> Forest:
    """Grow a forest that lowers the logistic loss, from the log-odds `start` or from 0. The result is repeatable."""
    rng = np.random.default_rng(0)
    edges, bins = _bin(examples.features.values, rng)
    weights = (examples.weights / examples.weights.max(axis=0).mean()).astype(np.float32)
    log_odds = np.zeros_like(weights) if start is None else start.astype(np.float32)
    splits, cuts = np.zeros((2, schedule.trees, DEPTH), np.int32)
    leaves = np.zeros((schedule.trees, 2**DEPTH, 2), np.float32)
    for tree in range(schedule.trees):
        guess = probability(log_odds)
        gradients = np.concatenate(
            [weights * (examples.truth - guess), weights * guess * (1 - guess)], dtype=np.float32
        )
        splits[tree], cuts[tree] = _choose_splits(bins, gradients, schedule.penalty, rng)
        leaf = np.zeros(len(examples), np.uint8)
        for depth in range(DEPTH):
            leaf += (bins[splits[tree, depth]] > int(cuts[tree, depth])).view(np.uint8) * np.uint8(1 << depth)
        sums = _histograms(leaf[None], np.zeros_like(leaf), gradients, 1, 2**DEPTH)[0, 0]
        steps = sums[:, :2] / (sums[:, 2:] + schedule.penalty)
        leaves[tree] = schedule.rate * np.clip(steps, -_LONGEST_STEP, _LONGEST_STEP)
        log_odds += leaves[tree].T.take(leaf, axis=1)
        progress.advance((tree + 1) / schedule.trees)
    used, renumbered = np.unique(splits, return_inverse=True)
    names = tuple(examples.features.names[feature] for feature in used)
    return Forest(names, renumbered.reshape(splits.shape).astype(np.int32), edges[splits, cuts], leaves)


def _bin(values: FloatArray, rng: np.random.Generator) -> tuple[FloatArray, IntArray]:
    """Each feature's thresholds, and how many of them each value is above."""
    sample = values[:, rng.permutation(values.shape[1])[:_QUANTILE_SAMPLE]]
    shares = (1 - np.cos(np.pi * np.arange(1, _BINS) / _BINS)) / 2  # finer in the tails, where rare things are
    edges, bins = np.empty((len(values), _BINS - 1), np.float32), np.zeros(values.shape, np.uint8)
    for feature, row in enumerate(sample):
        # Just above the quantile: many cells may share that very value, give or take a rounding error.
        quantiles = np.quantile(row, shares)
        edges[feature] = [float(f"{edge + 1e-3 * abs(edge) + 1e-5:.5g}") for edge in quantiles]
        for edge in edges[feature]:
            bins[feature] += values[feature] > edge
    return edges, bins


def _choose_splits(
    bins: IntArray, gradients: FloatArray, penalty: float, rng: np.random.Generator
) -> tuple[list[int], list[int]]:
    """Greedily, the feature and the bin at each depth that lower the loss most over all the leaves."""
    offered = rng.permutation(len(bins))[: max(round(_FEATURE_SHARE * len(bins)), min(len(bins), DEPTH))]
    # Most cells are soon easy. Draw cells by their error and weigh them back, which keeps the sums unbiased.
    error = np.abs(gradients[0]) + np.abs(gradients[1]) + gradients[2] + gradients[3] + np.float32(1e-9)
    chance = np.minimum(error * (_SEARCH_SAMPLE / error.sum()), 1)
    drawn = np.flatnonzero(rng.random(len(chance), np.float32) < chance)
    bins, gradients = np.array([bins[feature].take(drawn) for feature in offered]), gradients[:, drawn] / chance[drawn]
    leaf, splits, cuts = np.zeros(len(drawn), np.uint8), [], []
    for depth in range(DEPTH):
        below = _histograms(bins, leaf, gradients, 2**depth, _BINS).cumsum(axis=2)
        sides = below[:, :, :-1], below[:, :, -1:] - below[:, :, :-1]
        gain = sum((side[..., :2] ** 2 / (side[..., 2:] + penalty)).sum(axis=1).sum(axis=-1) for side in sides)
        feature, cut = divmod(int(np.argmax(gain)), _BINS - 1)
        leaf += (bins[feature] > cut).view(np.uint8) * np.uint8(1 << depth)
        splits.append(int(offered[feature]))
        cuts.append(cut)
    return splits, cuts


def _histograms(bins: IntArray, leaf: IntArray, gradients: FloatArray, leaves: int, width: int) -> FloatArray:
    """The sums of both gradients and both curvatures, by feature, leaf and bin."""
    sums = np.zeros((len(bins), leaves, width, 4), np.float32)
    _add_to_histograms(bins, leaf, np.ascontiguousarray(gradients), sums)
    return sums


@kernel
def _add_to_histograms(bins: IntArray, leaf: IntArray, gradients: FloatArray, sums: FloatArray) -> None:
    for feature in range(len(bins)):
        for cell in range(len(leaf)):
            node, slot = leaf[cell], bins[feature, cell]
            for term in range(4):
                sums[feature, node, slot, term] += gradients[term, cell]
