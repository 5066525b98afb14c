"""Tree or grass, by maximum likelihood in the tree colours (Muller and others, 2.3.2)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import BoolArray, FloatArray
from ...imagery.indices import Bands, tree_colours, vegetation_index
from ...shapes.morphology import dilate
from ...surfaces.gaps import nearest_cells
from ...surfaces.grey import grey_dilation
from .bayes import most_probable
from .focusing import Region
from .gaussians import Gaussian

_KINDS = np.array([Region.TREE, Region.GRASS])
_SHADED_REACH = 3.0  # metres: how far the shaded side of a crown reaches from its sunlit side


def on_open_ground(point_heights: FloatArray, limit: float, reach: int) -> BoolArray:
    """The points under `limit` metres with no higher one within `reach` cells: pulses also reach ground under trees."""
    return (point_heights < limit) & (grey_dilation(point_heights, reach) < limit)


@dataclass(frozen=True)
class Greenery:
    """The vegetation in sunlight, with a row of tree colours for each of its pixels."""

    sunlit: BoolArray
    shaded: BoolArray
    colours: FloatArray

    @classmethod
    def of(cls, bands: Bands, shadow: BoolArray | None, threshold: float) -> Greenery:
        """Pick the pixels whose vegetation index passes `threshold`."""
        colours = np.moveaxis(tree_colours(bands), 0, -1)
        green = (vegetation_index(bands) > threshold) & ~np.isnan(colours).any(axis=-1)
        sunlit = green if shadow is None else green & ~shadow
        return cls(sunlit, green & ~sunlit, colours[sunlit])

    def train(self, chosen: BoolArray) -> Gaussian:
        """The distribution of the sunlit vegetation among the `chosen` pixels."""
        return Gaussian.of(self.colours[chosen[self.sunlit]])

    def classify(self, tree: Gaussian, grass: Gaussian, cell: float, priors: FloatArray | None = None) -> FloatArray:
        """Return tree, grass or ground for each pixel.

        `priors` may give each pixel's probabilities of tree and of grass, along a last axis. They alone
        decide in the shade; without them, shaded vegetation follows the sunlit vegetation beside it.
        """
        classes = np.full(self.sunlit.shape, Region.GROUND, np.float32)
        evidence = np.column_stack([model.log_likelihood(self.colours) for model in (tree, grass)])
        classes[self.sunlit] = _KINDS[most_probable(evidence, np.ones(2) if priors is None else priors[self.sunlit])]
        if priors is not None:
            classes[self.shaded] = _KINDS[priors[self.shaded].argmax(axis=1)]
        elif self.sunlit.any():
            beside = self.shaded & dilate(self.sunlit, _SHADED_REACH / cell)
            classes[beside] = classes.take(nearest_cells(self.sunlit))[beside]
        return classes
