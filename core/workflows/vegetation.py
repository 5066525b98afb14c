"""Vegetation polygons from land cover."""

from __future__ import annotations

from functools import partial

import numpy as np
import shapely

from ..shapes.rounding import round_off
from ..stages.land_cover import Cover
from ..table import Table
from ..tiling.job import Job
from ..tiling.layers import Within
from ..tiling.stitch import trace_areas

MIN_AREA = 1.0  # square metres: a sapling
_BATCH = 1000  # polygons to a task


def find_vegetation(job: Job, cover: Cover, smooth: bool = True) -> Table:
    """Return each patch of vegetation, however large, with its `area`, `mean_h` and top `height`.

    Without `smooth`, the polygons follow the cells exactly. With it, gaps under `MIN_AREA` are closed too.
    """
    patches = trace_areas(job, "vegetation", Within(cover.vegetation, job.extent), cover.canopy, MIN_AREA)
    outlines = patches.geometry
    if smooth and len(patches):
        rounding = partial(round_off, cell=job.cell, min_hole=MIN_AREA)
        outlines = np.concatenate(job.map("vegetation-outlines", rounding, outlines, _BATCH))
    columns = {"area": shapely.area(outlines), "mean_h": patches["mean"], "height": patches["top"]}
    return Table(outlines, columns).with_ids()
