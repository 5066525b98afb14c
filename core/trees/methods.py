"""The ways of dividing a canopy into crowns."""

from __future__ import annotations

from scipy import ndimage

from ..arrays import FloatArray, IntArray
from ..grid import Grid
from ..shapes.labels import keep_labels
from ..shapes.rasterise import burn_polygons
from ..shapes.vectorise import trace_labels
from .canopy import find_spikes
from .channels import crown_cores, regrow_crowns
from .crowns import grow_crowns
from .foliage import Foliage
from .local_maxima import segment_by_maxima
from .patches import measure_patches
from .settings import ChannelSettings, CrownMethod, EllipseSettings, TreeSettings
from .smoothing import blur
from .splitting import split_eccentric

_FOLIAGE = 0.8  # of the least height of a tree: how far down a crown may reach
_WATERSHED_SMOOTHING = 0.5  # metres


def label_crowns(
    canopy: FloatArray,
    grid: Grid,
    settings: TreeSettings,
    leaves: FloatArray | None = None,
    built_up: FloatArray | None = None,
) -> IntArray:
    """Label the crowns of a pit-free canopy from 1. Only the adaptive method uses the rest: see `grow_crowns`."""
    mask = canopy >= _FOLIAGE * settings.min_height
    if settings.method is CrownMethod.ADAPTIVE:
        mask &= ~find_spikes(canopy, grid.cell)  # the whole tree under one would pass for its understorey
    foliage = Foliage.of(canopy, mask, grid.cell)
    if settings.method is CrownMethod.ADAPTIVE:
        labels = grow_crowns(foliage, leaves, built_up)
    elif settings.method is CrownMethod.CHANNELS:
        labels = foliage.pick(_by_channels(canopy, grid, settings.min_height))
    else:
        labels, _ = segment_by_maxima(foliage.pick(blur(canopy, _WATERSHED_SMOOTHING / grid.cell)), foliage)
    patches = measure_patches(labels, foliage)
    large = patches.size * grid.cell**2 >= settings.min_area
    return foliage.raster(keep_labels(labels, large & (patches.top >= settings.min_height)))


def _by_channels(canopy: FloatArray, grid: Grid, min_height: float) -> IntArray:
    settings = ChannelSettings(min_height)
    cores = crown_cores(canopy, grid.cell, settings)
    crowns = regrow_crowns(ndimage.label(cores)[0], cores, canopy, grid.cell, settings)
    parts = split_eccentric(trace_labels(crowns, grid), canopy, grid, EllipseSettings())
    return burn_polygons(parts, grid)
