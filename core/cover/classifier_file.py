"""Reading and writing classifier files. The format is in docs/methods/classifier.md."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import FloatArray
from ..errors import InputError
from ..io.outputs import finished_file
from ..language import tr
from .cells import Kind
from .classifier import Cascade, Classifier
from .features import feature_names
from .forest import DEPTH, Forest

BUILT_IN = Path(__file__).with_name("default_classifier.json")

_FORMAT = "rooftree-classifier"
_VERSION = 1  # raise it whenever a feature changes its meaning
_LEAF_UNIT = 1000  # leaves are stored as whole thousandths of log-odds
_MOST_BYTES = 16 * 2**20
_MOST_TREES = 5000  # in a forest, which bounds the time that a file can take
_LARGEST_NUMBER = 1e6


def read_classifier(path: Path | None = None) -> Classifier:
    """Read and check a classifier file, or the built-in one."""
    return _built_in() if path is None else _read(Path(path))


def write_classifier(classifier: Classifier, path: Path) -> None:
    """Write a classifier file, one tree to a line."""
    document: dict[str, Any] = {"format": _FORMAT, "version": _VERSION}
    for kind, cascade in classifier.items():
        document[kind.value] = {"first": _describe(cascade.first), "second": _describe(cascade.second)}
    text = json.dumps(document, separators=(",", ":")).replace('{"questions"', '\n{"questions"')
    with finished_file(path) as temporary:
        temporary.write_text(text + "\n", encoding="utf-8")


@cache
def _built_in() -> Classifier:
    return _read(BUILT_IN)


def _read(path: Path) -> Classifier:
    try:
        if not path.is_file():
            raise InputError(tr("The classifier file {path} does not exist.", path=path))
        if path.stat().st_size > _MOST_BYTES:
            raise ValueError("too large")
        document = json.loads(path.read_bytes())
        if document["format"] != _FORMAT:
            raise ValueError("another format")
        if document["version"] != _VERSION:
            raise InputError(
                tr(
                    "The classifier file {path} is for another version of Rooftree. "
                    "Make it again with “Train classifier”, or leave the classifier setting empty.",
                    path=path,
                )
            )
        return {kind: _cascade(document[kind.value], kind) for kind in Kind}
    except OSError as error:
        raise InputError(tr("Cannot read {path}: {reason}", path=path, reason=error.strerror)) from error
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError) as error:
        raise InputError(
            tr(
                "{path} is damaged, or is not a classifier file. "
                "Choose one made by “Train classifier”, or leave the classifier setting empty.",
                path=path,
            )
        ) from error


def _describe(forest: Forest) -> dict[str, Any]:
    leaves = np.rint(forest.leaves * _LEAF_UNIT).astype(int).transpose(0, 2, 1).tolist()
    trees = [
        {"questions": splits, "thresholds": [float(str(value)) for value in thresholds], "leaves": values}
        for splits, thresholds, values in zip(forest.splits.tolist(), forest.thresholds, leaves)
    ]
    return {"features": forest.names, "trees": trees}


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
