"""From probabilities to masks, and to the heights of the roof and of the canopy."""

from __future__ import annotations

from typing import TypedDict

import numpy as np
from scipy import ndimage

from ..arrays import BoolArray, FloatArray, Heights, IntArray
from .cells import RAISED
from .spread import means_within

TREE_HEIGHT = 2.0  # metres: lower foliage is not mapped as vegetation
POSTPROCESSING_REACH = 26  # cells: the widest speck or hole, and then the filling of heights
_LIKELY = 0.45  # TP / (TP + FP + FN) is greatest a little under even odds
_AMONG_LEAVES = 2  # an empty cell with this many neighbours of foliage is inside the crown, whichever point is nearest
_WIDEST_SPECK = 16  # cells: anything longer or wider is left as it is, which keeps the rules local
_LEAST_BUILDING = 3.0  # square metres at full confidence; a doubtful building needs more
_PINHOLE = 1.5  # square metres: no courtyard is smaller
_LARGEST_PATCH = 30.0  # square metres of a roof that may be plant, skylights or puddles
_LOOSE = 1.0  # metres: a return under a crown this far above the roof around it is a branch
_STEEPEST_CROWN = 8.0  # rise over run: steeper than the tip of any conifer


class CoverBands(TypedDict):
    """The rasters of a `Cover`."""

    building: BoolArray
    vegetation: BoolArray
    confidence: FloatArray
    roof: Heights
    canopy: Heights
    surface: Heights
    foliage_probability: FloatArray


def decide_cover(
    building: FloatArray, vegetation: FloatArray, top: Heights, under: Heights, gap: FloatArray, cell: float
) -> CoverBands:
    """Return the cover, given two probabilities and the `CellHeights`, on cells of `cell` metres."""
    confidence, raised, void = np.nan_to_num(building), top >= RAISED, np.isnan(top)
    possible = raised | (gap > 0)
    built, foliage = possible & (confidence > _LIKELY), possible & (vegetation > _LIKELY)
    foliage |= (gap > 0) & ~built & (_neighbours(foliage) >= _AMONG_LEAVES)
    holes = _holes(built, void | (top >= TREE_HEIGHT) & ~foliage, cell)
    built = built & ~_specks(built, confidence, cell) | holes
    surface = _fill(top, (built | foliage) & ~raised, raised)
    built &= surface >= RAISED
    return {
        "building": built,
        "vegetation": foliage & (surface >= TREE_HEIGHT),
        "confidence": np.where(void, np.where(built, np.float32(0.5), np.float32(np.nan)), confidence),
        "roof": Heights(_roof(surface, under, built, foliage)),
        "canopy": Heights(_canopy(surface, foliage, cell)),
        "surface": Heights(surface),
        "foliage_probability": np.where(void, np.float32(np.nan), vegetation),
    }


def _neighbours(mask: BoolArray) -> IntArray:
    """How many of the nine cells at and around each are in the mask."""
    padded = np.pad(mask.view(np.uint8), 1)
    rows = padded[:-2] + padded[1:-1] + padded[2:]
    return rows[:, :-2] + rows[:, 1:-1] + rows[:, 2:]


def _specks(building: BoolArray, confidence: FloatArray, size: float) -> BoolArray:
    """The buildings that are too small, or too small for how doubtful they are."""
    labels, small = _small_parts(building)
    worth = np.bincount(labels[building], (confidence[building] - _LIKELY) / (1 - _LIKELY), len(small)) * size**2
    return (small & (worth < _LEAST_BUILDING)).take(labels)


def _holes(building: BoolArray, aloft: BoolArray, size: float) -> BoolArray:
    """The holes in roofs that are tiny, or small and nowhere low."""
    labels, small = _small_parts(~building)
    areas, low = (np.bincount(part.ravel(), minlength=len(small)) * size**2 for part in (labels, labels[~aloft]))
    return (small & ((areas <= _PINHOLE) | (areas <= _LARGEST_PATCH) & (low == 0))).take(labels)


def _small_parts(mask: BoolArray) -> tuple[IntArray, BoolArray]:
    """Number the connected parts from 1, and say for each number whether its part is within `_WIDEST_SPECK`."""
    labels, _ = ndimage.label(mask)
    spans = [max(rows.stop - rows.start, cols.stop - cols.start) for rows, cols in ndimage.find_objects(labels)]
    return labels, np.array([np.inf, *spans]) <= _WIDEST_SPECK


def _roof(top: FloatArray, under: FloatArray, building: BoolArray, foliage: BoolArray) -> FloatArray:
    """The roof in `building` cells, even under a crown, and 0 under other foliage."""
    hidden = building & foliage
    guess = _fill(top, hidden, building & ~foliage)
    seen = (under >= RAISED) & (under < guess + _LOOSE)
    roof = np.where(hidden, np.minimum(np.where(seen, under, guess), top), top)
    roof[foliage & ~building] = 0
    return roof


def _canopy(top: FloatArray, foliage: BoolArray, size: float) -> FloatArray:
    """The top in `foliage` cells, and 0 in others. Birds and wires are cut down to the crown below them."""
    canopy = np.where(foliage | np.isnan(top), top, np.float32(0))
    padded, (rows, cols) = np.pad(np.fmax(top, 0), 1, "edge"), np.nonzero(foliage)
    centres = (rows + 1) * padded.shape[1] + cols + 1
    first, second, third = np.zeros((3, len(centres)), np.float32)
    for offset in (-1, 1, *(side * padded.shape[1] + step for side in (-1, 1) for step in (-1, 0, 1))):
        neighbour = padded.take(centres + offset)
        third = np.maximum(third, np.minimum(second, neighbour))
        second = np.maximum(second, np.minimum(first, neighbour))
        first = np.maximum(first, neighbour)
    # A wire has a neighbour on either side at its own height, but no third.
    aloft = (top[rows, cols] > third + _STEEPEST_CROWN * size) & (third >= TREE_HEIGHT)
    canopy[rows[aloft], cols[aloft]] = third[aloft]
    return canopy


def _fill(heights: FloatArray, wanted: BoolArray, known: BoolArray) -> FloatArray:
    """Give `wanted` cells the mean of the nearest `known` ones, if any are within seven cells."""
    filled, left = heights.copy(), np.flatnonzero(wanted)
    levels = means_within({"sum": np.where(known, heights, 0), "share": known}, np.ones_like(known), 3)
    while len(left) and (level := next(levels, None)):
        total, share = (mean.take(left) for mean in level[1].values())
        filled.put(left[share > 0], total[share > 0] / share[share > 0])
        left = left[share == 0]
    return filled
