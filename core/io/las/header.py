"""A LAS file's header and variable-length records, with every count checked against the file's size.

laspy trusts those counts, so a damaged file can keep it busy for hours or exhaust the memory, and it
refuses files whose extra bytes are described loosely. Hence this reader of our own.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, NamedTuple

from ...errors import InputError
from ...grid import Bounds
from ...language import tr
from .. import limits
from ..inputs import check_limit, damaged, open_input, truncated

#: Bytes in a point of each format, without extra bytes.
STANDARD_SIZES = (20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67)
FIRST_EXTENDED_FORMAT = 6

# Bits of the global encoding.
STANDARD_TIME, EXTERNAL_WAVEFORMS, SYNTHETIC_RETURNS, WKT_FLAG, TIME_OFFSET_FLAG = 1, 4, 8, 16, 64

COMMON_HEADER = struct.Struct("<4sHH16sBB32s32sHHHIIBHI20x3d3d6d")  # up to LAS 1.2
_WAVEFORM_START = struct.Struct("<Q")  # added by 1.3
_EXTENDED = struct.Struct("<QIQ")  # added by 1.4
TIME_RANGE = struct.Struct("<ddH")  # added by 1.5: the latest and earliest time, and the time offset
OUR_SOFTWARE = "Rooftree"
HEADER_SIZES = {2: 227, 4: 375, 5: 393}  # by minor version
RECORD_HEADER, EXTENDED_RECORD_HEADER = struct.Struct("<2x16sHH32s"), struct.Struct("<2x16sHQ32s")
_COMPRESSION_BITS = 0xC0
_DEFINED_ENCODING = (0, 0, *[0xFFFF ^ TIME_OFFSET_FLAG] * 3, 0xFFFF)  # by minor version; other bits were reserved
MAX_LEGACY_COUNT = 2**32 - 1


class Record(NamedTuple):
    """Where the payload of a variable-length record lies."""

    user: str
    number: int
    description: str
    start: int
    size: int
    extended: bool


@dataclass(frozen=True)
class Header:
    path: Path
    file_size: int
    minor_version: int
    source_id: int
    encoding: int
    project_id: bytes
    system: str
    point_format: int
    point_size: int
    compressed: bool
    count: int
    points_start: int
    waveforms_start: int
    scales: tuple[float, ...]
    offsets: tuple[float, ...]
    bounds: Bounds
    records: tuple[Record, ...]
    time_offset: int = 0  # millions of seconds taken off standard GPS time, if the encoding says so
    software: str = ""

    @property
    def points_end(self) -> int:
        """Where the counted points end, if they are not compressed."""
        return self.points_start + self.count * self.point_size

    @property
    def uncounted(self) -> int:
        """How many more points would fit in the bytes that nothing accounts for."""
        if self.waveforms_start or any(record.extended for record in self.records) or (self.compressed and self.count):
            return 0
        return max(self.file_size - self.points_end, 0) // self.point_size

    def payloads(self, user: str, number: int) -> list[bytes]:
        """The contents of each record of one kind, in the order of the file."""
        return [self.payload(record) for record in self.records if (record.user, record.number) == (user, number)]

    def payload(self, record: Record) -> bytes:
        check_limit(self.path, tr("record size"), record.size, limits.MAX_RECORD_BYTES)
        with open_input(self.path) as stream:
            stream.seek(record.start)
            return stream.read(record.size)


def read_header(path: Path) -> Header:
    """Read and check the header of a LAS or LAZ file of version 1.0 to 1.5."""
    with open_input(path) as stream:
        block, file_size = stream.read(HEADER_SIZES[5]), path.stat().st_size
        if not block.startswith(b"LASF"):
            raise InputError(tr("{path} is not a LAS or LAZ file: it does not begin with LASF.", path=path))
        if len(block) < COMMON_HEADER.size:
            raise truncated(path)
        _, source_id, encoding, project_id, major, minor, system, *fields = COMMON_HEADER.unpack_from(block)
        header_size, points_start, record_count, format_byte, point_size, count, *numbers = fields[3:]
        if major != 1 or minor > 5:
            raise InputError(tr("{path} is LAS {version}, which is not known.", path=path, version=f"{major}.{minor}"))
        if not COMMON_HEADER.size <= header_size <= points_start:
            raise damaged(path, tr("its header contradicts itself"))
        if points_start > file_size and (count or header_size > file_size):
            raise truncated(path)

        later = block[COMMON_HEADER.size : header_size].ljust(HEADER_SIZES[5] - COMMON_HEADER.size, b"\0")
        (waveforms_start,) = _WAVEFORM_START.unpack_from(later) if minor >= 3 else (0,)
        extended_start, extended_count, long_count = _EXTENDED.unpack_from(later, 8) if minor >= 4 else (0, 0, 0)
        *_, time_offset = TIME_RANGE.unpack(later[-TIME_RANGE.size :]) if minor >= 5 else (0,)
        check_limit(path, tr("number of records"), record_count + extended_count, limits.MAX_RECORDS)
        records = list(_records(stream, RECORD_HEADER, header_size, min(points_start, file_size), record_count))
        if extended_start >= points_start:
            records += _records(stream, EXTENDED_RECORD_HEADER, extended_start, file_size, extended_count)

    east, west, north, south = numbers[6:10]
    header = Header(
        path=path,
        file_size=file_size,
        minor_version=minor,
        source_id=source_id,
        encoding=encoding & _DEFINED_ENCODING[minor],
        project_id=project_id,
        system=text_of(system),
        point_format=format_byte & ~_COMPRESSION_BITS,
        point_size=point_size,
        compressed=bool(format_byte & _COMPRESSION_BITS),
        count=long_count if long_count > MAX_LEGACY_COUNT else count or long_count,  # the older field has the say
        points_start=points_start,
        waveforms_start=waveforms_start,
        scales=tuple(numbers[:3]),
        offsets=tuple(numbers[3:6]),
        bounds=Bounds(west, south, east, north),
        records=tuple(records),
        time_offset=time_offset,
        software=text_of(fields[0]),
    )
    _check_points(header)
    return header


def count_in(content: bytes) -> int | None:
    """The number of points that the beginning of a file claims, if it is a LAS file's."""
    if not content.startswith(b"LASF") or len(content) < COMMON_HEADER.size:
        return None
    minor, legacy = (COMMON_HEADER.unpack_from(content)[at] for at in (5, 15))
    is_long = minor >= 4 and len(content) >= HEADER_SIZES[4]
    return int(legacy or (_EXTENDED.unpack_from(content, COMMON_HEADER.size + 8)[2] if is_long else 0))


