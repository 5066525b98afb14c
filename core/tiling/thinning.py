"""Thinning the buckets that hold far more points than the cells can use, as a drone's survey does."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from ..arrays import Array, BoolArray, IntArray
from ..indexing import members_of
from ..sampling import scrambled
from .buckets import BUCKET_SIZE, STEPS_PER_METRE, as_words, record_type
from .engine import Engine
from .executors import heartbeat
from .point_store import spill_path
from .workspace import work_file

_EXCESS = 1.5  # times the density that is wanted, from which thinning is worth its while
_LEAST_AREA = 256.0  # square metres that a bucket counts for, so that a sliver with a wall in it is left alone
_TASK_POINTS = 16_000_000
_SIDE = round(BUCKET_SIZE)  # square metres along a bucket


def crowded(buckets: Array, density: float) -> BoolArray:
    """Which buckets have well over `density` points a square metre."""
    area = np.prod(buckets["box"][:, 2:] - buckets["box"][:, :2], axis=1)
    return buckets["count"] > _EXCESS * density * np.maximum(area, _LEAST_AREA)


def thin_spill(
    engine: Engine, source: Path, runs: Array, buckets: Array, columns: tuple[str, ...], density: float, folder: Path
) -> Array:
    """Copy the `runs` of the spill files in `source` into `folder`, and return the new ones, one for each bucket.

    In a `crowded` bucket, each square metre keeps about `density` points. Which they are depends on their positions
    alone, and so not on their order or on the files that they came in.
    """
    tasks = []
    for number, rows in enumerate(members_of((np.cumsum(buckets["count"]) - buckets["count"]) // _TASK_POINTS)):
        own = runs[np.isin(runs["key"], buckets["key"][rows])]
        tasks.append(partial(_copy, source, own, buckets[rows], record_type(columns), density, folder, number))
    return np.concatenate(list(engine.run("thinning", tasks)))


def _copy(
    source: Path, runs: Array, buckets: Array, layout: np.dtype, density: float, folder: Path, number: int
) -> Array:
    kept = buckets.copy()
    kept["file"], kept["count"] = number, 0
    with work_file(spill_path(folder, number)) as stream:
        for row, is_crowded in enumerate(crowded(buckets, density)):
            read = partial(_records_of, source, runs[runs["key"] == buckets["key"][row]], layout)
            for records in _thinned(read, density) if is_crowded else read():
                stream.write(as_words(records).data)
                kept["count"][row] += len(records)
    kept["start"] = np.cumsum(kept["count"]) - kept["count"]
    return kept


def _records_of(source: Path, runs: Array, layout: np.dtype) -> Iterator[Array]:
    for file, start, count in runs[["file", "start", "count"]].tolist():
        heartbeat()
        yield np.fromfile(spill_path(source, file), layout, count, offset=start * layout.itemsize)


def _thinned(read: partial[Iterator[Array]], density: float) -> Iterator[Array]:
    counts = np.sum([np.bincount(_squares(records), minlength=_SIDE**2) for records in read()], axis=0)
    for records in read():
        east_and_south, z = as_words(records)[:, :2].astype(np.uint64).T
        yield records[scrambled(z << np.uint64(32) | east_and_south) * counts[_squares(records)] < density]


def _squares(records: Array) -> IntArray:
    """Each one's square metre of its bucket."""
    return records["south"] // STEPS_PER_METRE * _SIDE + records["east"] // STEPS_PER_METRE
