"""The plan of the simulated neighbourhood. The seed varies sizes, heights and colours, not the plan."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from .scene import DEPTH, WIDTH, Body, Colour, Label, Scene, ground_level
from .solids import Ellipsoid, Plot, Polyhedron, beam, cone, prism

_ROOF_COLOURS = (
    Colour(0.72, 0.40, 0.30, 0.58),  # clay
    Colour(0.40, 0.42, 0.48, 0.34),  # slate
    Colour(0.60, 0.44, 0.36, 0.50),  # weathered tile
    Colour(0.70, 0.69, 0.68, 0.58),  # concrete
)
_CAR_COLOURS = (Colour(0.9, 0.9, 0.9, 0.7), Colour(0.7, 0.15, 0.15, 0.5), Colour(0.2, 0.3, 0.6, 0.2))
_BROADLEAF, _CONIFER = Colour(0.28, 0.47, 0.22, 0.88), Colour(0.19, 0.36, 0.22, 0.68)
_STEEL = Colour(0.5, 0.5, 0.5, 0.3)
_PITCHES = {"flat": 0.0, "gabled": 38.0, "hipped": 30.0}  # degrees
_WIRE_REACH = 0.1  # metres: how wide a band of pulses gets an echo from a wire
_HALL, _CORNER = Plot(130, 22, 36, 22, -14), Plot(81, 45, 14, 8, -8)
_CORNER_WING = _CORNER.part(3, -4, 16, 8, 90)

# x, y, height and crown diameter in metres. The first two of the broadleaves overhang a roof.
_BROADLEAVES = (
    *((26.5, 38, 14, 10), (69, 86, 10, 8), (128, 92, 13, 9)),
    *((68, 68.5, 9, 6), (80, 69, 11, 7), (86, 84, 15, 10), (84, 104, 17, 12), (20, 89, 8, 6), (42, 89, 9, 6)),
    *((12, 13, 18, 12), (23, 17, 15, 10), (33, 9, 13, 9), (48, 21, 11, 8), (108, 50, 8, 5), (151, 48, 10, 7)),
)
_CONIFERS = ((61, 10, 19, 7), (69, 15, 16, 6), (77, 8, 21, 7.5), (85, 19, 13, 5.5), (70, 111, 15, 6), (7, 30, 12, 5))


def build_neighbourhood(rng: np.random.Generator, later: bool = False) -> Scene:
    """Lay out two streets with their buildings, trees, hedges, cars and wires, now or `later`."""
    site = _Site(rng)
    _add_streets(site)
    _add_attached_houses(site)
    _add_detached_buildings(site)
    for plant, trees in ((site.add_broadleaf, _BROADLEAVES), (site.add_conifer, _CONIFERS)):
        for x, y, height, diameter in trees:
            plant(x, y, site.about(height), site.about(diameter))
    for plot in (Plot(46, 53.5, 22, 1.2), Plot(75, 53.5, 20, 1.2), Plot(31, 85, 10, 1.2, 90), Plot(66, 27, 24, 1.4, 4)):
        site.add(prism(plot, ground_level(plot.x, plot.y) + 1.3), Label.HEDGE, _BROADLEAF)
    if later:
        _make_changes(site)
    return site.scene


def _make_changes(site: _Site) -> None:
    """One of each kind, and a parked lorry, which is none."""
    site.add_building("house", "gabled", [Plot(38, 29, 11, 7)], 5.0)
    site.clear(63, 41)
    site.add_building("extension", "flat", [Plot(15, 35.5, 6, 6)], 3.0, attached=True)
    site.add_building("storey", "flat", [_HALL.part(-10, 0, 16, 22)], 12.0, attached=True)
    site.clear(81, 45)
    site.add_building("house", "flat", [_CORNER, _CORNER_WING], 3.0)
    for x, y in ((86, 84), (33, 9), (77, 8), (84, 104)):
        site.clear(x, y)
    site.add_broadleaf(84, 104, 11, 9)  # cut back
    site.add_broadleaf(56, 91, 7, 5)
    site.add_conifer(105, 38, 8, 5)
    site.add(prism(Plot(135, 51, 12, 2.5), ground_level(135, 51) + 3.8), Label.CAR, _CAR_COLOURS[0])


def _add_streets(site: _Site) -> None:
    car_park = Plot(130, 47, 30, 12)
    roads = (Plot(WIDTH / 2, 60, WIDTH + 2, 8), Plot(97, DEPTH / 2, DEPTH + 2, 7, 90), car_park, Plot(130, 55, 6, 6))
    site.scene.paving += [road.outline for road in roads]
    parked = [Plot(x, 62.8, 4.3, 1.8) for x in (14, 21, 37, 52, 118, 139)]
    for number, plot in enumerate(parked + [car_park.part(along, -2, 4.3, 1.8, 90) for along in (-11, -8, -2, 7)]):
        level, colour = ground_level(plot.x, plot.y), _CAR_COLOURS[number % len(_CAR_COLOURS)]
        site.add(prism(plot, level + 0.9), Label.CAR, colour)
        site.add(prism(plot.part(-0.3, 0, 2.2, 1.6), level + 1.45), Label.CAR, colour)
    for y in (56.4, 57.2):
        for west in range(0, int(WIDTH), 40):
            site.add_wire(west, west + 40, y)


def _add_attached_houses(site: _Site) -> None:
    terrace = Plot(34, 73, 48, 10)  # one ridge line, which steps up the hill
    for number in range(8):
        plot = terrace.part(6 * number - 21, 0, 6, 10)
        site.add_building("terrace", "gabled", [plot], 5.2 + 0.3 * number, attached=number > 0, chimney=True)
    row = Plot(34, 104, 45, 11, 10)  # gables to the front, with a valley between neighbours
    for number in range(6):
        plot = row.part(7.5 * number - 18.75, 0, 11, 7.5, 90)
        site.add_building("row", "gabled", [plot], site.about(5.5), attached=number > 0)
    block = Plot(128, 92, 44, 38, 6)
    wings = [block.part(0, side * 14, 44, 10) for side in (-1, 1)]
    wings += [block.part(side * 17, 0, 38, 10, 90) for side in (-1, 1)]
    site.add_building("courtyard", "hipped", wings, site.about(11))


def _add_detached_buildings(site: _Site) -> None:
    site.add_building("house", "gabled", [Plot(18, 43, 13, 9)], site.about(5), chimney=True)
    site.add_building("house", "hipped", [Plot(44, 42, 14, 10, 20)], site.about(5.5))
    site.add_building("house", "gabled", [Plot(63, 41, 12, 8, 55)], site.about(4.5), chimney=True)
    site.add_building("house", "hipped", [_CORNER, _CORNER_WING], site.about(5.5))
    site.add_building("hall", "flat", [_HALL], site.about(8))
    site.add_building("garage", "flat", [Plot(64, 85, 8, 6, 35)], 3.0)


def _holds(record: dict[str, Any], x: float, y: float) -> bool:
    return bool(shapely.contains_xy(record["geometry"], x, y))


class _Site:
    """A scene under construction."""

    def __init__(self, rng: np.random.Generator) -> None:
        self.scene, self._rng, self._blocks = Scene(), rng, 0

    def about(self, value: float) -> float:
        return value * self._rng.uniform(0.94, 1.06)

    def add(self, shape: Polyhedron | Ellipsoid, label: Label, colour: Colour) -> None:
        shade = self.about(1.0)
        self.scene.bodies.append(Body(shape, label, Colour(*(shade * band for band in colour))))

    def clear(self, x: float, y: float) -> None:
        """Raze the building, or fell the tree, that stands at a place."""
        scene = self.scene
        records = next(kind for kind in (scene.buildings, scene.trees) if any(_holds(one, x, y) for one in kind))
        (gone,) = (record for record in records if _holds(record, x, y))
        records.remove(gone)
        scene.bodies = [body for body in scene.bodies if not gone["geometry"].buffer(0.01).covers(body.shape.outline)]

    def add_building(
        self, kind: str, roof: str, wings: list[Plot], eave: float, attached: bool = False, chimney: bool = False
    ) -> None:
        """Add a building whose eaves are `eave` metres above the ground at its centre."""
        outline = shapely.union_all([wing.outline for wing in wings], grid_size=1e-6).simplify(1e-4)
        level = ground_level(outline.centroid.x, outline.centroid.y)
        colour = _ROOF_COLOURS[-1 if roof == "flat" else len(self.scene.buildings) % (len(_ROOF_COLOURS) - 1)]
        shapes = [prism(wing, level + eave, _PITCHES[roof], roof == "hipped") for wing in wings]
        ridge = max(shape.top for shape in shapes)
        if chimney:
            shapes.append(prism(wings[0].part(wings[0].length / 2 - 0.6, 0, 0.6, 0.9), ridge + 0.7))
        self.scene.bodies += [Body(shape, Label.BUILDING, colour) for shape in shapes]
        self._blocks += not attached
        form = {"geometry": outline, "block_id": self._blocks, "kind": kind, "roof": roof, "pitch": _PITCHES[roof]}
        self.scene.buildings.append({**form, "ground": level, "eave": eave, "ridge": ridge - level})

    def add_broadleaf(self, x: float, y: float, height: float, diameter: float) -> None:
        plot, level = Plot(x, y, diameter, self.about(0.9 * diameter), self._rng.uniform(0, 180)), ground_level(x, y)
        self._add_tree("broadleaf", x, y, Ellipsoid(plot, level + 0.35 * height, level + height), _BROADLEAF)

    def add_conifer(self, x: float, y: float, height: float, diameter: float) -> None:
        level = ground_level(x, y)
        self._add_tree("conifer", x, y, cone(x, y, diameter / 2, level + 0.3 * height, level + height), _CONIFER)

    def add_wire(self, west: float, east: float, y: float) -> None:
        """Hang a wire 8 m up between two poles, with a metre of sag."""
        along = np.linspace(0, 1, 5)
        x = west + along * (east - west)
        z = 8 + np.interp(x, (west, east), ground_level(np.array([west, east]), y)) - 4 * along * (1 - along)
        for (x0, z0), (x1, z1) in pairwise(zip(x, z)):
            self.add(beam(Plot((x0 + x1) / 2, y, x1 - x0, _WIRE_REACH), z0, z1), Label.WIRE, _STEEL)

    def _add_tree(self, kind: str, x: float, y: float, crown: Polyhedron | Ellipsoid, colour: Colour) -> None:
        self.add(crown, Label.TREE, colour)
        level = ground_level(x, y)
        over_roof = any(crown.outline.intersects(building["geometry"]) for building in self.scene.buildings)
        form = {"geometry": crown.outline, "kind": kind, "over_roof": over_roof}
        self.scene.trees.append({**form, "x": x, "y": y, "ground": level, "height": crown.top - level})
