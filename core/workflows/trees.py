"""Single trees: a crown and a top for each, from land cover or from any canopy height raster."""

from __future__ import annotations

from functools import partial

import numpy as np
import shapely
from scipy import ndimage

from ..arrays import BoolArray, FloatArray
from ..grid import Bounds, Grid
from ..io.frame import Frame
from ..language import tr
from ..table import Table
from ..tiling.job import Job
from ..tiling.layers import Derived, Layer
from ..tiling.point_store import PointStore
from ..trees.canopy import close_gaps, fill_pits
from ..trees.crown_base import base_from_canopy, base_from_points, is_sheet
from ..trees.measures import describe_trees
from ..trees.methods import label_crowns
from ..trees.settings import TreeSettings
from .cover import Cover
from .greenness import registered_greenness

CROWN_CELL = 0.5  # metres: finer cells show twigs, and coarser ones miss small crowns
_GAP_RADIUS = 0.75  # metres: a narrower hole in a raster is a cell that no pulse hit
_HALO = 26.0  # metres: the broadest crown, whose top may stand at its edge
_IMAGE_HALO = 8.0  # metres more, over which an image is compared with the heights
_QUARTER = 32.0  # metres across a block, which is built up if it or a block beside it holds a building
_TALLEST = 120  # metres: no living tree is taller


def find_trees(
    job: Job, cover: Cover, terrain: Layer, points: PointStore | None = None, image: Layer | None = None
) -> tuple[Table, Table]:
    """Return the crowns and the tops of the trees in `cover`, under the same ids.

    Without an `image`, any colours that the `points` have serve as one.
    """
    canopy = _AtCrownScale(Derived(_foliage_only, cover.canopy, cover.vegetation), job.cell)
    roof = None if points is None else Derived(_roof_or_zero, cover.roof, cover.building)
    step = partial(_trees_in_tile, TreeSettings(), job.bounds, points)
    leaves = registered_greenness(job, canopy, canopy.cell, image, points)
    built_up = _built_up(job, cover.building)
    trees = job.collect("trees", step, canopy, leaves, built_up, terrain, roof, halo=_halo(leaves), cell=canopy.cell)
    return _crowns_and_tops(job, trees)


def trees_from_canopy(
    job: Job, canopy: Layer, settings: TreeSettings, image: Layer | None = None
) -> tuple[Table, Table]:
    """Like `find_trees`, from nothing but heights above the ground."""
    mended = _AtCrownScale(job.rasterise("canopy", _without_gaps, canopy, halo=4 * _gap_radius(job.grid)), job.cell)
    step = partial(_trees_in_tile, settings, job.bounds, None)
    leaves = registered_greenness(job, mended, mended.cell, image)
    trees = job.collect("trees", step, mended, leaves, halo=_halo(leaves), cell=mended.cell)
    if np.any(trees["height"] > _TALLEST):
        text = tr(
            "Some trees come out over {height} m tall. The raster should hold heights above the ground, "
            "not elevations: subtract the terrain model first.",
            height=_TALLEST,
        )
        job.progress.assume(text, warn=True)
    return _crowns_and_tops(job, trees)


def centres_in_crs(table: Table, frame: Frame) -> Table:
    """Turn the ellipses' centres into the input's coordinates, since writers convert only geometry."""
    x, y = frame.from_metres(table["centre_x"], table["centre_y"])
    return table.with_columns(centre_x=x, centre_y=y)


class _AtCrownScale:
    """A canopy whose cells, if they are much finer than `CROWN_CELL`, are joined into blocks by their highest."""

    def __init__(self, canopy: Layer, cell: float) -> None:
        self._canopy, self._fine, self._block = canopy, cell, max(round(CROWN_CELL / cell), 1)
        self.cell = cell * self._block

    def read(self, grid: Grid) -> FloatArray:
        heights = self._canopy.read(grid.divided(self._fine))
        if self._block == 1:
            return heights
        return np.fmax.reduce(heights.reshape(grid.height, self._block, grid.width, self._block), axis=(1, 3))


def _built_up(job: Job, building: Layer) -> Layer:
    """1 near buildings and 0 far from any, on coarse cells."""
    block = job.cell * max(round(_QUARTER / job.cell), 1)
    return Derived(
        np.nan_to_num, job.rasterise("built-up", partial(_near_buildings, building, job.cell), halo=block, cell=block)
    )


def _near_buildings(building: Layer, cell: float, blocks: Grid) -> FloatArray:
    mask = building.read(blocks.divided(cell))
    side = len(mask) // blocks.height
    built = mask.reshape(blocks.height, side, blocks.width, side).any(axis=1).any(axis=2)
    return ndimage.maximum_filter(built, 3).astype(np.float32)


def _halo(leaves: Layer | None) -> float:
    return _HALO if leaves is None else _HALO + _IMAGE_HALO


def _gap_radius(grid: Grid) -> float:
    return max(_GAP_RADIUS, grid.cell)


def _without_gaps(grid: Grid, canopy: FloatArray) -> FloatArray:
    return close_gaps(canopy, _gap_radius(grid) / grid.cell)


def _foliage_only(canopy: FloatArray, vegetation: BoolArray) -> FloatArray:
    return canopy * vegetation


def _roof_or_zero(roof: FloatArray, building: BoolArray) -> FloatArray:
    return np.fmax(roof, 0) * building


def _trees_in_tile(
    settings: TreeSettings,
    surveyed: Bounds,
    points: PointStore | None,
    tile: Grid,
    grid: Grid,
    canopy: FloatArray,
    leaves: FloatArray | None,
    built_up: FloatArray | None = None,
    terrain: FloatArray | None = None,
    roof: FloatArray | None = None,
) -> Table:
    canopy = _as_surveyed(fill_pits(canopy), grid, surveyed)
    labels = label_crowns(canopy, grid, settings, leaves, built_up)
    trees = describe_trees(labels, canopy, grid, surveyed)
    row, col = grid.locate(trees["top_x"], trees["top_y"])
    wanted = grid.mask_of(tile)[row, col]
    if points is None or terrain is None or roof is None:
        base = base_from_canopy(labels, trees["height"], canopy)
    else:
        cloud = points.only().read(grid, within=np.append(False, wanted).take(labels))
        base = base_from_points(labels, trees["height"], cloud, terrain, roof)
        wanted &= ~is_sheet(labels, trees["height"], base, cloud)
    ground = np.full(len(trees), np.nan) if terrain is None else terrain[row, col].astype(np.float64)
    return trees.with_columns(crown_base=base, ground=ground).take(wanted)


def _as_surveyed(canopy: FloatArray, grid: Grid, surveyed: Bounds) -> FloatArray:
    """NaN outside `surveyed` and nowhere else. Water returns no pulse, but a crown that reaches over it ends there."""
    x, y = grid.to_map(np.arange(grid.height)[:, None] + 0.5, np.arange(grid.width) + 0.5)
    inside = surveyed.padded(-grid.cell / 100).holds(x, y)  # so that no top lies on the edge, where outlines stop
    return np.where(inside, np.fmax(canopy, 0), np.float32(np.nan))


def _crowns_and_tops(job: Job, trees: Table) -> tuple[Table, Table]:
    trees = centres_in_crs(trees.from_north(trees["top_x"], trees["top_y"]).with_ids(), job.frame)
    columns = dict(trees.columns)
    tops = shapely.points(columns.pop("top_x"), columns.pop("top_y"))
    return Table(trees.geometry, columns), Table(tops, columns)
