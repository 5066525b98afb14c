"""Background noise: solar photons and haze, which fill the air at an even rate."""

from __future__ import annotations

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import ndimage, spatial

from ..arrays import BoolArray, FloatArray, IntArray
from ..jit import kernel
from ..points.index import PointIndex
from .blocks import BLOCK, Blocks

# Points are counted in bands of height, centred on these many metres above the ground.
_BAND = 8.0
_HEIGHTS = _BAND * np.arange(-9, 17)
_SURFACE = int(np.argmin(np.abs(_HEIGHTS)))
_REACH = 3  # blocks each way, among which a rate is measured
_FEWEST_BLOCKS = 6

_RAISED = 5.0  # metres above the lowest hard block nearby, from which one is a roof
_HILLSIDE = 0.3  # rise over run: a steeper plane is not taken to go on downhill

# Nothing real lies under open ground. Nor does anything that is spread over many blocks lie these many metres:
_OVER_GROUND = 40.0  # above it, as a taller stand leaves no ground open
_OVER_CLEAR_AIR = 24.0  # above it, if the air below is empty, where a wood has stems and branches
_FROM_CANOPY = 64.0  # above or below the middle of a forest
_EITHER_SIDE = (32.0, 40.0)  # both above and below that middle, and as many in each band
_THIN = 0.03  # of a block's points in one band: more could be foliage
_CLEAR = 0.1  # of a layer's points, under which the air below it is empty
_GOES_ON = 0.6  # of a band's noise is still there two bands up, where the tops of tall trees have thinned out
_LAYER = 2.0  # points of a block in one band, from which haze needs no second band to bear it out
_LEAST = 2.5e-4  # of a block's points in one band: fewer are found one by one, as strays

_NEIGHBOURS = 4
_CHANCE_NEIGHBOURS = 0.5  # expected within the radius in which a point must have its four: it then does once in 570
_LONELIER = 2.5  # times as far from its neighbours as they are from theirs: a point that hovers beside a surface
_CLOSE = 0.5  # metres: a point with its neighbours this near is part of whatever they are
_ROUNDS = 2  # noise keeps itself company, until most of it is dropped


def find_background(cloud: PointIndex, blocks: Blocks) -> BoolArray:
    """Return which points are no denser than the noise around them. Where there is no such noise, none are."""
    ground, positions = _open_ground(blocks), (cloud.east, cloud.south, cloud.z)
    bands, counts = _bands_of(cloud, blocks, _reference_planes(blocks, ground))
    rates, noise = _noise_rates(counts, ground, blocks.density), np.zeros(len(cloud), np.bool_)
    if not rates.any():
        return noise
    block = blocks.on_cells(blocks.numbers).take(cloud.cells)
    near = np.flatnonzero(ndimage.maximum_filter(rates > 0, 3).reshape(-1, len(_HEIGHTS))[block, bands])
    rate = rates.reshape(-1, len(_HEIGHTS))[block[near], bands[near]]
    noise[near] = _too_sparse(np.column_stack([axis[near] for axis in positions]), rate)
    return noise


def _bands_of(cloud: PointIndex, blocks: Blocks, planes: FloatArray) -> tuple[IntArray, IntArray]:
    """Return each point's band of height above its block's plane, and how many each block has in each band."""
    bands, counts = np.empty(len(cloud), np.uint8), np.zeros((*blocks.counts.shape, len(_HEIGHTS)), np.int32)
    positions = cloud.east, cloud.south, cloud.z
    _count_bands(cloud.starts, *positions, cloud.grid.width, cloud.grid.cell, *blocks.edges, planes, bands, counts)
    return bands, counts


