"""Cloud and haze: rough layers of returns that hang far above the land and touch it nowhere."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np
from scipy import ndimage

from ..arrays import Array, BoolArray, FloatArray, IntArray
from ..indexing import linked_groups, neighbour_pairs
from ..jit import kernel
from ..points.index import PointIndex
from .blocks import Blocks

CLOUD_REACH = 512.0  # metres: how far from under a cloud the land is looked for
LAYER_BANDS = ("bottom", "top", "count", "hard", "pierced")

_SPLIT = 24.0  # metres of air, which part a block's points into a lower and an upper layer
_LINK = 16.0  # metres of air, across which the layers of neighbouring blocks are one body
_ABOVE_TREES = 120.0  # metres: more than the tallest tree
_ABOVE_STEMS = 32.0  # metres: no wood has so much air under all of its crowns
_WIDE = 25  # blocks: more than one crown or a water tower
_WISP = 0.05  # of the points in its blocks, under which a small body is neither of those; nor is one in so much haze
_PIERCED = 0.6  # of its points share a cell with the layer below, as only the edge of anything solid does
_HARD = 0.1  # of its blocks, from which a body is a roof or ground
_HARD_AND_POROUS = 0.3  # from which one that hides nothing is a flight line on another datum, not a thin deck
_LEAST_LAND = 6  # blocks
_OUTLYING = 6  # blocks from a cloud
_SOME = 0.25  # of the points of a body above it, from which one that is nowhere hard is a forest


def layers_of(cloud: PointIndex, blocks: Blocks, real: BoolArray) -> dict[str, Array]:
    """Return the `LAYER_BANDS` of the lower and upper layer of each block's `real` points."""
    lower, gapped = _layer(cloud, blocks, real)
    upper = {name: np.zeros_like(values) for name, values in lower.items()}
    if gapped.any():
        cloud = cloud.select(real & blocks.on_cells(gapped).ravel().repeat(cloud.counts.ravel()))
        over = _over_widest_gap(cloud, blocks)
        below, upper = (_layer(cloud, Blocks.of(cloud.select(part)), part)[0] for part in (~over, over))
        pierced = cloud.cells[over & ~over[cloud.starts[cloud.cells + 1] - 1]]
        np.add.at(upper["pierced"].ravel(), blocks.on_cells(blocks.numbers).take(pierced), 1)
        lower = {name: np.where(gapped, below[name], values) for name, values in lower.items()}
    return {name: np.stack([lower[name], upper[name]]) for name in lower}


def find_cloud_base(layers: Mapping[str, Array], strays: IntArray) -> FloatArray:
    """Return the z in each block from which everything is cloud, or +inf.

    `layers` are the rasters of `layers_of`, and `strays` counts the noise that was already taken from each block.
    """
    present = layers["count"] > 0
    bottom, top, count, hard, pierced = (layers[name][present] for name in LAYER_BANDS)
    base = np.full(present.shape, np.inf, np.float32)
    if not present[1].any():
        return base[0]
    first, second = neighbour_pairs(present)
    first, second = np.r_[first, second], np.r_[second, first]
    air = bottom[first] - top[second]
    linked = (air < _LINK) & (bottom[second] - top[first] < _LINK)
    body = linked_groups(len(bottom), first[linked], second[linked])
    upper, row, col = np.nonzero(present)
    size, hards, points, over = (np.bincount(body, values) for values in (None, hard, count, upper))
    around, haze = (np.bincount(body, raster[row, col]) for raster in (layers["count"].sum(axis=0), strays))
    porous = np.bincount(body, pierced) > _PIERCED * points
    firm = hards >= np.where(porous, _HARD_AND_POROUS, _HARD) * size

    above, below = body[first], body[second]
    land = (firm[below] & (size[below] >= _LEAST_LAND)) | (points[below] >= _SOME * points[above])
    contacts = (above != below) & land & (air > 0)
    total, number = (np.bincount(above[contacts], values, len(size)) for values in (air[contacts], None))
    clearance = total / np.maximum(number, 1)
    see_through = porous | (size >= _WIDE) & (2 * over > size) | (points < _WISP * around) | (haze > _WISP * around)
    floats = ~firm & (clearance >= np.where(see_through, _ABOVE_STEMS, _ABOVE_TREES))
    base[present] = np.where(floats[body], bottom - _LINK / 2, np.inf)

    # Over water, or beyond the survey's edge, the outliers of a cloud have no land to be measured against.
    nearby = ndimage.minimum_filter(base.min(axis=0), 2 * _OUTLYING + 1)[row, col]
    outlier = (~firm & (size < _LEAST_LAND))[body] & (bottom >= nearby)
    base[present] = np.where(outlier, bottom, base[present])
    return base.min(axis=0)


def _over_widest_gap(cloud: PointIndex, blocks: Blocks) -> BoolArray:
    """Which points lie above the widest gap in their block, if that is over `_SPLIT`."""
    block = blocks.on_cells(blocks.numbers).take(cloud.cells)
    rows = np.argsort(block * 2.0**20 + cloud.z)
    gaps = np.diff(cloud.z[rows]) * (np.diff(block[rows]) == 0)
    wide = np.flatnonzero(gaps > _SPLIT)
    above = rows[wide[np.argsort(gaps[wide], kind="stable")] + 1]
    bottoms = np.full(blocks.counts.size, np.inf, np.float32)
    bottoms.put(block[above], cloud.z[above])  # the last, which is the widest, stays
    return cloud.z >= bottoms[block]


def _layer(cloud: PointIndex, blocks: Blocks, chosen: BoolArray) -> tuple[dict[str, Array], BoolArray]:
    """The `LAYER_BANDS` of the `chosen` points, and which blocks may have a gap of `_SPLIT` among them."""
    shape = blocks.counts.shape
    limits, counts, gapped = np.empty((2, *shape), np.float32), np.zeros(shape, np.int32), np.zeros(shape, np.bool_)
    _measure(cloud.starts, cloud.z, chosen, cloud.grid.width, *blocks.edges, limits, counts, gapped)
    return dict(zip(LAYER_BANDS, (*limits, counts, blocks.hard, np.zeros_like(counts)))), gapped


@kernel
def _measure(
    starts: IntArray,
    z: FloatArray,
    chosen: BoolArray,
    width: int,
    rows: IntArray,
    cols: IntArray,
    limits: FloatArray,
    counts: IntArray,
    gapped: BoolArray,
) -> None:
    """A gap leaves a slice of half its height empty. The slices that are not are counted on the bits of a number."""
    for row in range(len(rows) - 1):
        for col in range(len(cols) - 1):
            bottom, top, seen, filled = np.inf, -np.inf, 0, 0
            for line in range(rows[row], rows[row + 1]):
                for point in range(starts[line * width + cols[col]], starts[line * width + cols[col + 1]]):
                    if chosen[point]:
                        bottom, top, bit = min(bottom, z[point]), max(top, z[point]), 1 << (_slice_of(z[point]) & 63)
                        seen, filled = seen | bit, filled + (seen & bit == 0)
                        counts[row, col] += 1
            limits[0, row, col], limits[1, row, col] = bottom, top
            gapped[row, col] = top - bottom > _SPLIT and filled <= _slice_of(top) - _slice_of(bottom)


@kernel
def _slice_of(z: float) -> int:
    return math.floor(z * (2 / _SPLIT))
