"""Delimited text as people, spreadsheets and Windows save it."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from ..errors import InputError
from ..language import tr
from ..progress import Progress
from . import limits
from .inputs import WrongKindOfFile, check_limit, open_input

UNREADABLE = "\ufffd"
WHITESPACE = " "
SEPARATORS = ("\t", ";", "|", ",", WHITESPACE)  # a comma may be a decimal mark, and a space part of a name

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it begins with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SNIFF_BYTES = 2**16
_SNIFF_LINES = 200
_INVISIBLE = " \t\r\n\x1a\ufeff\u00a0\u200b\u202f"  # 1A ends a file from DOS
_SPREADSHEET_ERROR = re.compile(r"#(N/A|NV|[A-Z/0]+[!?])")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}([, '’\u00a0\u202f]\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}([. '’\u00a0\u202f]\d{3})+(,\d*)?"),
}


class Row(list[str]):
    """The cells of one row, and the number of its line in the file, from 1."""

    def __init__(self, cells: Iterable[str], line: int) -> None:
        super().__init__(cells)
        self.line = line


def read_table(path: Path | str, progress: Progress | None = None) -> list[Row]:
    """The rows of a small delimited file, trimmed, without blank rows, comments or a title above the first."""
    path = Path(path)
    with open_text(path) as stream:
        check_limit(path, tr("size in bytes"), path.stat().st_size, limits.MAX_TABLE_BYTES)
        lines = stream.readlines()
        if progress and stream.encoding == "cp1252":
            text = tr(
                "{name} is not Unicode, so it is read as Western European. If it is not, save it as UTF-8.",
                name=path.name,
            )
            progress.assume(text, warn=True)
    if line := next((number for number, line in enumerate(lines, 1) if UNREADABLE in line), 0):
        text = tr("Line {line} of {path} has a character that cannot be read. Save it as UTF-8.", line=line, path=path)
        raise InputError(text)
    separator = max(SEPARATORS, key=lambda separator: _regularity(lines[:_SNIFF_LINES], separator))
    try:
        rows = list(split_rows(lines, separator))
    except csv.Error as error:
        raise InputError(tr("{path} is not a table of text: {cause}.", path=path, cause=error)) from error
    first = next((index for index, row in enumerate(rows) if sum(map(bool, row)) > 1), 0)
    return rows[first:]


@contextmanager
def open_text(path: Path) -> Iterator[TextIO]:
    """Open text in UTF-8, -16 or -32, or else in the Western code page of Windows, with any line ending."""
    with open_input(path) as stream:
        encoding = _encoding(path, stream.read(_SNIFF_BYTES))
        stream.seek(0)
        with io.TextIOWrapper(stream, encoding, errors="replace") as text:
            yield text


def bounded_lines(path: Path, stream: TextIO) -> Iterator[str]:
    """The lines of a text cloud, which is refused at one that is past the limit."""
    while line := stream.readline(limits.MAX_LINE_LENGTH + 1):
        if len(line) > limits.MAX_LINE_LENGTH:
            check_limit(path, tr("line length"), len(line), limits.MAX_LINE_LENGTH)
        yield line


def split_rows(lines: Iterable[str], separator: str, first_line: int = 1) -> Iterator[Row]:
    """Split lines into trimmed cells, leaving out blank rows, comments and Excel's "sep=" line."""
    if separator == WHITESPACE:
        lines = (" ".join(line.split()).rstrip(",;") for line in lines)
    reader = csv.reader((line.replace("\0", "") for line in lines), delimiter=separator, skipinitialspace=True)
    for cells in reader:
        row = Row((cell.strip(_INVISIBLE) for cell in cells), first_line + reader.line_num - 1)
        if any(row) and not _is_remark(row[0]):
            yield row


def parse_number(cell: str, decimal: str = ".", grouped: bool = False) -> float | None:
    """The number in a cell, or None. With `grouped`, thousands may be set apart."""
    cell = cell.replace("\u2212", "-")
    if grouped and _GROUPED[decimal].fullmatch(cell):
        cell = "".join(character for character in cell if character.isdigit() or character in "+-" + decimal)
    if "_" in cell or (decimal == "," and "." in cell):
        return None
    try:
        return float(cell.replace(decimal, "."))
    except ValueError:
        return None


def _is_remark(cell: str) -> bool:
    return cell.lower().startswith(("#", "sep=")) and not _SPREADSHEET_ERROR.fullmatch(cell)


def _encoding(path: Path, start: bytes) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 100:
        return "utf-16-be" if even > odd else "utf-16-le"
    if b"\0" in start.rstrip(b"\0") or start.startswith(b"PK\3\4"):
        raise WrongKindOfFile(tr("{path} is not a text file. Save it as CSV or plain text.", path=path))
    # Text in a code page is almost never valid UTF-8 by chance, so one stray byte does not outvote the rest.
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(start)
    faults = text.count(UNREADABLE)
    return "cp1252" if 2 * faults > sum(not character.isascii() for character in text) else "utf-8"


def _regularity(lines: list[str], separator: str) -> float:
    """How many lines split into the same number of cells, more than one."""
    try:
        widths = Counter(len(row) for row in split_rows(lines, separator) if len(row) > 1)
    except csv.Error:
        return 0
    if separator == WHITESPACE:
        return max(widths.values(), default=0) / 2
    return (max(widths.values(), default=0) + sum(widths.values())) / 2
