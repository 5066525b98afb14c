"""Writing raw point records to LAS or LAZ, with the descriptors and records of their source intact."""

from __future__ import annotations

import datetime
import struct
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import lazrs
import numpy as np

from ...arrays import Array
from ..outputs import check_cloud_name, finished_file, is_copc
from .chunks import LASZIP_RECORD, record_type
from .cloud import bit_fields
from .copc import COPC_USER, HIERARCHY_RECORD, INFO, INFO_RECORD
from .copc_writer import Octree, Spool, with_ancestors
from .extra_bytes import EXTRA_BYTES_RECORD, ExtraDimension
from .header import (
    COMMON_HEADER,
    EXTENDED_RECORD_HEADER,
    FIRST_EXTENDED_FORMAT,
    HEADER_SIZES,
    MAX_LEGACY_COUNT,
    OUR_SOFTWARE,
    RECORD_HEADER,
    STANDARD_SIZES,
    TIME_RANGE,
)
from .merged_extras import Key

_LEGACY_RETURNS_AT = 111  # in the header
_COMPRESSED = 0x80
_WITHOUT_TIME = (0, 2)  # point formats
_NODES_AT_ONCE = 8  # that are compressed
_MAX_RECORD = 2**16 - 1


class Attachment(NamedTuple):
    """A variable-length record to write."""

    user: str
    number: int
    description: str
    payload: bytes


@dataclass(frozen=True)
class Template:
    """Everything about a new file that is known before its points."""

    point_format: int
    scales: tuple[float, ...]
    offsets: tuple[float, ...]
    extras: tuple[ExtraDimension, ...] = ()
    attachments: tuple[Attachment, ...] = ()
    minor_version: int = 4  # 2, 4 or 5
    encoding: int = 0
    source_id: int = 0
    project_id: bytes = b""
    time_offset: int = 0
    time_shifts: Mapping[Path, float] = field(default_factory=dict)  # seconds to add to the times of a source file
    extra_keys: tuple[Key, ...] = ()  # which dimension of the source files each of the first `extras` holds
    #: As many empty bytes follow the extras. QGIS 3.44 counts those of LAS 1.4 twice, and refuses a shorter point.
    padded: bool = False

    @property
    def point_size(self) -> int:
        return STANDARD_SIZES[self.point_format] + sum(extra.size for extra in self.extras) * (1 + self.padded)

    def blank_records(self, count: int) -> Array:
        return np.zeros(count * self.point_size, np.uint8).view(record_type(self.point_format, self.point_size))


class _Totals:
    """What the header must say of the points."""

    def __init__(self) -> None:
        self.count = 0
        self.by_return = np.zeros(16, np.int64)
        self.low, self.high = np.full(3, np.inf), np.full(3, -np.inf)
        self.earliest, self.latest = np.inf, -np.inf

    def add(self, records: Array, point_format: int) -> None:
        byte, mask = bit_fields(point_format)["return_number"]
        self.count += len(records)
        self.by_return += np.bincount(records[byte] & mask, minlength=16)
        self.low = np.minimum(self.low, [records[axis].min() for axis in "XYZ"])
        self.high = np.maximum(self.high, [records[axis].max() for axis in "XYZ"])
        if point_format not in _WITHOUT_TIME:
            self._add_times(records["gps_time"])

    def _add_times(self, times: Array) -> None:
        known = np.isfinite(times) & (times != 0)
        self.earliest = times.min(where=known, initial=self.earliest)
        self.latest = times.max(where=known, initial=self.latest)

    @property
    def time_range(self) -> tuple[float, float]:
        return (self.latest, self.earliest) if self.earliest <= self.latest else (0.0, 0.0)


def write_las(path: Path, template: Template, batches: Iterable[Array]) -> int:
    """Write batches of records made by `template.blank_records`, and return their number.

    A name that ends in .copc.laz needs a template of LAS 1.4 with format 6, 7 or 8, and reorders the points.
    """
    check_cloud_name(path)
    attachments = list(template.attachments)
    if template.extras:
        attachments.append(
            Attachment(*EXTRA_BYTES_RECORD, "Extra bytes", b"".join(e.descriptor for e in template.extras))
        )
    laszip = None
    if path.suffix.lower() == ".laz":
        extra_size = template.point_size - STANDARD_SIZES[template.point_format]
        laszip = lazrs.LazVlr.new_for_compression(template.point_format, extra_size, is_copc(path))
        attachments.append(Attachment(*LASZIP_RECORD, "lazrs", laszip.record_data()))
    if is_copc(path):
        attachments.insert(0, Attachment(COPC_USER, INFO_RECORD, "COPC info", bytes(INFO.size)))
    short = [_packed(RECORD_HEADER, record) for record in attachments if len(record.payload) <= _MAX_RECORD]
    long = [_packed(EXTENDED_RECORD_HEADER, record) for record in attachments if len(record.payload) > _MAX_RECORD]

    with finished_file(path) as temporary, temporary.open("w+b") as stream:
        stream.write(bytes(HEADER_SIZES[template.minor_version]) + b"".join(short))
        points_start = stream.tell()
        try:
            if is_copc(path):
                totals, hierarchy = _write_octree(stream, template, batches, laszip, temporary.parent)
                long.insert(0, hierarchy)
            else:
                totals = _write_points(stream, template, batches, laszip)
        except lazrs.LazrsError as error:  # which is how a full disk comes back
            raise OSError(str(error)) from error
        points_end = stream.seek(0, 2)
        stream.write(b"".join(long))
        stream.seek(0)
        stream.write(_common_header(template, totals, points_start, len(short), laszip is not None))
        if template.minor_version >= 4:
            stream.write(
                struct.pack("<QQIQ15Q", 0, points_end * bool(long), len(long), totals.count, *totals.by_return[1:])
            )
        if template.minor_version == 5:
            stream.write(TIME_RANGE.pack(*totals.time_range, template.time_offset))
    return totals.count


