"""Seeded region growing (Adams and Bischof 1994) from many clusters of seeds (Muller and others, 2.2)."""

from __future__ import annotations

import heapq

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray
from ...grid import Grid
from ...imagery.indices import Bands
from ...jit import allocating_kernel
from ...shapes.morphology import dilate, erode
from .bayes import CLASSES, NO_SAMPLE
from .focusing import Region

_CLUSTER_SIZE = 2.0  # metres: seeds of a class within such a square share a mean, so sun and shade each have their own
_OPEN, _BLOCKED = -1, -2


def grow_buildings(bands: Bands, classes: FloatArray, samples: IntArray, grid: Grid, reach: float) -> FloatArray:
    """Redraw the edges of the buildings in `classes` by growing every class from its seeds.

    Seeds are the pixels under points, as `samples`, and the pixels more than `reach` metres from a
    building's edge. A roof point that lies in shadow thus wins back the roof around it.
    """
    colours = np.stack(list(bands.values()), axis=-1)
    is_building, radius = classes == Region.BUILDING, reach / grid.cell
    doubtful = dilate(is_building | (samples == Region.BUILDING), radius) & ~erode(is_building, radius)
    seeds = np.where(doubtful, samples, np.nan_to_num(classes, nan=NO_SAMPLE)).astype(np.intp)
    usable = ~np.isnan(colours).any(axis=-1) & dilate(doubtful, _CLUSTER_SIZE / grid.cell)
    clusters = np.where(np.isin(seeds, CLASSES), _squares(grid) * len(CLASSES) + seeds, _OPEN)
    grown = grow_regions(colours, clusters, usable)
    return np.where(doubtful & (grown >= 0), grown % len(CLASSES), classes).astype(np.float32)


def grow_regions(colours: FloatArray, seeds: IntArray, usable: BoolArray) -> IntArray:
    """Grow the numbered `seeds` over the usable pixels that hold -1, always taking the most alike pixel next.

    A region's mean is updated with every pixel that it takes. What no region reaches stays negative.
    """
    regions = np.pad(np.where(usable, seeds, _BLOCKED).astype(np.int64), 1, constant_values=_BLOCKED)
    pixels = np.pad(colours.astype(np.float64), ((1, 1), (1, 1), (0, 0))).reshape(regions.size, -1)
    seeded = np.flatnonzero(regions >= 0)
    sums = np.column_stack([np.bincount(regions.ravel()[seeded], channel) for channel in pixels[seeded].T])
    if len(seeded):
        _grow(pixels, regions.ravel(), regions.shape[1], seeded, sums, np.bincount(regions.ravel()[seeded]))
    return regions[1:-1, 1:-1]


def _squares(grid: Grid) -> IntArray:
    """Number the squares of a coarse lattice that is the same in every window."""
    side = grid.cells_in(_CLUSTER_SIZE)
    rows, cols = (np.arange(grid.height) + grid.top % side) // side, (np.arange(grid.width) + grid.left % side) // side
    return rows[:, None] * (cols[-1] + 1) + cols


@allocating_kernel
def _grow(
    pixels: FloatArray, regions: IntArray, width: int, seeded: IntArray, sums: FloatArray, size: IntArray
) -> None:
    # Seeds come first, at a distance below any other, only to offer their neighbours.
    queue = [(-1.0, pixel, regions[pixel]) for pixel in seeded]
    while queue:
        distance, pixel, region = heapq.heappop(queue)
        if distance >= 0:
            if regions[pixel] != _OPEN:
                continue
            regions[pixel] = region
            size[region] += 1
            for band in range(pixels.shape[1]):
                sums[region, band] += pixels[pixel, band]
        for neighbour in (pixel - width, pixel - 1, pixel + 1, pixel + width):
            if regions[neighbour] == _OPEN:
                distance = 0.0
                for band in range(pixels.shape[1]):
                    distance += (pixels[neighbour, band] - sums[region, band] / size[region]) ** 2
                heapq.heappush(queue, (distance, neighbour, region))
