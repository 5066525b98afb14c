"""Polygons of a mask or of classes, traced tile by tile and joined across the seams."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypedDict

import numpy as np
import shapely

from ..arrays import Array, FloatArray, IntArray
from ..grid import Grid
from ..shapes.labels import keep_labels, label_pieces
from ..shapes.vectorise import trace_labels
from ..table import Table
from .job import Job
from .layers import Layer
from .seams import Border, border_of, join_pieces, on_border

# How the columns of a region's pieces add up to the region's.
_JOINS: dict[str, Callable[..., Any]] = {
    "value": np.max,
    "first": np.min,
    "area": np.sum,
    "measured": np.sum,
    "total": np.sum,
    "top": np.fmax.reduce,
}


class _Traced(TypedDict):
    border: Border
    cut: Table  # the pieces that reach the tile's edge
    whole: Table


def trace_areas(
    job: Job, name: str, layer: Layer[Array], heights: Layer[FloatArray] | None = None, min_area: float = 0.0
) -> Table:
    """One polygon for each set of equal, non-zero cells that are joined by their sides, however large.

    The columns are the cells' `value`, the `area` in square metres, and the `mean` and `top` of
    `heights`. Areas under `min_area` are left out. The rows are in reading order, whatever the tiling.
    """
    parts = job.gather(name, _trace_tile, values=layer, heights=heights, min_area=min_area)
    pieces = Table.concatenate([part["cut"] for part in parts])
    regions = join_pieces({key: part["border"] for key, part in zip(job.tiles, parts)})
    regions = [members for members in regions if pieces["area"][members].sum() >= min_area]
    joined = job.map(f"{name}-seams", _join, [pieces.take(members) for members in regions], batch=64)
    areas = Table.concatenate([*(part["whole"] for part in parts), *joined])
    areas = areas.take(np.argsort(areas["first"]))
    mean = areas["total"] / np.where(areas["measured"] > 0, areas["measured"], np.nan)
    return Table(areas.geometry, {"value": areas["value"], "area": areas["area"], "mean": mean, "top": areas["top"]})


def _trace_tile(tile: Grid, values: Array, heights: FloatArray | None, min_area: float) -> _Traced:
    if values.dtype.kind == "f":
        values = np.rint(np.nan_to_num(values)).astype(np.int64)
    pieces, count = label_pieces(values)
    cut = on_border(pieces, count)
    border = border_of(pieces, cut, values)
    wanted = cut | (np.bincount(pieces.ravel(), minlength=count + 1) * tile.cell**2 >= min_area)
    wanted[0] = False
    pieces, cut = keep_labels(pieces, wanted), cut[wanted]
    table = Table(trace_labels(pieces, tile), _measure(pieces, len(cut), tile, values, heights))
    return {"border": border, "cut": table.take(cut), "whole": table.take(~cut)}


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


def _join(regions: list[Table]) -> Table:
    outlines = np.array([shapely.union_all(pieces.geometry) for pieces in regions], object)
    columns = {name: np.array([join(pieces[name]) for pieces in regions]) for name, join in _JOINS.items()}
    return Table(outlines, columns)
