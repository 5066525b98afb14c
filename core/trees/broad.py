"""Broad crowns: the segments of one tree, joined at the scale that suits it."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..shapes.labels import keep_labels
from .foliage import SIDES, Foliage
from .local_maxima import climb
from .patches import cut_below, measure_patches
from .smoothing import blur

_SCALES = (0.8, 1.2, 1.8, 2.7)  # metres of smoothing; the last leaves one top on a crown 25 m across
_BODY = 0.45  # of the height: a group's shape is judged above this, clear of the shrubs at its foot

# A crown of more than this radius must keep within limits, or it could be a row or a piece of a low wood.
_BROAD = 4.0  # metres
_MOST_HEMMED = 0.62
_MOST_EDGE = (1.1, 2.0)  # its rim on the survey's edge over its rim on open ground, in a wood and in a town
_MOST_BREADTH = 0.9
_MOST_ELONGATION = 1.8

# A crown is a bough of its neighbour if it is this much smaller, about as high, and this closely attached.
_BOUGH_SIZE = 0.2
_BOUGH_HEIGHT = (0.7, 1.05)
_BOUGH_ATTACHMENT = 0.18  # of its rim

# The log odds that a group of segments is one tree. The weights of sizes and shapes are on their logarithms.
_ODDS = 1.05
_IN_TOWN = 0.9  # street and garden trees are planted apart, and wild ones seed in clumps
_PER_SCALE = -2.4  # tops that survive much smoothing are trees of their own
_PER_BREADTH = 1.3  # radius over height: open-grown trees are broad, and clumps of forest trees are not
_PER_HEMMED = -2.2  # in a closed canopy any group of trees looks like a crown
_PER_MAXIMUM = 1.4  # many segments that vanish at once are boughs
_PER_ELONGATION = -1.4  # a pair or a row is long
_PER_SOLIDITY = 11.0  # and has waists

_EDGE_SAY = 0.5  # the weight of rim on the survey's edge, which counts as hemmed in since a wood may go on there
_LENGTHENING = 1.5  # log elongation per share of the rim on that edge: half a disc is twice as long as wide


def find_broad_crowns(segments: IntArray, tops: IntArray, foliage: Foliage, built_up: FloatArray | None) -> IntArray:
    """Label from 1 the segments, and groups of them, that are shaped like one open-grown tree. Others become 0.

    The canopy is smoothed more and more, and segments whose `tops` run together form ever larger groups.
    A segment goes to the largest of its groups that is shaped like one tree. The raster `built_up` is 1 near
    buildings and 0 far from any; without it, any tree may be a town's.
    """
    group, smooth, smoothed_by = np.arange(len(tops)), foliage.canopy, 0.0
    tree, numbered = np.zeros(len(tops) + 1, np.intp), 1
    for scale in _SCALES:
        smooth, smoothed_by = blur(smooth, math.sqrt(scale**2 - smoothed_by**2) / foliage.cell), scale
        tops, parent = np.unique(climb(foliage.pick(smooth), foliage, tops), return_inverse=True)
        group = parent[group]
        groups, maxima_count = np.append(0, group + 1).take(segments), np.bincount(group)
        in_town = 1.0 if built_up is None else built_up.take(foliage.cells[tops])
        whole = _is_one_tree(groups, maxima_count, foliage, scale, in_town)
        tree[1:] = np.where(whole[group], numbered + group, tree[1:])
        numbered += len(tops)
    return np.unique(tree, return_inverse=True)[1].take(segments)


def attach_boughs(crowns: IntArray, foliage: Foliage) -> IntArray:
    """Give to each crown the small ones that cling to it at its own height."""
    patches, sides = measure_patches(crowns, foliage), foliage.neighbours[:, :SIDES]
    beside = crowns.take(sides, mode="clip") * (sides >= 0)
    on_rim = beside != crowns[:, None]
    pairs, length = np.unique((crowns[:, None] * len(patches.size) + beside)[on_rim], return_counts=True)
    bough, tree = np.divmod(pairs, len(patches.size))
    height = patches.top[bough] / np.maximum(patches.top[tree], 1e-6)
    clings = (bough > 0) & (length >= _BOUGH_ATTACHMENT * np.bincount(bough, length)[bough])
    clings &= (patches.size[bough] <= _BOUGH_SIZE * patches.size[tree]) & (height.clip(*_BOUGH_HEIGHT) == height)
    order = np.flatnonzero(clings)[np.lexsort((patches.size[tree[clings]], length[clings]))]
    owner = np.arange(len(patches.size))
    owner[bough[order]] = tree[order]  # the longest attachment comes last, and so is the one that counts
    joined = owner[owner].take(crowns)
    return keep_labels(joined, np.bincount(joined, minlength=1) > 0)


def _is_one_tree(
    groups: IntArray, maxima_count: IntArray, foliage: Foliage, scale: float, in_town: FloatArray | float
) -> BoolArray:
    whole = measure_patches(groups, foliage)
    body = measure_patches(cut_below(groups, foliage.heights, _BODY * whole.top), foliage)
    radius = body.radius[1:] * foliage.cell
    breadth = radius / body.top[1:]
    cut = whole.cut[1:]
    hemmed = (whole.hemmed[1:] + _EDGE_SAY * cut) / (1 - cut + _EDGE_SAY * cut)
    elongation = np.maximum(body.elongation[1:] / np.exp(_LENGTHENING * cut), 1)
    odds = (
        _ODDS
        + _IN_TOWN * in_town
        + _PER_SCALE * math.log(scale)
        + _PER_BREADTH * np.log(breadth)
        + _PER_HEMMED * hemmed
        + _PER_MAXIMUM * np.log(maxima_count)
        + _PER_ELONGATION * np.log(elongation)
        + _PER_SOLIDITY * np.log(body.solidity[1:]) * (1 - cut)
    )
    compact = (breadth <= _MOST_BREADTH) & (elongation <= _MOST_ELONGATION)
    on_open_ground = 1 - whole.contact[1:] - cut / 2
    free = (hemmed <= _MOST_HEMMED) & (cut <= np.interp(in_town, (0, 1), _MOST_EDGE) * on_open_ground)
    return (odds > 0) & ((radius <= _BROAD) | (compact & free))
