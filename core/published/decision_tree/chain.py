"""Buildings and vegetation by the workflow of Hollaus and others.

The model "Buildings and vegetation from full-waveform LiDAR" chains the same steps with the same values.
"""

from __future__ import annotations

from functools import partial

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray
from ...grid import Grid
from ...language import tr
from ...shapes.morphology import Operation
from ...stages.masks import mapped_mask, morph
from ...stages.point_rasters import echo_raster, feature_of_surface, feature_raster, surface_raster
from ...tiling.job import Job
from ...tiling.layers import Derived, Layer
from ...tiling.point_store import PointStore
from ...workflows.cover import Cover
from ...workflows.terrain import above_terrain
from .echo_ratio import echo_ratio
from .roughness import roughness
from .thresholds import BUILDING, VEGETATION, Thresholds, WidthScale, decide, ground_widths

CLEANING_RADIUS = 1.0  # metres: closes the holes round chimneys, and opens away the false vegetation along eaves
MIN_BUILDING_AREA, MIN_VEGETATION_AREA = 15.0, 5.0  # m²: the paper's minimum mapping units


def cover_by_decision_tree(job: Job, points: PointStore, terrain: Layer) -> Cover:
    """Classify by the paper's thresholds, clean up, and drop what is under the minimum mapping units."""
    heights = above_terrain(surface_raster(job, points), terrain)
    ratios, rough = (feature_raster(job, points, feature) for feature in (echo_ratio, roughness))
    widths = echo_raster(job, points, "echo_width") if "echo_width" in points.columns else None
    return _cover(job, heights, ratios, rough, widths)


def cover_of_surface_by_decision_tree(job: Job, surface: Layer, terrain: Layer) -> Cover:
    """Like `cover_by_decision_tree`, with each cell of a surface model taken for one echo."""
    ratios, rough = (feature_of_surface(job, surface, feature) for feature in (echo_ratio, roughness))
    return _cover(job, above_terrain(surface, terrain), ratios, rough, None)


def classify_by_thresholds(
    job: Job,
    heights: Layer,
    ratios: Layer,
    rough: Layer,
    widths: Layer | None,
    thresholds: Thresholds,
    relative_widths: bool = True,
) -> Layer:
    """The class of each cell. With `relative_widths`, echo widths are first scaled by those of the open ground."""
    if widths is not None and relative_widths:
        widths = _scaled_widths(job, heights, widths)
    if widths is None:
        job.progress.assume(tr("There is no usable echo width, so the decision tree does without that condition."))
    return job.rasterise("decision tree", partial(_decide, thresholds=thresholds), heights, ratios, rough, widths)


def _cover(job: Job, heights: Layer, ratios: Layer, rough: Layer, widths: Layer | None) -> Cover:
    classes = classify_by_thresholds(job, heights, ratios, rough, widths, Thresholds())
    roofs = _clean(job, classes, BUILDING)
    building = mapped_mask(job, roofs, MIN_BUILDING_AREA)
    vegetation = mapped_mask(job, _clean(job, classes, VEGETATION, avoid=roofs), MIN_VEGETATION_AREA)
    confidence, canopy = Derived(_no_confidence, building), Derived(_canopy, heights, vegetation)
    return Cover(building, vegetation, confidence, roof=heights, canopy=canopy, surface=heights)


def _scaled_widths(job: Job, heights: Layer, widths: Layer) -> Layer | None:
    bins = np.concatenate(job.gather("ground echo widths", _ground_widths, heights, widths), axis=1)
    scale = WidthScale.of(np.bincount(*bins))
    if scale is None:
        return None
    text = tr("Echoes from open ground are {width:.3g} wide, which stands for the paper's 4 ns.", width=scale.ground)
    job.progress.assume(text)
    return Derived(scale, widths)


def _ground_widths(tile: Grid, grid: Grid, heights: FloatArray, widths: FloatArray) -> IntArray:
    """The bins in use and their counts, since a whole histogram for each tile of a large survey would not fit."""
    histogram = ground_widths(heights, widths)
    return np.stack([np.flatnonzero(histogram), histogram[histogram > 0]])


def _decide(
    grid: Grid,
    heights: FloatArray,
    ratios: FloatArray,
    rough: FloatArray,
    widths: FloatArray | None,
    thresholds: Thresholds,
) -> FloatArray:
    return decide(heights, ratios, rough, widths, thresholds)


def _clean(job: Job, classes: Layer, value: int, avoid: Layer | None = None) -> Layer:
    closed = morph(job, classes, Operation.CLOSE, CLEANING_RADIUS, value=value, avoid=avoid)
    return morph(job, closed, Operation.OPEN, CLEANING_RADIUS)


def _no_confidence(building: BoolArray) -> FloatArray:
    """Thresholds give no probability."""
    return np.full(building.shape, np.nan, np.float32)


def _canopy(heights: FloatArray, vegetation: BoolArray) -> FloatArray:
    return np.maximum(heights, 0) * vegetation
