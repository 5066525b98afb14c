"""A square of a site, turned and stretched, as examples for the network: as surveyed, and in degraded copies."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from ...core.arrays import Array, FloatArray, Geometries
from ...core.cover.cells import DENSE, Cells, cells_of_matched_points, cells_of_points, cells_of_surface
from ...core.cover.examples import Example
from ...core.cover.network import BUILDING, VEGETATION
from ...core.cover.truth import truth_of_houses
from ...core.grid import Bounds, Grid
from ...core.interpolation import interpolate, resample
from ...core.points.classes import PointClass
from ...core.points.cloud import Points
from ...core.points.index import index_points
from ...core.shapes.rasterise import burn_polygons
from ...core.surfaces.ground import heights_above
from ...core.surfaces.ground_filter import find_ground, terrain_without_halls
from ...core.surfaces.rules import POINTS, SMEARED, SURFACE, Rules, count_edges, walls_are_smeared
from ...core.surfaces.samples import Samples, lowest_cells, lowest_points
from . import degrade
from .degrade import Random
from .sites import Model, Roofs, Scan
from .truth import coarsened, truth_of_model, truth_of_scan

COPIES = 3  # examples that are made of each view
_FINE = 0.5  # metres: the cell on which the truth is first drawn
_NEAR, _WIDE = 88.0, 160.0  # metres across a view for cells of 0.5 m, and for coarser ones
_NEAR_SHARE = 0.64
_ON_ROOF = 0.6  # the share of views that are centred on a building
_TAKEN_AS_WHOLE = 0.4  # the share of examples in which the roofs of a detached site are said to have no party wall


@dataclass(frozen=True)
class _Placement:
    """From a site's coordinates to a view's, whose middle is at (0, 0)."""

    centre: complex
    turn: complex  #: and scale
    stretch: float  #: of heights

    @classmethod
    def by_chance(cls, centre: complex, random: Random) -> _Placement:
        turn = random.uniform(0.82, 1.18) * np.exp(2j * np.pi * random.random())
        return cls(centre, turn, abs(turn) * random.uniform(0.85, 1.2))

    def points(self, points: Points, side: float) -> Points:
        reach = side / abs(self.turn) / np.sqrt(2)
        near = (np.abs(points.x - self.centre.real) < reach) & (np.abs(points.y - self.centre.imag) < reach)
        rows = np.flatnonzero(near)
        places = (points.x[rows] + 1j * points.y[rows] - self.centre) * self.turn
        inside = np.maximum(np.abs(places.real), np.abs(places.imag)) < side / 2 - 0.01
        kept = points.take(rows[inside])
        return Points(places.real[inside], places.imag[inside], kept.z * self.stretch, kept.columns)

    def polygons(self, polygons: Geometries) -> Geometries:
        def moved(xy: FloatArray) -> FloatArray:
            places = (xy @ [1, 1j] - self.centre) * self.turn
            return np.column_stack([places.real, places.imag])

        return shapely.transform(polygons, moved)

    def surface(self, site: Model, grid: Grid) -> FloatArray:
        x, y = grid.centres
        places = (x + 1j * y) / self.turn + self.centre
        rows, cols = site.grid.to_cells(places.real, places.imag)
        surface = interpolate(site.surface, rows, cols) * np.float32(self.stretch)
        return np.where(site.grid.bounds.holds(places.real, places.imag), surface, np.float32(np.nan))


def examples_of(site: Scan | Model, random: Random) -> Iterator[Example]:
    """`COPIES` examples from a place that is chosen by chance. Any that has too little to teach is left out."""
    if isinstance(site, Model):
        examples = [_example_of_model(site, random) for _ in range(COPIES)]
    else:
        view = _View(site, random)
        examples = [view.example() for _ in range(COPIES)]
    yield from (example for example in examples if len(example.labelled) >= 100)


def pulse_density(points: Points) -> float:
    """Pulses per square metre, in the typical 4 m square."""
    if "return_number" in points.columns:
        ends = points["return_number"] <= 1, points["return_number"] >= points["return_count"]
        points = points.take(max(ends, key=np.count_nonzero))
    return float(np.median(np.unique(degrade.square_numbers(points, 4.0), return_counts=True)[1])) / 16


class _View:
    """A scan's full points in one position, from which the truth of its degraded copies comes."""

    def __init__(self, site: Scan, random: Random) -> None:
        self.site, self.random, labels = site, random, site.points["label"]
        wanted = [PointClass.BUILDING] if random.random() < _ON_ROOF else [1, 4, 5, 17, 26]
        middle = random.choice(
            np.flatnonzero(np.isin(labels, wanted)) if np.isin(wanted, labels).any() else len(labels)
        )
        centre = complex(site.points.x[middle], site.points.y[middle]) + random.uniform(-20, 20, 2) @ [1, 1j]
        placement = _Placement.by_chance(centre, random)
        self.points = placement.points(site.points, _WIDE)
        self.density = pulse_density(self.points)
        self.near = self.density >= DENSE and site.roofs is not Roofs.BY_RULE and random.random() < _NEAR_SHARE
        if self.near:
            self.points = self.points.take(np.maximum(np.abs(self.points.x), np.abs(self.points.y)) < _NEAR / 2 - 0.01)
        self.grid = _square(_NEAR if self.near else _WIDE, _FINE)
        self.houses = None if site.houses is None else placement.polygons(site.houses)
        self.ground = self._ground_under(self.points)
        cloud = index_points(self.points, self.grid)
        self.truth = truth_of_scan(site, cloud, heights_above(cloud, self.ground.on(self.grid)), self.density**-0.5)
        if site.roofs is Roofs.OUTLINED and self.houses is not None:
            self.truth[BUILDING, (burn_polygons(self.houses, self.grid) > 0) & (self.truth[VEGETATION] == 1)] = 1

    def example(self) -> Example:
        if self.near:
            guises = {self._as_surveyed: 0.36, self._rescanned: 0.34, self._fine_surface: 0.3}
        elif self.density >= DENSE:
            guises = {self._rescanned: 0.4, self._coarse_surface: 0.34, self._matched: 0.26}
        else:
            guises = {self._as_surveyed: 0.6, self._rescanned: 0.2, self._coarse_surface: 0.2}
        cells = list(guises)[self.random.choice(len(guises), p=list(guises.values()))]()
        truth = coarsened(self.truth, round(cells.size / _FINE))
        if self.houses is not None:
            walls = truth_of_houses(burn_polygons(self.houses, self.grid.with_cell(cells.size)), cells.size)
        else:
            whole = self.site.detached and self.random.random() < _TAKEN_AS_WHOLE
            walls = np.where(whole & (truth[BUILDING] > 0.5), 0, np.nan)
        return Example.of(cells, np.concatenate([truth, [walls]]))

    def _as_surveyed(self) -> Cells:
        return self._of_points(self.points, self.ground)

    def _rescanned(self) -> Cells:
        least, most = (1.6, 30) if self.near else (0.22, 1.5)
        density = np.exp(self.random.uniform(*np.log(np.minimum([least, most], self.density))))
        points = degrade.rescanned(self.points, density, self.random)
        return self._of_points(points, self._ground_under(points))

    def _of_points(self, points: Points, ground: _Ground) -> Cells:
        if self.random.random() < 0.1:
            points = degrade.without_returns(points)
        density = pulse_density(points)
        grid = self.grid.with_cell(_FINE if self.near else 1.0)
        cloud, terrain = index_points(points, grid), ground.on(grid)
        if ground.rules is SMEARED:
            return cells_of_matched_points(cloud, terrain, density)
        return cells_of_points(cloud, heights_above(cloud, terrain), terrain, density)

    def _fine_surface(self) -> Cells:
        surface = self._surface(_FINE, self.random.uniform(3, 25))
        if self.random.random() < 0.25:
            blur, error = self.random.uniform(0.1, 0.7), self.random.uniform(0.01, 0.2)
            surface = degrade.as_matched(self._as_photographed(surface), _FINE, blur, error, self.random)
        return self._of_surface(surface)

    def _coarse_surface(self) -> Cells:
        cell = 2.0 if self.density < 0.7 or self.random.random() < 0.15 else 1.0
        return self._of_surface(self._surface(cell, self.random.uniform(1.5, 14)))

    def _matched(self) -> Cells:
        """From a good aerial DSM to a poor one from a satellite."""
        blur, error = self.random.uniform(0.3, 1.3), np.exp(self.random.uniform(np.log(0.04), np.log(0.7)))
        surface = self._as_photographed(degrade.highest_points(self.points, self.grid))
        return self._of_surface(degrade.halved(degrade.as_matched(surface, _FINE, blur, error, self.random)))

    def _as_photographed(self, surface: FloatArray) -> FloatArray:
        crowns = (self.truth[VEGETATION] == 1) & (self.truth[BUILDING] != 1)
        return degrade.with_closed_crowns(surface, crowns, self.random) if self.random.random() < 0.7 else surface

    def _surface(self, cell: float, density: float) -> FloatArray:
        points = self.points if self.random.random() < 0.5 else degrade.rescanned(self.points, density, self.random)
        surface = degrade.highest_points(points, self.grid.with_cell(cell))
        return degrade.as_interpolated(surface, self.random) if self.random.random() < 0.25 else surface

    def _of_surface(self, surface: FloatArray) -> Cells:
        """Some users give a DTM, and most do not."""
        grid = self.grid.with_cell(_FINE * self.grid.width / surface.shape[1])
        ground = self.ground if self.random.random() < 0.25 else _Ground.under_surface(surface, grid)
        return cells_of_surface(surface, ground.on(grid), grid.cell, grid.cell)

    def _ground_under(self, points: Points) -> _Ground:
        lowest = lowest_points(index_points(points, self.grid.with_cell(1.0)))
        return _Ground.found(lowest, POINTS, may_be_smeared="return_number" not in points.columns)


