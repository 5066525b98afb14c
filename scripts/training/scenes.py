"""Each site in many guises, as cells with their truth."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...core.arrays import FloatArray
from ...core.cover.cells import Cells, Kind, cell_size_for, cells_of_points, cells_of_surface
from ...core.cover.forest import BUILDING, VEGETATION
from ...core.cover.planes import fit_planes
from ...core.cover.postprocessing import TREE_HEIGHT
from ...core.cover.truth import cells_holding, truth_of_classes
from ...core.grid import Bounds, Grid
from ...core.interpolation import resample
from ...core.noise.strays import find_strays
from ...core.points.cloud import Points
from ...core.points.index import index_points
from ...core.shapes.morphology import Kernel, closing, dilate, opening
from ...core.surfaces.gaps import fill_spline
from ...core.surfaces.ground import heights_above
from ...core.surfaces.samples import mean_points
from . import degrade
from .degrade import Random
from .sites import Foliage, Roofs, Site

_FINE = 0.5  # metres: the cell on which the truth is first drawn
_WINDOW = 120.0  # metres: the side of the part of a site that a degraded copy shows, on fine cells
_SURELY_ROOF = 0.06  # metres from a plane
_SURELY_TREE = 3.5  # metres: unlabelled points that are broad and this high are no van or hedge


@dataclass(frozen=True)
class Scene:
    group: str
    guise: str
    weight: float
    cells: Cells
    truth: FloatArray  #: building and vegetation: from 0 to 1, or NaN where not known


def dense_scenes(site: Site, random: Random) -> Iterator[Scene]:
    """The site as surveyed, and as other scanners in other seasons would have seen it."""
    own_density = pulse_density(site.points)
    if Kind.of_points(own_density) is Kind.SPARSE or site.roofs is Roofs.BY_RULE:
        return
    yield _View(site, site.points).of_points("as surveyed", 2, site.points)
    for guise, least, most in (("full", 100, 100), ("dense", 8, 20), ("medium", 3.5, 8), ("thin", 1.7, 3.5)):
        if least < 3 * own_density or guise == "full":
            yield from _rescans(_View.of_part(site, _WINDOW, random), guise, least, most, random)


def sparse_scenes(site: Site, random: Random) -> Iterator[Scene]:
    """The same, at under 1.5 pulses per square metre."""
    if Kind.of_points(pulse_density(site.points)) is Kind.SPARSE:
        whole = _View(site, site.points)
        yield whole.of_points("as surveyed", 12, site.points)
        yield whole.of_points("no returns", 1, degrade.without_returns(site.points))
        return
    for guise, least, most in (("sparse", 0.8, 1.35), ("sparser", 0.4, 0.8), *[("sparsest", 0.25, 0.4)] * 2):
        yield from _rescans(_View.of_part(site, 2 * _WINDOW, random), guise, least, most, random)


def _rescans(view: _View, guise: str, least: float, most: float, random: Random) -> Iterator[Scene]:
    for name, leafy, weight in ((guise, False, 0.8), (f"{guise} in leaf", True, 0.5 if least > 1 else 0.3)):
        points = degrade.rescanned(view.points, random.uniform(least, most), leafy, random)
        yield view.of_points(name, weight, points)
    yield view.of_points(f"{guise}, no returns", 0.25, degrade.without_returns(points))


def surface_scenes(site: Site, random: Random) -> Iterator[Scene]:
    """DSMs of the site: of its highest points, in leaf, from image matching, and on coarse cells."""
    density, between = pulse_density(site.points), random.uniform
    whole = _View(site, site.points)
    if cell_size_for(density) > _FINE:
        yield whole.of_surface("as surveyed", 1, whole.surface(2.0))
        return
    yield whole.of_surface("as surveyed", 2, whole.surface(_FINE if density > 6 else 1.0))
    for guise, cell, pulses in (("dense", _FINE, 100), ("thin", _FINE, between(4, 12)), ("1 m", 1.0, between(2, 12))):
        view = _View.of_part(site, _WINDOW * cell / _FINE, random)
        points = degrade.fewer_pulses(view.points, pulses, random)
        yield view.of_surface(guise, 0.7, view.surface(cell, points))
        yield view.of_surface(f"{guise} in leaf", 0.7, view.surface(cell, degrade.in_leaf(points, random)))
        blur, error = between(0.1, 0.6), between(0.01, 0.15)
        yield view.of_surface(
            f"{guise} matched", 0.5, degrade.as_matched(view.surface(cell), cell, blur, error, random)
        )
    yield view.of_surface("2 m", 0.4, view.surface(2.0))


def matched_scenes(site: Site, random: Random) -> Iterator[Scene]:
    """DSMs with smeared walls, from a good aerial one to a poor one from a satellite."""
    if Kind.of_points(pulse_density(site.points)) is Kind.SPARSE:
        return
    for guise, error in (("clean", 0.05), ("aerial", 0.2), ("satellite", 0.5), ("poor", 0.8)):
        view = _View.of_part(site, 2 * _WINDOW, random)
        for _ in range(2):
            blur, noise = random.uniform(0.3, 1.2), error * random.uniform(0.4, 1)
            matched = degrade.as_matched(view.surface(_FINE), _FINE, blur, noise, random)
            yield view.of_surface(guise, 0.6, degrade.halved(matched), Kind.MATCHED)
    # The rounded crowns of a forest can pass for smeared walls, so this kind meets sharp DSMs too.
    yield view.of_surface("sharp", 0.8, degrade.halved(view.surface(_FINE)), Kind.MATCHED)
    yield view.of_surface("2 m", 0.4, degrade.halved(degrade.halved(matched)), Kind.MATCHED)


SCENES = {
    Kind.DENSE: dense_scenes,
    Kind.SPARSE: sparse_scenes,
    Kind.SURFACE: surface_scenes,
    Kind.MATCHED: matched_scenes,
}


def pulse_density(points: Points) -> float:
    """Pulses per square metre, in the typical 4 m square."""
    if "return_number" in points.columns:
        ends = points["return_number"] <= 1, points["return_number"] >= points["return_count"]
        points = points.take(max(ends, key=np.count_nonzero))
    return float(np.median(np.unique(degrade.square_numbers(points, 4.0), return_counts=True)[1])) / 16


class _View:
    """A site's full points in one position, from which the terrain and the truth of its degraded copies come."""

    def __init__(self, site: Site, points: Points) -> None:
        self.site, self.points = site, points
        bounds = Bounds(points.x.min(), points.y.min(), points.x.max(), points.y.max())
        self.grid = Grid.covering(bounds, 2.0).with_cell(_FINE)
        self._ground = self.grid.with_cell(1.0).padded(4.0)
        self._terrain = fill_spline(mean_points(index_points(points.take(points["label"] == 2), self._ground)).z, 0.9)
        self._truth = self._fine_truth()

    @classmethod
    def of_part(cls, site: Site, side: float, random: Random) -> _View:
        """A site that counts for less shows less of itself, as few of its cells will be drawn."""
        return cls(site, degrade.reshaped(site.points, side * np.clip(site.weight, 0.35, 1) ** 0.5, random))

    def surface(self, cell: float, points: Points | None = None) -> FloatArray:
        return degrade.highest_points(self.points if points is None else points, self.grid.with_cell(cell))

    def of_points(self, guise: str, weight: float, points: Points) -> Scene:
        density = pulse_density(points)
        grid = self.grid.with_cell(cell_size_for(density))
        cloud, terrain = index_points(points, grid), self._terrain_on(grid)
        cloud = cloud.select(~np.logical_or(*find_strays(cloud)))
        return self._scene(guise, weight, cells_of_points(cloud, heights_above(cloud, terrain), terrain, density))

    def of_surface(self, guise: str, weight: float, surface: FloatArray, kind: Kind = Kind.SURFACE) -> Scene:
        cell = _FINE * self.grid.width / surface.shape[1]
        terrain = self._terrain_on(self.grid.with_cell(cell))
        return self._scene(guise, weight, cells_of_surface(surface, terrain, cell, cell, kind))

    def _terrain_on(self, grid: Grid) -> FloatArray:
        return resample(self._terrain, self._ground, grid)

    def _scene(self, guise: str, weight: float, cells: Cells) -> Scene:
        """A coarser cell's truth is the share of its fine cells."""
        height, width = cells.height.shape
        blocks = self._truth.reshape(2, height, -1, width, self.grid.width // width)
        with np.errstate(invalid="ignore"):
            truth = np.nansum(blocks, axis=(2, 4)) / np.isfinite(blocks).sum(axis=(2, 4), dtype=np.float32)
        return Scene(self.site.group, guise, self.site.weight * weight, cells, truth)

    def _fine_truth(self) -> FloatArray:
        cloud = index_points(self.points, self.grid)
        heights = heights_above(cloud, self._terrain_on(self.grid))
        truth, unlabelled = truth_of_classes(cloud, heights), cloud["label"] <= 1
        building, foliage = truth[BUILDING], truth[VEGETATION]
        doubtful = cells_holding(cloud, unlabelled & (heights >= TREE_HEIGHT / 2))
        if self.site.foliage is Foliage.UNLABELLED:
            crowns = _broad(closing(cells_holding(cloud, unlabelled & (heights >= _SURELY_TREE)), 1) & (building != 1))
            tall = cells_holding(cloud, unlabelled & (heights >= TREE_HEIGHT))
            foliage[doubtful] = np.where(dilate(crowns, 2) & tall, 1, np.nan)[doubtful]
        elif self.site.foliage is Foliage.GENEROUS:
            tall = cells_holding(cloud, heights >= TREE_HEIGHT)
            foliage[(foliage == 1) & ~dilate(_broad((foliage == 1) & tall), 2)] = np.nan
        top = cells_of_points(cloud, heights, np.zeros_like(building), _FINE**-2).sheets["top"]
        misfit = fit_planes(top, _FINE, 1).misfit
        shed = dilate(_broad((misfit < _SURELY_ROOF / 2) & (foliage == 1) & (building == 0)), 1.5) & (building == 0)
        building[shed] = foliage[shed] = np.nan  # no foliage is so flat
        if self.site.roofs is Roofs.GENEROUS:
            rough = (building == 1) & ~dilate(_broad(closing(misfit < _SURELY_ROOF, 1)), 1.5)
            building[rough], foliage[rough] = np.where(_broad(rough), 0, np.nan)[rough], np.nan
        elif self.site.roofs is Roofs.PARTIAL:
            near_roof = dilate(building == 1, 3)
            building[doubtful & near_roof & (building == 0)] = foliage[doubtful & near_roof] = np.nan
        return truth


def _broad(mask: FloatArray) -> FloatArray:
    return opening(mask, 1, Kernel.SQUARE)
