"""Image segments grouped by mask (Li and others 2014, 2.1): a mask says which house, the image where it ends."""

from __future__ import annotations

import numpy as np
from scipy import ndimage, sparse
from skimage.segmentation import watershed

from ...arrays import IntArray

REACH = 2.0  # metres: how far the image may move an outline, which is about how far matching smears a wall
_CLEAR_MAJORITY = 0.8  # a segment with less than this in one mask runs across a party wall that the image misses


def group_segments(segments: IntArray, masks: IntArray, cell: float, min_overlap: float = 0.5) -> IntArray:
    """Give each cell the number of the mask that its segment belongs to, or zero.

    A segment is roof if at least `min_overlap` of it is masked. It goes whole to a mask that
    holds clearly most of that, and is otherwise cut along the masks. Segment zero keeps the masks.
    """
    masked = masks > 0
    if not masked.any():
        return masks
    size = np.bincount(segments.ravel())
    shape = len(size), masks.max() + 1
    overlap = sparse.csr_matrix((np.ones(masked.sum()), (segments[masked], masks[masked])), shape)
    covered = np.bincount(segments[masked], minlength=len(size))
    is_whole = overlap.max(axis=1).toarray().ravel() >= _CLEAR_MAJORITY * covered
    owner = np.asarray(overlap.argmax(axis=1)).ravel()

    outside, nearest = ndimage.distance_transform_edt(~masked, cell, return_indices=True)
    houses = np.where(is_whole[segments], owner[segments], masks[tuple(nearest)])
    is_roof = (covered >= min_overlap * size)[segments] & (outside <= REACH)
    keeps_mask = (segments == 0) | (ndimage.distance_transform_edt(masked, cell) > REACH)
    return np.where(is_roof & (segments > 0), houses, np.where(keeps_mask, masks, 0)).astype(np.int32)


def absorb_scraps(pieces: IntArray, smallest: float) -> IntArray:
    """Give the pieces and the holes of fewer than `smallest` cells to the pieces that they touch, or drop them."""
    gaps, _ = ndimage.label(pieces == 0, np.ones((3, 3)))
    holes = (np.bincount(gaps.ravel()) < smallest)[gaps]
    kept = np.where((np.bincount(pieces.ravel()) >= smallest)[pieces], pieces, 0)
    return watershed(np.zeros(pieces.shape, np.uint8), kept, mask=(pieces > 0) | holes).astype(np.int32)
