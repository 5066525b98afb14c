"""Buildings and vegetation by the workflow of Hollaus and others.

The model "Buildings and vegetation from full-waveform LiDAR" chains the same steps with the same values.
"""

from __future__ import annotations

import numpy as np

from ...arrays import BoolArray, Elevations, FloatArray, Heights, IntArray
from ...grid import Grid
from ...language import tr
from ...shapes.morphology import Operation
from ...stages.heights import above_terrain
from ...stages.land_cover import Cover
from ...stages.masks import mapped_mask, morph
from ...stages.point_rasters import echo_raster, surface_raster
from ...tiling.job import Job
from ...tiling.layers import Layer, derive
from ...tiling.point_store import PointStore
from .echo_ratio import echo_ratio
from .feature_stages import feature_of_surface, feature_raster
from .roughness import roughness
from .thresholds import BUILDING, VEGETATION, Thresholds, WidthScale, decide, ground_widths

CLEANING_RADIUS = 1.0  # metres: closes the holes round chimneys, and opens away the false vegetation along eaves
MIN_BUILDING_AREA, MIN_VEGETATION_AREA = 15.0, 5.0  # m²: the paper's minimum mapping units


def cover_by_decision_tree(job: Job, survey: PointStore | Layer[FloatArray], terrain: Layer[Elevations]) -> Cover:
    """Classify by the paper's thresholds, clean up, and drop what is under the minimum mapping units.

    Each cell of a surface model is taken for one echo.
    """
    widths = None
    if isinstance(survey, PointStore):
        heights = above_terrain(surface_raster(job, survey), terrain)
        ratios, rough = (feature_raster(job, survey, feature) for feature in (echo_ratio, roughness))
        if "echo_width" in survey.columns:
            widths = echo_raster(job, survey, "echo_width")
    else:
        heights = above_terrain(survey, terrain)
        ratios, rough = (feature_of_surface(job, survey, feature) for feature in (echo_ratio, roughness))
    classes = classify_by_thresholds(job, heights, ratios, rough, widths, Thresholds())
    roofs = _clean(job, classes, BUILDING)
    building = mapped_mask(job, roofs, MIN_BUILDING_AREA)
    vegetation = mapped_mask(job, _clean(job, classes, VEGETATION, avoid=roofs), MIN_VEGETATION_AREA)
    canopy = derive(_canopy, heights=heights, vegetation=vegetation)
    return Cover(building, vegetation, derive(_no_confidence), roof=heights, canopy=canopy, surface=heights)


def classify_by_thresholds(
    job: Job,
    heights: Layer[Heights],
    ratios: Layer[FloatArray],
    rough: Layer[FloatArray],
    widths: Layer[FloatArray] | None,
    thresholds: Thresholds,
    relative_widths: bool = True,
) -> Layer[FloatArray]:
    """The class of each cell. With `relative_widths`, echo widths are first scaled by those of the open ground."""
    if widths is not None and relative_widths:
        widths = _scaled_widths(job, heights, widths)
    if widths is None:
        job.progress.assume(tr("There is no usable echo width, so the decision tree does without that condition."))
    return job.rasterise(
        "decision tree", decide, heights=heights, ratios=ratios, roughness=rough, widths=widths, limits=thresholds
    )


def _scaled_widths(job: Job, heights: Layer[Heights], widths: Layer[FloatArray]) -> Layer[FloatArray] | None:
    bins = np.concatenate(job.gather("ground echo widths", _ground_widths, heights=heights, widths=widths), axis=1)
    scale = WidthScale.of(np.bincount(*bins))
    if scale is None:
        return None
    text = tr("Echoes from open ground are {width:.3g} wide, which stands for the paper's 4 ns.", width=scale.ground)
    job.progress.assume(text)
    return derive(scale.apply, widths=widths)


def _ground_widths(heights: Heights, widths: FloatArray) -> IntArray:
    """The bins in use and their counts, since a whole histogram for each tile of a large survey would not fit."""
    histogram = ground_widths(heights, widths)
    return np.stack([np.flatnonzero(histogram), histogram[histogram > 0]])


def _clean(
    job: Job, classes: Layer[FloatArray], value: int, avoid: Layer[FloatArray] | None = None
) -> Layer[FloatArray]:
    closed = morph(job, classes, Operation.CLOSE, CLEANING_RADIUS, value=value, avoid=avoid)
    return morph(job, closed, Operation.OPEN, CLEANING_RADIUS)


def _no_confidence(grid: Grid) -> FloatArray:
    """Thresholds give no probability."""
    return np.full(grid.shape, np.nan, np.float32)


def _canopy(heights: Heights, vegetation: BoolArray) -> Heights:
    return Heights(np.maximum(heights, 0) * vegetation)
