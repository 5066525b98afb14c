"""The cascades of a version 1 classifier file. The format is in docs/methods/classifier.md."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import FloatArray
from ..cells import Kind
from .cascade import Cascade, Forests
from .features import feature_names
from .forest import DEPTH, Forest

_LEAF_UNIT = 1000  # leaves are stored as whole thousandths of log-odds
_MOST_TREES = 5000  # in a forest, which bounds the time that a file can take
_LARGEST_NUMBER = 1e6


def forests_of(document: Any) -> Forests:
    """Raises `ValueError`, `TypeError` or `KeyError` if the document is damaged."""
    return {kind: _cascade(document[kind.value], kind) for kind in Kind}


def _cascade(document: Any, kind: Kind) -> Cascade:
    own, with_context = feature_names(kind)
    return Cascade(_forest(document["first"], own), _forest(document["second"], with_context))


def _forest(document: Any, known: tuple[str, ...]) -> Forest:
    """Check everything that evaluation relies on, as its kernel checks no index."""
    names, trees = tuple(document["features"]), document["trees"]
    if not set(names) <= set(known) or len(names) > len(known) or not 0 < len(trees) <= _MOST_TREES:
        raise ValueError("unknown features, or too many trees")
    splits = _numbers(trees, "questions", (DEPTH,))
    if not np.isin(splits, np.arange(len(names))).all():
        raise ValueError("a split on no feature")
    leaves = _numbers(trees, "leaves", (2, 2**DEPTH)).transpose(0, 2, 1) / _LEAF_UNIT
    thresholds = _numbers(trees, "thresholds", (DEPTH,)).astype(np.float32)
    return Forest(names, splits.astype(np.int32), thresholds, np.ascontiguousarray(leaves, np.float32))


def _numbers(trees: Any, key: str, shape: tuple[int, ...]) -> FloatArray:
    values = np.array([tree[key] for tree in trees], np.float64)
    if values.shape[1:] != shape or not (np.abs(values) <= _LARGEST_NUMBER).all():
        raise ValueError(f"bad {key}")
    return values
