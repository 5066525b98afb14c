"""What every kind of point-cloud file offers."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from pathlib import Path
from typing import NamedTuple, Protocol

import numpy as np

from ..arrays import Array
from ..grid import Bounds
from ..progress import Progress
from .crs import Reference


class Batch(NamedTuple):
    """Consecutive points of a file. `read` gives a dimension by name, in the file's own units."""

    first_row: int
    size: int
    read: Callable[[str], Array]
    records: Array | None = None  # the raw points of a LAS file


class Cloud(Protocol):
    @property
    def path(self) -> Path: ...

    @property
    def count(self) -> int: ...

    @property
    def bounds(self) -> Bounds:
        """In the file's own coordinates. They may be a little out."""

    @property
    def reference(self) -> Reference: ...

    @property
    def dimensions(self) -> tuple[str, ...]:
        """The names that a batch can read, "x", "y" and "z" among them."""

    def batches(self, dimensions: Collection[str] | None = None, within: Bounds | None = None) -> Iterator[Batch]:
        """All the points in order. The arguments say what is wanted, so that a file may skip the rest."""

    def samples(self) -> Iterator[Batch]:
        """A few batches that are quick to read."""


def measure(cloud: Cloud, progress: Progress) -> tuple[int, Bounds]:
    """The number and the bounds of the points, by reading them all."""
    count, low, high = 0, np.full(2, np.inf), np.full(2, -np.inf)
    for batch in cloud.batches():
        progress.check()
        xy = np.array([batch.read("x"), batch.read("y")])
        count, low, high = count + batch.size, np.minimum(low, xy.min(axis=1)), np.maximum(high, xy.max(axis=1))
    return count, Bounds(*low.tolist(), *high.tolist()) if count else Bounds(0, 0, 0, 0)
