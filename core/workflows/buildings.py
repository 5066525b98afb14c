"""From the building mask to measured footprints, one per house."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import BoolArray, Elevations, FloatArray, Heights, IntArray
from ..buildings.measure import footprint_cells, measure_buildings
from ..buildings.separate import separate_houses
from ..buildings.specks import SMALLEST_DRAWN, fill_pinholes
from ..grid import Grid
from ..language import tr
from ..shapes.coverage import remove_overlaps
from ..shapes.outlines import fit_traced_outlines
from ..shapes.vectorise import trace_labels
from ..shapes.zonal import ZoneValues
from ..stages.land_cover import Cover
from ..table import Table
from ..tiling.job import Job
from ..tiling.layers import Layer
from ..tiling.regions import collect_regions

_SURE = 0.8  # a cell of roof with less confidence is in doubt
_MARGIN, _MARGIN_CELLS = 4.5, 6  # metres, and cells, around a block: more than its outline can move

#: The columns of `find_buildings`, in order.
COLUMNS = (
    *("id", "block_id", "area", "ground", "height", "eave", "ridge", "volume"),
    *("slope", "roof", "bearing", "confidence", "fitted"),
)


def find_buildings(
    job: Job, cover: Cover, terrain: Layer[Elevations], separate: bool = True, regularise: bool = True
) -> Table:
    """Return a measured footprint for each house, or without `separate` for each block of attached houses.

    Without `regularise`, outer walls follow the edges of the mask's cells, and every speck is kept.
    """
    results = collect_regions(
        job,
        "buildings",
        _buildings_of_regions,
        cover.building,
        margin=max(_MARGIN, _MARGIN_CELLS * job.cell),
        roof=cover.roof,
        terrain=terrain,
        vegetation=cover.vegetation,
        confidence=cover.confidence,
        separate=separate,
        regularise=regularise,
    )
    found = results["houses"]
    if specks := len(results["specks"]):
        job.progress.assume(
            tr(
                "Patches of roof of {area:g} m² or less, which are left out: {count}.",
                area=SMALLEST_DRAWN,
                count=specks,
            )
        )
    if not len(found):
        return Table(found.geometry, {name: np.empty(0) for name in COLUMNS})
    found = _numbered(found)
    if regularise:
        footprints = remove_overlaps(found.geometry, found["block_id"])
        area = shapely.area(footprints)
        found = found.with_geometry(footprints).with_columns(area=area, volume=found["volume"] * area / found["area"])
    return Table(found.geometry, {name: found[name] for name in COLUMNS})


def _buildings_of_regions(
    grid: Grid,
    labels: IntArray,
    roof: Heights,
    terrain: Elevations,
    vegetation: BoolArray,
    confidence: FloatArray,
    separate: bool,
    regularise: bool,
) -> dict[str, Table]:
    traced = trace_labels(labels, grid)
    speck = (shapely.area(traced) <= SMALLEST_DRAWN) & regularise
    traced, specks = traced[~speck], Table(traced[speck])
    if not len(traced):
        return {"houses": Table(traced), "specks": specks}
    heights = np.where(labels > 0, roof, np.float32(np.nan))
    regular, fitted = traced, np.zeros(len(traced), bool)
    if regularise or separate:
        solid, heights = fill_pinholes(traced, grid, heights)
        doubtful = np.bincount(labels[confidence < _SURE], minlength=len(speck) + 1)[1:][~speck] * grid.cell**2
        regular, fitted = fit_traced_outlines(solid, grid.cell, blur=doubtful / shapely.length(traced))
    footprints, block = regular if regularise else traced, np.arange(len(traced))
    if separate:
        footprints, block = separate_houses(footprints, grid, heights, guides=None if regularise else regular)
    owner, cells = footprint_cells(footprints, grid)
    on_roof = np.where(labels.ravel()[cells] > 0, confidence.ravel()[cells], np.nan)
    corner = shapely.get_coordinates(shapely.get_point(shapely.get_exterior_ring(traced), 0))[block]
    houses = Table(footprints, measure_buildings(footprints, grid, heights, terrain, vegetation)).with_columns(
        confidence=ZoneValues(owner, on_roof, len(footprints)).mean(),
        fitted=fitted[block] & regularise,
        block_x=corner[:, 0],
        block_y=corner[:, 1],
    )
    return {"houses": houses, "specks": specks}


def _numbered(found: Table) -> Table:
    """Number blocks, and the houses in each, from north to south, whichever tile they were found in."""
    x, y = np.round(shapely.get_coordinates(shapely.centroid(found.geometry)), 2).T
    found = found.take(np.lexsort((x, -y, found["block_x"], -found["block_y"])))
    new_block = np.diff(found["block_x"] + 1j * found["block_y"], prepend=np.nan) != 0
    return found.with_ids().with_columns(block_id=np.cumsum(new_block))
