"""What the classifier knows of each cell: a few telling points and a few counts."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property
from typing import TypedDict

import numpy as np

from ..arrays import Array, BoolArray, FloatArray, Heights, IntArray
from ..jit import kernel
from ..points.cloud import point_spacing
from ..points.index import PointIndex
from ..shapes.morphology import dilate
from ..surfaces.samples import mean_points

RAISED = 1.0  # metres: anything lower is neither a roof nor a tree, and is never shown to the classifier
RADIOMETRY = ("red", "green", "blue", "nir", "echo_width", "deviation")  # the columns that can be auxiliary evidence
_LAYER = 0.3  # metres: points this close in height belong to one surface
_SPACINGS_FILLED = 2.0  # an empty cell borrows from a point up to this many point spacings away
_LEAST_FILL = 1.0  # metres
MOST_FILL = 5  # cells, which bounds the halo
_NOT_RECORDED = -1.0  # in place of a share of returns, where 0 would say that no pulse was split
DENSE = 1.5  # pulses per square metre, from which a 0.5 m cell has a point in it or next to it
_FINEST_SURFACE = 0.4  # metres: a finer surface model is classified on cells of 0.5 m, as it was in training

_TOP, _UNDER = range(2)
_RAISED, _PASSED, _SPLIT, _ON_TOP = range(4)


class Kind(Enum):
    """The kinds of survey, each of which has its own features and forests."""

    DENSE = "dense"
    SPARSE = "sparse"
    SURFACE = "surface"
    MATCHED = "matched"  # a surface or a cloud whose walls are smeared, as by image matching

    @classmethod
    def of_points(cls, density: float) -> Kind:
        return cls.DENSE if density >= DENSE else cls.SPARSE


@dataclass(frozen=True)
class Sheet:
    """At most one raised point in each cell: its elevation, NaN if there is none, and its offset from the centre."""

    z: FloatArray
    east: FloatArray
    south: FloatArray


class CellHeights(TypedDict):
    """What post-processing needs of `Cells`."""

    top: Heights
    under: Heights  #: of the lowest raised last return
    gap: FloatArray


@dataclass(frozen=True)
class Cells:
    """Rasters that sum up a survey. An empty cell repeats the cell of the nearest point, except in `sheets`."""

    kind: Kind
    size: float  #: metres
    density: float  #: pulses or pixels per square metre, over the whole survey
    terrain: FloatArray
    height: FloatArray  #: of the top above the ground; NaN far from any point
    source: IntArray  #: the flat index of the cell that each cell repeats, which is its own unless it is empty
    gap: FloatArray  #: metres to the point repeated, 0 in a cell that has its own
    sheets: Mapping[str, Sheet]  #: "top"; from points also "under", the lowest raised last return
    measures: Mapping[str, FloatArray] = field(default_factory=dict)  #: shares of the cell's points, and heights
    radiometry: Mapping[str, FloatArray] = field(default_factory=dict)  #: those of `RADIOMETRY` that the top point has

    @cached_property
    def raised(self) -> BoolArray:
        return self.height >= RAISED

    @cached_property
    def candidates(self) -> IntArray:
        """The flat indices of the cells worth classifying: the raised ones, and empty ones beside them."""
        return np.flatnonzero(self.raised | (dilate(self.raised, 1.5) & (self.gap > 0)))

    @property
    def heights(self) -> CellHeights:
        under = self.measures.get("under_height", np.zeros_like(self.height))
        return {"top": Heights(self.height), "under": Heights(under), "gap": self.gap}

    def filled(self, raster: Array) -> Array:
        """The raster with each empty cell given the value of the cell that it repeats."""
        return raster.take(self.source)

    def raster(self, values: FloatArray, elsewhere: float = 0.0) -> FloatArray:
        """Lay out one value for each candidate."""
        raster = np.full(self.height.size, elsewhere, np.float32)
        raster[self.candidates] = values
        return raster.reshape(self.height.shape)


def cell_size_for(density: float) -> float:
    """The cell size, in metres, at which a survey of so many pulses per square metre is classified."""
    return 0.5 if density >= DENSE else 1.0


def cell_size_of_surface(resolution: float) -> float:
    """The cell size, in metres, at which a surface model is classified: its own, unless that is very fine."""
    return resolution if resolution >= _FINEST_SURFACE else 0.5


def cells_of_points(cloud: PointIndex, heights: FloatArray, terrain: FloatArray, density: float) -> Cells:
    """Sum up points, given their `heights` above the ground and the survey's pulses per square metre."""
    shape, size = cloud.grid.shape, float(cloud.grid.cell)
    ones = np.ones(len(cloud), np.uint8)
    number, count = cloud.columns.get("return_number", ones), cloud.columns.get("return_count", ones)
    chosen, counts = np.full((2, *shape), -1, np.int32), np.zeros((4, *shape), np.float32)
    _choose_points(cloud.starts, heights, number, count, chosen.reshape(2, -1), counts.reshape(4, -1))

    z, east, south, heights = map(_with_none, (cloud.z, cloud.east, cloud.south, heights))
    across, down = (np.arange(0.5, length, dtype=np.float32) * np.float32(size) for length in shape[::-1])
    top, under = (Sheet(z.take(at), east.take(at) - across, south.take(at) - down[:, None]) for at in chosen)
    source, gap = _nearest_points(top, size, density)
    height = heights.take(chosen[_TOP])
    top.z[~(height >= RAISED)] = np.nan

    total, raised = np.maximum(cloud.counts, 1).astype(np.float32), np.maximum(counts[_RAISED], 1)
    measures = {
        "low": 1 - counts[_RAISED] / total,
        "passed": counts[_PASSED] / raised,
        "split": counts[_SPLIT] / raised,
        "on_top": counts[_ON_TOP] / total,
        "under_height": np.fmax(heights.take(chosen[_UNDER]), 0),
    }
    if "return_count" not in cloud.columns:
        measures["passed"] = measures["split"] = np.full(shape, _NOT_RECORDED, np.float32)
    measures = {name: values.take(source) for name, values in measures.items()}
    sheets = {"top": top, "under": under}
    kind, radiometry = Kind.of_points(density), _radiometry(cloud, chosen[_TOP].take(source))
    return Cells(kind, size, density, terrain, height.take(source), source, gap, sheets, measures, radiometry)


