"""What the user knows and no roof shows: the parcels that houses stand on, and their address points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
import skimage  # which loads its slow parts only when they are used
from scipy import ndimage

from ..arrays import Array, BoolArray, FloatArray, Geometries, IntArray
from ..grid import Grid
from ..indexing import best_in_group, linked_groups, members_of
from ..shapes.borders import Borders
from ..shapes.coverage import pairs_within, polygon_parts
from ..shapes.labels import label_pieces
from ..shapes.paths import Segments
from ..surfaces.gaps import nearest_cells
from ..table import Table

_NARROWEST_HOUSE = 2.0  # metres: a narrower strip beyond a parcel's edge is an eave, or an error of position
_LEAST_PART = 8.0  # square metres
ADDRESS_REACH = 3.0  # metres: a point may be at the front door, or on the path to it
_ONE_PLACE = 2.5  # metres: addresses closer than this are flats above each other
_COMPACTNESS = 0.08  # the probability of a wall that is worth a metre nearer to another address
_SURE_WALL = 0.75  # a part with no address is a house of its own only behind a wall so probable


@dataclass(frozen=True)
class Registers:
    """Tables with the column `id`, as text. Parcels are valid, single polygons, and addresses single points."""

    parcels: Table | None = None
    addresses: Table | None = None

    @classmethod
    def of(cls, parcels: Table | None, addresses: Table | None) -> Registers:
        """From any polygons and any points. A parcel in several parts may hold a house in each."""
        if parcels is not None:
            parts, row = polygon_parts(parcels.geometry)
            largest_first = np.argsort(-shapely.area(parts), kind="stable")  # so that a plot within an estate shows
            parcels = parcels.take(row).with_geometry(parts).take(largest_first)
        if addresses is not None:
            parts, row = shapely.get_parts(addresses.geometry, return_index=True)
            places = shapely.point_on_surface(parts)
            addresses = addresses.take(row).with_geometry(places).take(np.isfinite(shapely.bounds(places)).all(axis=1))
        return cls(parcels, addresses)

    @property
    def columns(self) -> list[str]:
        """Those that the houses get."""
        return [name for name, given in (("parcel", self.parcels), ("address", self.addresses)) if given is not None]


NO_REGISTERS = Registers()


def along_parcels(houses: IntArray, blocks: IntArray, parcels: IntArray, cell: float) -> tuple[IntArray, IntArray]:
    """Number the houses anew: one for each parcel under a block, and those that there were where no parcel is.

    Also returns zones, whose borders are those that the parcels give.
    """
    parts = _within_blocks(np.where(parcels > 0, parcels, -houses), blocks)
    side = max(round(_NARROWEST_HOUSE / cell), 2)
    is_core = ndimage.minimum_filter(parts, side) == ndimage.maximum_filter(parts, side)
    area = np.bincount(parts.ravel()) * cell**2
    is_house = (np.bincount(parts[is_core], minlength=len(area)) > 0) & (area >= _LEAST_PART)
    parcel_of = np.zeros(len(area), parcels.dtype)
    parcel_of[parts] = parcels
    # A strip of eaves may run along a whole terrace, so each of its cells goes to the nearest house.
    grown = _grown(parts * is_house[parts], blocks)
    return _within_blocks(grown, blocks), _within_blocks(parcel_of[grown], blocks)


def _grown(houses: IntArray, blocks: IntArray) -> IntArray:
    """Spread the houses over the rest of their blocks. A watershed would settle ties by what else is in the tile."""
    houses, width = houses * (blocks > 0), blocks.shape[1]
    free = np.flatnonzero((blocks > 0) & (houses == 0))
    while True:
        beside = free + np.array([[-width], [-1], [1], [width]])
        offers = houses.take(beside) * (blocks.take(beside) == blocks.take(free))
        taken = offers[(offers > 0).argmax(axis=0), np.arange(len(free))]
        if not taken.any():
            return houses
        houses.put(free, taken)
        free = free[taken == 0]


def _within_blocks(values: IntArray, blocks: IntArray) -> IntArray:
    return label_pieces(np.where(blocks > 0, values + (blocks.astype(np.int64) << 32), 0))[0]


def addresses_of(addresses: Table, labels: IntArray, roofs: BoolArray, grid: Grid) -> Table:
    """The addresses whose nearest roof is one of those that `labels` numbers, with that number as `block`."""
    x, y = shapely.get_coordinates(addresses.geometry).T
    cells = nearest_cells(roofs).take(np.ravel_multi_index(grid.locate(x, y), grid.shape, mode="clip"))
    east, north = grid.to_map(*(place + 0.5 for place in np.divmod(cells, grid.width)))
    near = (np.hypot(east - x, north - y) <= ADDRESS_REACH + grid.cell / 2) & (labels.take(cells) > 0)
    return addresses.with_columns(block=labels.take(cells)).take(near)


def parcel_lines(parcels: Geometries, outlines: Geometries) -> Segments:
    """The parcels' edges, as far as they lie within the `outlines` that own them."""
    edges = Segments.around(shapely.simplify(parcels, 0.005))
    lines = edges.take(np.unique(np.sort([edges.start, edges.end], axis=0), axis=1, return_index=True)[1]).to_lines()
    outline, line = np.unique(shapely.STRtree(lines).query(outlines, "intersects"), axis=1)  # in an order of their own
    parts, which = shapely.get_parts(shapely.intersection(lines[line], outlines[outline]), return_index=True)
    return Segments.along(parts).owned_by(outline[which])


