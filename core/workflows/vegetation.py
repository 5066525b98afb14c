"""Vegetation polygons from land cover."""

from __future__ import annotations

from functools import partial

import shapely

from ..arrays import Array
from ..batches import Batches
from ..shapes.rounding import round_off
from ..stages.land_cover import Cover
from ..table import Table
from ..tiling.job import Job
from ..tiling.layers import Layer, Within
from ..tiling.stitch import trace_areas

MIN_AREA = 1.0  # square metres: a sapling


def find_vegetation(job: Job, cover: Cover, smooth: bool = True) -> Batches:
    """Return each patch of vegetation, however large, with its `area`, `mean_h` and top `height`.

    Without `smooth`, the polygons follow the cells exactly. With it, gaps under `MIN_AREA` are closed too.
    """
    patches = trace_foliage(job, "vegetation", cover.vegetation, cover.canopy, MIN_AREA, smooth)
    return patches.map(lambda table: table.without_columns("value")).with_ids()


def trace_foliage(
    job: Job, name: str, classes: Layer[Array], heights: Layer[Array], min_area: float, smooth: bool = True
) -> Batches:
    """Like `find_vegetation`, for the patches of each class but 0, with that as their `value`."""
    redraw = partial(round_off, cell=job.cell, min_hole=min_area) if smooth else None
    return trace_areas(job, name, Within(classes, job.scope), heights, min_area, redraw).map(_measured)


def _measured(patches: Table) -> Table:
    columns = {"area": shapely.area(patches.geometry), "mean_h": patches["mean"], "height": patches["top"]}
    return Table(patches.geometry, {**columns, "value": patches["value"]})
