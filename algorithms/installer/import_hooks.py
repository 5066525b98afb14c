"""Adjustments to Python's imports, which let packages from pip live inside QGIS."""

from __future__ import annotations

import os
import sys
from collections.abc import Collection, Sequence
from importlib.machinery import ExtensionFileLoader, ModuleSpec, PathFinder
from pathlib import Path
from types import ModuleType


class FolderFirst:
    """Finds `modules` in `folder` before anywhere else. They are there because QGIS's own were too old."""

    def __init__(self, folder: Path, modules: Collection[str]) -> None:
        self._folder, self._modules = str(folder), modules

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return PathFinder.find_spec(name, [self._folder]) if name in self._modules else None


class _OwnSymbolsLoader(ExtensionFileLoader):
    def create_module(self, spec: ModuleSpec) -> ModuleType:
        flags = sys.getdlopenflags()
        sys.setdlopenflags(flags | os.RTLD_DEEPBIND)
        try:
            return super().create_module(spec)
        finally:
            sys.setdlopenflags(flags)


class _ShapelyFinder:
    def find_spec(self, name: str, path: Sequence[str] | None = None, target: object = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name.startswith("shapely.") else None
        if spec is None or not isinstance(spec.loader, ExtensionFileLoader):
            return None
        spec.loader = _OwnSymbolsLoader(name, spec.loader.path)
        return spec


def keep_shapely_to_its_own_geos() -> None:
    """Make shapely call the GEOS in its wheel.

    On Linux, QGIS's GEOS comes first for every function that it has, and the wheel's newer one
    supplies the rest. Objects made by one then reach the other, and QGIS crashes.
    """
    if hasattr(os, "RTLD_DEEPBIND") and not any(isinstance(finder, _ShapelyFinder) for finder in sys.meta_path):
        sys.meta_path.insert(0, _ShapelyFinder())


def forget_shapely_1() -> None:
    """Make way for shapely 2. Recent QGIS imports the system's shapely as it starts, so a restart would not help."""
    if getattr(sys.modules.get("shapely"), "__version__", "").startswith("1."):
        for name in [name for name in sys.modules if name.partition(".")[0] == "shapely"]:
            del sys.modules[name]
