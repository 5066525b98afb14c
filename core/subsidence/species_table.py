"""A user's own table of species, from rows of text."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ..errors import InputError
from ..io.values import TALLEST_TREE, length, quantity, text_of
from ..language import tr
from ..progress import Progress
from .headings import Layout, find_layout, quoted
from .nhbc import DEMAND_FACTORS
from .species import Species, words

_DEMANDS = DEMAND_FACTORS | {"medium": DEMAND_FACTORS["moderate"]}
_DEMANDS |= {name[0]: factor for name, factor in _DEMANDS.items()}
_FACTOR_RANGE = (0.1, 2.5)  # anything else is a code or a percentage
_BLANKS = ("", "-", "–", "na", "n/a", "null", "none", "nan", "unknown", "?")


def parse_species_table(rows: Sequence[Sequence[Any]], source: str, progress: Progress | None = None) -> list[Species]:
    """Return the species in a table whose headings name a species, a water demand and, optionally, a mature height.

    Titles above the headings and empty rows are passed over. Any other row that cannot be read is an error.
    """
    layout, headings = None, list[str]()
    found: dict[tuple[str, ...], Species] = {}
    for number, row in enumerate(rows, start=1):
        cells = [text_of(cell) for cell in row]
        if layout is None:
            layout, headings = find_layout(cells, source), cells
        elif any(cells) and words(" ".join(cells)) != words(" ".join(headings)):  # pages repeat them
            species = _species(cells, layout, source, getattr(row, "line", number))
            earlier = found.setdefault(words(" ".join((species.name, *species.synonyms))), species)
            if earlier.factor != species.factor or abs(earlier.mature_height - species.mature_height) > 0:
                text = tr('{source} lists "{name}" twice, with different values.', source=source, name=species.name)
                raise InputError(text)
    if layout is None or not found:
        raise _no_species(rows, source, layout is not None)
    if progress and layout.other_heights:
        _warn_of_other_heights(headings, layout, source, progress)
    return list(found.values())


def _no_species(rows: Sequence[Sequence[Any]], source: str, has_headings: bool) -> InputError:
    text = tr(
        'No species were found in {source}. It needs the headings "species" and "demand", and may have '
        '"height", with a row for each species below them.',
        source=source,
    )
    widest = max((list(filter(None, map(text_of, row))) for row in rows), key=len, default=[])
    if widest and not has_headings:
        text += " " + tr("Its headings are {columns}.", columns=quoted(widest))
    return InputError(text)


def _warn_of_other_heights(headings: list[str], layout: Layout, source: str, progress: Progress) -> None:
    text = tr(
        'No mature heights are read from {source}. If they are in {columns}, head that column "mature height".',
        source=source,
        columns=quoted([headings[column] for column in layout.other_heights]),
    )
    progress.assume(text, warn=True)


def _species(cells: list[str], layout: Layout, source: str, line: int) -> Species:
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
