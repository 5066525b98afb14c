"""Labelled rasters, and the crops of them that the network learns from."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from .cells import Cells
from .channels import channels_of, turned, turned_channels
from .network import BUILDING

#: What each output counts for in the loss. Party walls are few, and the hardest to learn.
LOSS_WEIGHTS = (1.0, 0.7, 4.0)
_ON_ROOFS = 0.4  # the share of crops that are drawn round a roof, however rare those are


@dataclass(frozen=True)
class Example:
    """The network's `channels`, and the `truth` of its outputs: from 0 to 1, or NaN where nothing is to be learnt."""

    channels: FloatArray
    truth: FloatArray

    @classmethod
    def of(cls, cells: Cells, truth: FloatArray) -> Example:
        """The ground is left out, as the network is never asked about it."""
        asked = cells.raster(np.ones(len(cells.candidates), np.float32), np.nan)
        return cls(channels_of(cells).astype(np.float16), (truth * asked).astype(np.float16))

    @cached_property
    def labelled(self) -> IntArray:
        """The flat indices of the cells that teach anything."""
        return np.flatnonzero(~np.isnan(self.truth).all(axis=0))

    @cached_property
    def _roofs(self) -> IntArray:
        return np.flatnonzero(self.truth[BUILDING] > 0.5)

    def only(self, cells: BoolArray) -> Example:
        """The same with no truth outside `cells`."""
        return Example(self.channels, np.where(cells, self.truth, self.truth.dtype.type(np.nan)))

    def crop(self, side: int, rng: np.random.Generator) -> Example:
        """A square of `side` cells round a labelled one, in any of its eight positions, as float32."""
        roofs = self._roofs if rng.random() < _ON_ROOFS else ()
        shape = np.array(self.truth.shape[1:])
        centre = np.divmod(rng.choice(roofs if len(roofs) else self.labelled), shape[1])
        top, left = np.clip(centre - rng.integers(side // 4, side - side // 4, 2), 0, np.maximum(shape - side, 0))
        window, turn = np.s_[:, top : top + side, left : left + side], int(rng.integers(8))
        margins = (0, 0), *((0, short) for short in np.maximum(side - shape, 0))
        truth = np.pad(self.truth[window], margins, constant_values=np.nan)
        channels = turned_channels(np.pad(self.channels[window], margins), turn)
        return Example(channels, turned(truth, turn).astype(np.float32))
