"""Polygons that lie side by side, and must neither overlap nor leave slivers."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Geometries, IntArray
from ..indexing import linked_groups, members_of

#: Metres. Lines are noded on a lattice this fine, which makes ends that nearly meet meet exactly.
PRECISION = 0.001

_LIKE_AREA = 0.15


def pairs_within(polygons: Geometries, reach: float) -> IntArray:
    """Two rows of the indices of the polygons whose boxes are at most `reach` apart, both ways round."""
    boxes = shapely.box(*(shapely.bounds(polygons) + np.array([-reach, -reach, reach, reach])).T)
    return shapely.STRtree(polygons).query(boxes)


def node_lines(lines: Geometries) -> Geometries:
    """Cut the lines of each row (the last axis) wherever they meet, and drop those that repeat."""
    return shapely.union_all(lines, grid_size=PRECISION, axis=-1)


def enclosed_faces(noded: Geometries) -> tuple[Geometries, IntArray]:
    """The polygons that each set of noded lines encloses, and the set that each comes from."""
    return shapely.get_parts(shapely.polygonize(noded[:, None]), return_index=True)


def dissolve(faces: Geometries, owner: IntArray, count: int) -> Geometries:
    """Join the faces of each owner, keeping every vertex. An owner without faces gets an empty polygon."""
    result = np.full(count, shapely.Polygon(), object)
    result[owner] = faces
    for rows in members_of(owner, least=2):
        result[owner[rows[0]]] = shapely.union_all(faces[rows])
    return result


def share_out(lines: Geometries, area: shapely.Geometry, claimants: Geometries) -> Geometries:
    """Cut `area` along `lines`, which include its boundary, and give each piece to one of the `claimants`.

    A piece goes to the one that covers most of it, then to the first, and failing that to the nearest.
    """
    faces, _ = enclosed_faces(node_lines(lines[None, :]))
    spots = shapely.point_on_surface(faces)
    inside = shapely.contains(area, spots)
    faces, spots = faces[inside], spots[inside]
    tree = shapely.STRtree(claimants)
    owner = tree.nearest(spots)
    # A face about as large as the claimant that it lies in is that claimant, and needs no costly overlay.
    doubtful = np.flatnonzero(np.abs(shapely.area(claimants)[owner] / shapely.area(faces) - 1) > _LIKE_AREA)
    face, claimant = tree.query(faces[doubtful], "intersects")
    face = doubtful[face]
    share = np.round(
        shapely.area(shapely.intersection(faces[face], claimants[claimant])) / shapely.area(faces[face]), 2
    )
    order = np.lexsort((-claimant, share))
    order = order[share[order] > 0]
    owner[face[order]] = claimant[order]
    return dissolve(faces, owner, len(claimants))


def remove_overlaps(polygons: Geometries, block: IntArray) -> Geometries:
    """Give ground that two polygons cover to the smaller one, leaving them an exactly shared edge.

    Polygons with the same number in `block` are known not to overlap.
    """
    result = polygons.copy()
    for rows in members_of(linked_groups(len(polygons), *overlap_links(polygons, block)), least=2):
        result[rows] = parted(polygons[rows])
    return result


def overlap_links(polygons: Geometries, block: IntArray) -> IntArray:
    """Two rows of the indices of polygons that must be `parted` together."""
    tree = shapely.STRtree(polygons)
    pairs = tree.query(polygons)
    pairs = pairs[:, block[pairs[0]] < block[pairs[1]]]
    pairs = pairs[:, shapely.intersects(*polygons[pairs])]
    pairs = pairs[:, ~shapely.touches(*polygons[pairs])]
    # A new vertex on a party wall must be given to both its houses, so all that touch an overlap are redone.
    overlap, member = tree.query(
        shapely.buffer(shapely.intersection(*polygons[pairs]), 2 * PRECISION, quad_segs=1), "intersects"
    )
    return np.array([pairs[0, overlap], member])


def parted(polygons: Geometries) -> Geometries:
    """The polygons with each overlap given to the smallest, or of equals to the first."""
    rows, result = np.argsort(shapely.area(polygons), kind="stable"), polygons.copy()
    shares = share_out(shapely.boundary(polygons[rows]), shapely.union_all(polygons[rows]), polygons[rows])
    result[rows] = np.where(shapely.is_empty(shares), polygons[rows], largest_parts(shares))
    return result


def largest_parts(geometries: Geometries) -> Geometries:
    """The largest polygon in each geometry, or an empty one."""
    parts, owner = polygon_parts(geometries)
    order = np.argsort(shapely.area(parts), kind="stable")
    result = np.full(len(geometries), shapely.Polygon(), object)
    result[owner[order]] = parts[order]
    return result


def polygon_parts(geometries: Geometries) -> tuple[Geometries, IntArray]:
    """Every polygon with an area in `geometries`, made valid, and the geometry that each comes from."""
    mended = geometries.copy()
    # Part by part, as parts that overlap, like the faces of a solid, would otherwise cancel each other.
    for row in np.flatnonzero(~shapely.is_valid(geometries) & ~shapely.is_missing(geometries)):
        pieces = shapely.get_parts(shapely.get_parts(shapely.make_valid(shapely.get_parts(geometries[row]))))
        mended[row] = shapely.union_all(pieces[shapely.area(pieces) > 0])
    members, owner = shapely.get_parts(mended, return_index=True)
    parts, member = shapely.get_parts(members, return_index=True)
    solid = shapely.area(parts) > 0
    return parts[solid], owner[member][solid]
