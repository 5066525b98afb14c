"""Making a user's geometries safe to measure, without losing a row."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import BoolArray, Geometries
from ..errors import InputError
from ..language import tr
from ..progress import Progress
from .coverage import polygon_parts

_SPECK = 1e-4  # m²: polygons this small on average are in degrees that were taken for metres


def is_located(geometries: Geometries) -> BoolArray:
    """Return which geometries are somewhere: not missing, empty or at infinity."""
    return np.asarray(np.isfinite(shapely.bounds(geometries)).all(axis=1))


def repaired(geometries: Geometries, layer: str, progress: Progress) -> Geometries:
    """Return valid geometries, with None for those that are nowhere, and log what had to be done to `layer`."""
    located = is_located(geometries)
    result = np.where(located, geometries, np.array(None))
    if 0 < np.nansum(shapely.area(result)) < _SPECK * located.sum():
        text = tr("{layer}: the polygons are too small to be in metres. Set the layer's true CRS.", layer=layer)
        raise InputError(text)
    broken = np.flatnonzero(located & ~shapely.is_valid(result))
    if broken.size:
        result[broken] = _mend(result[broken])
        progress.assume(
            tr("{layer}: invalid geometries repaired for measuring: {count}.", layer=layer, count=broken.size)
        )
    if nowhere := int((~located).sum()):
        text = tr("{layer}: features with no geometry, which cannot be assessed: {count}.", layer=layer, count=nowhere)
        progress.assume(text, warn=True)
    return result


def _mend(broken: Geometries) -> Geometries:
    """Keep what has an area. A polygon that has collapsed altogether stays as its line or point."""
    mended = shapely.make_valid(broken)
    for row in np.flatnonzero(shapely.area(mended) > 0):
        # Part by part, for `make_valid` would cut a hole where two parts overlap.
        mended[row] = shapely.union_all(polygon_parts(shapely.get_parts(broken[row]))[0])
    return mended


def are_apart(first: Geometries, second: Geometries, gap: float = 0.0) -> bool:
    """Whether both sets are somewhere, with more than `gap` metres between their extents."""
    if not (is_located(first).any() and is_located(second).any()):
        return False
    one, other = shapely.total_bounds(first), shapely.total_bounds(second)
    return bool(np.any(one[:2] - other[2:] > gap) or np.any(other[:2] - one[2:] > gap))
