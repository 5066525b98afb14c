"""A LAS file's CRS and units, from WKT records and GeoTIFF keys that may be empty, broken or at odds."""

from __future__ import annotations

import struct
from functools import lru_cache

import numpy as np
import pyproj

from ...language import tr
from ...progress import Progress
from .. import crs as systems
from ..backends import raster_backend
from ..crs import Reference
from .header import FIRST_EXTENDED_FORMAT, WKT_FLAG, Header

PROJECTION_USER = "LASF_Projection"
WKT_RECORD = 2112

_KEYS, _DOUBLES, _TEXTS = 34735, 34736, 34737  # both the LAS records and the TIFF tags
_MODEL, _GEOGRAPHIC, _PROJECTED, _PROJECTION, _METHOD, _UNIT = 1024, 2048, 3072, 3074, 3075, 3076
_VERTICAL, _VERTICAL_UNIT = 4096, 4099
_MODEL_PROJECTED, _MODEL_GEOGRAPHIC, _MODEL_GEOCENTRIC = 1, 2, 3
_USER_DEFINED = 32767
_COMMON_UNITS = {9001: 1.0, 9002: systems.FOOT, 9003: systems.US_SURVEY_FOOT}
_OLD_VERTICAL_CODES = {5101: 5701, 5102: 5702, 5103: 5703}  # GeoTIFF 1.0 gave the datum's: Newlyn, NGVD29, NAVD88
_SAME_UNIT = 1e-5  # the two kinds of foot are often mixed up, and then the CRS is likelier to be right


def read_reference(header: Header, progress: Progress) -> Reference:
    """The CRS and unit of height that the file declares, as far as it does."""
    directory = next(filter(None, map(_key_entries, header.payloads(PROJECTION_USER, _KEYS))), ())
    keys = {key: value for key, location, _, value in directory if location == 0}
    from_wkt, from_code = _from_wkt(header), _from_code(keys)
    # Formats 6 to 10 must use WKT, whatever the flag says.
    if from_wkt and (header.encoding & WKT_FLAG or header.point_format >= FIRST_EXTENDED_FORMAT):
        agreed = systems.linear_unit(from_wkt.crs) == (_unit(keys.get(_UNIT)) or systems.linear_unit(from_wkt.crs))
        return from_wkt.or_heights_of(_heights(keys)) if agreed else from_wkt

    reference = from_code or from_wkt or _from_parameters(header, directory, keys) or Reference()
    crs = _apply_unit_key(header, reference.crs, _unit(keys.get(_UNIT)), progress)
    return Reference(crs).or_heights_of(_heights(keys), reference, from_wkt or Reference())


def _from_wkt(header: Header) -> Reference | None:
    """The last record that can be read, since an extended record supersedes an earlier one."""
    payloads = header.payloads("liblas", WKT_RECORD) + header.payloads(PROJECTION_USER, WKT_RECORD)
    texts = (payload.split(b"\0")[0].decode("utf-8", "replace").strip() for payload in reversed(payloads))
    return next(filter(None, (systems.parse_reference(text) for text in texts if _is_wkt_or_code(text))), None)


def _is_wkt_or_code(text: str) -> bool:
    """PROJ would take any other text for a name, and find a CRS whose name is vaguely like it."""
    return "[" in text or text.upper().startswith(("EPSG:", "+PROJ"))


