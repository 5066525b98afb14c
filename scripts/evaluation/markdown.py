"""A table of scores as Markdown, and its place in a page."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from .scorebook import Scorebook
from .sites import EvaluationError, Site
from .trial import Trial

Choice = Callable[[Site], bool]


class Column(NamedTuple):
    title: str
    measure: str
    trial: Trial = Trial()
    decimals: int = 1


@dataclass(frozen=True)
class Table:
    """Sites down, and measures across."""

    suites: tuple[str, ...]
    columns: Sequence[Column]
    chosen: Choice = lambda site: True
    each_site: bool = True  #: whether every site has a row
    groups: dict[str, Choice] = field(default_factory=dict)  #: further rows, each the summary of some sites
    held_out: bool = False  #: whether it is of the validation split, and needs the network that has not seen it

    def sites(self, among: Sequence[Site]) -> list[Site]:
        return [site for site in among if site.suite in self.suites and self.chosen(site)]

    def markdown(self, among: Sequence[Site], book: Scorebook) -> str:
        rows = [
            [title, *(_figure(column, sites, book) for column in self.columns)] for title, sites in self._rows(among)
        ]
        return as_markdown(["Site", *(column.title for column in self.columns)], rows)

    def _rows(self, among: Sequence[Site]) -> Iterator[tuple[str, list[Site]]]:
        sites = self.sites(among)
        if self.each_site:
            yield from ((site.name, [site]) for site in sites)
        for title, belongs in self.groups.items():
            if members := list(filter(belongs, sites)):
                yield title, members


def _figure(column: Column, sites: list[Site], book: Scorebook) -> str:
    value = book.summary(sites, column.trial).get(column.measure)
    return "" if value is None else f"{value:.{column.decimals}f}"


def as_markdown(titles: list[str], rows: list[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (titles, ["---"] * len(titles), *rows))


def with_table(page: str, name: str, markdown: str) -> str:
    """The page with `markdown` in the place of its table of that name."""
    start, end = _place(page, name).span(1)
    return f"{page[:start]}\n{markdown}\n\n{page[end:]}"


def read_table(page: str, name: str) -> dict[str, dict[str, str]]:
    """The cells of the page's table of that name, by the titles of their row and their column."""
    lines = _place(page, name)[1].strip().splitlines()
    titles, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in lines)
    return {row[0]: dict(zip(titles, row)) for row in rows}


def _place(page: str, name: str) -> re.Match[str]:
    place = re.search(rf"<!-- table: {re.escape(name)} -->\n(.*?)<!-- end -->", page, re.DOTALL)
    if not place:
        raise EvaluationError(f"The page has no line <!-- table: {name} -->, followed by <!-- end -->.")
    return place
