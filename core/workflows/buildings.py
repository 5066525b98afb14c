"""From the building mask to measured footprints, one per house."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
import shapely

from ..arrays import Array, BoolArray, Elevations, FloatArray, Heights, IntArray
from ..batches import Batches
from ..buildings.confidence import building_confidence, separation_of
from ..buildings.grain import roof_grain
from ..buildings.measure import footprint_cells, measure_buildings
from ..buildings.registers import ADDRESS_REACH, NO_REGISTERS, Registers, addresses_of
from ..buildings.separate import separate_houses
from ..buildings.specks import SMALLEST_DRAWN, fill_pinholes
from ..grid import Grid
from ..indexing import linked_groups, members_of
from ..language import tr
from ..shapes.coverage import overlap_links, parted
from ..shapes.labels import keep_labels
from ..shapes.outlines import fit_traced_outlines
from ..shapes.right_angles import Hints
from ..shapes.vectorise import corners_beside, trace_labels
from ..shapes.zonal import ZoneValues
from ..stages.land_cover import Cover
from ..table import Table
from ..tiling.polygons import TableLayer
from ..tiling.regions import each_of_regions
from ..tiling.table_store import TableStore
from .cover import classifier_input, find_partings
from .site import Site

_SURE = 0.8  # a cell of roof with less confidence is in doubt
_LABEL_CELL = 0.5  # metres: the cells on which the network was shown the truth
_MARGIN, _MARGIN_CELLS = 4.5, 6  # metres, and cells, around a block: more than its outline can move

#: The columns of `find_buildings`, in order. Those of `Registers` follow, if there are any.
COLUMNS = (
    *("id", "block_id", "area", "ground", "height", "eave", "ridge", "volume"),
    *("slope", "roof", "bearing", "confidence", "fitted", "separation"),
)


def find_buildings(
    site: Site, cover: Cover, separate: bool = True, regularise: bool = True, registers: Registers = NO_REGISTERS
) -> Batches:
    """Return a measured footprint for each house, or without `separate` for each block of attached houses.

    Without `regularise`, outer walls follow the edges of the mask's cells, and every speck is kept.
    """
    store, names = site.job.engine.table_store(), (*COLUMNS, *registers.columns)
    for houses in draft_buildings(site, cover, separate, regularise, registers):
        store.add(houses, *_places(houses))
    if not len(store):
        return Batches.of(Table(np.empty(0, object), {name: np.empty(0) for name in names}))
    if regularise:
        _remove_overlaps(store)

    def finished(found: Table) -> Table:
        if regularise:
            area = shapely.area(found.geometry)
            found = found.with_columns(area=area, volume=found["volume"] * area / found["area"])
        if cover.partings:  # the calibration is the network's
            found = found.with_columns(confidence=building_confidence(found["confidence"], found["area"]))
        found = found.with_columns(separation=separation_of(found))
        return Table(found.geometry, {name: found[name] for name in names})

    return Batches(partial(_with_block_ids, store.in_order())).with_ids().map(finished)


def draft_buildings(
    site: Site, cover: Cover, separate: bool = True, regularise: bool = True, registers: Registers = NO_REGISTERS
) -> Iterator[Table]:
    """The same tile by tile and without ids, with the measures that the confidences are worked out from."""
    job, parcels, addresses = site.job, registers.parcels, registers.addresses
    results = each_of_regions(
        job,
        "buildings",
        _buildings_of_regions,
        cover.building,
        margin=max(_MARGIN, _MARGIN_CELLS * job.cell) + (0 if addresses is None else 2 * ADDRESS_REACH),
        roofs=cover.building,
        roof=cover.roof,
        terrain=site.terrain,
        vegetation=cover.vegetation,
        probability=cover.confidence,
        walls=(cover.partings or find_partings(classifier_input(site))) if separate else None,
        parcels=None if parcels is None else TableLayer.of(parcels),
        addresses=None if addresses is None else TableLayer.of(addresses),
        regularise=regularise,
        inset=_overhang_of_cells(site) if cover.partings else 0.0,
    )
    specks = 0
    for result in results:
        specks += len(result["specks"])
        if len(result["houses"]):
            yield result["houses"]
    if specks:
        job.progress.assume(
            tr(
                "Patches of roof of {area:g} m² or less, which are left out: {count}.",
                area=SMALLEST_DRAWN,
                count=specks,
            )
        )


def _overhang_of_cells(site: Site) -> float:
    """How far the network's mask reaches beyond the roofs, in metres, as it takes a cell with any roof for roof."""
    return max(_LABEL_CELL - site.spacing, 0) / 2 if site.points else _LABEL_CELL / 4


