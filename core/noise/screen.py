"""The noise that a tile shows by itself: strays, background noise, wires and what carries them."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..arrays import FloatArray, IntArray
from ..points.index import PointIndex
from ..points.noise import Noise
from ..surfaces.grey import grey_erosion
from .background import find_background
from .blocks import BLOCK, Blocks
from .masts import find_fittings, find_masts
from .strays import find_strays
from .voxels import height_range, voxel_centroids
from .wires import find_wires

NOISE_CELL = 1.0  # metres: the cells of the cloud that `find_noise` takes
NOISE_REACH = 24.0  # metres: the halo that it needs

_FLOOR_REACH = 3  # cells each way: wider than a pylon's leg, a cross-arm or a jib
_NEARBY = 3  # blocks each way
_VOID = 0.2  # of the points in the fullest block nearby, under which a block is water


def find_noise(cloud: PointIndex, blocks: Blocks, ceiling: FloatArray | None = None) -> IntArray:
    """Return the `Noise` that each point is. The cloud's cells are `NOISE_CELL` wide.

    `ceiling` is the z in each block from which everything is already known to be noise.
    """
    kinds = find_background(cloud, blocks).view(np.uint8)
    if ceiling is not None:
        kinds[cloud.z >= blocks.on_cells(ceiling).take(cloud.cells)] = Noise.STRAY
    kinds[kinds == 0] = _strays(_rest(cloud, kinds), blocks)
    kinds[kinds == 0] = _rigging(_rest(cloud, kinds), blocks)
    return kinds


def _rest(cloud: PointIndex, kinds: IntArray) -> PointIndex:
    return cloud.select(kinds == 0) if kinds.any() else cloud


def _strays(cloud: PointIndex, blocks: Blocks) -> IntArray:
    """Under foliage a lone low point may be the only glimpse of the ground, so it is left to the ground filter."""
    high, low = find_strays(cloud)
    if low.any():
        level = _lowest_hard(blocks)
        too_deep = np.where(level < np.inf, level - _NEARBY * BLOCK, -np.inf)  # for a slope of 45°
        limit = np.where(ndimage.minimum_filter(blocks.hard, 3), np.inf, too_deep)
        low[low] = cloud.z[low] < blocks.on_cells(limit).take(cloud.cells[low])
    return (high | low).view(np.uint8)


def _rigging(cloud: PointIndex, blocks: Blocks) -> IntArray:
    voxels = voxel_centroids(cloud)
    heights = _heights(voxels, blocks)
    rigging = find_wires(voxels, heights, blocks.on_cells(blocks.density))
    rigging |= find_masts(voxels, heights, rigging)
    rigging |= find_fittings(voxels, heights, rigging)
    return (rigging * np.uint8(Noise.RIGGING)).repeat(voxels["count"])


def _lowest_hard(blocks: Blocks) -> FloatArray:
    """The level of the lowest hard block near each; +inf if there is none."""
    return ndimage.minimum_filter(np.where(blocks.hard, blocks.levels, np.inf), 2 * _NEARBY + 1)


def _heights(voxels: PointIndex, blocks: Blocks) -> FloatArray:
    """Heights above the lowest point nearby, or over water above the shore, as the terrain is yet to be found."""
    floor = grey_erosion(height_range(voxels)[0], _FLOOR_REACH)
    void = blocks.counts < _VOID * ndimage.maximum_filter(blocks.counts, 2 * _NEARBY + 1)
    floor = np.minimum(floor, blocks.on_cells(np.where(void, _lowest_hard(blocks), np.inf)))
    return voxels.z - floor.take(voxels.cells)
