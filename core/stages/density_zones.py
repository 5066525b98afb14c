"""The parts of a survey that are much sparser or denser than the rest, which need mapping on their own terms."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar, cast

import numpy as np
from scipy import ndimage

from ..arrays import Array, FloatArray, IntArray
from ..cover.cells import DENSE
from ..language import tr
from ..points.cloud import RETURN_COLUMNS
from ..points.index import PointIndex
from ..points.statistics import Statistic, cell_statistic
from ..sampling import draw
from ..tiling.buckets import BUCKET_SIZE, bucket_grid
from ..tiling.engine import Engine
from ..tiling.job import Job
from ..tiling.layers import Each, Layer
from ..tiling.point_store import PointStore, count_returns
from ..tiling.raster_store import RasterStore

Bands = TypeVar("Bands", bound=Mapping[str, Any])

_CELL = 4.0  # metres
_WINDOW = 5  # cells across, over which the density is the median
_TILE = 2 * BUCKET_SIZE
_BOUNDS = (DENSE / 16, DENSE / 4, DENSE)  # pulses per square metre, between the levels that are classified differently
_LEVELS = len(_BOUNDS) + 1
_CONTRAST = 2.0  # times the survey's density or less, a place is mapped well enough with the rest
_SAMPLE_BUCKETS = 16
_LEAST_AREA = 1500.0  # square metres
_RAISED, _LEAST_RAISED = 2.0, 0.05  # metres, and the share of a zone that is: water is sparse too, but flat


@dataclass(frozen=True)
class Zone:
    number: int
    share: float  #: of the survey's area, roughly
    points: PointStore  #: all of the survey's, with the zone's densities
    boxes: FloatArray


@dataclass(frozen=True)
class Zones:
    """The zones that differ from the survey as a whole, and a raster in which each has its number."""

    zones: Sequence[Zone]
    numbers: Layer[IntArray]

    def merge(
        self, job: Job, whole: RasterStore[Bands], map_part: Callable[[Job, PointStore], RasterStore[Bands]]
    ) -> RasterStore[Bands]:
        """The bands of the `whole` survey, with what `map_part` makes of each zone laid over them."""
        parts = Each([map_part(replace(job, boxes=zone.boxes), zone.points) for zone in self.zones])
        numbers = [zone.number for zone in self.zones]
        merged = job.rasterise("zones", _overlay, whole=whole, parts=parts, numbers=numbers, zones=self.numbers)
        return cast(RasterStore[Bands], merged)


def find_density_zones(engine: Engine, points: PointStore) -> Zones | None:
    """None if the density is much the same everywhere. Otherwise the user is told."""
    boxes = _suspect_boxes(points)
    if not len(boxes):
        return None
    job = replace(Job.over_points(engine, points, _CELL), boxes=boxes, tile_size=_TILE)
    cloud, usual = points.only(*RETURN_COLUMNS), points.pulse_density
    found = job.rasterise("density", _map_density, halo=2 * _WINDOW * _CELL, cloud=cloud, usual=usual)
    tallies = np.array(job.gather("density zones", _tally, found=found))
    tiles = np.array([tile.bounds.padded(BUCKET_SIZE) for tile in job.tiles.values()])
    zones, area = [], float(_areas(points.buckets["box"]).sum())
    for level, by_tile in enumerate(tallies.swapaxes(0, 1)):
        cells, raised, density, pulses, split = by_tile.sum(axis=0).tolist()
        if _is_zone(level, cells, raised, usual):
            own = replace(points, density=density / cells, pulse_density=pulses / cells, split_share=split / cells)
            zones.append(Zone(level + 1, cells * _CELL**2 / area, own, tiles[by_tile[:, 0] > 0]))
            text = tr(
                "The density varies: {area:.1f} ha have about {pulses:.2g} pulses per square metre, and are classified "
                "apart from the rest. Sparse parts get rougher outlines and fewer small trees.",
                area=cells * _CELL**2 / 10_000,
                pulses=own.pulse_density,
            )
            engine.progress.assume(text)
    return Zones(zones, found["zone"]) if zones else None


def _is_zone(level: int, cells: float, raised: float, usual: float) -> bool:
    unusual = level != np.digitize(usual, _BOUNDS)
    return bool(unusual and cells * _CELL**2 >= _LEAST_AREA and raised >= _LEAST_RAISED * cells)


def _suspect_boxes(points: PointStore) -> FloatArray:
    """Round the buckets whose counts are far from the usual, if those can be trusted. Only there are points read."""
    buckets = points.buckets
    if not len(buckets) or not points.density:
        return np.empty((0, 4))
    area = _areas(buckets["box"])
    pulses = buckets["count"] / area * points.pulse_density / points.density
    unusual = _level(pulses, points.pulse_density) != np.digitize(points.pulse_density, _BOUNDS)
    suspect = unusual & (area >= (_WINDOW * _CELL) ** 2) | _is_patchy(points, buckets["key"])
    return buckets["box"][suspect] + BUCKET_SIZE * np.array([-1, -1, 1, 1])


def _is_patchy(points: PointStore, keys: IntArray) -> bool:
    """Whether some buckets hold a zone, such as a stripe between flight lines, that their counts need not show."""
    sample = keys[draw(len(keys), _SAMPLE_BUCKETS)]
    cloud, usual = points.only(*RETURN_COLUMNS), points.pulse_density
    tallies = np.sum([_tally(_map_density(cloud.read(bucket_grid(key, _CELL)), usual)) for key in sample], axis=0)
    return any(_is_zone(level, cells, raised, usual) for level, (cells, raised, *_) in enumerate(tallies))


def _areas(boxes: FloatArray) -> FloatArray:
    return np.prod(boxes[:, 2:] - boxes[:, :2], axis=1)


def _level(pulses: FloatArray, usual: float) -> IntArray:
    """The level of each density, which is that of the `usual` one unless they are far apart."""
    # To be taken for sparser than it is does a place no harm, unless it could be classified as dense.
    alike = (usual / _CONTRAST < pulses) & (pulses < max(usual * _CONTRAST, DENSE))
    return np.digitize(np.where(alike, usual, pulses), _BOUNDS)


def _map_density(cloud: PointIndex, usual: float) -> dict[str, Array]:
    returns, firsts, lasts, split = count_returns(cloud).astype(np.float32)
    known = returns > 0
    density, pulses = (_local_median(counts, known) / _CELL**2 for counts in (returns, np.maximum(firsts, lasts)))
    own = _level(pulses, usual)
    # On a border the sparser side wins, since what suits sparse points does less harm to dense ones.
    level = ndimage.minimum_filter(np.where(pulses > 0, own, _LEVELS), 3)
    top = cell_statistic(cloud, cloud.z, Statistic.HIGHEST)
    raised = top > ndimage.minimum_filter(np.nan_to_num(top, nan=np.inf), 3) + _RAISED
    measures = np.stack([known, raised, density, pulses, split / np.maximum(returns, 1)]) * known
    return {"zone": np.where(level < _LEVELS, level + 1, 0).astype(np.int8), "measures": measures * (level == own)}


def _local_median(counts: FloatArray, known: Array) -> FloatArray:
    """Of the cells that have points, since the others may lie outside the survey. 0 if there are none."""
    padded = np.pad(np.where(known, counts, np.inf), _WINDOW // 2, constant_values=np.inf)
    windows = np.sort(np.lib.stride_tricks.sliding_window_view(padded, (_WINDOW, _WINDOW)).reshape(*counts.shape, -1))
    middle = np.isfinite(windows).sum(axis=2, keepdims=True) // 2
    return np.nan_to_num(np.take_along_axis(windows, middle, axis=2)[..., 0], posinf=0)


def _tally(found: Mapping[str, Array]) -> FloatArray:
    """For each level, the sums of the measures."""
    by_level = (found["measures"][:, found["zone"] == level + 1] for level in range(_LEVELS))
    return np.array([measures.sum(axis=1, dtype=np.float64) for measures in by_level])


def _overlay(
    whole: Mapping[str, Any], parts: Sequence[Mapping[str, Any]], numbers: Sequence[int], zones: IntArray
) -> dict[str, Array]:
    inside = [zones == number for number in numbers]
    return {name: np.select(inside, [part[name] for part in parts], values) for name, values in whole.items()}
