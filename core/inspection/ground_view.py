"""Whether a survey shows its ground, and whether that has been subtracted already."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto

import numpy as np
from scipy import ndimage

from ..arrays import BoolArray
from ..points.index import PointIndex
from ..shapes.morphology import dilate
from ..surfaces.patching import bridged
from .plots import Plot

_RAISED = 1.0  # metres above the floor
_CLEARING = 2.0  # metres: half the width of the least open ground that is more than a gap between crowns
_LEVEL = 0.3  # metres by which open ground strays from a plane over that distance; crowns stray further
_SOME_OPEN, _LITTLE_OPEN = 0.005, 0.02  # of the cells; low roofs and hedges alone can give the latter
_AT_ZERO = 0.2  # metres
_NEARLY_ALL = 0.9
_LAST_RETURNS = (0.02, 0.8)  # per first return of a split pulse: fewer were never recorded, and more are complete
_FEWEST_SPLIT = 100
_WIDEST_VOID = 15.0  # metres, as a radius: a wider gap is water or lies outside the survey
_RAGGED = 0.1  # of the cells that border on a void: canals and lakes give under half of this
_WIDE_VOIDS = 0.2  # cells in voids for each with data
_MOSTLY_RAISED = 0.6  # of the cells, which a marsh is not
_CUT_OFF = (0.2, 5.0)  # metres, between which an nDSM begins whose ground is nodata
_CANOPY_FOOT, _TALLEST_CANOPY = (-0.5, 20.0), 70.0  # metres, for the lowest and highest heights of a closed canopy


class GroundView(Enum):
    VISIBLE = auto()
    SUBTRACTED = auto()  #: it lies at zero
    HIDDEN = auto()  #: under a closed canopy, or removed
    HIDDEN_AND_LOW = auto()  #: under a closed canopy, whose heights would suit trees that stand on zero
    REMOVED_AND_LOW = auto()  #: left as gaps between things that seem to stand on zero


def view_ground(plots: Sequence[Plot], clouds: Sequence[PointIndex]) -> GroundView:
    """Judge by the `plots`, and by their `clouds` unless the survey is a surface."""
    open_ground = [_open_ground(plot) for plot in plots]
    low, top, height = np.hstack([np.stack([plot.low, plot.top, plot.height])[:, plot.known] for plot in plots])
    lowest, open_share = np.percentile(low, 1), sum(map(np.sum, open_ground)) / len(top)
    rims, voids = np.sum([_void_cells(plot) for plot in plots], axis=0) / len(top)
    is_islands = rims > _RAGGED and voids > _WIDE_VOIDS and np.mean(height > _RAISED) > _MOSTLY_RAISED
    # Among islands, wide flat roofs pass for open ground.
    if is_islands or (open_share < _LITTLE_OPEN and _lacks_last_returns(clouds)):
        return GroundView.REMOVED_AND_LOW if _CANOPY_FOOT[0] <= lowest <= _CUT_OFF[1] else GroundView.HIDDEN
    votes = [vote for plot, seen in zip(plots, open_ground) if (vote := _stands_on_zero(plot, seen)) is not None]
    if votes and np.mean(votes) >= _NEARLY_ALL:
        return GroundView.SUBTRACTED
    if clouds or open_share >= _SOME_OPEN or plots[0].cell > _CLEARING:
        return GroundView.VISIBLE  # if only to the pulses that pass through the leaves, or on finer cells
    is_canopy = _CANOPY_FOOT[0] <= lowest <= _CANOPY_FOOT[1] and np.percentile(top, 99) <= _TALLEST_CANOPY
    return GroundView.HIDDEN_AND_LOW if is_canopy else GroundView.HIDDEN


def _open_ground(plot: Plot) -> BoolArray:
    """Low cells in a small patch that is plane, or in a larger one that is nearly so."""
    side, low = 2 * plot.cells_in(_CLEARING) + 1, plot.height < _RAISED
    roughness = ndimage.uniform_filter(np.abs(plot.filled_top - ndimage.uniform_filter(plot.filled_top, side)), side)
    return plot.smooth & low | plot.broad(low, _CLEARING) & (roughness < _LEVEL * max(plot.cell / 2, 1))


def _stands_on_zero(plot: Plot, open_ground: BoolArray) -> bool | None:
    """None where the plot cannot tell: it shows no ground, or nothing else, as the sea at zero does."""
    lowest = np.percentile(plot.low[plot.known], 1)
    if lowest < -_AT_ZERO:
        return False
    if open_ground.any() and np.mean(np.abs(plot.low[open_ground]) <= _AT_ZERO) < _NEARLY_ALL:
        return False
    return True if lowest <= _AT_ZERO / 2 and np.any(plot.height > 2 * _RAISED) else None


def _void_cells(plot: Plot) -> tuple[int, int]:
    """How many cells border on a void that lies among the data, and how many lie in one."""
    voids = ndimage.binary_opening(bridged(plot.known, plot.cells_in(_WIDEST_VOID)) & ~plot.known, np.ones((2, 2)))
    return int(np.sum(plot.known & dilate(voids, 1.5))), int(voids.sum())


def _lacks_last_returns(clouds: Sequence[PointIndex]) -> bool:
    """Every split pulse has one first and one last return, unless those on the ground were taken away."""
    first = last = 0
    for cloud in clouds:
        if "return_count" in cloud.columns:
            number, count = cloud["return_number"], cloud["return_count"]
            first, last = first + np.sum((count > 1) & (number == 1)), last + np.sum((count > 1) & (number == count))
    return first >= _FEWEST_SPLIT and _LAST_RETURNS[0] * first < last < _LAST_RETURNS[1] * first