def _buildings_of_regions(
    grid: Grid,
    labels: IntArray,
    roofs: BoolArray,
    roof: Heights,
    terrain: Elevations,
    vegetation: BoolArray,
    probability: FloatArray,
    walls: FloatArray | None,
    parcels: Table | None,
    addresses: Table | None,
    regularise: bool,
    inset: float,
) -> dict[str, Table]:
    traced = trace_labels(labels, grid)
    speck = (shapely.area(traced) <= SMALLEST_DRAWN) & regularise
    traced, specks, labels = traced[~speck], Table(traced[speck]), keep_labels(labels, np.append(False, ~speck))
    if not len(traced):
        return {"houses": Table(traced), "specks": specks}
    heights = np.where(labels > 0, roof, np.float32(np.nan))
    regular, fitted = traced, np.zeros(len(traced), bool)
    if regularise or walls is not None:
        solid, heights = fill_pinholes(traced, grid, heights)
        doubtful = np.bincount(labels[probability < _SURE], minlength=len(traced) + 1)[1:] * grid.cell**2
        at_edge = partial(corners_beside, np.isnan(roof) & ~roofs, grid)
        hints = Hints(roof_grain(labels, heights + terrain, grid.cell), at_edge)
        regular, fitted = fit_traced_outlines(solid, grid.cell, doubtful / shapely.length(traced), hints, inset)
    houses = Table(regular if regularise else traced, {"block": np.arange(len(traced))})
    if walls is not None:
        registers = Registers(parcels, None if addresses is None else addresses_of(addresses, labels, roofs, grid))
        houses = separate_houses(houses.geometry, grid, walls, None if regularise else regular, registers)
    owner, cells = footprint_cells(houses.geometry, grid)
    on_roof = np.where(labels.ravel()[cells] > 0, probability.ravel()[cells], np.nan)
    corner = shapely.get_coordinates(shapely.get_point(shapely.get_exterior_ring(traced), 0))[houses["block"]]
    houses = houses.with_columns(
        **measure_buildings(houses.geometry, grid, heights, terrain, vegetation),
        confidence=ZoneValues(owner, on_roof, len(houses)).mean(),
        fitted=fitted[houses["block"]] & regularise,
        block_x=corner[:, 0],
        block_y=corner[:, 1],
    )
    return {"houses": houses, "specks": specks}


def _places(houses: Table) -> tuple[FloatArray, ...]:
    """What puts blocks, and the houses in each, in order from north to south, whichever tile they were found in."""
    x, y = np.round(shapely.get_coordinates(shapely.centroid(houses.geometry)), 2).T
    return -houses["block_y"], houses["block_x"], -y, x


def _corners(houses: Table) -> Array:
    """A complex number for each one's block, which sorts as the blocks do."""
    return -houses["block_y"] + 1j * houses["block_x"]


def _with_block_ids(found: Batches) -> Iterator[Table]:
    number, corner = 0, np.nan
    for houses in found:
        numbers = number + np.cumsum(np.diff(_corners(houses), prepend=corner) != 0)
        number, corner = numbers[-1], _corners(houses)[-1]
        yield houses.with_columns(block_id=numbers)


def _remove_overlaps(store: TableStore) -> None:
    """Blocks are drawn one by one, so two that all but touch may overlap."""
    links = [
        rows[overlap_links(houses.geometry, np.unique(_corners(houses), return_inverse=True)[1])]
        for rows, houses in store.neighbourhoods(_MARGIN)
    ]
    rows, ends = np.unique(np.concatenate(links, axis=1).ravel(), return_inverse=True)
    for members in members_of(linked_groups(len(rows), *ends.reshape(2, -1)), least=2):
        houses = store.take(rows[members])
        order = np.lexsort(_places(houses)[::-1])
        store.reshape(rows[members[order]], parted(houses.geometry[order]))
