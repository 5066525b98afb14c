"""The format in which decoded points wait on disk: fixed-size records, grouped by square buckets."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array, BoolArray, FloatArray, IntArray
from ..grid import Grid
from ..jit import kernel
from ..points.cloud import COLUMN_TYPES, Points

# Positions are whole steps from a bucket's north-west corner. A step is a power of two, so that
# they are exact as float32 offsets from any tile's corner, and no result depends on the tile.
STEPS_PER_METRE = 1024
BUCKET_BITS = 16
BUCKET_SIZE = 2**BUCKET_BITS / STEPS_PER_METRE

#: A stretch of one spill file's records that all lie in one bucket.
RUN = np.dtype([("key", "<i8"), ("file", "<i8"), ("start", "<i8"), ("count", "<i8"), ("box", "<f8", 4)])


def record_type(columns: Sequence[str]) -> np.dtype:
    fields = [("east", np.uint16), ("south", np.uint16), ("z", np.float32)]
    return np.dtype([*fields, *((name, COLUMN_TYPES[name]) for name in columns)], align=True)


def as_words(records: Array) -> Array:
    """Records as rows of 32-bit words, which one kernel can copy whatever their columns."""
    return records.view(np.uint32).reshape(len(records), records.itemsize // 4)


def bucket_key(row: IntArray | int, col: IntArray | int) -> IntArray:
    """A number that sorts buckets in reading order; rows count southwards."""
    return np.asarray(row, np.int64) * 2**32 + col


def bucket_place(keys: IntArray) -> tuple[IntArray, IntArray]:
    """The row and column of each key."""
    rows = (keys + 2**31) >> 32
    return rows, keys - rows * 2**32


def bucket_grid(key: int, cell: float) -> Grid:
    """A bucket in cells of `cell` metres, of which a whole number span it."""
    side, (row, col) = round(BUCKET_SIZE / cell), bucket_place(np.asarray(key))
    return Grid(cell, int(row) * side, int(col) * side, side, side)


def sort_into_buckets(points: Points, columns: Sequence[str]) -> tuple[Array, Array]:
    """The points as records in bucket order, and the run that each bucket takes up."""
    records, keys = np.zeros(len(points), record_type(columns)), np.empty(len(points), np.int64)
    x, y = (np.require(axis, np.float64, ["C", "W"]) for axis in (points.x, points.y))
    _quantise(x, y, keys, as_words(records))
    records["z"] = points.z
    for name in columns:
        records[name] = points[name]

    # Scanners visit a bucket for many points on end, so sorting the visits is far cheaper than sorting the points.
    visits = _first_of_each(keys)
    by_key = np.argsort(keys[visits], kind="stable")
    visits, lengths = visits[by_key], np.diff(visits, append=len(keys))[by_key]
    places = np.cumsum(lengths) - lengths
    order = np.repeat(visits - places, lengths) + np.arange(len(keys))
    records = as_words(records).take(order, axis=0).view(records.dtype).ravel()

    firsts = _first_of_each(keys[visits])
    runs = np.zeros(len(firsts), RUN)
    runs["key"], runs["start"] = keys[visits[firsts]], places[firsts]
    runs["count"] = np.diff(runs["start"], append=len(keys))
    runs["box"] = _boxes(records, runs)
    return records, runs


def buckets_of(runs: Array) -> Array:
    """A `RUN` for each bucket of the `runs`, which are in key order. Its key, its count and its box are set."""
    keys, firsts = np.unique(runs["key"], return_index=True)
    buckets = np.zeros(len(keys), RUN)
    if len(keys):
        buckets["key"], buckets["count"] = keys, np.add.reduceat(runs["count"], firsts)
        buckets["box"][:, :2] = np.minimum.reduceat(runs["box"][:, :2], firsts)
        buckets["box"][:, 2:] = np.maximum.reduceat(runs["box"][:, 2:], firsts)
    return buckets


def _first_of_each(values: IntArray) -> IntArray:
    return np.concatenate([[0], np.flatnonzero(values[1:] != values[:-1]) + 1])


def _boxes(records: Array, runs: Array) -> FloatArray:
    """West, south, east and north of each run, a step wider to the east and south so that every point is inside."""
    rows, cols = bucket_place(runs["key"])
    east, south = (np.ascontiguousarray(records[axis]) for axis in ("east", "south"))
    left, top = (np.minimum.reduceat(steps, runs["start"]) / STEPS_PER_METRE for steps in (east, south))
    right, bottom = ((np.maximum.reduceat(steps, runs["start"]) + 1.0) / STEPS_PER_METRE for steps in (east, south))
    west, north = cols * BUCKET_SIZE, -rows * BUCKET_SIZE
    return np.column_stack([west + left, north - bottom, west + right, north - top])


@kernel
def _quantise(x: FloatArray, y: FloatArray, keys: IntArray, words: Array) -> None:
    for point in range(len(x)):
        east, south = int(np.rint(x[point] * STEPS_PER_METRE)), int(np.rint(-y[point] * STEPS_PER_METRE))
        keys[point] = (south >> BUCKET_BITS) * 2**32 + (east >> BUCKET_BITS)
        words[point, 0] = (east & 0xFFFF) | (south & 0xFFFF) << BUCKET_BITS


class Runs(NamedTuple):
    """Stretches of a spill file, and the corner of each one's bucket in metres east and south of a window's."""

    start: IntArray
    size: IntArray
    east: FloatArray
    south: FloatArray


class Copied(NamedTuple):
    """Records as words, and their positions in metres from the window's corner."""

    words: Array
    east: FloatArray
    south: FloatArray


@kernel
def copy_window(source: Array, runs: Runs, width: float, height: float, mask: BoolArray, target: Copied) -> int:
    """Copy the records of `runs` that lie in the true cells of `mask`, a raster over the window. Return the count."""
    kept, everywhere, cell = 0, mask.size == 1 and mask[0, 0], np.float32(width / mask.shape[1])
    words, east, south = target
    for run in range(len(runs.start)):
        left, top = runs.east[run], runs.south[run]
        for record in range(runs.start[run], runs.start[run] + runs.size[run]):
            across = left + (source[record, 0] & 0xFFFF) / STEPS_PER_METRE
            down = top + (source[record, 0] >> BUCKET_BITS) / STEPS_PER_METRE
            if 0 <= across < width and 0 <= down < height:
                if not everywhere:
                    row, col = int(np.float32(down) / cell), int(np.float32(across) / cell)
                    if not mask[min(row, mask.shape[0] - 1), min(col, mask.shape[1] - 1)]:
                        continue
                east[kept], south[kept] = across, down
                for word in range(source.shape[1]):
                    words[kept, word] = source[record, word]
                kept += 1
    return kept
