"""The start of every chain that works above the ground: load the survey, check it, grid it, find its terrain."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from ..arrays import Elevations, FloatArray
from ..cover.cells import RADIOMETRY, cell_size_for, cell_size_of_surface
from ..errors import SettingError
from ..imagery.indices import Bands
from ..inspection.findings import Findings
from ..inspection.ground_view import GroundView
from ..io.crs import epsg_code
from ..io.frame import Frame
from ..io.rasters import RasterSource
from ..io.survey import Survey
from ..language import tr
from ..points.cloud import RETURN_COLUMNS
from ..stages.blotches import without_blotches
from ..stages.coverage import where_surveyed
from ..stages.density_zones import Zones, find_density_zones
from ..stages.heights import level_terrain
from ..stages.input_checks import check_points, check_surface
from ..stages.noise import without_noise
from ..stages.surface_models import colours_of_nodes, job_over_nodes, surface_of_points, unrounded, with_ground_at_zero
from ..tiling.engine import Engine
from ..tiling.job import Job, Surface
from ..tiling.layers import Layer
from ..tiling.loading import load_points
from ..tiling.point_store import PointStore
from .terrain import TerrainMethod, TerrainSettings, terrain_from_points, terrain_from_surface

_COARSE_ROUNDING = 0.5  # metres: finer steps mislead less than the loss of the lower returns would
_LARGE_ZONE = 0.2  # of the survey: a smaller one is not worth four times the cells everywhere
_MOST_POINTS, _USUAL_CELL = 25, 0.5  # in a cell, beyond which more tell nothing; and its side in metres
_FILLS_CELLS = 3.0  # pulses per square metre, from which a scan's top is nearly whole on cells of 0.5 m


@dataclass(frozen=True)
class Site:
    """A survey that is ready to be mapped. Its `data` is what it has proved to be: gridded points are a surface."""

    job: Job
    data: PointStore | Surface
    terrain: Layer[Elevations]
    nodes: PointStore | None = None  #: the points that the surface was made of
    colours: Layer[Bands] | None = None  #: of those nodes
    zones: Zones | None = None

    @property
    def points(self) -> PointStore | None:
        """The points, if they are those of a scan."""
        return self.data if isinstance(self.data, PointStore) else None

    @property
    def spacing(self) -> float:
        """The metres between pulses or pixels, in the sparsest large part of the survey."""
        if not isinstance(self.data, PointStore):
            return self.data.grid.cell
        return max(part.pulse_spacing for part in _large_parts(self.data, self.zones))

    @property
    def cloud(self) -> PointStore:
        """The points of either kind, for a chain that takes nothing else."""
        if not (cloud := self.points or self.nodes):
            raise SettingError(tr("This needs a point cloud, and not a surface model."))
        return cloud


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


def default_cell_size(points: PointStore, zones: Zones | None = None) -> float:
    """The cell size in metres that suits the survey's density, or that of a large zone which is denser."""
    return min(cell_size_for(part.pulse_density) for part in _large_parts(points, zones))


def prepare_site(
    engine: Engine,
    survey: Survey | RasterSource,
    ground: Ground = Ground(),
    loading: Loading = Loading(),
    cell: float | None = None,
    cell_for: Callable[[PointStore], float] | None = None,
    foresee: Callable[[Job], None] = lambda job: None,
) -> Site:
    """Prepare a point cloud or a surface model on cells of `cell` metres, or else of the size that suits it.

    For points, `cell_for` may say what suits. `foresee` is shown the job before any raster is made on it.
    """
    if isinstance(survey, RasterSource):
        own_cells = where_surveyed(Job.over_raster(engine, survey, cell_size_of_surface(survey.grid.cell)), survey)
        foresee(job := replace(Job.over_raster(engine, survey, cell or own_cells.cell), boxes=own_cells.boxes))
        findings = _reported(check_surface(survey, job.grid, job.boxes), engine, survey.frame, ground)
        screened = without_blotches(own_cells, survey) if findings.ground is GroundView.VISIBLE else survey
        surface = _restored(own_cells, screened, findings)
        with engine.progress.part(0.25):
            return Site(job, surface, _terrain(job, surface, ground, findings))
    with engine.progress.part(0.3):
        points = _load(engine, survey, loading, loading.labels or ground.method is TerrainMethod.FILE_CLASS, cell)
        points = without_noise(engine, points)
        findings = _reported(check_points(points), engine, survey.frame, ground)
    cell = cell or (cell_for(points) if cell_for else None)
    with engine.progress.part(0.2):
        if ground.method is not TerrainMethod.FILE_CLASS and _is_better_as_surface(points, findings):
            return _site_of_nodes(engine, points, findings, ground, cell, foresee)
        zones = find_density_zones(engine, points)
        foresee(job := Job.over_points(engine, points, cell or default_cell_size(points, zones)))
        return Site(job, points, _terrain(job, points, ground, findings), zones=zones)


