"""How a job is run, as opposed to what it computes."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass
from pathlib import Path

from ..errors import SettingError
from ..grid import Bounds
from ..language import parameter, tr
from ..relay import errors_naming, keywords_of

SMALLEST_TILE = 16.0  # metres; below this a job is nearly all halo


@dataclass(frozen=True)
class JobOptions:
    """Where and in what pieces a job runs. Only `extent` changes the result."""

    tile_size: float | None = None  # metres; None suits it to the data
    threads: int = 0  # 0 uses every core
    scheduler: str = ""  # the address of a Dask scheduler
    work_folder: Path | str | None = None  # keeps finished tiles, so that a run can resume
    extent: Bounds | None = None  # in the input's CRS
    skip_unreadable: bool = False

    def __post_init__(self) -> None:
        with errors_naming(keywords_of(JobOptions)):
            self._check()

    def _check(self) -> None:
        if self.extent:
            object.__setattr__(self, "extent", Bounds(*self.extent))  # any four numbers will do
        for name, values in (("TILE_SIZE", [self.tile_size or 0]), ("EXTENT", self.extent or ())):
            if not all(map(math.isfinite, values)):
                raise SettingError(tr("{name} must be a finite number.", name=parameter(name)))
        if self.tile_size is not None and not self.tile_size >= SMALLEST_TILE:
            raise SettingError(tr("TILE_SIZE must be at least {size:g} m.", size=SMALLEST_TILE))
        if self.threads < 0:
            raise SettingError(tr("THREADS must be 0, for all cores, or more."))
        if self.extent and not (self.extent.west < self.extent.east and self.extent.south < self.extent.north):
            raise SettingError(tr("EXTENT has no area: its minimum must lie west and south of its maximum."))

    @property
    def thread_count(self) -> int:
        usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        return self.threads or usable or 1
