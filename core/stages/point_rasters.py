"""Rasters and per-point values worked out from a point cloud: surfaces, cell statistics and echoes."""

from __future__ import annotations

from typing import TypedDict

from ..arrays import Array, FloatArray
from ..points.index import PointIndex
from ..points.statistics import Statistic, cell_statistic
from ..points.thinning import highest_points, is_highest
from ..surfaces.gaps import fill_nearest
from ..surfaces.gridding import NEIGHBOURS, Gridding, grid_points
from ..surfaces.surface_model import SMOOTH_SIGMA, SurfaceMethod, surface_model
from ..tiling.job import Job
from ..tiling.layers import Layer
from ..tiling.point_store import PointStore
from ..tiling.raster_store import RasterStore
from .noise import without_noise

_SEARCH_SPACINGS = 3.0  # a circle this many point spacings in radius nearly always holds a moving plane's eight
_FILL_SPACINGS = 1.5  # fills the cells between points, but does not spread a crown's fringe over water
_LEAST_SEARCH = 2.0  # metres: bridges the shadow beside a wall


class GriddedBands(TypedDict):
    values: FloatArray
    sigma: FloatArray


def search_radius(job: Job, points: PointStore) -> float:
    """How far, in metres, a cell looks for points unless the user says otherwise."""
    return max(_LEAST_SEARCH, round(_SEARCH_SPACINGS * max(points.pulse_spacing, job.cell), 1))


def fill_reach(job: Job, points: PointStore) -> float:
    """How far, in metres, an empty cell looks for one with a point."""
    return _FILL_SPACINGS * max(points.pulse_spacing, job.cell)


def statistic_raster(
    job: Job, points: PointStore, column: str, statistic: Statistic, percentile: float
) -> Layer[FloatArray]:
    """A statistic of a column, or of "z", for each cell."""
    cloud = points.only(column)
    return job.rasterise(
        "cell statistics", _statistic, cloud=cloud, column=column, statistic=statistic, percentile=percentile
    )


def gridded_rasters(
    job: Job, points: PointStore, column: str, method: Gridding, radius: float | None, neighbours: int = NEIGHBOURS
) -> RasterStore[GriddedBands]:
    """A column, or "z", interpolated at each cell."""
    radius = radius or search_radius(job, points)
    return job.rasterise(
        "gridding",
        _gridded,
        halo=radius + job.cell,
        cloud=points.only(column),
        column=column,
        method=method,
        radius=radius,
        neighbours=neighbours,
    )


def surface_raster(
    job: Job,
    points: PointStore,
    method: SurfaceMethod = SurfaceMethod.COMBINED,
    radius: float | None = None,
    smooth: float = SMOOTH_SIGMA,
) -> Layer[FloatArray]:
    """The surface model, without noise."""
    radius = radius or search_radius(job, points)
    cloud, halo = without_noise(job.engine, points).only(), radius + job.cell
    return job.rasterise("surface", surface_model, halo=halo, cloud=cloud, method=method, radius=radius, smooth=smooth)


def echo_raster(job: Job, points: PointStore, column: str) -> Layer[FloatArray]:
    """A column, such as "echo_width", of each cell's highest echo. An empty cell takes that of the nearest cell."""
    reach = fill_reach(job, points)
    cloud, halo = without_noise(job.engine, points).only(column), reach + job.cell
    return job.rasterise(column, _column_of_tops, halo=halo, cloud=cloud, column=column, reach=reach)


def highest_of_cells(job: Job, points: PointStore) -> Array:
    """Whether each point, in file order, is the highest of its cell."""
    return job.per_point("highest points", is_highest, points.only("row"), fill=False)


def spread_from_tops(tops: PointIndex, values: FloatArray, reach: float) -> FloatArray:
    """A raster of the `values` of each cell's one point, which empty cells within `reach` metres repeat."""
    return fill_nearest(cell_statistic(tops, values, Statistic.HIGHEST), reach / tops.grid.cell)


def _values(cloud: PointIndex, column: str) -> FloatArray:
    return cloud.z if column == "z" else cloud[column]


def _statistic(cloud: PointIndex, column: str, statistic: Statistic, percentile: float) -> FloatArray:
    return cell_statistic(cloud, _values(cloud, column), statistic, percentile)


def _gridded(cloud: PointIndex, column: str, method: Gridding, radius: float, neighbours: int) -> GriddedBands:
    gridded = grid_points(cloud, _values(cloud, column), method, radius, neighbours)
    return {"values": gridded.values, "sigma": gridded.sigma}


def _column_of_tops(cloud: PointIndex, column: str, reach: float) -> FloatArray:
    tops = highest_points(cloud)
    return spread_from_tops(tops, tops[column], reach)
