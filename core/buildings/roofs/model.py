"""Solids of LoD 2.2 for footprints, and blocks of LoD 1.2 for those whose roofs the data cannot carry."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...arrays import Array, BoolArray, Elevations, FloatArray, Geometries, IntArray
from ...shapes.arrangement import Arrangement
from ...shapes.coverage import PRECISION, largest_parts
from ...shapes.rasterise import burn_polygons
from ...shapes.zonal import ZoneValues
from ...table import Table
from ..measure import footprint_cells
from .faces import roof_faces
from .measures import face_measures, fit_errors, roof_forms
from .planes import Planes
from .samples import RoofPoints
from .segments import segment_roofs
from .solids import Face, Surface, close_solid

ROOFED, BLOCK = "2.2", "1.2"

_LEAST_PLANES = (2.5, 5.0, 12.0)  # square metres: a roof that makes no sound solid is tried again in less detail
_SPARSEST = 1.3  # metres between points or pixels
_LEAST_SEEN = 0.3  # of a footprint, which must have points that fit its planes
_LEAST_OWNED = 0.5  # of a footprint
_MOST_UNSURVEYED = 0.25  # of a footprint
_LOWEST_EAVE, _DEEPEST_FLOOR = 0.1, 1.0  # metres: the floor is lowered to keep under the eaves, but only so far
_HIGHEST_PEAK = 2.0  # metres above a building's highest point
_LOWEST_BLOCK, _USUAL_BLOCK = 0.5, 3.0  # metres; the second is for a footprint over which nothing was seen


@dataclass(frozen=True)
class Plots:
    """Valid, single footprints, with the level of the `ground` and the `height` of the roof. Either may be NaN."""

    footprints: Geometries
    ground: FloatArray
    height: FloatArray


def model_buildings(plots: Plots, points: RoofPoints, terrain: Elevations, surveyed: BoolArray) -> dict[str, Table]:
    """Return the tables `solids` and `roofs`, in no order, each with the index of its `plot`.

    A solid is a MultiPolygon Z of its floor, then its `faces` of roof, then its walls, with its `lod`, `form` and
    `rmse`. A roof face is a Polygon Z with the columns of `face_measures` and its own `rmse`.
    """
    footprints, count = _sound(plots.footprints), len(plots.footprints)
    plot, cells = footprint_cells(footprints, points.grid)
    base = ZoneValues(plot, terrain.take(cells), count).quantile(0.0)
    base = np.where(np.isnan(base), np.nan_to_num(plots.ground), base)
    peak = ZoneValues(plot, points.heights(cells), count).quantile(1.0) + _HIGHEST_PEAK
    seen = np.bincount(plot, surveyed.take(cells), count) * points.grid.cell**2 / shapely.area(footprints)
    waiting, parts = np.arange(count), []
    hopeful = (seen > 1 - _MOST_UNSURVEYED) & (points.spacing <= _SPARSEST)
    for least_area in _LEAST_PLANES:
        if not len(rows := waiting[hopeful[waiting]]):
            break
        owner = _owners(footprints[rows], points)
        found = segment_roofs(points, owner, footprints[rows], least_area)
        areas = shapely.area(footprints[rows])
        is_carried = _areas(owner[found.fits], len(rows), points.area) >= _LEAST_SEEN * areas
        # One that lies under another footprint has its turn in the next round.
        is_covered = _areas(owner.ravel(), len(rows), points.grid.cell**2) < _LEAST_OWNED * areas
        hopeful[rows] = is_carried | is_covered
        owner *= np.append(False, is_carried)[owner]
        roofs, plane = roof_faces(footprints[rows], owner, found, points)
        parts.append(_modelled(rows, roofs, plane, found.planes, base[rows], peak[rows], points, ROOFED))
        waiting = np.setdiff1d(waiting, parts[-1]["solids"]["plot"])
    top = np.fmax(plots.ground, base) + np.where(plots.height >= _LOWEST_BLOCK, plots.height, _USUAL_BLOCK)
    flat = Planes(np.zeros(count + 1, complex), np.append(0, top), np.zeros(count + 1, complex))
    blocks = Arrangement(footprints[waiting], footprints[waiting], np.arange(len(waiting)))
    parts.append(_modelled(waiting, blocks, waiting + 1, flat, base[waiting], top[waiting] + 1, points, BLOCK))
    return {name: Table.concatenate([part[name] for part in parts]) for name in parts[0]}


def _sound(footprints: Geometries) -> Geometries:
    """On the lattice of millimetres, and with no ring touching another, where four walls would share an edge."""
    sound = largest_parts(shapely.set_precision(footprints, PRECISION))
    touching = ~shapely.is_simple(shapely.boundary(sound))
    shrunk = shapely.buffer(sound[touching], -5 * PRECISION, join_style="mitre")
    sound[touching] = largest_parts(shapely.set_precision(shrunk, PRECISION))
    gone = shapely.is_empty(sound)
    sound[gone] = shapely.set_precision(shapely.envelope(shapely.buffer(footprints[gone], 5 * PRECISION)), PRECISION)
    return shapely.set_precision(shapely.simplify(sound, 0), 0)


def _owners(footprints: Geometries, points: RoofPoints) -> IntArray:
    """A raster of 1 + each cell's footprint, with a margin of zeros in which to look for neighbours."""
    owner = np.zeros(points.grid.shape, np.int32)
    inner = np.s_[points.reach : -points.reach, points.reach : -points.reach]
    owner[inner] = burn_polygons(footprints, points.grid)[inner]
    return owner


