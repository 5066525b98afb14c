"""From points or a surface model to a terrain model."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum
from functools import partial

import numpy as np

from ..arrays import Array, BoolArray, Elevations, FloatArray
from ..errors import InputError, SettingError
from ..grid import Grid
from ..language import tr
from ..points.classes import KEEP_LABEL, PointClass
from ..points.index import PointIndex
from ..published.dense_houses.opened_terrain import opened_terrain
from ..published.fusion.hierarchical_terrain import hierarchical_terrain
from ..stages.noise import with_noise_marked
from ..surfaces.gaps import fill_nearest, fill_spline
from ..surfaces.ground import GROUND_TOLERANCE, label_ground
from ..surfaces.ground_filter import find_ground, terrain_without_halls
from ..surfaces.objects import OBJECT_REACH
from ..surfaces.patching import BLEND_WIDTH, MARGIN, complete_terrain, covered_by
from ..surfaces.roofs import ROOF_REACH
from ..surfaces.rules import POINTS, SMEARED, SURFACE, Rules, count_edges, walls_are_smeared
from ..surfaces.samples import Samples, lowest_cells, lowest_points, mean_points
from ..tiling.job import Job
from ..tiling.layers import Coarsened, Each, Layer, Within, derive
from ..tiling.plan import default_tile_size
from ..tiling.point_store import PointStore, Unsorted
from ..tiling.raster_store import RasterStore

_FILTER_CELL = 1.0  # metres: wide enough that most cells under a crown hold a ground return
_SPARSE_DENSITY = 0.1  # points per m², below which cells twice as wide lose nothing
# The filter has tiles of its own, so that the terrain is the same whatever TILE_SIZE is.
_FILTER_TILE = 640  # cells: with its halo, a tile takes a thread about 250 MB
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
    """The lengths, in metres, that the two published methods need. The automatic one has none.

    Args:
        largest_building: "hierarchical" takes a smooth sheet larger than a square of this side for ground.
        object_height: It takes two classes of heights for ground and objects if they are further apart than this.
        window: "opening" removes anything narrower than this, so it must exceed the widest building.
        smoothing: It then averages over a square of this side.

    Example:
        >>> narrow = rooftree.TerrainSettings(window=40)
        >>> rooftree.terrain_model("sample_dsm.tif", method="opening", settings=narrow).shape
        (240, 320)
    """

    largest_building: float = 80.0
    object_height: float = 1.5
    window: float = 50.0
    smoothing: float = 30.0


def terrain_from_points(
    job: Job,
    points: PointStore,
    method: TerrainMethod = TerrainMethod.AUTOMATIC,
    given: Layer[FloatArray] | None = None,
    settings: TerrainSettings | None = None,
) -> Layer[Elevations]:
    """Return a terrain model without gaps under the points. `given` is used wherever it has values."""
    lowest = _lowest_of_points(job, points)
    if method is TerrainMethod.FILE_CLASS and given is None:
        given = _terrain_from_class(job.retiled(lowest.job.cell), points)
    if given is not None and _covers_survey(given, lowest):
        return _completed(job, given, None)
    found = _find(lowest, method, settings, POINTS, may_be_smeared=points.may_be_matched)
    return found if given is None else _completed(job, given, found)


def terrain_from_surface(
    job: Job,
    surface: Layer[FloatArray],
    method: TerrainMethod = TerrainMethod.AUTOMATIC,
    given: Layer[FloatArray] | None = None,
    settings: TerrainSettings | None = None,
) -> Layer[Elevations]:
    """Like `terrain_from_points`, for a surface model on the job's grid."""
    if method is TerrainMethod.FILE_CLASS:
        raise SettingError(tr("A surface model has no ground class. Choose another way of finding the ground."))
    lowest = _lowest_of_surface(job, surface)
    if given is not None and _covers_survey(given, lowest):
        return _completed(job, given, None)
    found = _find(lowest, method, settings, SURFACE, may_be_smeared=True)
    return found if given is None else _completed(job, given, found)


def points_are_smeared(job: Job, points: PointStore) -> bool:
    """Whether a cloud has the sloping walls that image matching gives."""
    return points.may_be_matched and _has_smeared_walls(_lowest_of_points(job, points))


def surface_is_smeared(job: Job, surface: Layer[FloatArray]) -> bool:
    """Like `points_are_smeared`, for a surface model on the job's grid."""
    return _has_smeared_walls(_lowest_of_surface(job, surface))


def filter_cell_size(points: PointStore) -> float:
    """The side, in metres, of the cells on which the ground is found."""
    return _FILTER_CELL if points.density >= _SPARSE_DENSITY else 2 * _FILTER_CELL


def on_job_grid(terrain: Layer[Elevations]) -> Layer[Elevations]:
    """The terrain as a layer that is exported on the job's cells, not on those that it was found on."""
    return Within(terrain, None)


def ground_labels(
    job: Job, points: PointStore, terrain: Layer[Elevations], tolerance: float = GROUND_TOLERANCE
) -> Array:
    """Return each point's new class from `label_ground`, in file order."""
    cloud = with_noise_marked(points).only("label", "row")
    return job.per_point(
        "ground labels", label_ground, cloud, halo=2 * job.cell, fill=KEEP_LABEL, dtm=terrain, tolerance=tolerance
    )


@dataclass(frozen=True)
class _Sampled:
    """One sample of the survey in each of the filter's cells, and the job on those cells in the filter's tiles."""

    job: Job
    bands: RasterStore[Mapping[str, FloatArray]]

    @classmethod
    def store(cls, job: Job, name: str, samples: Layer[Samples]) -> _Sampled:
        bands = job.rasterise(name, _bands, samples=samples)
        return cls(job.retiled(tile_size=_FILTER_TILE * job.cell), bands)

    @property
    def samples(self) -> Layer[Samples]:
        return derive(_samples, bands=self.bands)


