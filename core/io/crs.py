"""Questions about a coordinate reference system, which is passed around as WKT."""

from __future__ import annotations

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from numbers import Integral
from typing import Any

import numpy as np
import pyproj

from ..errors import SettingError
from ..grid import Bounds
from ..language import tr

FOOT = 0.3048
US_SURVEY_FOOT = 1200 / 3937
UNIT_NAMES = {1.0: "metre", FOOT: "foot", US_SURVEY_FOOT: "US survey foot"}  # as EPSG and GDAL spell them

WGS_84 = "EPSG:4326"

_LOOSE_MATCH = 25  # PROJ's confidence in a CRS that differs in more than name, as in the order of its axes
_AREA_MARGIN = 2.0  # degrees: surveys do spill over the edge of their zone


@dataclass(frozen=True)
class Reference:
    """What a file or the user says of coordinates: a horizontal CRS ("" if none), and metres per unit of height."""

    crs: str = ""
    height_unit: float | None = None
    vertical: str = field(default="", repr=False)  # WKT of the vertical CRS, which only copies need

    def or_heights_of(self, *others: Reference) -> Reference:
        """This reference, with what it leaves unsaid about heights taken from the first of `others` that says it."""
        unit = next(filter(None, (one.height_unit for one in (self, *others))), None)
        return Reference(self.crs, unit, next(filter(None, (one.vertical for one in (self, *others))), ""))


@lru_cache(maxsize=256)
def parse_reference(text: str) -> Reference | None:
    """Read WKT, an authority code or a PROJ string. None if it is not the CRS of a map."""
    try:
        crs = _unbound(pyproj.CRS.from_user_input(text))
        heights = [axis for axis in crs.axis_info if axis.direction == "up"]
        horizontal = _unbound(crs.sub_crs_list[0]) if crs.is_compound else crs
        if len(horizontal.axis_info) > 2 and not horizontal.is_geocentric:
            horizontal = _without_heights(horizontal)
        if horizontal.is_vertical or not 0 < horizontal.axis_info[0].unit_conversion_factor < math.inf:
            return None
        vertical = next((_source(part).to_wkt() for part in crs.sub_crs_list if part.is_vertical), "")
        return Reference(horizontal.to_wkt(), axis_unit(heights[0]) if heights else None, vertical)
    except (pyproj.exceptions.ProjError, IndexError, ValueError, RecursionError):
        return None


def chosen_reference(text: str | None) -> Reference:
    """Read the CRS setting, which may be blank."""
    reference = parse_reference(text) if text else Reference()
    if reference is None:
        raise SettingError(tr("CRS is not a known coordinate system: {crs}. Give a code such as EPSG:27700.", crs=text))
    return reference


def as_text(crs: Any) -> str:
    """A CRS as a Python caller may give it: text, an EPSG number, or an object of pyproj's or rasterio's."""
    if hasattr(crs, "to_wkt"):
        return str(crs.to_wkt())
    return f"EPSG:{crs}" if isinstance(crs, Integral) else str(crs or "")


@lru_cache(maxsize=256)
def load(crs: str) -> pyproj.CRS:
    return pyproj.CRS.from_user_input(crs)


@lru_cache(maxsize=256)
def transformer(source: str, target: str) -> pyproj.Transformer:
    """From one CRS to another, with east before north in both."""
    return pyproj.Transformer.from_crs(load(source), load(target), always_xy=True)


def is_on_earth(crs: str) -> bool:
    """Whether coordinates can be transformed to and from `crs`; a site grid's cannot."""
    return bool(crs) and (load(crs).is_projected or load(crs).is_geographic)


def is_geographic(crs: str) -> bool:
    return bool(crs) and load(crs).is_geographic


@lru_cache(maxsize=256)
def is_same(crs: str, other: str) -> bool:
    """Whether a place has the same coordinates in both. One CRS is often spelt in several ways."""
    if crs == other or not (crs and other):
        return crs == other
    return load(crs).equals(load(other), ignore_axis_order=True) or _coincide(crs, other) or _coincide(other, crs)


def name_of(crs: str) -> str:
    """Such as "Amersfoort / RD New (EPSG:28992)"."""
    return f"{load(crs).name} ({code})" if (code := _stated_code(crs)) else load(crs).name


