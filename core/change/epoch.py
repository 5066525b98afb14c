"""One survey's rasters, as the comparison sees them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ..arrays import Array, BoolArray, Elevations, FloatArray, Heights
from ..points.index import PointIndex
from ..surfaces.gaps import fill_nearest
from ..surfaces.grey import grey_dilation, grey_erosion
from ..surfaces.samples import lowest_points

VEHICLE_HEIGHT = 4.6  # metres, at most
GAP_REACH = 1.5  # metres: a pulse through a gap in a crown shows what lies under this much of it
_SAME_TOP, SAME_TOP_REACH = 1.0, 2.0  # metres up, in most of the cells so far around
_BOUGH_REACH, _BOUGH_SPACINGS = 1.0, 1.75  # metres, and point spacings: within these, even a bare crown stops a pulse


@dataclass(frozen=True)
class Epoch:
    """Heights are above `ground`, and NaN where nothing was surveyed."""

    cell: float
    spacing: float  #: metres between pulses or pixels
    ground: FloatArray
    top: FloatArray
    roof: FloatArray  #: of the solid surface, with crowns removed
    low: FloatArray  #: the lowest that the survey saw, which under a crown may be the ground
    building: BoolArray
    vegetation: BoolArray
    confidence: FloatArray

    @property
    def seen(self) -> BoolArray:
        return ~np.isnan(self.top)

    @property
    def bough_reach(self) -> int:
        """In cells."""
        return round(bough_reach(self.spacing) / self.cell)

    def on_ground_of(self, other: Epoch) -> Epoch:
        """With heights above the other's ground, so that an error in either terrain is no change."""
        lift = np.nan_to_num(self.ground - other.ground)
        return replace(self, ground=other.ground, top=self.top + lift, roof=self.roof + lift, low=self.low + lift)

    def has_top_of(self, other: Epoch) -> BoolArray:
        """Where both have much the same upper surface: one thing, even if one calls it roof and the other foliage."""
        reach = max(self.bough_reach, other.bough_reach)
        ours, theirs = (grey_dilation(np.nan_to_num(epoch.top), reach) for epoch in (self, other))
        alike = (np.abs(ours - theirs) < _SAME_TOP).astype(np.int32) * 2 - 1
        votes = np.ones(2 * round(SAME_TOP_REACH / self.cell) + 1)
        return ndimage.convolve1d(ndimage.convolve1d(alike, votes, 0), votes, 1) > 0

    def foliage_beside(self, other: Epoch) -> FloatArray:
        """The top, without roofs, except those that may be the other's foliage taken for roof."""
        is_roof = self.building & ~self.vegetation & (other.building | ~self.has_top_of(other))
        return np.where(is_roof, np.float32(0), self.top)

    def envelope(self, heights: FloatArray) -> FloatArray:
        """The greatest of `heights` nearby, which is much the same for a crown in leaf and a bare one."""
        return grey_dilation(np.nan_to_num(heights), self.bough_reach)


def bough_reach(spacing: float) -> float:
    return max(_BOUGH_REACH, _BOUGH_SPACINGS * spacing)


def epoch_bands(
    cell: float,
    terrain: Elevations,
    top: Heights,
    roof: Heights,
    building: BoolArray,
    vegetation: BoolArray,
    confidence: FloatArray,
    cloud: PointIndex | None,
) -> Mapping[str, Array]:
    """The rasters of an `Epoch`. A surface model, which has no `cloud`, sees nothing under its top."""
    low: FloatArray = top
    if cloud is not None:
        lowest = np.nan_to_num(fill_nearest(lowest_points(cloud).z, GAP_REACH / cell) - terrain, nan=np.inf)
        low = np.where(vegetation, np.minimum(top, grey_erosion(lowest, round(GAP_REACH / cell))), top)
    masks = {"building": building, "vegetation": vegetation}
    return {"ground": terrain, "top": top, "roof": roof, "low": low, "confidence": confidence, **masks}