def parcel_ids(houses: Geometries, parcels: Table) -> Array:
    """For each house, the id of the smallest parcel that most of it stands on, or None."""
    house, parcel = shapely.STRtree(parcels.geometry).query(houses, "intersects")
    share = shapely.area(shapely.intersection(houses[house], parcels.geometry[parcel])) / shapely.area(houses[house])
    rows = best_in_group(house, -np.minimum(share, 0.5).round(3), -parcel)
    rows = rows[share[rows] > 0.25]
    ids = np.full(len(houses), None, object)
    ids[house[rows]] = parcels["id"][parcel[rows]]
    return ids


@dataclass(frozen=True)
class Doors:
    """The places that have addresses: for each, the flat index of a cell of its block, and all of its ids."""

    cells: IntArray
    ids: Array

    @classmethod
    def of(cls, addresses: Table, blocks: IntArray, grid: Grid) -> Doors:
        """Of addresses with the number of their `block` in `blocks`."""
        block = addresses["block"] - 1
        places = addresses.geometry
        pairs = pairs_within(places, _ONE_PLACE)
        together = (block[pairs[0]] == block[pairs[1]]) & (shapely.distance(*places[pairs]) < _ONE_PLACE)
        windows, cells, ids = ndimage.find_objects(blocks, block.max(initial=0) + 1), [], []
        for rows in members_of(linked_groups(len(places), *pairs[:, together])):
            if window := windows[block[rows[0]]]:
                row, col = np.nonzero(blocks[window] == block[rows[0]] + 1) + np.array(
                    [[part.start] for part in window]
                )
                x, y = grid.to_map(row + 0.5, col + 0.5)
                east, north = shapely.get_coordinates(places[rows]).mean(axis=0)
                nearest = np.argmin(np.hypot(x - east, y - north))
                cells.append(row[nearest] * grid.width + col[nearest])
                ids.append("; ".join(addresses["id"][rows]))
        return cls(np.array(cells, np.intp), np.array(ids, object))

    def divide(self, houses: IntArray, walls: FloatArray, cell: float) -> IntArray:
        """Part the houses that have several doors, where `walls` suggests or else midway between them."""
        houses, windows, count = houses.copy(), ndimage.find_objects(houses), int(houses.max())
        house = houses.take(self.cells)
        for doors in members_of(house, least=2):
            window = windows[house[doors[0]] - 1]
            inside, markers = houses[window] == house[doors[0]], np.zeros(houses[window].shape, np.int32)
            row, col = np.divmod(self.cells[doors], houses.shape[1])
            markers[row - window[0].start, col - window[1].start] = count + 1 + np.arange(len(doors))
            parts = skimage.segmentation.watershed(walls[window], markers, mask=inside, compactness=_COMPACTNESS * cell)
            houses[window][parts > 0], count = parts[parts > 0], count + len(doors)
        return houses

    def adopt(self, houses: IntArray, blocks: IntArray, walls: FloatArray) -> IntArray:
        """Join each part that has no door to a neighbour that has, unless a sure wall parts them."""
        borders, number = Borders.between(houses, blocks, walls), np.arange(houses.max() + 1)
        while True:
            has_door = np.isin(np.arange(len(number)), number[houses.take(self.cells)])
            strength = np.where(has_door[borders.first] != has_door[borders.second], borders.mean, np.inf)
            part, border = borders.lowest(strength)
            joins = ~has_door[part] & (strength[border] < _SURE_WALL)
            if not joins.any():
                return number[houses]
            step = np.arange(len(number))
            step[part[joins]] = (borders.first + borders.second)[border[joins]] - part[joins]
            number, borders = step[number], borders.renumbered(step)

    def ids_of(self, houses: IntArray, faces: Geometries, labels: IntArray, grid: Grid) -> Array:
        """The addresses of the drawn `faces`, or None. One whose house was too small to draw goes to the nearest."""
        house, ids = houses.take(self.cells), np.full(houses.max() + 1, None, object)
        lost = np.flatnonzero(~np.isin(house, labels))
        places = shapely.points(*grid.to_map(*(place + 0.5 for place in np.divmod(self.cells[lost], grid.width))))
        house[lost] = labels[shapely.STRtree(faces).nearest(places)]
        for doors in members_of(house):
            ids[house[doors[0]]] = "; ".join(self.ids[doors])
        return ids[labels]
