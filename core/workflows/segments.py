"""Rasters of image segments."""

from __future__ import annotations

from functools import partial

from ..arrays import FloatArray, IntArray
from ..grid import Grid
from ..imagery.indices import Bands
from ..imagery.segmentation import segment
from ..published.fusion.focusing import Region
from ..published.fusion.fuzzy import fuzzy_segments
from ..shapes.morphology import dilate
from ..tiling.job import Job
from ..tiling.layers import Layer
from ..tiling.segments import rasterise_segments


def segment_jointly(job: Job, image: Layer | None, surface: Layer | None, scale: float) -> Layer:
    """Segments of like colour and unbroken height. `scale` is in metres, and larger gives fewer."""
    return rasterise_segments(job, "segments", partial(_joint, scale), image, surface)


def segment_regions(job: Job, image: Layer, regions: Layer, margin: float, contrast: float) -> Layer:
    """Fuzzy colour segments in and within `margin` metres of the building regions."""
    return rasterise_segments(job, "fuzzy-segments", partial(_fuzzy, margin, contrast), image, regions)


def _joint(scale: float, grid: Grid, bands: Bands | None, surface: FloatArray | None) -> IntArray:
    return segment(grid.shape, bands or {}, surface, grid.cell, scale)


def _fuzzy(margin: float, contrast: float, grid: Grid, bands: Bands, regions: FloatArray) -> IntArray:
    return fuzzy_segments(bands, dilate(regions == Region.BUILDING, margin / grid.cell), contrast)
