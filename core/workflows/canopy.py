"""Canopy height models from points."""

from __future__ import annotations

import math
from functools import partial

from ..arrays import FloatArray
from ..grid import Grid
from ..points.index import PointIndex
from ..points.noise import NOISE_REACH, without_noise
from ..published.fusion.kriging import krige_canopy
from ..surfaces.ground import heights_above
from ..tiling.job import Job
from ..tiling.layers import Layer
from ..tiling.point_store import PointStore
from ..trees.canopy import pit_free_canopy
from ..trees.settings import KrigingSettings

_SPACINGS_FILLED = 2.0  # an empty cell is filled from up to this many pulse spacings away
_LEAST_DENSITY = 0.01  # pulses per square metre, which bounds the halo


def canopy_cell_size(points: PointStore) -> float:
    """Half a metre where there are points enough, and otherwise whole metres near half the pulse spacing."""
    return max(0.5, round(_pulse_spacing(points) / 2 + 0.1))


def pit_free_model(job: Job, points: PointStore, terrain: Layer, pit_depth: float) -> Layer:
    """The height above the ground of the top of everything, without pits."""
    reach = max(_SPACINGS_FILLED * _pulse_spacing(points), 1.0, job.cell)
    step = partial(_pit_free, reach, pit_depth)
    return job.rasterise("canopy", step, points.only(), terrain, halo=NOISE_REACH + reach + 2 * job.cell)


def kriged_model(job: Job, points: PointStore, terrain: Layer, mask: Layer | None, settings: KrigingSettings) -> Layer:
    """The height above the ground of the crowns where `mask` is above 0, or of all that is high, and 0 elsewhere."""
    reach = max(_SPACINGS_FILLED * _pulse_spacing(points), job.cell)
    halo = NOISE_REACH + max(settings.range, reach) + 4 * job.cell
    return job.rasterise("kriging", partial(_kriged, reach, settings), points.only(), terrain, mask, halo=halo)


def _pulse_spacing(points: PointStore) -> float:
    return 1 / math.sqrt(max(points.pulse_density, _LEAST_DENSITY))


def _pit_free(reach: float, pit_depth: float, grid: Grid, cloud: PointIndex, terrain: FloatArray) -> FloatArray:
    cloud = without_noise(cloud)
    return pit_free_canopy(cloud, heights_above(cloud, terrain), reach, pit_depth)


def _kriged(
    reach: float, settings: KrigingSettings, grid: Grid, cloud: PointIndex, terrain: FloatArray, mask: FloatArray | None
) -> FloatArray:
    cloud = without_noise(cloud)
    return krige_canopy(cloud, heights_above(cloud, terrain), None if mask is None else mask > 0, reach, settings)
