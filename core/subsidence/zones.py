"""How far each tree's roots can dry the soil, and which buildings stand within that reach."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import Array, FloatArray, Geometries, IntArray
from ..indexing import best_in_group
from ..io.values import distinct_texts, examples
from ..language import tr
from ..progress import Progress
from ..table import Table
from .nhbc import DEMAND_FACTORS
from .species import Catalogue, Species

_UNKNOWN = Species("", DEMAND_FACTORS["high"], np.nan)
_NAMES_IN_LOG = 200
_TOUCHING = 1e-6  # metres: a wall exactly on a zone's edge is inside it, whatever the rounding
_BATCH = 50_000
_CIRCLE_SIDES = 36  # within 0.4 % of the radius; only the drawing depends on it


@dataclass(frozen=True)
class Links:
    """One row for each building and tree whose zone reaches it, with the metres from stem to wall."""

    building: IntArray
    tree: IntArray
    distance: FloatArray


def identify(names: Array, catalogue: Catalogue, progress: Progress) -> dict[str, Array]:
    """Return the `taxon`, `factor` and `mature` height for each name. An unknown tree is of high demand."""
    texts, index = distinct_texts(names)
    matches = [catalogue.match(text) for text in texts]
    unknown = np.array([bool(text) and not match for text, match in zip(texts, matches)], bool)[index]
    if unknown.any():
        listed = examples(names[unknown], _NAMES_IN_LOG)
        progress.assume(tr("These species names were not recognised: {names}.", names=listed), warn=True)
    guesses = sorted(f'"{text}" → {one.species.name}' for text, one in zip(texts, matches) if one and not one.exact)
    if guesses:
        listed = ", ".join(guesses[:_NAMES_IN_LOG]) + (", …" if len(guesses) > _NAMES_IN_LOG else "")
        progress.assume(tr("These species names were matched in part, such as by genus: {names}.", names=listed))
    species = [match.species if match else _UNKNOWN for match in matches]
    return {
        "taxon": np.array([one.name or None for one in species], object)[index],
        "factor": np.array([one.factor for one in species], np.float64)[index],
        "mature": np.array([one.mature_height for one in species], np.float64)[index],
    }


def with_registered_species(trees: Table, register: Table, tolerance: float, progress: Progress) -> Table:
    """Give trees of unknown species that of a register's point in the crown, or within `tolerance` metres of it.

    Both tables have the columns of `identify`. A crown over several points takes the one that would reach furthest.
    """
    point, tree = shapely.STRtree(trees.geometry).query_nearest(register.geometry, max(tolerance, _TOUCHING))
    # A point under overlapping crowns belongs to the one whose stem is nearest.
    chosen = best_in_group(point, shapely.distance(register.geometry[point], shapely.centroid(trees.geometry[tree])))
    point, tree = point[chosen], tree[chosen]
    progress.assume(
        tr(
            "Points of the species register joined to a tree within {distance:g} m: {count} of {total}. "
            "The other points get no zone.",
            distance=tolerance,
            count=len(point),
            total=len(register),
        ),
        warn=len(point) < len(register),
    )
    reach = register["factor"][point] * np.fmax(register["mature"][point], trees["height"][tree])
    chosen = best_in_group(tree, -reach)
    chosen = chosen[~trees["taxon"][tree[chosen]].astype(bool)]
    columns = {name: trees[name].copy() for name in ("taxon", "factor", "mature")}
    for name, values in columns.items():
        values[tree[chosen]] = register[name][point[chosen]]
    return trees.with_columns(**columns)


def zone_heights(measured: FloatArray, mature: FloatArray, use_mature: bool, fallback: float) -> tuple[Array, Array]:
    """Return the height that sets each zone, and whether it is "measured", "mature" or "assumed"."""
    is_mature = np.isfinite(mature) & (np.isnan(measured) | (use_mature & (mature > measured)))
    cases = [is_mature, np.isfinite(measured)]
    basis = np.array(["mature", "measured", "assumed"], object)[np.select(cases, [0, 1], 2)]
    return np.select(cases, [mature, measured], fallback), basis


def link(buildings: Geometries, stems: Geometries, radii: FloatArray, progress: Progress) -> Links:
    """Pair each building with every stem that is no further from it than that tree's radius."""
    index = shapely.STRtree(buildings)
    x, y, reach = shapely.get_x(stems), shapely.get_y(stems), np.where(radii > 0, radii + _TOUCHING, np.nan)
    found = [(np.empty(0, np.intp), np.empty(0, np.intp), np.empty(0))]
    for start in range(0, len(stems), _BATCH):
        rows = slice(start, start + _BATCH)
        squares = shapely.box(*(x[rows], y[rows]) - reach[rows], *(x[rows], y[rows]) + reach[rows])
        tree, building = index.query(squares)
        tree += start
        distance = shapely.distance(stems[tree], buildings[building])
        within = distance <= reach[tree]
        found.append((building[within], tree[within], distance[within]))
        progress.advance(min(1.0, (start + _BATCH) / len(stems)))
    return Links(*map(np.concatenate, zip(*found)))


def circles(stems: Geometries, radii: FloatArray) -> Geometries:
    """Return a polygon around each stem, or None where there is no stem or no radius."""
    angles = np.arange(_CIRCLE_SIDES) * 2 * np.pi / _CIRCLE_SIDES
    unit_circle = np.column_stack([np.cos(angles), np.sin(angles)])
    polygons = np.full(len(stems), None, object)
    drawn = np.flatnonzero(shapely.is_geometry(stems) & (radii > 0))
    for start in range(0, len(drawn), _BATCH):
        rows = drawn[start : start + _BATCH]
        centres = shapely.get_coordinates(stems[rows])
        polygons[rows] = shapely.polygons(centres[:, None] + radii[rows, None, None] * unit_circle)
    return polygons
