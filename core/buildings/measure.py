"""Heights, volume, roof form and bearing of footprints."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Array, BoolArray, FloatArray, Geometries, IntArray
from ..grid import Grid
from ..shapes.rasterise import cells_inside
from ..shapes.zonal import ZoneValues

FLAT, PITCHED = "flat", "pitched"
FINEST_CELL = 0.5  # metres: finer cells than this show nothing more of a roof's form

LEAST_PITCH = 10.0  # degrees: the usual limit of a flat roof
_STEEPEST_PITCH = 70.0  # degrees: anything steeper is a wall
PITCHED_SHARE = 0.4  # of a roof's cells must slope: a pitched house often has a flat annex and flat dormers
_TRIM = 0.03  # the share of a roof, at the top and the bottom, that may be chimneys or hits on walls
_SLOPE_BASE = 0.75  # metres: slopes are taken over at least this, so that tiles and noise do not count
_BEND = 0.3  # a greater change of gradient is a ridge, a step or foliage
_CROWN_MARGIN = 1.5  # metres: anything so far above every smooth, open part of a roof is a crown or a mast
_MOST_CROWN = 0.15  # of the open cells of a roof


def measure_buildings(
    footprints: Geometries, grid: Grid, roof: FloatArray, terrain: FloatArray, under_crown: BoolArray | None = None
) -> dict[str, Array]:
    """Return the columns area, ground, height, eave, ridge, volume, slope, roof and bearing.

    `roof` is the height above `terrain` in metres, and NaN where there is no roof. `ground` is the
    median terrain under a footprint, and the other heights are measured from it, so a level roof
    on a hillside is level. `slope` is in degrees. What cannot be measured is NaN or None.
    """
    count = len(footprints)
    owner, cells = footprint_cells(footprints, grid)
    ground = ZoneValues(owner, terrain.ravel()[cells], count).quantile(0.5)
    elevation = roof + terrain
    height = elevation.ravel()[cells] - ground[owner]
    slope, smooth = _slopes(elevation, owner, cells, grid.cell)
    in_open = np.isfinite(height) if under_crown is None else np.isfinite(height) & ~under_crown.ravel()[cells]
    height[_is_crown(owner, height, smooth, in_open, count)] = np.nan
    slope[np.isnan(height)] = np.nan
    sloping = (slope >= LEAST_PITCH) & (slope <= _STEEPEST_PITCH)
    sloping_share = ZoneValues(owner, np.where(slope <= _STEEPEST_PITCH, sloping, np.nan), count).mean()
    pitched = sloping_share >= PITCHED_SHARE
    typical = np.where(pitched[owner], sloping, slope < LEAST_PITCH)

    heights = ZoneValues(owner, height, count)
    median = heights.quantile(0.5)
    lowest_slope = ZoneValues(owner[sloping], height[sloping], count).quantile(_TRIM)
    area = shapely.area(footprints)
    return {
        "area": area,
        "ground": ground,
        "height": median,
        "eave": np.where(pitched, np.minimum(lowest_slope, median), median),
        "ridge": heights.quantile(1 - _TRIM),
        "volume": area * ZoneValues(owner, np.where(np.isnan(height), np.nan, roof.ravel()[cells]), count).mean(),
        "slope": ZoneValues(owner[typical], slope[typical], count).quantile(0.5),
        "roof": np.array([None, FLAT, PITCHED], object)[np.isfinite(sloping_share) * (1 + pitched)],
        "bearing": long_axis_bearing(footprints),
    }


def footprint_cells(footprints: Geometries, grid: Grid) -> tuple[IntArray, IntArray]:
    """Pair footprints with their cells, as `cells_inside` does. One that holds no centre gets the cell it lies in."""
    owner, cells = cells_inside(footprints, grid)
    tiny = np.flatnonzero(np.bincount(owner, minlength=len(footprints)) == 0)
    xy, found = shapely.get_coordinates(shapely.point_on_surface(footprints[tiny]), return_index=True)
    row, col = grid.locate(*xy.T)
    on_grid = (row >= 0) & (row < grid.height) & (col >= 0) & (col < grid.width)
    return np.append(owner, tiny[found[on_grid]]), np.append(cells, (row * grid.width + col)[on_grid])


def _slopes(elevation: FloatArray, owner: IntArray, cells: IntArray, cell: float) -> tuple[FloatArray, BoolArray]:
    """The slope in degrees at `cells`, and whether the roof is one plane there. If not, its gentler side counts."""
    lag = max(round(_SLOPE_BASE / cell), 1)
    width = elevation.shape[1] + 2 * lag
    at = cells + (cells // elevation.shape[1]) * 2 * lag + lag * (width + 1)
    padded = np.pad(elevation, lag).ravel()
    owners = np.full(len(padded), -1, np.int32)
    owners[at] = owner
    here, own, rises, smooth = padded[at], owners[at], [], np.ones(len(cells), bool)
    for stride in (lag, lag * width):
        ahead, behind = (np.where(owners[to] == own, padded[to] - here, np.nan) for to in (at + stride, at - stride))
        one_plane = np.abs(ahead + behind) < _BEND * lag * cell
        smooth &= one_plane
        rises.append(np.where(one_plane, (ahead - behind) / 2, np.fmin(np.abs(ahead), np.abs(behind))))
    return np.degrees(np.arctan(np.hypot(*rises) / (lag * cell))), smooth


def long_axis_bearing(footprints: Geometries) -> FloatArray:
    """The direction of the long side of the smallest rectangle around each, in degrees from north, under 180."""
    bearing = np.full(len(footprints), np.nan)
    solid = shapely.area(footprints) > 0
    xy, box = shapely.get_coordinates(shapely.oriented_envelope(footprints[solid]), return_index=True)
    corner = np.searchsorted(box, np.arange(solid.sum()))
    first, second = xy[corner + 1] - xy[corner], xy[corner + 2] - xy[corner + 1]
    east, north = np.where(np.hypot(*first.T) >= np.hypot(*second.T), first.T, second.T)
    bearing[solid] = np.round(np.degrees(np.arctan2(east, north)), 1) % 180
    return bearing


def _is_crown(owner: IntArray, height: FloatArray, smooth: BoolArray, in_open: BoolArray, count: int) -> BoolArray:
    """The cells that stand well above the smooth, open part of their roof: a crown, even if it passed for roof.

    If much of the open roof does so, it is itself steep and narrow, and all of it is trusted.
    """
    above = _stands_above(owner, height, smooth & in_open, count)
    rough_roof = ZoneValues(owner[in_open], above[in_open], count).mean() > _MOST_CROWN
    return np.where(rough_roof[owner], _stands_above(owner, height, in_open, count), above)


def _stands_above(owner: IntArray, height: FloatArray, trusted: BoolArray, count: int) -> BoolArray:
    top, runs = np.full(count, np.nan), np.flatnonzero(np.diff(owner, prepend=-1))
    top[owner[runs]] = np.fmax.reduceat(np.where(trusted, height, np.nan), runs)
    return height > top[owner] + _CROWN_MARGIN