def text_of(field: bytes) -> str:
    """A fixed-width text field, which ends at its first null."""
    return field.split(b"\0")[0].decode("utf-8", "replace").strip()


def _records(stream: BinaryIO, layout: struct.Struct, start: int, end: int, count: int) -> Iterator[Record]:
    """The records that fit before `end`. Writers often claim more than they wrote."""
    for _ in range(count):
        if start + layout.size > end:
            return
        stream.seek(start)
        user, number, size, description = layout.unpack(stream.read(layout.size))
        start += layout.size
        if start + size > end:
            return
        yield Record(text_of(user), number, text_of(description), start, size, layout is EXTENDED_RECORD_HEADER)
        start += size


def _check_points(header: Header) -> None:
    path = header.path
    if header.point_format >= len(STANDARD_SIZES) or header.point_size < STANDARD_SIZES[header.point_format]:
        raise damaged(path, tr("its point format is unknown or does not fit its points"))
    check_limit(path, tr("point size"), header.point_size, limits.MAX_POINT_BYTES)
    check_limit(path, tr("number of points"), header.count, limits.MAX_POINTS_PER_FILE)
    usable = all(1e-15 < abs(scale) < 1e6 for scale in header.scales)
    if header.count and not (usable and all(math.fabs(offset) < limits.MAX_COORDINATE for offset in header.offsets)):
        raise damaged(path, tr("its scales or offsets are not usable numbers"))
    if header.count and not header.compressed and header.points_end > header.file_size:
        raise truncated(path)
    if not header.count and header.uncounted:
        raise damaged(path, tr("it holds points, but its header counts none, as if writing it was interrupted"))
