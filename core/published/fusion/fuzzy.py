"""Edge-preserving fuzzy clustering and fuzzy merging (Muller and others, 2.2, after Looney 2002).

Edges cut the image into patches, and the colours of each patch are clustered on their own. The edge
pixels, whose colours are mixed, take no part: they join the neighbour that is nearest in colour afterwards.
"""

from __future__ import annotations

from itertools import combinations

import numpy as np
from scipy import ndimage
from skimage.feature import canny
from skimage.measure import label

from ...arrays import BoolArray, FloatArray, IntArray
from ...imagery.indices import Bands

_PIXELS_PER_PROTOTYPE = 500  # the paper's equation 7
_FEWEST_PROTOTYPES = 3  # roof, crown and ground, where the edges between them have gaps; merging drops the surplus
_ITERATIONS = 6
_CANNY_GAIN = 2.5  # what Canny's smoothed Sobel filter gives for a step of one
_NEIGHBOURS = [(row, col) for row in (-1, 0, 1) for col in (-1, 0, 1) if row or col]


def fuzzy_segments(bands: Bands, within: BoolArray, contrast: float) -> IntArray:
    """Segment the pixels `within` a mask, numbering from 1. Colours closer than `contrast` (of 0 to 1) are alike."""
    colours = np.stack(list(bands.values()), axis=-1) / np.float32(np.sqrt(len(bands)))
    known = ~np.isnan(colours).any(axis=-1)
    within = within & known
    inner = within & ~_edges(bands, known, contrast)
    clusters = np.zeros(within.shape, np.int32)
    if inner.any():
        clusters[inner] = 1 + _cluster(colours[inner], ndimage.label(inner)[0][inner] - 1, contrast)
    return _attach_edges(label(clusters, connectivity=1), colours, within)


def prototype_count(pixels: IntArray) -> IntArray:
    """How many clusters a patch of so many pixels starts with."""
    return np.maximum(np.ceil(1 + np.log(pixels / _PIXELS_PER_PROTOTYPE)), _FEWEST_PROTOTYPES).astype(np.intp)


def _edges(bands: Bands, known: BoolArray, contrast: float) -> BoolArray:
    strong = _CANNY_GAIN * contrast
    return np.any([canny(np.nan_to_num(band), 1.0, strong / 2, strong, known) for band in bands.values()], axis=0)


def _cluster(colours: FloatArray, patch: IntArray, contrast: float) -> IntArray:
    """Cluster all patches at once. `centres[patch, slot]` is a prototype, or infinite if the slot is empty."""
    centres = _first_prototypes(colours, patch)
    slots = centres.shape[1]
    for _ in range(_ITERATIONS):
        cluster, squared = _nearest_prototype(colours, patch, centres)
        size = np.bincount(cluster, minlength=len(centres) * slots)
        variance = np.bincount(cluster, squared, len(size)) / np.maximum(size, 1)
        # Looney's fuzzy expected value: a mean in which membership falls off as a Gaussian, so outliers do not pull.
        membership = np.exp(-squared / (2 * variance[cluster] + 1e-12))
        centres = _means(colours, cluster, len(size), membership).reshape(centres.shape)
        _merge_prototypes(centres, size.reshape(-1, slots), contrast)
    return _nearest_prototype(colours, patch, centres)[0]


def _first_prototypes(colours: FloatArray, patch: IntArray) -> FloatArray:
    """Spread each patch's prototypes over even quantiles of its brightness."""
    size = np.bincount(patch)
    count, by_brightness = prototype_count(size)[:, None], np.lexsort((colours.sum(axis=1), patch))
    slot = np.arange(count.max())
    place = (np.cumsum(size) - size)[:, None] + (np.minimum(slot, count - 1) + 0.5) / count * size[:, None]
    return np.where((slot < count)[..., None], colours[by_brightness[place.astype(np.intp)]], np.inf)


def _nearest_prototype(colours: FloatArray, patch: IntArray, centres: FloatArray) -> tuple[IntArray, FloatArray]:
    slots = centres.shape[1]
    squared = np.array([((colours - centres[patch, slot]) ** 2).sum(axis=1) for slot in range(slots)])
    return patch * slots + squared.argmin(axis=0), squared.min(axis=0)


def _merge_prototypes(centres: FloatArray, size: IntArray, contrast: float) -> None:
    """Replace each pair of alike prototypes by their mean, in place."""
    for kept, dropped in combinations(range(centres.shape[1]), 2):
        rows = np.flatnonzero((size[:, kept] > 0) & (size[:, dropped] > 0))
        rows = rows[np.linalg.norm(centres[rows, kept] - centres[rows, dropped], axis=1) < contrast]
        size[rows, kept] += size[rows, dropped]
        share = (size[rows, dropped] / size[rows, kept])[:, None]
        centres[rows, kept] += share * (centres[rows, dropped] - centres[rows, kept])
        centres[rows, dropped], size[rows, dropped] = np.inf, 0


def _means(colours: FloatArray, group: IntArray, count: int, weights: FloatArray) -> FloatArray:
    """Each group's weighted mean colour; infinite for an empty group, which is then nearest to nothing."""
    total = np.bincount(group, weights, count)[:, None]
    sums = np.column_stack([np.bincount(group, weights * channel, count) for channel in colours.T])
    return np.divide(sums, total, out=np.full(sums.shape, np.inf), where=total > 0).astype(np.float32)


def _attach_edges(segments: IntArray, colours: FloatArray, within: BoolArray) -> IntArray:
    """Give each edge pixel to the one of its eight neighbours whose segment is nearest in colour (equation 6)."""
    inner = segments > 0
    centres = _means(colours[inner], segments[inner], segments.max() + 1, np.ones(inner.sum()))
    segments = np.pad(segments.astype(np.int32), 1)
    rows, cols = np.nonzero(within & ~inner)
    while len(rows):
        around = np.array([segments[rows + 1 + down, cols + 1 + across] for down, across in _NEIGHBOURS])
        nearest = ((centres[around] - colours[rows, cols]) ** 2).sum(axis=-1).argmin(axis=0)
        chosen = around[nearest, np.arange(len(rows))]
        if not chosen.any():
            break
        segments[rows + 1, cols + 1] = chosen
        rows, cols = rows[chosen == 0], cols[chosen == 0]
    return segments[1:-1, 1:-1]
