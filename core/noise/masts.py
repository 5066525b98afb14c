"""Pylons, cranes and lattice masts: tall and slender things through which the ground shows."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import ndimage, spatial

from ..arrays import Array, BoolArray, FloatArray, IntArray
from ..indexing import linked_groups
from ..points.index import PointIndex
from ..surfaces.grey import grey_dilation
from .voxels import cells_near, height_range


class _Least(NamedTuple):
    """What it takes to be a mast."""

    height: float  # metres: anything lower is a pole, too thin to be taken for a tree
    slenderness: float  # height over the thickness of the head
    voxels: int  # in the head
    shown: float  # of the usual returns from the ground come from under the top; a crown or a chimney hides more


# A tall fir has a slenderness of up to 12, so wires or cross-arms must bear out anything near that.
_WIRED, _WITH_ARMS, _BARE = _Least(15.0, 8.0, 3, 0.4), _Least(20.0, 10.0, 20, 0.6), _Least(25.0, 16.0, 20, 0.6)
_ARM_SPAN = 3.0  # times the thickness of the head; no crown is so oblong

_SUMMIT = 6  # cells each way, in which nothing is higher than a mast's top
_ARMS = 12  # cells from the axis to the tip of the longest cross-arm
_HEAD = 0.35  # of the height, from the top: the part that stands clear of any trees, and is measured
_LINK = 3.5  # metres: the widest gap between the returns from one head, or between it and its wires
_TAPER = 0.15  # metres that a corner leg moves out for each metre down
_FOOT = 1.0  # metres above what a mast stands on, under which everything is left
_DIRECTIONS = np.exp(1j * np.linspace(0, np.pi, 18, endpoint=False))

_ALOFT = 8.0  # metres above the ground, which a tree's crown or a wall goes below
_FITTING_LINK = 2.0  # metres
_LARGEST_FITTING = 120  # voxels: a cross-arm with its insulators, or the counter-jib of a crane


def find_masts(voxels: PointIndex, heights: FloatArray, wires: BoolArray) -> BoolArray:
    """Return which voxels of 1 m belong to masts, given their `heights` above the ground and which are `wires`."""
    masts, tall = np.zeros(len(voxels), np.bool_), heights >= _WIRED.height
    if not tall.any():
        return masts
    tops = _summits(voxels, tall & ~wires)
    cells = voxels.cells[tops]
    likely = (heights[tops] >= _WITH_ARMS.height) | cells_near(voxels, tall & wires, _ARMS).take(cells)
    if not likely.any():
        return masts
    floors = _floor_counts(voxels, heights)
    likely &= floors.take(cells) >= _WIRED.shown * ndimage.uniform_filter(floors, 2 * _ARMS + 1).take(cells)
    for top in tops[likely]:
        nearby = _within_arms(voxels, top)
        cells = voxels.cells[nearby]
        offsets, lowest = _positions(voxels, nearby) - _positions(voxels, top), nearby == voxels.starts[cells + 1] - 1
        shown = floors.take(voxels.cells[top]) / max(np.percentile(floors.take(cells), 75), 1e-3)
        masts[nearby] |= _Summit(float(heights[top]), shown, offsets, wires[nearby], lowest).mast()
    return masts


def find_fittings(voxels: PointIndex, heights: FloatArray, rigging: BoolArray) -> BoolArray:
    """Return which voxels would be left in mid-air without the `rigging`: cross-arms, counterweights and hooks."""
    fittings, aloft = np.zeros(len(voxels), np.bool_), heights >= _ALOFT - _FITTING_LINK
    held = np.flatnonzero(rigging & (heights >= _ALOFT))
    if not len(held):
        return fittings
    inner, outer = (cells_near(voxels, held, reach) for reach in (_ARMS - 2, _ARMS))
    rows = np.flatnonzero(aloft & ~rigging & outer.take(voxels.cells))
    if not len(rows):
        return fittings
    xyz, cells = _positions(voxels, rows), voxels.cells[rows]
    parts = _parts(xyz, _FITTING_LINK)
    touching = spatial.cKDTree(_positions(voxels, held)).query(xyz, distance_upper_bound=_LINK)[0] < _LINK
    standing = (heights[rows] < _ALOFT) | ~inner.take(cells)
    floors = _floor_counts(voxels, heights)
    shown = floors.take(cells) / np.maximum(ndimage.uniform_filter(floors, 2 * _ARMS + 1).take(cells), 1e-3)
    size, touches, stands, shows = (np.bincount(parts, values) for values in (None, touching, standing, shown))
    loose = (size <= _LARGEST_FITTING) & (touches > 0) & (stands == 0) & (shows >= _WIRED.shown * size)
    fittings[rows] = loose[parts]
    return fittings


@dataclass(frozen=True)
class _Summit:
    """A voxel that is the highest around, and those within `_ARMS` of it."""

    height: float
    shown: float  # as in `_Least`
    offsets: FloatArray  # metres east, south and up from the summit
    wires: BoolArray
    lowest: BoolArray  # in their cells

    @property
    def plan(self) -> Array:
        return self.offsets[:, 0] + 1j * self.offsets[:, 1]

    def mast(self) -> BoolArray:
        """Which of the voxels are a mast; none, if this is a tree or a tower."""
        plan, up, nothing = self.plan, self.offsets[:, 2], np.zeros(len(self.offsets), np.bool_)
        upper = np.flatnonzero(~self.wires & (up > -_HEAD * self.height))
        least = _WIRED if self.wires.any() else _WITH_ARMS
        middle = plan[upper][np.abs(plan[upper]) < _SUMMIT]
        if self.shown < least.shown or least.slenderness * _widths(middle).min() > 1.5 * self.height:
            return nothing  # spares most trees the rest
        parts = _parts(self.offsets[upper], _LINK)
        head = upper[parts == parts[np.abs(self.offsets[upper]).sum(axis=1).argmin()]]
        if not self._is_mast_head(head):
            return nothing
        axis = np.median(plan[head].real) + 1j * np.median(plan[head].imag)
        radius = 1 + 0.75 * _widths(plan[head]).min() + _TAPER * np.maximum(-up - _HEAD * self.height, 0)
        mast = np.abs(plan - axis) < radius
        if np.diff(np.sort(up[mast]), append=0).max(initial=0) > _HEAD * self.height:
            return nothing  # it does not reach the ground, so it is a wisp of cloud
        footing = up[mast & self.lowest]
        mast &= up > (np.percentile(footing, 75) if len(footing) else -self.height) + _FOOT
        mast &= ~(self.lowest & (up < _ALOFT - self.height))
        mast[head] = True
        return mast

    def _is_mast_head(self, head: IntArray) -> bool:
        widths = _widths(self.plan[head])
        thickness, span = widths.min(), widths.max()
        if self._carries_wires(head):
            least = _WIRED
        elif (
            -self.offsets[head, 2].min() < 0.8 * _HEAD * self.height  # the edge of a roof
            or span > 2 * (_ARMS - 1)  # a wall
            or abs(self.plan[self.lowest].mean()) > _ARMS / 4  # a sliver of a crown that the survey's edge cuts
        ):
            return False
        elif span >= _ARM_SPAN * thickness:
            least = _WITH_ARMS
        else:
            least, thickness = _BARE, (thickness + span) / 2  # a lopsided fir is thin one way only
        tall = self.height >= max(least.height, least.slenderness * thickness)
        return tall and len(head) >= least.voxels and self.shown >= least.shown

    def _carries_wires(self, head: IntArray) -> bool:
        """Wires meet the head, and none passes over it."""
        wires = self.offsets[self.wires & (self.offsets[:, 2] > -_HEAD * self.height)]
        if not len(wires) or wires[:, 2].max() >= _LINK:
            return False
        return bool(spatial.distance.cdist(wires, self.offsets[head]).min() < _LINK)


def _widths(plan: Array) -> FloatArray:
    """The width, in each direction, of the strip that holds nearly all of these positions: complex numbers."""
    across, few = np.sort((plan * _DIRECTIONS[:, None]).real), len(plan) // 30
    return across[:, -1 - few] - across[:, few]


def _floor_counts(voxels: PointIndex, heights: FloatArray) -> FloatArray:
    """The points per square metre, round each cell, that lie at the bottom of their cells, but not on anything tall."""
    bottom, top = (raster.take(voxels.cells) for raster in height_range(voxels))
    low = (voxels.z < bottom + _FOOT) & ((heights < _ALOFT) | (voxels.z < top - _LINK))
    counts = np.bincount(voxels.cells, voxels["count"] * low, voxels.counts.size).reshape(voxels.grid.shape)
    return ndimage.convolve(counts.astype(np.float32), np.ones((3, 3), np.float32)) / 9


def _summits(voxels: PointIndex, tall: BoolArray) -> IntArray:
    """Those of the `tall` voxels that are the highest around."""
    rows = np.flatnonzero(tall)
    rows = rows[np.diff(voxels.cells[rows], prepend=-1) > 0]
    tops = np.full(voxels.grid.shape, -np.inf, np.float32)
    tops.put(voxels.cells[rows], voxels.z[rows])
    return rows[grey_dilation(tops, _SUMMIT, square=True).take(voxels.cells[rows]) == voxels.z[rows]]


def _within_arms(voxels: PointIndex, centre: int) -> IntArray:
    height, width = voxels.grid.shape
    row, col = divmod(int(voxels.cells[centre]), width)
    lines = np.arange(max(row - _ARMS, 0), min(row + _ARMS + 1, height)) * width
    firsts, ends = voxels.starts[lines + max(col - _ARMS, 0)], voxels.starts[lines + min(col + _ARMS + 1, width)]
    return np.concatenate([np.arange(first, end) for first, end in zip(firsts, ends)])


def _positions(voxels: PointIndex, rows: IntArray) -> FloatArray:
    return np.column_stack([voxels.east[rows], voxels.south[rows], voxels.z[rows]])


def _parts(xyz: FloatArray, link: float) -> IntArray:
    """Number the groups of positions that steps of up to `link` metres connect."""
    pairs = spatial.cKDTree(xyz).query_pairs(link, output_type="ndarray")
    return linked_groups(len(xyz), *pairs.T)