def _noise_rates(counts: IntArray, ground: BoolArray, density: FloatArray) -> FloatArray:
    """Return the noise per cubic metre in each band of each block, given which blocks are open `ground`.

    It is measured where nothing real can be, and taken to go on from there to the surface as far as the counts allow.
    Blocks where it cannot be measured, as among roofs, borrow it from those nearby.
    """
    rates, open_land = np.zeros(counts.shape, np.float32), _total_around(ground) >= _FEWEST_BLOCKS
    beyond = counts[..., (_HEIGHTS < -_BAND) | (_HEIGHTS >= _OVER_CLEAR_AIR)].any(axis=2) & ground
    far_off = counts[..., np.abs(_HEIGHTS) >= _FROM_CANOPY].any(axis=2)
    either_side = [_total_around(counts[..., side * _HEIGHTS >= _EITHER_SIDE[1]].any(axis=2)) for side in (-1, 1)]
    in_forest = np.maximum(_total_around(far_off), np.minimum(*either_side))
    suspect = np.where(open_land, _total_around(beyond), in_forest) >= _FEWEST_BLOCKS
    if not suspect.any():
        return rates
    in_open = open_land[suspect][:, None]
    used = np.where(in_open[..., None], _around(ground)[suspect], _around(counts.any(axis=2))[suspect])
    nearby = _around(counts)[suspect].reshape(len(used), len(_HEIGHTS), -1)
    measured, even = _even_part(nearby, used.reshape(len(used), 1, -1))
    rates[suspect] = _noise_part(measured, even, in_open, density[suspect][:, None] * BLOCK**2) / (BLOCK**2 * _BAND)
    return ndimage.maximum_filter(rates, (2 * _REACH + 1, 2 * _REACH + 1, 1)) if rates.any() else rates


def _noise_part(counts: FloatArray, even: BoolArray, in_open: BoolArray, total: FloatArray) -> FloatArray:
    """How many of the usual `counts` in each band are noise, in rows of blocks that hold `total` points."""
    counts[:, [0, -1]] = counts[:, [1, -2]]  # the outermost bands have no end
    thin = counts < _THIN * total
    clear_below = np.minimum.accumulate(np.where(_HEIGHTS > 0, counts, np.inf), axis=1) < _CLEAR * counts
    lower, upper = _SURFACE + 2, _SURFACE + 3  # among the crowns, which are never as even as noise
    steady = (thin & even)[:, [lower, upper]].all(axis=1) & (counts[:, lower] < 2 * counts[:, upper])
    goes_on = np.pad(counts[:, 2:], ((0, 0), (0, 2)), mode="edge") > _GOES_ON * counts
    aloft = (_HEIGHTS >= _OVER_GROUND) & goes_on | (_HEIGHTS >= _OVER_CLEAR_AIR) & clear_below
    aloft[:, [lower, upper]] |= steady[:, None]
    sides = counts[:, np.isin(np.abs(_HEIGHTS), _EITHER_SIDE)]
    from_canopy = np.where(sides.max(axis=1) < 2 * sides.min(axis=1), _EITHER_SIDE[0], _FROM_CANOPY)[:, None]
    unreal = np.where(in_open, aloft | (_HEIGHTS < 0), thin & (np.abs(_HEIGHTS) >= from_canopy))
    proven = np.where(unreal & (counts > _LEAST * total), counts, 0)

    # One band alone may be a sunken street or the top of a wood, so the next one out must bear it out.
    outer = np.pad(proven, ((0, 0), (1, 1)))
    borne_out = np.minimum(proven, 4 * np.where(_HEIGHTS < 0, outer[:, :-2], outer[:, 2:]))
    spread = np.maximum(_carried(borne_out, counts), _carried(borne_out[:, ::-1], counts[:, ::-1])[:, ::-1])
    noise = np.where((_HEIGHTS > 0) & (proven >= _LAYER), proven, np.minimum(counts, 1.5 * spread))
    noise[:, _SURFACE] = 0
    return ndimage.maximum_filter1d(noise, 3, axis=1)  # a band may hold only the fringe of a layer


def _carried(noise: FloatArray, counts: FloatArray) -> FloatArray:
    """The `noise` of each band, taken to go on through the next ones until it meets clear air."""
    carried = noise.copy()
    for band in range(1, len(_HEIGHTS)):
        carried[:, band] = np.maximum(noise[:, band], np.minimum(carried[:, band - 1], 2 * counts[:, band]))
    return carried


def _reference_planes(blocks: Blocks, ground: BoolArray) -> FloatArray:
    """What heights are counted from: the ground beside a roof, a crown or water, and in a forest its middle."""
    window = np.ones((2 * _REACH + 3,) * 2)
    total, count = (ndimage.convolve(v, window, mode="constant") for v in (blocks.levels * ground, 1.0 * ground))
    planes, beside = blocks.planes.copy(), ~ground & (count > 0)
    planes[beside] = 0
    planes[beside, 0] = total[beside] / count[beside]
    return planes


