"""A user's own table of species, from rows of text."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..io.crs import FOOT
from ..io.values import TALLEST_TREE, length, quantity, text_of
from ..language import tr
from .nhbc import DEMAND_FACTORS
from .species import Species, words

_DEMANDS = DEMAND_FACTORS | {"medium": DEMAND_FACTORS["moderate"]}
_DEMANDS |= {name[0]: factor for name, factor in _DEMANDS.items()}
_FACTOR_RANGE = (0.1, 2.5)  # anything else is a code or a percentage
_BLANKS = ("", "-", "–", "na", "n/a", "null", "none", "nan", "unknown", "?")

_DEMAND_HEADING = re.compile("demand|water|factor")
_HEIGHT_HEADING = re.compile("height|mature")
_LATIN_HEADING = re.compile("latin|scientific|botanic|taxon")
_NAME_HEADING = re.compile(f"species|name|english|common|{_LATIN_HEADING.pattern}|^tree$")


@dataclass(frozen=True)
class _Layout:
    """Which columns hold what."""

    names: list[int]
    latin: list[int]
    demand: int
    height: int | None
    height_unit: float


def parse_species_table(rows: Sequence[Sequence[Any]], source: str) -> list[Species]:
    """Return the species in a table whose headings name a species, a water demand and, optionally, a mature height.

    Titles above the headings and empty rows are passed over. Any other row that cannot be read is an error.
    """
    layout = None
    found: dict[tuple[str, ...], Species] = {}
    for number, row in enumerate(rows, start=1):
        cells = [text_of(cell) for cell in row]
        if layout is None:
            layout = _layout(cells)
        elif any(cells) and _layout(cells) != layout:
            species = _species(cells, layout, source, getattr(row, "line", number))
            earlier = found.setdefault(words(" ".join((species.name, *species.synonyms))), species)
            if earlier.factor != species.factor or abs(earlier.mature_height - species.mature_height) > 0:
                text = tr('{source} lists "{name}" twice, with different values.', source=source, name=species.name)
                raise InputError(text)
    if not found:
        raise InputError(
            tr(
                'No species were found in {source}. It needs the headings "species" and "demand", and may have '
                '"height", with a row for each species below them.',
                source=source,
            )
        )
    return list(found.values())


def _layout(cells: list[str]) -> _Layout | None:
    def columns(pattern: re.Pattern[str]) -> list[int]:
        return [column for column, cell in enumerate(cells) if pattern.search(cell.casefold())]

    demand, height = columns(_DEMAND_HEADING), columns(_HEIGHT_HEADING)
    height = [column for column in height if column not in demand]
    names = [column for column in columns(_NAME_HEADING) if column not in demand + height]
    if not (names and demand):
        return None
    in_feet = bool(height) and not {"ft", "feet"}.isdisjoint(words(cells[height[0]]))
    return _Layout(names, columns(_LATIN_HEADING), demand[0], height[0] if height else None, FOOT if in_feet else 1.0)


def _species(cells: list[str], layout: _Layout, source: str, line: int) -> Species:
    def cell(column: int | None) -> str:
        return cells[column] if column is not None and column < len(cells) else ""

    def refuse(problem: str) -> InputError:
        row = ", ".join(filter(None, cells))
        text = tr("{source}, line {line} ({row}): {problem}", source=source, line=line, row=row, problem=problem)
        return InputError(text)

    names = [cell(column) for column in layout.names if words(cell(column))]
    if not names:
        raise refuse(tr("the species has no name."))
    factor = _DEMANDS.get(cell(layout.demand).casefold().rstrip("."), quantity(cell(layout.demand))[1])
    if not _FACTOR_RANGE[0] <= factor <= _FACTOR_RANGE[1]:
        raise refuse(tr("the water demand must be high, moderate, low, or a factor such as 0.75."))
    height = math.nan
    if cell(layout.height).casefold() not in _BLANKS:
        height = length(cell(layout.height), layout.height_unit)
        if not 0 < height <= TALLEST_TREE:
            raise refuse(tr("the mature height must be empty, or a height in metres such as 18."))
    genera = tuple(cell(column).split()[0].capitalize() for column in layout.latin if cell(column))
    return Species(names[0], factor, height, tuple(names[1:]), genera)
