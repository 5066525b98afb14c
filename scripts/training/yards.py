"""Simulated works yards: lorries, solar rows, wires, cranes, halls and woods, which the real surveys hardly have."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import shapely

from ...core.arrays import Geometries
from ...core.simulation.scene import ASPHALT, DEPTH, WIDTH, Body, Label, Scene, ground_level
from ...core.simulation.solids import Ellipsoid, Plot, Polyhedron, beam, prism

_TRIES = 40  # to find room for a thing


def lay_out_yard(random: np.random.Generator) -> tuple[Scene, Geometries]:
    """A scene, and the outline of each of its buildings."""
    yard = _Yard(random)
    things: list[tuple[Callable[[], None], int]] = [
        (yard.add_hall, 2),
        (yard.add_solar_rows, 1),
        (yard.add_wood, 1),
        (yard.add_tower, 1),
        (yard.add_house, 5),
        (yard.add_lorries, 8),
        (yard.add_shed, 10),
        (yard.add_wall, 5),
        (yard.add_hedge, 8),
        (yard.add_tree, 8),
        (yard.add_crane, 1),
        (yard.add_power_line, 1),
    ]
    for add, count in things:
        for _ in range(count):
            add()
    solids = [body.shape.outline.buffer(0.01) for body in yard.scene.bodies if body.label == Label.BUILDING]
    return yard.scene, shapely.get_parts(shapely.union_all(solids))


def lumpy_tree(crown: Plot, random: np.random.Generator) -> list[Ellipsoid]:
    """A crown, and the boughs that stand out of it."""
    level, height = ground_level(crown.x, crown.y), crown.length * random.uniform(1.0, 1.9)
    lumps = [Ellipsoid(crown, level + height / 3, level + height)]
    for _ in range(4):
        bough = crown.part(*random.uniform(-0.35, 0.35, 2) * crown.length, *random.uniform(0.3, 0.6, 2) * crown.length)
        top = level + height * random.uniform(0.7, 1.05)
        lumps.append(Ellipsoid(bough, top - height / 3, top))
    return lumps


class _Yard:
    def __init__(self, random: np.random.Generator) -> None:
        self.scene, self._random, self._between, self._taken = Scene(), random, random.uniform, shapely.Polygon()

    def add_hall(self) -> None:
        """Flat with plant on the roof, or a row of low gables as on a glasshouse."""
        if plot := self._room(self._between(20, 70), self._between(14, 45)):
            eave = ground_level(plot.x, plot.y) + self._between(3, 11)
            bays = int(self._between(1, 7)) if self._between() < 0.5 else 0
            self._add(prism(plot, eave), Label.BUILDING)
            for bay in range(bays):
                strip = plot.part(0, plot.width * ((bay + 0.5) / bays - 0.5), plot.length, plot.width / bays)
                self._add(prism(strip, eave, 24), Label.BUILDING)
            self._add_plant(plot, eave, 0 if bays else 14)

    def add_tower(self) -> None:
        if plot := self._room(self._between(16, 26), self._between(14, 20)):
            top = ground_level(plot.x, plot.y) + self._between(25, 90)
            self._add(prism(plot, top - self._between(4, 20)), Label.BUILDING)
            crown = plot.part(0, 0, plot.length - 5, plot.width - 5)
            self._add(prism(crown, top), Label.BUILDING)
            self._add_plant(crown, top, 5)

    def add_solar_rows(self) -> None:
        """Tilted tables on open ground."""
        if field := self._room(self._between(20, 50), self._between(20, 40)):
            width, low, tilt = self._between(2.2, 4.6), self._between(0.5, 1.1), np.radians(self._between(14, 32))
            for along in np.arange(width / 2, field.length, width * self._between(1.5, 2.4)) - field.length / 2:
                table = field.part(along, 0, width, field.width)
                level = ground_level(table.x, table.y) + low
                self._add(beam(table, level, level + width * np.tan(tilt)), Label.CAR)

    def add_wood(self) -> None:
        if wood := self._room(self._between(15, 45), self._between(15, 35)):
            crown = self._between(5, 11)
            for _ in range(int(1.3 * wood.length * wood.width / crown**2)):
                along, across = self._between(-0.42, 0.42, 2) * (wood.length, wood.width)
                self._add_tree(wood.part(along, across, *[crown * self._between(0.8, 1.2)] * 2))

    def add_hedge(self) -> None:
        if plot := self._room(self._between(6, 40), self._between(1, 4.5)):
            self._add(prism(plot, ground_level(plot.x, plot.y) + self._between(1.5, 4.5)), Label.HEDGE)

    def add_house(self) -> None:
        """With a roof of any pitch up to a church's, and often a crown over one corner."""
        if plot := self._room(self._between(7, 15), self._between(5, 10)):
            level = ground_level(plot.x, plot.y)
            roof = prism(plot, level + self._between(2.4, 7), self._between(0, 62), self._between() < 0.4)
            self._add(roof, Label.BUILDING)
            if self._between() < 0.5:
                crown = plot.part(plot.length / 2, plot.width / 2, self._between(7, 12), self._between(7, 12))
                self._add(Ellipsoid(crown, roof.top - 1, roof.top + self._between(5, 10)), Label.TREE)

    def add_shed(self) -> None:
        if plot := self._room(self._between(3, 6), self._between(2.8, 4.5)):
            eave = ground_level(plot.x, plot.y) + self._between(2.1, 2.9)
            self._add(prism(plot, eave, max(self._between(-30, 30), 0)), Label.BUILDING)
            if self._between() < 0.4:
                crown = plot.part(*self._between(-2, 2, 2), *self._between(7, 13, 2))
                self._add(Ellipsoid(crown, eave + self._between(1, 4), eave + self._between(7, 14)), Label.TREE)

    def add_lorries(self) -> None:
        """Or buses, or vans; alone, or parked side by side."""
        count, pitch = max(int(self._between(-3, 6)), 1), self._between(3.2, 4.2)
        if park := self._room(self._between(7, 16.5), count * pitch):
            for place in range(count):
                across = (place + 0.5) * pitch - park.width / 2
                plot = park.part(self._between(-1, 1), across, park.length, self._between(2.3, 2.55))
                top = ground_level(plot.x, plot.y) + self._between(2.9, 4.0)
                self._add(prism(plot.part(-1.2, 0, plot.length - 2.4, plot.width), top), Label.CAR)
                self._add(prism(plot.part(plot.length / 2 - 1, 0, 2, 2.3), top - self._between(0, 1)), Label.CAR)

    def add_wall(self) -> None:
        if plot := self._room(self._between(10, 35), self._between(0.2, 0.7)):
            self._add(prism(plot, ground_level(plot.x, plot.y) + self._between(1.8, 5)), Label.CAR)

    def add_tree(self) -> None:
        diameter = self._between(4, 11)
        if plot := self._room(diameter, diameter):
            self._add_tree(plot)

    def add_crane(self) -> None:
        """A lattice jib, through which most pulses pass, on a mast."""
        if mast := self._room(2, 2):
            top, jib = ground_level(mast.x, mast.y) + self._between(20, 50), self._between(30, 55)
            self._add(prism(mast, top + 3), Label.CAR)
            self._add(beam(mast.part(-10, 0, 5, 1.6), top, top), Label.CAR)
            for across, rise in ((-0.6, 0), (0, 1.2), (0.6, 0)):
                self._add(beam(mast.part(jib / 2 - 10, across, jib, 0.35), top + rise, top + rise), Label.WIRE)

    def add_power_line(self) -> None:
        line = Plot(WIDTH / 2, DEPTH * self._between(0.2, 0.8), WIDTH, 0.15, self._between(-40, 40))
        level, spacing = ground_level(line.x, line.y) + self._between(9, 28), self._between(0.6, 3.5)
        for wire in range(int(self._between(3, 7))):
            height = level + wire % 2 * spacing
            self._add(beam(line.part(0, wire * spacing, line.length, line.width), height - 2, height + 2), Label.WIRE)

    def _add_tree(self, crown: Plot) -> None:
        for lump in lumpy_tree(crown, self._random):
            self._add(lump, Label.TREE)

    def _add_plant(self, roof: Plot, level: float, count: int) -> None:
        for _ in range(count):
            along, across = self._between(-0.38, 0.38, 2) * (roof.length, roof.width)
            unit = roof.part(along, across, *self._between(0.6, 3, 2))
            self._add(prism(unit, level + self._between(0.4, 2.5)), Label.BUILDING)

    def _room(self, length: float, width: float) -> Plot | None:
        for _ in range(_TRIES):
            plot = Plot(self._between(8, WIDTH - 8), self._between(8, DEPTH - 8), length, width, self._between(0, 180))
            if not plot.outline.intersects(self._taken):
                self._taken = self._taken.union(plot.outline.buffer(1.5))
                return plot
        return None

    def _add(self, shape: Polyhedron | Ellipsoid, label: Label) -> None:
        """`Label.CAR` stands for anything solid that is not a building."""
        self.scene.bodies.append(Body(shape, label, ASPHALT))
