"""The toolbox groups, in the order of the work."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon

from ...core.language import tr

_ICONS = Path(__file__).parents[2] / "icons"

#: The title of each folder of algorithms.
GROUPS = {
    "main": tr("One-click mapping"),
    "points": tr("Point clouds"),
    "surfaces": tr("Terrain and surfaces"),
    "imagery": tr("Imagery"),
    "cover": tr("Land cover"),
    "shapes": tr("Masks and outlines"),
    "buildings": tr("Buildings"),
    "trees": tr("Trees"),
    "analysis": tr("Analysis"),
    "models": tr("Ready-made models"),
    "decision_tree": tr("Steps of Hollaus and others: decision tree"),
    "dense_houses": tr("Steps of Li and others: dense houses"),
    "fusion": tr("Steps of Muller and others: LiDAR with imagery"),
    "utilities": tr("Utilities"),
}


def group_title(group: str) -> str:
    """The title behind its number, since the toolbox sorts groups by name."""
    return f"{list(GROUPS).index(group) + 1:02} {GROUPS[group]}"


def icon_path(group: str | None = None) -> str:
    """A group's icon, or else the plugin's."""
    own = _ICONS / f"{group}.svg"
    return str(own if own.exists() else _ICONS / "rooftree.svg")


def icon(group: str | None = None) -> QIcon:
    return QIcon(icon_path(group))
