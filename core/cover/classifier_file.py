"""Reading and writing classifier files. The format is in docs/methods/classifier.md."""

from __future__ import annotations

import base64
import json
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias, cast

import numpy as np

from ..arrays import FloatArray
from ..errors import InputError
from ..io.outputs import finished_file
from ..language import tr
from .forests.cascade import Forests
from .forests.reading import forests_of
from .network import LAYER_SHAPES, Convolution, Network

BUILT_IN = Path(__file__).with_name("default_classifier.json")

Classifier: TypeAlias = Network | Forests

_FORMAT = "rooftree-classifier"
_VERSION = 2  # raise it whenever a channel or a layer changes its meaning, and go on reading the old one
_NUMBER = np.dtype("<f2")
_MOST_BYTES = 16 * 2**20


def read_classifier(path: Path | None = None) -> Classifier:
    """Read and check a classifier file of any version, or the built-in one."""
    return built_in_network() if path is None else _read(Path(path))


def write_classifier(network: Network, path: Path) -> None:
    """Write a classifier file."""
    layers = [{name: _encoded(values) for name, values in layer._asdict().items()} for layer in network.layers]
    text = json.dumps({"format": _FORMAT, "version": _VERSION, "layers": layers}, indent=0)
    with finished_file(path) as temporary:
        temporary.write_text(text + "\n", encoding="utf-8")


@cache
def built_in_network() -> Network:
    return cast(Network, _read(BUILT_IN))


def _read(path: Path) -> Classifier:
    try:
        if not path.is_file():
            raise InputError(tr("The classifier file {path} does not exist.", path=path))
        if path.stat().st_size > _MOST_BYTES:
            raise ValueError("too large")
        document = json.loads(path.read_bytes())
        if document["format"] != _FORMAT:
            raise ValueError("another format")
        if document["version"] == 1:
            return forests_of(document)
        if document["version"] != _VERSION:
            raise InputError(
                tr(
                    "The classifier file {path} is for another version of Rooftree. "
                    "Make it again with “Train classifier”, or leave the classifier setting empty.",
                    path=path,
                )
            )
        return _network(document["layers"])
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


def _network(layers: Any) -> Network:
    """Check every shape, as the kernels check no index."""
    return Network(
        [
            Convolution(_decoded(layer["weights"], (*shape, 3, 3)), _decoded(layer["bias"], shape[:1]))
            for layer, shape in zip(layers, LAYER_SHAPES, strict=True)
        ]
    )


def _encoded(values: FloatArray) -> str:
    return base64.b64encode(values.astype(_NUMBER).tobytes()).decode()


def _decoded(text: str, shape: tuple[int, ...]) -> FloatArray:
    values = np.frombuffer(base64.b64decode(text, validate=True), _NUMBER).reshape(shape)
    if not np.isfinite(values).all():
        raise ValueError("not a number")
    return values.astype(np.float32)
