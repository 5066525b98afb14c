"""What the steps that fuse points with an image have in common."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from ...core.language import tr
from ..framework.inputs import Raster
from ..framework.parameters import Number
from ..framework.run import Run

if TYPE_CHECKING:
    from ...core.io.survey import Survey
    from ...core.published.fusion.chain import PointHeights
    from ...core.tiling.job import Job, Placed

REGIONS = Raster(
    "REGIONS",
    tr("Regions"),
    tr("From “Focus on building and tree regions”: 0 for ground, 1 for building and 2 for tree."),
)
CLASSES_HELP = tr("A raster with 0 for ground, 1 for building and 2 for tree.")
CLASSES = Raster("CLASSES", tr("Classes"), CLASSES_HELP)
MARGIN = Number(
    "MARGIN",
    tr("Margin (m)"),
    tr("How far beyond a region to look for its true edge, in metres. It should exceed the spacing of the points."),
    default=3.0,
    minimum=0,
    maximum=50,
)


@contextmanager
def job_with_heights(
    run: Run, survey: Survey, terrain: Any, raster: Placed, cell: float | None = None
) -> Iterator[tuple[Job, PointHeights]]:
    """A job over `raster`, and the heights of the survey's points above `terrain`."""
    from ...core.points.cloud import RETURN_COLUMNS
    from ...core.published.fusion.chain import PointHeights
    from ...core.stages.noise import without_noise
    from ...core.tiling.job import Job
    from ...core.tiling.loading import load_points

    with run.engine(survey.frame) as engine:
        points = without_noise(engine, load_points(engine, survey, RETURN_COLUMNS)).only()
        yield Job.over_raster(engine, raster, cell, points.density), PointHeights(points, terrain)