@lru_cache(maxsize=256)
def epsg_code(crs: str) -> str:
    """Such as "EPSG:2154", if the register has the same CRS under any name. Otherwise empty."""
    if not is_on_earth(crs):
        return ""
    system = _source(load(crs))
    matches = [f"EPSG:{match.code}" for match in system.list_authority("EPSG", _LOOSE_MATCH)]
    for code in filter(None, (_stated_code(crs), *matches, WGS_84)):
        with suppress(pyproj.exceptions.CRSError):  # a code newer than the register
            if code.startswith("EPSG:") and _is_registered_as(system, load(code)):
                return code
    return ""


def with_code(crs: str) -> str:
    """The CRS as EPSG spells it, if it does. Most formats and programs know a CRS by its code alone."""
    return load(code).to_wkt() if (code := epsg_code(crs)) else crs


def linear_unit(crs: str) -> float:
    """Metres per unit along the axes; 1 where there is no CRS or it is in degrees."""
    return axis_unit(load(crs).axis_info[0]) if crs and not is_geographic(crs) else 1.0


def axis_unit(axis: Any) -> float:
    """Metres per unit of a pyproj axis. Its name wins, since some writers give every unit the size 1."""
    return unit_named(axis.unit_name) or exact_unit(axis.unit_conversion_factor)


def exact_unit(metres: float) -> float:
    """Undo the rounding of a foot's length in WKT."""
    return next((unit for unit in UNIT_NAMES if math.isclose(metres, unit, rel_tol=1e-7)), metres)


def unit_named(name: str) -> float | None:
    """Metres per unit, for the spellings found in WKT and in raster bands."""
    letters = "".join(filter(str.isalpha, name.lower())).replace("feet", "foot").replace("meter", "metre")
    spellings = {
        1.0: ("m", "metre", "metres"),
        0.1: ("dm", "decimetre", "decimetres"),
        0.01: ("cm", "centimetre", "centimetres"),
        0.001: ("mm", "millimetre", "millimetres"),
        FOOT: ("ft", "foot", "internationalfoot", "footinternational"),
        US_SURVEY_FOOT: ("ftus", "usft", "footus", "usfoot", "ussurveyfoot", "surveyfoot"),
    }
    return next((unit for unit, names in spellings.items() if letters in names), None)


def describe_unit(unit: float) -> str:
    """A unit's name in the plural, for messages."""
    names = {1.0: tr("metres"), FOOT: tr("feet"), US_SURVEY_FOOT: tr("US survey feet")}
    return names.get(unit) or tr("units of {length} m", length=f"{unit:g}")


def site_grid(unit: float) -> str:
    """A CRS that says nothing but its unit, so that results in feet are not later taken for metres."""
    name = UNIT_NAMES.get(unit, "unit")
    return load(f'LOCAL_CS["Unknown CRS ({name})",UNIT["{name}",{unit!r}],AXIS["X",EAST],AXIS["Y",NORTH]]').to_wkt()


@lru_cache(maxsize=256)
def with_unit(crs: str, unit: float) -> str:
    """The same projection or vertical datum, with coordinates counted in another unit."""
    name = UNIT_NAMES.get(unit, "unit")
    description = load(crs).to_json_dict()
    description.pop("id", None)
    description["name"] = f"{description['name']} ({name})"
    for axis in description["coordinate_system"]["axis"]:
        axis["unit"] = {"type": "LinearUnit", "name": name, "conversion_factor": unit}
    return pyproj.CRS.from_json_dict(description).to_wkt()


def with_heights(crs: str, height_unit: float, vertical: str = "") -> str:
    """WKT 1, as LAS wants it, with a vertical part if one is known or the unit would not go without saying."""
    horizontal = _wkt1(with_code(crs))
    if vertical:
        vertical = vertical if linear_unit(vertical) == height_unit else with_unit(vertical, height_unit)
        name = f"{load(crs).name} + {load(vertical).name}".replace('"', "")
        return f'COMPD_CS["{name}",{horizontal},{_wkt1(vertical)}]'
    if height_unit == linear_unit(crs):
        return horizontal
    unit = f'UNIT["{UNIT_NAMES.get(height_unit, "unit")}",{height_unit!r}]'
    return f'COMPD_CS["unknown",{horizontal},VERT_CS["unknown",VERT_DATUM["unknown",2005],{unit},AXIS["Up",UP]]]'


