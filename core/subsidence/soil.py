"""How much the soil under each building can shrink."""

from __future__ import annotations

import math
import re

import numpy as np
import shapely

from ..arrays import Array, BoolArray, FloatArray, Geometries, IntArray
from ..io.values import examples, is_filled, parse_column, quantity
from ..language import tr
from ..progress import Progress
from ..shapes.overlay import subdivided
from .risk import SOIL_CLASSES

NONE, LOW, MEDIUM, HIGH = range(len(SOIL_CLASSES))

_GEOSURE = {"a": NONE, "b": LOW, "c": MEDIUM, "d": HIGH, "e": HIGH}
_WORDS = {name: level for level, name in enumerate(SOIL_CLASSES)}
_WORDS |= {"non plastic": NONE, "non shrinkable": NONE, "moderate": MEDIUM, "very high": HIGH}
_FILLERS = re.compile(r"\b(class|geosure|plasticity|potential)\b|[-_]")
_PLASTICITY_BREAKS = (10, 20, 40)  # modified plasticity index, in per cent (NHBC 4.2)
_HIGHEST_PLASTICITY = 500  # pure bentonite; a greater number is a code for "unknown"
_SLIVER = 0.01  # of a footprint: less than this is a mismatch between two maps


def soil_level(text: str) -> float:
    """Return the index in `SOIL_CLASSES` of a GeoSure letter, a word or a plasticity index, or NaN."""
    _, index, unit = quantity(text)
    if not math.isnan(index):
        is_plasticity = unit in ("", "%") and index <= _HIGHEST_PLASTICITY
        return float(np.digitize(index, _PLASTICITY_BREAKS)) if is_plasticity else math.nan
    word = " ".join(_FILLERS.sub(" ", text.casefold()).split())
    return (_GEOSURE | _WORDS).get(word, math.nan)


def read_soil_levels(values: Array, progress: Progress) -> FloatArray:
    """Return `soil_level` of each value, and log those that were not understood or look like something else."""
    levels = parse_column(values, soil_level)
    unread = np.isnan(levels) & is_filled(values)
    if unread.any():
        text = tr(
            "These soil values were not recognised and count as unknown: {values}. Use the GeoSure letters A to E, "
            "the words none, low, medium and high, or a plasticity index.",
            values=examples(values[unread]),
        )
        progress.assume(text, warn=True)
    numbers = parse_column(values, lambda text: quantity(text)[1])[np.isfinite(levels)]
    if numbers.size and np.all(numbers < _PLASTICITY_BREAKS[0]):
        text = tr(
            "Every soil value is a number under 10, which as a plasticity index means that no soil shrinks. "
            "If they are class codes or fractions, convert them first."
        )
        progress.assume(text, warn=True)
    return levels


def soil_under(buildings: Geometries, areas: Geometries, levels: FloatArray) -> tuple[IntArray, BoolArray]:
    """Return the worst soil level under each building, and whether it had to be assumed.

    Ground that no area of known level covers counts as high.
    """
    known = np.flatnonzero(np.isfinite(levels))
    pieces, owner = subdivided(areas[known])
    piece, building = shapely.STRtree(buildings).query(pieces, "intersects")
    shares = np.zeros((len(buildings), len(SOIL_CLASSES)))
    np.add.at(shares, (building, levels[known][owner[piece]].astype(int)), _shares(buildings[building], pieces[piece]))
    worst = np.max((shares >= _SLIVER) * np.arange(len(SOIL_CLASSES)), axis=1)
    assumed = (shares.sum(axis=1) < 1 - _SLIVER) & (worst < HIGH)
    return np.where(assumed, HIGH, worst), assumed


def _shares(footprints: Geometries, areas: Geometries) -> FloatArray:
    """The share of each footprint inside the area that it is paired with."""
    shapely.prepare(areas)
    shares = np.ones(len(footprints))
    on_edge = np.flatnonzero(~shapely.contains_properly(areas, footprints) & (shapely.area(footprints) > 0))
    inside = shapely.intersection(footprints[on_edge], areas[on_edge])
    shares[on_edge] = shapely.area(inside) / shapely.area(footprints[on_edge])
    return shares
