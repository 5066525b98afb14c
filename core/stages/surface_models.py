"""A sound surface model from an input that stands for one: the nodes of a grid, or rounded heights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import FloatArray
from ..grid import Bounds, Grid
from ..imagery.indices import Bands
from ..inspection.lattice import Lattice
from ..io.columns import COLOURS
from ..points.index import PointIndex
from ..surfaces.gaps import fill_nearest
from ..surfaces.gridding import Gridding, grid_points
from ..surfaces.rounding import ROUNDING_REACH, restore_rounded
from ..surfaces.samples import mean_points
from ..tiling.engine import Engine
from ..tiling.job import Job, Surface
from ..tiling.layers import Layer
from ..tiling.point_store import PointStore
from ..trees.colour import colours_from_above

_NODE_REACH = 0.75  # cells: just past the corner of a node's own


def job_over_nodes(engine: Engine, points: PointStore, lattice: Lattice, cell: float) -> Job:
    """A job on the lattice's own cells, if `cell` is its step."""
    job = Job.over_points(engine, points, cell)
    if lattice.origin is None or cell != lattice.step:
        return job
    grid = Grid.covering(Bounds.around(job.boxes), cell, lattice.origin)
    boxes = np.clip(
        job.boxes + cell * np.array([-1, -1, 1, 1]), np.tile(grid.bounds[:2], 2), np.tile(grid.bounds[2:], 2)
    )
    return replace(job, grid=grid, boxes=boxes)


def surface_of_nodes(job: Job, points: PointStore, lattice: Lattice) -> Surface:
    """The surface model whose cells the points are, on the job's cells, which are no smaller than those."""
    return job.rasterise("surface of nodes", _node_heights, halo=job.cell, cloud=points.only(), step=lattice.step)


def colours_of_nodes(job: Job, points: PointStore) -> Layer[Bands] | None:
    """The image that the points' colours make, if they have any."""
    coloured = points.only(*COLOURS)
    return job.rasterise("colours of nodes", _node_colours, halo=job.cell, cloud=coloured) if coloured.columns else None


def unrounded(job: Job, surface: Surface, step: float) -> Surface:
    """The surface, on the job's cells, without the steps that rounding to `step` metres has left."""
    return job.rasterise("unrounded", restore_rounded, halo=ROUNDING_REACH * job.cell, surface=surface, step=step)


def _node_heights(cell: float, cloud: PointIndex, step: float) -> FloatArray:
    """Finer nodes are averaged, as finer pixels are. Others are not blended, which would smear the walls."""
    if cell >= 2 * step:
        return mean_points(cloud).z
    return grid_points(cloud, cloud.z, Gridding.NEAREST, _NODE_REACH * step).values


def _node_colours(cloud: PointIndex) -> Bands:
    return {name: fill_nearest(band, 1) for name, band in colours_from_above(cloud).items()}
