"""Cleaning rasters of classes, and turning them into polygons.

A raster of classes holds whole numbers as float32, with NaN where there is no data.
"""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Array, BoolArray, FloatArray, IntArray
from ..shapes.holes import are_islands, fill_small_holes
from ..shapes.morphology import Kernel, Operation, apply_operation, drop_lone_cells, drop_small_objects
from ..table import Table
from ..tiling.job import Job
from ..tiling.layers import Layer, derive
from ..tiling.stitch import trace_areas

_NO_CLASS = np.iinfo(np.uint8).max  # the nodata of a raster of bytes


def morph(
    job: Job,
    classes: Layer[Array],
    operation: Operation,
    radius: float,
    kernel: Kernel = Kernel.CIRCLE,
    value: float | None = None,
    avoid: Layer[Array] | None = None,
) -> Layer[FloatArray]:
    """Run an operation of `radius` metres on the cells of `value`, or on all non-zero ones, giving 1, 0 or NaN.

    The result is 0 wherever `avoid` is non-zero.
    """
    return job.rasterise(
        operation.value,
        _morph,
        halo=2 * radius,
        classes=classes,
        avoid=avoid,
        operation=operation,
        radius=radius,
        kernel=kernel,
        value=value,
    )


def mapped_mask(job: Job, classes: Layer[Array], min_area: float) -> Layer[BoolArray]:
    """The non-zero cells that `vectorise` would outline with the same `min_area`, as a bool mask."""
    longest = min_area / job.cell  # the reach of a small object one cell wide
    return job.rasterise("mapping unit", _mapped, halo=longest + 2 * job.cell, classes=classes, min_area=min_area)


def vectorise(
    job: Job,
    classes: Layer[Array],
    value: float | None = None,
    min_area: float = 0.0,
    min_hole: float = 0.0,
    heights: Layer[FloatArray] | None = None,
) -> Table:
    """One polygon for each area of `value`, or of each non-zero value, of at least `min_area` square metres.

    The columns are `id`, `value`, `area`, and the `mean_h` and top `height` of `heights`.
    """
    cleaned = job.rasterise("lone cells", _without_lone_cells, halo=job.cell, classes=classes, value=value)
    areas = trace_areas(job, "polygons", cleaned, heights, min_area).whole()
    if min_hole:
        filled = fill_small_holes(areas.geometry, min_hole)
        areas = areas.with_geometry(filled).take(~are_islands(filled, areas["area"], min_hole))
    columns = {"value": areas["value"], "area": shapely.area(areas.geometry), "mean_h": areas["mean"]}
    return Table(areas.geometry, {**columns, "height": areas["top"]}).with_ids()


def as_bytes(classes: Layer[Array]) -> Layer[Array]:
    """The classes as they are best stored in a file."""
    return derive(_to_bytes, classes=classes)


def _to_bytes(classes: FloatArray) -> Array:
    return np.nan_to_num(classes, nan=_NO_CLASS).astype(np.uint8)


def _chosen(classes: FloatArray, value: float | None) -> BoolArray:
    return np.abs(classes) > 0 if value is None else classes == value


def _morph(
    cell: float,
    classes: FloatArray,
    avoid: FloatArray | None,
    operation: Operation,
    radius: float,
    kernel: Kernel,
    value: float | None,
) -> FloatArray:
    unknown = np.isnan(classes)
    mask = apply_operation(_chosen(classes, value), operation, radius / cell, kernel, unknown)
    if avoid is not None:
        mask &= ~_chosen(avoid, None)
    return np.where(unknown, classes, mask)


def _mapped(cell: float, classes: FloatArray, min_area: float) -> BoolArray:
    return drop_small_objects(drop_lone_cells(_chosen(classes, None)), min_area / cell**2)


def _without_lone_cells(classes: FloatArray, value: float | None) -> IntArray:
    return drop_lone_cells(np.rint(np.where(_chosen(classes, value), classes, 0)).astype(np.int32))
