"""Handing a user's footprints to a step, each with all the cells under it."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np
import shapely

from ..arrays import Geometries
from ..errors import InputError
from ..grid import Bounds, Grid
from ..indexing import members_of
from ..language import tr
from .job import Job, join_tables
from .layers import Result, derive

_MOST_CELLS = 50_000_000  # around one footprint: anything larger is a dissolved layer, not a building


def collect_footprints(
    job: Job, name: str, step: Callable[..., Result], polygons: Geometries, /, *, margin: float = 3.0, **inputs: object
) -> Result:
    """Join the tables of `step`, whose `footprints` are the `rows` of `polygons`: each once, with all its cells.

    It sees `margin` metres around them.
    """
    bound = derive(step, **inputs)
    west, south, east, north = job.grid.bounds
    boxes = np.clip(np.nan_to_num(shapely.bounds(polygons)), [west, south] * 2, [east, north] * 2)
    surveyed = (boxes[:, 2:] > boxes[:, :2]).all(axis=1)
    if len(polygons) and not surveyed.any() and not job.scope:
        raise InputError(tr("No footprint lies on the survey. Check the CRS of both."))
    if (np.prod(boxes[:, 2:] - boxes[:, :2], axis=1) > _MOST_CELLS * job.cell**2).any():
        side = round(math.sqrt(_MOST_CELLS) * job.cell)
        raise InputError(tr("A footprint is over {side} m across. Split multipart features first.", side=side))
    keys = np.floor((boxes[:, :2] - [west, south]) / job.tile_size)
    tasks = []
    for rows in members_of(np.unique(keys[:, 0] + 1j * keys[:, 1], return_inverse=True)[1]) or [np.empty(0, int)]:
        seen = boxes[rows[surveyed[rows]]] if surveyed[rows].any() else np.array([[west, south] * 2])
        bounds = Bounds.around(seen)
        window = Grid.covering(bounds, job.cell, job.grid.origin).padded(margin)
        tasks.append(partial(bound.read, window, footprints=polygons[rows], rows=rows))
    return join_tables(job.engine.run(name, tasks))
