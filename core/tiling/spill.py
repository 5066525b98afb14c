"""Decoding a survey once, into buckets that any tile can read."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..grid import Bounds
from ..io.frame import Frame
from ..io.survey import CloudFile, Survey, read_points
from ..language import tr
from ..points.cloud import Points
from .buckets import RUN, record_type, sort_into_buckets
from .engine import Engine
from .executors import heartbeat
from .point_store import spill_path
from .scope import Scope
from .strays import find_strays
from .workspace import store_array, stored_array, work_file

_NOTABLE = 0.002  # of the points: most classified surveys label a few as noise


@dataclass(frozen=True)
class Decoding:
    """What to take from each file."""

    frame: Frame
    columns: tuple[str, ...]
    scope: Scope | None
    attribute: str | None
    keep_noise: bool

    @property
    def bounds(self) -> Bounds | None:
        return self.scope.bounds if self.scope else None


def spill_survey(survey: Survey, decoding: Decoding, folder: Path, engine: Engine) -> Array:
    """Decode the files that are needed into `folder`, and return the runs of all of them in key order."""
    progress, first_rows = engine.progress, [0, *accumulate(file.count for file in survey.files)]
    tasks = [
        partial(_spill_or_explain, decoding, folder, survey.files[number], number, first_rows[number])
        for number in _files_in(survey.files, decoding.bounds)
    ]
    parts = [np.empty(0, RUN)]
    failures: list[str] = []
    for _, result in engine.executor.run(tasks, len(tasks), progress):
        if not isinstance(result, InputError):
            parts.append(result)
        elif engine.options.skip_unreadable and len(failures) + 1 < len(tasks):
            failures.append(str(result))
        else:
            raise result
    for failure in sorted(failures):
        progress.assume(tr("Skipped an unreadable file. {cause}", cause=failure), warn=True)
    runs = np.concatenate(parts)
    unwanted = survey.count - runs["count"].sum()
    if unwanted > _NOTABLE * survey.count and not (decoding.bounds or decoding.keep_noise or failures):
        text = tr(
            "Points that are nodata, withheld, or labelled as noise or wires, are left out: {count}.", count=unwanted
        )
        progress.assume(text)
    runs = runs[np.lexsort((runs["start"], runs["file"], runs["key"]))]
    if (stray := find_strays(runs)).any():
        count = runs["count"][stray].sum()
        progress.assume(tr("Stray points far from the survey were left out: {count}.", count=count), warn=True)
    return runs[~stray]


def _files_in(files: Sequence[CloudFile], bounds: Bounds | None) -> list[int]:
    """Headers can be wrong, so when none claims to reach `bounds`, all the files are read."""
    reaching = [number for number, file in enumerate(files) if bounds and bounds.intersects(file.bounds)]
    return reaching or list(range(len(files)))


def _spill_or_explain(
    decoding: Decoding, folder: Path, file: CloudFile, number: int, first_row: int
) -> Array | InputError:
    records = spill_path(folder, number)
    index = records.with_suffix(".npy")
    if (runs := stored_array(index)) is not None and records.exists():
        runs = np.array(runs)
        if records.stat().st_size == runs["count"].sum() * record_type(decoding.columns).itemsize:
            return runs
    try:
        runs = _spill_file(decoding, folder, file, number, first_row)
    except InputError as error:
        return error
    store_array(index, runs)
    return runs


def _spill_file(decoding: Decoding, folder: Path, file: CloudFile, number: int, first_row: int) -> Array:
    parts, written = [np.empty(0, RUN)], 0
    chunks = read_points(
        file,
        decoding.frame,
        decoding.columns,
        bounds=decoding.bounds,
        attribute=decoding.attribute,
        keep_noise=decoding.keep_noise,
    )
    with work_file(spill_path(folder, number)) as stream:
        for points in _one_ahead(chunks):
            if decoding.scope and decoding.scope.area is not None:
                points = points.take(decoding.scope.holds(points.x, points.y))
            if not len(points):
                continue
            if "row" in decoding.columns:
                points = replace(points, columns={**points.columns, "row": points["row"] + first_row})
            records, runs = sort_into_buckets(points, decoding.columns)
            stream.write(records.view(np.uint8).data)
            runs["file"], runs["start"] = number, runs["start"] + written
            parts.append(runs)
            written += len(records)
            heartbeat(written / max(file.count, written))
    return np.concatenate(parts)


def _one_ahead(chunks: Iterator[Points]) -> Iterator[Points]:
    """Read the next chunk while this one is sorted, so that a survey in one file keeps two cores busy."""
    with ThreadPoolExecutor(1, thread_name_prefix="rooftree-reader") as reader:
        coming = reader.submit(next, chunks, None)
        while (points := coming.result()) is not None:
            coming = reader.submit(next, chunks, None)
            yield points