def _open_ground(blocks: Blocks) -> BoolArray:
    """The hard blocks that are not roofs, under whose edges there are walls and streets."""
    level = np.where(blocks.hard, blocks.levels, np.inf)
    slack = _RAISED + np.minimum(np.abs(blocks.planes[..., 1:]).sum(axis=2), _HILLSIDE) * _REACH * BLOCK
    return blocks.hard & (level <= ndimage.minimum_filter(level, 2 * _REACH + 1) + slack)


def _total_around(mask: BoolArray) -> IntArray:
    return ndimage.convolve(mask.view(np.uint8), np.ones((2 * _REACH + 1,) * 2, np.uint8), mode="constant")


def _around(raster: IntArray | BoolArray) -> IntArray:
    """A view of the blocks within `_REACH` of each, on two further axes."""
    padded = np.pad(raster, [(_REACH, _REACH)] * 2 + [(0, 0)] * (raster.ndim - 2))
    return sliding_window_view(sliding_window_view(padded, 2 * _REACH + 1, axis=0), 2 * _REACH + 1, axis=1)


def _even_part(counts: IntArray, used: BoolArray) -> tuple[FloatArray, BoolArray]:
    """The mean of the `used` counts on the last axis, without those too high for a Poisson law round the median.

    Also whether the counts are high enough to show that their quartiles are as close as that law has them.
    """
    ranked, last = np.sort(np.where(used, counts, np.iinfo(np.int32).max), axis=2), used.sum(axis=2, keepdims=True) - 1
    low, median, high = (np.take_along_axis(ranked, last * quarters // 4, axis=2) for quarters in (1, 2, 3))
    usual = used & (counts <= median + 3 * np.sqrt(median) + 2)
    even = (median > _LAYER) & (high - low <= 2 * np.sqrt(median))
    return np.sum(counts, axis=2, where=usual) / usual.sum(axis=2), even[..., 0]


def _too_sparse(xyz: FloatArray, rate: FloatArray) -> BoolArray:
    """Which points have fewer neighbours than a real thing would among noise of `rate` per cubic metre."""
    noise, tested = np.zeros(len(xyz), np.bool_), rate > 0
    radius = np.cbrt(_CHANCE_NEIGHBOURS / (4 / 3 * math.pi * np.where(tested, rate, np.nan)))
    apart = np.zeros(len(xyz))
    suspects = np.arange(len(xyz))
    for _ in range(_ROUNDS):
        kept = np.flatnonzero(~noise)
        if len(kept) <= _NEIGHBOURS:
            break
        tree = spatial.cKDTree(xyz[kept], balanced_tree=False, compact_nodes=False)
        distances, neighbours = tree.query(xyz[suspects], _NEIGHBOURS + 1)
        apart[suspects] = distances[:, -1]
        usual = np.median(apart[kept[neighbours[:, 1:]]], axis=1)
        allowed = np.minimum(radius[suspects], np.maximum(_LONELIER * usual, _CLOSE))
        noise[suspects] = apart[suspects] > allowed
        suspects = suspects[~noise[suspects] & (apart[suspects] > _CLOSE)]
    return noise


@kernel
def _count_bands(
    starts: IntArray,
    east: FloatArray,
    south: FloatArray,
    z: FloatArray,
    width: int,
    cell: float,
    rows: IntArray,
    cols: IntArray,
    planes: FloatArray,
    bands: IntArray,
    counts: IntArray,
) -> None:
    """Give each point its band, and count them by block. The outermost bands take all that lies beyond."""
    for row in range(len(rows) - 1):
        for line in range(rows[row], rows[row + 1]):
            for col in range(len(cols) - 1):
                corner, eastward, southward = planes[row, col, 0], planes[row, col, 1], planes[row, col, 2]
                for point in range(starts[line * width + cols[col]], starts[line * width + cols[col + 1]]):
                    across, down = east[point] - cols[col] * cell, south[point] - rows[row] * cell
                    height = z[point] - corner - eastward * across - southward * down
                    bands[point] = int(min(max(height / _BAND + _SURFACE + 0.5, 0.0), counts.shape[2] - 1.0))
                    counts[row, col, bands[point]] += 1
