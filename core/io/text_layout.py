"""Working out how a text cloud is laid out from its first lines."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..language import tr
from .columns import plain_name
from .inputs import WrongKindOfFile
from .text import SEPARATORS, Row, parse_number, split_rows

_AXIS_NAMES = {  # best first, with each x above its y
    "x": ("x", "easting", "eastings", "east", "xcoord", "xcoordinate", "pointx", "lon", "long", "longitude", "e"),
    "y": ("y", "northing", "northings", "north", "ycoord", "ycoordinate", "pointy", "lat", "lat", "latitude", "n"),
    "z": ("z", "zcoord", "zcoordinate", "pointz", "elevation", "elev", "height", "h", "altitude", "alt", "level"),
}
_UNIT_SUFFIX = re.compile(r"\s?[(\[]([^()\[\]]*)[)\]]$")  # as in "Z (m)"
_PTS_COLUMNS = {4: ("intensity",), 6: ("red", "green", "blue"), 7: ("intensity", "red", "green", "blue")}


class Notation(NamedTuple):
    decimal: str
    grouped: bool  # whether thousands are set apart

    def parse(self, cell: str) -> float | None:
        return parse_number(cell, self.decimal, self.grouped)

    def numeric(self, row: Row) -> tuple[int, ...]:
        """Which cells of a row are numbers."""
        return tuple(index for index, cell in enumerate(row) if self.parse(cell) is not None)

    def has_text(self, row: Row, columns: Sequence[int]) -> bool:
        return any(index < len(row) and row[index] and self.parse(row[index]) is None for index in columns)


_NOTATIONS = (Notation(".", False), Notation(",", False), Notation(".", True), Notation(",", True))


@dataclass(frozen=True)
class TextLayout:
    separator: str
    notation: Notation
    first_line: int  # of the points, from 1
    width: int  # cells in a row
    columns: dict[str, int]  # "x", "y" and "z" first
    header: tuple[str, ...]  # empty if no line names the columns

    @property
    def in_degrees(self) -> bool:
        return bool(self.header) and _plain(self.header[self.columns["y"]]).startswith("lat")

    def unit_of(self, axis: str) -> str:
        """The unit that the header gives in brackets, if any."""
        match = _UNIT_SUFFIX.search(self.header[self.columns[axis]]) if self.header else None
        return match[1] if match else ""


def find_layout(path: Path, lines: Sequence[str]) -> TextLayout:
    """Choose the separator and notation under which the most lines hold three numbers or more."""
    if any(line.lower().startswith(("ncols", "xllcorner")) for line in lines[:6]):
        raise WrongKindOfFile(tr("{path} is a raster, not a point cloud. Give it as a surface model.", path=path))
    lines = [_uncommented(line) for line in lines]
    tables = {separator: _rows(lines, separator) for separator in SEPARATORS}
    notation, separator = max(product(_NOTATIONS, tables), key=lambda style: _score(tables[style[1]], style[0]))
    rows = tables[separator]
    patterns = Counter(pattern for row in reversed(rows) if len(pattern := notation.numeric(row)) >= 3)
    if not patterns:
        raise _no_points(path)

    usual = patterns.most_common(1)[0][0]
    first = next(row for row in rows if len(notation.numeric(row)) >= 2 and not notation.has_text(row, usual[:3]))
    above, below = rows[: rows.index(first)], rows[rows.index(first) :]
    points = [row for row in below if len(notation.numeric(row)) >= 3]
    header = _find_header(above, lines, usual)
    if header is None:
        width = Counter(map(filled_width, points)).most_common(1)[0][0]
        if 2 * len(usual) <= width:  # prose with a date in it
            raise _no_points(path)
        _check_unnamed(path, above, points, usual, separator)
        others = _PTS_COLUMNS.get(len(usual), ()) if path.suffix.lower() == ".pts" else ()
        return TextLayout(separator, notation, first.line, width, dict(zip((*_AXIS_NAMES, *others), usual)), ())

    columns = {
        name: index
        for name, index in _named_columns(path, header, first).items()
        if name in _AXIS_NAMES or not all(notation.has_text(row, [index]) for row in points)
    }
    # A row with numbers under the header is a point, however faulty, and must not pass for a title.
    start = next(row.line for row in rows if row.line > header.line and len(notation.numeric(row)) >= 2)
    return TextLayout(separator, notation, start, filled_width(header), columns, tuple(header))


def filled_width(row: Row) -> int:
    """The number of cells, not counting blank ones at the end."""
    return max(index for index, cell in enumerate(row) if cell) + 1


def _uncommented(line: str) -> str:
    """A header may be written as a comment, as in "# x y z" and CloudCompare's "//X,Y,Z"."""
    bare = line.lstrip("#/ \t")
    return bare if line.lstrip().startswith(("#", "//")) and {"x", "y"} <= set(re.split(r"\W", bare.lower())) else line


