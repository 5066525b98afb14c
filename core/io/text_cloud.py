"""A point cloud written as text: .xyz, .txt, .csv or .pts."""

from __future__ import annotations

import csv
import math
import warnings
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import numpy as np

from ..arrays import FloatArray
from ..errors import InputError
from ..grid import Bounds
from ..language import tr
from ..progress import Progress
from . import limits
from .batch import Batch, measure
from .crs import Reference, chosen_reference, site_grid, unit_named
from .text import WHITESPACE, Row, bounded_lines, open_text, split_rows
from .text_layout import TextLayout, filled_width, find_layout

_LAYOUT_LINES = 200
_BATCH_LINES = 200_000
_LEICA_INTENSITY_OFFSET = 2048  # .pts intensities run from -2048 to 2047


@dataclass(frozen=True)
class TextCloud:
    path: Path
    layout: TextLayout
    reference: Reference
    count: int = 0
    bounds: Bounds = Bounds(0, 0, 0, 0)  # noqa: RUF009 (a tuple)

    @classmethod
    def open(cls, path: Path, progress: Progress) -> TextCloud:
        """Read the whole file once, as nothing else gives its count and bounds."""
        with open_text(path) as stream:
            layout = find_layout(path, list(islice(bounded_lines(path, stream), _LAYOUT_LINES)))
        if not layout.header:
            progress.assume(tr("Where no header names the columns of a text file, the first three are x, y and z."))
            if layout.first_line > 1:
                progress.assume(tr("The lines above line {line} are taken for a title.", line=layout.first_line))
        if layout.in_degrees:
            progress.assume(tr("Longitude and latitude are taken to be WGS 84. Set CRS if they are not."), warn=True)
        cloud = cls(path, layout, _reference(layout))
        count, bounds = measure(cloud, progress)
        return replace(cloud, count=count, bounds=bounds)

    @property
    def dimensions(self) -> tuple[str, ...]:
        return tuple(self.layout.columns)

    def batches(self, dimensions: Collection[str] | None = None, within: Bounds | None = None) -> Iterator[Batch]:
        row, line = 0, self.layout.first_line
        with open_text(self.path) as stream:
            lines = islice(bounded_lines(self.path, stream), line - 1, None)
            while block := list(islice(lines, _BATCH_LINES)):
                table = self._parse_quickly(block)
                if table is None:
                    table = self._parse_carefully(block, line)
                if len(table):
                    yield Batch(row, len(table), self._columns(table).__getitem__)
                row, line = row + len(table), line + len(block)

    def samples(self) -> Iterator[Batch]:
        return islice(self.batches(), 1)

    def _columns(self, table: FloatArray) -> dict[str, FloatArray]:
        columns = dict(zip(self.layout.columns, np.ascontiguousarray(table.T)))
        if "intensity" in columns and not self.layout.header:
            columns["intensity"] += _LEICA_INTENSITY_OFFSET
        return columns

    def _parse_quickly(self, lines: list[str]) -> FloatArray | None:
        """None unless every line is nothing but numbers, and as many as the first."""
        layout, (decimal, grouped) = self.layout, self.layout.notation
        if grouped or (decimal == "," and (layout.separator == "," or "." in "".join(lines))):
            return None
        if decimal == ",":
            lines = [line.replace(",", ".") for line in lines]
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # that a block is all blank
                table = np.loadtxt(
                    lines,
                    delimiter=None if layout.separator == WHITESPACE else layout.separator,
                    ndmin=2,
                    comments=None,
                )
            chosen = table[:, list(layout.columns.values())]
        except (ValueError, IndexError):
            return None
        return chosen if table.shape[1] == layout.width and (abs(chosen[:, :3]) < limits.MAX_COORDINATE).all() else None

    def _parse_carefully(self, lines: list[str], first_line: int) -> FloatArray:
        try:
            points = [self._parse_row(row) for row in split_rows(lines, self.layout.separator, first_line)]
        except csv.Error as error:
            raise InputError(tr("{path} is not a table of text: {cause}.", path=self.path, cause=error)) from error
        return np.array([point for point in points if point], np.float64)

    def _parse_row(self, row: Row) -> list[float] | None:
        """None for the count that opens each scan of a .pts file, a comment, and the header of a joined file."""
        layout = self.layout
        is_count = len(row) == 1 and row[0].isdecimal() and self.path.suffix.lower() == ".pts"
        if is_count or row[0].startswith("//") or tuple(row) == layout.header:
            return None
        cells = (row[index] if index < len(row) else "" for index in layout.columns.values())
        numbers = map(layout.notation.parse, cells)
        point = [math.nan if number is None else number for number in numbers]
        # In a row of another length the cells may have shifted, unless blank ones are marked by separators.
        surplus = filled_width(row) - layout.width
        shifted = (surplus > 0 and layout.separator == ",") or (surplus and layout.separator == WHITESPACE)
        if shifted or not all(abs(value) < limits.MAX_COORDINATE for value in point[:3]):
            raise InputError(
                tr(
                    "Line {line} of {path} is not a point like the lines above it: “{text}”. Correct or delete it.",
                    line=row.line,
                    path=self.path,
                    text=layout.separator.join(row)[:80],
                )
            )
        return point


def _reference(layout: TextLayout) -> Reference:
    """What the header says of the coordinates, as in "Latitude" or "X (ft)"."""
    across, up = (unit_named(layout.unit_of(axis)) for axis in "xz")
    if layout.in_degrees:
        return Reference(chosen_reference("EPSG:4326").crs, up)
    return Reference(site_grid(across) if across and across != 1 else "", up)
