"""Samples linked to their natural neighbours, and the patches that chosen links join."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, BoolArray, FloatArray, IntArray
from ..jit import kernel
from .gaps import nearest_cells
from .min_cut import minimum_cut
from .samples import Samples

LONGEST_RUN = 3.0  # metres: a surface does not climb a wall by way of the gap in the data at its foot
_ROUGHNESS = 0.3  # metres: kerbs, furrows and the scatter between flight strips
_BLOCK = 4  # cells: see `Network.heaviest`


@dataclass(frozen=True)
class Network:
    """A Voronoi diagram on the raster: each cell belongs to its nearest sample, its `owner`.

    There is a link for every cell side between two owners, so counting links measures a boundary.
    `high` and `low` index a link's ends in the flattened raster; `drop` and `length` are in metres.
    `side` is twice the index of the cell east or south of the side that it crosses, plus one if south.
    Cells that are not `inside` the survey have no links, and belong to no patch.
    """

    owner: IntArray
    inside: BoolArray
    high: IntArray
    low: IntArray
    side: IntArray
    drop: FloatArray
    length: FloatArray

    @classmethod
    def of(cls, samples: Samples, inside: BoolArray | None = None) -> Network:
        """Link the samples, of which there must be at least one."""
        owner = nearest_cells(samples.known).astype(np.int32, copy=False)
        ends, measures = np.empty((3, 2 * owner.size), np.int32), np.empty((2, 2 * owner.size), np.float32)
        z, east, south = (band.ravel() for band in samples.bands.values())
        inside = np.ones(owner.shape, bool) if inside is None else inside
        owners_inside = np.where(inside, owner, np.int32(-1)).ravel()
        count = _link(owners_inside, owner.shape[1], float(samples.grid.cell), z, east, south, ends, measures)
        return cls(owner, inside, *ends[:, :count], *measures[:, :count])

    def steps(self, slope: FloatArray | float) -> FloatArray:
        """By how many metres each link drops more than it would on a rough surface of this `slope`."""
        return self.drop - (_ROUGHNESS + slope * np.minimum(self.length, LONGEST_RUN))

    def surface(self, samples: Samples) -> FloatArray:
        """The height of each cell's owner, and NaN outside the survey."""
        return np.where(self.inside, samples.z.take(self.owner), np.float32(np.nan))

    def gather(self, values: FloatArray) -> FloatArray:
        """Add up a raster's values inside the survey by owner, as a flattened raster."""
        return np.bincount(self.owner.ravel(), (values * self.inside).ravel(), self.owner.size)

    def outflow(self, weights: FloatArray) -> FloatArray:
        """For each sample, the `weights` of the links that lead down from it, less those that lead up.

        In a sum over a region the links within it cancel, which leaves those on its rim.
        """
        flow = np.zeros(self.owner.size, np.float32)
        _add_outflow(self.high, self.low, weights, flow)
        return flow

    def sides(self, links: IntArray) -> tuple[IntArray, IntArray]:
        """The rows and columns of the cells that meet across the `links`: those on the high side, and on the low."""
        cell, south_of = np.divmod(self.side[links], 2)
        after = np.array(np.divmod(cell, self.owner.shape[1]))
        before = after - np.array([south_of, 1 - south_of])
        after_is_high = self.owner.take(cell) == self.high[links]
        return np.where(after_is_high, after, before), np.where(after_is_high, before, after)

    @property
    def edge(self) -> BoolArray:
        """The outermost cells of the survey."""
        inside = np.pad(self.inside, 1)
        return self.inside & ~(inside[:-2, 1:-1] & inside[2:, 1:-1] & inside[1:-1, :-2] & inside[1:-1, 2:])

    def patches(self, joined: BoolArray) -> Patches:
        """Group the samples that the `joined` links connect."""
        labels = np.arange(self.owner.size, dtype=np.int32)
        count = _unite(self.high, self.low, joined, labels)
        apart = np.flatnonzero(~joined)
        upper, lower = labels.take(self.high[apart]), labels.take(self.low[apart])
        between = upper != lower
        labels = labels.reshape(self.owner.shape)
        regions = np.where(self.inside, labels.take(self.owner), np.int32(count))
        return Patches(count + 1, labels, regions, apart[between], upper[between], lower[between])

    def heaviest(self, gain: FloatArray, ties: FloatArray, firm: BoolArray) -> BoolArray:
        """The samples whose total `gain`, less the `ties` of the links that leave them, is greatest.

        For speed, no `firm` link is cut within a small block of cells. An empty cell's result means nothing.
        """
        row, col = (np.arange(size, dtype=np.int32) // _BLOCK for size in self.owner.shape)
        block = (row[:, None] * len(col) + col).ravel()
        labels = np.arange(self.owner.size, dtype=np.int32)
        count = _unite(self.high, self.low, firm & (block.take(self.high) == block.take(self.low)), labels)
        chosen = minimum_cut(np.bincount(labels, gain, count), labels.take(self.high), labels.take(self.low), ties)
        return chosen.take(labels).reshape(self.owner.shape)


@dataclass(frozen=True)
class Patches:
    """Each sample's patch, and the links on the `rim` between patches with the patch at either end.

    An empty cell is a patch of its own in `labels`, and has its owner's patch in `regions`,
    where the last patch stands for all that is outside. Lengths and areas are in cells.
    """

    count: int
    labels: IntArray
    regions: IntArray
    rim: IntArray
    upper: IntArray
    lower: IntArray

    def total(self, patches: IntArray, weights: Array | None = None) -> Array:
        """Count, or add up `weights`, by patch. Index the result with `labels` to get a raster."""
        return np.bincount(patches.ravel(), weights, self.count)

    @property
    def sizes(self) -> IntArray:
        """The number of samples in each patch."""
        return self.total(self.labels)

    @cached_property
    def areas(self) -> IntArray:
        return self.total(self.regions)

    @cached_property
    def rim_lengths(self) -> IntArray:
        return self.total(self.upper) + self.total(self.lower)

    @cached_property
    def cut_lengths(self) -> IntArray:
        """How far each patch runs along the edge of the survey."""
        outside = np.pad(self.regions == self.count - 1, 1, constant_values=True)
        sides = outside[:-2, 1:-1], outside[2:, 1:-1], outside[1:-1, :-2], outside[1:-1, 2:]
        return self.total(self.regions[np.logical_or.reduce(sides)])


@kernel
def _link(
    owner: IntArray,
    width: int,
    cell: float,
    z: FloatArray,
    east: FloatArray,
    south: FloatArray,
    ends: IntArray,
    measures: FloatArray,
) -> int:
    count, per_cell = 0, 1 / width  # to multiply is much quicker than to divide
    for row in range(len(owner) // width):
        for col in range(width):
            at = row * width + col
            for south_of, beside in enumerate((at - 1 if col else at, at - width if row else at)):
                high, low = owner[at], owner[beside]
                if high == low or high < 0 or low < 0:
                    continue
                if z[high] < z[low]:
                    high, low = low, high
                rows = int((high + 0.5) * per_cell) - int((low + 0.5) * per_cell)
                down = rows * cell + south[high] - south[low]
                across = (high - low - rows * width) * cell + east[high] - east[low]
                ends[0, count], ends[1, count], ends[2, count] = high, low, 2 * at + south_of
                measures[0, count], measures[1, count] = z[high] - z[low], np.sqrt(down * down + across * across)
                count += 1
    return count


@kernel
def _add_outflow(high: IntArray, low: IntArray, weights: FloatArray, flow: FloatArray) -> None:
    for link in range(len(weights)):
        flow[high[link]] += weights[link]
        flow[low[link]] -= weights[link]


@kernel
def _unite(first: IntArray, second: IntArray, joined: BoolArray, parent: IntArray) -> int:
    """Union-find. A root is the smallest index of its set, so one pass in order numbers the sets; return how many."""
    for link in range(len(first)):
        if joined[link]:
            one, other = first[link], second[link]
            while parent[one] != one:
                parent[one] = parent[parent[one]]
                one = parent[one]
            while parent[other] != other:
                parent[other] = parent[parent[other]]
                other = parent[other]
            parent[max(one, other)] = min(one, other)
    count = 0
    for node in range(len(parent)):
        is_root = parent[node] == node
        parent[node] = count if is_root else parent[parent[node]]
        count += is_root
    return count
