"""What an image says about the shape of a canopy."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..arrays import FloatArray
from ..imagery.indices import Bands
from ..points.index import PointIndex
from .smoothing import blur

_FINEST = 0.4  # metres of smoothing: anything finer is leaves
_COARSEST = 2.5  # anything coarser is the lie of the stand
DETAIL_REACH = 3 * _COARSEST
_WINDOW = 15.0  # metres over which the image is compared with the heights
_TRUST = (0.0, 0.2)  # the correlations with the heights at which an image starts to count, and does in full
_STRENGTH = 0.5  # of the heights' own variation: the usual correlation of a good image
_LEAST_VARIANCE = 1e-6  # under this, an image or a canopy is blank


class ImageRelief(NamedTuple):
    metres: FloatArray  #: the bumps and hollows of the canopy, as the image shows them
    trust: FloatArray  #: from 0 to 1


def greenness(bands: Bands) -> FloatArray:
    """High on sunlit leaves; low in shade, which is blue, and on bare ground."""
    if "nir" in bands and "red" in bands:
        return bands["nir"] - bands["red"]
    if {"red", "green", "blue"} <= set(bands):
        return bands["green"] - (bands["red"] + bands["blue"]) / 2
    return np.mean(list(bands.values()), axis=0)


def colours_from_above(cloud: PointIndex) -> Bands:
    """An image of each cell's highest point, for a cloud whose columns are 16-bit colours. Black is no colour."""
    cells = np.flatnonzero(cloud.counts)
    colours = np.array([values[cloud.starts[cells]] for values in cloud.columns.values()])
    coloured = colours.any(axis=0)
    image = np.full((len(colours), *cloud.grid.shape), np.nan, np.float32)
    image.reshape(len(colours), -1)[:, cells[coloured]] = colours[:, coloured] / np.iinfo(np.uint16).max
    return dict(zip(cloud.columns, image))


def relief_from_image(leaves: FloatArray, canopy: FloatArray, cell: float) -> ImageRelief:
    """Read the canopy's relief from the `greenness` of an image that is in register with it.

    Crowns are bright and leafy, and the gaps between them are dark, often where sparse points miss
    the gap. Around each cell the image is scaled to vary as the heights do. It is trusted only if it
    agrees with them, which it does not where it is missing or leaf-off.
    """
    seen = np.isfinite(leaves) & np.isfinite(canopy)
    colour, height = (details(np.where(seen, raster, np.float32(np.nan)), cell) for raster in (leaves, canopy))
    nearby = partial(ndimage.uniform_filter, size=2 * round(_WINDOW / cell / 2) + 1)
    colour_spread, height_spread = (np.sqrt(nearby(values**2 + _LEAST_VARIANCE)) for values in (colour, height))
    trust = np.interp(nearby(colour * height) / (colour_spread * height_spread), _TRUST, (0, 1)) * seen
    return ImageRelief((_STRENGTH * trust * colour * height_spread / colour_spread).astype(np.float32), trust)


def details(raster: FloatArray, cell: float) -> FloatArray:
    """The raster's variation at the scale of crowns, and 0 where it is NaN."""
    return np.nan_to_num(blur(raster, _FINEST / cell) - blur(raster, _COARSEST / cell))
