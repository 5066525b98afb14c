"""Which columns of a species table hold what, judged by their headings.

A heading counts only if all its words are understood. "Waterlogging tolerance" and "light demand" hold
high, moderate and low too, so a wrong column would be read without complaint.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import InputError
from ..io.columns import plain_name
from ..io.crs import FOOT
from ..language import tr
from .species import words

_SHAPEFILE_NAME = 10  # characters that a Shapefile keeps of a field's name
_LONG_HEADINGS = ("water demand", "mature height", "common name", "english name", "species name", "botanical name")


def _made_of(required: str, others: str) -> str:
    """A pattern for a heading that has one of the `required` words, and may have any of the `others`."""
    key, rest = "|".join(required.split()), "|".join(f"{others} tree species nhbc of the in \\d".split())
    return f"(?=.*(?:{key}))(?:(?:{key}|{rest})s?)+"


_UNIT = "(m|metres?|meters?|ft|feet)?"
_OF_DEMAND = "water moisture factor class category level rating zone influence use need requirement"
_OF_DEMAND += " high moderate medium low h m l"
_OF_HEIGHT = "height ht size at max maximum ultimate final expected typical average mean approx total"
_LATIN = "latin scientific botanic botanical taxon taxonomic"
_OF_NAME = f"{_LATIN} code full short local other alternative vernacular plant genus or and"
_OF_NAME += " dutch french german italian spanish welsh en nl fr de it es"

# Patterns for a `plain_name`, best first. The first that any heading matches decides.
_DEMAND = ("(water)?demand", _made_of("demand", _OF_DEMAND), _made_of("water factor", _OF_DEMAND), ".*waterdemand.*")
_HEIGHT = (
    "matureheight" + _UNIT,
    _made_of("mature maturity", _OF_HEIGHT) + _UNIT,
    "height" + _UNIT,
    _made_of("height", _OF_HEIGHT) + _UNIT,
    ".*matureheight.*",
)
_NAME = f"tree|{_made_of(f'species name english common {_LATIN}', _OF_NAME)}"
_PERHAPS_NAME = f".*(species|name|{'|'.join(_LATIN.split())}).*"


@dataclass(frozen=True)
class Layout:
    """Columns by their number."""

    names: list[int]
    latin: list[int]
    demand: int
    height: int | None
    height_unit: float
    other_heights: list[int]  #: those that speak of a height, if none is plainly the mature one


def find_layout(headings: Sequence[str], source: str) -> Layout | None:
    """Return None unless `headings` name a species and a water demand. Refuse two that fit equally well."""
    plain = [_in_full(heading) for heading in headings]
    demands, heights = _best(plain, _DEMAND), _best(plain, _HEIGHT)
    rest = ["" if column in demands + heights else name for column, name in enumerate(plain)]
    sure_names = _best(rest, [_NAME])
    names = sure_names or _best(rest, [_PERHAPS_NAME])
    if not (names and demands):
        return None
    heights = [column for column in heights if not _in_feet(headings[column])] or heights
    for rivals, wanted in ((demands, "water demand"), (heights, "mature height"), (sure_names[:1] or names, "species")):
        if len(rivals) > 1:
            text = tr(
                'In {source}, the columns {columns} could each be "{heading}". Give that heading to the right one, '
                "and remove or rename the rest.",
                source=source,
                columns=quoted([headings[column] for column in rivals]),
                heading=wanted,
            )
            raise InputError(text)
    latin = [column for column in names if re.search("|".join(_LATIN.split()), plain[column])]
    if not heights:
        return Layout(names, latin, demands[0], None, 1.0, _best(rest, [".*height.*"]))
    return Layout(names, latin, demands[0], heights[0], FOOT if _in_feet(headings[heights[0]]) else 1.0, [])


def quoted(headings: Sequence[str]) -> str:
    return ", ".join(f'"{heading}"' for heading in headings if heading)


def _best(names: Sequence[str], patterns: Sequence[str]) -> list[int]:
    matches = ([column for column, name in enumerate(names) if re.fullmatch(pattern, name)] for pattern in patterns)
    return next(filter(None, matches), [])


def _in_full(heading: str) -> str:
    """The `plain_name` of a heading, with what a Shapefile cut off: "water_dema" is "waterdemand"."""
    name = plain_name(heading)
    whole = map(plain_name, _LONG_HEADINGS if name and len(heading) == _SHAPEFILE_NAME else ())
    return next((candidate for candidate in whole if candidate.startswith(name)), name)


def _in_feet(heading: str) -> bool:
    return plain_name(heading).endswith(("ft", "feet")) or not {"ft", "feet"}.isdisjoint(words(heading))
