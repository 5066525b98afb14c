"""Spectral indices. Each takes an image's bands by name, and is NaN where a band is missing or black."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from ..arrays import FloatArray
from ..errors import InputError
from ..language import tr

#: Some of "red", "green", "blue" and "nir", each from 0 to 1, as rasters or as one value per point.
Bands: TypeAlias = Mapping[str, FloatArray]


def ndvi(bands: Bands) -> FloatArray:
    """(NIR - R) / (NIR + R): high on living leaves."""
    return _ratio(bands["nir"] - bands["red"], bands["nir"] + bands["red"])


def red_green_index(bands: Bands) -> FloatArray:
    """(R - G) / (R + G), the colour index of Muller, Kim and Kelvin: negative on leaves, high on tiles."""
    return _ratio(bands["red"] - bands["green"], bands["red"] + bands["green"])


def green_leaf_index(bands: Bands) -> FloatArray:
    """(2G - R - B) / (2G + R + B): high on green leaves, for images without near-infrared."""
    green, others = 2 * bands["green"], bands["red"] + bands["blue"]
    return _ratio(green - others, green + others)


def green_infrared_index(bands: Bands) -> FloatArray:
    """(G - NIR) / (R + NIR), the second of the tree colours."""
    return _ratio(bands["green"] - bands["nir"], bands["red"] + bands["nir"])


def tree_colours(bands: Bands) -> FloatArray:
    """The three channels, stacked first, in which Muller, Kim and Kelvin tell trees from grass.

    They are (R - G) / (R + G), (G - NIR) / (R + NIR) and NDVI. Without near-infrared
    the last two become (G - B) / (G + B) and the green leaf index.
    """
    if "nir" in colour_triple(bands):
        return np.stack([red_green_index(bands), green_infrared_index(bands), ndvi(bands)])
    green_blue = _ratio(bands["green"] - bands["blue"], bands["green"] + bands["blue"])
    return np.stack([red_green_index(bands), green_blue, green_leaf_index(bands)])


def colour_triple(bands: Collection[str]) -> tuple[str, ...]:
    """The bands of a false-colour print if there is near-infrared, and else of a true-colour one."""
    names = ("nir", "red", "green") if "nir" in bands else ("red", "green", "blue")
    _require(names, bands)
    return names


def brightness(bands: Bands) -> FloatArray:
    """The mean of the bands."""
    return np.mean(list(bands.values()), axis=0, dtype=np.float32)


@dataclass(frozen=True)
class SpectralIndex:
    """A formula, its name in the field, and the bands that it needs."""

    name: str
    formula: Callable[[Bands], FloatArray]
    needs: tuple[str, ...]

    def of(self, bands: Bands) -> FloatArray:
        return self.formula(bands)

    def check(self, bands: Collection[str]) -> None:
        """Raise an `InputError` unless an image with these bands can give this index."""
        _require(self.needs, bands)


NDVI = SpectralIndex("NDVI", ndvi, ("red", "nir"))
RED_GREEN = SpectralIndex("(R−G)/(R+G)", red_green_index, ("red", "green"))
GREEN_LEAF = SpectralIndex("(2G−R−B)/(2G+R+B)", green_leaf_index, ("red", "green", "blue"))


def best_vegetation_index(bands: Collection[str]) -> SpectralIndex:
    """NDVI if the image has near-infrared, or else the green leaf index. Both are high on leaves."""
    index = NDVI if "nir" in bands else GREEN_LEAF
    index.check(bands)
    return index


def vegetation_index(bands: Bands) -> FloatArray:
    """The values of `best_vegetation_index`."""
    return best_vegetation_index(bands).formula(bands)


def _require(needed: Collection[str], bands: Collection[str]) -> None:
    if missing := [band for band in needed if band not in bands]:
        text = tr(
            "This needs bands that the image lacks: {bands}. If it has them, give their order in IMAGE_BANDS.",
            bands=", ".join(missing),
        )
        raise InputError(text)


def _ratio(above: FloatArray, below: FloatArray) -> FloatArray:
    return np.divide(above, below, out=np.full(np.shape(above), np.nan, np.float32), where=below > 0)
