"""What the single steps on a point cloud have in common."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ...core.language import tr
from ..framework import common
from ..framework.parameters import OptionalNumber, Text
from ..framework.run import Run

if TYPE_CHECKING:
    from ...core.io.survey import Survey
    from ...core.tiling.job import Job
    from ...core.tiling.point_store import PointStore

ATTRIBUTE = Text(
    "ATTRIBUTE",
    tr("Attribute"),
    tr("Z, or any other dimension of the points, such as Intensity, Amplitude, Echo width or an extra dimension."),
    default="Z",
)
SEARCH_RADIUS = OptionalNumber(
    "RADIUS",
    tr("Search radius (m)"),
    tr("A cell with no point within this many metres gets no value. Left unset, it suits the spacing of the points."),
    minimum=0.05,
    maximum=100,
    advanced=True,
)


@contextmanager
def point_job(
    run: Run, survey: Survey, *columns: str, attribute: str | None = None, every_point: bool = False
) -> Iterator[tuple[Job, PointStore]]:
    """A job with the survey loaded, on cells of CELL_SIZE or else those that the main job would choose."""
    from ...core.workflows.products import prepare_points

    cell = run[common.CELL_SIZE]
    with run.engine(survey.frame) as engine:
        yield prepare_points(engine, survey, cell, *columns, attribute=attribute, every_point=every_point)


def chosen_attribute(run: Run) -> tuple[str | None, str]:
    """The dimension to load for ATTRIBUTE, which is none for heights, and the column that will hold it."""
    return (None, "z") if run[ATTRIBUTE].casefold() in ("", "z") else (run[ATTRIBUTE], "attribute")
