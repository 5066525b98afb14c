"""The shape of the walls around a patch: how far they go round it, and whether they are straight."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from .network import Network, Patches

_BLUR, _BLUR_REACH = 2.5, 6  # cells over which a wall's direction is taken


@dataclass(frozen=True)
class Walls:
    """Cell sides that lead down from a `patch`: the rows and columns of the cells `above` them, and `below`."""

    patches: Patches
    patch: IntArray
    top: IntArray  #: the row and column of the sample that each leads down from
    above: IntArray
    below: IntArray

    @classmethod
    def around(cls, network: Network, patches: Patches, chosen: BoolArray, is_wall: BoolArray) -> Walls:
        """The links that are walls on the rims of the `chosen` patches."""
        wanted = is_wall[patches.rim] & chosen[patches.upper]
        links = patches.rim[wanted]
        top = np.array(np.divmod(network.high[links], network.owner.shape[1]))
        return cls(patches, patches.upper[wanted], top, *network.sides(links))

    def share(self) -> FloatArray:
        """The share of each patch's outline that is wall."""
        return self.patches.total(self.patch) / np.maximum(self.patches.rim_lengths + self.patches.cut_lengths, 1)

    def enclosure(self) -> FloatArray:
        """The share of each patch that lies between its centre and its walls.

        A rectangle of any proportions gets a quarter for each side that is a wall. The rim of a pit counts against.
        """
        total, regions = self.patches.total, self.patches.regions
        cells = np.flatnonzero((total(self.patch) > 0).take(regions))
        members = regions.take(cells)
        areas = total(members)[self.patch]
        centres = np.array([total(members, along)[self.patch] for along in np.divmod(cells, regions.shape[1])])
        levers = (self.above + self.below) / 2 - centres / np.maximum(areas, 1)
        return total(self.patch, np.sum(levers * (self.below - self.above), axis=0) / np.maximum(2 * areas, 1))

    def squareness(self, covered: BoolArray) -> FloatArray:
        """From 0 to 1, how nearly each patch's walls keep to two directions at right angles.

        The `covered` cells are left out of the patches, so that the trees along a wall do not bend it.
        """
        total, regions = self.patches.total, np.pad(np.where(covered, -1, self.patches.regions), _BLUR_REACH, "edge")
        inward = np.zeros(len(self.patch), complex)
        for down, across in np.ndindex(2 * _BLUR_REACH + 1, 2 * _BLUR_REACH + 1):
            offset = complex(across - _BLUR_REACH, down - _BLUR_REACH)
            is_member = regions[self.top[0] + down, self.top[1] + across] == self.patch
            inward += is_member * offset * np.exp(-((abs(offset) / _BLUR) ** 2) / 2)
        turns = 4 * np.angle(inward)  # four times, so that right angles agree
        weights = 1 / (1 + np.hypot(*(self.top - self.above)))  # a corner owns many sides of a gap, and says little
        resultant = np.hypot(total(self.patch, weights * np.cos(turns)), total(self.patch, weights * np.sin(turns)))
        return resultant / np.maximum(total(self.patch, weights), 1)
