"""The way between a survey's own coordinates and the metres that the core works in."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
import pyproj

from ..arrays import FloatArray, Geometries
from ..errors import InputError
from ..grid import Bounds
from ..language import tr
from ..progress import Progress
from ..table import Table
from . import crs as systems
from .crs import Reference

Mapping2D = Callable[[FloatArray, FloatArray], tuple[FloatArray, FloatArray]]

# National grids stretch lengths by well under this; Web Mercator does so by 60 % in London.
_MAX_SCALE_ERROR = 0.02
_EDGE_POINTS = 9  # along each side of a box, since a straight edge bends in another projection


@dataclass(frozen=True)
class Frame:
    """How the coordinates of a CRS become metres and back.

    Usually that is a matter of `unit`. Degrees, and projections that badly stretch lengths, go
    through `local`, a transverse Mercator projection centred near the survey.
    """

    crs: str = ""  # WKT of the horizontal CRS, or "" if there is none
    unit: float = 1.0  # metres per unit of x and y
    height_unit: float = 1.0  # metres per unit of height
    local: str = ""

    @classmethod
    def for_crs(cls, crs: str | None, near: Bounds | None = None) -> Frame:
        """The frame of a CRS given as WKT or a code. `near` is where the data lies, in that CRS."""
        return cls.for_reference(systems.chosen_reference(crs), near)

    @classmethod
    def for_reference(cls, reference: Reference, near: Bounds | None = None) -> Frame:
        """Heights whose unit is not stated are taken to be in that of x and y, or in metres beside degrees."""
        unit = systems.linear_unit(reference.crs)
        return cls(reference.crs, unit, reference.height_unit or unit, _local_projection(reference.crs, near))

    def to_metres(self, x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray]:
        if self.local:
            return _transform(self.crs, self.local, x, y)
        return (x, y) if self.unit == 1 else (x * self.unit, y * self.unit)

    def from_metres(self, x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray]:
        if self.local:
            return _transform(self.local, self.crs, x, y)
        return (x, y) if self.unit == 1 else (x / self.unit, y / self.unit)

    def to_metres_from(self, crs: str, x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray]:
        """Like `to_metres`, for coordinates in another CRS."""
        if self.is_foreign(crs):
            return self.to_metres(*_transform(crs, self.crs, x, y))
        unit = systems.linear_unit(crs) if crs else self.unit
        return self.to_metres(x, y) if unit == self.unit else (x * unit, y * unit)

    def from_metres_to(self, crs: str, x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The inverse of `to_metres_from`."""
        if self.is_foreign(crs):
            return _transform(self.crs, crs, *self.from_metres(x, y))
        unit = systems.linear_unit(crs) if crs else self.unit
        return self.from_metres(x, y) if unit == self.unit else (x / unit, y / unit)

    def is_foreign(self, crs: str) -> bool:
        """Whether coordinates in `crs` have to be reprojected."""
        return systems.is_on_earth(crs) and systems.is_on_earth(self.crs) and not systems.is_same(crs, self.crs)

    def geometries_to_metres(self, geometries: Geometries) -> Geometries:
        return geometries if self._is_metric else _map_geometries(geometries, self.to_metres, self.height_unit)

    def geometries_to_metres_from(self, crs: str, geometries: Geometries) -> Geometries:
        if not self.is_foreign(crs):
            return self.geometries_to_metres(geometries)
        return _map_geometries(geometries, partial(self.to_metres_from, crs), self.height_unit)

    def geometries_from_metres(self, geometries: Geometries) -> Geometries:
        return geometries if self._is_metric else _map_geometries(geometries, self.from_metres, 1 / self.height_unit)

    def geometries_from_metres_to(self, crs: str, geometries: Geometries) -> Geometries:
        if not self.is_foreign(crs):
            return self.geometries_from_metres(geometries)
        return _map_geometries(geometries, partial(self.from_metres_to, crs), 1 / self.height_unit)

    def report(self, name: object, progress: Progress) -> None:
        """Tell the user how the coordinates of the input `name` are understood."""
        if not self.crs:
            text = tr("{name} has no usable CRS, so metres are assumed. Set CRS to place the results.", name=name)
            progress.assume(text, warn=True)
        else:
            progress.assume(tr("The CRS is {crs}.", crs=systems.name_of(self.crs)))
        if self.local:
            progress.assume(tr("Lengths in this CRS are not true metres, so the work is done in a local projection."))
        elif self.unit != 1:
            progress.assume(tr("Positions are in {unit}.", unit=systems.describe_unit(self.unit)))
        if self.local or self.unit != 1 or self.height_unit != 1:
            text = tr(
                "Heights are taken to be in {unit}. If they are not, set CRS to a compound CRS with the right unit. "
                "Lengths in settings and attributes are always metres.",
                unit=systems.describe_unit(self.height_unit),
            )
            progress.assume(text)

    @property
    def _is_metric(self) -> bool:
        return self.unit == self.height_unit == 1 and not self.local


