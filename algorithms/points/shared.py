"""What the single steps on a point cloud have in common."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ...core.language import tr
from ...core.points.cloud import RETURN_COLUMNS
from ..framework import common
from ..framework.outputs import PointCloudOutput, RasterOutput
from ..framework.parameters import OptionalNumber, Text
from ..framework.run import Run

if TYPE_CHECKING:
    from ...core.io.survey import Survey
    from ...core.stages.point_rasters import Feature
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
FEATURE_RADIUS = OptionalNumber(
    "RADIUS",
    tr("Radius (m)"),
    tr("The radius of a point's neighbourhood, in metres. Left unset, it is 1 m, or more in a sparse survey."),
    minimum=0.05,
    maximum=25,
)


@contextmanager
def point_job(
    run: Run, survey: Survey, *columns: str, attribute: str | None = None, every_point: bool = False
) -> Iterator[tuple[Job, PointStore]]:
    """A job with the survey loaded, on cells of CELL_SIZE or else those that the main job would choose."""
    from ...core.workflows.cover import default_cell_size

    with run.job(survey.frame) as job:
        wanted = (*RETURN_COLUMNS, *columns)
        points = job.load_points(survey, wanted, attribute=attribute, every_point=every_point)
        job.use_grid(run[common.CELL_SIZE] or default_cell_size(points))
        run.progress.assume(tr("The cells are {cell:g} m wide.", cell=job.cell))
        yield job, points


def chosen_attribute(run: Run) -> tuple[str | None, str]:
    """The dimension to load for ATTRIBUTE, which is none for heights, and the column that will hold it."""
    return (None, "z") if run[ATTRIBUTE].casefold() in ("", "z") else (run[ATTRIBUTE], "attribute")


def write_feature(run: Run, feature: Feature, raster: RasterOutput, copy: PointCloudOutput, dimension: str) -> None:
    """Write a feature as a raster and, if wanted, as a dimension of a copy of the points."""
    from ...core.io.copies import write_copy
    from ...core.stages.point_rasters import feature_of_points, feature_raster

    survey = run.survey()
    with point_job(run, survey, every_point=bool(run[copy])) as (job, points):
        job.export(feature_raster(job, points, feature, run[FEATURE_RADIUS]), run[raster])
        if run[copy]:
            values = feature_of_points(job, points, feature, run[FEATURE_RADIUS])
            write_copy(survey, run[copy], run.progress, extras={dimension: values})
