"""Which plane each cell of a roof belongs to."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import BoolArray, FloatArray, Geometries, IntArray
from ...indexing import linked_groups
from ...shapes.borders import Borders
from ...shapes.zonal import ZoneValues
from .growing import grow_regions, level_fits, local_fits, misfits
from .planes import Planes, Scatter, regular_planes
from .samples import RoofPoints

_TOLERANCE, _NOISES = (0.1, 0.4), 4.0  # metres from its plane that a point may lie, and in the roof's own noise
_CLUTTER = 0.35  # metres: the same for what is on no plane, such as plant or a roof terrace
_SAME_PLANE = 0.45  # of the tolerance: how far two planes may move, to become one


@dataclass(frozen=True)
class Segmentation:
    """A raster of `labels`, the `planes` that they number from 1, and which cells have a point that `fits` its own."""

    labels: IntArray
    planes: Planes
    fits: BoolArray


def segment_roofs(points: RoofPoints, owner: IntArray, footprints: Geometries, least_area: float) -> Segmentation:
    """Find planes of `least_area` or more in the footprints that `owner` numbers from 1, and fill those with them.

    What stands on a roof and is smaller, such as a chimney, gets the plane around it.
    """
    cells = np.flatnonzero(owner)
    sampled = cells[~np.isnan(points.heights(cells))]
    fits = local_fits(points, owner, sampled)
    misfit = misfits(fits, sampled)
    noise = ZoneValues(owner.take(sampled), misfit, len(footprints) + 1).quantile(0.3)
    tolerance = np.clip(_NOISES * np.nan_to_num(noise), *_TOLERANCE)
    order = np.argsort(misfit.round(5), kind="stable")
    seeds = sampled[order][misfit[order] < tolerance[owner.take(sampled[order])] / 2]
    labels = grow_regions(points, owner, fits, seeds, tolerance, least_area)
    _spread(labels, sampled, points, owner, _scatter(labels, sampled, points).planes, 2 * tolerance)

    rest = sampled[(labels.take(sampled) == 0) & ~points.leafy.take(sampled)]
    unclaimed = np.zeros_like(owner)
    unclaimed.put(rest, owner.take(rest))
    clutter = grow_regions(
        points, unclaimed, level_fits(points, rest), rest, np.maximum(tolerance, _CLUTTER), least_area
    )
    labels += np.where(clutter > 0, clutter + labels.max(), 0)

    labelled = sampled[labels.take(sampled) > 0]
    planes = _scatter(labels, labelled, points).planes
    labels.put(labelled, _best_around(labels, labelled, points, owner, planes)[0])
    scatter = _scatter(labels, labelled, points)
    for limit in (0.5, 1.5):
        _spread(labels, sampled, points, owner, scatter.planes, np.full(len(tolerance), limit))
    _spread(labels, cells, points, owner, scatter.planes, None)
    building = np.zeros(len(scatter.count), np.intp)
    building[labels.take(cells)] = owner.take(cells)
    number, scatter = _join_coplanar(Borders.between(labels, owner), scatter, _SAME_PLANE * tolerance[building])
    labels, building = number.astype(np.int32)[labels], np.zeros(len(scatter.count), np.intp)
    building[labels.take(cells)] = owner.take(cells) - 1
    planes = regular_planes(scatter, building, footprints)
    is_near = np.zeros(owner.shape, bool)
    distance = planes.distance(labels.take(sampled), points.places(sampled), points.heights(sampled))
    is_near.put(sampled, (distance < 2 * tolerance[owner.take(sampled)]) & (labels.take(sampled) > 0))
    return Segmentation(labels, planes, is_near)


def _scatter(labels: IntArray, cells: IntArray, points: RoofPoints) -> Scatter:
    """Each plane is fitted twice, the second time without the points that lie furthest from it."""
    cells = cells[labels.take(cells) > 0]
    label, places, z, sets = labels.take(cells), points.places(cells), points.heights(cells), labels.max() + 1
    distance = Scatter.of(label, places, z, sets).planes.distance(label, places, z)
    near = distance <= 2.5 * np.sqrt(ZoneValues(label, distance**2, sets).mean())[label] + 1e-6
    return Scatter.of(label[near], places[near], z[near], sets)


def _best_around(
    labels: IntArray, cells: IntArray, points: RoofPoints, owner: IntArray, planes: Planes, reach: int = 1
) -> tuple[IntArray, FloatArray]:
    """Of the planes in and around each of `cells`, the nearest to its point, and how near. Empty cells take any."""
    best, least = np.zeros(len(cells), labels.dtype), np.full(len(cells), np.inf)
    places, z, own = points.places(cells), points.heights(cells), owner.take(cells)
    down, across = np.mgrid[-reach : reach + 1, -reach : reach + 1].reshape(2, -1)
    for step in (down * labels.shape[1] + across)[np.argsort(down**2 + across**2, kind="stable")]:
        label = labels.take(cells + step)
        rows = np.flatnonzero((label != best) & (label > 0) & (owner.take(cells + step) == own))
        distance = np.nan_to_num(planes.distance(label[rows], places[rows], z[rows])).round(4)
        rows, distance = rows[distance < least[rows]], distance[distance < least[rows]]
        best[rows], least[rows] = label[rows], distance
    return best, least


def _spread(
    labels: IntArray, cells: IntArray, points: RoofPoints, owner: IntArray, planes: Planes, limit: FloatArray | None
) -> None:
    """Let the planes take, ring by ring, those of `cells` that have none and are within `limit[owner]` of them."""
    waiting = cells[labels.take(cells) == 0]
    while len(waiting):
        label, distance = _best_around(labels, waiting, points, owner, planes, 1 if limit is None else points.reach)
        taken = (label > 0) & (limit is None or distance < limit[owner.take(waiting)])
        labels.put(waiting[taken], label[taken])
        waiting = waiting[~taken & np.isin(owner.take(waiting), owner.take(waiting[taken]))]


def _join_coplanar(borders: Borders, scatter: Scatter, limit: FloatArray) -> tuple[IntArray, Scatter]:
    """Number the planes anew, with neighbours as one where that moves neither by more than its `limit`."""
    plane = np.arange(len(limit))
    while count := len(borders.first):
        pairs = np.append(borders.first, borders.second)
        both = np.tile(np.arange(count), 2)
        parts = scatter.take(pairs)
        strain = (
            (parts.departure(parts.joined(both, count).take(both).planes) / limit[pairs]).reshape(2, -1).max(axis=0)
        )
        joined = borders.mutually_lowest(strain.round(5)) & (strain < 1)
        if not joined.any():
            break
        number = linked_groups(len(limit), borders.first[joined], borders.second[joined])
        limit = limit[np.unique(number, return_index=True)[1]]
        plane, scatter, borders = number[plane], scatter.joined(number, len(limit)), borders.renumbered(number)
    return plane, scatter
