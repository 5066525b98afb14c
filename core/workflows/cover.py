"""What covers the ground: buildings and vegetation, from points, from a surface model or from a file's classes."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arrays import Array, FloatArray
from ..cover.bridges import find_decks
from ..cover.cells import (
    MOST_FILL,
    RADIOMETRY,
    Cells,
    Kind,
    cell_size_for,
    cells_of_matched_points,
    cells_of_points,
    cells_of_surface,
)
from ..cover.classifier import REACH, Cascade
from ..cover.classifier_file import read_classifier
from ..cover.postprocessing import POSTPROCESSING_REACH, decide_cover
from ..cover.truth import cover_of_classes
from ..errors import InputError
from ..grid import Grid
from ..language import tr
from ..points.classes import VEGETATION_CLASSES, PointClass
from ..points.cloud import RETURN_COLUMNS
from ..points.index import PointIndex
from ..points.noise import NOISE_REACH, without_noise
from ..surfaces.ground import heights_above
from ..tiling.layers import Layer
from .cover_bridges import without_bridges
from .cover_evidence import weigh_clues
from .terrain import points_are_smeared, surface_is_smeared

if TYPE_CHECKING:
    from ..io.rasters import RasterSource
    from ..io.survey import Survey
    from ..tiling.job import Job
    from ..tiling.point_store import PointStore
    from ..tiling.raster_store import RasterStore

_FINEST_SURFACE = 0.4  # metres: a finer surface model is classified on cells of 0.5 m, as it was in training
_MATCHED_CELL = 1.0  # metres: smeared walls show no finer detail, and the features then reach further
_SOME_SPLIT = (0.002, 0.998)  # shares of points from split pulses outside which return numbers tell nothing
_TILE_CELLS = 576  # across: a tile's features then stay under 250 MB


@dataclass(frozen=True)
class Cover:
    """Layers on the job's grid. Heights are float32 metres above the ground, NaN where nothing was surveyed."""

    building: Layer  #: bool: the cell holds a piece of roof
    vegetation: Layer  #: bool: it holds foliage at least 2 m up; true with `building` where a crown is over a roof
    confidence: Layer  #: float32 probability of building
    roof: Layer  #: the height of the solid surface, with crowns removed
    canopy: Layer  #: the height of the highest foliage, without noise and wires; 0 where there is none
    surface: Layer  #: the height of the top
    foliage_probability: Layer | None = None  #: float32 probability of foliage, from a method that knows it


@dataclass(frozen=True)
class Source:
    """A survey as the classifier sees it: `summarise(grid, data, terrain)` gives its `Cells` of `cell` metres."""

    data: Layer
    terrain: Layer
    summarise: Callable[[Grid, Any, FloatArray], Cells]
    cell: float
    kind: Kind

    def tiling(self, job: Job) -> dict[str, float]:
        """The settings for a stage that classifies."""
        tiles = job.plan(self.cell)[0]
        size = min(max(tiles.height, tiles.width), _TILE_CELLS) * self.cell
        return {"halo": REACH * self.cell, "cell": self.cell, "tile_size": size}


def default_cell_size(points: PointStore) -> float:
    """The cell size in metres that suits the survey's density."""
    return cell_size_for(points.pulse_density)


def surface_cell_size(surface: RasterSource) -> float:
    """The cell size in metres at which a surface model is classified: its own, unless that is very fine."""
    return surface.grid.cell if surface.grid.cell >= _FINEST_SURFACE else 0.5


def point_columns(survey: Survey) -> tuple[str, ...]:
    """The columns to load for `cover_from_points`."""
    return tuple(name for name in (*RETURN_COLUMNS, *RADIOMETRY) if name in survey.columns)


def cover_from_points(
    job: Job, points: PointStore, terrain: Layer, image: Layer | None = None, classifier: Path | None = None
) -> Cover:
    """Classify a point cloud with the classifier in the file `classifier`, or with the built-in one."""
    return _classify(job, point_source(job, points, terrain), image, classifier)


def cover_from_surface(
    job: Job, surface: RasterSource, terrain: Layer, image: Layer | None = None, classifier: Path | None = None
) -> Cover:
    """Classify a surface model with the classifier in the file `classifier`, or with the built-in one."""
    return _classify(job, surface_source(job, surface, terrain), image, classifier)


def cover_from_classes(job: Job, points: PointStore, terrain: Layer) -> Cover:
    """Trust the ASPRS classes that the points have. They must have been loaded with their `label`."""
    points = points.only("label", *RETURN_COLUMNS)
    roofs, foliage = count_classes(job, points)
    if not roofs and not foliage:
        raise InputError(
            tr(
                "No point is classified as building (6) or as vegetation (3 to 5). "
                "Choose the trained classifier in place of the file's own classes."
            )
        )
    if not roofs:
        job.progress.assume(tr("No point is classified as building (6), so there are no buildings."), warn=True)
    if not foliage:
        job.progress.assume(tr("No point is classified as vegetation (3 to 5), so there is none."), warn=True)
    step = partial(_trust_classes, points.pulse_density)
    return _as_cover(job.rasterise("cover", step, points, terrain, halo=NOISE_REACH + POSTPROCESSING_REACH * job.cell))


