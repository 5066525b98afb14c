"""Reading lengths and years from attributes as people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from ..arrays import Array, BoolArray, FloatArray
from .crs import FOOT

TALLEST_TREE = 120.0  # metres; a greater height is a code for "unknown", or in another unit
_UNITS = {"m": 1.0, "metre": 1.0, "meter": 1.0, "cm": 0.01, "mm": 0.001, "ft": FOOT, "feet": FOOT, "'": FOOT}
_NUMBER = r"(?:\d+(?:\.\d*|,\d{1,2})?|\.\d+)(?:e[+-]?\d+)?"  # "1,200" could be either of two numbers, so is neither
_QUANTITY = re.compile(rf"(?:[<>~+]|c\.|up to)?\s*({_NUMBER})(?:\s*m?\s*(?:-|–|to)\s*({_NUMBER}))?\s*([a-z'%]*)\.?\+?")
_YEAR = re.compile(r"(?<!\d)(1\d{3}|20\d{2})(?:\d{4})?(?!\d)")  # alone, or at the head of 19300501
_OLDEST = 1000  # smaller numbers are ages, not years
_EXAMPLES = 12
_EXAMPLE_LENGTH = 40


def text_of(value: Any) -> str:
    """Return an attribute as trimmed text, which is empty if the value is missing."""
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.15g}"
    return "" if value is None else " ".join(unicodedata.normalize("NFKC", str(value)).split())


def quantity(text: str) -> tuple[float, float, str]:
    """Return the two ends of a number or a range such as "10-15 m", and its unit. NaN if it is neither."""
    found = _QUANTITY.fullmatch(text.casefold())
    if not found:
        return math.nan, math.nan, ""
    ends = [float(end.replace(",", ".")) for end in (found[1], found[2] or found[1])]
    if text.startswith("<"):  # "<20" belongs to the class below 20
        ends = [math.nextafter(end, 0) for end in ends]
    return min(ends), max(ends), found[3]


def length(text: str, unit: float = 1.0, pick: Callable[[float, float], float] = max) -> float:
    """Return metres, or NaN. A bare number is in `unit` metres, and `pick` chooses an end of a range."""
    low, high, suffix = quantity(text)
    return pick(low, high) * (_UNITS.get(suffix.removesuffix("s"), math.nan) if suffix else unit)


def year_built(text: str, this_year: int) -> float:
    """Return the earliest year in a year, a date or a period, or the year that an age points to. NaN if none."""
    age = quantity(text)[1]
    if 0 < age < _OLDEST:
        return this_year - age
    years = [int(year) for year in _YEAR.findall(text)]
    if not years:
        return math.nan
    return min(years) - 1 if text.casefold().startswith(("pre", "before", "<")) else min(years)


def distinct_texts(values: Array) -> tuple[list[str], Array]:
    """Return the different texts in a column, and each row's index into them, so that each is parsed once."""
    seen: dict[str, int] = {}
    index = np.fromiter((seen.setdefault(text_of(value), len(seen)) for value in values.tolist()), np.intp, len(values))
    return list(seen), index


def parse_column(values: Array, parse: Callable[[str], float]) -> FloatArray:
    texts, index = distinct_texts(values)
    return np.array([parse(text) for text in texts], np.float64)[index]


def is_filled(values: Array) -> BoolArray:
    return np.array([bool(text_of(value)) for value in values.tolist()], bool)


def examples(values: Iterable[Any], most: int = _EXAMPLES) -> str:
    """List the commonest values, with their counts, for a line of the log."""
    counts = Counter(text_of(value) for value in values)
    listed = [f'"{text[:_EXAMPLE_LENGTH]}" ({count})' for text, count in counts.most_common(most)]
    return ", ".join(listed) + (", …" if len(counts) > most else "")
