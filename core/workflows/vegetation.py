"""Vegetation polygons from land cover."""

from __future__ import annotations

from functools import partial

import numpy as np
import shapely

from ..arrays import Array
from ..shapes.rounding import round_off
from ..stages.land_cover import Cover
from ..table import Table
from ..tiling.job import Job
from ..tiling.layers import Layer, Within
from ..tiling.stitch import trace_areas

MIN_AREA = 1.0  # square metres: a sapling
_BATCH = 1000  # polygons to a task


def find_vegetation(job: Job, cover: Cover, smooth: bool = True) -> Table:
    """Return each patch of vegetation, however large, with its `area`, `mean_h` and top `height`.

    Without `smooth`, the polygons follow the cells exactly. With it, gaps under `MIN_AREA` are closed too.
    """
    return trace_foliage(job, "vegetation", cover.vegetation, cover.canopy, MIN_AREA, smooth)[0].with_ids()


def trace_foliage(
    job: Job, name: str, classes: Layer[Array], heights: Layer[Array], min_area: float, smooth: bool = True
) -> tuple[Table, Array]:
    """Like `find_vegetation`, for the patches of each class but 0. Returns them, and the class of each."""
    patches = trace_areas(job, name, Within(classes, job.scope), heights, min_area)
    outlines = patches.geometry
    if smooth and len(patches):
        rounding = partial(round_off, cell=job.cell, min_hole=min_area)
        outlines = np.concatenate(job.map(f"{name}-outlines", rounding, outlines, _BATCH))
    columns = {"area": shapely.area(outlines), "mean_h": patches["mean"], "height": patches["top"]}
    return Table(outlines, columns), patches["value"]
