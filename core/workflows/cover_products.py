"""Land cover as a user takes it away: a raster of classes, or a class for every point."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, BoolArray, Elevations, FloatArray, Heights, IntArray
from ..cover.point_classes import classify_points
from ..points.classes import KEEP_LABEL, PointClass
from ..points.index import PointIndex
from ..stages.land_cover import Cover
from ..stages.noise import with_noise_marked
from ..tiling.layers import Layer, derive
from .site import Site


def cover_classes(cover: Cover) -> Layer[FloatArray]:
    """A layer of 0 for other, 1 for building, 2 for vegetation and 3 for both; NaN where nothing was surveyed."""
    return derive(_classes, building=cover.building, vegetation=cover.vegetation, surface=cover.surface)


def point_labels(site: Site, cover: Cover, keep_others: bool = True) -> Array:
    """Each point's new class, in file order. With `keep_others`, classes that we never give, such as water, stay."""
    return site.job.per_point(
        "point classes",
        _label_points,
        with_noise_marked(site.cloud).only("label", "row"),
        halo=3 * site.job.cell,
        fill=KEEP_LABEL,
        terrain=site.terrain,
        building=cover.building,
        roof=cover.roof,
        canopy=cover.canopy,
        keep_others=keep_others,
    )


def _classes(building: BoolArray, vegetation: BoolArray, surface: Heights) -> FloatArray:
    return np.where(np.isnan(surface), np.nan, building + 2 * vegetation).astype(np.float32)


def _label_points(
    cloud: PointIndex, terrain: Elevations, building: BoolArray, roof: Heights, canopy: Heights, keep_others: bool
) -> IntArray:
    labels = classify_points(cloud, terrain, building, roof, canopy)
    if keep_others and "label" in cloud.columns:
        labels[~np.isin(cloud["label"], [0, *PointClass])] = KEEP_LABEL
    return labels
