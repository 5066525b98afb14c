"""Laying an earlier survey on a later one."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..change.epoch import Epoch
from ..change.offset import MOST_SHIFT, Offset, find_rise, find_shift, is_bare
from ..errors import InputError
from ..grid import Grid
from ..language import tr
from ..sampling import draw
from ..tiling.job import Job
from ..tiling.layers import Layer

_FINEST_CELL = 1.0  # metres
_PLOT, _PLOTS = 128, 16  # cells across, and how many at most
_LEAST_OVERLAP = 200.0  # square metres
_IN_PLACE = Offset()


@dataclass(frozen=True)
class EpochLayer:
    """A survey's `epoch_bands` as a layer of `Epoch`s, moved by an offset."""

    bands: Layer[Mapping[str, Array]]
    spacing: float
    offset: Offset = _IN_PLACE

    def read(self, grid: Grid) -> Epoch:
        east, north, up, is_level = self.offset
        bands = dict(self.bands.read(replace(grid, origin=(grid.origin[0] - east, grid.origin[1] - north))))
        bands["ground"] = bands["ground"] + np.float32(up) if is_level else np.full(grid.shape, np.nan, np.float32)
        return Epoch(grid.cell, self.spacing, **bands)


def no_overlap() -> InputError:
    return InputError(tr("The two surveys do not overlap. Check that both cover the same place, and their CRS."))


def find_offset(job: Job, before: EpochLayer, after: EpochLayer) -> Offset:
    """The offset of the earlier survey, from plots spread over what both cover. The user is told."""
    coarse = job.in_blocks_of(max(_FINEST_CELL, before.spacing, after.spacing))
    coarse = coarse.retiled(tile_size=_PLOT * coarse.cell)
    shared = np.array(coarse.gather("overlap", _shared_area, before=before, after=after))
    if shared.sum() < _LEAST_OVERLAP:
        raise no_overlap()
    tiles = [tile for tile, area in zip(coarse.tiles.values(), shared) if area >= shared.max() / 4]
    plots = [tiles[number] for number in draw(len(tiles), _PLOTS)]
    pairs = [(before.read(plot), after.read(plot)) for plot in plots]
    shift = find_shift(pairs)
    if shift is None and not any(map(is_bare, zip(*pairs))):
        text = tr(
            "The two surveys cannot be aligned: no shift of up to {distance:g} m makes their heights match. Check that "
            "both cover the same place, and their CRS and unit of height.",
            distance=MOST_SHIFT,
        )
        raise InputError(text)
    if shift is None:
        text = tr("The surveys share too little to be aligned across, so their positions are taken as they are.")
        job.progress.assume(text, warn=True)
    moved = replace(before, offset=Offset(*shift or ()))
    offset = Offset(
        *moved.offset[:2], *find_rise([(moved.read(plot), later) for plot, (_, later) in zip(plots, pairs)])
    )
    _report(job, offset)
    return offset


def _report(job: Job, offset: Offset) -> None:
    text = tr(
        "To match the later survey, the earlier one is moved {east:.2f} m east, {north:.2f} m north and {up:.2f} m up.",
        **{axis: round(metres, 2) + 0.0 for axis, metres in offset._asdict().items()},  # never "-0.00"
    )
    job.progress.assume(text)
    if not offset.is_level:
        text = tr("The ground differs from place to place, so each survey's heights are taken above its own ground.")
        job.progress.assume(text)


def _shared_area(cell: float, before: Epoch, after: Epoch) -> float:
    return np.count_nonzero(before.seen & after.seen) * cell**2
