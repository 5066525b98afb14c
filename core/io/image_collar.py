"""The white or nearly black margin of an image that does not declare it as nodata."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import BoolArray, FloatArray, IntArray
from .backends import Window
from .probes import Zone

_JPEG_NOISE = 4  # of 255: how far compression moves a flat colour
_WHITES = (255, 65_535)
_MIN_SIDE = 0.25  # of one of the image's sides: more than a white roof that the edge cuts
_MIN_CORNER = 0.002  # of the image, for a wedge in its corner
_MIN_TILE = 0.03  # of the image, for a missing tile within it


@dataclass(frozen=True)
class Collar:
    value: float  # in every band
    noise: float
    zone: Zone

    def covers(self, bands: FloatArray, window: Window) -> BoolArray:
        zone = self.zone.covers(window)
        return zone & _is_grey(bands, self.value, self.noise) if zone.any() else zone


def find_collars(samples: FloatArray, width: int, height: int, dtype: str) -> tuple[tuple[Collar, ...], BoolArray]:
    """The collars in the thinned bands of an image, and the samples in them. A glaring roof is as white, but small."""
    noise = _JPEG_NOISE if dtype == "uint8" else 0
    collars, margin = [], np.zeros(samples.shape[1:], bool)
    for value in (*_WHITES, *([0] if noise else [])) if len(samples) >= 3 else ():
        areas, _ = ndimage.label(_is_grey(samples, value, noise))
        if (found := _collar_areas(areas, exact=_is_grey(samples, value, 0))).any():
            zone = ndimage.maximum_filter(found[areas], 5)  # the pixels between the samples, and the tips of wedges
            collars.append(Collar(value, noise, Zone.of(zone, width, height)))
            margin |= found[areas]
    return tuple(collars), margin


def _is_grey(bands: FloatArray, value: float, noise: float) -> BoolArray:
    return (np.abs(bands - value) <= noise).all(axis=0)


def _collar_areas(areas: IntArray, exact: BoolArray) -> BoolArray:
    """For each numbered area, whether it is a collar. Deep shadow and snow are not mostly of one exact value."""
    count = areas.max() + 1
    sizes = np.bincount(areas.ravel(), minlength=count)
    sides = (areas[0], areas[-1], areas[:, 0], areas[:, -1])
    along_side = np.max([np.bincount(side, minlength=count) / len(side) for side in sides], axis=0) >= _MIN_SIDE
    in_corner = np.isin(np.arange(count), areas[[0, 0, -1, -1], [0, -1, 0, -1]]) & (sizes >= _MIN_CORNER * areas.size)
    found = along_side | in_corner | (sizes >= _MIN_TILE * areas.size)
    found[0] = False
    return found & (np.bincount(areas[exact], minlength=count) > sizes / 2)
