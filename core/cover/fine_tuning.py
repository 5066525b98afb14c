"""Adapting the network to new examples, by backpropagation and Adam (Kingma and Ba, 2015), without PyTorch."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.special import expit

from ..arrays import FloatArray
from ..progress import Progress
from .convolution import add_enlarged, bordered, convolve, inner, pooled, weight_gradients
from .examples import LOSS_WEIGHTS, Example
from .network import OUTPUTS, Convolution, Network, u_net

_CROPS, _SIDE = 3, 64  # in a step, and their cells across
_RATE = 0.012  # of a layer's typical weight, as folding has left the layers on very different scales
_WARM_UP = 0.1  # of the steps
_MOMENTUM, _MEMORY = 0.9, 0.99


def fine_tuned(network: Network, examples: Sequence[Example], steps: int, progress: Progress) -> Network:
    """A copy of the network after so many steps. Where the truth is silent, it keeps to what it said before."""
    rng, shares = np.random.default_rng(0), np.array([len(example.labelled) for example in examples], float)
    tuned = Network([Convolution(layer.weights.copy(), layer.bias.copy()) for layer in network.layers])
    values = [array for layer in tuned.layers for array in layer]
    rates = np.repeat([_RATE * layer.weights.std() for layer in network.layers], 2)
    means, squares = ([np.zeros_like(array) for array in values] for _ in range(2))
    for step in range(1, steps + 1):
        crops = [examples[at].crop(_SIDE, rng) for at in rng.choice(len(examples), _CROPS, p=shares / shares.sum())]
        slopes = [sum(parts) for parts in zip(*(gradients(tuned, _completed(crop, network)) for crop in crops))]
        pace = min(step / _WARM_UP, (steps + 1 - step) / (1 - _WARM_UP)) / steps
        pace *= np.sqrt(1 - _MEMORY**step) / (1 - _MOMENTUM**step)
        for array, rate, slope, mean, square in zip(values, rates, slopes, means, squares):
            mean += (1 - _MOMENTUM) * (slope - mean)
            square += (1 - _MEMORY) * (slope * slope - square)
            array -= np.float32(pace * rate) * mean / (np.sqrt(square) + 1e-6)
        progress.advance(step / steps)
    return tuned


def _completed(crop: Example, network: Network) -> Example:
    """Only at cells of which something is known, which leaves out the ground."""
    silent = np.isnan(crop.truth) & ~np.isnan(crop.truth).all(axis=0)
    if not silent.any():
        return crop
    return Example(crop.channels, np.where(silent, expit(network.log_odds(crop.channels)), crop.truth))


def gradients(network: Network, example: Example) -> list[FloatArray]:
    """Of the summed cross-entropy, for each layer's weights and then its bias."""
    tape = _Tape()
    layers = [partial(tape.convolve, layer) for layer in network.layers]
    result = u_net(_Node(bordered(example.channels)), layers, tape.pool, tape.merge)
    errors = np.nan_to_num(expit(inner(result.maps)[: len(OUTPUTS)]) - example.truth)
    inner(result.slope)[: len(OUTPUTS)] = errors * np.reshape(LOSS_WEIGHTS, (-1, 1, 1))
    return tape.rewind()


@dataclass
class _Node:
    """Feature maps, and the gradient of the loss with respect to them."""

    maps: FloatArray

    def __post_init__(self) -> None:
        self.slope = np.zeros_like(self.maps)


class _Tape:
    """Runs the network's operations, and notes how each passes its gradient back."""

    def __init__(self) -> None:
        self._steps: list[Callable[[], None]] = []
        self._found: list[FloatArray] = []

    def convolve(self, layer: Convolution, source: _Node) -> _Node:
        result, is_first = _Node(layer.apply(source.maps)), not self._steps

        def back() -> None:
            slope = result.slope * (result.maps > 0) if layer.rectifies else result.slope
            self._found[:0] = weight_gradients(source.maps, slope), slope.sum(axis=(1, 2))
            if not is_first:
                mirrored = np.ascontiguousarray(layer.weights.swapaxes(0, 1)[..., ::-1, ::-1])
                source.slope += convolve(slope, mirrored, np.zeros(len(mirrored), np.float32), rectify=False)

        self._steps.append(back)
        return result

    def pool(self, source: _Node) -> _Node:
        result = _Node(pooled(source.maps))

        def back() -> None:
            left = inner(result.slope).copy()
            for maps, slope in zip(_quarters(source.maps), _quarters(source.slope)):
                passed = left * (maps == inner(result.maps))
                slope += passed
                left -= passed

        self._steps.append(back)
        return result

    def merge(self, fine: _Node, coarse: _Node) -> _Node:
        result = _Node(add_enlarged(fine.maps.copy(), coarse.maps))

        def back() -> None:
            fine.slope += result.slope
            inner(coarse.slope)[:] += sum(_quarters(result.slope))

        self._steps.append(back)
        return result

    def rewind(self) -> list[FloatArray]:
        while self._steps:
            self._steps.pop()()
        return self._found


def _quarters(maps: FloatArray) -> list[FloatArray]:
    """Views of the cells at each corner of the blocks of 2 × 2."""
    return [inner(maps)[:, row::2, col::2] for row, col in np.ndindex(2, 2)]
