"""Echo ratio and roughness over a whole survey: as rasters, and for every point."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...arrays import Array, FloatArray
from ...grid import Grid
from ...language import tr
from ...points.cloud import Points
from ...points.index import PointIndex, index_points
from ...points.noise import Noise
from ...points.statistics import Statistic, cell_statistic
from ...points.thinning import highest_points
from ...stages.noise import with_noise_marked, without_noise
from ...stages.point_rasters import fill_reach, spread_from_tops
from ...tiling.job import Job
from ...tiling.layers import Layer
from ...tiling.point_store import PointStore

#: `echo_ratio` or `roughness`: (cloud, radius, the points wanted) to a value for each of those.
Feature = Callable[[PointIndex, float, PointIndex], FloatArray]

_PAPER_RADIUS = 1.0  # metres, for the 20 echoes per m² of Hollaus and others
_FEATURE_SPACINGS = 2.0  # a circle this many point spacings in radius holds a dozen points


def feature_raster(job: Job, points: PointStore, feature: Feature, radius: float | None = None) -> Layer[FloatArray]:
    """A feature of each cell's highest point. An empty cell takes that of the nearest cell."""
    radius, reach = radius or _default_radius(job, points.pulse_spacing), fill_reach(job, points)
    cloud, halo = replace(without_noise(job.engine, points).only(), distinct=True), radius + reach + job.cell
    return job.rasterise(
        feature.__name__, _of_tops, halo=halo, cloud=cloud, feature=feature, radius=radius, reach=reach
    )


def feature_of_points(job: Job, points: PointStore, feature: Feature, radius: float | None = None) -> Array:
    """A feature of every point, in file order; NaN for withheld points and labelled noise."""
    radius = radius or _default_radius(job, points.pulse_spacing)
    name, halo = f"{feature.__name__} of points", radius + job.cell
    cloud = with_noise_marked(without_noise(job.engine, points)).only("row")
    return job.per_point(name, _of_points, cloud, halo=halo, fill=np.nan, feature=feature, radius=radius)


def feature_of_surface(job: Job, surface: Layer[FloatArray], feature: Feature) -> Layer[FloatArray]:
    """A feature of a surface model, with each cell taken for a point."""
    radius = _default_radius(job, job.cell)
    return job.rasterise(feature.__name__, _of_cells, halo=radius, surface=surface, feature=feature, radius=radius)


def _default_radius(job: Job, spacing: float) -> float:
    """The radius, in metres, of a point's neighbourhood: the paper's, or more if need be."""
    radius = max(_PAPER_RADIUS, round(_FEATURE_SPACINGS * max(spacing, job.cell), 1))
    job.progress.assume(tr("Echo ratio and roughness are measured within {radius:g} m.", radius=radius))
    return radius


def _of_tops(cloud: PointIndex, feature: Feature, radius: float, reach: float) -> FloatArray:
    tops = highest_points(cloud)
    return spread_from_tops(tops, feature(cloud, radius, tops), reach)


def _of_points(cloud: PointIndex, feature: Feature, radius: float) -> FloatArray:
    return feature(cloud.select(cloud["noise"] == Noise.NONE), radius, cloud)


def _of_cells(grid: Grid, surface: FloatArray, feature: Feature, radius: float) -> FloatArray:
    row, col = np.nonzero(~np.isnan(surface))
    cloud = index_points(Points(*grid.to_map(row + 0.5, col + 0.5), surface[row, col]), grid)
    return cell_statistic(cloud, feature(cloud, radius, cloud), Statistic.HIGHEST)
