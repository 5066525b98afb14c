"""Rasters and per-point values worked out from a point cloud: surfaces, cell statistics and echo features."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import Array, BoolArray, FloatArray
from ..grid import Grid
from ..language import tr
from ..points.cloud import Points
from ..points.index import PointIndex, index_points
from ..points.noise import NOISE_REACH, without_noise
from ..points.statistics import Statistic, cell_statistic
from ..points.thinning import highest_points, is_highest
from ..surfaces.gaps import fill_nearest
from ..surfaces.gridding import NEIGHBOURS, Gridding, grid_points
from ..surfaces.surface_model import SMOOTH_SIGMA, SurfaceMethod, surface_model
from ..tiling.job import Job
from ..tiling.layers import Layer
from ..tiling.point_store import PointStore
from ..tiling.raster_store import RasterStore

#: `echo_ratio` or `roughness`: (cloud, radius, the points wanted) to a value for each of those.
Feature = Callable[[PointIndex, float, PointIndex], FloatArray]

_PAPER_RADIUS = 1.0  # metres, for the 20 echoes per m² of Hollaus and others
_FEATURE_SPACINGS = 2.0  # a circle this many point spacings in radius holds a dozen points
_SEARCH_SPACINGS = 3.0  # and this many, nearly always the eight that a moving plane wants
_FILL_SPACINGS = 1.5  # fills the cells between points, but does not spread a crown's fringe over water
_LEAST_SEARCH = 2.0  # metres: bridges the shadow beside a wall


def feature_radius(job: Job, spacing: float) -> float:
    """The radius, in metres, of the neighbourhood for echo ratio and roughness: the paper's, or more if need be."""
    radius = max(_PAPER_RADIUS, round(_FEATURE_SPACINGS * max(spacing, job.cell), 1))
    job.progress.assume(tr("Echo ratio and roughness are measured within {radius:g} m.", radius=radius))
    return radius


def search_radius(job: Job, points: PointStore) -> float:
    """How far, in metres, a cell looks for points unless the user says otherwise."""
    return max(_LEAST_SEARCH, round(_SEARCH_SPACINGS * max(_spacing(points), job.cell), 1))


def statistic_raster(job: Job, points: PointStore, column: str, statistic: Statistic, percentile: float) -> Layer:
    """A statistic of a column, or of "z", for each cell."""
    step = partial(_statistic, column=column, statistic=statistic, percentile=percentile)
    return job.rasterise("cell statistics", step, points.only(column))


def gridded_rasters(
    job: Job, points: PointStore, column: str, method: Gridding, radius: float | None, neighbours: int = NEIGHBOURS
) -> RasterStore:
    """A column, or "z", interpolated at each cell: the bands "values" and "sigma"."""
    radius = radius or search_radius(job, points)
    step = partial(_gridded, column=column, method=method, radius=radius, neighbours=neighbours)
    return job.rasterise("gridding", step, points.only(column), halo=radius + job.cell)


def surface_raster(
    job: Job,
    points: PointStore,
    method: SurfaceMethod = SurfaceMethod.COMBINED,
    radius: float | None = None,
    smooth: float = SMOOTH_SIGMA,
) -> Layer:
    """The surface model, without stray points."""
    radius = radius or search_radius(job, points)
    step = partial(_surface, method=method, radius=radius, smooth=smooth)
    return job.rasterise("surface", step, points.only(), halo=radius + job.cell + NOISE_REACH)


def feature_raster(job: Job, points: PointStore, feature: Feature, radius: float | None = None) -> Layer:
    """A feature of each cell's highest point. An empty cell takes that of the nearest cell."""
    radius, reach = radius or feature_radius(job, _spacing(points)), _fill_reach(job, points)
    step = partial(_feature_of_tops, feature=feature, radius=radius, reach=reach)
    halo = radius + reach + job.cell + NOISE_REACH
    return job.rasterise(feature.__name__, step, replace(points.only(), distinct=True), halo=halo)


