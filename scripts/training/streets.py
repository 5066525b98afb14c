"""Simulated streets, whose party walls are known: terraces, semi-detached pairs, villas, flats and their gardens."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
import shapely

from ...core.arrays import Geometries
from ...core.simulation.scene import ASPHALT, DEPTH, WIDTH, Body, Label, Scene, ground_level
from ...core.simulation.solids import Ellipsoid, Plot, Polyhedron, prism
from .yards import lumpy_tree

#: The solids of a house, on a plot whose length runs along the street, at a level, mirrored (-1) or not (1).
Design: TypeAlias = Callable[[Plot, float, int], list[Polyhedron]]

_ROWS = 4  # back to back in pairs
_PAVEMENT = 4.0  # metres from the middle of the street to the plots


def lay_out_streets(random: np.random.Generator) -> tuple[Scene, Geometries]:
    """A scene, and the outline of each of its houses."""
    streets = _Streets(random)
    for row in range(_ROWS):
        streets.add_row(DEPTH / _ROWS * (row + row % 2), 1 - 2 * (row % 2))
    return streets.scene, np.array(streets.houses)


class _Streets:
    def __init__(self, random: np.random.Generator) -> None:
        self.scene, self._random, self._between = Scene(), random, random.uniform
        self.houses: list[shapely.Geometry] = []

    def add_row(self, street: float, away: int) -> None:
        """Runs of houses along the street at that y, on its north side if `away` is 1 and else on its south."""
        x, kinds = 0.0, (self._terrace, self._old_terrace, self._pairs, self._villas, self._flats)
        while x < WIDTH:
            start = Plot(x, street + away * _PAVEMENT, 0, 0, 90 - 90 * away)
            run = kinds[self._random.choice(len(kinds), p=(0.34, 0.14, 0.18, 0.24, 0.1))]
            x += run(start, away) + self._between(1, 6)

    def _terrace(self, start: Plot, away: int) -> float:
        front, depth, count = self._between(3.8, 7.5), self._between(6, 12), int(self._between(3, 12))
        design, setback = self._terraced(), self._between(0, 5) * self._chance(0.6)
        stagger, step = self._between(0.4, 2) * self._chance(0.15), int(self._between(1, 4)) if self._chance(0.4) else 0
        mirrored, fence, rise = self._chance(0.7), self._fence(), self._between(0.3, 2)
        for number in range(count):
            back = setback + stagger * (number // 2 % 2)
            plot = start.part(away * front * (number + 0.5), back + depth / 2, front, depth)
            if not number or (step and not number % step):
                level = ground_level(plot.x, plot.y) + self._between(0, rise)
            self._add_house(design(plot, level, -1 if mirrored and number % 2 else 1))
            self._add_garden(plot, back, front, fence)
        return front * count

    def _old_terrace(self, start: Plot, away: int) -> float:
        """Built one by one, so each house has its own width, height and roof."""
        length, storeys, fence = 0.0, self._between(3, 12), self._fence()
        for _ in range(int(self._between(3, 10))):
            front, depth = self._between(3.8, 9), self._between(7, 15)
            plot = start.part(away * (length + front / 2), depth / 2, front, depth)
            design = self._terraced(eave=storeys * self._between(0.8, 1.25), gable_first=self._chance(0.45))
            self._add_house(design(plot, ground_level(plot.x, plot.y), self._side()))
            self._add_garden(plot, 0, front, fence)
            length += front
        return length

    def _pairs(self, start: Plot, away: int) -> float:
        front, depth, gap = self._between(5.3, 8), self._between(7, 9.5), self._between(2, 7)
        eave, pitch, hipped = self._between(4.6, 5.8), self._between(28, 45), self._chance(0.5)
        setback, count, fence = self._between(2, 7), int(self._between(1, 4)), self._fence()
        bay = self._between(0.4, 0.6) * self._chance(0.4)
        for number in range(count):
            pair = start.part(away * (2 * front + gap) * (number + 0.5), setback + depth / 2, 2 * front, depth)
            level = ground_level(pair.x, pair.y)
            roof = prism(pair, level + eave, pitch, hipped)
            self._add(roof, Label.BUILDING)
            if self._chance(0.75):
                self._add(prism(pair.part(0, 0, self._between(0.6, 1.2), 1.0), roof.top + 0.8), Label.BUILDING)
            for side in (-1, 1):
                plot = pair.part(side * front / 2, 0, front, depth)
                parts = self._extension(plot, level, side) if self._chance(0.5) else []
                if bay:
                    wing = plot.part(side * front * (1 - bay) / 2, -depth / 4 - 0.4, depth / 2 + 0.8, front * bay, 90)
                    parts.append(prism(wing, level + eave, pitch))
                if gap > 4 and self._chance(0.5):
                    garage = plot.part(side * (front / 2 + gap / 4), self._between(0, 2), gap / 2, 5.5)
                    parts.append(prism(garage, level + self._between(2.3, 2.9)))
                self._add_house(parts, plot.outline)
                self._add_garden(plot.part(side * gap / 4, 0, front, depth), setback, front + gap / 2, fence)
        return (2 * front + gap) * count

    def _villas(self, start: Plot, away: int) -> float:
        """Single houses of several wings, which must stay whole for all their valleys and steps."""
        length, fence = 0.0, self._fence()
        for _ in range(int(self._between(1, 4))):
            front, depth, gap = self._between(8, 20), self._between(6.5, 11), self._between(1.2, 9)
            setback, pitch, hipped = self._between(1, 7), self._between(12, 52), self._chance(0.55)
            plot = start.part(away * (length + (front + gap) / 2), setback + depth / 2, front, depth)
            level, pitch = ground_level(plot.x, plot.y), pitch * self._chance(0.88)
            eave = level + self._between(2.4, 7)
            parts = [prism(plot, eave, pitch, hipped)]
            for _ in range(int(self._between(0, 3.6))):
                width, reach = self._between(3.5, min(depth, front - 2)), depth / 2 + self._between(1, 6)
                along = self._side() * (front - width) / 2 * min(self._between(0, 2), 1)
                wing = plot.part(along, self._side() * reach / 2 * 0.8, reach * 1.2, width, 90)
                parts.append(prism(wing, eave if self._chance(0.7) else level + 2.5, pitch, hipped))
            parts += self._extension(plot, level, self._side()) if self._chance(0.4) else []
            for _ in range(int(self._between(0, 4))):
                parts.append(
                    self._dormer(plot, eave, parts[0].top) if self._chance(0.5) else self._chimney(plot, parts[0])
                )
            self._add_house(parts)
            self._add_garden(plot, setback, front + gap, fence)
            length += front + gap
        return length

    def _flats(self, start: Plot, away: int) -> float:
        length, depth, pitch = self._between(18, 55), self._between(10, 16), self._between(15, 45) * self._chance(0.5)
        plot = start.part(away * length / 2, self._between(1, 6) + depth / 2, length, depth)
        eave = ground_level(plot.x, plot.y) + self._between(7, 24)
        parts = [prism(plot, eave, pitch, self._chance(0.6))]
        for _ in range(int(self._between(0, 7))):
            unit = plot.part(self._between(-0.4, 0.4) * length, self._between(-2, 2), *self._between(0.8, 4, 2))
            parts.append(self._dormer(plot, eave, parts[0].top) if pitch else prism(unit, eave + self._between(0.5, 3)))
        self._add_house(parts)
        return length

    def _terraced(self, eave: float = 0.0, gable_first: bool = False) -> Design:
        """What the houses of a terrace have in common. Their owners have added the rest."""
        eave, pitch = eave or self._between(2.8, 9), self._between(22, 55) * self._chance(0.82)
        gable_first, hipped = gable_first or self._chance(0.1), self._chance(0.3)
        parapet, chimney = self._between(0.15, 0.5) * self._chance(0.3), self._chance(0.75)
        chimney_at, dormers = self._between(-0.3, 0.3), self._between(-0.3, 1.3)
        wing, wing_share = self._between(2.5, 7) * self._chance(0.5), self._between(0.45, 0.7)
        wing_eave, wing_pitch = self._between(2.4, eave), self._between(15, 35) * self._chance(0.6)

        def design(plot: Plot, level: float, side: int) -> list[Polyhedron]:
            front, depth = plot.length, plot.width
            ridge = plot.part(0, 0, depth, front, 90) if gable_first else plot
            roof = prism(ridge, level + eave + self._between(-0.03, 0.03), pitch, hipped and gable_first)
            parts = [roof]
            if parapet and not gable_first:
                walls = (plot.part(end * (front / 2 - 0.07), 0, 0.14, depth) for end in (-1, 1))
                parts += [prism(wall, level + eave + parapet, pitch) for wall in walls]
            if chimney and self._chance(0.85):
                stack = plot.part(side * (front / 2 - 0.2), chimney_at * depth, 0.4, 1.1)
                parts.append(prism(stack, roof.top + 0.7))
            if wing:
                room = plot.part(side * front * (1 - wing_share) / 2, (depth + wing) / 2, wing, front * wing_share, 90)
                parts.append(prism(room, level + wing_eave, wing_pitch))
            if self._chance(0.3):
                parts += self._extension(plot, level, side)
            if pitch and self._chance(dormers):
                parts.append(self._dormer(ridge, level + eave, roof.top))
            return parts

        return design

    def _extension(self, plot: Plot, level: float, side: int) -> list[Polyhedron]:
        width, depth = min(plot.length, 7) * min(self._between(0.45, 1.3), 1), self._between(2, 5)
        room = plot.part(side * (plot.length - width) / 2, (plot.width + depth) / 2, width, depth)
        return [prism(room, level + self._between(2.3, 3.4))]

    def _dormer(self, roof: Plot, eave: float, ridge: float) -> Polyhedron:
        width = min(self._between(1.2, 4.5), roof.length - 1)
        along = self._between(-0.5, 0.5) * (roof.length - width - 0.8) * (0.8 if roof.length > 8 else 0.3)
        dormer = roof.part(along, self._side() * roof.width / 5, width, roof.width / 2.6)
        return prism(dormer, eave + self._between(0.6, 0.9) * (ridge - eave))

    def _chimney(self, plot: Plot, roof: Polyhedron) -> Polyhedron:
        stack = plot.part(self._between(-0.35, 0.35) * plot.length, self._between(-1.5, 1.5), 0.6, 0.8)
        return prism(stack, roof.top + self._between(0, 0.8))

    def _fence(self) -> tuple[float, float, Label] | None:
        """The height, thickness and kind of what parts the gardens of a run."""
        if self._chance(0.3):
            return self._between(1.4, 3.2), self._between(0.7, 2.6), Label.HEDGE
        return (self._between(1.2, 2.1), self._between(0.08, 0.3), Label.CAR) if self._chance(0.7) else None

    def _add_garden(self, house: Plot, setback: float, width: float, fence: tuple[float, float, Label] | None) -> None:
        depth = DEPTH / _ROWS - _PAVEMENT - setback - house.width
        garden = house.part(0, (house.width + depth) / 2, width, depth)
        level = ground_level(garden.x, garden.y)
        for side in (-1, 1):
            if fence and self._chance(0.7):
                self._add(prism(garden.part(side * width / 2, 0, fence[1], depth), level + fence[0]), fence[2])
        if depth > 11 and self._chance(0.4):
            shed = garden.part(0, depth / 2 - 2.2, self._between(2.5, min(width - 1, 6)), self._between(2.5, 3.5))
            self._add_house([prism(shed, level + self._between(2.1, 2.6), max(self._between(-30, 30), 0))])
        for place, chance in ((self._between(0, depth / 2), 0.3), (-depth / 2 - house.width - setback - 1.5, 0.12)):
            if self._chance(chance):
                crown = garden.part(self._between(-2, 2), place, *[self._between(3, 11)] * 2)
                self.scene.bodies += [Body(lump, Label.TREE, ASPHALT) for lump in lumpy_tree(crown, self._random)]
        if self._chance(0.4):
            van = house.part(0, -house.width / 2 - setback - 2, self._between(4, 6), self._between(1.7, 2.1))
            self._add(prism(van, ground_level(van.x, van.y) + self._between(1.4, 2.6)), Label.CAR)

    def _add_house(self, parts: list[Polyhedron], *outlines: shapely.Polygon) -> None:
        for part in parts:
            self._add(part, Label.BUILDING)
        self.houses.append(shapely.union_all([*outlines, *(part.outline for part in parts)], grid_size=0.001))
        if parts and self._chance(0.1):
            self._add_overhanging_crown(parts[0])

    def _add_overhanging_crown(self, roof: Polyhedron) -> None:
        corner = self._random.choice(shapely.get_coordinates(roof.outline)) + self._between(-2, 2, 2)
        crown = Plot(corner[0], corner[1], *[self._between(5, 11)] * 2)
        self._add(Ellipsoid(crown, roof.top - self._between(0, 4), roof.top + self._between(2.5, 8)), Label.TREE)

    def _add(self, shape: Polyhedron | Ellipsoid, label: Label) -> None:
        self.scene.bodies.append(Body(shape, label, ASPHALT))

    def _chance(self, share: float) -> bool:
        return self._random.random() < share

    def _side(self) -> int:
        return 1 if self._chance(0.5) else -1
