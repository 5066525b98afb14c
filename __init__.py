"""Rooftree: building footprints, vegetation and single trees from airborne surveys.

    rooftree.create_sample_data()
    found = rooftree.delineate("sample.laz")
    found["buildings"].to_geopandas()

This folder is both the QGIS plugin and the Python package, so nothing heavy is imported until it is used.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .core.api.accuracy import Accuracy, assess_accuracy
    from .core.api.change import detect_change
    from .core.api.clouds import classify_ground, classify_points
    from .core.api.footprints import measure_buildings, reconstruct_buildings, regularise_outlines
    from .core.api.heights import canopy_model, height_above_ground, surface_model, terrain_model
    from .core.api.main import delineate, delineate_surface
    from .core.api.raster import Raster
    from .core.api.sample import create_sample_data
    from .core.api.subsidence import Screening, subsidence_risk
    from .core.api.trees import Trees, locate_trees
    from .core.errors import (
        Cancelled,
        DependencyError,
        InputError,
        OutputError,
        RooftreeError,
        RooftreeWarning,
        SettingError,
    )
    from .core.grid import Bounds
    from .core.progress import Progress
    from .core.table import Table
    from .core.tiling.options import JobOptions
    from .core.workflows.changes import Changes
    from .core.workflows.delineation import Delineation
    from .core.workflows.reconstruction import Reconstruction
    from .core.workflows.results import Features
    from .core.workflows.settings import Method, Settings
    from .core.workflows.terrain import TerrainSettings

__version__ = "1.1.0"
__all__ = [
    "Accuracy",
    "Bounds",
    "Cancelled",
    "Changes",
    "Delineation",
    "DependencyError",
    "Features",
    "InputError",
    "JobOptions",
    "Method",
    "OutputError",
    "Progress",
    "Raster",
    "Reconstruction",
    "RooftreeError",
    "RooftreeWarning",
    "Screening",
    "SettingError",
    "Settings",
    "Table",
    "TerrainSettings",
    "Trees",
    "assess_accuracy",
    "canopy_model",
    "classify_ground",
    "classify_points",
    "create_sample_data",
    "delineate",
    "delineate_surface",
    "detect_change",
    "height_above_ground",
    "locate_trees",
    "measure_buildings",
    "reconstruct_buildings",
    "regularise_outlines",
    "subsidence_risk",
    "surface_model",
    "terrain_model",
]

_MODULES = {
    "api.accuracy": ("Accuracy", "assess_accuracy"),
    "api.change": ("detect_change",),
    "api.clouds": ("classify_ground", "classify_points"),
    "api.footprints": ("measure_buildings", "reconstruct_buildings", "regularise_outlines"),
    "api.heights": ("canopy_model", "height_above_ground", "surface_model", "terrain_model"),
    "api.main": ("delineate", "delineate_surface"),
    "api.raster": ("Raster",),
    "api.sample": ("create_sample_data",),
    "api.subsidence": ("Screening", "subsidence_risk"),
    "api.trees": ("Trees", "locate_trees"),
    "errors": (
        "Cancelled",
        "DependencyError",
        "InputError",
        "OutputError",
        "RooftreeError",
        "RooftreeWarning",
        "SettingError",
    ),
    "grid": ("Bounds",),
    "progress": ("Progress",),
    "table": ("Table",),
    "tiling.options": ("JobOptions",),
    "workflows.changes": ("Changes",),
    "workflows.delineation": ("Delineation",),
    "workflows.reconstruction": ("Reconstruction",),
    "workflows.results": ("Features",),
    "workflows.settings": ("Method", "Settings"),
    "workflows.terrain": ("TerrainSettings",),
}
_HOMES = {name: module for module, names in _MODULES.items() for name in names}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f".core.{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    """So that a notebook completes the names, which are not loaded yet."""
    return [*globals(), *__all__]


def classFactory(iface: Any) -> Any:
    """Return the plugin; QGIS calls this by name."""
    from .plugin import RooftreePlugin

    return RooftreePlugin(iface)
