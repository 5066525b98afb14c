"""Wires and the jibs of cranes: long, straight and narrow things with air all round them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..jit import allocating_kernel, kernel
from ..points.index import PointIndex
from .voxels import cells_near, height_range

_CLEARANCE = 3.5  # metres above the ground: any lower is a fence, a wall or a hedge
_AIR = (1.7, 3.0)  # metres below a wire, between which there is nothing
_CROWDED = 0.75  # voxels at about a wire's level for each cell nearby; a crown has more, and so may a jib
_UNDER_JIB = 12.0  # metres of air
_OPEN = 0.8  # of the cells nearby show what is below; beside an eave it is 0.6

# A line is followed in steps, each long enough to hold a return, and this many each way from a voxel.
_STEPS = 4
_STEP_SPACINGS, _SHORTEST_STEP, _LONGEST_STEP = 2.5, 2.0, 4.0  # point spacings, metres and metres
_STEEPEST = 0.6  # rise over run, as up a mountainside
_TUBE = 0.45  # metres from the line: a bundle of conductors, and their sag along those steps
_ONWARD = 10.0  # metres beyond those steps that a wire, once found, is taken to go straight on
_LEAST_HIT = 7  # of the nine steps have a return in the tube
_LEAST_HANGING = 5  # of them have one that hangs free


class _Section(NamedTuple):
    """What may run along a line, seen end on. Lengths are in metres."""

    half_width: float
    half_height: float
    air: float  # all round it
    lowest: float  # above the ground
    clear_steps: int  # of the nine, that have that air; in the others a wire may run through a crown


_SECTIONS = (
    _Section(_TUBE, _TUBE, 1.0, _CLEARANCE, 4),  # one wire or bundle
    _Section(2.3, _TUBE, 1.2, 5.5, 6),  # wires side by side on a cross-arm
    _Section(_TUBE, 2.3, 1.2, 5.5, 6),  # wires one above the other
    _Section(2.5, 2.5, 2.0, 18.0, 6),  # a jib, or a close circuit
)
_WIDEST = 4.5  # metres from the line to the outside of any section's air
_SCRAMBLE = 2654435761  # Knuth's multiplicative hash
_AROUND = 16  # cells from a wire, in which others are looked for again
_ROUNDS = 3  # a wire hides those just above it, until it is dropped


class _Voxels(NamedTuple):
    """A `PointIndex` on cells of 1 m, as kernels take it."""

    starts: IntArray
    east: FloatArray
    south: FloatArray
    z: FloatArray
    height: int
    width: int

    @classmethod
    def of(cls, voxels: PointIndex) -> _Voxels:
        return cls(voxels.starts, voxels.east, voxels.south, voxels.z, *voxels.grid.shape)


class _Line(NamedTuple):
    """A straight line through a voxel."""

    seed: int
    step: float  # metres
    x: float  # with `y`, its unit direction in plan
    y: float
    slope: float


def find_wires(voxels: PointIndex, heights: FloatArray, density: FloatArray) -> BoolArray:
    """Return which voxels of 1 m belong to wires.

    `heights` are theirs above the ground, and `density` is a raster of the points per square metre.
    """
    wires, left = np.zeros(len(voxels), np.bool_), np.arange(len(voxels))
    steps = np.clip(_STEP_SPACINGS / np.sqrt(np.maximum(density, 1e-3)), _SHORTEST_STEP, _LONGEST_STEP)
    for _ in range(_ROUNDS):
        found = _follow_lines(voxels, heights, steps)
        if not found.any():
            break
        wires[left[found]] = True
        again = ~found & cells_near(voxels, found, _AROUND).take(voxels.cells)
        voxels, heights, left = voxels.select(again), heights[again], left[again]
    return wires


def _follow_lines(voxels: PointIndex, heights: FloatArray, steps: FloatArray) -> BoolArray:
    hanging, found = heights >= _CLEARANCE, np.zeros(len(voxels), np.bool_)
    _keep_hanging(_Voxels.of(voxels), height_range(voxels)[0], steps, hanging)
    loose = voxels.select(hanging)
    # A line is found many times over, so a third of its voxels will do, picked by their place in the survey.
    row, col = np.divmod(loose.cells, voxels.grid.width)
    lattice = (row.astype(np.int64) + voxels.grid.top) * 7919 + col + voxels.grid.left
    seeds = np.flatnonzero(lattice * _SCRAMBLE % 2**32 < 2**32 // 3)
    _trace(_Voxels.of(voxels), _Voxels.of(loose), np.flatnonzero(hanging), seeds, steps, heights, found)
    return found


@kernel
def _keep_hanging(voxels: _Voxels, lowest: FloatArray, steps: FloatArray, hanging: BoolArray) -> None:
    """Keep the voxels that have air under them, hide nothing and have little beside them, within their cell's step."""
    starts, _, _, z, height, width = voxels
    for row in range(height):
        for col in range(width):
            for voxel in range(starts[row * width + col], starts[row * width + col + 1]):
                if not hanging[voxel]:
                    break
                level, reach = z[voxel], int(steps[row, col] + 0.5)
                occupied = shown = beside = under = deep = 0
                west, east = max(col - reach // 2, 0), min(col + reach // 2 + 1, width)
                for line in range(max(row - reach // 2, 0), min(row + reach // 2 + 1, height)):
                    for other in range(starts[line * width + west], starts[line * width + east]):
                        under += level - _AIR[1] < z[other] < level - _AIR[0]
                if under:
                    hanging[voxel] = False
                    continue
                north, south = max(row - reach, 0), min(row + reach + 1, height)
                west, east = max(col - reach, 0), min(col + reach + 1, width)
                for line in range(north, south):
                    for other in range(west, east):
                        occupied += lowest[line, other] < np.inf
                        shown += lowest[line, other] < level - _AIR[0]
                over_water = shown == 0 and occupied <= 4 * reach + 2  # two cells wide
                hanging[voxel] = shown >= _OPEN * occupied or over_water
                if not hanging[voxel]:
                    continue
                for line in range(north, south):
                    for other in range(starts[line * width + west], starts[line * width + east]):
                        beside += abs(z[other] - level) < _AIR[0]
                        deep += level - _UNDER_JIB < z[other] < level - _AIR[1]
                hanging[voxel] = beside <= _CROWDED * occupied or deep == 0


@allocating_kernel
def _trace(
    voxels: _Voxels,
    loose: _Voxels,
    rows: IntArray,
    seeds: IntArray,
    steps: FloatArray,
    heights: FloatArray,
    wires: BoolArray,
) -> None:
    """Mark the wires through the `seeds`, which are among the `loose` voxels, which are these `rows` of all."""
    for seed in seeds:
        step = float(steps[int(loose.south[seed]), int(loose.east[seed])])
        x, y, slope = _best_direction(loose, seed, step)
        if x or y:
            _mark_wire(voxels, _Line(rows[seed], step, x, y, slope), heights[rows[seed]], wires)


@allocating_kernel
def _in_box(voxels: _Voxels, centre: int, rows: int, cols: int) -> IntArray:
    """The voxels within so many cells of one."""
    row, col = int(voxels.south[centre]), int(voxels.east[centre])
    lines = range(max(row - rows, 0), min(row + rows + 1, voxels.height))
    west, east, count = max(col - cols, 0), min(col + cols + 1, voxels.width), 0
    for line in lines:
        count += voxels.starts[line * voxels.width + east] - voxels.starts[line * voxels.width + west]
    found, count = np.empty(count, np.int32), 0
    for line in lines:
        for voxel in range(voxels.starts[line * voxels.width + west], voxels.starts[line * voxels.width + east]):
            found[count], count = voxel, count + 1
    return found


@kernel
def _step_bit(along: float, step: float) -> int:
    """A bit for each of a line's nine steps; 0 beyond them."""
    return 1 << int(along / step + _STEPS + 0.5) if abs(along) < (_STEPS + 0.5) * step else 0


@kernel
def _count_steps(bits: int) -> int:
    count = 0
    for place in range(2 * _STEPS + 1):
        count += bits >> place & 1
    return count


@allocating_kernel
def _best_direction(voxels: _Voxels, seed: int, step: float) -> tuple[float, float, float]:
    """The unit direction in plan and the slope of the best line of voxels through the seed; zeros if there is none."""
    reach = int((_STEPS + 0.5) * step) + 1
    nearby, count = _in_box(voxels, seed, reach, reach), 0
    east, south, rise = np.empty(len(nearby)), np.empty(len(nearby)), np.empty(len(nearby))
    for other in nearby:
        east[count], south[count] = voxels.east[other] - voxels.east[seed], voxels.south[other] - voxels.south[seed]
        rise[count] = voxels.z[other] - voxels.z[seed]
        count += rise[count] ** 2 <= _STEEPEST**2 * (east[count] ** 2 + south[count] ** 2) + _TUBE**2
    best, direction = float(_LEAST_HANGING), (0.0, 0.0, 0.0)
    for aim in range(count if count >= _LEAST_HANGING else 0):
        length = np.sqrt(east[aim] ** 2 + south[aim] ** 2)
        if not 1.5 * step <= length <= 3 * step:
            continue
        x, y, slope, hit, misfit = east[aim] / length, south[aim] / length, rise[aim] / length, 0, 0.0
        for other in range(count):
            along = east[other] * x + south[other] * y
            across, up = south[other] * x - east[other] * y, rise[other] - slope * along
            if abs(across) < _TUBE and abs(up) < _TUBE and _step_bit(along, step):
                hit, misfit = hit | _step_bit(along, step), misfit + across**2 + up**2
        score = _count_steps(hit) + 0.5 / (1 + misfit)  # the fit only settles a tie
        if score > best:
            best, direction = score, (x, y, slope)
    return direction


@allocating_kernel
def _mark_wire(voxels: _Voxels, line: _Line, height: float, wires: BoolArray) -> None:
    """Mark what lies along the line, if that is long enough and one of the sections has air all round it."""
    seed, step, x, y, slope = line
    far = (_STEPS + 0.5) * step + _ONWARD
    members = _in_box(voxels, seed, int(far * abs(y) + _WIDEST * abs(x)) + 1, int(far * abs(x) + _WIDEST * abs(y)) + 1)
    across, up, bits = np.empty(len(members)), np.empty(len(members)), np.empty(len(members), np.int32)
    count = hit = 0
    for other in members:
        east, south = voxels.east[other] - voxels.east[seed], voxels.south[other] - voxels.south[seed]
        along = east * x + south * y
        across[count], up[count] = abs(south * x - east * y), abs(voxels.z[other] - voxels.z[seed] - slope * along)
        if abs(along) < far and across[count] < _WIDEST and up[count] < _WIDEST:
            members[count], bits[count] = other, _step_bit(along, step)
            hit |= bits[count] if across[count] < _TUBE and up[count] < _TUBE else 0
            count += 1
    if _count_steps(hit) < _LEAST_HIT:
        return
    for section in _SECTIONS:
        wide, high, clear = section.half_width, section.half_height, hit
        for member in range(count):
            inside = across[member] < wide and up[member] < high
            if not inside and across[member] < wide + section.air and up[member] < high + section.air:
                clear &= ~bits[member]
        if height < section.lowest or _count_steps(clear) < section.clear_steps:
            continue
        for member in range(count):
            voxel = members[member]
            if across[member] < wide and up[member] < high and clear & bits[member]:
                wires[voxel] = True
            elif across[member] < _TUBE and up[member] < _TUBE:  # among crowns and roofs
                wires[voxel] |= _is_above_another(voxels, voxel)
        return


@kernel
def _is_above_another(voxels: _Voxels, voxel: int) -> bool:
    """Whether the next voxel down in its cell is outside a wire's tube. The bottom of a cell is never a wire."""
    end = voxels.starts[int(voxels.south[voxel]) * voxels.width + int(voxels.east[voxel]) + 1]
    return voxel + 1 < end and voxels.z[voxel] - voxels.z[voxel + 1] > _TUBE
