"""A point cloud in the Polygon File Format, as photogrammetry and CloudCompare write it, in binary or as text."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..grid import Bounds
from ..language import tr
from ..progress import Progress
from . import limits
from .batch import Batch, measure
from .columns import COLOURS
from .crs import Reference
from .inputs import damaged, open_input, truncated
from .ply_header import PlyHeader, read_ply_header
from .text import bounded_lines, open_text

_BATCH = 500_000
_PREFIX = re.compile("^(scalar|diffuse)_", re.IGNORECASE)  # CloudCompare's and older scanners'
_COARSE = 0.05  # metres between the values that a coordinate can take, past which outlines suffer


@dataclass(frozen=True)
class PlyCloud:
    path: Path
    header: PlyHeader
    bounds: Bounds = Bounds(0, 0, 0, 0)  # noqa: RUF009 (a tuple)
    reference: Reference = Reference()  # noqa: RUF009 (frozen)

    @classmethod
    def open(cls, path: Path, progress: Progress) -> PlyCloud:
        """Read the whole file once, as nothing else gives its bounds."""
        cloud = cls(path, read_ply_header(path))
        cloud = replace(cloud, bounds=measure(cloud, progress)[1])
        if cloud.header.is_mesh:
            text = tr(
                "{name} is a mesh. Only its corners are read, and flat roofs may have too few. Sample points on it "
                "first, or use the cloud that it was made from.",
                name=path.name,
            )
            progress.assume(text, warn=True)
        step = float(np.spacing(np.float32(np.abs(cloud.bounds).max())))
        if cloud.header.is_binary and cloud.header.vertex["x"].itemsize == 4 and step > _COARSE:
            text = tr(
                "{name} holds its coordinates in single precision, which rounds them to {step:g} m. Export it again "
                "with double precision, or as LAZ.",
                name=path.name,
                step=step,
            )
            progress.assume(text, warn=True)
        return cloud

    @property
    def count(self) -> int:
        return self.header.count

    @property
    def dimensions(self) -> tuple[str, ...]:
        return tuple(self._properties)

    def batches(self, dimensions: Collection[str] | None = None, within: Bounds | None = None) -> Iterator[Batch]:
        row = 0
        for vertices in self._binary_vertices() if self.header.is_binary else self._text_vertices():
            if not all((np.abs(vertices[axis]) < limits.MAX_COORDINATE).all() for axis in "xyz"):
                raise damaged(self.path, tr("some of its coordinates are not usable numbers"))
            yield Batch(row, len(vertices), partial(self._dimension, vertices))
            row += len(vertices)
        if row < self.count:
            raise truncated(self.path)

    def samples(self) -> Iterator[Batch]:
        return islice(self.batches(), 1)

    @property
    def _properties(self) -> dict[str, str]:
        """The file's own name for each dimension. Of two that differ only by a prefix, the first wins."""
        names: dict[str, str] = {}
        for name in self.header.vertex.names or ():
            names.setdefault(_PREFIX.sub("", name), name)
        return names

    def _dimension(self, vertices: Array, name: str) -> Array:
        values = vertices[self._properties[name]].astype(np.float64)
        is_float = self.header.vertex[self._properties[name]].kind == "f"
        if is_float and name in (*COLOURS, "intensity") and np.nanmax(values, initial=0) <= 1:
            values *= np.iinfo(np.uint16).max
        return values

    def _binary_vertices(self) -> Iterator[Array]:
        size = self.header.vertex.itemsize
        with open_input(self.path) as stream:
            stream.seek(self.header.start)
            for first in range(0, self.count, _BATCH):
                data = stream.read(min(_BATCH, self.count - first) * size)
                yield np.frombuffer(data, self.header.vertex, len(data) // size)

    def _text_vertices(self) -> Iterator[Array]:
        names = self.header.vertex.names or ()
        layout = np.dtype([(name, np.float64) for name in names])
        with open_text(self.path) as stream:
            filled = (line for line in enumerate(bounded_lines(self.path, stream), 1) if line[1].strip())
            lines = islice(filled, self.header.start, self.header.start + self.count)
            while block := list(islice(lines, _BATCH)):
                yield self._parse(block, len(names)).view(layout)[:, 0]

    def _parse(self, lines: list[tuple[int, str]], width: int) -> Array:
        with suppress(ValueError):  # a decimal comma is the mark of a writer that heeded its locale
            table = np.loadtxt([text.replace(",", ".") for _, text in lines], ndmin=2, comments=None)
            if table.shape[1] == width:
                return table
        if len(lines) > 1:  # to find the line at fault
            return np.vstack(
                [self._parse(half, width) for half in (lines[: len(lines) // 2], lines[len(lines) // 2 :])]
            )
        text = tr(
            "Line {line} of {path} is not the {width} numbers that its header describes: “{text}”. Export it again.",
            line=lines[0][0],
            path=self.path,
            width=width,
            text=lines[0][1].strip()[:80],
        )
        raise InputError(text)