def distinct_datums(verticals: Iterable[str]) -> list[str]:
    """One of the vertical CRSs for each datum among them. Those that name no datum count only if none does."""
    found: dict[str, str] = {}
    for vertical in filter(None, dict.fromkeys(verticals)):
        name = getattr(load(vertical).datum, "name", "")
        found.setdefault("".join(filter(str.isalnum, name.lower())), vertical)
    return [vertical for name, vertical in found.items() if not name.startswith("unknown")] or [*found.values()][:1]


def centre_in_degrees(crs: str, bounds: Bounds) -> tuple[float, float]:
    """The longitude and latitude of the middle of `bounds`; infinite if that is off the map."""
    x, y = (bounds.west + bounds.east) / 2, (bounds.south + bounds.north) / 2
    try:
        return transformer(crs, _geodetic(crs)).transform(x, y)
    except pyproj.exceptions.ProjError:
        return math.inf, math.inf


def lies_in_area_of_use(crs: str, bounds: Bounds) -> bool | None:
    """Whether `bounds` is in the part of the world that the CRS was made for. None if it names no part."""
    area = _area_of_use(crs)
    if area is None:
        return None
    longitude, latitude = centre_in_degrees(crs, bounds)
    span = (area.east - area.west) % 360 or 360
    across = math.isfinite(longitude) and (longitude - area.west + _AREA_MARGIN) % 360 <= span + 2 * _AREA_MARGIN
    return across and area.south - _AREA_MARGIN <= latitude <= area.north + _AREA_MARGIN


def _coincide(crs: str, other: str) -> bool:
    """Whether reprojecting moves nothing, tried along the diagonal of the area that `crs` is meant for."""
    area = _area_of_use(crs)
    if area is None or not (load(crs).is_projected and load(other).is_projected):
        return False
    try:
        places = transformer(_geodetic(crs), crs).transform(*np.linspace(area.bounds[:2], area.bounds[2:], 5).T)
        return bool(np.isfinite(places).all()) and np.allclose(
            transformer(crs, other).transform(*places), places, 0, 1e-3
        )
    except pyproj.exceptions.ProjError:
        return False


def _area_of_use(crs: str) -> Any:
    """WKT 1 states none, but its code may."""
    code = _stated_code(crs)
    try:
        return load(crs).area_of_use or (load(code).area_of_use if code else None)
    except pyproj.exceptions.CRSError:
        return None


def _stated_code(crs: str) -> str:
    code = load(crs).to_json_dict().get("id")
    return f"{code['authority']}:{code['code']}" if code else ""


def _is_registered_as(crs: pyproj.CRS, registered: pyproj.CRS) -> bool:
    """Coordinates that coincide are not enough: on an unnamed datum they do with every one of that ellipsoid."""
    if crs.equals(registered, ignore_axis_order=True):
        return True
    datum, other = crs.geodetic_crs, registered.geodetic_crs
    same_datum = datum is not None and datum.equals(other, ignore_axis_order=True)
    return same_datum and _coincide(registered.to_wkt(), crs.to_wkt())


def _wkt1(crs: str) -> str:
    """Or the CRS as it is, for the few that WKT 1 cannot express."""
    with suppress(pyproj.exceptions.CRSError):
        return load(crs).to_wkt("WKT1_GDAL") or crs
    return crs


def _geodetic(crs: str) -> str:
    return (load(crs).geodetic_crs or load(crs)).to_wkt()


def _unbound(crs: pyproj.CRS) -> pyproj.CRS:
    """Drop a TOWGS84 clause from a CRS that has a code, as PROJ then knows a better transformation."""
    source = crs.source_crs if crs.is_bound else None
    return source if source is not None and (source.is_compound or "id" in source.to_json_dict()) else crs


def _source(crs: pyproj.CRS) -> pyproj.CRS:
    """A CRS without the transformation that is bound to it, such as a TOWGS84 clause or a geoid's file."""
    return crs.source_crs if crs.is_bound and crs.source_crs else crs


def _without_heights(crs: pyproj.CRS) -> pyproj.CRS:
    description = _source(crs).to_json_dict()
    for part in (description, description.get("base_crs", {})):
        part.pop("id", None)
        del part.get("coordinate_system", {}).get("axis", [])[2:]
    return pyproj.CRS.from_json_dict(description)