def _key_entries(payload: bytes) -> tuple[tuple[int, ...], ...]:
    """Each key's id, location, count and value, without the padding that some writers add."""
    rows = np.frombuffer(payload[: len(payload) // 8 * 8], "<u2").reshape(-1, 4).tolist()
    return tuple(sorted(tuple(row) for row in rows[1:][: rows[0][3]] if row[0])) if rows else ()


def _from_code(keys: dict[int, int]) -> Reference | None:
    code = keys.get(_PROJECTED, 0)
    projected = code or keys.get(_MODEL) in (_MODEL_PROJECTED, _MODEL_GEOCENTRIC) or _METHOD in keys
    if not projected or (keys.get(_MODEL) == _MODEL_GEOGRAPHIC and not 0 < code < _USER_DEFINED):
        code = keys.get(_GEOGRAPHIC, 0)
    return systems.parse_reference(f"EPSG:{code}") if 0 < code < _USER_DEFINED else None


def _from_parameters(header: Header, directory: tuple[tuple[int, ...], ...], keys: dict[int, int]) -> Reference | None:
    """A CRS spelt out key by key. GDAL knows them all, but reads them only from a TIFF."""
    has_projection = _METHOD in keys or 0 < keys.get(_PROJECTION, 0) < _USER_DEFINED
    if not has_projection and keys.get(_MODEL) not in (_MODEL_GEOGRAPHIC, _MODEL_GEOCENTRIC):
        return None
    doubles, texts = (next(iter(header.payloads(PROJECTION_USER, number)), b"") for number in (_DOUBLES, _TEXTS))
    return _read_by_gdal(directory, doubles, texts)


@lru_cache(maxsize=64)
def _read_by_gdal(directory: tuple[tuple[int, ...], ...], doubles: bytes, texts: bytes) -> Reference | None:
    sizes = {0: 2**17, _DOUBLES: len(doubles) // 8, _TEXTS: len(texts)}
    entries = [entry for entry in directory if entry[2] + entry[3] <= sizes.get(entry[1], -1) and entry[0] < _VERTICAL]
    keys = np.array([(1, 1, 0, len(entries)), *entries], "<u2").tobytes()
    wkt = raster_backend().crs_of_tiff(_one_pixel_tiff(keys, doubles, texts.replace(b"\0", b"|") + b"\0"))
    return systems.parse_reference(wkt) if wkt else None


def _one_pixel_tiff(keys: bytes, doubles: bytes, texts: bytes) -> bytes:
    ascii_, short, double = (2, 1), (3, 2), (12, 8)  # TIFF's number for each type, and its size
    # Width, height, bits, photometric interpretation, where the pixel is (anywhere), and its size.
    image = {256: 1, 257: 1, 258: 8, 262: 1, 273: 8, 279: 1}
    tags = [(tag, short, struct.pack("<H", value)) for tag, value in image.items()]
    tags += [tag for tag in ((_KEYS, short, keys), (_DOUBLES, double, doubles), (_TEXTS, ascii_, texts)) if tag[2]]
    table, heap, heap_start = b"", b"", 8 + 2 + 12 * len(tags) + 4
    for tag, (kind, size), data in tags:
        value = data if len(data) <= 4 else struct.pack("<I", heap_start + len(heap))
        table += struct.pack("<HHI4s", tag, kind, len(data) // size, value)
        heap += data
    return b"II*\0" + struct.pack("<IH", 8, len(tags)) + table + bytes(4) + heap


def _apply_unit_key(header: Header, crs: str, unit: float | None, progress: Progress) -> str:
    """Where the CRS and the unit key differ, believe the key unless only the CRS puts the survey in its zone."""
    if unit is None or abs(unit / systems.linear_unit(crs) - 1) < _SAME_UNIT or systems.is_geographic(crs):
        return crs
    if not systems.is_on_earth(crs):
        return systems.site_grid(unit)
    if systems.load(crs).is_bound:
        crs = systems.load(crs).source_crs.to_wkt()  # type: ignore[union-attr]
    by_key = systems.with_unit(crs, unit)
    only_crs_fits = systems.lies_in_area_of_use(crs, header.bounds) and not systems.lies_in_area_of_use(
        by_key, header.bounds
    )
    chosen = crs if only_crs_fits else by_key
    text = tr(
        "The CRS in {name} is in {crs_unit}, but its unit key says {key_unit}. The coordinates are read as {unit}; "
        "set CRS if that is wrong.",
        name=header.path.name,
        crs_unit=systems.describe_unit(systems.linear_unit(crs)),
        key_unit=systems.describe_unit(unit),
        unit=systems.describe_unit(systems.linear_unit(chosen)),
    )
    progress.assume(text, warn=True)
    return chosen


def _heights(keys: dict[int, int]) -> Reference:
    """The vertical CRS and its unit. The unit key wins, as the code is often that of the same datum in metres."""
    unit, code = _unit(keys.get(_VERTICAL_UNIT)), keys.get(_VERTICAL, 0)
    try:
        vertical = systems.load(f"EPSG:{_OLD_VERTICAL_CODES.get(code, code)}") if code else None
    except pyproj.exceptions.CRSError:
        vertical = None
    if vertical is None or not vertical.is_vertical:
        return Reference("", unit)
    implied = None if code in _OLD_VERTICAL_CODES else systems.axis_unit(vertical.axis_info[0])
    return Reference("", unit or implied, vertical.to_wkt())


@lru_cache(maxsize=64)
def _unit(code: int | None) -> float | None:
    """Metres in the EPSG unit of length with this code."""
    if code is None or code in _COMMON_UNITS:
        return _COMMON_UNITS.get(code or 0)
    units = pyproj.database.get_units_map("EPSG", "linear").values()
    return next((unit.conv_factor for unit in units if unit.code == str(code)), None)
