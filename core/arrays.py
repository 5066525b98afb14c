"""Names for the kinds of array that steps pass around."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NewType, TypeAlias

import numpy as np
from numpy.typing import NDArray

# The element types are left open: numpy's stubs disagree about them from one release to the next.
Array: TypeAlias = NDArray[Any]
BoolArray: TypeAlias = NDArray[Any]
IntArray: TypeAlias = NDArray[Any]
FloatArray: TypeAlias = NDArray[Any]  # float32 in rasters, with NaN where there is no value
Geometries: TypeAlias = NDArray[Any]  # shapely objects

# Both are rasters of metres, and one in place of the other gives a wrong map and no error. So mypy tells them apart.
Elevations = NewType("Elevations", FloatArray)  # above the survey's datum
Heights = NewType("Heights", FloatArray)  # above the ground


def object_array(items: Sequence[object]) -> Array:
    """One element for each item, even where those are lists, of which `np.array` would make a second axis."""
    array = np.empty(len(items), object)
    for index, item in enumerate(items):
        array[index] = item
    return array
