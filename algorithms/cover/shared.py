"""What the algorithms of the trained classifier have in common."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from ...core.errors import SettingError
from ...core.language import tr
from ..framework import common
from ..framework.run import Run

if TYPE_CHECKING:
    from ...core.tiling.job import Job
    from ...core.tiling.layers import Layer

POINTS = replace(common.INPUT, optional=True)
DSM = replace(common.DSM, help=tr("A raster to work from in place of a point cloud."), optional=True)
#: What `open_survey_or_surface` reads.
SOURCES = (POINTS, common.WHOLE_FOLDER, DSM, common.DTM, common.CRS)


class Opened(NamedTuple):
    """A job with its grid chosen, and either points or a surface model."""

    job: Job
    points: Any
    surface: Any
    terrain: Layer


@contextmanager
def open_survey_or_surface(run: Run, *columns: str, cell: float | None = None) -> Iterator[Opened]:
    """Start a job on whichever of the two was given, and find its ground."""
    from ...core.workflows.cover import default_cell_size, point_columns, surface_cell_size
    from ...core.workflows.terrain import terrain_from_points, terrain_from_surface

    if run.is_given(POINTS) == run.is_given(DSM):
        raise SettingError(tr("Give either a point cloud or a surface model, but not both."))
    if surface := run.raster(DSM):
        given = run.raster(common.DTM, surface.frame)
        with run.job(surface.frame) as job:
            job.use_raster(surface, cell or surface_cell_size(surface))
            yield Opened(job, None, surface, terrain_from_surface(job, surface, given=given))
    else:
        survey = run.survey(POINTS)
        given = run.raster(common.DTM, survey.frame)
        with run.job(survey.frame) as job:
            points = job.load_points(survey, (*point_columns(survey), *columns))
            job.use_grid(cell or default_cell_size(points))
            yield Opened(job, points, None, terrain_from_points(job, points, given=given))
