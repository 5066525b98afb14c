"""Values that stand for no data in a raster of heights which does not declare them.

A fill ends at a sheer step from the ground beside it. A sea at the same height has a shore instead, and the zeros of
an nDSM lie round single objects that have no ground of their own.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import ndimage, spatial

from ..arrays import BoolArray, FloatArray
from ..language import tr
from ..progress import Progress
from .backends import Window
from .height_bands import HeightModel
from .probes import Probe, Zone
from .raster_file import RasterFile

FRINGE = 2  # pixels in which cubic resampling blends a fill with the heights beside it
REACH = FRINGE + 2  # pixels round a window that `Fill.covers` depends on

_CUSTOMARY = (0, 255, 999, -1, -99, -100, -128)  # marks that could as well be heights
_ON_EARTH = (-500.0, 9000.0)  # metres: any value outside is a mark, if it is repeated and far from the rest
_FAR = 300.0
_SPIKE = 5  # times as frequent as any height near it, which chance and rounding do not explain
_MAX_CANDIDATES = 8
_MIN_PIXELS = 50  # of real heights in a probe, to judge by
_GROUND_PERCENTILE = 2

# In metres:
_LEVEL = 0.5  # how far the ground of an nDSM strays from zero
_STEP = 2.0  # a lower one could not pass for a building
_QUAY = 5.0  # the highest that a waterfront stands above the water
_LOWEST_OBJECT = 10.0  # every nDSM of some size has something lower
_TALLEST_OBJECT = 50.0  # few are so tall, and never all
_OBJECT_WIDTH = 8.0  # area over perimeter: a square of 32 m
_LARGEST_ROOF = 2000.0  # square metres at exactly one of the marks

_SPARSE = 0.4  # of the raster: what objects cover in a town
_SOME = 0.05
_ZONE_SIDE = 96


@dataclass(frozen=True)
class Fill:
    value: float  # as stored
    zone: Zone | None = None  # where it is a fill, if it is a height elsewhere
    only_wide: bool = False  # single pixels of it may be heights
    blended: bool = False  # with the pixels beside it

    def covers(self, values: FloatArray, window: Window) -> BoolArray:
        covered = values == np.float32(self.value)
        if self.zone:
            covered &= self.zone.covers(window)
        if (self.only_wide or self.blended) and covered.any():
            wide = _wide(covered)
            covered = (wide if self.only_wide else covered) | (self.blended and _grown(wide, FRINGE))
        return covered


class _Edge(NamedTuple):
    """What one probe shows of a suspect value and the heights beside it, which count from it, in metres."""

    window: Window
    ground: float
    steps: FloatArray  # the heights that touch it
    among_heights: bool  # some are lower and some higher
    stands_out: bool  # more frequent than the heights near it
    blended: bool
    pixels: int  # of the value
    rim: int  # of those, on the raster's own edge
    outline: int  # pixel sides round its wide parts
    raised: float  # the share of the heights that stand above the ground
    roughness: float  # of the lowest heights

    @property
    def is_sheer(self) -> bool:
        if self.ground <= -_STEP:  # water never stands above its bank: a polder has a dike
            return bool(np.mean(self.steps <= -_STEP) > 2 * _SOME)
        return bool(self.ground >= _STEP and np.median(self.steps) >= _STEP)


def find_fills(
    file: RasterFile, probes: Sequence[Probe], metres: float, model: HeightModel, progress: Progress
) -> tuple[Fill, ...]:
    """The fills among the raw values of `probes`, in which they are then NaN. One raw unit is `metres` high."""
    fills, name = [], Path(file.location).name
    for value in _candidates(probes, metres, model):
        edges = [edge for probe in probes if (edge := _edge(probe, value, metres, file))]
        sheer = _without_lookalikes(_sheer_stretches(edges), file, value)
        if not sheer:
            continue
        if value == 0 and model == "surface" and (is_ground := _is_ground(edges, probes, file)) is not False:
            if is_ground is None:
                text = tr(
                    "{name} has wide areas at exactly 0 that end in a sheer step. They are taken for the ground. If "
                    "they are gaps, declare 0 as its nodata value (gdal_edit -a_nodata 0).",
                    name=name,
                )
                progress.assume(text, warn=True)
            continue
        fill = _fill(value, edges, sheer, file)
        if not _blank(probes, fill):
            continue
        fills.append(fill)
        text = tr(
            "{name} does not declare {value} as nodata. Its areas of that value do not join the heights beside them, "
            "so they are read as gaps.",
            name=name,
            value=f"{value:.7g}",
        )
        progress.assume(text)
    return tuple(fills)


def _candidates(probes: Sequence[Probe], metres: float, model: HeightModel) -> list[float]:
    """The largest first, so that they do not spoil the judgement of the rest."""
    customary = [mark for mark in _CUSTOMARY if model != "above ground" or abs(mark * metres) > _STEP]
    found: Counter[float] = Counter()
    for probe in probes:
        low, high = float(np.fmin.reduce(probe.values, axis=None)), float(np.fmax.reduce(probe.values, axis=None))
        far = [value for value in (low, high) if value * metres < _ON_EARTH[0] or value * metres > _ON_EARTH[1]]
        for value in {*far, *(mark for mark in customary if low <= mark <= high)}:
            if (count := np.count_nonzero(probe.values == value)) > (value not in customary):
                found[value] += count
    return sorted((value for value, _ in found.most_common(_MAX_CANDIDATES)), key=abs, reverse=True)


def _edge(probe: Probe, value: float, metres: float, file: RasterFile) -> _Edge | None:
    marked = probe.values == value
    if not marked.any() or marked.all():
        return None
    heights = (probe.values.astype(np.float64) - value) * metres
    known, wide = np.isfinite(heights) & ~marked, _wide(marked)
    inner = heights[known & ~_grown(wide, FRINGE)]
    if len(inner) < _MIN_PIXELS or (value not in _CUSTOMARY and np.abs(inner).min() < _FAR):
        return None
    by_chance = _SPIKE * np.unique(inner[np.abs(inner) <= _STEP], return_counts=True)[1].max(initial=0)
    is_speckled = (marked & ~wide).sum() > max(by_chance, _SOME * len(inner))
    if among_heights := bool(inner.min() < 0 < inner.max() and not is_speckled):
        marked = wide
    if not len(steps := heights[known & _grown(marked, 1)]):
        return None
    ground, low = np.percentile(inner, (_GROUND_PERCENTILE, 20))
    slopes = np.abs(np.diff(heights))[known[:, 1:] & known[:, :-1] & (heights[:, 1:] <= low)]
    return _Edge(
        probe.window,
        ground,
        steps,
        among_heights,
        stands_out=bool(marked.sum() > by_chance),
        blended=bool(np.mean(np.abs(steps) < 0.75 * np.abs(inner).min() - _STEP) > 0.25),
        pixels=int(marked.sum()),
        rim=sum(int(line.sum()) for line in _on_rim(marked, probe.window, file)),
        outline=int(np.diff(wide, axis=0).sum() + np.diff(wide, axis=1).sum()),
        raised=float(np.mean(inner > ground + _STEP)),
        roughness=float(np.median(slopes)) if len(slopes) else 0.0,
    )


def _sheer_stretches(edges: Sequence[_Edge]) -> list[_Edge]:
    """The sheer edges, but for short ones along a shore: there a probe has met only houses or trees."""
    sheer = [edge for edge in edges if edge.is_sheer]
    shores = [edge.window[:2] for edge in edges if not edge.is_sheer]
    if not sheer or len(shores) < len(sheer) / 3:
        return sheer
    corners, reach = [edge.window[:2] for edge in sheer], max(sheer[0].window[2:])
    is_clear = spatial.cKDTree(shores).query(corners, p=np.inf)[0] > reach
    is_clear |= [abs(edge.ground) > _LOWEST_OBJECT for edge in sheer]
    is_near = spatial.cKDTree(np.array(corners)[is_clear]).query(corners, p=np.inf)[0] <= reach
    return [edge for edge, near in zip(sheer, is_near) if near]


def _without_lookalikes(sheer: list[_Edge], file: RasterFile, value: float) -> list[_Edge]:
    """Leave out harbours and flat roofs, which also end in a step."""
    info = file.info
    if quays := [edge for edge in sheer if value == 0 and 0 < edge.ground <= _QUAY]:
        # A cut runs through houses and trees as it meets them, and a waterfront runs past them.
        cut = np.mean(np.concatenate([edge.steps > edge.ground + _STEP for edge in quays]))
        raised = np.mean([edge.raised for edge in quays])
        if raised > _SOME and cut < raised / 4:
            sheer = [edge for edge in sheer if not 0 < edge.ground <= _QUAY]
    roofs = [edge for edge in sheer if -_TALLEST_OBJECT < edge.ground < 0]
    is_small = sum(edge.pixels for edge in roofs) * np.prod(file.pixel_size) < _LARGEST_ROOF
    is_inland = sum(edge.rim for edge in roofs) < _SOME * 2 * (info.width + info.height)
    if (is_small and is_inland) or sum(edge.stands_out for edge in roofs) <= len(roofs) / 2:
        sheer = [edge for edge in sheer if not -_TALLEST_OBJECT < edge.ground < 0]
    return sheer


def _is_ground(edges: Sequence[_Edge], probes: Sequence[Probe], file: RasterFile) -> bool | None:
    """Whether zero is the ground of an nDSM or a canopy model. None if the raster does not show."""
    sheer, lowest = [edge for edge in edges if edge.is_sheer], min(edge.ground for edge in edges)
    if lowest > _TALLEST_OBJECT or np.median([edge.ground for edge in sheer]) < 0:
        return False
    if sum(abs(edge.ground) < _LEVEL for edge in edges) > len(probes) / 2:
        return True
    info, pixel = file.info, min(file.pixel_size)
    area = sum(np.count_nonzero(np.nan_to_num(probe.values)) for probe in probes)
    cover = area / sum(np.count_nonzero(np.isfinite(probe.values)) for probe in probes)
    width = area / max(sum(edge.outline for edge in edges), 1)  # in pixels, as is the next
    width_in_one_piece = cover * info.width * info.height / (2 * (info.width + info.height))
    is_narrow, is_low = width * pixel < _OBJECT_WIDTH, lowest < _LOWEST_OBJECT
    is_foliage = np.median([edge.roughness for edge in sheer]) > 0.2 + 0.2 * pixel  # steeper than ground usually is
    if is_low and (is_foliage or (is_narrow and (cover < _SPARSE or width < 0.7 * width_in_one_piece))):
        return True
    is_bare = np.mean([edge.raised for edge in sheer]) < _SOME
    return None if cover < _SPARSE and (is_narrow or is_bare) else False


def _fill(value: float, edges: Sequence[_Edge], sheer: Sequence[_Edge], file: RasterFile) -> Fill:
    """Zero may be a fill inland and the sea on the coast, so each place follows the nearest edge."""
    info, zone = file.info, None
    if len(sheer) < len(edges) * (1 if value == 0 and sheer[0].ground > 0 else 0.5):
        windows, chosen = np.array([edge.window for edge in edges]), {edge.window for edge in sheer}
        cells = (np.indices((_ZONE_SIDE, _ZONE_SIDE)).T + 0.5) / _ZONE_SIDE * (info.width, info.height)
        nearest = spatial.cKDTree(windows[:, :2] + windows[:, 2:] / 2).query(cells)[1]
        zone = Zone.of(np.array([edge.window in chosen for edge in edges])[nearest], info.width, info.height)
    only_wide = any(edge.among_heights for edge in edges)
    return Fill(value, zone, only_wide, blended=sum(edge.blended for edge in sheer) > len(sheer) / 4)


def _blank(probes: Sequence[Probe], fill: Fill) -> int:
    """Put NaN for the fill, and return the number of pixels."""
    count = 0
    for probe in probes:
        gaps = fill.covers(probe.values, probe.window)
        probe.values[gaps] = np.nan
        count += int(gaps.sum())
    return count


def _on_rim(mask: BoolArray, window: Window, file: RasterFile) -> Iterator[BoolArray]:
    left, top, width, height = window
    reached = (top == 0, top + height == file.info.height, left == 0, left + width == file.info.width)
    return (line for line, on_rim in zip((mask[0], mask[-1], mask[:, 0], mask[:, -1]), reached) if on_rim)


def _wide(mask: BoolArray) -> BoolArray:
    """The parts that are three pixels wide, or that may go on beyond the edge."""
    return _grown(ndimage.minimum_filter(np.pad(mask, 1, mode="edge"), 3, mode="nearest"), 1)[1:-1, 1:-1] & mask


def _grown(mask: BoolArray, pixels: int) -> BoolArray:
    return ndimage.maximum_filter(mask, 2 * pixels + 1, mode="constant")