def echo_raster(job: Job, points: PointStore, column: str) -> Layer:
    """A column, such as "echo_width", of each cell's highest echo. An empty cell takes that of the nearest cell."""
    reach = _fill_reach(job, points)
    step = partial(_column_of_tops, column=column, reach=reach)
    return job.rasterise(column, step, points.only(column), halo=reach + job.cell + NOISE_REACH)


def feature_of_points(job: Job, points: PointStore, feature: Feature, radius: float | None = None) -> Array:
    """A feature of every point, in file order; NaN for withheld points and labelled noise."""
    radius = radius or feature_radius(job, _spacing(points))
    step = partial(_feature_of_points, feature=feature, radius=radius)
    halo = radius + job.cell + NOISE_REACH
    return job.per_point(f"{feature.__name__} of points", step, points.only("row"), halo=halo, fill=np.nan)


def feature_of_surface(job: Job, surface: Layer, feature: Feature) -> Layer:
    """A feature of a surface model, with each cell taken for a point."""
    radius = feature_radius(job, job.cell)
    return job.rasterise(
        feature.__name__, partial(_feature_of_cells, feature=feature, radius=radius), surface, halo=radius
    )


def highest_of_cells(job: Job, points: PointStore) -> Array:
    """Whether each point, in file order, is the highest of its cell."""
    return job.per_point("highest points", _is_highest, points.only("row"), fill=False)


def _spacing(points: PointStore) -> float:
    return 1 / math.sqrt(points.pulse_density) if points.pulse_density else 0.0


def _fill_reach(job: Job, points: PointStore) -> float:
    return _FILL_SPACINGS * max(_spacing(points), job.cell)


def _values(cloud: PointIndex, column: str) -> FloatArray:
    return cloud.z if column == "z" else cloud[column]


def _spread(tops: PointIndex, values: FloatArray, reach: float) -> FloatArray:
    return fill_nearest(cell_statistic(tops, values, Statistic.HIGHEST), reach / tops.grid.cell)


def _statistic(grid: Grid, cloud: PointIndex, column: str, statistic: Statistic, percentile: float) -> FloatArray:
    return cell_statistic(cloud, _values(cloud, column), statistic, percentile)


def _gridded(
    grid: Grid, cloud: PointIndex, column: str, method: Gridding, radius: float, neighbours: int
) -> dict[str, FloatArray]:
    return grid_points(cloud, _values(cloud, column), method, radius, neighbours)._asdict()


def _surface(grid: Grid, cloud: PointIndex, method: SurfaceMethod, radius: float, smooth: float) -> FloatArray:
    return surface_model(without_noise(cloud), method, radius, smooth)


def _feature_of_tops(grid: Grid, cloud: PointIndex, feature: Feature, radius: float, reach: float) -> FloatArray:
    cloud = without_noise(cloud)
    tops = highest_points(cloud)
    return _spread(tops, feature(cloud, radius, tops), reach)


def _column_of_tops(grid: Grid, cloud: PointIndex, column: str, reach: float) -> FloatArray:
    tops = highest_points(without_noise(cloud))
    return _spread(tops, tops[column], reach)


def _feature_of_points(grid: Grid, cloud: PointIndex, feature: Feature, radius: float) -> FloatArray:
    return feature(without_noise(cloud), radius, cloud)


def _feature_of_cells(grid: Grid, surface: FloatArray, feature: Feature, radius: float) -> FloatArray:
    row, col = np.nonzero(~np.isnan(surface))
    cloud = index_points(Points(*grid.to_map(row + 0.5, col + 0.5), surface[row, col]), grid)
    return cell_statistic(cloud, feature(cloud, radius, cloud), Statistic.HIGHEST)


def _is_highest(grid: Grid, cloud: PointIndex) -> BoolArray:
    return is_highest(cloud)
