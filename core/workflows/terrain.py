"""From points or a surface model to a terrain model."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Array, BoolArray, FloatArray
from ..errors import InputError, SettingError
from ..grid import Grid
from ..language import tr
from ..points.classes import KEEP_LABEL, PointClass
from ..points.index import PointIndex
from ..points.noise import NOISE_REACH
from ..published.dense_houses.opened_terrain import opened_terrain
from ..published.fusion.hierarchical_terrain import hierarchical_terrain
from ..surfaces.gaps import fill_nearest, fill_spline
from ..surfaces.ground import GROUND_TOLERANCE, label_ground
from ..surfaces.ground_filter import OBJECT_REACH, WIDEST_HALL, find_ground, terrain_without_halls
from ..surfaces.patching import BLEND_WIDTH, MARGIN, complete_terrain, covered_by
from ..surfaces.rules import POINTS, SMEARED, SURFACE, Rules, count_edges, walls_are_smeared
from ..surfaces.samples import Samples, lowest_cells, lowest_points, mean_points
from ..tiling.job import Job
from ..tiling.layers import Derived, Layer
from ..tiling.point_store import PointStore
from ..tiling.raster_store import RasterStore

_FILTER_CELL = 1.0  # metres: wide enough that most cells under a crown hold a ground return
_SPARSE_DENSITY = 0.1  # points per m², below which cells twice as wide lose nothing
# The filter has tiles of its own, so that the terrain is the same whatever TILE_SIZE is.
_FILTER_TILE = 1024  # cells
_FILTER_HALO = WIDEST_HALL + 20.0
_LASER_SHARE = 0.01  # of points from split pulses, above which a cloud cannot come from images
_AGREEMENT = 2.0  # metres between the lowest point of a cell and a terrain model that fits it
_LEAST_AGREEING = 0.01  # even a closed forest shows its floor in this share of its cells
_NEARLY_ALL = 0.95  # a terrain that misses less than the rest is no cause for a warning


class TerrainMethod(Enum):
    """How the ground is found. A user's choice is an index into this order."""

    AUTOMATIC = "automatic"
    FILE_CLASS = "file class"  # needs the points' "label" column
    HIERARCHICAL = "hierarchical"
    OPENING = "opening"


#: The methods that need nothing but heights.
FILTERS = (TerrainMethod.AUTOMATIC, TerrainMethod.HIERARCHICAL, TerrainMethod.OPENING)


@dataclass(frozen=True)
class TerrainSettings:
    """The lengths, in metres, that the two published methods need. The automatic one has none."""

    largest_building: float = 80.0
    object_height: float = 1.5
    window: float = 50.0
    smoothing: float = 30.0


def terrain_from_points(
    job: Job,
    points: PointStore,
    method: TerrainMethod = TerrainMethod.AUTOMATIC,
    given: Layer | None = None,
    settings: TerrainSettings | None = None,
) -> Layer:
    """Return a terrain model without gaps under the points. `given` is used wherever it has values."""
    lowest = _lowest_of_points(job, points)
    if method is TerrainMethod.FILE_CLASS and given is None:
        given = _terrain_from_class(job, points, lowest.grid.cell)
    may_be_smeared = points.split_share < _LASER_SHARE
    return _completed(job, given, lowest, partial(_find, job, lowest, method, settings, POINTS, may_be_smeared))


def terrain_from_surface(
    job: Job,
    surface: Layer,
    method: TerrainMethod = TerrainMethod.AUTOMATIC,
    given: Layer | None = None,
    settings: TerrainSettings | None = None,
) -> Layer:
    """Like `terrain_from_points`, for a surface model on the job's grid."""
    if method is TerrainMethod.FILE_CLASS:
        raise SettingError(tr("A surface model has no ground class. Choose another way of finding the ground."))
    lowest = _lowest_of_surface(job, surface)
    return _completed(job, given, lowest, partial(_find, job, lowest, method, settings, SURFACE, True))


def points_are_smeared(job: Job, points: PointStore) -> bool:
    """Whether a cloud has the sloping walls that image matching gives."""
    return points.split_share < _LASER_SHARE and _has_smeared_walls(job, _lowest_of_points(job, points))


