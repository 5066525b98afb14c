"""Where a surface model has heights, so that no stage works on the empty parts of a mosaic."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import FloatArray
from ..grid import Grid
from ..tiling.job import Job, Surface
from ..tiling.plan import RIM, default_tile_size


def where_surveyed(job: Job, surface: Surface) -> Job:
    """The job, with only those tiles that have some of the surface."""
    found = job.retiled(tile_size=default_tile_size(job.cell)).gather("coverage", _box_of_heights, surface=surface)
    west, south, east, north = job.grid.bounds
    boxes = np.clip(np.concatenate(found), [west, south] * 2, [east, north] * 2)
    return replace(job, boxes=boxes if len(boxes) else np.array([job.grid.window(slice(0, 1), slice(0, 1)).bounds]))


def _box_of_heights(grid: Grid, surface: FloatArray) -> FloatArray:
    """One row or none. It has a rim, since gaps may be the ground beside a tree and not the survey's edge."""
    known = ~np.isnan(surface)
    if not known.any():
        return np.empty((0, 4))
    rows, cols = (np.flatnonzero(known.any(axis=axis)) for axis in (1, 0))
    bounds = grid.window(slice(rows[0], rows[-1] + 1), slice(cols[0], cols[-1] + 1)).bounds
    return np.array([bounds.padded(RIM)])
