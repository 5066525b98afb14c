"""The features of each raised cell. None depends on intensity, on elevation or on which way is north."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import TypeAlias

import numpy as np

from ...arrays import FloatArray
from ...grid import Grid
from ...points.cloud import Points
from ...points.index import index_points
from ..cells import Cells, Kind, cells_of_points, cells_of_surface
from ..planes import fit_planes
from ..spread import means_along, means_within
from .forest import BUILDING, VEGETATION, Features, probability
from .texture import extremes, least_bends, wall_directions

Named: TypeAlias = Iterator[tuple[str, FloatArray]]

_MOST_FEATURES = 176  # rows set aside; those never written cost no memory
_FLAT = 0.08  # metres of misfit at which a point counts as half planar
_SMOOTH = 0.03  # metres: the same for a good scanner on a bare roof, which not even a clipped hedge can match
_FULL = 4.0  # pulses to a cell: more than this would only tell the training sites apart
_STEEP = 2.0  # rise over run: anything steeper is a wall
_TALL = 12.0  # metres: above this, height says more about the town than about the object

#: The sheets through which planes are fitted, with the radius in cells.
_WINDOWS = {
    Kind.DENSE: (("top", 1), ("top", 2), ("under", 1)),
    Kind.SPARSE: (("top", 1), ("top", 2), ("top", 3), ("under", 2)),
    Kind.SURFACE: (("top", 1), ("top", 2)),
    Kind.MATCHED: (("top", 1), ("top", 2)),
}


class Description:
    """The features of the candidate cells: those of the survey, to which those of the first forest can be added."""

    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self._names: list[str] = []
        self._values = np.empty((_MOST_FEATURES, len(cells.candidates)), np.float32)
        self._known = ~np.isnan(cells.height)
        self._height = np.fmax(cells.height, 0)
        self._top = cells.terrain + cells.height
        windows = _WINDOWS[cells.kind]
        self._planes = {f"{name}{reach}": fit_planes(cells.sheets[name], cells.size, reach) for name, reach in windows}
        self._add(self._of_shape())
        self._add(self._of_returns() if cells.measures else self._of_texture())
        if cells.kind is Kind.MATCHED:
            self._add(self._of_noise())
        if cells.kind is not Kind.DENSE:  # where it would only cost time
            self._add(wall_directions(cells.height, cells.size))
        self._own = len(self._names)

    @property
    def features(self) -> Features:
        return Features(tuple(self._names[: self._own]), self._values[: self._own])

    def with_context(self, log_odds: FloatArray) -> Features:
        """The features, and what a first forest made of each cell's surroundings (auto-context)."""
        del self._names[self._own :]
        self._add(self._of_context(log_odds))
        return Features(tuple(self._names), self._values[: len(self._names)])

    def _add(self, rasters: Named) -> None:
        for name, raster in rasters:
            row = self._values[len(self._names)]
            if np.ndim(raster):
                raster.take(self.cells.candidates, out=row, mode="clip")
            else:
                row[:] = raster
            self._names.append(name)

    def _flatness(self, window: str, scale: float = _FLAT) -> FloatArray:
        return self.cells.filled(_nearness(self._planes[window].misfit, scale))

    def _steepness(self, window: str) -> FloatArray:
        return self.cells.filled(np.minimum(self._planes[window].slope, _STEEP))

    def _of_shape(self) -> Named:
        cells, height = self.cells, self._height
        yield "pulses_per_cell", np.array(min(cells.density * cells.size**2, _FULL), np.float32)
        yield "gap", cells.gap
        yield "height", np.minimum(height, _TALL)
        for window, planes in self._planes.items():
            for measure in ("misfit", "slope", "support"):
                yield f"{window}_{measure}", cells.filled(getattr(planes, measure))
        yield "top2_residual", cells.filled(self._planes["top2"].residual)
        for reach, lowest, highest in extremes(height, 3):
            yield f"above_lowest_{reach}", np.minimum(height - lowest, _TALL)
            yield f"below_highest_{reach}", np.minimum(highest - height, _TALL)
        for reach, means in means_within({"raised": cells.raised, "height": height}, self._known, 4):
            yield f"raised_{reach}", means["raised"]
            yield f"above_mean_{reach}", height - means["height"]

    def _of_returns(self) -> Named:
        cells, measures = self.cells, self.cells.measures
        first, second, *_, under = self._planes
        yield from ((name, measures[name]) for name in ("low", "passed", "split"))
        yield "under_depth", np.minimum(self._height - measures["under_height"], _TALL)
        yield "under_height", np.minimum(measures["under_height"], _TALL)
        shares = {name: measures[name] for name in ("low", "passed", "split", "on_top")}
        flat = {"flat": self._flatness(second), "smooth": self._flatness(first, _SMOOTH)}
        if cells.kind is Kind.SPARSE:
            flat |= {"steep": self._steepness(second), "support": cells.filled(self._planes[second].support)}
            flat |= {"broadly_flat": self._flatness("top3"), "fair": self._flatness(second, 4 * _FLAT)}
        hidden = {"under_flat": self._flatness(under), "under_support": cells.filled(self._planes[under].support)}
        yield from _named("near", means_within(shares | flat | hidden, cells.raised, 4), skip=1)
        along = flat | {name: shares[name] for name in ("low", "split")} | {"raised": cells.raised}
        yield from _named("along", means_along(along, self._top, cells.size, 3))

    def _of_texture(self) -> Named:
        cells = self.cells
        yield "cell_size", np.array(cells.size, np.float32)
        bends = dict(least_bends(self._top))
        yield from bends.items()
        signs = {f"{window}_flat": self._flatness(window) for window in self._planes}
        signs["smooth"] = self._flatness("top1", _SMOOTH)
        signs["support"] = cells.filled(self._planes["top2"].support)
        signs |= {name: _nearness(bend, _SMOOTH if name == "short_bend" else _FLAT) for name, bend in bends.items()}
        signs["steep"] = self._steepness("top1")
        yield from _named("near", means_within(signs, cells.raised, 4), skip=1)
        yield from _named("along", means_along(signs | {"raised": cells.raised}, self._top, cells.size, 3))

    def _of_noise(self) -> Named:
        """How rough the surface is on a coarser scale, and against the ground nearby, which shows the noise."""
        cells = self.cells
        bend = np.minimum(dict(least_bends(self._top))["knight_bend"], 1)
        ground = self._known & ~cells.raised
        *_, (_, means) = means_within({"bend": bend * ground, "share": ground}, self._known, 4)
        noise = (means["bend"] + 1e-4) / (means["share"] + 1e-3)
        yield "ground_bend", noise
        misfit = cells.filled(self._planes["top2"].misfit)
        signs = {"fair": _nearness(misfit, 4 * _FLAT), "quiet": _nearness(misfit / (noise + _SMOOTH), 2.0)}
        yield from _named("near", means_within(signs, cells.raised, 3))

    def _of_context(self, log_odds: FloatArray) -> Named:
        cells = self.cells
        building, vegetation = (cells.raster(probability(log_odds[output])) for output in (BUILDING, VEGETATION))
        probabilities = {"building": building, "vegetation": vegetation}
        yield from probabilities.items()
        for reach, means in means_within(probabilities | {"roofs": building * self._height}, self._known, 3):
            yield from ((f"{name}_around_{reach}", means[name]) for name in probabilities)
            yield f"above_roofs_{reach}", self._height - means["roofs"] / (means["building"] + 1e-3)
        yield from _named("along", means_along(probabilities, self._top, cells.size, 4))
        if cells.measures:
            under = cells.terrain + cells.measures["under_height"]
            yield from _named("beneath", means_along({"building": building}, under, cells.size, 3))
        for window, planes in self._planes.items():
            yield f"{window}_building", building.take(cells.filled(planes.anchor))
        for reach, lowest, highest in extremes(building, 3):
            yield f"least_building_{reach}", lowest
            yield f"most_building_{reach}", highest


@cache
def feature_names(kind: Kind) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """What a first forest and a second may ask about, for a kind of survey."""
    grid, flat = Grid(1.0, 0, 0, 2, 2), np.zeros((2, 2), np.float32)
    if kind in (Kind.DENSE, Kind.SPARSE):
        cloud = index_points(Points(*np.zeros((3, 0))), grid)
        description = Description(cells_of_points(cloud, cloud.z, flat, math.inf if kind is Kind.DENSE else 0.0))
    else:
        description = Description(cells_of_surface(flat, flat, 1.0, 1.0, kind))
    return description.features.names, description.with_context(np.zeros((2, 0), np.float32)).names


def _nearness(distance: FloatArray, scale: float) -> FloatArray:
    """1 at no distance, and 0.5 at `scale`."""
    return 1 / (1 + np.square(distance / np.float32(scale)))


def _named(kind: str, levels: Iterator[tuple[int, dict[str, FloatArray]]], skip: int = 0) -> Named:
    for reach, means in islice(levels, skip, None):
        yield from ((f"{name}_{kind}_{reach}", mean) for name, mean in means.items())
