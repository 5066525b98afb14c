"""Values that stand for no data in a raster of heights which does not declare them.

A fill ends at a sheer step from the ground beside it. A sea at the same height has a shore instead, and the zeros of
an nDSM lie round single objects that have no ground of their own.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy import spatial

from ..arrays import BoolArray, FloatArray
from ..language import tr
from ..progress import Progress
from ..shapes.morphology import Kernel, dilate
from .backends import Window
from .fill_edges import MAX_FRINGE, STEP, Edge, measure_edge, wide_parts
from .height_bands import HeightModel
from .probes import Probe, Zone
from .raster_file import RasterFile

REACH = MAX_FRINGE + 2  # pixels round a window that `Fill.covers` depends on

_CUSTOMARY = (0, 255, 999, 9999, 32_767, 65_535, -1, -99, -100, -128)  # marks that could be heights, in some unit
_MAX_CANDIDATES = 8
_FEW_LEVELS = 2

# In metres:
_ON_EARTH = (-500.0, 9000.0)  # any value outside is a mark, if it is repeated and far from the rest
_FAR = 300.0
_LEVEL = 0.5  # how far the ground of an nDSM strays from zero
_QUAY = 5.0  # the highest that a waterfront stands above the water
_LOWEST_OBJECT = 10.0  # every nDSM of some size has something lower
_TALLEST_OBJECT = 50.0  # few are so tall, and never all
_OBJECT_WIDTH = 8.0  # area over perimeter: a square of 32 m
_LARGEST_ROOF = 2000.0  # square metres at exactly one of the marks

_SPARSE = 0.4  # of the raster: what objects cover in a town
_SOME = 0.05  # the share from which something counts as present
_ZONE_SIDE = 96  # cells, so several to a probe


@dataclass(frozen=True)
class Fill:
    value: float  # as stored
    zone: Zone | None = None  # where it is a fill, if it is a height elsewhere
    only_wide: bool = False  # single pixels of it may be heights
    fringe: int = 0  # pixels beside it that go too

    def covers(self, values: FloatArray, window: Window) -> BoolArray:
        covered = values == np.float32(self.value)
        if self.zone:
            covered &= self.zone.covers(window)
        if (self.only_wide or self.fringe) and covered.any():
            wide = wide_parts(covered)
            covered = (wide if self.only_wide else covered) | dilate(wide, self.fringe, Kernel.SQUARE)
        return covered


def find_fills(
    file: RasterFile, probes: Sequence[Probe], metres: float, model: HeightModel, progress: Progress
) -> tuple[Fill, ...]:
    """The fills among the raw values of `probes`, in which they are then NaN. One raw unit is `metres` high."""
    fills, name = [], Path(file.location).name
    for value in _candidates(probes, metres, model):
        edges = _edges(probes, value, metres, file)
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
    """The impossible ones first, so that they do not spoil the judgement of the rest, and zero last."""
    customary = [mark for mark in _CUSTOMARY if model != "above ground" or abs(mark * metres) > STEP]
    found: Counter[float] = Counter()
    for probe in probes:
        low, high = np.fmin.reduce(probe.values, axis=None), np.fmax.reduce(probe.values, axis=None)
        for mark in customary:
            found[mark] += np.count_nonzero(probe.values == mark) if low <= mark <= high else 0
        if _is_impossible(np.array([low, high]), metres).any():
            values, counts = np.unique(probe.values[_is_impossible(probe.values, metres)], return_counts=True)
            if counts.max() > 1 and (value := float(values[counts.argmax()])) not in customary:
                found[value] += counts.max()
    commonest = [value for value, count in found.most_common(_MAX_CANDIDATES) if count]
    return sorted(commonest, key=lambda value: (value in _CUSTOMARY, value == 0))


def _is_impossible(values: FloatArray, metres: float) -> BoolArray:
    heights = values.astype(np.float64) * metres
    return (heights < _ON_EARTH[0]) | (heights > _ON_EARTH[1])


def _edges(probes: Sequence[Probe], value: float, metres: float, file: RasterFile) -> list[Edge]:
    edges = filter(None, (measure_edge(probe, value, metres, file) for probe in probes))
    return [edge for edge in edges if value in _CUSTOMARY or edge.clearance > _FAR]


def _sheer_stretches(edges: Sequence[Edge]) -> list[Edge]:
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


def _without_lookalikes(sheer: list[Edge], file: RasterFile, value: float) -> list[Edge]:
    """Leave out harbours and flat roofs, which also end in a step."""
    info = file.info
    if quays := [edge for edge in sheer if value == 0 and 0 < edge.ground <= _QUAY]:
        # A cut runs through houses and trees as it meets them, and a waterfront runs past them.
        cut = np.mean(np.concatenate([edge.steps > edge.ground + STEP for edge in quays]))
        raised = np.mean([edge.raised for edge in quays])
        if raised > _SOME and cut < raised / 4:
            sheer = [edge for edge in sheer if not 0 < edge.ground <= _QUAY]
    roofs = [edge for edge in sheer if -_TALLEST_OBJECT < edge.ground < 0]
    is_small = sum(edge.pixels for edge in roofs) * np.prod(file.pixel_size) < _LARGEST_ROOF
    is_inland = sum(edge.rim for edge in roofs) < _SOME * 2 * (info.width + info.height)
    if (is_small and is_inland) or sum(edge.stands_out for edge in roofs) <= len(roofs) / 2:
        sheer = [edge for edge in sheer if not -_TALLEST_OBJECT < edge.ground < 0]
    return sheer


def _is_ground(edges: Sequence[Edge], probes: Sequence[Probe], file: RasterFile) -> bool | None:
    """Whether zero is the ground of an nDSM or a canopy model. None if the raster does not show."""
    sheer = [edge for edge in edges if edge.is_sheer]
    if not 0 <= np.median([edge.ground for edge in sheer]) <= _TALLEST_OBJECT:
        return False
    if sum(abs(edge.ground) < _LEVEL for edge in edges) > len(probes) / 2:
        return True
    info, pixel = file.info, min(file.pixel_size)
    area = sum(np.count_nonzero(np.nan_to_num(probe.values)) for probe in probes)
    cover = area / sum(np.count_nonzero(np.isfinite(probe.values)) for probe in probes)
    width = area / max(sum(edge.outline for edge in edges), 1)  # in pixels, as is the next
    width_in_one_piece = cover * info.width * info.height / (2 * (info.width + info.height))
    lowest = [edge.lowest for edge in edges]  # a hill that runs down to the sea is low too, but only there
    is_low = min(lowest) < _LOWEST_OBJECT and np.median(lowest) < 2 * _LOWEST_OBJECT
    is_narrow = width * pixel < _OBJECT_WIDTH
    is_foliage = np.median([edge.roughness for edge in sheer]) > 0.2 + 0.2 * pixel  # steeper than ground usually is
    if is_low and (is_foliage or (is_narrow and (cover < _SPARSE or width < 0.7 * width_in_one_piece))):
        return True
    is_bare = np.mean([edge.raised for edge in sheer]) < _SOME
    is_drawn = all(len(np.unique(probe.values)) <= _FEW_LEVELS for probe in probes)  # no survey is so level
    return None if is_drawn or (cover < _SPARSE and (is_narrow or is_bare)) else False


def _fill(value: float, edges: Sequence[Edge], sheer: Sequence[Edge], file: RasterFile) -> Fill:
    """Zero may be a fill inland and the sea on the coast, so each place follows the nearest edge."""
    info, zone = file.info, None
    if len(sheer) < len(edges) * (1 if value == 0 and sheer[0].ground > 0 else 0.5):
        windows, chosen = np.array([edge.window for edge in edges]), {edge.window for edge in sheer}
        cells = (np.indices((_ZONE_SIDE, _ZONE_SIDE)).T + 0.5) / _ZONE_SIDE * (info.width, info.height)
        nearest = spatial.cKDTree(windows[:, :2] + windows[:, 2:] / 2).query(cells)[1]
        zone = Zone.of(np.array([edge.window in chosen for edge in edges])[nearest], info.width, info.height)
    only_wide = any(edge.among_heights for edge in edges)
    return Fill(value, zone, only_wide, fringe=sorted(edge.fringe for edge in sheer)[len(sheer) * 3 // 4])


def _blank(probes: Sequence[Probe], fill: Fill) -> int:
    """Put NaN for the fill, and return the number of pixels."""
    count = 0
    for probe in probes:
        gaps = fill.covers(probe.values, probe.window)
        probe.values[gaps] = np.nan
        count += int(gaps.sum())
    return count
