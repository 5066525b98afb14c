"""Work on footprints that the user already has."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import BoolArray, Elevations, FloatArray, Geometries, Heights, IntArray
from ..buildings.confidence import separation_of
from ..buildings.measure import footprint_cells, measure_buildings
from ..buildings.separate import separate_houses
from ..grid import Grid
from ..indexing import linked_groups, members_of
from ..language import tr
from ..progress import Progress
from ..shapes.coverage import dissolve, pairs_within, polygon_parts
from ..shapes.outlines import OutlineMethod, fit_traced_outlines, regularise_outlines
from ..shapes.zonal import ZoneValues
from ..stages.heights import level_terrain
from ..stages.land_cover import Cover
from ..table import Table
from ..tiling.footprints import collect_footprints
from ..tiling.job import Job, Surface
from .cover import classify_cover, find_partings, input_of_surface
from .site import Site

_BATCH = 200  # polygons between looks at the Cancel button
_LEAST_ROOF = 0.25  # of a footprint: any less may be the edge of the building next door


def regularise_footprints(footprints: Geometries, method: OutlineMethod, tolerance: float, progress: Progress) -> Table:
    """Return a row for each footprint, redrawn, with the column `fitted`. One without area gets no geometry."""
    drawn, fitted = footprints.copy(), np.zeros(len(footprints), bool)
    batches = _independent_batches(footprints, 2 * tolerance)
    for number, rows in enumerate(batches):
        drawn[rows], fitted[rows] = regularise_outlines(footprints[rows], method, tolerance)
        progress.advance((number + 1) / len(batches))
    blank = ~(shapely.area(drawn) > 0)
    drawn[blank] = None
    if blank.any():
        text = tr("Features that enclose no area, and are left without geometry: {count}.", count=blank.sum())
        progress.assume(text, warn=True)
    if simplified := np.sum(~fitted & ~blank):
        progress.assume(tr("Outlines that could not be fitted, and were only simplified: {count}.", count=simplified))
    return Table(drawn, {"fitted": fitted})


def measure_footprints(site: Site, footprints: Geometries, cover: Cover | None = None) -> Table:
    """Return a row for each footprint, unchanged, with the columns of `measure_buildings`."""
    job, cover = site.job, cover or classify_cover(site)
    measured = collect_footprints(
        job,
        "measures",
        _measure,
        dissolve(*polygon_parts(footprints), len(footprints)),
        roof=cover.roof,
        terrain=site.terrain,
        building=cover.building,
        vegetation=cover.vegetation,
    )
    if missing := np.isnan(measured["height"]).sum():
        text = tr("Footprints with no roof in view, whose heights are left empty: {count}.", count=missing)
        job.progress.assume(text, warn=True)
    return measured.take(np.argsort(measured["row"])).with_geometry(footprints)


def separate_footprints(job: Job, footprints: Geometries, heights: Surface) -> Table:
    """Return the houses, with `id`, `block_id`, `area`, `separation` and the `row` of the footprint of each."""
    blocks, source = single_footprints(footprints, job.progress)
    with job.progress.part(0.6):
        walls = find_partings(input_of_surface(job, heights, level_terrain()))
    houses = collect_footprints(job, "houses", _separate, blocks, walls=walls)
    houses = houses.take(np.argsort(houses["row"], kind="stable"))
    block, area = houses["row"], shapely.area(houses.geometry)
    return houses.with_ids().with_columns(block_id=block + 1, area=area, row=source[block])


def single_footprints(footprints: Geometries, progress: Progress) -> tuple[Geometries, IntArray]:
    """Their valid, single polygons, and the row that each comes from."""
    parts, row = polygon_parts(footprints)
    if blank := len(footprints) - len(np.unique(row)):
        progress.assume(tr("Features that enclose no area, and are left out: {count}.", count=blank), warn=True)
    return parts, row


def _independent_batches(polygons: Geometries, reach: float) -> list[IntArray]:
    """Divide polygons into batches so that any two within `reach` of each other are in the same one."""
    group = linked_groups(len(polygons), *pairs_within(polygons, reach))
    return members_of((np.cumsum(np.bincount(group)) // _BATCH)[group])


def _measure(
    grid: Grid,
    footprints: Geometries,
    rows: IntArray,
    roof: Heights,
    terrain: Elevations,
    building: BoolArray,
    vegetation: BoolArray,
) -> Table:
    """Measure the cells that were classed as roof; where a footprint has few, whatever no crown hides."""
    sure = measure_buildings(footprints, grid, np.where(building, roof, np.nan), terrain, vegetation)
    owner, cells = footprint_cells(footprints, grid)
    missed = ~(ZoneValues(owner, building.take(cells), len(footprints)).mean() >= _LEAST_ROOF)
    visible = np.where(vegetation & ~building, np.nan, roof)
    for name, values in measure_buildings(footprints[missed], grid, visible, terrain, vegetation).items():
        sure[name][missed] = values
    return Table(footprints, {**sure, "row": rows})


def _separate(grid: Grid, footprints: Geometries, rows: IntArray, walls: FloatArray) -> Table:
    houses = separate_houses(footprints, grid, walls, guides=fit_traced_outlines(footprints, grid.cell)[0])
    return Table(houses.geometry, {"row": rows[houses["block"]], "separation": separation_of(houses)})
