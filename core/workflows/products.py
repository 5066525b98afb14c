"""The single products of a survey, as both a tool and a Python function make them."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..arrays import Elevations
from ..io.copies import write_copy
from ..io.images import ImageSource
from ..io.rasters import RasterSource
from ..io.survey import Survey
from ..language import tr
from ..points.cloud import RETURN_COLUMNS
from ..stages.canopy import canopy_cell_size
from ..tiling.engine import Engine
from ..tiling.job import Job
from ..tiling.layers import Layer
from ..tiling.loading import load_points
from ..tiling.point_store import PointStore
from .cover import classify_cover
from .cover_products import point_labels
from .site import Ground, Loading, Site, default_cell_size, prepare_site
from .terrain import filter_cell_size, ground_labels, on_job_grid


@dataclass(frozen=True)
class Labelling:
    """How points are classified, once their ground is known."""

    image: ImageSource | None = None
    classifier: Path | None = None  # in place of the built-in one
    keep_others: bool = True  # classes that we never give, such as water


def copy_with_ground(engine: Engine, survey: Survey, ground: Ground, tolerance: float, output: Path) -> None:
    """Write the survey with the points that are within `tolerance` metres of the terrain in class 2."""
    loading = Loading(radiometry=False, labels=True, every_point=True)
    site = prepare_site(engine, survey, ground, loading, cell_for=filter_cell_size)
    write_copy(survey, output, engine.progress, labels=ground_labels(site.job, site.cloud, site.terrain, tolerance))


def copy_with_classes(engine: Engine, survey: Survey, ground: Ground, labelling: Labelling, output: Path) -> None:
    """Write the survey with its ground, vegetation, buildings and noise classified."""
    site = prepare_site(engine, survey, ground, Loading(labels=True, every_point=True))
    cover = classify_cover(site, labelling.image, labelling.classifier)
    write_copy(survey, output, engine.progress, labels=point_labels(site, cover, labelling.keep_others))


def terrain_on_grid(
    engine: Engine, survey: Survey | RasterSource, ground: Ground, cell: float | None = None
) -> tuple[Job, Layer[Elevations]]:
    """The terrain, and the job to export it with. Without a `cell`, a surface model keeps its own grid."""
    if isinstance(survey, RasterSource):
        site = prepare_site(engine, survey, ground, cell=cell or survey.grid.cell)
    else:
        site = prepare_site(engine, survey, ground, Loading(radiometry=False), cell)
        _state_cell_size(site.job)
    return site.job, on_job_grid(site.terrain)


def prepare_canopy(engine: Engine, survey: Survey, ground: Ground, cell: float | None) -> Site:
    """The survey on cells of `cell` metres, or else on those that suit a canopy."""
    return prepare_site(engine, survey, ground, Loading(radiometry=False), cell, canopy_cell_size)


def prepare_points(
    engine: Engine,
    survey: Survey,
    cell: float | None,
    *columns: str,
    attribute: str | None = None,
    every_point: bool = False,
) -> tuple[Job, PointStore]:
    """For a step that needs no terrain: the points, on cells of `cell` metres or else those of the main job."""
    points = load_points(engine, survey, (*RETURN_COLUMNS, *columns), attribute=attribute, every_point=every_point)
    job = Job.over_points(engine, points, cell or default_cell_size(points))
    _state_cell_size(job)
    return job, points


def _state_cell_size(job: Job) -> None:
    job.progress.assume(tr("The cells are {cell:g} m wide.", cell=job.cell))
