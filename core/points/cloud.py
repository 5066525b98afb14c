"""Points as they come from a file."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array, FloatArray

#: Every column that points can carry beside their position.
COLUMN_TYPES: Mapping[str, type] = {
    "return_number": np.uint8,  # from 1; a file without return numbers gives 1 of 1
    "return_count": np.uint8,
    "label": np.uint8,  # the file's ASPRS class
    "intensity": np.uint16,
    "amplitude": np.float32,  # the scanner's own, or else the intensity
    "echo_width": np.float32,  # in the file's own unit, NaN where not measured
    "deviation": np.float32,  # Riegl's pulse-shape deviation, NaN where not measured
    "red": np.uint16,
    "green": np.uint16,
    "blue": np.uint16,
    "nir": np.uint16,
    "attribute": np.float64,  # whichever dimension the user asked for by name
    "row": np.int64,  # the point's place in its file
}

#: The columns from which a survey's pulses are counted.
RETURN_COLUMNS = ("return_number", "return_count")


def point_spacing(density: float) -> float:
    """The distance in metres between points that lie evenly at `density` per square metre; 0 if there are none."""
    return 1 / math.sqrt(density) if density else 0.0


@dataclass(frozen=True)
class Points:
    """Positions in metres, as float64, and any of the columns in `COLUMN_TYPES`."""

    x: FloatArray
    y: FloatArray
    z: FloatArray
    columns: Mapping[str, Array] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.x)

    def __getitem__(self, name: str) -> Array:
        return self.columns[name]

    def take(self, rows: Array) -> Points:
        """The points picked by a mask or by indices."""
        columns = {name: values[rows] for name, values in self.columns.items()}
        return Points(self.x[rows], self.y[rows], self.z[rows], columns)

    @classmethod
    def concatenate(cls, parts: Sequence[Points]) -> Points:
        """Join one or more sets of points that have the same columns."""
        x, y, z = (np.concatenate([getattr(part, axis) for part in parts]) for axis in "xyz")
        return cls(x, y, z, {name: np.concatenate([part[name] for part in parts]) for name in parts[0].columns})
