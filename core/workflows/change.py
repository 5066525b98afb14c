"""What changed between two surveys: the main job on each, and a comparison on top."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import shapely

from ..arrays import FloatArray, Geometries
from ..change.buildings import building_states, compare_buildings, left_over, strip_reach
from ..change.epoch import GAP_REACH, SAME_TOP_REACH, Epoch, bough_reach, epoch_bands
from ..change.offset import Offset
from ..change.trees import compare_trees, look_for_crowns
from ..change.vegetation import GAINED, vegetation_change
from ..grid import Bounds, Grid
from ..io.rasters import RasterSource
from ..io.survey import Survey
from ..io.survey_pair import SurveyPair, subjects
from ..progress import Progress
from ..stages.alignment import EpochLayer, find_offset, no_overlap
from ..table import Table
from ..tiling.engine import Engine, start_engine
from ..tiling.footprints import collect_footprints
from ..tiling.job import Job
from ..tiling.options import JobOptions
from ..tiling.scope import Scope, stands_in
from ..tiling.workspace import describe_file
from .buildings import find_buildings
from .changes import Changes
from .delineate import Request, map_cover
from .trees import find_trees
from .vegetation import trace_foliage

_LEAST_FOLIAGE = 5.0  # square metres gained or lost


@dataclass(frozen=True)
class _Mapped:
    """One survey, after the main job."""

    job: Job
    epoch: EpochLayer
    houses: Geometries
    crowns: Table

    def moved(self, offset: Offset) -> _Mapped:
        move = partial(shapely.transform, transformation=lambda xy: xy + offset[:2])
        crowns = self.crowns.with_geometry(move(self.crowns.geometry))
        return _Mapped(self.job, replace(self.epoch, offset=offset), move(self.houses), crowns)


def detect_change(pair: SurveyPair, options: JobOptions, progress: Progress) -> Changes:
    if not pair.may_overlap:
        raise no_overlap()
    files = [[describe_file(path) for path in survey.paths if not path.is_dir()] for survey in pair]
    identity = {"compared": files, "frames": [repr(survey.frame) for survey in pair]}
    with start_engine(options, progress, identity, needs=[path for one in pair for path in one.paths]) as engine:
        earlier, later = subjects()
        with progress.part(0.42), progress.about(earlier):
            before = _map(engine, pair.before)
        with progress.part(0.75), progress.about(later):
            after = _map(engine, pair.after)
        job = _job_over_both(before.job, after.job)
        offset = find_offset(job, before.epoch, after.epoch)
        before = before.moved(offset)
        layers = {
            "buildings": _in_order(job, _buildings(job, before, after)),
            "trees": _in_order(job, _trees(job, before, after)),
            "vegetation": _vegetation(job, before.epoch, after.epoch),
        }
        areas = np.sum(job.gather("canopy cover", _cover, before=before.epoch, after=after.epoch, scope=job.scope), 0)
    names = pair.before.path.name, pair.after.path.name
    compared, canopy_before, canopy_after = areas.tolist()
    return Changes(names, job.frame, layers, offset[:3], compared, canopy_before, canopy_after, progress.assumptions)


def _map(engine: Engine, survey: Survey | RasterSource) -> _Mapped:
    site, cover = map_cover(engine, survey, Request())
    bands = site.job.rasterise(
        "epoch",
        epoch_bands,
        halo=2 * (GAP_REACH + site.job.cell),
        terrain=site.terrain,
        top=cover.surface,
        roof=cover.roof,
        building=cover.building,
        vegetation=cover.vegetation,
        confidence=cover.confidence,
        cloud=site.points and site.points.only(),
    )
    with engine.progress.part(0.6):
        houses = find_buildings(site, cover).whole().geometry
    return _Mapped(site.job, EpochLayer(bands, site.spacing), houses, find_trees(site, cover).crowns.whole())


def _job_over_both(before: Job, after: Job) -> Job:
    """On the later survey's lattice, in cells as fine as either's."""
    bounds = Bounds.around(np.array([before.grid.bounds, after.grid.bounds]))
    cell = after.cell / max(round(after.cell / before.cell), 1)
    grid, boxes = Grid.covering(bounds, cell, after.grid.origin), np.concatenate([before.boxes, after.boxes])
    return replace(after, grid=grid, boxes=boxes).retiled(cell)


def _sight(before: EpochLayer, after: EpochLayer) -> float:
    """How many metres around a cell two epochs are compared."""
    return bough_reach(max(before.spacing, after.spacing)) + SAME_TOP_REACH + 2 * max(before.spacing, after.spacing, 1)


def _buildings(job: Job, before: _Mapped, after: _Mapped) -> Table:
    spacing = max(before.epoch.spacing, after.epoch.spacing)
    halo = 5 * strip_reach(spacing) + _sight(before.epoch, after.epoch)
    states = job.rasterise("building change", building_states, halo=halo, before=before.epoch, after=after.epoch)
    footprints = np.concatenate([after.houses, left_over(before.houses, after.houses, spacing)])
    return collect_footprints(
        job, "changed buildings", compare_buildings, footprints, states=states, before=before.epoch, after=after.epoch
    )


def _trees(job: Job, before: _Mapped, after: _Mapped) -> Table:
    margin = _sight(before.epoch, after.epoch)

    def look(own: _Mapped, other: _Mapped) -> Table:
        seen = collect_footprints(
            job, "crowns", look_for_crowns, own.crowns.geometry, margin=margin, own=own.epoch, other=other.epoch
        )
        return seen.take(np.argsort(seen["row"]))

    return compare_trees(before.crowns, look(before, after), after.crowns, look(after, before))


def _vegetation(job: Job, before: EpochLayer, after: EpochLayer) -> Table:
    halo = 2 * _sight(before, after)
    found = job.rasterise("vegetation change", vegetation_change, halo=halo, before=before, after=after)
    patches = trace_foliage(job, "changed vegetation", found["change"], found["height"], _LEAST_FOLIAGE).whole()
    change = np.where(patches["value"] == GAINED, "gained", "lost")
    return Table(patches.geometry, {"change": change, **patches.without_columns("value").columns}).with_ids()


def _in_order(job: Job, table: Table) -> Table:
    table = table.take(stands_in(job.scope, table.geometry))
    return table.from_north(*np.round(shapely.get_coordinates(shapely.centroid(table.geometry)), 2).T).with_ids()


def _cover(grid: Grid, before: Epoch, after: Epoch, scope: Scope | None) -> FloatArray:
    """The square metres that both surveys cover, and those of them that are canopy in each."""
    both = before.seen & after.seen & (scope is None or scope.holds(*grid.centres))
    return np.array([np.sum(both & mask) for mask in (both, before.vegetation, after.vegetation)]) * grid.cell**2
