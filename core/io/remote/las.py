"""A LAS or LAZ file on the web: of a COPC file the nodes that are wanted, and of any other all."""

from __future__ import annotations

import io
import struct
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

import lazrs
import numpy as np
import shapely

from ...arrays import Array
from ...errors import InputError
from ...grid import Bounds
from ...language import tr
from ...progress import Progress
from .. import limits
from ..addresses import name_in, shown
from ..inputs import check_limit, damaged
from ..las.chunks import LASZIP_RECORD
from ..las.copc import COPC_USER, ENTRY, INFO, INFO_RECORD, MAX_LEVEL, nodes_touching
from ..las.header import EXTENDED_RECORD_HEADER, HEADER_SIZES, RECORD_HEADER, Header, read_header, text_of
from ..las.projection import read_reference
from .client import Client, Edition
from .plan import Download, Piece, Wanted, concatenate

_FIRST_BYTES = 2**14  # which hold the header and the records of most files
_PIECE = 2**23  # bytes of a file that is fetched whole
_INFO_AT = HEADER_SIZES[4]
# Places in a header of LAS 1.4.
_POINTS_START, _LEGACY_COUNTS, _EXTENDED = 96, slice(107, 131), struct.Struct("<QIQ120x")
_EXTENDED_AT = _INFO_AT - _EXTENDED.size


def plan_las(url: str, client: Client, wanted: Wanted, folder: Path, crs: str = "") -> Download:
    """`crs` is what an index says of the file, and `folder` is for scratch files."""
    start, edition = client.head(url, _FIRST_BYTES)
    if not start.startswith(b"LASF"):
        text = tr("{address} is not a COPC, LAS or LAZ file, an ept.json or a virtual point cloud.", address=shown(url))
        raise InputError(text)

    def piece(first: int, size: int) -> Piece:
        return Piece(f"{shown(url)} {edition} {first} {size}", size, partial(client.part, url, edition, first, size))

    name = name_in(url).removesuffix(".copc.laz").removesuffix(".laz") + ".laz"
    if not _is_copc(start):
        pieces = [piece(first, min(_PIECE, edition.size - first)) for first in range(0, edition.size, _PIECE)]
        return Download(name, 0, pieces, concatenate, crs)
    front, records = _front(url, client, edition, start), _extended_records(url, client, edition, start)
    header = _read_without_points(folder / name, front, records)
    x, y, _, half, _, root, root_size, *_ = INFO.unpack_from(start, _INFO_AT + RECORD_HEADER.size)
    area = wanted(read_reference(header, Progress()).crs or crs, header.bounds)
    nodes = _find_nodes(url, client, edition, Bounds(x - half, y - half, x + half, y + half), (root, root_size), area)
    pieces = [piece(first, size) for first, size in nodes[["start", "size"]].tolist()]
    laszip = next(iter(header.payloads(*LASZIP_RECORD)), b"")
    return Download(
        name, int(nodes["points"].sum()), pieces, partial(_write_nodes, url, front, records, laszip, nodes), crs
    )


def _is_copc(start: bytes) -> bool:
    if len(start) < _INFO_AT + RECORD_HEADER.size + INFO.size:
        return False
    user, number, _, _ = RECORD_HEADER.unpack_from(start, _INFO_AT)
    return (text_of(user), number) == (COPC_USER, INFO_RECORD)


def _front(url: str, client: Client, edition: Edition, start: bytes) -> bytes:
    """All that comes before the points, with COPC's own record disowned, as the copy will have no octree."""
    (size,) = struct.unpack_from("<I", start, _POINTS_START)
    check_limit(shown(url), tr("record size"), size, limits.MAX_RECORD_BYTES)
    if size < _INFO_AT + RECORD_HEADER.size + INFO.size:
        raise damaged(shown(url), tr("its header contradicts itself"))
    front = bytearray(start[:size] if size <= len(start) else client.part(url, edition, 0, size))
    struct.pack_into("16s", front, _INFO_AT + 2, b"entwine")  # whose records no copy keeps
    return bytes(front)


def _extended_records(url: str, client: Client, edition: Edition, start: bytes) -> list[bytes]:
    """Those after the points, where the CRS may be; but not the hierarchy, which is read page by page."""
    position, count, _ = _EXTENDED.unpack_from(start, _EXTENDED_AT)
    records: list[bytes] = []
    check_limit(shown(url), tr("number of records"), count, limits.MAX_REMOTE_RECORDS)
    for _ in range(count):
        heading = client.part(url, edition, position, EXTENDED_RECORD_HEADER.size)
        user, _, size, _ = EXTENDED_RECORD_HEADER.unpack(heading)
        if text_of(user) != COPC_USER:
            check_limit(shown(url), tr("record size"), size + sum(map(len, records)), limits.MAX_RECORD_BYTES)
            records.append(heading + client.part(url, edition, position + len(heading), size))
        position += len(heading) + size
    return records


def _read_without_points(path: Path, front: bytes, records: list[bytes]) -> Header:
    path.write_bytes(_counted(front, 0, len(front), len(records)) + b"".join(records))
    return read_header(path)


def _counted(front: bytes, points: int, records_start: int, records: int) -> bytes:
    changed = bytearray(front)
    changed[_LEGACY_COUNTS] = bytes(_LEGACY_COUNTS.stop - _LEGACY_COUNTS.start)
    _EXTENDED.pack_into(changed, _EXTENDED_AT, records_start if records else 0, records, points)
    return bytes(changed)


def _find_nodes(
    url: str, client: Client, edition: Edition, cube: Bounds, root: tuple[int, int], area: shapely.Geometry | None
) -> Array:
    """The entries of the nodes that touch `area`, in the order of the file. Only pages that do are fetched."""
    waiting, seen, found = [root], set(), [np.empty(0, ENTRY)]
    while waiting:
        start, size = waiting.pop()
        if start in seen or size % ENTRY.itemsize or size > limits.MAX_RECORD_BYTES:
            raise damaged(shown(url), tr("its octree cannot be read"))
        seen.add(start)
        entries: Array = np.frombuffer(client.part(url, edition, start, size), ENTRY)
        if not ((entries["level"] >= 0) & (entries["level"] <= MAX_LEVEL) & (entries["size"] >= 0)).all():
            raise damaged(shown(url), tr("its octree cannot be read"))
        entries = entries[nodes_touching(cube, entries["level"], entries["cell"], area)]
        waiting += entries[entries["points"] == -1][["start", "size"]].tolist()
        found.append(entries[entries["points"] > 0])
        check_limit(shown(url), tr("number of nodes"), len(seen) + sum(map(len, found)), limits.MAX_CHUNKS)
    nodes = np.concatenate(found)
    return nodes[np.unique(nodes["start"], return_index=True)[1]]


def _write_nodes(
    url: str, front: bytes, records: list[bytes], laszip: bytes, nodes: Array, path: Path, contents: Iterable[bytes]
) -> None:
    """Each node is a chunk of LAZ, so they need only be laid end to end and be given a table."""
    table, points_end = io.BytesIO(), len(front) + 8 + int(nodes["size"].sum())
    try:
        lazrs.write_chunk_table(table, nodes[["points", "size"]].tolist(), lazrs.LazVlr(laszip))
    except lazrs.LazrsError as error:
        raise damaged(shown(url), tr("its compressed points cannot be decoded")) from error

    def parts() -> Iterator[bytes]:
        yield _counted(front, int(nodes["points"].sum()), points_end + table.tell(), len(records))
        yield struct.pack("<q", points_end)
        yield from contents
        yield from (table.getvalue(), *records)

    concatenate(path, parts())
