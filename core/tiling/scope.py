"""The part of a survey that a run is about."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import BoolArray, FloatArray, Geometries
from ..grid import Bounds
from ..io.frame import Frame, map_bounds
from .options import JobOptions

EXTENT_MARGIN = 64.0  # metres read around an extent or an area, so that what stands on its edge is seen whole


@dataclass(frozen=True)
class Scope:
    """A box in metres, and perhaps an `area` within it."""

    bounds: Bounds
    area: shapely.Geometry | None = None

    @classmethod
    def of(cls, options: JobOptions, frame: Frame) -> Scope | None:
        """None if all is wanted."""
        if not options.extent:
            return None
        area = None if options.area is None else frame.geometries_to_metres(np.array([options.area]))[0]
        return cls(map_bounds(options.extent, frame.to_metres), area)

    @property
    def shape(self) -> shapely.Geometry:
        box = shapely.box(*self.bounds)
        return box if self.area is None else box.intersection(self.area)

    def with_margin(self) -> Scope:
        """What must be read."""
        area = None if self.area is None else self.area.simplify(1.0).buffer(EXTENT_MARGIN, quad_segs=3)
        return Scope(self.bounds.padded(EXTENT_MARGIN), area)

    def holds(self, x: FloatArray, y: FloatArray) -> BoolArray:
        if self.area is None:
            return self.bounds.holds(x, y)
        own = shapely.from_wkb(self.area.wkb)  # as threads cannot share a prepared geometry
        shapely.prepare(own)
        return self.bounds.holds(x, y) & shapely.contains_xy(own, x, y)


def stands_in(scope: Scope | None, geometry: Geometries) -> BoolArray:
    """An object belongs whole to the scope that holds its middle, so scopes side by side share none."""
    if scope is None:
        return np.ones(len(geometry), bool)
    return scope.holds(*shapely.get_coordinates(shapely.centroid(geometry)).T)