@dataclass(frozen=True)
class _Ground:
    """The terrain that Rooftree would find, so that the network meets its faults too."""

    terrain: FloatArray
    grid: Grid
    rules: Rules

    @classmethod
    def found(cls, lowest: Samples, rules: Rules, may_be_smeared: bool) -> _Ground:
        if may_be_smeared and walls_are_smeared(*count_edges(lowest.z)):
            rules = SMEARED
        return cls(terrain_without_halls(lowest, find_ground(lowest, rules), rules), lowest.grid, rules)

    @classmethod
    def under_surface(cls, surface: FloatArray, grid: Grid) -> _Ground:
        return cls.found(lowest_cells(surface, grid.with_cell(max(grid.cell, 1.0))), SURFACE, may_be_smeared=True)

    def on(self, grid: Grid) -> Array:
        return resample(self.terrain, self.grid, grid)


def _example_of_model(site: Model, random: Random) -> Example:
    """Half keep the model's own cells, which turning would soften."""
    x, y = np.broadcast_arrays(*site.grid.centres)
    known = np.flatnonzero(np.isfinite(site.surface) & (burn_polygons(site.area, site.grid) > 0))
    middle, cell = random.choice(known), 1.0 if random.random() < 0.7 else site.grid.cell
    corner = complex(x.take(middle), y.take(middle)) + site.grid.cell * (0.5 + 0.5j)
    placement = _Placement.by_chance(corner, random) if random.random() < 0.5 else _Placement(corner, 1, 1)
    grid = _square(_WIDE * cell, cell)
    surface, houses = placement.surface(site, grid), placement.polygons(site.houses)
    terrain = _Ground.under_surface(surface, grid).on(grid)
    built = coarsened((burn_polygons(houses, grid.divided(cell / 4)) > 0)[None].astype(np.float32), 4)[0]
    truth = truth_of_model(built, burn_polygons(placement.polygons(site.area), grid) > 0, surface - terrain, cell)
    walls = truth_of_houses(burn_polygons(houses, grid), cell)
    return Example.of(cells_of_surface(surface, terrain, cell, cell), np.concatenate([truth, [walls]]))


def _square(side: float, cell: float) -> Grid:
    return Grid.covering(Bounds(-side / 2, -side / 2, side / 2, side / 2), cell)
