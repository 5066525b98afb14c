"""Times the granulometry of a square kilometre of houses on cells of 0.5 m.

Run it with `.venv/bin/python -m rooftree.scripts.benchmarks.granulometry`.
"""

from __future__ import annotations

import time
from collections.abc import Callable

import numpy as np
from scipy import ndimage
from skimage.morphology import reconstruction

from ...core.arrays import FloatArray
from ...core.published.dense_houses.granulometry import LARGEST_RADIUS, Granulometry

CELL = 0.5
_PLOT = 40  # cells: one house to every 20 m square
_SIDE = 2000


def town(side: int = _SIDE) -> FloatArray:
    """Heights of hipped houses from 6 to 18 m wide, which cover over a third of the ground, with sensor noise."""
    rng = np.random.default_rng(0)
    plots = (side // _PLOT,) * 2
    half_width, eave = (np.kron(rng.uniform(*span, plots), np.ones((_PLOT, _PLOT))) for span in ((3, 9), (3, 9)))
    from_centre = np.abs(np.arange(side) % _PLOT - _PLOT / 2 + 0.5) * CELL
    inside = half_width - np.maximum.outer(from_centre, from_centre)
    return np.where(inside > 0, eave + 0.7 * inside + rng.normal(0, 0.05, inside.shape), 0).astype(np.float32)


def time_granulometry() -> float:
    """CPU seconds on one thread for all 30 scales of a square kilometre, compiling left out."""
    Granulometry.of(town(_PLOT), CELL, LARGEST_RADIUS)
    heights = town()
    return _seconds(lambda: Granulometry.of(heights, CELL, LARGEST_RADIUS))


def time_one_plain_opening() -> float:
    """CPU seconds for a single scale of the same town, by erosion and scikit-image's reconstruction."""
    heights = town()
    return _seconds(lambda: reconstruction(ndimage.grey_erosion(heights, 11), heights))


def _seconds(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return time.process_time() - started


if __name__ == "__main__":
    print(f"all {LARGEST_RADIUS / CELL:.0f} scales: {time_granulometry():.2f} s")
    print(f"one scale with scikit-image: {time_one_plain_opening():.2f} s")
