"""The network that finds roofs, foliage and party walls: a small U-Net (Ronneberger, Fischer and Brox, 2015)."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, TypeVar

import numpy as np
from scipy import ndimage
from scipy.special import expit

from ..arrays import BoolArray, FloatArray
from ..grid import Grid
from .cells import MOST_FILL, Cells
from .channels import CHANNELS, channels_of
from .convolution import GROUP, add_enlarged, bordered, convolve, inner, pooled

Maps = TypeVar("Maps")

OUTPUTS = ("building", "vegetation", "party_wall")
BUILDING, VEGETATION, PARTY_WALL = range(3)

_WIDTHS = (16, 32, 64, 96)  # channels at each level, whose cells are twice as wide as the last's
STRIDE = 2 ** (len(_WIDTHS) - 1)
_LAYERS_REACH = 59  # cells
REACH = _LAYERS_REACH + 4 + MOST_FILL  # with that of the planes that the layers are given, and of the filling of gaps

#: The outputs and inputs of each layer, in the order in which `u_net` applies them. The last has a spare output.
LAYER_SHAPES = (
    *(shape for before, own in pairwise((len(CHANNELS), *_WIDTHS)) for shape in ((own, before), (own, own))),
    *(shape for below, own in pairwise(_WIDTHS[::-1]) for shape in ((own, below), (own, own))),
    (GROUP, _WIDTHS[0]),
)


def u_net(
    maps: Maps,
    layers: Iterable[Callable[[Maps], Maps]],
    pool: Callable[[Maps], Maps],
    merge: Callable[[Maps, Maps], Maps],
) -> Maps:
    """How the layers are wired, whether they run, are fine-tuned or are trained from nothing."""
    remaining, skipped = iter(layers), []
    for level in range(len(_WIDTHS)):
        if level:
            skipped.append(maps)
            maps = pool(maps)
        maps = next(remaining)(maps)
        maps = next(remaining)(maps)
    while skipped:
        maps = merge(skipped.pop(), next(remaining)(maps))
        maps = next(remaining)(maps)
    return next(remaining)(maps)


class Convolution(NamedTuple):
    """One layer. All but the last are rectified."""

    weights: FloatArray  #: outputs, inputs, and 3 × 3 taps from the north-west
    bias: FloatArray

    @property
    def rectifies(self) -> bool:
        return len(self.bias) > GROUP

    def apply(self, maps: FloatArray) -> FloatArray:
        return convolve(maps, self.weights, self.bias, self.rectifies)


@dataclass(frozen=True)
class Network:
    layers: Sequence[Convolution]

    def log_odds(self, channels: FloatArray, top: int = 0, left: int = 0) -> FloatArray:
        """A raster for each of `OUTPUTS`, of channels that begin at that row and column of a lattice.

        Cells are pooled in the same blocks of the lattice wherever a window begins, so tiles do not matter.
        """
        (height, width), top, left = channels.shape[1:], top % STRIDE, left % STRIDE
        maps = bordered(channels, (top, -(top + height) % STRIDE), (left, -(left + width) % STRIDE))
        maps = u_net(maps, (layer.apply for layer in self.layers), pooled, add_enlarged)
        return inner(maps)[: len(OUTPUTS), top : top + height, left : left + width]

    def probabilities(self, cells: Cells, grid: Grid) -> dict[str, FloatArray]:
        """A raster for each of `OUTPUTS`, which is 0 on the ground."""
        found = np.zeros((len(OUTPUTS), *grid.shape), np.float32)
        asked = cells.raster(np.ones(len(cells.candidates), np.float32)) > 0
        channels = channels_of(cells) if asked.any() else found
        for rows, cols in _windows_round(asked):
            log_odds = self.log_odds(channels[:, rows, cols], grid.top + rows.start, grid.left + cols.start)
            own = asked[rows, cols]
            for output, values in zip(found, log_odds):
                output[rows, cols][own] = expit(values[own])
        return dict(zip(OUTPUTS, found))


def _windows_round(asked: BoolArray) -> list[tuple[slice, slice]]:
    """Windows that share no cell and hold all that bears on the `asked` ones, so that open ground costs nothing."""
    height, width = asked.shape
    blocks = np.pad(asked, ((0, -height % STRIDE), (0, -width % STRIDE)))
    blocks = (
        blocks.reshape(-1, STRIDE, blocks.shape[1]).any(axis=1).reshape(len(blocks) // STRIDE, -1, STRIDE).any(axis=2)
    )
    needed = ndimage.maximum_filter(blocks, 2 * math.ceil(_LAYERS_REACH / STRIDE) + 1)
    while True:
        windows, before = ndimage.find_objects(ndimage.label(needed)[0]), needed.sum()
        for window in windows:
            needed[window] = True
        if needed.sum() == before:
            return [(_in_cells(rows), _in_cells(cols)) for rows, cols in windows]


def _in_cells(blocks: slice) -> slice:
    return slice(blocks.start * STRIDE, blocks.stop * STRIDE)
