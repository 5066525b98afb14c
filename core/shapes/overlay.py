"""Exact areas of overlap between two sets of polygons, quick for a whole city's."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import FloatArray, Geometries, IntArray
from ..indexing import linked_groups, members_of
from ..progress import Progress
from .coverage import polygon_parts

_MOST_VERTICES = 1000  # an overlay takes time for every vertex, however small the other polygon
_SMALLEST_PIECE = 1.0  # metres across
_BATCH = 2000  # pairs between looks at the Cancel button


def overlaps(
    first: Geometries, second: Geometries, progress: Progress | None = None
) -> tuple[IntArray, IntArray, FloatArray]:
    """Return the rows of every pair of polygons that share some area, and that area."""
    one, other = shapely.STRtree(second).query(first, "intersects")
    areas, progress = np.empty(len(one)), progress or Progress()
    for start in range(0, len(one), _BATCH):
        progress.check()
        pairs = slice(start, start + _BATCH)
        areas[pairs] = shapely.area(shapely.intersection(first[one[pairs]], second[other[pairs]]))
    return one[areas > 0], other[areas > 0], areas[areas > 0]


def without_overlaps(polygons: Geometries) -> Geometries:
    """Return the same ground with none of it counted twice: polygons that overlap are merged.

    The array itself is returned if none does.
    """
    one, other = shapely.STRtree(polygons).query(polygons, "intersects")
    one, other = one[one < other], other[one < other]
    overlapping = ~shapely.touches(polygons[one], polygons[other])
    if not overlapping.any():
        return polygons
    group = linked_groups(len(polygons), one[overlapping], other[overlapping])
    merged = [shapely.union_all(polygons[rows]) for rows in members_of(group, least=2)]
    return np.concatenate([polygons[np.bincount(group)[group] == 1], np.array(merged, object)])


def covered_areas(polygons: Geometries, cover: Geometries) -> FloatArray:
    """Return the area of each polygon that lies under `cover`, whose own polygons must not overlap."""
    row, _, areas = overlaps(polygons, cover)
    return np.bincount(row, areas, len(polygons))


def subdivided(polygons: Geometries) -> tuple[Geometries, IntArray]:
    """Cut intricate polygons into simpler pieces. Returns the pieces, and the polygon that each comes from."""
    west, south, east, north = shapely.bounds(polygons).T
    is_large = np.maximum(east - west, north - south) > _SMALLEST_PIECE
    is_cut = is_large & (shapely.get_num_coordinates(polygons) > _MOST_VERTICES)
    kept, cut = np.flatnonzero(~is_cut), np.flatnonzero(is_cut)
    if not cut.size:
        return polygons, kept
    x, y = (west + east) / 2, (south + north) / 2
    quarters = [shapely.box(x[cut], y[cut], side[cut], end[cut]) for side in (west, east) for end in (south, north)]
    parts, quarter = polygon_parts(shapely.intersection(polygons[cut], np.array(quarters)).ravel())
    pieces, part = subdivided(parts)
    return np.concatenate([polygons[kept], pieces]), np.concatenate([kept, np.tile(cut, 4)[quarter[part]]])


def clipped(polygons: Geometries, area: shapely.Geometry) -> Geometries:
    """Return what lies inside `area` of each polygon, or None."""
    shapely.prepare(area)
    result = np.where(shapely.intersects(area, polygons), polygons, np.array(None))
    on_edge = shapely.is_geometry(result) & ~shapely.contains_properly(area, result)
    # Buffering by nothing drops the lines and points where a polygon merely touches the edge.
    result[on_edge] = shapely.buffer(shapely.intersection(result[on_edge], area), 0)
    return np.where(shapely.area(result) > 0, result, np.array(None))
