"""How green each cell of a canopy is, from an image or from the colours of the points."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import FloatArray, Heights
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
    job: Job, canopy: Layer[Heights], image: Layer[Bands] | None, points: PointStore | None = None
) -> Layer[FloatArray] | None:
    """The greenness of `image`, or else of the points' colours, moved onto the canopy.

    It is NaN where it does not show that canopy, and None if there are no colours.
    """
    if image is not None:
        green = job.rasterise("greenness", greenness, bands=image)
    elif points is not None and (coloured := points.only(*COLOURS)).columns:
        job.progress.assume(tr("The colours of the points help to part crowns wherever they agree with the heights."))
        green = job.rasterise("greenness", _of_points, halo=_POINT_REACH + job.cell, cloud=coloured)
    else:
        return None
    return _Registered(green, job.in_blocks_of(_BLOCK).store("registration", _Matches(green, canopy)))


@dataclass(frozen=True)
class _Matches:
    """On a grid of blocks: how well the greenness fits the canopy at each shift."""

    green: RasterStore[FloatArray]
    canopy: Layer[Heights]

    def read(self, grid: Grid) -> FloatArray:
        inner = grid.divided(self.green.grid.cell)
        wider = inner.padded(MATCH_REACH + 4 * inner.cell)
        heights, side = fill_pits(self.canopy.read(wider)), round(grid.cell / inner.cell)
        return match_blocks(self.green.read(wider), heights, inner.cell, wider.slices(inner), side)


@dataclass(frozen=True)
class _Registered:
    """Greenness, moved block by block. The blocks are those of the lattice, so tiles do not matter."""

    green: RasterStore[FloatArray]
    matches: RasterStore[FloatArray]

    def read(self, grid: Grid) -> FloatArray:
        blocks, wider = grid.with_cell(self.matches.grid.cell), grid.padded(MOST_SHIFT)
        shifts = best_shifts(self.matches.read(blocks.padded(blocks.cell)))
        side, cells = round(blocks.cell / grid.cell), blocks.divided(grid.cell).slices(grid)
        by_cell = Shifts(*(values.repeat(side, axis=0).repeat(side, axis=1)[cells] for values in shifts))
        return shift_back(self.green.read(wider), wider.slices(grid), by_cell)


def _of_points(cell: float, cloud: PointIndex) -> FloatArray:
    return fill_nearest(greenness(colours_from_above(cloud)), _POINT_REACH / cell)