def columns_to_load(survey: Survey, radiometry: bool = True) -> list[str]:
    return [name for name in (*RETURN_COLUMNS, *(RADIOMETRY if radiometry else ())) if name in survey.columns]


def _large_parts(points: PointStore, zones: Zones | None) -> list[PointStore]:
    return [points, *(zone.points for zone in zones.zones if zone.share >= _LARGE_ZONE)] if zones else [points]


def _reported(findings: Findings, engine: Engine, frame: Frame, ground: Ground) -> Findings:
    """Tell the user the findings, but for those that their own choice of ground has settled."""
    if ground.given is not None or ground.method is not TerrainMethod.AUTOMATIC:
        findings = replace(findings, ground=GroundView.VISIBLE)
    if ground.method is TerrainMethod.FILE_CLASS:
        findings = replace(findings, lattice=None)
    findings.report(engine.progress, epsg_code(frame.crs))
    return findings


def _is_better_as_surface(points: PointStore, findings: Findings) -> bool:
    """The top of a scan can be restored as a surface can, which its points cannot."""
    is_rounded = findings.rounding >= _COARSE_ROUNDING and points.pulse_density >= _FILLS_CELLS
    return findings.lattice is not None or is_rounded or findings.ground is GroundView.REMOVED_AND_LOW


def _site_of_nodes(
    engine: Engine,
    points: PointStore,
    findings: Findings,
    ground: Ground,
    cell: float | None,
    foresee: Callable[[Job], None],
) -> Site:
    lattice = findings.lattice
    step = lattice.step if lattice else 0.5 if points.pulse_density >= _FILLS_CELLS else 1.0
    own_cells = job_over_nodes(engine, points, lattice, cell_size_of_surface(step))
    foresee(job := job_over_nodes(engine, points, lattice, cell) if cell else own_cells)
    surface = _restored(own_cells, surface_of_points(own_cells, points, lattice), findings)
    terrain = _terrain(own_cells, surface if lattice else points, ground, findings)
    return Site(job, surface, terrain, points, colours_of_nodes(own_cells, points))


def _restored(job: Job, surface: Surface, findings: Findings) -> Surface:
    if findings.ground is GroundView.REMOVED_AND_LOW:
        surface = with_ground_at_zero(job, surface)
    return unrounded(job, surface, findings.rounding) if findings.rounding else surface


def _terrain(job: Job, data: PointStore | Surface, ground: Ground, findings: Findings) -> Layer[Elevations]:
    if findings.stands_on_zero:
        return level_terrain()
    if isinstance(data, PointStore):
        return terrain_from_points(job, data, ground.method, ground.given, ground.settings)
    return terrain_from_surface(job, data, ground.method, ground.given, ground.settings)


def _load(engine: Engine, survey: Survey, loading: Loading, labels: bool, cell: float | None) -> PointStore:
    columns = columns_to_load(survey, loading.radiometry) + ["label"] * labels
    most = _MOST_POINTS / min(cell or _USUAL_CELL, _USUAL_CELL) ** 2
    points = load_points(engine, survey, columns, every_point=loading.every_point, most_density=most)
    if not 0 < points.density < loading.least_density:
        return points
    text = tr(
        "The points are {spacing:.0f} m or more apart, which is too far to show buildings or trees, so the layers are "
        "empty. If the survey is denser than that, its CRS gives the wrong unit: set CRS.",
        spacing=points.spacing,
    )
    engine.progress.assume(text, warn=True)
    return points.emptied()
