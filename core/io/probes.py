"""Small windows spread over a raster, from which something is decided once for all of it."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice, pairwise
from typing import NamedTuple

import numpy as np

from ..arrays import BoolArray, FloatArray
from .backends import Window

_ACROSS = 24  # windows along a side at most, so that a national mosaic opens as quickly as a tile
_SIDES = (48, 160)  # pixels
_MIN_LENGTH = 40.0  # metres: enough to see the ground beside a house
_OVERLAP = 8  # pixels, so that no edge hides between two windows
_MAX_SEARCHES = 48


class Probe(NamedTuple):
    window: Window
    values: FloatArray

    @property
    def is_flat(self) -> bool:
        return bool((self.values == self.values.flat[0]).all())


@dataclass(frozen=True)
class Zone:
    """A part of a raster, as a coarse mask that is stretched over all of it."""

    cells: tuple[bytes, ...]  # by row
    width: int  # of the raster
    height: int

    @classmethod
    def of(cls, mask: BoolArray, width: int, height: int) -> Zone:
        return cls(tuple(row.tobytes() for row in mask), width, height)

    def covers(self, window: Window) -> BoolArray:
        left, top, width, height = window
        mask = np.frombuffer(b"".join(self.cells), bool).reshape(len(self.cells), -1)
        rows = (2 * np.arange(top, top + height) + 1) * mask.shape[0] // (2 * self.height)
        columns = (2 * np.arange(left, left + width) + 1) * mask.shape[1] // (2 * self.width)
        return mask[rows][:, columns]


def read_probes(read: Callable[[Window], FloatArray], width: int, height: int, pixel: float) -> list[Probe]:
    """All of a small raster. Of a large one a lattice, and the edges of the flat areas that the lattice finds."""
    side = int(np.clip(max(max(width, height) / _ACROSS + 2 * _OVERLAP, _MIN_LENGTH / pixel), *_SIDES))
    size = min(side, width), min(side, height)

    def probe(left: int, top: int) -> Probe:
        return Probe((left, top, *size), read((left, top, *size)))

    rows = [[probe(left, top) for left in _starts(width, side)] for top in _starts(height, side)]
    pairs = (pair for line in (*rows, *zip(*rows)) for pair in pairwise(line))
    edges = (_find_edge(flat, other, probe) for pair in pairs for flat, other in (pair, pair[::-1]))
    return [*(one for row in rows for one in row), *islice(filter(None, edges), _MAX_SEARCHES)]


def _starts(length: int, side: int) -> list[int]:
    count = min(math.ceil((length - side) / (side - _OVERLAP)) + 1, _ACROSS) if length > side else 1
    return [round(start) for start in np.linspace(0, max(length - side, 0), count)]


def _find_edge(flat: Probe, other: Probe, probe: Callable[[int, int], Probe]) -> Probe | None:
    """Bisect between a window of one value and a window without it, for one that is about half of each."""
    value = flat.values.flat[0]
    if not flat.is_flat or (other.values == value).any() or np.isnan(other.values).all():
        return None
    inside, outside = np.array(flat.window[:2]), np.array(other.window[:2])
    found = None
    while np.abs(inside - outside).max() > _OVERLAP:
        found = probe(*((inside + outside) // 2).tolist())
        share = np.mean(found.values == value)
        if abs(share - 0.5) < 0.25:
            break
        inside, outside = (np.array(found.window[:2]), outside) if share > 0.5 else (inside, np.array(found.window[:2]))
    return found
