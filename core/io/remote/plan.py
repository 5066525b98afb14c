"""What is to be fetched, and how it becomes local files."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, TypeAlias

import shapely

from ...grid import Bounds

#: The area that is wanted of a cloud, in its coordinates, given the CRS that it names and its bounds. None is all.
Wanted: TypeAlias = Callable[[str, Bounds], shapely.Geometry | None]


class Piece(NamedTuple):
    """One request. The same `key` always means the same bytes. `size` is 0 if it is not known."""

    key: str
    size: int
    get: Callable[[], bytes]


@dataclass(frozen=True)
class Download:
    """A file of so many `points` that `assemble` writes from the contents of `pieces`. `crs` is an index's word."""

    name: str
    points: int
    pieces: Sequence[Piece]
    assemble: Callable[[Path, Iterable[bytes]], None]
    crs: str = ""


def concatenate(path: Path, contents: Iterable[bytes]) -> None:
    with path.open("wb") as stream:
        stream.writelines(contents)
