"""The heights, ages and foundation depths in a user's layers, with a line in the log for each that is unusable."""

from __future__ import annotations

from datetime import date
from functools import partial

import numpy as np

from ..arrays import Array, FloatArray
from ..io.values import TALLEST_TREE, examples, is_filled, length, parse_column, year_built
from ..language import tr
from ..progress import Progress

_DEEPEST_FOUNDATION = 60.0  # metres, for piles; a greater number is in millimetres, or a code for "unknown"


def read_heights(values: Array, unit: float, progress: Progress) -> FloatArray:
    """Return tree heights in metres, or NaN. Bare numbers are in `unit` metres, and a range gives its top."""
    try:
        heights = values.astype(np.float64) * unit
    except ValueError:
        heights = parse_column(values, partial(length, unit=unit))
    heights[~((heights > 0) & (heights <= TALLEST_TREE))] = np.nan
    if listed := _unread(values, heights):
        text = tr(
            "These tree heights count as missing, as they are not numbers above 0 and up to {limit:g} m: {values}.",
            limit=TALLEST_TREE,
            values=listed,
        )
        progress.assume(text, warn=True)
    return heights


def read_years(values: Array, progress: Progress) -> FloatArray:
    """Return the year in which each building was built, or NaN."""
    years = parse_column(values, partial(year_built, this_year=date.today().year))
    if listed := _unread(values, years):
        text = tr("These building ages were ignored, as they are not years, dates or ages: {values}.", values=listed)
        progress.assume(text, warn=True)
    return years


def read_depths(values: Array, progress: Progress) -> FloatArray:
    """Return foundation depths in metres, or NaN. A range gives its shallow end."""
    depths = parse_column(values, partial(length, pick=min))
    depths[~((depths > 0) & (depths <= _DEEPEST_FOUNDATION))] = np.nan
    if listed := _unread(values, depths):
        text = tr("These foundation depths were ignored, as they are not depths in metres: {values}.", values=listed)
        progress.assume(text, warn=True)
    return depths


def _unread(values: Array, parsed: FloatArray) -> str:
    failed = values[np.isnan(parsed)]
    return examples(failed[is_filled(failed)])
