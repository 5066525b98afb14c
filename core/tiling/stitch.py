"""Polygons of a mask or of classes, traced tile by tile and joined across the seams."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, TypedDict

import numpy as np
import shapely

from ..arrays import Array, FloatArray, Geometries, IntArray
from ..batches import Batches
from ..grid import Grid
from ..shapes.labels import keep_labels, label_pieces
from ..shapes.vectorise import trace_labels
from ..table import Table
from .job import Job
from .layers import Layer
from .seams import Border, Seams, border_of, on_border

# How the columns of a region's pieces add up to the region's.
_JOINS: dict[str, Callable[..., Any]] = {
    "value": np.max,
    "first": np.min,  # the number of its first cell, in reading order
    "area": np.sum,
    "measured": np.sum,
    "total": np.sum,
    "top": np.fmax.reduce,
}
_BATCH = 64  # regions to a task

Redrawing = Callable[[Geometries], Geometries]


class _Traced(TypedDict):
    border: Border
    cut: Table  # the pieces that reach the tile's edge
    whole: Table


def trace_areas(
    job: Job,
    name: str,
    layer: Layer[Array],
    heights: Layer[FloatArray] | None = None,
    min_area: float = 0.0,
    redraw: Redrawing | None = None,
) -> Batches:
    """One polygon for each set of equal, non-zero cells that are joined by their sides, however large.

    The columns are the cells' `value`, their `area` in square metres, and the `mean` and `top` of `heights`. Areas
    under `min_area` are left out, and the others are given to `redraw`. The rows are in reading order.
    """
    redraw = redraw or _as_traced
    areas, pieces, seams = job.engine.table_store(), job.engine.table_store(), Seams()
    traced = job.each(name, _trace_tile, values=layer, heights=heights, min_area=min_area, redraw=redraw)
    for part, key in zip(traced, job.tiles):
        seams.add(key, part["border"])
        pieces.add(part["cut"])
        areas.add(part["whole"], part["whole"]["first"])
    regions = seams.regions()
    starts = range(0, len(regions), _BATCH)
    batches = ([pieces.take(members) for members in regions[start : start + _BATCH]] for start in starts)
    for joined in job.engine.map(f"{name}-seams", partial(_join, min_area, redraw), batches, len(starts)):
        areas.add(joined, joined["first"])
    return areas.in_order().map(_with_mean)


def _as_traced(outlines: Geometries) -> Geometries:
    return outlines


def _with_mean(areas: Table) -> Table:
    mean = areas["total"] / np.where(areas["measured"] > 0, areas["measured"], np.nan)
    return Table(areas.geometry, {"value": areas["value"], "area": areas["area"], "mean": mean, "top": areas["top"]})


def _trace_tile(tile: Grid, values: Array, heights: FloatArray | None, min_area: float, redraw: Redrawing) -> _Traced:
    if values.dtype.kind == "f":
        values = np.rint(np.nan_to_num(values)).astype(np.int64)
    pieces, count = label_pieces(values)
    cut = on_border(pieces, count)
    border = border_of(pieces, cut, values)
    wanted = cut | (np.bincount(pieces.ravel(), minlength=count + 1) * tile.cell**2 >= min_area)
    wanted[0] = False
    pieces, cut = keep_labels(pieces, wanted), cut[wanted]
    table = Table(trace_labels(pieces, tile), _measure(pieces, len(cut), tile, values, heights))
    whole = table.take(~cut)
    return {"border": border, "cut": table.take(cut), "whole": whole.with_geometry(redraw(whole.geometry))}


def _measure(pieces: IntArray, count: int, tile: Grid, values: Array, heights: FloatArray | None) -> dict[str, Array]:
    cells = np.flatnonzero(pieces)
    owners = pieces.ravel()[cells] - 1
    order = np.argsort(owners, kind="stable")
    cells, starts = cells[order], np.searchsorted(owners[order], np.arange(count))
    rows, cols = np.divmod(cells[starts], tile.width)
    z = np.full(len(cells), np.nan) if heights is None else heights.ravel()[cells].astype(np.float64)
    return {
        "value": values[rows, cols].astype(np.int64),
        "first": (rows + tile.top) * 2**32 + cols + tile.left,
        "area": np.diff(starts, append=len(cells)) * tile.cell**2,
        "measured": np.add.reduceat(np.isfinite(z), starts, dtype=np.int64),
        "total": np.add.reduceat(np.nan_to_num(z), starts),
        "top": np.fmax.reduceat(z, starts),
    }


def _join(min_area: float, redraw: Redrawing, regions: list[Table]) -> Table:
    regions = [pieces for pieces in regions if pieces["area"].sum() >= min_area]
    outlines = np.array([shapely.union_all(pieces.geometry) for pieces in regions], object)
    columns = {name: np.array([join(pieces[name]) for pieces in regions]) for name, join in _JOINS.items()}
    return Table(redraw(outlines), columns)