def _lowest_of_points(job: Job, points: PointStore) -> _Sampled:
    lowest = derive(lowest_points, cloud=Unsorted(points.only()))
    return _Sampled.store(job.retiled(filter_cell_size(points)), "lowest points", lowest)


def _lowest_of_surface(job: Job, surface: Layer[FloatArray]) -> _Sampled:
    coarse = job.in_blocks_of(_FILTER_CELL).retiled(tile_size=default_tile_size(job.cell))
    return _Sampled.store(coarse, "lowest cells", Coarsened(surface, job.cell, lowest_cells))


def _find(
    lowest: _Sampled, method: TerrainMethod, settings: TerrainSettings | None, rules: Rules, may_be_smeared: bool
) -> Layer[Elevations]:
    job, chosen = lowest.job, settings or TerrainSettings()
    if method is TerrainMethod.HIERARCHICAL:
        largest, height = chosen.largest_building, chosen.object_height
        return _filter(lowest, partial(hierarchical_terrain, largest_building=largest, object_height=height))
    if method is TerrainMethod.OPENING:
        return _filter(lowest, partial(opened_terrain, window=chosen.window, smoothing=chosen.smoothing))
    if may_be_smeared and _has_smeared_walls(lowest):
        job.progress.assume(tr("Walls are smeared, as by image matching, so steep banks may be mistaken for objects."))
        rules = SMEARED
    on_ground = job.rasterise("ground", _ground_tile, halo=OBJECT_REACH, samples=lowest.samples, rules=rules)
    return _filter(lowest, partial(terrain_without_halls, rules=rules), on_ground)


def _has_smeared_walls(lowest: _Sampled) -> bool:
    return walls_are_smeared(*np.sum(lowest.job.gather("wall check", count_edges, heights=lowest.bands["z"]), axis=0))


def _filter(sampled: _Sampled, method: Callable[..., FloatArray], *masks: Layer[BoolArray]) -> Layer[Elevations]:
    job, samples = sampled.job, sampled.samples
    return job.rasterise("terrain", _terrain_tile, halo=ROOF_REACH, samples=samples, masks=Each(masks), method=method)


def _terrain_from_class(job: Job, points: PointStore) -> Layer[Elevations]:
    ground = _Sampled.store(job, "ground points", derive(_ground_points, cloud=points.only("label")))
    if not any(job.gather("ground count", _count_samples, heights=ground.bands["z"])):
        raise InputError(tr("No point has the ground class (2). Let Rooftree find the ground, or give a DTM."))
    return _filter(ground, _interpolate)


def _completed(job: Job, given: Layer[FloatArray], found: Layer[Elevations] | None) -> Layer[Elevations]:
    job = job.retiled(tile_size=_FILTER_TILE * job.cell)
    return job.rasterise("given terrain", _complete, halo=2 * BLEND_WIDTH, given=given, found=found)


def _covers_survey(given: Layer[FloatArray], lowest: _Sampled) -> bool:
    """Whether `given` has a height under all of the data. The user is told if not, or if the heights disagree."""
    job = lowest.job
    counts = job.gather("terrain check", _compare, halo=MARGIN, given=given, lowest=lowest.bands["z"])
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


def _bands(samples: Samples) -> Mapping[str, FloatArray]:
    return samples.bands


def _samples(grid: Grid, bands: Mapping[str, FloatArray]) -> Samples:
    return Samples(grid, **bands)


def _ground_points(cloud: PointIndex) -> Samples:
    labels = cloud.columns.get("label", np.zeros(len(cloud)))
    return mean_points(cloud.select(labels == PointClass.GROUND))


def _count_samples(heights: FloatArray) -> int:
    return int(np.count_nonzero(~np.isnan(heights)))


def _interpolate(ground: Samples) -> FloatArray:
    return fill_spline(ground.at_centres(fill_spline(ground.z)))


def _complete(grid: Grid, given: FloatArray, found: Elevations | None) -> Elevations:
    return Elevations(complete_terrain(grid, given, found))


def _ground_tile(grid: Grid, samples: Samples, rules: Rules) -> BoolArray:
    on_ground = np.zeros(grid.shape, bool)
    if samples.known.any():
        cropped = samples.cropped()
        on_ground[grid.slices(cropped.grid)] = find_ground(cropped, rules)
    return on_ground


def _terrain_tile(
    grid: Grid, samples: Samples, masks: list[BoolArray], method: Callable[..., FloatArray]
) -> Elevations:
    if not samples.known.any():
        return Elevations(samples.z)
    cropped = samples.cropped()
    rows, cols = grid.slices(cropped.grid)
    terrain = method(cropped, *(mask[rows, cols] for mask in masks))
    terrain = np.pad(terrain, ((rows.start, grid.height - rows.stop), (cols.start, grid.width - cols.stop)), "edge")
    return Elevations(np.where(covered_by(samples.known, grid), terrain, np.float32(np.nan)))


def _compare(tile: Grid, grid: Grid, given: FloatArray, lowest: FloatArray) -> Array:
    """How many of the tile's cells have data, how many of those have terrain, and in how many the two agree."""
    own = grid.slices(tile)
    above = lowest[own] - fill_nearest(given, 1)[own]
    return np.array([np.sum(~np.isnan(lowest[own])), np.sum(~np.isnan(above)), np.sum(np.abs(above) < _AGREEMENT)])
