"""A canopy divided into the crowns of single trees."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray, IntArray
from ..shapes.labels import keep_labels
from .broad import attach_boughs, find_broad_crowns
from .colour import relief_from_image
from .consensus import agreed_crowns
from .foliage import Foliage
from .local_maxima import segment_by_maxima
from .patches import cut_below, measure_patches
from .relief import SMOOTHING, Relief, conical_share
from .skirts import add_skirts
from .strips import lies_on_strip


class _View(NamedTuple):
    """One way of looking for crowns."""

    smoothing: float  #: metres
    tightness: float  #: added to the share of the height at which a crown ends
    image: float  #: the weight of the image's relief beside the canopy's own


# An image shows more than the heights do, and misleads more, so with one a crown must hold up in many views.
_IMAGE_VIEWS = tuple(
    _View(smoothing, tightness, image)
    for smoothing, tightness in ((0.35, 0.08), (0.55, 0.0), (0.85, -0.05))
    for image in (0.0, 1.0, 4.0)
)

_SPREAD = (1.1, 0.6)  # times the usual spacing of tops: an image shows a rounded crown's boughs, and small conical ones
_IMAGE_IN_EDGES = 4.0  # the weight of the image's relief in deciding where a crown ends
_LEAST_TRUST = 0.3  # where the mean over a crown is lower, the image is passed over
_REPLACED = 0.3  # the share of a crown that a better one must cover to take its place

# A crown ends at a share of its tree's height. Among other trees, what is lower is understorey; on its free
# sides it gets that back as a skirt.
_FLOOR_IF_OPEN_GROWN = 0.4  # round and free-standing, so that its low branches are surely its own
_FLOOR_IN_THE_OPEN = 0.55
_FLOOR_IN_A_STAND = 0.73
_CONTACT = (0.0, 0.5)  # the shares of its rim in contact with others at which a tree is in the open, and in a stand
_LEAST_AREA_PER_HEIGHT = 0.2  # square metres per metre, in a stand, where a scrap high up is a neighbour's bough


def grow_crowns(foliage: Foliage, leaves: FloatArray | None = None, built_up: FloatArray | None = None) -> IntArray:
    """Label from 1 the crowns in the foliage of a pit-free canopy.

    `leaves` is an image's greenness, and `built_up` is 1 near buildings and 0 far from any. Both are rasters.
    """
    relief = Relief(foliage)
    segments, tops = segment_by_maxima(relief.for_tops(SMOOTHING), foliage)
    crowns = _trim(segments, foliage, relief.bulge)
    if leaves is not None and np.isfinite(foliage.pick(leaves)).any():
        crowns = _revise_by_image(crowns, foliage, relief, leaves)
    broad = find_broad_crowns(segments, tops, foliage, built_up)
    floor = _FLOOR_IF_OPEN_GROWN * measure_patches(broad, foliage).top
    crowns = attach_boughs(_overlay(crowns, cut_below(broad, foliage.heights, floor)), foliage)
    crowns = keep_labels(crowns, ~lies_on_strip(measure_patches(crowns, foliage), foliage.canopy, foliage.cell))
    return add_skirts(crowns, foliage)


def _revise_by_image(crowns: IntArray, foliage: Foliage, relief: Relief, leaves: FloatArray) -> IntArray:
    """Where the image can be trusted, replace `crowns` by those that heights and image give together."""
    seen, trust = map(foliage.pick, relief_from_image(leaves, foliage.canopy, foliage.cell))
    spread = np.interp(conical_share(foliage), (0, 1), _SPREAD)
    bulge, divisions = relief.bulge + _IMAGE_IN_EDGES * seen, []
    for view in _IMAGE_VIEWS:
        segments, _ = segment_by_maxima(relief.for_tops(view.smoothing) + view.image * seen, foliage, spread)
        divisions.append(_trim(segments, foliage, bulge, view.tightness))
    agreed = agreed_crowns(divisions)
    old_trusted, new_trusted = (np.bincount(labels, trust - _LEAST_TRUST, 1) > 0 for labels in (crowns, agreed))
    return _overlay(keep_labels(crowns, ~old_trusted), keep_labels(agreed, new_trusted))


def _trim(segments: IntArray, foliage: Foliage, bulge: FloatArray, tightness: float = 0.0) -> IntArray:
    """Cut the understorey from each segment's foot, and drop what is then too small for a tree.

    In a stand, a cell counts as higher by its `bulge`. In the open the heights need no help.
    """
    whole = measure_patches(segments, foliage)
    crowding = np.interp(whole.contact, _CONTACT, (0, 1))
    floor = _FLOOR_IN_THE_OPEN + (_FLOOR_IN_A_STAND - _FLOOR_IN_THE_OPEN) * crowding + tightness
    crowns = cut_below(segments, foliage.heights + crowding.take(segments) * bulge, floor * whole.top)
    area = np.bincount(crowns, minlength=len(floor)) * foliage.cell**2
    return keep_labels(crowns, area >= np.maximum(_LEAST_AREA_PER_HEIGHT * whole.top * crowding, foliage.cell**2))


def _overlay(crowns: IntArray, better: IntArray) -> IntArray:
    """Put the `better` crowns in place of those that they cover much of."""
    size = np.bincount(crowns, minlength=1)
    others = keep_labels(crowns, np.bincount(crowns[better > 0], minlength=len(size)) < _REPLACED * size)
    return np.where(better > 0, better + others.max(initial=0), others)
