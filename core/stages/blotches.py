"""Finding the blotches of image matching over a whole survey, and a surface model without them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, BoolArray, FloatArray
from ..grid import Grid
from ..language import tr
from ..noise.blotches import BLOTCH_REACH, find_blotches, find_land
from ..tiling.job import Job, Surface
from ..tiling.layers import Coarsened, Layer, derive
from ..tiling.plan import default_tile_size

_CELL = 1.0  # metres
_MOSTLY_LAND = 0.6  # of the cells with data. With less, the gaps are not water: the ground itself is missing


@dataclass(frozen=True)
class _ScreenedSurface:
    """A surface model that has gaps in place of its blotches."""

    surface: Surface
    blotches: Layer[BoolArray]

    @property
    def grid(self) -> Grid:
        return self.surface.grid

    def read(self, grid: Grid) -> FloatArray:
        return np.where(self.blotches.read(grid).any(axis=0), np.float32(np.nan), self.surface.read(grid))


def without_blotches(job: Job, surface: Surface) -> Surface:
    """Return the surface model, which is on the job's grid, without the false matches on its water."""
    coarse = job.in_blocks_of(_CELL).retiled(tile_size=default_tile_size(job.cell))
    extremes = coarse.store("height range", Coarsened(surface, job.cell, _extremes))
    blotches = map_blotches(coarse, extremes, derive(_known, extremes=extremes))
    return _ScreenedSurface(surface, blotches) if blotches else surface


def map_blotches(job: Job, extremes: Layer[FloatArray], solid: Layer[BoolArray]) -> Layer[BoolArray] | None:
    """Which of each cell's lowest and highest heights are blotches; None if none are. The user is told."""
    job = job.retiled(tile_size=default_tile_size(job.cell))
    found = job.rasterise("blotches", _blotches, halo=BLOTCH_REACH, extremes=extremes, solid=solid)
    solid_cells, land, blotched = np.sum(job.gather("blotch count", _tally, found=found), axis=0)
    if not blotched or land < _MOSTLY_LAND * solid_cells:
        return None
    text = tr(
        "Floating patches, as image matching leaves on water, were left out: {area:.0f} m².",
        area=blotched * job.cell**2,
    )
    job.progress.assume(text)
    return found["blotches"]


def _extremes(surface: FloatArray, grid: Grid) -> FloatArray:
    side = len(surface) // grid.height
    parts = [surface[row::side, col::side] for row in range(side) for col in range(side)]
    return np.stack([np.fmin.reduce(parts), np.fmax.reduce(parts)])


def _known(extremes: FloatArray) -> BoolArray:
    return ~np.isnan(extremes[0])


def _blotches(extremes: FloatArray, solid: BoolArray, cell: float) -> dict[str, Array]:
    land = find_land(solid, cell)
    return {"blotches": find_blotches(extremes, solid, land, cell), "solid": solid, "land": land & solid}


def _tally(found: dict[str, Array]) -> Array:
    return np.array([np.count_nonzero(mask) for mask in (found["solid"], found["land"], found["blotches"].any(axis=0))])
