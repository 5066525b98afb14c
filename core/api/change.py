"""Comparing two surveys."""

from __future__ import annotations

from dataclasses import replace

from ..progress import Progress
from ..tiling.options import JobOptions
from ..workflows import change as workflow
from ..workflows.changes import Changes
from .call import CrsLike, calling
from .staging import CloudLike, RasterLike


def detect_change(
    before: CloudLike | RasterLike,
    after: CloudLike | RasterLike,
    *,
    crs: CrsLike = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Changes:
    """Find the buildings, trees and vegetation that changed between two surveys of one place.

    Args:
        before, after: Each a point cloud or a surface model, of any density, CRS and extent.
        crs: That of a survey which names none. If both name one, it overrules both.
        options, progress: As for `delineate`.

    Returns:
        The layers by name, in the later survey's CRS. Their lengths are metres, areas m² and volumes m³.

    Example:
        >>> changes = rooftree.detect_change("sample.laz", "sample_later.laz")
        >>> trees = changes["trees"]
        >>> len(trees[trees["change"] == "removed"])
        3
    """
    with calling(detect_change, progress, options) as call:
        changes = workflow.detect_change(call.pair(before, after, crs), call.options, call.progress)
        return replace(changes, warnings=call.progress.warnings)
