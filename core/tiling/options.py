"""How a job is run, as opposed to what it computes."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import SettingError
from ..grid import Bounds
from ..language import parameter, tr
from ..relay import errors_naming, keywords_of

SMALLEST_TILE = 16.0  # metres; below this a job is nearly all halo


@dataclass(frozen=True)
class JobOptions:
    """Where and in what pieces a job runs. Only `extent` and `area` change the result.

    Args:
        tile_size: The side in metres of the pieces worked on at a time. Smaller ones need less memory.
        threads: How many tiles are worked on at once. 0 uses every core.
        scheduler: The address of a Dask scheduler that you trust, whose workers then do the tiles.
        work_folder: Keeps finished tiles, so that a run that was stopped resumes.
        extent: West, south, east and north of the only area to work on, in the input's CRS.
        skip_unreadable: Warn of files that cannot be read, and go on.
        area: A shapely polygon in the input's CRS. Only the objects in it are kept, and rasters cover its box.

    Example:
        >>> corner = rooftree.JobOptions(extent=(500_000, 6_100_000, 500_040, 6_100_030))
        >>> rooftree.terrain_model("sample_dsm.tif", options=corner).shape
        (60, 80)
    """

    tile_size: float | None = None
    threads: int = 0
    scheduler: str = ""
    work_folder: Path | str | None = None
    extent: Bounds | None = None
    skip_unreadable: bool = False
    area: Any = None

    def __post_init__(self) -> None:
        with errors_naming(keywords_of(JobOptions)):
            self._check()

    def _check(self) -> None:
        object.__setattr__(self, "extent", _as_bounds(self.extent))
        for name, values in (("TILE_SIZE", [self.tile_size or 0]), ("EXTENT", self.extent or ())):
            if not all(isinstance(value, Real) and math.isfinite(value) for value in values):
                raise SettingError(tr("{name} must be a finite number.", name=parameter(name)))
        if self.tile_size is not None and not self.tile_size >= SMALLEST_TILE:
            raise SettingError(tr("TILE_SIZE must be at least {size:g} m.", size=SMALLEST_TILE))
        if not isinstance(self.threads, Real) or self.threads < 0:
            raise SettingError(tr("THREADS must be 0, for all cores, or more."))
        if self.extent and not (self.extent.west < self.extent.east and self.extent.south < self.extent.north):
            raise SettingError(tr("EXTENT has no area: its minimum must lie west and south of its maximum."))
        if self.area is not None:
            object.__setattr__(self, "extent", _box_of(self.area, self.extent))

    @property
    def thread_count(self) -> int:
        usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        return self.threads or usable or 1


def _box_of(area: Any, extent: Bounds | None) -> Bounds:
    if not (getattr(area, "is_valid", None) is True and area.area > 0):
        raise SettingError(tr("AREA must be valid polygons that enclose something."))
    box, limit = Bounds(*area.bounds), extent or Bounds(*area.bounds)
    shared = Bounds(*np.maximum(box, limit)[:2].tolist(), *np.minimum(box, limit)[2:].tolist())
    if not (shared.west < shared.east and shared.south < shared.north):
        raise SettingError(tr("AREA lies outside EXTENT. Set only one of them."))
    return shared


def _as_bounds(extent: Any) -> Bounds | None:
    """Any four numbers will do, such as a GeoDataFrame's `total_bounds`."""
    try:
        if extent is None or not len(extent):
            return None
        return Bounds(*(side.item() if isinstance(side, np.generic) else side for side in extent))
    except TypeError:
        raise SettingError(tr("EXTENT must be four numbers: west, south, east and north.")) from None
