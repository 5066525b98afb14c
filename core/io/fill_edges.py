"""How an area of one value in a raster meets the heights beside it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..arrays import BoolArray, FloatArray, IntArray
from ..shapes.morphology import Kernel, dilate, opening
from .backends import Window
from .probes import Probe
from .raster_file import RasterFile

STEP = 2.0  # metres: a lower one could not pass for a building
MAX_FRINGE = 10  # pixels over which resampling may have blended a fill with the heights

_MIN_PIXELS = 50  # of real heights, to judge by
_GROUND_PERCENTILE = 2
_SPIKE = 5  # times as frequent as any height near it, which chance and rounding do not explain
_TREE = 15.0  # metres by which a real height at the edge may top all those further in
_CLIFF = 2.0  # rise over run: steeper than any shore stays for long


class Edge(NamedTuple):
    """What one probe shows of a suspect value. Heights count from that value, in metres."""

    window: Window
    is_sheer: bool
    ground: float
    lowest: float  # the same, with any fringe
    clearance: float  # to the nearest height
    steps: FloatArray  # the heights that touch it
    fringe: int  # pixels
    among_heights: bool  # its single pixels may be heights like those round them
    stands_out: bool  # more frequent than the heights near it
    pixels: int  # of the value
    rim: int  # of those, on the raster's own edge
    outline: int  # pixel sides round its wide parts
    raised: float  # the share of the heights that stand above the ground
    roughness: float  # from one of the lowest heights to the next


def measure_edge(probe: Probe, value: float, metres: float, file: RasterFile) -> Edge | None:
    """None if the probe has too little of either. One raw unit is `metres` high."""
    marked = probe.values == value
    known = np.isfinite(probe.values) & ~marked
    if not marked.any() or known.sum() < _MIN_PIXELS:
        return None
    heights, wide = (probe.values.astype(np.float64) - value) * metres, wide_parts(marked)
    rings = ndimage.distance_transform_cdt(~wide)[known] if wide.any() else None
    fringe = 0 if rings is None else _fringe(heights[known], rings)
    clear = known & ~dilate(wide, fringe, Kernel.SQUARE)
    inner = heights[clear]

    by_chance = _SPIKE * np.unique(inner[np.abs(inner) <= STEP], return_counts=True)[1].max(initial=0)
    is_speckled = (marked & ~wide).sum() > max(by_chance, len(inner) / 20)
    if among_heights := bool(inner.min() < 0 < inner.max() and not is_speckled):
        marked = wide
    if not len(steps := heights[known & dilate(marked, 1, Kernel.SQUARE)]):
        return None
    ground, low = np.percentile(inner, (_GROUND_PERCENTILE, 20))
    slopes = np.abs(np.diff(heights))[clear[:, 1:] & clear[:, :-1] & (heights[:, 1:] <= low)]
    return Edge(
        probe.window,
        _is_sheer(ground, steps, fringe * min(file.pixel_size) if fringe else 0.0),
        ground,
        lowest=float(np.percentile(heights[known], _GROUND_PERCENTILE)) if fringe else ground,
        clearance=np.abs(inner).min(),
        steps=steps,
        fringe=fringe,
        among_heights=among_heights,
        stands_out=bool(marked.sum() > by_chance),
        pixels=int(marked.sum()),
        rim=sum(int(line.sum()) for line in _on_rim(marked, probe.window, file)),
        outline=int(np.diff(wide, axis=0).sum() + np.diff(wide, axis=1).sum()),
        raised=float(np.mean(inner > ground + STEP)),
        roughness=float(np.median(slopes)) if len(slopes) else 0.0,
    )


def wide_parts(mask: BoolArray) -> BoolArray:
    """The parts that are three pixels wide, or that may go on beyond the edge."""
    return opening(np.pad(mask, 1, mode="edge"), 1, Kernel.SQUARE)[1:-1, 1:-1] & mask


def _is_sheer(ground: float, steps: FloatArray, run: float) -> bool:
    """`run` is the width of the fringe in metres."""
    if ground <= -STEP:  # water never stands above its bank: a polder has a dike
        return bool(np.mean(steps <= -STEP) > 0.1 or 0 < _CLIFF * run < -ground)
    return bool(ground >= STEP and (np.median(steps) >= STEP or 0 < _CLIFF * run < ground))


def _fringe(heights: FloatArray, rings: IntArray) -> int:
    """How many rings of pixels round the value hold heights between it and those further in, if the first does."""
    beyond = heights[rings > MAX_FRINGE]
    if len(beyond) < _MIN_PIXELS or not (rings == 1).any():
        return 0
    nearest = beyond.min() if beyond.min() > 0 else min(beyond.max(), 0)
    if abs(nearest) < STEP or np.mean(heights[rings == 1] / nearest < 0.75 - STEP / abs(nearest)) < 0.25:
        return 0
    stray = (heights < beyond.min() - 1) | (heights > beyond.max() + _TREE)
    shares = np.bincount(rings, stray)[:MAX_FRINGE] / np.maximum(np.bincount(rings)[:MAX_FRINGE], 1)
    is_clean = (shares[1:-1] < 0.05) & (shares[2:] < 0.05)  # two rings, since ringing passes through the right value
    return int(is_clean.argmax()) + 1 if is_clean.any() else MAX_FRINGE


def _on_rim(mask: BoolArray, window: Window, file: RasterFile) -> Iterator[BoolArray]:
    left, top, width, height = window
    reached = (top == 0, top + height == file.info.height, left == 0, left + width == file.info.width)
    return (line for line, on_rim in zip((mask[0], mask[-1], mask[:, 0], mask[:, -1]), reached) if on_rim)
