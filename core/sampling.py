"""Sampling in a way that does not depend on the tiles."""

from __future__ import annotations

import numpy as np

from .arrays import Array, FloatArray, IntArray
from .grid import Grid

_SCATTER = np.uint64(0x9E3779B97F4A7C15)  # 2**64 over the golden ratio (Knuth's multiplicative hashing)


def draw(total: int, count: int) -> list[int]:
    """Up to `count` of the numbers under `total`, the same in every run."""
    return np.random.default_rng(0).choice(total, min(count, total), replace=False).tolist()


def spatial_hash(grid: Grid, cells: IntArray, block: int = 1) -> FloatArray:
    """A number from 0 to 1 for each of the flat indices `cells`, fixed by its place on the survey's lattice.

    The cells in a square of `block` cells share one number.
    """
    row, col = np.divmod(cells, grid.width)
    return scrambled(((row + grid.top) // block * 2**32 + (col + grid.left) // block).astype(np.uint64))


def scrambled(key: Array) -> FloatArray:
    """A number from 0 to 1 for each unsigned 64-bit `key`, which is as good as random."""
    for _ in range(3):
        key = (key ^ (key >> np.uint64(31))) * _SCATTER
    return key / 2.0**64
