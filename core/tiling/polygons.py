"""A user's features as layers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import FloatArray, Geometries, IntArray
from ..grid import Grid
from ..shapes.rasterise import burn_polygons
from ..table import Table


@dataclass(frozen=True)
class PolygonLayer:
    """A layer that holds 1 + the index of the polygon over each cell, or 0."""

    shapes: Geometries
    boxes: FloatArray

    @classmethod
    def of(cls, shapes: Geometries) -> PolygonLayer:
        return cls(shapes, shapely.bounds(shapes))

    def read(self, grid: Grid) -> IntArray:
        near = _rows_near(self.boxes, grid)
        return np.append(0, near + 1).astype(np.int32)[burn_polygons(self.shapes[near], grid)]


@dataclass(frozen=True)
class TableLayer:
    """A layer whose window is the rows of a table that reach into it."""

    table: Table
    boxes: FloatArray

    @classmethod
    def of(cls, table: Table) -> TableLayer:
        return cls(table, shapely.bounds(table.geometry))

    def read(self, grid: Grid) -> Table:
        return self.table.take(_rows_near(self.boxes, grid))


def _rows_near(boxes: FloatArray, grid: Grid) -> IntArray:
    (west, south, east, north), window = boxes.T, grid.bounds
    return np.flatnonzero((west < window.east) & (east > window.west) & (south < window.north) & (north > window.south))
