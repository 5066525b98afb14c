"""Canopy height models from points."""

from __future__ import annotations

from ..arrays import Elevations, Heights
from ..points.index import PointIndex
from ..surfaces.ground import heights_above
from ..tiling.job import Job
from ..tiling.layers import Layer
from ..tiling.point_store import PointStore
from ..trees.canopy import pit_free_canopy

_SPACINGS_FILLED = 2.0  # an empty cell is filled from up to this many pulse spacings away
_WIDEST_SPACING = 10.0  # metres, which bounds the halo


def canopy_cell_size(points: PointStore) -> float:
    """Half a metre where there are points enough, and otherwise whole metres near half the pulse spacing."""
    return max(0.5, round(min(points.pulse_spacing, _WIDEST_SPACING) / 2 + 0.1))


def canopy_reach(job: Job, points: PointStore) -> float:
    """How far, in metres, an empty cell of a canopy looks for points."""
    return max(_SPACINGS_FILLED * min(points.pulse_spacing, _WIDEST_SPACING), job.cell)


def pit_free_model(job: Job, points: PointStore, terrain: Layer[Elevations], pit_depth: float) -> Layer[Heights]:
    """The height above the ground of the top of everything, without pits."""
    reach = max(canopy_reach(job, points), 1.0)
    cloud, halo = points.only(), reach + 2 * job.cell
    return job.rasterise("canopy", _pit_free, halo=halo, cloud=cloud, terrain=terrain, reach=reach, depth=pit_depth)


def _pit_free(cloud: PointIndex, terrain: Elevations, reach: float, depth: float) -> Heights:
    return Heights(pit_free_canopy(cloud, heights_above(cloud, terrain), reach, depth))
