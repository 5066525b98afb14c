"""Blotches: the small patches, at any height, that image matching leaves on water."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage, spatial

from ..arrays import Array, BoolArray, FloatArray, IntArray
from ..indexing import linked_groups, neighbour_pairs
from ..surfaces.grey import grey_dilation, grey_erosion

BLOTCH_REACH = 96.0  # metres: the halo that `find_blotches` needs

_PINHOLE = 1  # cells each way: a gap this narrow is not water
_FRINGE = 6.0  # metres from the middle of a blotch to its last points
_LAND = 8.0  # metres: the radius of a disc that fits in the land, but not in a huddle of blotches
_STEP = 0.6  # metres of height between neighbouring cells of one patch
_LEAST_AREA = 4.0  # square metres, of a patch that counts as evidence
_LARGEST_AREA = 200.0  # square metres, of a blotch
_BRIDGE = 6.0  # metres of frontage on the land, from which a patch is a bridge, a quay or a crown on the bank
_WATERSIDE = 24.0  # metres from a patch in the open water, in which others are looked for
_WET = 0.1  # of the cells round a patch are empty, if it is in water
_SCATTERED = 0.4  # of a field's patches are off its median level
_SHORE_REACH = 40.0  # metres
_FIELD = 50.0  # metres, within which patches are compared
_LEVEL = 1.5  # metres: a pier, a boat or an island begins this near the level of the shore
_THIN = 3.0  # metres from the bottom of a blotch to its top; a tree on an islet has more
_FEWEST = 3  # patches off that level, and not at one of their own, that show that the matching failed


@dataclass(frozen=True)
class _Patches:
    """Smooth pieces of a stack of height rasters. The first three fields describe cells, and the rest patches."""

    patch: IntArray
    row: IntArray
    col: IntArray
    area: FloatArray  # square metres
    low: FloatArray
    high: FloatArray
    frontage: FloatArray  # metres along which it runs on smoothly into a large patch, across the edge of the land

    @classmethod
    def of(cls, heights: FloatArray, chosen: BoolArray, land: BoolArray, cell: float) -> _Patches:
        """The patches of the `chosen` heights, cut at the edge of the land, which a blotch may touch by chance."""
        z, (_, row, col) = heights[chosen], np.nonzero(chosen)
        first, second = neighbour_pairs(chosen)
        ashore = land[row, col]
        smooth, crossing = np.abs(z[first] - z[second]) < _STEP * max(cell, 1), ashore[first] != ashore[second]
        patch = linked_groups(len(z), first[smooth & ~crossing], second[smooth & ~crossing])
        area = np.bincount(patch) / len(heights) * cell**2
        near, far = (np.r_[a[smooth & crossing], b[smooth & crossing]] for a, b in ((first, second), (second, first)))
        joined = np.unique(near[area[patch[far]] > _LARGEST_AREA])
        order = np.argsort(patch, kind="stable")
        starts = np.flatnonzero(np.diff(patch[order], prepend=-1))
        low, high = np.minimum.reduceat(z[order], starts), np.maximum.reduceat(z[order], starts)
        return cls(patch, row, col, area, low, high, np.bincount(patch[joined], None, len(area)) / len(heights) * cell)

    def mean(self, values: Array) -> FloatArray:
        """The mean over each patch of a value for each cell."""
        return np.bincount(self.patch, values) / np.bincount(self.patch)

    def cells_of(self, chosen: BoolArray, shape: tuple[int, ...]) -> BoolArray:
        """A raster of where the `chosen` patches are."""
        raster = np.zeros(shape, np.bool_)
        raster[self.row[chosen[self.patch]], self.col[chosen[self.patch]]] = True
        return raster


def find_blotches(heights: FloatArray, solid: BoolArray, land: BoolArray, cell: float) -> BoolArray:
    """Return which `heights` are blotches: a stack of the lowest and the highest z of each cell, NaN if it is empty.

    A blotch is a small patch off the land that is not at the level of the shore, among others that are not either.
    Cells that are not `solid` have only a sprinkling of points, as water and the fringes of blotches do.
    """
    blotches = np.zeros(heights.shape, np.bool_)
    afloat = solid & ~_grown(land, _LAND / 2, cell)  # the land's own corners are not afloat
    if afloat.sum() * cell**2 < _FEWEST * _LEAST_AREA:
        return blotches
    waterside = _grown(afloat, _WATERSIDE, cell)
    chosen = np.broadcast_to(solid & waterside, heights.shape)
    patches = _Patches.of(heights, chosen, land, cell)
    small = patches.area <= _LARGEST_AREA
    firm = land & ~waterside | patches.cells_of(~small, land.shape)
    shores = grey_erosion(np.where(firm, heights[1], np.float32(np.nan)), round(_SHORE_REACH / cell))
    centres = np.column_stack([patches.mean(patches.row), patches.mean(patches.col)])
    shore = shores[tuple(np.round(centres).astype(int).T)]

    # Nothing real lies under the shore, so such patches are water, and a huddle that they are part of is no land.
    sunken = small & (patches.high < shore - _LEVEL)
    land = find_land(solid & ~patches.cells_of(sunken, land.shape) | firm, cell)
    offshore = small & (patches.mean(land[patches.row, patches.col]) < 0.5) & (patches.frontage < _BRIDGE)
    on_level, thin = np.abs(patches.low - shore) < _LEVEL, patches.high - patches.low < _THIN
    adrift = sunken | (patches.mean(_touching(solid, land)[patches.row, patches.col]) == 0)
    telling = offshore & adrift & ~on_level & thin & (patches.area >= _LEAST_AREA)
    fields = _fields(centres[telling] * cell, patches.low[telling])
    if not len(fields):
        return blotches
    failed = np.zeros(land.shape, np.bool_)
    failed[tuple(np.round(fields / cell).astype(int).T)] = True
    failed = _grown(failed, _FIELD, cell)

    by_water = _grown(~land, _FRINGE, cell)[patches.row, patches.col]  # a blotch may reach this far under the bank
    blotches[chosen] = offshore[patches.patch] | sunken[patches.patch] & by_water
    blotches |= ~np.isnan(heights) & ~solid & ~land
    footing = land | patches.cells_of(~offshore, land.shape)
    return blotches & failed & (footing | _opens_on_water(~footing, ~solid))


def find_solid(counts: IntArray, density: float, cell: float) -> BoolArray:
    """Return which cells have more than a sprinkling of points, beside the fullest nearby and the usual `density`."""
    nearby = ndimage.convolve(counts.astype(np.float32), np.ones((3, 3), np.float32), mode="constant") / 9
    usual = np.minimum(grey_dilation(nearby, round(_FRINGE / cell)), density * cell**2)
    return (counts > 0) & (counts >= np.minimum(usual / 4, usual / 2 - 2))  # a few points may be missing by chance


def find_land(known: BoolArray, cell: float) -> BoolArray:
    """Return the parts of a raster that are wide and without gaps. Beyond its edge nothing is `known`."""
    radius = round(_LAND / cell)
    padded = np.pad(known, radius + _PINHOLE).astype(np.float32)
    whole = grey_erosion(grey_dilation(padded, _PINHOLE), _PINHOLE)
    inner = slice(radius + _PINHOLE, -radius - _PINHOLE)
    return grey_dilation(grey_erosion(whole, radius), radius)[inner, inner] > 0


def _grown(mask: BoolArray, reach: float, cell: float) -> BoolArray:
    return grey_dilation(mask.astype(np.float32), round(reach / cell)) > 0


def _touching(mask: BoolArray, land: BoolArray) -> BoolArray:
    """The parts of a mask that reach the land."""
    parts, _ = ndimage.label(mask, np.ones((3, 3)))
    return (np.bincount(parts.ravel(), land.ravel()) > 0)[parts]


def _fields(centres: FloatArray, levels: FloatArray) -> FloatArray:
    """Those patches' centres that are among several whose levels scatter, as those of boats or of water do not."""
    tree = spatial.cKDTree(centres)
    groups = (levels[tree.query_ball_point(centre, _FIELD)] for centre in centres)
    scattered = [
        len(near) >= _FEWEST and np.mean(np.abs(near - np.median(near)) > _LEVEL / 2) >= _SCATTERED for near in groups
    ]
    return centres[np.array(scattered, np.bool_)]


def _opens_on_water(unsupported: BoolArray, empty: BoolArray) -> BoolArray:
    """The parts of a mask that have gaps in them. What a pier or an island surrounds has none, and stands on it."""
    parts, _ = ndimage.label(unsupported)
    return (np.bincount(parts.ravel(), empty.ravel()) > _WET * np.bincount(parts.ravel()))[parts]
