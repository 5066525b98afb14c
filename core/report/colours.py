"""The colours that the reports and the QGIS layer styles share. Only the standard library is needed."""

from __future__ import annotations

from itertools import pairwise
from typing import TypeAlias

Ramp: TypeAlias = tuple[str, ...]  # evenly spaced "#rrggbb" stops, from low to high

INK = "#22303c"
PAPER = "#f6f5f1"
ACCENT = "#2f6690"
BUILDING = "#d1603d"
TREE = "#3f8f4f"
VEGETATION = "#cfe3b4"
SERIES = (ACCENT, BUILDING, TREE, "#8a5fa8", "#c99a1e", "#6b7680")

# Lightness runs one way in these ramps, so that each survives colour blindness and grey printing.
BUILDING_RAMP: Ramp = ("#fbd9a5", "#f3a160", "#d1603d", "#9c2f3f", "#54173f")
TREE_RAMP: Ramp = ("#c5e18f", "#7fbf63", "#3f8f4f", "#1c6247", "#0c3833")
HEIGHT_RAMP: Ramp = ("#f7f6e8", "#b5dcb4", "#4fb0b8", "#2f6690", "#1f2454")
FEATURE_RAMP: Ramp = ("#2a1a52", "#35608d", "#27998a", "#7fcf5a", "#f8e83c")
TERRAIN_RAMP: Ramp = ("#3d6b52", "#7f9c63", "#c4b97d", "#e3d2ae", "#faf6ee")
PROBABILITY_RAMP: Ramp = ("#fdf8ef", "#fbd9a5", "#f3a160", "#c2452d", "#6b1430")
GREENNESS_RAMP: Ramp = ("#7a4a21", "#c9a873", "#f3f0dc", "#7fbf63", "#1c6247")  # diverges from its middle

# Roofs by their aspect, clockwise from north. The colours run round, and are warmest towards the south.
ASPECTS = ("#3b5b9a", "#4f9bb5", "#8fcf9a", "#f2e26b", "#f6a53c", "#e0633f", "#b5477f", "#6d4c9c")
FLAT_ROOF = "#c9ccd0"

# By the values of the `risk` and `status` fields.
RISK_COLOURS = {
    "none": "#b3bcc4",
    "very low": "#fdf0a6",
    "low": "#fcc96b",
    "medium": "#f58a3c",
    "high": "#d23527",
    "very high": "#6e0a2f",
    "not assessed": "#7d8fc4",
}
DOUBT_COLOURS = {"real": "#d9532c", "whole": "#f2c14e", "sure": "#d5dad8"}
MATCH_COLOURS = {"matched": "#b4c2bd", "missed": "#d9532c", "new": "#2b7bc2"}
# By the values of `change`. What came is blue, and what went is red or orange.
_UNSURVEYED = "#e9e2f0"
BUILDING_CHANGE_COLOURS = {
    "new": "#1763b8",
    "removed": "#c9261c",
    "raised": "#6fc0ea",
    "lowered": "#f59b42",
    "unchanged": "#b9bec4",
    "unsurveyed": _UNSURVEYED,
}
TREE_CHANGE_COLOURS = {
    "new": "#0f9b8e",
    "removed": "#b5177a",
    "reduced": "#f2c230",
    "standing": "#c3d9b4",
    "unsurveyed": _UNSURVEYED,
}
VEGETATION_CHANGE_COLOURS = {"gained": TREE_CHANGE_COLOURS["new"], "lost": TREE_CHANGE_COLOURS["removed"]}

# In metres. Fixed, so that maps of different surveys compare; buildings break at about 1, 2, 3, 5 and 8 storeys.
BUILDING_HEIGHT_BREAKS = (4.0, 7.0, 10.0, 15.0, 25.0)
TREE_HEIGHT_BREAKS = (5.0, 10.0, 15.0, 20.0, 30.0)


def to_rgb(colour: str) -> tuple[int, int, int]:
    return int(colour[1:3], 16), int(colour[3:5], 16), int(colour[5:7], 16)


def mix(first: str, second: str, share: float) -> str:
    """Return the colour that lies `share` of the way from `first` to `second`."""
    return "#" + "".join(f"{round(a + share * (b - a)):02x}" for a, b in zip(to_rgb(first), to_rgb(second)))


def edge_of(fill: str) -> str:
    """Return the colour of the outline around a fill."""
    return mix(fill, INK, 0.45)


def sample(ramp: Ramp, count: int) -> list[str]:
    """Return `count` evenly spaced colours from one end of the ramp to the other."""
    last = len(ramp) - 1
    positions = [index * last / max(count - 1, 1) for index in range(count)]
    return [mix(ramp[int(at)], ramp[min(int(at) + 1, last)], at % 1) for at in positions]


def range_labels(breaks: tuple[float, ...], unit: str) -> list[str]:
    """Name the classes below, between and above the breaks."""
    between = [f"{low:g} – {high:g} {unit}" for low, high in pairwise(breaks)]
    return [f"< {breaks[0]:g} {unit}", *between, f"≥ {breaks[-1]:g} {unit}"]