def surface_is_smeared(job: Job, surface: Layer) -> bool:
    """Like `points_are_smeared`, for a surface model on the job's grid."""
    return _has_smeared_walls(job, _lowest_of_surface(job, surface))


def filter_cell_size(points: PointStore) -> float:
    """The side, in metres, of the cells on which the ground is found."""
    return _FILTER_CELL if points.density >= _SPARSE_DENSITY else 2 * _FILTER_CELL


def on_job_grid(terrain: Layer) -> Layer:
    """The terrain as a layer that is exported on the job's cells, not on those that it was found on."""
    return Derived(np.asarray, terrain)


def above_terrain(surface: Layer, terrain: Layer) -> Layer:
    """The nDSM: the height of a surface above the terrain."""
    return Derived(np.subtract, surface, terrain)


def ground_labels(job: Job, points: PointStore, terrain: Layer, tolerance: float = GROUND_TOLERANCE) -> Array:
    """Return each point's new class from `label_ground`, in file order."""
    step = partial(_label_ground, tolerance=tolerance)
    return job.per_point("ground labels", step, points.only("label", "row"), terrain, halo=NOISE_REACH, fill=KEEP_LABEL)


def _completed(job: Job, given: Layer | None, lowest: RasterStore, find: Callable[[], Layer]) -> Layer:
    if given is None:
        return find()
    found = None if _covers_survey(job, given, lowest) else find()
    tile_size = _FILTER_TILE * job.cell
    return job.rasterise("given terrain", complete_terrain, given, found, halo=2 * BLEND_WIDTH, tile_size=tile_size)


def _find(
    job: Job,
    lowest: RasterStore,
    method: TerrainMethod,
    settings: TerrainSettings | None,
    rules: Rules,
    may_be_smeared: bool,
) -> Layer:
    chosen = settings or TerrainSettings()
    if method is TerrainMethod.HIERARCHICAL:
        largest, height = chosen.largest_building, chosen.object_height
        return _filter(job, partial(hierarchical_terrain, largest_building=largest, object_height=height), lowest)
    if method is TerrainMethod.OPENING:
        return _filter(job, partial(opened_terrain, window=chosen.window, smoothing=chosen.smoothing), lowest)
    if may_be_smeared and _has_smeared_walls(job, lowest):
        job.progress.assume(tr("Walls are smeared, as by image matching, so steep banks may be mistaken for objects."))
        rules = SMEARED
    step = partial(_ground_tile, rules=rules)
    on_ground = job.rasterise("ground", step, lowest, halo=OBJECT_REACH, **_own_tiles(lowest))
    return _filter(job, partial(terrain_without_halls, rules=rules), lowest, on_ground)


def _lowest_of_points(job: Job, points: PointStore) -> RasterStore:
    return job.rasterise("lowest points", _lowest_points, points.only(), cell=filter_cell_size(points))


def _lowest_of_surface(job: Job, surface: Layer) -> RasterStore:
    side = max(round(_FILTER_CELL / job.cell), 1)
    cell, tile_size = side * job.cell, _FILTER_TILE * job.cell
    return job.rasterise("lowest cells", _same, _LowestCells(surface, job.cell), cell=cell, tile_size=tile_size)


def _own_tiles(samples: RasterStore) -> dict[str, Any]:
    return {"cell": samples.grid.cell, "tile_size": _FILTER_TILE * samples.grid.cell}


def _has_smeared_walls(job: Job, lowest: RasterStore) -> bool:
    return walls_are_smeared(*np.sum(job.gather("wall check", _count_edges, lowest["z"], **_own_tiles(lowest)), axis=0))


def _filter(job: Job, method: Callable[..., FloatArray], samples: RasterStore, *masks: Layer) -> Layer:
    step = partial(_terrain_tile, method=method)
    return job.rasterise("terrain", step, samples, *masks, halo=_FILTER_HALO, **_own_tiles(samples))


