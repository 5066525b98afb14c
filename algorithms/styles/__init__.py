"""How results look when they load. Styles are built in code, so they fit the data and are translated."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from . import clouds, rasters, vectors

STYLES: dict[str, Callable[[Any], None]] = {
    "buildings": vectors.buildings,
    "solids": vectors.solids,
    "roofs": vectors.roofs,
    "tree_solids": vectors.tree_solids,
    "vegetation": vectors.vegetation,
    "trees": vectors.trees,
    "tree_tops": vectors.trees,
    "outlines": vectors.outlines,
    "risk": vectors.risk,
    "zones": vectors.zones,
    "matches": vectors.matches,
    "building_changes": vectors.building_changes,
    "tree_changes": vectors.tree_changes,
    "vegetation_changes": vectors.vegetation_changes,
    "classes": clouds.classes,
    "terrain": rasters.terrain,
    "heights": rasters.heights,
    "feature": rasters.feature,
    "index": rasters.index,
    "probability": rasters.probability,
    "mask": rasters.mask,
    "labels": rasters.labels,
    "cover": rasters.cover,
    "greenery": rasters.greenery,
}


def apply_style(layer: Any, name: str) -> None:
    """Give a layer one of `STYLES`."""
    STYLES[name](layer)
    layer.triggerRepaint()
