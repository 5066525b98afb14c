"""Fetching the part of a survey on the web that a run needs."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

import numpy as np
import shapely

from ..grid import Bounds
from ..io.frame import Frame
from ..io.remote.client import Proxy
from ..io.remote.fetch import fetch_survey, is_remote
from ..progress import Progress
from ..tiling.options import JobOptions
from ..tiling.scope import Scope

_EDGE = 50.0  # metres: a longer edge would not bend as it should in another projection


def on_this_computer(
    source: Path | str,
    crs: str | None,
    options_in: Callable[[Frame], JobOptions],
    work_folder: Path | str | None,
    scratch: Callable[[], Path],
    progress: Progress,
    proxy: Callable[[], Proxy | None] = lambda: None,
) -> Path:
    """The path of `source`, or of as much of it as the options need if it is on the web.

    `options_in` gives them for data in a frame, since the survey's CRS is known only once it has answered.
    """
    if not is_remote(source):
        return Path(source)

    def wanted(own_crs: str, bounds: Bounds) -> shapely.Geometry | None:
        frame = Frame.for_crs(crs or own_crs or None, bounds)
        scope = Scope.of(options_in(frame), frame)
        return scope and frame.geometries_from_metres(np.array([scope.with_margin().shape.segmentize(_EDGE)]))[0]

    folder = Path(work_folder).resolve() / "fetched" if work_folder else scratch()
    with progress.part(0.3):
        return fetch_survey(source, wanted, folder, progress, proxy(), kept=bool(work_folder))
