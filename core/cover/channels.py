"""What the network sees of each cell. Nothing depends on intensity or on elevation, and all is 0 where no data is."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, FloatArray
from .cells import Cells, Sheet
from .planes import NO_PLANE, fit_planes

CHANNELS = (
    *("slope_east", "slope_south", "bend_east", "bend_south"),
    *("known", "cell_size", "height", "gap", "misfit", "wide_misfit"),
    *("is_cloud", "depth", "misfit_under", "low", "split", "passed"),
)
_SLOPE_EAST, _SLOPE_SOUTH, _BEND_EAST, _BEND_SOUTH = range(4)

# Lengths pass through asinh: linear up to these sizes and logarithmic beyond, so a tile's edge and a tower both show.
_SLOPE, _BEND, _HEIGHT, _MISFIT, _DEPTH = 0.25, 0.1, 2.0, 0.02, 0.5


def channels_of(cells: Cells) -> FloatArray:
    """A raster for each of `CHANNELS`. Those from `is_cloud` on are 0 for a surface model."""
    top = np.pad(cells.terrain + cells.height, 1, constant_values=np.nan)
    middle = top[1:-1, 1:-1]
    west, east, north, south = (
        np.nan_to_num(side - middle, copy=False)
        for side in (top[1:-1, :-2], top[1:-1, 2:], top[:-2, 1:-1], top[2:, 1:-1])
    )
    rasters: dict[str, FloatArray | float] = {
        "slope_east": _squashed(east - west, 2 * cells.size * _SLOPE),
        "slope_south": _squashed(south - north, 2 * cells.size * _SLOPE),
        "bend_east": _squashed(east + west, _BEND),
        "bend_south": _squashed(south + north, _BEND),
        "known": 1.0,
        "cell_size": np.log2(np.clip(cells.size, 0.5, 2.0)),
        "height": _squashed(cells.height, _HEIGHT / 2),
        "gap": cells.gap,
        "misfit": _misfit(cells, cells.sheets["top"], 1),
        "wide_misfit": _misfit(cells, cells.sheets["top"], 2),
    }
    if measures := cells.measures:
        rasters |= {
            "is_cloud": 1.0,
            "depth": _squashed((cells.height - measures["under_height"]) * cells.raised, _DEPTH),
            "misfit_under": _misfit(cells, cells.sheets["under"], 1),
            **{name: measures[name] for name in ("low", "split", "passed")},
        }
    channels, known = np.zeros((len(CHANNELS), *middle.shape), np.float32), ~np.isnan(middle)
    for name, values in rasters.items():
        np.copyto(channels[CHANNELS.index(name)], values, casting="same_kind", where=known)
    return channels


def turned(rasters: Array, turn: int) -> Array:
    """A view of rasters, whose first axis is the bands, in one of the eight positions of a square."""
    rasters = rasters[:, :: -1 if turn & 2 else 1, :: -1 if turn & 1 else 1]
    return rasters.swapaxes(1, 2) if turn & 4 else rasters


def turned_channels(channels: FloatArray, turn: int) -> FloatArray:
    """The channels that the survey would have given in that position."""
    channels = turned(channels, turn).astype(np.float32)
    channels[_SLOPE_EAST] *= -1 if turn & 1 else 1
    channels[_SLOPE_SOUTH] *= -1 if turn & 2 else 1
    if turn & 4:
        channels[:4] = channels[[_SLOPE_SOUTH, _SLOPE_EAST, _BEND_SOUTH, _BEND_EAST]]
    return channels


def _squashed(values: FloatArray, scale: float) -> FloatArray:
    return np.arcsinh(values / np.float32(scale)) / np.float32(2.5)


def _misfit(cells: Cells, sheet: Sheet, radius: int) -> FloatArray:
    """How planar the sheet is: 0 where it has no plane, and over 2 on a smooth roof."""
    misfit = cells.filled(fit_planes(sheet, cells.size, radius).misfit)
    return _squashed(np.array(NO_PLANE, np.float32), _MISFIT) - _squashed(misfit, _MISFIT)
