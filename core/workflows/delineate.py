"""The main job: from points or a surface model to buildings, vegetation and trees."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path

import numpy as np
import shapely

from ..arrays import BoolArray, FloatArray, Geometries
from ..errors import SettingError
from ..grid import Bounds, Grid
from ..io.frame import Frame
from ..io.images import ImageSource
from ..io.rasters import RasterSource
from ..io.survey import Survey
from ..language import tr
from ..progress import Progress
from ..published.decision_tree import chain as decision_tree
from ..tiling.job import Job
from ..tiling.layers import Layer, Within
from ..tiling.options import JobOptions
from ..tiling.point_store import PointStore
from ..tiling.workspace import describe_file
from . import cover as covers
from .buildings import find_buildings
from .delineation import Delineation
from .settings import LAYERS, Method, Settings
from .terrain import TerrainMethod, terrain_from_points, terrain_from_surface
from .trees import find_trees
from .vegetation import find_vegetation

_COARSE_SURFACE = 2.5  # metres
_SPARSE_DENSITY = 0.2  # points per square metre
_LEAST_DENSITY = 0.04  # a house then has three or four points, and anything found is chance


@dataclass(frozen=True)
class Request:
    """All that the main job takes beside the survey itself."""

    image: ImageSource | None = None
    dtm: RasterSource | None = None
    settings: Settings = field(default_factory=Settings)
    options: JobOptions = field(default_factory=JobOptions)
    layers: Collection[str] = LAYERS

    @property
    def rasters(self) -> list[Path]:
        return [path for source in (self.image, self.dtm) if source for path in source.paths]


def delineate_points(survey: Survey, request: Request, progress: Progress) -> Delineation:
    """Run the main job on a point cloud."""
    settings = request.settings
    least = 0.0 if settings.trusts_ground else _LEAST_DENSITY
    with _job([file.path for file in survey.files], survey.frame, request, progress) as job:
        with progress.part(0.3):
            points = job.load_points(survey, _columns(survey, settings), least_density=least)
        job.use_grid(settings.cell_size or covers.default_cell_size(points))
        _state_density(job, points.density)
        with progress.part(0.2):
            ground = TerrainMethod.FILE_CLASS if settings.trusts_ground else TerrainMethod.AUTOMATIC
            terrain = terrain_from_points(job, points, ground, request.dtm)
        with progress.part(0.5):
            cover = _cover_of_points(job, points, terrain, request)
        return _objects(job, survey.path, cover, terrain, points, request)


def delineate_surface(surface: RasterSource, request: Request, progress: Progress) -> Delineation:
    """Run the main job on a surface model."""
    settings = request.settings
    if settings.trusts_ground:
        raise SettingError(tr("A surface model has no classes to trust. Choose another method."))
    with _job(surface.paths, surface.frame, request, progress) as job:
        job.use_raster(surface, settings.cell_size or covers.surface_cell_size(surface))
        progress.assume(tr("The surface model is mapped on cells of {cell:.3g} m.", cell=job.cell))
        if surface.grid.cell > _COARSE_SURFACE:
            _warn_of_coarse_data(job)
        with progress.part(0.25):
            terrain = terrain_from_surface(job, surface, given=request.dtm)
        with progress.part(0.5):
            if settings.method == Method.DECISION_TREE:
                cover = decision_tree.cover_of_surface_by_decision_tree(job, surface, terrain)
            else:
                cover = covers.cover_from_surface(job, surface, terrain, request.image, settings.classifier_path)
        return _objects(job, surface.path, cover, terrain, None, request)


def _job(inputs: Sequence[Path], frame: Frame, request: Request, progress: Progress) -> Job:
    """A job that resumes only from work on the same files with the same settings."""
    classifier = [path] if (path := request.settings.classifier_path) else []
    identity = {
        "files": [describe_file(path) for path in (*inputs, *request.rasters, *classifier)],
        "frame": repr(frame),
        "image": request.image and [str(request.image.path), request.image.roles],
        "dtm": request.dtm and str(request.dtm.path),
        "settings": asdict(request.settings),
    }
    return Job(request.options, progress, identity, needs=[*inputs, *request.rasters])


def _columns(survey: Survey, settings: Settings) -> set[str]:
    return {*covers.point_columns(survey), *(["label"] if settings.trusts_ground else [])}


def _state_density(job: Job, density: float) -> None:
    if density:
        text = tr(
            "The survey has {density:.3g} points per square metre, and is mapped on cells of {cell:g} m.",
            density=density,
            cell=job.cell,
        )
        job.progress.assume(text)
    if 0 < density < _SPARSE_DENSITY:
        _warn_of_coarse_data(job)


def _warn_of_coarse_data(job: Job) -> None:
    text = tr("The data is coarser than Rooftree is made for. Expect only large buildings and woods to be right.")
    job.progress.assume(text, warn=True)


def _cover_of_points(job: Job, points: PointStore, terrain: Layer, request: Request) -> covers.Cover:
    if request.settings.method == Method.DECISION_TREE:
        return decision_tree.cover_by_decision_tree(job, points, terrain)
    if request.settings.method == Method.FILE_CLASSES:
        return covers.cover_from_classes(job, points, terrain)
    return covers.cover_from_points(job, points, terrain, request.image, request.settings.classifier_path)


def _objects(
    job: Job, source: Path, cover: covers.Cover, terrain: Layer, points: PointStore | None, request: Request
) -> Delineation:
    settings, found = request.settings, {}
    if "buildings" in request.layers:
        with job.progress.part(0.45):
            buildings = find_buildings(job, cover, terrain, settings.separates, settings.regularises)
        found["buildings"] = buildings.take(_stands_in(job.extent, buildings.geometry)).with_ids()
    if "vegetation" in request.layers:
        with job.progress.part(0.25):
            found["vegetation"] = find_vegetation(job, cover, settings.regularises)
    if {"trees", "tree_tops"} & set(request.layers):
        with job.progress.part(0.9):
            crowns, tops = find_trees(job, cover, terrain, points, request.image)
        inside = _stands_in(job.extent, tops.geometry)
        found |= {"trees": crowns.take(inside).with_ids(), "tree_tops": tops.take(inside).with_ids()}
    area = sum(job.gather("area", _surveyed_area, Within(cover.surface, job.extent)))
    layers = {name: table for name, table in found.items() if name in request.layers}
    return Delineation(
        source, job.frame, layers, area, settings.describe(job.cell), job.progress.assumptions, job.seconds
    )


def _stands_in(extent: Bounds | None, geometry: Geometries) -> BoolArray:
    """An object belongs whole to the extent that holds its middle, so extents side by side share none."""
    if extent is None:
        return np.ones(len(geometry), bool)
    return extent.holds(*shapely.get_coordinates(shapely.centroid(geometry)).T)


def _surveyed_area(tile: Grid, _: Grid, surface: FloatArray) -> float:
    return np.count_nonzero(np.isfinite(surface)) * tile.cell**2
