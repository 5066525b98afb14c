"""The main job: from points or a surface model to buildings, vegetation and trees."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from pathlib import Path

import numpy as np

from ..arrays import FloatArray
from ..batches import Batches
from ..buildings.registers import NO_REGISTERS, Registers
from ..errors import SettingError
from ..io.frame import Frame
from ..io.images import ImageSource
from ..io.rasters import RasterSource
from ..io.survey import Survey
from ..language import tr
from ..progress import Progress
from ..published.decision_tree.chain import cover_by_decision_tree
from ..stages.land_cover import Cover
from ..tiling.engine import Engine, start_engine
from ..tiling.job import Job
from ..tiling.layers import Within
from ..tiling.options import JobOptions
from ..tiling.point_store import PointStore
from ..tiling.scope import stands_in
from ..tiling.workspace import describe_file
from .buildings import find_buildings
from .city import model_footprints, tree_solids
from .cover import classify_cover, cover_from_classes
from .delineation import StoredDelineation
from .forecast import Forecast
from .settings import LAYERS, Method, Settings
from .site import Ground, Loading, Site, prepare_site
from .terrain import TerrainMethod
from .trees import find_trees
from .vegetation import find_vegetation

_MAPPING = 0.93  # of the progress; the rest is for writing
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
    registers: Registers = NO_REGISTERS

    @property
    def rasters(self) -> list[Path]:
        return [path for source in (self.image, self.dtm) if source for path in source.paths]


@contextmanager
def delineating(survey: Survey | RasterSource, request: Request, progress: Progress) -> Iterator[StoredDelineation]:
    """Run the main job on a point cloud or a surface model. The result waits on disk for as long as the context."""
    if request.settings.trusts_ground and isinstance(survey, RasterSource):
        raise SettingError(tr("A surface model has no classes to trust. Choose another method."))
    if request.registers.columns and not request.settings.separates:
        text = tr("PARCELS and ADDRESSES serve to separate houses. Turn SEPARATE on, with a METHOD that separates.")
        raise SettingError(text)
    inputs = [file.path for file in survey.files] if isinstance(survey, Survey) else survey.paths
    identity = _identity(inputs, survey.frame, request)
    with start_engine(request.options, progress, identity, needs=[*inputs, *request.rasters]) as engine:
        with progress.part(_MAPPING):
            site, cover = map_cover(engine, survey, request)
            found = _objects(site, survey.path, cover, request)
        yield found


def map_cover(engine: Engine, survey: Survey | RasterSource, request: Request) -> tuple[Site, Cover]:
    """The main job as far as the rasters that its objects are found in."""
    settings = request.settings
    ground = Ground(request.dtm, TerrainMethod.FILE_CLASS if settings.trusts_ground else TerrainMethod.AUTOMATIC)
    loading = Loading(least_density=0.0 if settings.trusts_ground else _LEAST_DENSITY)

    def foresee(job: Job) -> None:
        forecast = Forecast.of_job(job)
        if isinstance(survey, RasterSource):
            forecast.announce(engine)
        forecast.require_room(engine)

    if isinstance(survey, Survey):
        forecast = Forecast.of_headers(engine, survey, settings.cell_size)
        forecast.announce(engine)
        forecast.require_room(engine)
    site = prepare_site(engine, survey, ground, loading, settings.cell_size, foresee=foresee)
    _state_resolution(site)
    with engine.progress.part(0.5):
        return site, _cover(site, request)


def _identity(inputs: Sequence[Path], frame: Frame, request: Request) -> dict[str, object]:
    """A run resumes only from work on the same files with the same settings."""
    classifier = [path] if (path := request.settings.classifier_path) else []
    return {
        "files": [describe_file(path) for path in (*inputs, *request.rasters, *classifier)],
        "frame": repr(frame),
        "image": request.image and [str(request.image.path), request.image.roles],
        "dtm": request.dtm and str(request.dtm.path),
        "settings": asdict(request.settings),
    }


def _state_resolution(site: Site) -> None:
    job = site.job
    if not isinstance(site.data, PointStore):
        job.progress.assume(tr("The surface model is mapped on cells of {cell:.3g} m.", cell=job.cell))
        if site.data.grid.cell > _COARSE_SURFACE:
            _warn_of_coarse_data(job)
    elif density := site.data.density:
        text = tr(
            "The survey has {density:.3g} points per square metre, and is mapped on cells of {cell:g} m.",
            density=density,
            cell=job.cell,
        )
        job.progress.assume(text)
        if density < _SPARSE_DENSITY:
            _warn_of_coarse_data(job)


def _warn_of_coarse_data(job: Job) -> None:
    text = tr("The data is coarser than Rooftree is made for. Expect only large buildings and woods to be right.")
    job.progress.assume(text, warn=True)


def _cover(site: Site, request: Request) -> Cover:
    if request.settings.method == Method.DECISION_TREE:
        return cover_by_decision_tree(site.job, site.data, site.terrain)
    if request.settings.method == Method.FILE_CLASSES:
        return cover_from_classes(site)
    return classify_cover(site, request.image, request.settings.classifier_path)


def _objects(site: Site, source: Path, cover: Cover, request: Request) -> StoredDelineation:
    job, settings, wanted = site.job, request.settings, set(request.layers)
    found: dict[str, Batches] = {}
    in_3d = bool(wanted & {"buildings_3d", "roofs"})
    if in_3d or "buildings" in wanted:
        with job.progress.part(0.25 if in_3d else 0.45):
            buildings = find_buildings(site, cover, settings.separates, settings.regularises, request.registers)
        found["buildings"] = buildings.map(lambda table: table.take(stands_in(job.scope, table.geometry))).with_ids()
    if in_3d:
        with job.progress.part(0.6):
            found["buildings_3d"], found["roofs"] = model_footprints(site, cover, found["buildings"])
    if "vegetation" in wanted:
        with job.progress.part(0.25):
            found["vegetation"] = find_vegetation(job, cover, settings.regularises)
    if wanted & {"trees", "tree_tops", "trees_3d"}:
        with job.progress.part(0.9):
            found["trees"], found["tree_tops"] = find_trees(site, cover, request.image, job.scope)
        found["trees_3d"] = found["tree_tops"].map(tree_solids)
    area = sum(job.gather("area", _surveyed_area, surface=Within(cover.surface, job.scope)))
    layers = {name: table for name, table in found.items() if name in wanted}
    return StoredDelineation(
        source, job.frame, layers, area, settings.describe(job.cell), job.progress.assumptions, job.engine.seconds
    )


def _surveyed_area(cell: float, surface: FloatArray) -> float:
    return np.count_nonzero(np.isfinite(surface)) * cell**2
