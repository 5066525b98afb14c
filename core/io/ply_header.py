"""What the header of a PLY file says of its vertices."""

from __future__ import annotations

import codecs
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..language import tr
from . import limits
from .inputs import check_limit, damaged, open_input, truncated

_MAX_HEADER_BYTES = 2**20
_BYTE_ORDERS = {"ascii": "=", "binary_little_endian": "<", "binary_big_endian": ">"}
_C_TYPES = {"char": "i1", "uchar": "u1", "short": "i2", "ushort": "u2", "int": "i4", "uint": "u4"}
_TYPES = {**_C_TYPES, "float": "f4", "double": "f8"}
_TYPES |= {np.dtype(code).name: code for code in (*_TYPES.values(), "i8", "u8")}  # as in "uint8"


@dataclass(frozen=True)
class PlyHeader:
    is_binary: bool
    vertex: np.dtype
    count: int
    start: int  # what comes before the vertices: bytes, or in a text file lines that are not blank
    is_mesh: bool


@dataclass
class _Element:
    name: str
    count: int
    properties: list[tuple[str, str]] = field(default_factory=list)  # the name and the type, which is "" for a list

    def layout(self, order: str) -> np.dtype:
        return np.dtype([(name, order + kind) for name, kind in self.properties])


def is_ply(start: bytes) -> bool:
    """Whether a file's first bytes are those of PLY."""
    return start.removeprefix(codecs.BOM_UTF8).lower().split()[:1] == [b"ply"]


def read_ply_header(path: Path) -> PlyHeader:
    lines, size = _header_lines(path)
    try:
        encoding = next(words[1] for words in lines if words[0] == "format")
        elements, order = _elements(lines), _BYTE_ORDERS[encoding]
        index = [element.name for element in elements].index("vertex")
        earlier, vertex, is_binary = elements[:index], elements[index], encoding != "ascii"
        if not all(kind for element in [vertex, *earlier * is_binary] for _, kind in element.properties):
            raise InputError(tr("{path} has lists among or before its vertices. Export it as LAZ.", path=path))
        layout = vertex.layout(order)
        start = (size if is_binary else len(lines)) + sum(
            element.count * (element.layout(order).itemsize if is_binary else 1) for element in earlier
        )
    except (StopIteration, LookupError, ValueError) as error:
        raise damaged(path, tr("its PLY header cannot be understood")) from error
    if not {"x", "y", "z"} <= set(layout.names or ()):
        raise damaged(path, tr("its vertices have no x, y and z"))
    check_limit(path, tr("number of points"), vertex.count, limits.MAX_POINTS_PER_FILE)
    check_limit(path, tr("point size"), layout.itemsize, limits.MAX_POINT_BYTES)
    if start + vertex.count * (layout.itemsize if is_binary else 1) > path.stat().st_size:
        raise truncated(path)
    is_mesh = any(element.name == "face" and element.count for element in elements)
    return PlyHeader(is_binary, layout, vertex.count, start, is_mesh)


def _header_lines(path: Path) -> tuple[list[list[str]], int]:
    """The words of each line that has any, in lower case, and the size of the header in bytes."""
    with open_input(path) as stream:
        block = stream.read(_MAX_HEADER_BYTES)
    if not is_ply(block[:16]):
        raise InputError(tr("{path} is not a PLY file: it does not begin with “ply”.", path=path))
    lines, size = [], 0
    for line in block.splitlines(keepends=True):
        size += len(line)
        if words := line.decode("utf-8", "replace").lower().split():
            lines.append(words)
        if words == ["end_header"]:
            return lines, size
    raise damaged(path, tr("its PLY header has no end"))


def _elements(lines: list[list[str]]) -> list[_Element]:
    elements: list[_Element] = []
    for keyword, *words in lines:
        if keyword == "element":
            if not words[1].isdecimal():
                raise ValueError("a count is not a whole number")
            elements.append(_Element(words[0], int(words[1])))
        elif keyword == "property":
            elements[-1].properties.append((" ".join(words[1:]), "" if words[0] == "list" else _TYPES[words[0]]))
    return elements
