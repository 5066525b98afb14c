"""How leafy each cell of a canopy looks, from an image or from the colours of the points."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

from ..arrays import FloatArray
from ..grid import Grid
from ..imagery.indices import Bands
from ..io.columns import COLOURS
from ..language import tr
from ..points.index import PointIndex
from ..surfaces.gaps import fill_nearest
from ..tiling.job import Job
from ..tiling.layers import Layer
from ..tiling.point_store import PointStore
from ..tiling.raster_store import RasterStore
from ..trees.canopy import fill_pits
from ..trees.colour import colours_from_above, greenness
from ..trees.registration import MATCH_REACH, MOST_SHIFT, Shifts, best_shifts, match_blocks, shift_back

_POINT_REACH = 1.5  # metres over which a point lends its colour to empty cells
_BLOCK = 32.0  # metres: the lean of trees in a mosaic of photographs changes little over three of these


def registered_greenness(
    job: Job, canopy: Layer, cell: float, image: Layer | None, points: PointStore | None = None
) -> Layer | None:
    """The leafiness of `image`, or else of the points' colours, moved onto a canopy of `cell` metres.

    It is NaN where it does not show that canopy, and None if there are no colours.
    """
    if image is not None:
        leaves = job.rasterise("leafiness", _of_image, image, cell=cell)
    elif points is not None and (coloured := points.only(*COLOURS)).columns:
        job.progress.assume(tr("The colours of the points help to part crowns wherever they agree with the heights."))
        leaves = job.rasterise("leafiness", _of_points, coloured, halo=_POINT_REACH + cell, cell=cell)
    else:
        return None
    block = cell * max(round(_BLOCK / cell), 1)
    return _Registered(leaves, job.rasterise("registration", partial(_match, leaves, canopy), cell=block))


@dataclass(frozen=True)
class _Registered:
    """Leafiness, moved block by block. The blocks are those of the lattice, so tiles do not matter."""

    leaves: RasterStore
    matches: RasterStore

    def read(self, grid: Grid) -> FloatArray:
        blocks, wider = grid.with_cell(self.matches.grid.cell), grid.padded(MOST_SHIFT)
        shifts = best_shifts(self.matches.read(blocks.padded(blocks.cell)))
        side, cells = round(blocks.cell / grid.cell), blocks.divided(grid.cell).slices(grid)
        by_cell = Shifts(*(values.repeat(side, axis=0).repeat(side, axis=1)[cells] for values in shifts))
        return shift_back(self.leaves.read(wider), wider.slices(grid), by_cell)


def _of_image(grid: Grid, bands: Bands) -> FloatArray:
    return greenness(bands)


def _of_points(grid: Grid, cloud: PointIndex) -> FloatArray:
    return fill_nearest(greenness(colours_from_above(cloud)), _POINT_REACH / grid.cell)


def _match(leaves: RasterStore, canopy: Layer, blocks: Grid) -> FloatArray:
    inner = blocks.divided(leaves.grid.cell)
    grid = inner.padded(MATCH_REACH + 4 * inner.cell)
    heights = fill_pits(canopy.read(grid))
    return match_blocks(leaves.read(grid), heights, grid.cell, grid.slices(inner), round(blocks.cell / grid.cell))