def count_classes(job: Job, points: PointStore) -> tuple[int, int]:
    """How many points are classified as building, and how many as vegetation."""
    parts = job.gather("classes", _count_classes, points.only("label")) if "label" in points.columns else []
    counts = sum(parts, np.zeros(256, np.int64))
    return int(counts[PointClass.BUILDING]), int(counts[list(VEGETATION_CLASSES)].sum())


def point_source(job: Job, points: PointStore, terrain: Layer) -> Source:
    """Prepare a point cloud for the classifier, leaving out return numbers that tell nothing."""
    columns, density = [*RETURN_COLUMNS, *RADIOMETRY], points.pulse_density
    if not _SOME_SPLIT[0] < points.split_share < _SOME_SPLIT[1]:
        job.progress.assume(tr("The points have no usable return numbers, so they are classified by shape alone."))
        columns, density = [*RADIOMETRY], points.density
        if points_are_smeared(job, points):
            summarise = partial(_summarise_matched, density)
            return Source(points.only(*RADIOMETRY), terrain, summarise, _MATCHED_CELL, Kind.MATCHED)
    summarise = partial(_summarise_points, density)
    return Source(points.only(*columns), terrain, summarise, cell_size_for(density), Kind.of_points(density))


def surface_source(job: Job, surface: RasterSource, terrain: Layer) -> Source:
    """Prepare a surface model for the classifier."""
    kind, cell = Kind.SURFACE, surface_cell_size(surface)
    if surface_is_smeared(job, surface):
        kind, cell = Kind.MATCHED, max(cell, _MATCHED_CELL)
    return Source(surface, terrain, partial(_summarise_surface, surface.grid.cell, kind), cell, kind)


def _classify(job: Job, source: Source, image: Layer | None, classifier: Path | None) -> Cover:
    """Form an opinion on the source's own cells, weigh the clues, and then decide on the job's cells."""
    step = partial(_form_opinion, source.summarise, read_classifier(classifier)[source.kind])
    with job.progress.part(0.7):
        heights = opinion = job.rasterise("classifier", step, source.data, source.terrain, **source.tiling(job))
    chances = weigh_clues(job, opinion, image, source.kind)
    if source.cell != job.cell:
        step, halo = partial(_measure_heights, source.summarise), NOISE_REACH + MOST_FILL * job.cell
        heights = job.rasterise("heights", step, source.data, source.terrain, opinion, halo=halo)
    layers = chances["building"], chances["vegetation"], heights["top"], heights["under"], heights["gap"]
    bands = job.rasterise("cover", _decide, *layers, source.terrain, halo=POSTPROCESSING_REACH * job.cell)
    return replace(_as_cover(bands), building=without_bridges(job, bands["building"], bands["decks"], bands["feet"]))


def _as_cover(bands: RasterStore) -> Cover:
    return Cover(*(bands[field.name] for field in fields(Cover)))


def _count_classes(tile: Grid, grid: Grid, cloud: PointIndex) -> Array:
    return np.bincount(cloud["label"], minlength=256)


def _summarise_points(density: float, grid: Grid, cloud: PointIndex, terrain: FloatArray) -> Cells:
    cloud = without_noise(cloud)
    return cells_of_points(cloud, heights_above(cloud, terrain), terrain, density)


def _summarise_matched(density: float, grid: Grid, cloud: PointIndex, terrain: FloatArray) -> Cells:
    return cells_of_matched_points(without_noise(cloud), terrain, density)


def _summarise_surface(resolution: float, kind: Kind, grid: Grid, surface: FloatArray, terrain: FloatArray) -> Cells:
    return cells_of_surface(surface, terrain, float(grid.cell), resolution, kind)


def _form_opinion(summarise: Callable[..., Cells], cascade: Cascade, *inputs: Any) -> dict[str, FloatArray]:
    cells = summarise(*inputs)
    return {**cascade.probabilities(cells), **cells.radiometry}


def _measure_heights(
    summarise: Callable[..., Cells], grid: Grid, data: Any, terrain: FloatArray, opinion: Mapping[str, FloatArray]
) -> dict[str, FloatArray]:
    """Heights on the job's cells. Where those are too fine to be filled, the classifier's own stand in."""
    heights = summarise(grid, data, terrain).heights
    return {name: np.where(np.isnan(heights["top"]), opinion[name], values) for name, values in heights.items()}


def _decide(grid: Grid, *rasters: FloatArray) -> Mapping[str, Array]:
    opinion = dict(zip(("building", "vegetation", "top", "under", "gap", "terrain"), rasters))
    decks, feet = find_decks(opinion["top"], opinion["terrain"], grid.cell)
    return {**decide_cover(opinion, grid.cell), "decks": decks, "feet": feet}


def _trust_classes(density: float, grid: Grid, cloud: PointIndex, terrain: FloatArray) -> Mapping[str, Array]:
    return cover_of_classes(cloud, heights_above(cloud, terrain), terrain, density)