def _terrain_from_class(job: Job, points: PointStore, cell: float) -> Layer:
    ground = job.rasterise("ground points", _ground_points, points.only("label"), cell=cell)
    if not any(job.gather("ground count", _count_samples, ground["z"], cell=cell)):
        raise InputError(tr("No point has the ground class (2). Let Rooftree find the ground, or give a DTM."))
    return _filter(job, _interpolate, ground)


def _covers_survey(job: Job, given: Layer, lowest: RasterStore) -> bool:
    """Whether `given` has a height under all of the data. The user is told if not, or if the heights disagree."""
    counts = job.gather("terrain check", _compare, given, lowest, halo=MARGIN, **_own_tiles(lowest))
    total, covered, agreeing = np.sum(counts, axis=0)
    if total and not covered:
        raise InputError(tr("The DTM has no heights under the survey. Check its CRS, or leave DTM empty."))
    if covered < total:
        text = tr(
            "The DTM or ground class covers {share:.1f} % of the survey. Under the rest, the ground was worked out.",
            share=np.floor(1000 * covered / total) / 10,
        )
        job.progress.assume(text, warn=covered < _NEARLY_ALL * total)
    if agreeing < _LEAST_AGREEING * covered:
        text = tr(
            "The DTM lies far from the lowest heights of the survey. Check that both have the same datum and unit."
        )
        job.progress.assume(text, warn=True)
    return bool(covered == total)


@dataclass(frozen=True)
class _LowestCells:
    """A surface model with cells of `cell` metres, read on a coarser grid."""

    surface: Layer
    cell: float

    def read(self, grid: Grid) -> dict[str, FloatArray]:
        return lowest_cells(self.surface.read(grid.divided(self.cell)), grid).bands


def _same(grid: Grid, bands: dict[str, FloatArray]) -> dict[str, FloatArray]:
    return bands


def _lowest_points(grid: Grid, cloud: PointIndex) -> dict[str, FloatArray]:
    return lowest_points(cloud).bands


def _ground_points(grid: Grid, cloud: PointIndex) -> dict[str, FloatArray]:
    labels = cloud.columns.get("label", np.zeros(len(cloud)))
    return mean_points(cloud.select(labels == PointClass.GROUND)).bands


def _count_samples(tile: Grid, grid: Grid, heights: FloatArray) -> int:
    return int(np.count_nonzero(~np.isnan(heights)))


def _count_edges(tile: Grid, grid: Grid, heights: FloatArray) -> Array:
    return count_edges(heights)


def _interpolate(ground: Samples) -> FloatArray:
    return fill_spline(ground.at_centres(fill_spline(ground.z)))


def _ground_tile(grid: Grid, bands: dict[str, FloatArray], rules: Rules) -> BoolArray:
    samples, on_ground = Samples(grid, **bands), np.zeros(grid.shape, bool)
    if samples.known.any():
        cropped = samples.cropped()
        on_ground[grid.slices(cropped.grid)] = find_ground(cropped, rules)
    return on_ground


def _terrain_tile(
    grid: Grid, bands: dict[str, FloatArray], *masks: BoolArray, method: Callable[..., FloatArray]
) -> FloatArray:
    samples = Samples(grid, **bands)
    if not samples.known.any():
        return samples.z
    cropped = samples.cropped()
    rows, cols = grid.slices(cropped.grid)
    terrain = method(cropped, *(mask[rows, cols] for mask in masks))
    terrain = np.pad(terrain, ((rows.start, grid.height - rows.stop), (cols.start, grid.width - cols.stop)), "edge")
    return np.where(covered_by(samples.known, grid), terrain, np.float32(np.nan))


def _compare(tile: Grid, grid: Grid, given: FloatArray, lowest: dict[str, FloatArray]) -> Array:
    """How many of the tile's cells have data, how many of those have terrain, and in how many the two agree."""
    own = grid.slices(tile)
    heights = lowest["z"][own]
    above = heights - fill_nearest(given, 1)[own]
    return np.array([np.sum(~np.isnan(heights)), np.sum(~np.isnan(above)), np.sum(np.abs(above) < _AGREEMENT)])


def _label_ground(grid: Grid, cloud: PointIndex, terrain: FloatArray, tolerance: float) -> Array:
    return label_ground(cloud, terrain, tolerance)
