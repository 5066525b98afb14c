"""The start of every chain that works above the ground: load the survey, choose its grid, find its terrain."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ..arrays import Elevations, FloatArray
from ..cover.cells import RADIOMETRY, cell_size_for, cell_size_of_surface
from ..errors import SettingError
from ..io.rasters import RasterSource
from ..io.survey import Survey
from ..language import tr
from ..points.cloud import RETURN_COLUMNS
from ..tiling.engine import Engine
from ..tiling.job import Job
from ..tiling.layers import Layer
from ..tiling.loading import load_points
from ..tiling.point_store import PointStore
from .terrain import TerrainMethod, TerrainSettings, terrain_from_points, terrain_from_surface


@dataclass(frozen=True)
class Site:
    """A survey that is ready to be mapped."""

    job: Job
    data: PointStore | RasterSource
    terrain: Layer[Elevations]

    @property
    def points(self) -> PointStore | None:
        return self.data if isinstance(self.data, PointStore) else None

    @property
    def cloud(self) -> PointStore:
        """The points, for a chain that takes nothing else."""
        if not isinstance(self.data, PointStore):
            raise SettingError(tr("This needs a point cloud, and not a surface model."))
        return self.data


@dataclass(frozen=True)
class Ground:
    """How the terrain is made. `given` is used wherever it has values."""

    given: Layer[FloatArray] | None = None
    method: TerrainMethod = TerrainMethod.AUTOMATIC
    settings: TerrainSettings | None = None


@dataclass(frozen=True)
class Loading:
    """What to keep of a point cloud, beside positions and return numbers."""

    radiometry: bool = True  # colour and echo width, which only the classifier and the trees use
    labels: bool = False
    every_point: bool = False  # as writing a copy needs
    least_density: float = 0.0  # points per square metre, under which the survey counts, with a warning, as empty


def default_cell_size(points: PointStore) -> float:
    """The cell size in metres that suits the survey's density."""
    return cell_size_for(points.pulse_density)


def prepare_site(
    engine: Engine,
    survey: Survey | RasterSource,
    ground: Ground = Ground(),
    loading: Loading = Loading(),
    cell: float | None = None,
    cell_for: Callable[[PointStore], float] = default_cell_size,
) -> Site:
    """Prepare a point cloud or a surface model on cells of `cell` metres, which for points is else `cell_for`'s."""
    if isinstance(survey, RasterSource):
        job = Job.over_raster(engine, survey, cell or cell_size_of_surface(survey.grid.cell))
        with engine.progress.part(0.25):
            return Site(job, survey, terrain_from_surface(job, survey, ground.method, ground.given, ground.settings))
    with engine.progress.part(0.3):
        points = _load(engine, survey, loading, loading.labels or ground.method is TerrainMethod.FILE_CLASS)
    job = Job.over_points(engine, points, cell or cell_for(points))
    with engine.progress.part(0.2):
        return Site(job, points, terrain_from_points(job, points, ground.method, ground.given, ground.settings))


def _load(engine: Engine, survey: Survey, loading: Loading, labels: bool) -> PointStore:
    wanted = {*RETURN_COLUMNS, *(RADIOMETRY if loading.radiometry else ())}.intersection(survey.columns)
    points = load_points(engine, survey, wanted | {"label"} if labels else wanted, every_point=loading.every_point)
    if not 0 < points.density < loading.least_density:
        return points
    text = tr(
        "The points are {spacing:.0f} m or more apart, which is too far to show buildings or trees, so the layers are "
        "empty. If the survey is denser than that, its CRS gives the wrong unit: set CRS.",
        spacing=points.spacing,
    )
    engine.progress.assume(text, warn=True)
    return points.emptied()