def _areas(owners: IntArray, count: int, each: float) -> FloatArray:
    return np.bincount(owners, minlength=count + 1)[1:] * each


def _modelled(
    plots: IntArray,
    roofs: Arrangement,
    plane: IntArray,
    planes: Planes,
    base: FloatArray,
    peak: FloatArray,
    points: RoofPoints,
    lod: str,
) -> dict[str, Table]:
    """The tables for those of the outlines of `roofs` that make sound solids between their `base` and their `peak`."""
    count, edges = len(plots), roofs.edges
    heights = ZoneValues(roofs.outline[edges.owner], planes.at(plane[edges.owner], edges.start), count)
    floor = np.minimum(base, heights.quantile(0.0) - _LOWEST_EAVE)
    sound = (np.bincount(roofs.outline, plane == 0, count) == 0) & (floor >= base - _DEEPEST_FLOOR)
    sound &= heights.quantile(1.0) <= peak
    faces, starts = _in_millimetres(roofs.faces, plane, planes), np.searchsorted(roofs.outline, np.arange(count + 1))
    closed = {
        row: close_solid(faces[starts[row] : starts[row + 1]], floor[row] / PRECISION) for row in np.flatnonzero(sound)
    }
    solids = {row: surfaces for row, surfaces in closed.items() if surfaces}
    rows = np.array(list(solids), np.intp)
    polygons = _as_polygons([surface for surfaces in solids.values() for surface in surfaces])
    solid = np.repeat(np.arange(len(rows)), [len(surfaces) for surfaces in solids.values()])
    place = np.arange(len(solid)) - np.searchsorted(solid, solid)
    face_errors, roof_errors = fit_errors(roofs, plane, planes, points)
    forms = roof_forms(roofs, planes.gradient[plane]) if lod == ROOFED else np.full(count, None)
    columns: dict[str, Array] = {"plot": plots, "form": forms, "rmse": roof_errors, "faces": np.diff(starts)}
    geometry = shapely.multipolygons(polygons, indices=solid) if len(rows) else polygons
    by_face = {**face_measures(roofs.faces, plane, planes), "plot": plots[roofs.outline], "rmse": face_errors}
    kept, is_roof = np.isin(roofs.outline, rows), (place > 0) & (place <= np.diff(starts)[rows][solid])
    tables = {
        "solids": Table(geometry, {name: values[rows] for name, values in columns.items()}),
        "roofs": Table(polygons[is_roof], {name: values[kept] for name, values in by_face.items()}),
    }
    return {name: table.with_columns(lod=np.full(len(table), lod, object)) for name, table in tables.items()}


def _in_millimetres(faces: Geometries, plane: IntArray, planes: Planes) -> list[Face]:
    rings, face = shapely.get_rings(shapely.reverse(shapely.normalize(faces)), return_index=True)
    corners = (np.rint(shapely.get_coordinates(rings) / PRECISION) @ [1, 1j]).tolist()
    values = (planes.centre[plane] / PRECISION, planes.level[plane] / PRECISION, planes.gradient[plane])
    result, start = [Face([], *own) for own in zip(*(column.tolist() for column in values))], 0
    for number, end in zip(face.tolist(), np.cumsum(shapely.get_num_coordinates(rings)).tolist()):
        result[number].rings.append(corners[start : end - 1])
        start = end
    return result


def _as_polygons(surfaces: list[Surface]) -> Geometries:
    if not surfaces:
        return np.empty(0, object)
    rings = [ring for surface in surfaces for ring in surface]
    corners, z = (np.array(values) for values in zip(*(vertex for ring in rings for vertex in ring)))
    xyz = np.column_stack([corners.real, corners.imag, z]) / round(1 / PRECISION)
    ring_of, surface_of = (
        np.repeat(np.arange(len(parts)), [len(part) for part in parts]) for parts in (rings, surfaces)
    )
    # Closed by hand, as a ring whose ends are above each other would pass for closed.
    closed = np.insert(
        np.arange(len(xyz)), np.cumsum(np.bincount(ring_of)), np.flatnonzero(np.diff(ring_of, prepend=-1))
    )
    return shapely.polygons(shapely.linearrings(xyz[closed], indices=ring_of[closed]), indices=surface_of)
