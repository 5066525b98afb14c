"""The dimensions that a LAS file adds after the standard ones."""

from __future__ import annotations

import math
import struct
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import DTypeLike

from ...arrays import Array, FloatArray
from ...language import tr
from ...progress import Progress
from .header import OUR_SOFTWARE, STANDARD_SIZES, Header, text_of

EXTRA_BYTES_RECORD = ("LASF_Spec", 4)

_DESCRIPTOR = struct.Struct("<2xBB32s4x8s16x48xd16xd16x32s")
_TYPES = ("u1", "i1", "<u2", "<i2", "<u4", "<i4", "<u8", "<i8", "<f4", "<f8")
_NO_DATA_LAYOUTS = {"u": "<Q", "i": "<q", "f": "<d"}  # stored widened to eight bytes
_TYPE_AT, _OPTIONS_AT = 2, 3
_NAME, _SCALING = slice(4, 36), slice(112, 160)  # in a descriptor
_HAS_NO_DATA, _HAS_RANGE, _HAS_SCALE, _HAS_OFFSET = 1, 2 | 4, 8, 16
_MAX_ELEMENTS = 3  # of the array types, which the specification has since deprecated
_MAX_UNDOCUMENTED = 255  # bytes in one descriptor of type 0


@dataclass(frozen=True)
class ExtraDimension:
    name: str
    description: str
    start: int  # in bytes from the beginning of a point
    size: int
    dtype: str  # "" for arrays and undocumented bytes, which are copied but never read
    descriptor: bytes
    scale: float = 1.0
    offset: float = 0.0
    no_data: float | None = None

    @property
    def meaning(self) -> tuple[object, ...]:
        """Equal for dimensions of two files whose bytes mean the same."""
        if not self.dtype:
            return self.name, self.size, self.descriptor[_TYPE_AT], self.descriptor[_SCALING]
        return self.name, self.size, self.dtype, self.scale, self.offset, str(self.no_data)

    @property
    def blank(self) -> float:
        """The raw value for a point that has none."""
        kind = np.dtype(self.dtype)
        if kind.kind == "f":
            return math.nan if self.no_data is None else self.no_data
        fits = self.no_data is not None and np.iinfo(kind).min <= self.no_data <= np.iinfo(kind).max
        return self.no_data or 0 if fits else 0

    def renamed(self, name: str) -> ExtraDimension:
        descriptor = bytearray(self.descriptor)
        descriptor[_NAME] = struct.pack("32s", name.encode())
        return replace(self, name=name, descriptor=bytes(descriptor))

    def without_range(self) -> ExtraDimension:
        """The same dimension, with no claim about its least and greatest value."""
        options = self.descriptor[_OPTIONS_AT] & (~_HAS_RANGE if self.descriptor[_TYPE_AT] else 0xFF)  # or else a size
        descriptor = self.descriptor[:_OPTIONS_AT] + bytes([options]) + self.descriptor[_OPTIONS_AT + 1 :]
        return replace(self, descriptor=descriptor)

    def raw(self, points: Array) -> Array:
        """A view of this dimension in raw point records."""
        layout = np.dtype(
            {"names": ["value"], "formats": [self.dtype], "offsets": [self.start], "itemsize": points.itemsize}
        )
        return points.view(layout)["value"]

    def values(self, points: Array) -> FloatArray:
        """This dimension of raw point records, scaled, with NaN for no data."""
        raw = self.raw(points)
        with np.errstate(invalid="ignore", over="ignore"):
            values = raw.astype(np.float64) * self.scale + self.offset
            if self.no_data is not None:
                values[raw == self.no_data] = np.nan
        return values


def read_extra_dimensions(header: Header, progress: Progress) -> tuple[ExtraDimension, ...]:
    """Account for every extra byte of a point.

    Descriptors may be spread over several records, or repeated. Those that do not fit in the point are
    ignored, and bytes that none describes become undocumented dimensions.
    """
    descriptors = [
        payload[start : start + _DESCRIPTOR.size]
        for payload in header.payloads(*EXTRA_BYTES_RECORD)
        for start in range(0, len(payload) - _DESCRIPTOR.size + 1, _DESCRIPTOR.size)
    ]
    dimensions: list[ExtraDimension] = []
    start = STANDARD_SIZES[header.point_format]
    for descriptor in descriptors:
        dimension = parse_descriptor(descriptor, start)
        if dimension and dimension.dtype and any(dimension.name == other.name != "" for other in dimensions):
            continue
        if dimension is None or start + dimension.size > header.point_size:
            text = tr("A file describes more extra attributes than its points have. Only those that fit are read.")
            progress.assume(text, warn=True)
            break
        if dimension.size:
            dimensions.append(dimension)
            start += dimension.size
    if header.software == OUR_SOFTWARE and header.point_size - start == start - STANDARD_SIZES[header.point_format]:
        return tuple(dimensions)  # the rest is the padding of `Template.padded`
    for first in range(start, header.point_size, _MAX_UNDOCUMENTED):
        size, name = min(header.point_size - first, _MAX_UNDOCUMENTED), f"undocumented {first}"
        descriptor = _DESCRIPTOR.pack(0, size, name.encode(), b"", 0, 0, b"")
        dimensions.append(ExtraDimension(name, "", first, size, "", descriptor))
    return tuple(dimensions)


def new_dimension(name: str, description: str = "", dtype: DTypeLike = "<f4") -> ExtraDimension:
    """A dimension of plain numbers, which has yet to be given its place in a point."""
    index = [np.dtype(known) for known in _TYPES].index(np.dtype(dtype))
    descriptor = _DESCRIPTOR.pack(index + 1, 0, name.encode(), b"", 0, 0, description.encode())
    return ExtraDimension(name, description, 0, np.dtype(dtype).itemsize, _TYPES[index], descriptor)


def parse_descriptor(descriptor: bytes, start: int) -> ExtraDimension | None:
    """None for a reserved type, whose size is not known."""
    kind, options, name, no_data, scale, offset, description = _DESCRIPTOR.unpack(descriptor)
    name, description = text_of(name), text_of(description)
    if kind == 0:
        return ExtraDimension(name, description, start, options, "", descriptor)
    more_elements, index = divmod(kind - 1, len(_TYPES))
    dtype = np.dtype(_TYPES[index])
    if more_elements:
        size = dtype.itemsize * (more_elements + 1)
        return ExtraDimension(name, description, start, size, "", descriptor) if more_elements < _MAX_ELEMENTS else None
    return ExtraDimension(
        name,
        description,
        start,
        dtype.itemsize,
        _TYPES[index],
        descriptor,
        scale if options & _HAS_SCALE and scale and math.isfinite(scale) else 1.0,
        offset if options & _HAS_OFFSET else 0.0,
        struct.unpack(_NO_DATA_LAYOUTS[dtype.kind], no_data)[0] if options & _HAS_NO_DATA else None,
    )
