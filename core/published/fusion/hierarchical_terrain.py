"""Terrain from hierarchical seeds and splines in tension (Muller, Kim and Kelvin)."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import BoolArray, FloatArray
from ...surfaces.gaps import double_resolution, fill_spline
from ...surfaces.network import LONGEST_RUN, Network
from ...surfaces.pits import drop_pits
from ...surfaces.samples import Samples

_STAGES = ((32, 0.1), (16, 0.25), (8, 0.45), (4, 0.7))  # the window's side in cells, and the spline's tension
_SHEET_SLOPE = math.tan(math.radians(25))
_MISSED_SLOPE = 0.1  # per metre of window: how far a stage may stay below a hilltop. More lets in low roofs.
_SMALLEST_SPREAD = 0.05  # metres: the scanner's noise, without which two equal heights make a perfect class


def hierarchical_terrain(samples: Samples, largest_building: float = 80.0, object_height: float = 1.5) -> FloatArray:
    """Grid one seed per window, in four stages of ever smaller windows and ever higher tension.

    A smooth sheet larger than a square of `largest_building` metres is ground. Two classes of heights
    in a window are ground and objects if their means differ by more than `object_height` metres.
    """
    samples = drop_pits(samples)
    grid, widest = samples.grid, _STAGES[0][0]
    top, left = grid.top % widest, grid.left % widest
    margins = (top, -(top + grid.height) % widest), (left, -(left + grid.width) % widest)
    heights = np.pad(samples.z, margins, constant_values=np.nan)
    sheets = np.pad(_ground_sheets(samples, largest_building), margins)

    terrain = np.zeros_like(heights)
    for side, tension in _STAGES:
        windows = _windows(heights - terrain, side), _windows(sheets, side)
        seeds = _seeds(*windows, object_height, _MISSED_SLOPE * side * grid.cell, first=side == widest)
        correction = np.nan_to_num(fill_spline(seeds, tension))
        while correction.shape != terrain.shape:
            correction = double_resolution(correction)
        terrain += correction
    return terrain[top : top + grid.height, left : left + grid.width]


def split_in_two(values: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The means of the two normal classes that best explain each row, by Kittler and Illingworth's criterion.

    NaN is ignored. A row with fewer than two values has both means NaN.
    """
    ordered = np.sort(values, axis=-1).astype(np.float64)
    lowest = ordered[..., :1]
    rises, total = np.nan_to_num(ordered - lowest), np.sum(~np.isnan(ordered), axis=-1, keepdims=True)
    below = np.arange(1, values.shape[-1] + 1), rises.cumsum(axis=-1), (rises**2).cumsum(axis=-1)
    above = total - below[0], below[1][..., -1:] - below[1], below[2][..., -1:] - below[2]
    criterion, means = np.zeros(values.shape), []
    with np.errstate(all="ignore"):
        for count, sums, squares in (below, above):
            means.append(sums / count)
            share, variance = count / total, squares / count - means[-1] ** 2 + _SMALLEST_SPREAD**2
            criterion += share * (np.log(variance) - 2 * np.log(share))
    best = np.where(above[0] > 0, criterion, np.inf).argmin(axis=-1)[..., None]
    lower, upper = (np.where(total > 1, lowest + np.take_along_axis(mean, best, -1), np.nan) for mean in means)
    return lower[..., 0], upper[..., 0]


def _ground_sheets(samples: Samples, largest_building: float) -> BoolArray:
    network = Network.of(samples)
    sheets = network.patches(network.drop <= _SHEET_SLOPE * np.minimum(network.length, LONGEST_RUN))
    return samples.known & (sheets.areas * samples.grid.cell**2 > largest_building**2).take(sheets.labels)


def _windows(raster: FloatArray, side: int) -> FloatArray:
    rows, cols = raster.shape[0] // side, raster.shape[1] // side
    return raster.reshape(rows, side, cols, side).swapaxes(1, 2).reshape(rows, cols, -1)


def _seeds(heights: FloatArray, sheets: BoolArray, object_height: float, leeway: float, first: bool) -> FloatArray:
    """Each window's ground level above the previous stage, or NaN if it shows no ground.

    The lower of two classes may lie `leeway` metres higher than a single class may.
    """
    on_sheet = sheets.any(axis=-1)
    heights = np.where(sheets | ~on_sheet[..., None], heights, np.nan)
    lower, upper = split_in_two(heights)
    with np.errstate(invalid="ignore"):
        mean = np.nansum(heights, axis=-1) / np.sum(~np.isnan(heights), axis=-1)
    has_objects = upper - lower > object_height
    seeds = np.where(has_objects & ~on_sheet, lower, mean)
    # The first stage has nothing to compare with. If no window shows ground, it starts from them all.
    credible = on_sheet | (has_objects if first else seeds < object_height / 2 + leeway * has_objects)
    return np.where(credible, seeds, np.nan) if credible.any() or not first else seeds
