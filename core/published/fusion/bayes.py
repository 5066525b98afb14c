"""A Bayes classifier for each region of interest, trained on the pixels under the points (Muller and others, 2.2)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import ndimage
from skimage.segmentation import expand_labels

from ...arrays import BoolArray, FloatArray, IntArray
from ...imagery.indices import Bands
from .focusing import Region
from .gaussians import Gaussian

CLASSES = (Region.GROUND, Region.BUILDING, Region.TREE)
NO_SAMPLE = -1
_BORROWED_SAMPLES = 5.0  # from the neighbourhood, which steady a region that has few points of its own
_SPREAD = 0.5  # point spacings: how far a point vouches for its class
_DOUBT = 1e-3  # the weight of a class that no nearby point has
_COLOUR_LIMIT = 4.0  # log odds: colour alone cannot overrule points that agree, as the image may be out of register


def training_samples(point_heights: FloatArray, regions: FloatArray, min_height: float) -> IntArray:
    """The class of each pixel that holds a point: ground if it is low, and otherwise that of its region."""
    standing = (point_heights >= min_height) & (regions > Region.GROUND)
    low = np.where(point_heights < min_height, Region.GROUND, NO_SAMPLE)
    return np.where(standing, regions, low).astype(np.int8)


def classify_regions(
    bands: Bands, regions: FloatArray, samples: IntArray, cell: float, spacing: float, margin: float
) -> FloatArray:
    """Classify the pixels in and within `margin` metres of each region as ground, building or tree.

    A class's prior is its share of the region's points, weighted by its share of the points near
    the pixel (equation 5). `spacing` is that of the points, in metres. Other pixels keep their region.
    """
    colours = np.stack(list(bands.values()), axis=-1)
    zones = _zones(regions, margin / cell) * ~np.isnan(colours).any(axis=-1)
    weights = nearby_shares([samples == kind for kind in CLASSES], spacing / cell)
    wider = [Gaussian.of(colours[(zones > 0) & (samples == kind)]) for kind in CLASSES]
    classes = regions.copy()
    for number, box in enumerate(ndimage.find_objects(zones), 1):
        if box is not None:
            inside = zones[box] == number
            if (samples[box][inside] != NO_SAMPLE).any():
                classes[box][inside] = _classify(
                    colours[box][inside], samples[box][inside], weights[box][inside], wider
                )
    return classes


def nearby_shares(samples: Sequence[BoolArray], spacing: float) -> FloatArray:
    """Each class's share of the samples near each pixel, along a last axis. They lie `spacing` cells apart."""
    spread = max(_SPREAD * spacing, 0.5)
    nearby = np.stack([ndimage.gaussian_filter(mask.astype(np.float32), spread) for mask in samples], axis=-1)
    return nearby / np.maximum(nearby.sum(axis=-1, keepdims=True), 1e-12) + _DOUBT


def most_probable(log_likelihoods: FloatArray, priors: FloatArray) -> IntArray:
    """Bayes' rule, for a row of classes per pixel."""
    evidence = log_likelihoods - log_likelihoods.max(axis=1, keepdims=True)
    return np.argmax(np.maximum(evidence, -_COLOUR_LIMIT) + np.log(priors), axis=1)


def _classify(colours: FloatArray, samples: IntArray, weights: FloatArray, wider: list[Gaussian]) -> IntArray:
    own = [Gaussian.of(colours[samples == kind]) for kind in CLASSES]
    models = [model.backed_by(other, _BORROWED_SAMPLES) for model, other in zip(own, wider)]
    evidence = np.column_stack([model.log_likelihood(colours) for model in models])
    shares = np.array([model.count + 1 for model in own])
    return most_probable(evidence, shares / shares.sum() * weights)


def _zones(regions: FloatArray, margin: float) -> IntArray:
    """Number the regions, and widen each by `margin` cells. A building's margin comes before a tree."""
    buildings, count = _widened(regions == Region.BUILDING, margin)
    trees, _ = _widened(regions == Region.TREE, margin)
    return np.where((buildings == 0) & (trees > 0), trees + count, buildings)


def _widened(mask: BoolArray, margin: float) -> tuple[IntArray, int]:
    labels, count = ndimage.label(mask)
    return expand_labels(labels, margin), count