def _rows(lines: Sequence[str], separator: str) -> list[Row]:
    try:
        return list(split_rows(lines, separator))
    except csv.Error:
        return []


def _score(rows: list[Row], notation: Notation) -> tuple[int, int]:
    """The number of rows that are points; then, as few cells in them as possible that are not numbers."""
    counts = [(len(notation.numeric(row)), sum(map(bool, row))) for row in rows]
    words = [filled - numbers for numbers, filled in counts if numbers >= 3]
    return len(words), -sum(words)


def _plain(cell: str) -> str:
    return plain_name(_UNIT_SUFFIX.sub("", cell))


def _axes_in(row: Row) -> dict[str, int]:
    names = [_plain(cell) for cell in row]
    found = {axis: [names.index(name) for name in known if name in names] for axis, known in _AXIS_NAMES.items()}
    axes = {axis: indices[0] for axis, indices in found.items() if indices}
    for x, y in zip(_AXIS_NAMES["x"], _AXIS_NAMES["y"]):
        if x in names and y in names:  # a pair beats a better name that has no partner
            return axes | {"x": names.index(x), "y": names.index(y)}
    return axes


def _find_header(above: list[Row], lines: Sequence[str], numeric: Sequence[int]) -> Row | None:
    """The last line above the points that names x and y over numbers. It may have a separator of its own."""
    for row in reversed(above):
        for cells in (row, *(split for separator in SEPARATORS for split in _rows([lines[row.line - 1]], separator))):
            names = Row((), row.line)
            for cell in cells:
                is_unit = names and _UNIT_SUFFIX.fullmatch(cell)  # split from its name by a space
                names.append(f"{names.pop()} {cell}" if is_unit else cell)
            axes = _axes_in(names)
            if {"x", "y"} <= axes.keys() and set(axes.values()) <= set(numeric):
                return names
    return None


def _named_columns(path: Path, header: Row, first_point: Row) -> dict[str, int]:
    axes = _axes_in(header)
    if "z" not in axes and filled_width(header) == 3:
        axes["z"] = 3 - axes["x"] - axes["y"]
    if "z" not in axes:
        raise InputError(tr("The header of {path} names no height. Call that column Z.", path=path))
    names = [_plain(cell) for cell in header]
    if doubled := [header[index] for index in axes.values() if names.count(names[index]) > 1]:
        raise InputError(
            tr("{path} has several columns called {name}. Rename all but one.", path=path, name=doubled[0])
        )
    if filled_width(first_point) > filled_width(header):
        raise _ambiguous(path, first_point)
    others = {name: index for index, name in enumerate(header) if name and name not in _AXIS_NAMES}
    return {axis: axes[axis] for axis in _AXIS_NAMES} | {n: i for n, i in others.items() if i not in axes.values()}


def _check_unnamed(path: Path, above: list[Row], points: list[Row], numeric: Sequence[int], separator: str) -> None:
    """Refuse to take the first three numbers for x, y and z where there is a sign that they are not."""
    if len(numeric) == 3:
        return
    leading = [row[numeric[0]] for row in points if numeric[0] < len(row)]
    whole = len(leading) > 1 and all(cell.isdecimal() and len(cell) < 19 for cell in leading)
    numbered = whole and all(int(after) == int(before) + 1 for before, after in pairwise(leading))
    decimal_commas = separator == "," and not any("." in cell for row in points for cell in row)  # as in 1,5,2,5,3,5
    other_names = bool(above) and filled_width(above[-1]) == filled_width(points[0])
    if numbered or decimal_commas or other_names:
        raise _ambiguous(path, points[0])


def _no_points(path: Path) -> InputError:
    return WrongKindOfFile(tr("{path} is not a point cloud: no line holds an x, a y and a z.", path=path))


def _ambiguous(path: Path, row: Row) -> InputError:
    return InputError(
        tr(
            "It is not clear which numbers in line {line} of {path} are x, y and z. Add a header line that names "
            "every column and calls these X, Y and Z. A comma cannot be both separator and decimal mark.",
            path=path,
            line=row.line,
        )
    )
