"""Made-up landscapes whose terrain is known, as a laser or a surface model shows them.

Each function of `east` and `south`, in metres from the corner, gives heights.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scenes import centres, noise, scattered

from rooftree.core.grid import Grid
from rooftree.core.surfaces.samples import lowest_cells, lowest_points


def box(east, south, middle, width, length=None, turn=0):
    cos, sin = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    east, south = east - middle[0], south - middle[1]
    return (np.abs(cos * east + sin * south) < width / 2) & (np.abs(cos * south - sin * east) < (length or width) / 2)


def level(east, south):
    return 100 + 0 * east


def nothing(east, south):
    return 0 * east


def everywhere(east, south):
    return np.ones(np.shape(east), bool)


def houses(east, south):
    return (7 - 0.4 * np.abs(east % 40 - 20)) * box(east % 40, south % 40, (20, 20), 10, 16)


def crowns(east, south):
    return 18 - 0.25 * ((east % 9 - 4.5) ** 2 + (south % 9 - 4.5) ** 2)


@dataclass(frozen=True)
class Landscape:
    """`built` and `canopy` are heights above the terrain. One pulse in ten passes through the canopy."""

    terrain: Callable = level
    built: Callable = nothing
    size: int = 120
    canopy: Callable = nothing
    surveyed: Callable = everywhere

    def lowest_points(self, density=2):
        def heights(*at):
            random = np.random.default_rng(2)
            stopped = (random.random(len(at[0])) > 0.1) * random.uniform(0.3, 1, len(at[0]))
            return self.terrain(*at) + np.maximum(self.built(*at), stopped * self.canopy(*at)) + noise(at[0], 0.02)

        cloud = scattered(heights, self.size, density, cell=1.0)
        return lowest_points(cloud.select(self.surveyed(cloud.east, cloud.south)))

    def surface(self, cell=0.5):
        at = centres(self.grid.divided(cell))
        heights = self.terrain(*at) + np.maximum(self.built(*at), self.canopy(*at)) + noise(at[0], 0.02)
        return np.where(self.surveyed(*at), heights, np.nan).astype(np.float32)

    def lowest_cells(self):
        return lowest_cells(self.surface(), self.grid)

    @property
    def grid(self):
        return Grid(1.0, 0, 0, self.size, self.size)


def gentle_slope(east, south):
    return 100 + east / 100


def hall(middle, width, length=None, turn=0, height=10, terrain=gentle_slope, **more):
    """A level roof with low ridges, `height` metres above the ground at its middle."""

    def built(east, south):
        roof = terrain(*np.array(middle, float)) + height + np.abs(east % 20 - 10) / 16
        return box(east, south, middle, width, length, turn) * np.maximum(roof - terrain(east, south), 0)

    return Landscape(terrain, built, **more)


def dug_in(slope, width, depth, turn=0):
    """A flat roof that is level with the hillside behind it."""

    def hillside(east, south):
        return 100 - slope * (np.cos(np.radians(turn)) * (south - 40) - np.sin(np.radians(turn)) * (east - 40))

    def built(*at):
        return box(*at, (40, 40), width, depth, turn) * (100 + slope * depth / 2 - hillside(*at))

    return Landscape(hillside, built, 80)


def from_middle(east, south, middle):
    """The distance from a point, made uneven as the outline of a landform is."""
    bearing = np.arctan2(south - middle[1], east - middle[0])
    return np.hypot(east - middle[0], south - middle[1]) * (1 + 0.12 * np.sin(3 * bearing) + 0.06 * np.sin(7 * bearing))


def barrel_vault(east, south):
    return box(east, south, (60, 60), 64, 46) * np.clip(1.3 * (32 - np.abs(east - 60)), 0, 12)


def hall_with_ramp(east, south):
    return np.maximum(8.0 * box(east, south, (90, 110), 120), box(east, south, (185, 110), 72, 10) * (221 - east) / 8.9)


def blocks_round_a_yard(east, south):
    yard = box(east, south, (60, 60), 50)
    return np.where(yard, 4.0 * (east < 68), 15.0 * box(east, south, (60, 60), 74))


def hilltop(east, south):
    return 100 - 0.6 * np.maximum(from_middle(east, south, (70, 70)) - 14, 0)


def ridge(east, south):
    return 100 - 0.7 * np.maximum(np.abs(east - 60 - 8 * np.sin(south / 20)) - 4, 0)


def winding_cliff(east, south):
    return 20.0 * (east > 60 + 10 * np.sin(south / 16))


def mesa(middle, radius, height=15, slope=2.0):
    return lambda *at: np.clip(slope * (radius - from_middle(*at, middle)), 0, height)


def quarry(east, south):
    return 100 - 8 * np.clip(np.ceil((75 - from_middle(east, south, (100, 100))) / 15), 0, 4)


def bench(east, south):
    """A level road that winds along a hillside, with a wall below it."""
    down = south - 60 + 6 * np.sin(east / 15)
    return 100 - 0.4 * np.where((down > 0) & (down < 8), 0, down)


def quays(east, south):
    return 6.0 * box(east, south, (100, 100), 150)


#: Buildings that pass for ground by their size or their height.
BUILT = {
    "hall in a corner": hall((60, 40), 120, 80, size=200),
    "hall across an edge": hall((30, 110), 150, 110, turn=20, size=220),
    "hall in a slanting corner": hall((20, 30), 170, 150, turn=30, size=220),
    "hall in a clipped plot": hall((60, 60), 70, 56, 15, surveyed=lambda *at: box(*at, (66, 66), 72, 58, 15)),
    "hall among trees": hall(
        (80, 80), 80, size=160, canopy=lambda *at: crowns(*at) * (box(*at, (80, 70), 96, 90) & ~box(*at, (80, 80), 78))
    ),
    "hall cut into a hillside": hall((90, 90), 110, 90, height=5, size=180, terrain=lambda e, s: e / 11 + 0 * s),
    "low hall": hall((100, 100), 130, 100, turn=40, height=3.5, size=200),
    "wide hall": hall((190, 190), 300, 240, turn=10, size=380),
    "hall with a ramp": Landscape(level, hall_with_ramp, 230),
    "hall with a low wing": Landscape(
        level, lambda *at: np.maximum(12.0 * box(*at, (90, 80), 110, 90), 3.5 * box(*at, (90, 130), 90, 24)), 180
    ),
    "barrel vault": Landscape(level, barrel_vault),
    "podium with a tower": Landscape(
        level, lambda *at: 8.0 * box(*at, (90, 90), 120) + 60 * box(*at, (90, 90), 60), 180
    ),
    "low roof in a yard": Landscape(level, blocks_round_a_yard),
    "round hall": Landscape(size=160, built=lambda east, south: 9.0 * (np.hypot(east - 80, south - 80) < 55)),
    "dug-in house": dug_in(0.35, 12, 10),
    "long dug-in house": dug_in(0.4, 22, 9, turn=30),
    "dug-in house on a steep slope": dug_in(0.6, 10, 8, turn=45),
}

#: Ground that passes for a building in the same way.
GROUND = {
    "hilltop in a forest": Landscape(hilltop, size=140, canopy=lambda *at: crowns(*at) * (hilltop(*at) < 100)),
    "ridge road in a forest": Landscape(ridge, canopy=lambda *at: crowns(*at) * (ridge(*at) < 100)),
    "bare hilltop": Landscape(hilltop, size=140),
    "mound": Landscape(mesa((60, 60), 18, 8, 0.66)),
    "cliff": Landscape(winding_cliff),
    "embankment": Landscape(lambda east, south: np.clip(7 - np.abs(east + south - 120) / 2.2, 0, 5)),
    "plateau": Landscape(mesa((130, 130), 100), size=260),
    "plateau in a corner": Landscape(mesa((0, 0), 120, slope=4), size=200),
    "small mesa": Landscape(mesa((60, 60), 36, 8, 1.0)),
    "quarry": Landscape(quarry, size=200),
    "terraces": Landscape(lambda east, south: 2.5 * ((east + 0.3 * south) // 12)),
    "terraced hill": Landscape(lambda *at: -2.0 * (np.maximum(from_middle(*at, (80, 80)), 30) // 10), size=160),
    "retaining wall": Landscape(lambda east, south: 5.0 * (east + 0.2 * south > 90), size=160),
    "town above a corner wall": Landscape(lambda *at: 5.0 * box(*at, (0, 0), 240), houses, 200),
    "island with quays": Landscape(
        quays, lambda e, s: 12.0 * box(e % 30, s % 30, (15, 15), 23) * box(e, s, (100, 100), 140), 200
    ),
    "platform under a hall": Landscape(
        lambda east, south: np.clip((75 - np.maximum(np.abs(east - 100), np.abs(south - 100))) / 2, 0, 5),
        lambda *at: 10.0 * box(*at, (100, 100), 110),
        200,
    ),
    "pier": Landscape(lambda *at: 3.5 * (box(*at, (100, 60), 90, 160) | (at[1] < 30)), size=200),
    "road on a retaining wall": Landscape(bench),
    "island in a sea without returns": Landscape(
        mesa((80, 80), 50, 6, 0.8), size=160, surveyed=lambda *at: np.abs(from_middle(*at, (80, 80)) - 62) > 12
    ),
}
