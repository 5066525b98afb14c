"""Binary morphology by distance transform, so that the cost does not grow with the radius.

Radii are in cells and need not be whole. Cells beyond the array's edge neither erode nor dilate.
"""

from __future__ import annotations

from enum import Enum

import numpy as np
from scipy import ndimage

from ..arrays import Array, BoolArray, FloatArray

_DIRECT_RADIUS = 3  # up to here, shifting the mask is several times faster than a distance transform
_ROUNDING = 1e-6  # in cells: a radius of 0.3 m reaches three cells of 0.1 m


class Kernel(Enum):
    """The cells within a radius by the Euclidean, the chessboard or the taxicab distance."""

    CIRCLE = "circle"
    SQUARE = "square"
    DIAMOND = "diamond"


class Operation(Enum):
    OPEN = "open"
    CLOSE = "close"
    ERODE = "erode"
    DILATE = "dilate"


def dilate(mask: BoolArray, radius: float, kernel: Kernel = Kernel.CIRCLE) -> BoolArray:
    """Add every cell within `radius` cells of the mask."""
    mask = np.asarray(mask, bool)
    if kernel is Kernel.SQUARE:
        return _dilate_square(mask, int(radius + _ROUNDING))
    if radius <= _DIRECT_RADIUS:
        return _dilate_by_shifts(mask, footprint(radius, kernel))
    return _distance_to(mask, kernel) <= radius + _ROUNDING if mask.any() else mask.copy()


def erode(mask: BoolArray, radius: float, kernel: Kernel = Kernel.CIRCLE) -> BoolArray:
    """Remove every cell within `radius` cells of the background."""
    return ~dilate(np.logical_not(mask), radius, kernel)


def opening(mask: BoolArray, radius: float, kernel: Kernel = Kernel.CIRCLE) -> BoolArray:
    """Remove the parts that the kernel does not fit into."""
    return dilate(erode(mask, radius, kernel), radius, kernel)


def closing(mask: BoolArray, radius: float, kernel: Kernel = Kernel.CIRCLE) -> BoolArray:
    """Fill the gaps that the kernel does not fit into."""
    return erode(dilate(mask, radius, kernel), radius, kernel)


def apply_operation(
    mask: BoolArray, operation: Operation, radius: float, kernel: Kernel, unknown: BoolArray | None = None
) -> BoolArray:
    """Run the operation that a user chose. `unknown` cells, like those beyond the edge, neither erode nor dilate."""
    unknown = np.zeros(mask.shape, bool) if unknown is None else unknown
    if operation in (Operation.CLOSE, Operation.DILATE):
        mask = dilate(mask & ~unknown, radius, kernel)
    if operation is not Operation.DILATE:
        mask = erode(mask | unknown, radius, kernel)
    if operation is Operation.OPEN:
        mask = dilate(mask & ~unknown, radius, kernel)
    return mask & ~unknown


def footprint(radius: float, kernel: Kernel = Kernel.CIRCLE) -> BoolArray:
    """The kernel itself, as a square array with an odd side."""
    reach = int(radius + _ROUNDING)
    rows, cols = np.abs(np.mgrid[-reach : reach + 1, -reach : reach + 1])
    distances = {
        Kernel.CIRCLE: np.hypot(rows, cols),
        Kernel.SQUARE: np.maximum(rows, cols),
        Kernel.DIAMOND: rows + cols,
    }
    return distances[kernel] <= radius + _ROUNDING


def drop_lone_cells(values: Array) -> Array:
    """Return a mask or classes in which a cell unlike all four at its sides is neither an object nor a hole.

    It takes their value if they agree, and is background if they do not.
    """
    padded = np.pad(values, 1)
    sides = padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:]
    lone = np.logical_and.reduce([side != values for side in sides])
    agree = np.logical_and.reduce([side == sides[0] for side in sides[1:]])
    return np.where(lone, sides[0] * agree, values)


def drop_small_objects(mask: BoolArray, fewest: float) -> BoolArray:
    """Remove the objects, joined by their cells' sides, of under `fewest` cells."""
    labels, _ = ndimage.label(mask)
    return mask & (np.bincount(labels.ravel()) >= fewest)[labels]


def _distance_to(mask: BoolArray, kernel: Kernel) -> FloatArray:
    if kernel is Kernel.CIRCLE:
        return ndimage.distance_transform_edt(~mask)
    return ndimage.distance_transform_cdt(~mask, "taxicab")


def _dilate_square(mask: BoolArray, reach: int) -> BoolArray:
    """Down the columns and then along the rows, by shifts that double."""
    grown = mask.copy()
    for lines in (grown, grown.T):
        done = 0
        while done < reach:
            shift = min(done + 1, reach - done)
            lines[shift:] |= lines[:-shift]
            lines[:-shift] |= lines[shift:]
            done += shift
    return grown


def _dilate_by_shifts(mask: BoolArray, offsets: BoolArray) -> BoolArray:
    padded, grown = np.pad(mask, len(offsets) // 2), np.zeros_like(mask)
    for row, col in np.argwhere(offsets):
        grown |= padded[row : row + mask.shape[0], col : col + mask.shape[1]]
    return grown
