"""Handing footprints to a step, each with all the cells under it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import shapely

from ..arrays import BoolArray, FloatArray, Geometries
from ..batches import Batches
from ..errors import InputError
from ..grid import Bounds, Grid
from ..indexing import members_of
from ..language import tr
from ..table import Table
from .job import Job, join_tables
from .layers import Derived, Result, derive

_MOST_CELLS = 50_000_000  # around one footprint: anything larger is a dissolved layer, not a building


def collect_footprints(
    job: Job, name: str, step: Callable[..., Result], polygons: Geometries, /, *, margin: float = 3.0, **inputs: object
) -> Result:
    """Join the tables of `step`, whose `footprints` are the `rows` of `polygons`: each once, with all its cells.

    It sees `margin` metres around them.
    """
    bound, keys = derive(step, **inputs), _tiles_of(job, polygons)
    tasks = [
        partial(bound.read, _window(job.grid, polygons[rows], margin), footprints=polygons[rows], rows=rows)
        for rows in members_of(np.unique(keys @ [1, 1j], return_inverse=True)[1]) or [np.empty(0, int)]
    ]
    return join_tables(job.engine.run(name, tasks))


def each_of_buildings(
    job: Job, name: str, step: Callable[..., Result], found: Batches, /, *, margin: float = 3.0, **inputs: object
) -> Iterator[Result]:
    """Likewise for any number: yield the results of `step`, whose `buildings` are a tile's rows of those `found`."""
    store = job.engine.table_store()
    for buildings in found:
        store.add(buildings, *_tiles_of(job, buildings.geometry).T[::-1])
    count, tables = store.groups()
    return job.engine.map(name, partial(_run_on, derive(step, **inputs), job.grid, margin), tables, count)


def _run_on(step: Derived[Result], grid: Grid, margin: float, buildings: Table) -> Result:
    return step.read(_window(grid, buildings.geometry, margin), buildings=buildings)


def _tiles_of(job: Job, polygons: Geometries) -> FloatArray:
    """The column and the row of a tile for each, from the south-west."""
    boxes, surveyed = _boxes_on(job.grid, polygons)
    if len(polygons) and not surveyed.any() and not job.scope:
        raise InputError(tr("No footprint lies on the survey. Check the CRS of both."))
    if (np.prod(boxes[:, 2:] - boxes[:, :2], axis=1) > _MOST_CELLS * job.cell**2).any():
        side = round(math.sqrt(_MOST_CELLS) * job.cell)
        raise InputError(tr("A footprint is over {side} m across. Split multipart features first.", side=side))
    return np.floor((boxes[:, :2] - job.grid.bounds[:2]) / job.tile_size)


def _window(grid: Grid, polygons: Geometries, margin: float) -> Grid:
    boxes, surveyed = _boxes_on(grid, polygons)
    seen = boxes[surveyed] if surveyed.any() else np.array([grid.bounds[:2] * 2])
    return Grid.covering(Bounds.around(seen), grid.cell, grid.origin).padded(margin)


def _boxes_on(grid: Grid, polygons: Geometries) -> tuple[FloatArray, BoolArray]:
    """The part of each one's box that lies on the grid, and whether there is any."""
    west, south, east, north = grid.bounds
    boxes = np.clip(np.nan_to_num(shapely.bounds(polygons)), [west, south] * 2, [east, north] * 2)
    return boxes, (boxes[:, 2:] > boxes[:, :2]).all(axis=1)
