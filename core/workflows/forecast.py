"""What a large run of the main job will cost, said before it starts, and whether the disk can hold it."""

from __future__ import annotations

import shutil
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely

from ..cover.cells import cell_size_for
from ..errors import OutputError
from ..io.survey import Survey
from ..language import tr
from ..tiling.buckets import record_type
from ..tiling.engine import Engine
from ..tiling.job import Job
from ..tiling.scope import Scope
from .site import columns_to_load

# As measured for docs/performance.md, on a dense town.
_POINT_SECONDS, _CELL_SECONDS = 0.9e-6, 5e-6  # of one core
_CELL_BYTES = 64  # of all the stages' rasters and objects
_LARGE = 60.0  # seconds of one core, under which nothing is said
_SPARSEST = 0.2  # points per square metre: a header that says less has wrong bounds


@dataclass(frozen=True)
class Forecast:
    """A run's points that are still to be decoded, at `point_bytes` each, and the cells that have data."""

    cells: float
    points: float = 0.0
    point_bytes: int = 0

    @classmethod
    def of_headers(cls, engine: Engine, survey: Survey, cell: float | None) -> Forecast:
        files = [file for file in survey.files if file.count]
        boxes = shapely.box(*np.nan_to_num([file.bounds for file in files]).reshape(-1, 4).T)
        counts, areas = np.array([file.count for file in files]), np.maximum(shapely.area(boxes), 1)
        if scope := Scope.of(engine.options, survey.frame):
            boxes = shapely.intersection(boxes, scope.with_margin().shape)
            counts = counts * shapely.area(boxes) / areas
        area = min(shapely.union_all(boxes).area, counts.sum() / _SPARSEST)
        cell = cell or cell_size_for(counts.sum() / max(area, 1))
        return cls(area / cell**2, counts.sum(), record_type(columns_to_load(survey)).itemsize)

    @classmethod
    def of_job(cls, job: Job) -> Forecast:
        return cls(sum(tile.height * tile.width for tile in job.tiles.values()))

    @property
    def core_seconds(self) -> float:
        return self.points * _POINT_SECONDS + self.cells * _CELL_SECONDS

    @property
    def size(self) -> float:
        """The bytes of its work files."""
        return self.points * self.point_bytes + self.cells * _CELL_BYTES

    def announce(self, engine: Engine) -> None:
        if self.core_seconds < _LARGE:
            return
        threads = 1 if engine.options.scheduler else engine.options.thread_count
        text = tr(
            "Expect roughly {time} with {threads} of a recent computer's cores, "
            "and {size:,.1f} GB of work files in {folder}.",
            time=_in_words(self.core_seconds / threads),
            threads=threads,
            size=self.size / 1e9,
            folder=engine.workspace.folder.parent,
        )
        engine.progress.show_message(text)

    def require_room(self, engine: Engine) -> None:
        """Refuse a run that cannot fit. What an earlier attempt has left counts as room.

        Headers may overstate the area, so their cells only bring a warning: the job's own are known soon enough.
        """
        folder = engine.workspace.folder
        room = shutil.disk_usage(folder).free
        if self.size > room and engine.workspace.kept:
            room += _bytes_in(folder, but="" if self.points else "points")
        if self.size <= room:
            return
        text = tr(
            "This run needs about {size:,.1f} GB of work files, and {folder} has room for {room:,.1f} GB. "
            "Choose a WORK_FOLDER on a larger disk, or map the survey in parts with EXTENT or AREA.",
            size=self.size / 1e9,
            folder=folder.parent,
            room=room / 1e9,
        )
        if not self.points or self.points * self.point_bytes > room:
            raise OutputError(text)
        engine.progress.show_warning(text)


def _bytes_in(folder: Path, but: str) -> int:
    """Of the stages' files, except those of the stage `but`."""
    total = 0
    for path in folder.glob("*/*"):
        with suppress(OSError):
            total += 0 if path.parent.name.partition("-")[0] == but else path.stat().st_size
    return total


def _in_words(seconds: float) -> str:
    if seconds < 2 * 3600:
        return tr("{count} min", count=max(round(seconds / 60), 1))
    return tr("{count} h", count=round(seconds / 3600))
