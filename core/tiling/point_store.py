"""A survey's points, readable by window."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from ..arrays import Array, BoolArray, FloatArray
from ..grid import Grid
from ..io.frame import Frame
from ..io.survey import Survey
from ..points.cloud import RETURN_COLUMNS, point_spacing
from ..points.index import Offsets, PointIndex, index_offsets
from .buckets import (
    BUCKET_SIZE,
    RUN,
    Copied,
    Runs,
    as_words,
    bucket_grid,
    bucket_key,
    bucket_place,
    buckets_of,
    copy_window,
    record_type,
)
from .executors import heartbeat
from .fingerprint import digest
from .workspace import store_array

_SAMPLE_BUCKETS = 24
# Empty cells are taken to be outside the survey, so density is counted on the smallest that hold several points.
_SAMPLE_CELLS, _SEVERAL = (4.0, 16.0, BUCKET_SIZE), 2.5
_LASER_SHARE = 0.01  # of points from split pulses, above which a cloud cannot come from images


def spill_path(folder: Path, number: int) -> Path:
    return folder / f"{number}.points"


@dataclass(frozen=True)
class PointStore:
    """A layer whose windows are `PointIndex`es. It holds only paths, so it is cheap to send to a worker."""

    folder: Path
    frame: Frame
    survey_count: int  # the points in the files, of which some may not have been loaded
    contents: str  # a digest of which were: a file skipped once may be readable the next time
    stored: tuple[str, ...]
    columns: tuple[str, ...]
    distinct: bool  # whether points that are exact duplicates, as where tiles overlap, count once
    density: float = 0.0  # points per square metre, where there are any
    pulse_density: float = 0.0
    split_share: float = 0.0  # of the points, those whose pulse had several returns; 0 if that was not loaded

    @classmethod
    def create(cls, folder: Path, runs: Array, survey: Survey, columns: Sequence[str], distinct: bool) -> PointStore:
        """Index the spill files in `folder`, whose runs are given in key order."""
        store = cls(folder, survey.frame, survey.count, _index(folder, runs), tuple(columns), tuple(columns), distinct)
        return store.measured() if len(runs) else store

    def measured(self) -> PointStore:
        """The store with the densities of the points that it gives. It must have some."""
        return _measured(self, np.unique(np.load(self.folder / "keys.npy")))

    @property
    def boxes(self) -> FloatArray:
        """Where there are points, as rows of west, south, east and north."""
        runs = np.load(self.folder / "runs.npy")
        return runs["box"] if len(runs) else np.zeros((1, 4))

    @property
    def buckets(self) -> Array:
        return buckets_of(np.load(self.folder / "runs.npy"))

    @property
    def spacing(self) -> float:
        """The usual distance between points, in metres; 0 if there are none."""
        return point_spacing(self.density)

    @property
    def pulse_spacing(self) -> float:
        return point_spacing(self.pulse_density)

    @property
    def may_be_matched(self) -> bool:
        """Whether the points may come from image matching, as hardly a pulse is split."""
        return self.split_share < _LASER_SHARE

    def emptied(self) -> PointStore:
        """The store with no points left in it."""
        contents = _index(self.folder, np.empty(0, RUN))
        return replace(self, contents=contents, density=0.0, pulse_density=0.0, split_share=0.0)

    def only(self, *columns: str) -> PointStore:
        """The same points with just those of `columns` that they have, which is quicker to read."""
        return replace(self, columns=tuple(name for name in self.stored if name in columns))

    def read(self, grid: Grid, within: Array | None = None) -> PointIndex:
        """The points on `grid`, or only those in the cells of the mask `within`, which saves sorting the rest."""
        return index_offsets(self.unsorted(grid, within), self.distinct)

    def unsorted(self, grid: Grid, within: Array | None = None) -> Offsets:
        """The same as they were stored, duplicates included."""
        heartbeat()
        runs = self._runs_under(grid)
        records = np.empty(runs["count"].sum(), record_type(self.stored))
        east, south = np.empty(len(records), np.float32), np.empty(len(records), np.float32)
        bounds, size, kept = grid.bounds, (float(grid.width * grid.cell), float(grid.height * grid.cell)), 0
        mask = np.ones((1, 1), bool) if within is None else np.ascontiguousarray(within, bool)
        for number in np.unique(runs["file"]):
            own = runs[runs["file"] == number]
            rows, cols = bucket_place(own["key"])
            corners = cols * BUCKET_SIZE - bounds.west, rows * BUCKET_SIZE + bounds.north
            source = as_words(np.asarray(np.memmap(spill_path(self.folder, number), records.dtype, "r")))
            target = Copied(as_words(records)[kept:], east[kept:], south[kept:])
            kept += copy_window(source, Runs(own["start"].copy(), own["count"].copy(), *corners), *size, mask, target)
        columns = {name: records[name][:kept] for name in self.columns}
        return Offsets(grid, east[:kept], south[:kept], records["z"][:kept].copy(), columns)

    def _runs_under(self, grid: Grid) -> Array:
        west, south, east, north = (edge / BUCKET_SIZE for edge in grid.bounds)
        rows = np.arange(math.floor(-north), math.ceil(-south))
        keys, runs = (np.load(self.folder / f"{name}.npy", mmap_mode="r") for name in ("keys", "runs"))
        firsts, ends = (np.searchsorted(keys, bucket_key(rows, col)) for col in (math.floor(west), math.ceil(east)))
        return np.asarray(runs[np.concatenate([np.arange(first, end) for first, end in zip(firsts, ends)])])


@dataclass(frozen=True)
class OnDemand:
    """Points for a step that has yet to find out which cells it wants. A window reads those in a mask."""

    points: PointStore

    def read(self, grid: Grid) -> Callable[[BoolArray], PointIndex]:
        return partial(self.points.read, grid)


@dataclass(frozen=True)
class Unsorted:
    """Points for a step that needs no neighbours, and so can do without the sorting."""

    points: PointStore

    def read(self, grid: Grid) -> Offsets:
        return self.points.unsorted(grid)


def _index(folder: Path, runs: Array) -> str:
    """Write the runs where `PointStore` looks for them, and return the digest of their files."""
    for name, values in (("runs", runs), ("keys", runs["key"])):
        store_array(folder / f"{name}.npy", values)
    return digest(np.ascontiguousarray(runs["file"]).tobytes())


def _measured(store: PointStore, keys: Array) -> PointStore:
    """Take the densities from buckets spread over the survey, which are the same however it was cut into files."""
    sample = keys[np.unique(np.linspace(0, len(keys) - 1, _SAMPLE_BUCKETS).astype(int))]
    returns = replace(store.only(*RETURN_COLUMNS), distinct=True)
    for cell in _SAMPLE_CELLS:
        counts = np.hstack([count_returns(returns.read(bucket_grid(key, cell))).reshape(4, -1) for key in sample])
        points, firsts, lasts, split = counts[:, counts[0] > 0]
        if _typical(points) >= _SEVERAL:
            break
    pulses = max(_typical(firsts), _typical(lasts))  # some files keep only the first returns, and some only the last
    density, pulse_density = _typical(points) / cell**2, pulses / cell**2
    return replace(store, density=density, pulse_density=pulse_density, split_share=float(split.sum() / points.sum()))


def count_returns(cloud: PointIndex) -> Array:
    """Rasters of how many returns there are in all, and how many are first, last, and one of several."""
    number, total = (cloud.columns.get(name, np.ones(len(cloud))) for name in RETURN_COLUMNS)
    kinds = None, number <= 1, number >= total, total > 1
    return np.array([np.bincount(cloud.cells, kind, cloud.counts.size) for kind in kinds]).reshape(4, *cloud.grid.shape)


def _typical(counts: FloatArray) -> float:
    """The mean of the middle half, which neither the survey's ragged edge nor its overlaps can pull."""
    quarter = len(counts) // 4
    return float(np.sort(counts)[quarter : len(counts) - quarter].mean())
