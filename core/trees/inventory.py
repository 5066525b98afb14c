"""The trees of one tile: crowns, tops and measurements, from a canopy and whatever else is known."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import BoolArray, Elevations, FloatArray, Heights
from ..grid import Bounds, Grid
from ..points.index import PointIndex
from ..table import Table
from .canopy import fill_pits
from .crown_base import base_from_canopy, base_from_points, is_sheet
from .measures import describe_trees
from .methods import label_crowns
from .settings import TreeSettings


@dataclass(frozen=True)
class Understorey:
    """What a point cloud shows of the space under the crowns."""

    points_in: Callable[[BoolArray], PointIndex]  #: the points in the cells of a mask
    roof: Heights  #: 0 where there is no building


def trees_in_tile(
    tile: Grid,
    grid: Grid,
    canopy: Heights,
    surveyed: Bounds,
    settings: TreeSettings,
    greenness: FloatArray | None = None,
    built_up: FloatArray | None = None,
    terrain: Elevations | None = None,
    understorey: Understorey | None = None,
) -> Table:
    """Return the trees whose tops lie in `tile`, with the columns of `describe_trees`, `crown_base` and `ground`."""
    heights = _as_surveyed(fill_pits(canopy), grid, surveyed)
    labels = label_crowns(heights, grid, settings, greenness, built_up)
    trees = describe_trees(labels, heights, grid, surveyed)
    row, col = grid.locate(trees["top_x"], trees["top_y"])
    wanted = grid.mask_of(tile)[row, col]
    if understorey is None or terrain is None:
        base = base_from_canopy(labels, trees["height"], heights)
    else:
        cloud = understorey.points_in(np.append(False, wanted).take(labels))
        base = base_from_points(labels, trees["height"], cloud, terrain, understorey.roof)
        wanted &= ~is_sheet(labels, trees["height"], base, cloud)
    ground = np.full(len(trees), np.nan) if terrain is None else terrain[row, col].astype(np.float64)
    return trees.with_columns(crown_base=base, ground=ground).take(wanted)


def understorey_of(points_in: Callable[[BoolArray], PointIndex], roof: Heights, building: BoolArray) -> Understorey:
    return Understorey(points_in, Heights(np.fmax(roof, 0) * building))


def foliage_only(canopy: Heights, vegetation: BoolArray) -> Heights:
    return Heights(canopy * vegetation)


def highest_in_blocks(canopy: Heights, blocks: Grid) -> Heights:
    """The canopy on the coarser grid `blocks`."""
    return canopy if canopy.shape == blocks.shape else Heights(np.fmax.reduce(blocks.split(canopy), axis=(1, 3)))


def near_buildings(building: BoolArray, blocks: Grid) -> FloatArray:
    """1 in each of the coarse `blocks` that holds a building or lies beside one that does, and 0 in the others."""
    return ndimage.maximum_filter(blocks.split(building).any(axis=1).any(axis=2), 3).astype(np.float32)


def _as_surveyed(canopy: FloatArray, grid: Grid, surveyed: Bounds) -> FloatArray:
    """NaN outside `surveyed` and nowhere else. Water returns no pulse, but a crown that reaches over it ends there."""
    inside = surveyed.padded(-grid.cell / 100).holds(
        *grid.centres
    )  # so that no top is on the edge, where outlines stop
    return np.where(inside, np.fmax(canopy, 0), np.float32(np.nan))
