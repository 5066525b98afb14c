"""A sound surface model from what stands for one: the nodes of a grid, rounded heights, or gaps for the ground."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import FloatArray
from ..grid import Bounds, Grid
from ..imagery.indices import Bands
from ..inspection.lattice import Lattice
from ..io.columns import COLOURS
from ..points.index import PointIndex
from ..points.statistics import Statistic, cell_statistic
from ..surfaces.gaps import fill_nearest
from ..surfaces.gridding import Gridding, grid_points
from ..surfaces.patching import bridged
from ..surfaces.rounding import ROUNDING_REACH, restore_rounded
from ..surfaces.samples import mean_points
from ..tiling.engine import Engine
from ..tiling.job import Job, Surface
from ..tiling.layers import Layer
from ..tiling.point_store import PointStore
from ..trees.colour import colours_from_above

_NODE_REACH = 0.75  # cells: just past the corner of a node's own


def job_over_nodes(engine: Engine, points: PointStore, lattice: Lattice | None, cell: float) -> Job:
    """A job on the lattice's own cells, if `cell` is its step."""
    job = Job.over_points(engine, points, cell)
    if not lattice or lattice.origin is None or cell != lattice.step:
        return job
    grid = Grid.covering(Bounds.around(job.boxes), cell, lattice.origin)
    boxes = np.clip(
        job.boxes + cell * np.array([-1, -1, 1, 1]), np.tile(grid.bounds[:2], 2), np.tile(grid.bounds[2:], 2)
    )
    return replace(job, grid=grid, boxes=boxes)


def surface_of_points(job: Job, points: PointStore, lattice: Lattice | None) -> Surface:
    """The surface model whose cells the points are, or without a `lattice` the top of a scan, on the job's cells."""
    if not lattice:
        return job.rasterise("surface of points", _tops, halo=4 * job.cell, cloud=points.only())
    return job.rasterise("surface of points", _node_heights, halo=job.cell, cloud=points.only(), lattice=lattice)


def colours_of_nodes(job: Job, points: PointStore) -> Layer[Bands] | None:
    """The image that the points' colours make, if they have any."""
    coloured = points.only(*COLOURS)
    return job.rasterise("colours of nodes", _node_colours, halo=job.cell, cloud=coloured) if coloured.columns else None


def unrounded(job: Job, surface: Surface, step: float) -> Surface:
    """The surface, on the job's cells, without the steps that rounding to `step` metres has left."""
    return job.rasterise("unrounded", restore_rounded, halo=ROUNDING_REACH * job.cell, surface=surface, step=step)


def with_ground_at_zero(job: Job, surface: Surface) -> Surface:
    """Heights above the ground, on the job's cells, with zeros where the ground was left as gaps."""
    return job.rasterise("ground at zero", _zero_in_gaps, surface=surface)


def _zero_in_gaps(surface: FloatArray) -> FloatArray:
    return np.nan_to_num(surface)


def _tops(cloud: PointIndex) -> FloatArray:
    tops = cell_statistic(cloud, cloud.z, Statistic.HIGHEST)
    return np.where(bridged(~np.isnan(tops), 1), fill_nearest(tops, 1.5), tops)


def _node_heights(cell: float, cloud: PointIndex, lattice: Lattice) -> FloatArray:
    """Finer nodes are averaged, as finer pixels are. A turned lattice is not blended, which would smear the walls."""
    if lattice.zero_is_gap:
        cloud = cloud.select(cloud.z != 0)
    if lattice.origin is not None or cell > lattice.step:
        return mean_points(cloud).z
    return grid_points(cloud, cloud.z, Gridding.NEAREST, _NODE_REACH * cell).values


def _node_colours(cloud: PointIndex) -> Bands:
    return {name: fill_nearest(band, 1) for name, band in colours_from_above(cloud).items()}