def _map_geometries(geometries: Geometries, mapping: Mapping2D, z_scale: float) -> Geometries:
    import shapely

    if np.any(shapely.has_z(geometries)):  # the faces of solids, which no rule of the plane holds for
        return shapely.transform(
            geometries,
            lambda xyz: np.column_stack([*mapping(xyz[:, 0], xyz[:, 1]), xyz[:, 2] * z_scale]),
            include_z=True,
        )
    moved = shapely.transform(geometries, lambda xy: np.column_stack(mapping(xy[:, 0], xy[:, 1])))
    # A hole that touched its shell at one point may cross it once both are rounded anew.
    broken = ~shapely.is_valid(moved) & (shapely.get_dimensions(moved) == 2)
    if np.any(broken) and np.ndim(moved):
        moved[broken] = shapely.buffer(shapely.make_valid(moved[broken]), 0)
    return moved


def centres_in_crs(table: Table, frame: Frame) -> Table:
    """Turn ellipses' centres into the input's coordinates, since writers convert only geometry."""
    x, y = frame.from_metres(table["centre_x"], table["centre_y"])
    return table.with_columns(centre_x=x, centre_y=y)


def map_bounds(bounds: Bounds, mapping: Mapping2D) -> Bounds:
    """The box round `bounds` after `mapping`; NaN if none of it can be mapped."""
    west, south, east, north = bounds
    with np.errstate(invalid="ignore", over="ignore"):
        x, y = np.meshgrid(np.linspace(west, east, _EDGE_POINTS), np.linspace(south, north, _EDGE_POINTS))
        x, y = mapping(x.ravel(), y.ravel())
    mapped = np.isfinite(x) & np.isfinite(y)
    if not mapped.any():
        return Bounds(math.nan, math.nan, math.nan, math.nan)
    return Bounds(float(x[mapped].min()), float(y[mapped].min()), float(x[mapped].max()), float(y[mapped].max()))


def check_reference(name: object, reference: Reference, bounds: Bounds) -> None:
    """Refuse a CRS in which the input `name`, which covers `bounds`, cannot be measured."""
    if reference.crs and systems.load(reference.crs).is_geocentric:
        raise InputError(
            tr("{name} is in Earth-centred coordinates, which have no up. Reproject it, or correct CRS.", name=name)
        )
    if systems.is_geographic(reference.crs) and not _could_be_degrees(bounds):
        raise InputError(
            tr("The CRS of {name} is in degrees, but its coordinates are not. Set CRS to the right one.", name=name)
        )


def _could_be_degrees(bounds: Bounds) -> bool:
    return abs(bounds.west + bounds.east) / 2 <= 360 and abs(bounds.south + bounds.north) / 2 <= 90


def _transform(source: str, target: str, x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray]:
    try:
        return systems.transformer(source, target).transform(x, y)
    except pyproj.exceptions.ProjError as error:
        names = {"source": systems.name_of(source), "target": systems.name_of(target)}
        raise InputError(tr("{source} cannot be transformed to {target}. Check the CRSs.", **names)) from error


def _local_projection(crs: str, near: Bounds | None) -> str:
    if not systems.is_on_earth(crs) or (near is None and not systems.is_geographic(crs)):
        return ""
    longitude, latitude = systems.centre_in_degrees(crs, near or Bounds(0, 0, 0, 0))
    if not math.isfinite(longitude + latitude):
        return ""
    if near is not None and not systems.is_geographic(crs) and not _stretches(crs, near):
        return ""
    # A whole degree, so that the same survey cut another way gets the same projection.
    meridian = round(longitude * math.degrees(systems.load(crs).geodetic_crs.axis_info[0].unit_conversion_factor))  # type: ignore[union-attr]
    conversion = pyproj.crs.coordinate_operation.TransverseMercatorConversion(0, meridian, 500_000, 0, 1.0)
    return pyproj.crs.ProjectedCRS(conversion, "Local", geodetic_crs=systems.load(crs).geodetic_crs).to_wkt()


def _stretches(crs: str, near: Bounds) -> bool:
    """Whether a step east or north in the projection is far from its length on the ground."""
    if systems.lies_in_area_of_use(crs, near) is False:  # more likely a wrong label than a stretched map
        return False
    system, step = systems.load(crs), 100.0
    x, y = (near.west + near.east) / 2, (near.south + near.north) / 2
    spots = [Bounds(x + east, y + north, x + east, y + north) for east, north in ((0, 0), (step, 0), (0, step))]
    to_degrees = math.degrees(system.geodetic_crs.axis_info[0].unit_conversion_factor)  # type: ignore[union-attr]
    origin, *ends = (np.multiply(systems.centre_in_degrees(crs, spot), to_degrees) for spot in spots)
    lengths = [system.get_geod().inv(*origin, *end)[2] for end in ends]  # type: ignore[union-attr]
    return any(abs(length / (step * systems.linear_unit(crs)) - 1) > _MAX_SCALE_ERROR for length in lengths)
