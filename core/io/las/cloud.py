"""A LAS or LAZ file as a source of named dimensions."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path

import laspy
import numpy as np
from laspy.point.dims import COMPOSED_FIELDS

from ...arrays import Array
from ...grid import Bounds
from ...language import tr
from ...progress import Progress
from ..batch import Batch
from ..crs import Reference
from ..inputs import damaged
from ..limits import MAX_COORDINATE
from .chunks import read_records, sample_records
from .extent import find_bounds
from .extra_bytes import ExtraDimension, read_extra_dimensions
from .header import FIRST_EXTENDED_FORMAT, Header, read_header
from .projection import read_reference

_Layer = laspy.DecompressionSelection
_LAYERS = {  # what a layered file must decode for a dimension; x, y and the returns always are
    "x": _Layer.XY_RETURNS_CHANNEL,
    "y": _Layer.XY_RETURNS_CHANNEL,
    "return_number": _Layer.XY_RETURNS_CHANNEL,
    "number_of_returns": _Layer.XY_RETURNS_CHANNEL,
    "z": _Layer.Z,
    "classification": _Layer.CLASSIFICATION,
    "withheld": _Layer.FLAGS,
    "overlap": _Layer.FLAGS,
    "intensity": _Layer.INTENSITY,
    "red": _Layer.RGB,
    "green": _Layer.RGB,
    "blue": _Layer.RGB,
    "nir": _Layer.NIR,
}
_AXES = ("x", "y", "z")


@dataclass(frozen=True)
class LasCloud:
    header: Header
    extras: tuple[ExtraDimension, ...]
    reference: Reference

    @classmethod
    def open(cls, path: Path, progress: Progress) -> LasCloud:
        header = read_header(path)
        header = replace(header, bounds=find_bounds(header, progress))
        if header.uncounted:
            text = tr(
                "{name} has room for {count} more points than its header counts. Only those counted are read.",
                name=path.name,
                count=header.uncounted,
            )
            progress.assume(text, warn=True)
        return cls(header, read_extra_dimensions(header, progress), read_reference(header, progress))

    @property
    def path(self) -> Path:
        return self.header.path

    @property
    def count(self) -> int:
        return self.header.count

    @property
    def bounds(self) -> Bounds:
        return self.header.bounds

    @property
    def dimensions(self) -> tuple[str, ...]:
        return (*standard_names(self.header.point_format), *(extra.name for extra in self.extras if extra.dtype))

    def batches(self, dimensions: Collection[str] | None = None, within: Bounds | None = None) -> Iterator[Batch]:
        layers = None if dimensions is None else self._layers(dimensions)
        for first_row, records in read_records(self.header, within, layers):
            yield Batch(first_row, len(records), partial(self.dimension, records), records)

    def samples(self) -> Iterator[Batch]:
        for records in sample_records(self.header):
            yield Batch(0, len(records), partial(self.dimension, records))

    def dimension(self, records: Array, name: str) -> Array:
        """One dimension of raw point records, scaled and unpacked."""
        if name in _AXES:
            return self._coordinates(records, _AXES.index(name))
        if name not in standard_names(self.header.point_format):
            return next(extra for extra in self.extras if extra.name == name and extra.dtype).values(records)
        if name not in bit_fields(self.header.point_format):
            return records[name]
        byte, mask = bit_fields(self.header.point_format)[name]
        values = records[byte] & np.uint8(mask)
        values >>= np.uint8((mask & -mask).bit_length() - 1)
        return values

    def _coordinates(self, records: Array, axis: int) -> Array:
        scale, offset = self.header.scales[axis], self.header.offsets[axis]
        values = np.multiply(records["XYZ"[axis]], scale, dtype=np.float64)
        values += offset
        could_be_absurd = abs(scale) * 2**31 + abs(offset) > MAX_COORDINATE
        if could_be_absurd and np.abs(values).max(initial=0) > MAX_COORDINATE:
            raise damaged(self.path, tr("its scales or offsets are not usable numbers"))
        return values

    def _layers(self, dimensions: Collection[str]) -> int | None:
        if self.header.point_format < FIRST_EXTENDED_FORMAT:
            return None
        layers = _Layer.XY_RETURNS_CHANNEL
        for name in dimensions:
            if name not in standard_names(self.header.point_format):
                layers |= _Layer.ALL_EXTRA_BYTES
            else:
                layers |= _LAYERS.get(name, _Layer.all())
        return int(layers)


@cache
def bit_fields(point_format: int) -> dict[str, tuple[str, int]]:
    """The byte and mask of each dimension that shares a byte with others."""
    return {part.name: (byte, part.mask) for byte, parts in COMPOSED_FIELDS[point_format].items() for part in parts}


@cache
def standard_names(point_format: int) -> tuple[str, ...]:
    return tuple(name.lower() for name in laspy.PointFormat(point_format).dimension_names)
