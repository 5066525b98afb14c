"""The octree of a cloud-optimised point cloud, which says where each chunk's points lie."""

from __future__ import annotations

import struct
from collections.abc import Callable, Collection

import numpy as np
import shapely

from ...arrays import Array, BoolArray
from ...grid import Bounds
from .header import Header

COPC_USER, INFO_RECORD, HIERARCHY_RECORD = "copc", 1, 1000
#: The cube's centre and half its side, the root's spacing, the place and size of its page, and the range of times.
INFO = struct.Struct("<5d2Q2d88x")
ENTRY = np.dtype([("level", "<i4"), ("cell", "<i4", 3), ("start", "<u8"), ("size", "<i4"), ("points", "<i4")])
MAX_LEVEL = 31


def chunks_within(header: Header, bounds: Bounds, starts: Collection[int]) -> Callable[[int], bool] | None:
    """A test of whether the chunk at a byte position may hold points in `bounds`.

    None if the file has no octree, or one that does not list the chunks at `starts`, as when a program
    that knows nothing of COPC has rewritten the points and kept the records.
    """
    info, pages = header.payloads(COPC_USER, INFO_RECORD), b"".join(header.payloads(COPC_USER, HIERARCHY_RECORD))
    if not info or len(info[0]) < INFO.size or not pages or len(pages) % ENTRY.itemsize:
        return None
    x, y, _, half, *_ = INFO.unpack_from(info[0])
    # The pages lie end to end in the record, so no links between them need be followed.
    entries: Array = np.frombuffer(pages, ENTRY)
    nodes = entries[(entries["points"] > 0) & (entries["level"] >= 0) & (entries["level"] <= MAX_LEVEL)]
    cube = Bounds(x - half, y - half, x + half, y + half)
    if not (0 < half < 1e12 and cube.intersects(header.bounds) and set(nodes["start"].tolist()) >= set(starts)):
        return None
    box = bounds.padded(max(map(abs, header.scales[:2])))  # points were rounded after they were sorted into nodes
    touches = nodes_touching(cube, nodes["level"], nodes["cell"], shapely.box(*box))
    return set(nodes["start"][touches].tolist()).__contains__


def nodes_touching(cube: Bounds, level: Array, cell: Array, area: shapely.Geometry | None) -> BoolArray:
    """Which nodes of an octree, each at a `level` and in a `cell` of x, y and z, may hold points in `area`."""
    if area is None:
        return np.ones(len(level), bool)
    width, depth = np.array([[cube.east - cube.west], [cube.north - cube.south]]) / 2.0**level
    west, south = cube.west + cell[:, 0] * width, cube.south + cell[:, 1] * depth
    return shapely.intersects(area, shapely.box(west, south, west + width, south + depth))
