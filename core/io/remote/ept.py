"""Entwine Point Tiles on the web: the nodes that are wanted, each as a file of its own."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import laspy
import numpy as np
import shapely

from ...errors import InputError
from ...grid import Bounds
from ...language import tr
from .. import limits
from ..addresses import shown
from ..inputs import check_limit, damaged
from ..las.copc import MAX_LEVEL, nodes_touching
from ..las.header import count_in
from .client import Client, changed, linked
from .plan import Download, Piece, Wanted, concatenate

_ENDINGS = {"laszip": "laz", "binary": "bin", "zstandard": "zst"}
_KINDS = {"signed": "i", "unsigned": "u", "float": "f"}
_LAS_NAMES = {
    **{"Intensity": "intensity", "ReturnNumber": "return_number", "NumberOfReturns": "number_of_returns"},
    **{"Classification": "classification", "PointSourceId": "point_source_id", "GpsTime": "gps_time"},
    **{"Red": "red", "Green": "green", "Blue": "blue", "Infrared": "nir", "Withheld": "withheld"},
}
_MALFORMED = (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError)


def plan_ept(url: str, client: Client, wanted: Wanted) -> list[Download]:
    """Of the address of an ept.json."""
    text = client.whole(url, limits.MAX_TABLE_BYTES)
    try:
        about = json.loads(text)
        crs, ending, schema = _crs_of(about.get("srs") or {}), _ENDINGS[about["dataType"]], _schema_of(about)
        cube, bounds = (_flat(about.get(name) or about["bounds"]) for name in ("bounds", "boundsConforming"))
        layout = np.dtype([(part["name"], f"<{_KINDS[part['type']]}{part['size']}") for part in schema])
        nodes = sorted(_find_nodes(url, client, cube, wanted(crs, bounds)))
    except _MALFORMED as error:
        raise damaged(shown(url), tr("it is not an index of Entwine Point Tiles that can be read")) from error
    edition, downloads = hashlib.sha256(text).hexdigest(), []
    for key, points in nodes:
        address = linked(url, f"ept-data/{key}.{ending}")
        piece = Piece(
            f"{shown(address)} {edition} {points}", 0, partial(_get_node, address, client, ending, points, layout)
        )
        assemble = concatenate if ending == "laz" else partial(_write_las, schema, layout)
        downloads.append(Download(f"{key}.laz", points, [piece], assemble, crs))
    return downloads


def _schema_of(about: dict[str, Any]) -> list[dict[str, Any]]:
    """The dimensions, checked now so that no fault shows only after the fetching."""
    schema = [part | {key: float(part[key]) for key in ("scale", "offset") if key in part} for part in about["schema"]]
    if not {*"XYZ"} <= {part["name"] for part in schema} or not all(part.get("scale", 1) > 0 for part in schema):
        raise ValueError("no positions")
    return schema


def _crs_of(srs: dict[str, Any]) -> str:
    codes = "+".join(str(srs[part]) for part in ("horizontal", "vertical") if srs.get(part))
    return str(srs.get("wkt") or (codes and f"{srs.get('authority') or 'EPSG'}:{codes}"))


def _flat(box: list[float]) -> Bounds:
    west, south, _, east, north, _ = map(float, box)
    return Bounds(west, south, east, north)


def _find_nodes(url: str, client: Client, cube: Bounds, area: shapely.Geometry | None) -> Iterator[tuple[str, int]]:
    """The key and the number of points of each node that touches `area`. Only the pages that do are fetched."""
    waiting, seen = ["0-0-0-0"], {"0-0-0-0"}
    while waiting:
        page = json.loads(client.whole(linked(url, f"ept-hierarchy/{waiting.pop()}.json"), limits.MAX_RECORD_BYTES))
        keys = np.array([key.split("-") for key in page], np.int64).reshape(len(page), 4)
        if (keys[:, 0] > MAX_LEVEL).any():
            raise ValueError("too deep")
        for numbers, points, touches in zip(keys, page.values(), nodes_touching(cube, keys[:, 0], keys[:, 1:], area)):
            key = "-".join(map(str, numbers))  # not the index's own text, as it becomes a file's name
            if touches and points > 0:
                yield key, int(points)
            elif touches and points == -1 and key not in seen:
                seen.add(key)
                waiting.append(key)
        check_limit(shown(url), tr("number of nodes"), len(seen), limits.MAX_FILES)


def _get_node(url: str, client: Client, ending: str, points: int, layout: np.dtype[Any]) -> bytes:
    content = client.whole(url, limits.MAX_CHUNK_BYTES)
    if ending == "zst":
        content = _decompressed(url, content, min(points * layout.itemsize, limits.MAX_CHUNK_BYTES))
    if (count_in(content) if ending == "laz" else len(content) / layout.itemsize) != points:
        raise changed(url)
    return content


def _decompressed(url: str, content: bytes, size: int) -> bytes:
    try:
        import zstandard
    except ImportError as error:
        text = tr("{address} is compressed with Zstandard. Install the Python package zstandard.", address=shown(url))
        raise InputError(text) from error
    try:
        return bytes(zstandard.ZstdDecompressor().stream_reader(content).read(size))
    except zstandard.ZstdError as error:
        raise damaged(shown(url), tr("its compressed points cannot be decoded")) from error


def _write_las(schema: list[dict[str, Any]], layout: np.dtype[Any], path: Path, contents: Iterable[bytes]) -> None:
    """Of a node that is a plain array. Dimensions that LAS lacks become extra ones."""
    rows = np.frombuffer(b"".join(contents), layout)
    values = {part["name"]: rows[part["name"]] * part.get("scale", 1) + part.get("offset", 0) for part in schema}
    header = laspy.LasHeader(point_format=8 if "Infrared" in values else 7 if "Red" in values else 6, version="1.4")
    axes = [next(part for part in schema if part["name"] == axis) for axis in "XYZ"]
    header.scales = np.array([axis.get("scale", 0.001) for axis in axes], float)
    header.offsets = np.array([axis.get("offset", np.floor(values[axis["name"]][0])) for axis in axes], float)
    others = [name for name in values if name not in {*"XYZ", *_LAS_NAMES}]
    header.add_extra_dims([laspy.ExtraBytesParams(name[:32], values[name].dtype) for name in others])
    cloud = laspy.LasData(header, laspy.ScaleAwarePointRecord.zeros(len(rows), header=header))
    for name, column in values.items():
        cloud[name.lower() if name in ("X", "Y", "Z") else _LAS_NAMES.get(name, name[:32])] = column
    with path.open("wb") as stream:
        cloud.write(stream, do_compress=True)