def _write_points(stream: BinaryIO, template: Template, batches: Iterable[Array], laszip: Any) -> _Totals:
    totals = _Totals()
    compressor = lazrs.ParLasZipCompressor(stream, laszip) if laszip else None
    if compressor:
        compressor.reserve_offset_to_chunk_table()
    for records in filter(len, batches):
        totals.add(records, template.point_format)
        (compressor.compress_many if compressor else stream.write)(records.view(np.uint8).data)
    if compressor:
        compressor.done()
    return totals


def _write_octree(
    stream: BinaryIO, template: Template, batches: Iterable[Array], laszip: Any, folder: Path
) -> tuple[_Totals, bytes]:
    """Write a chunk for each node and fill in COPC's first record. Returns the record that must follow the points."""
    start = stream.tell()
    with tempfile.TemporaryFile(dir=folder) as unsorted, tempfile.TemporaryFile(dir=folder) as by_node:
        totals = _write_points(unsorted, template, batches, None)
        spool = Spool(unsorted, template.blank_records(0).dtype, totals.count, template.scales, template.offsets)
        tree = Octree.around(spool, *_corners(template, totals))
        entries, compressor = tree.sort(spool, by_node), lazrs.ParLasZipCompressor(stream, laszip)
        compressor.reserve_offset_to_chunk_table()
        for counts in np.array_split(entries["points"], len(entries) // _NODES_AT_ONCE + 1):
            compressor.compress_chunks([by_node.read(count * template.point_size) for count in counts.tolist()])
        compressor.done()
    stream.seek(start)
    entries["size"] = [size for points, size in lazrs.read_chunk_table(stream, laszip) if points]
    entries["start"] = start + 8 + np.cumsum(entries["size"]) - entries["size"]
    page, page_start = with_ancestors(entries).tobytes(), stream.seek(0, 2) + EXTENDED_RECORD_HEADER.size
    spacing = 2 * tree.half / max(totals.count * tree.shares[0], 1) ** 0.5
    stream.seek(HEADER_SIZES[4] + RECORD_HEADER.size)
    stream.write(INFO.pack(*tree.centre, tree.half, spacing, page_start, len(page), *sorted(totals.time_range)))
    return totals, _packed(EXTENDED_RECORD_HEADER, Attachment(COPC_USER, HIERARCHY_RECORD, "EPT hierarchy", page))


def _corners(template: Template, totals: _Totals) -> Array:
    """The least x, y and z, and the greatest."""
    if not totals.count:
        return np.zeros((2, 3))
    return np.sort(np.array([totals.low, totals.high]) * template.scales + template.offsets, axis=0)


def _packed(layout: struct.Struct, record: Attachment) -> bytes:
    user, description = (text.encode("ascii", "replace") for text in (record.user, record.description))
    return layout.pack(user, record.number, len(record.payload), description) + record.payload


def _common_header(template: Template, totals: _Totals, points_start: int, records: int, compressed: bool) -> bytes:
    legacy = template.point_format < FIRST_EXTENDED_FORMAT and totals.count <= MAX_LEGACY_COUNT
    today = datetime.datetime.now(datetime.timezone.utc).timetuple()
    identity = (b"LASF", template.source_id, template.encoding, template.project_id, 1, template.minor_version)
    origin = (b"MODIFICATION", OUR_SOFTWARE.encode(), today.tm_yday, today.tm_year)
    layout = (HEADER_SIZES[template.minor_version], points_start, records)
    points = (template.point_format | _COMPRESSED * compressed, template.point_size, totals.count * legacy)
    extent = _corners(template, totals)[::-1].T.ravel()
    header = bytearray(
        COMMON_HEADER.pack(*identity, *origin, *layout, *points, *template.scales, *template.offsets, *extent)
    )
    struct.pack_into("<5I", header, _LEGACY_RETURNS_AT, *totals.by_return[1:6] * legacy)
    return bytes(header)