def cells_of_surface(
    surface: FloatArray, terrain: FloatArray, cell: float, resolution: float, kind: Kind = Kind.SURFACE
) -> Cells:
    """Sum up a surface model on cells of `cell` metres, whose own cells were `resolution` metres."""
    size, centred, height = float(cell), np.zeros(surface.shape, np.float32), surface - terrain
    source, gap = _nearest_points(Sheet(height, centred, centred), size, size**-2)
    top = Sheet(np.where(height >= RAISED, surface, np.float32(np.nan)), centred, centred)
    density = max(resolution, size) ** -2
    return Cells(kind, size, density, terrain, height.take(source), source, gap, {"top": top})


def cells_of_matched_points(cloud: PointIndex, terrain: FloatArray, density: float) -> Cells:
    """Sum up points from image matching as a surface through their means, which evens out some of their noise."""
    cells = cells_of_surface(mean_points(cloud).z, terrain, cloud.grid.cell, point_spacing(density), Kind.MATCHED)
    tops = np.where(cloud.counts > 0, cloud.starts[:-1].reshape(cloud.grid.shape), -1)
    return replace(cells, radiometry=_radiometry(cloud, cells.filled(tops)))


def _radiometry(cloud: PointIndex, points: IntArray) -> dict[str, FloatArray]:
    return {name: _with_none(cloud[name]).take(points) for name in RADIOMETRY if name in cloud.columns}


def _with_none(values: Array) -> FloatArray:
    """The values and then NaN, which is what the index -1, for "no such point", picks."""
    return np.concatenate([values, [np.nan]], dtype=np.float32)


def _nearest_points(sheet: Sheet, size: float, density: float) -> tuple[IntArray, FloatArray]:
    reach = max(_SPACINGS_FILLED * point_spacing(density), _LEAST_FILL)
    source, gap = np.empty(sheet.z.shape, np.intp), np.zeros(sheet.z.shape, np.float32)
    _find_nearest(sheet.z, sheet.east, sheet.south, size, min(reach, MOST_FILL * size), source, gap)
    return source, gap


@kernel
def _choose_points(
    starts: IntArray, heights: FloatArray, number: IntArray, count: IntArray, chosen: IntArray, counts: FloatArray
) -> None:
    for cell in range(len(starts) - 1):
        first, end = starts[cell], starts[cell + 1]
        if first == end:
            continue
        chosen[_TOP, cell] = first
        for point in range(first, end):
            if not heights[point] >= RAISED:
                break
            counts[_RAISED, cell] += 1
            counts[_SPLIT, cell] += count[point] > 1
            counts[_ON_TOP, cell] += heights[first] - heights[point] < _LAYER
            if number[point] < count[point]:
                counts[_PASSED, cell] += 1
            else:
                chosen[_UNDER, cell] = point


@kernel
def _find_nearest(
    z: FloatArray, east: FloatArray, south: FloatArray, size: float, reach: float, source: IntArray, gap: FloatArray
) -> None:
    height, width = z.shape
    cells = int(reach / size + 0.5)
    for row in range(height):
        for col in range(width):
            source[row, col] = row * width + col
            if not np.isnan(z[row, col]):
                continue
            nearest = reach * reach * 1.0001
            for line in range(max(row - cells, 0), min(row + cells + 1, height)):
                for other in range(max(col - cells, 0), min(col + cells + 1, width)):
                    if np.isnan(z[line, other]):
                        continue
                    across, down = (other - col) * size + east[line, other], (line - row) * size + south[line, other]
                    distance = across * across + down * down
                    # Of two points equally near, the higher wins, whichever way the survey is turned.
                    best = source[row, col]
                    if distance < nearest or (distance == nearest and z[line, other] > z[best // width, best % width]):
                        nearest, source[row, col] = distance, line * width + other
                        gap[row, col] = math.sqrt(distance)
