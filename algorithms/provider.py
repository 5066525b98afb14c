"""The Processing provider, which finds the algorithms and the shipped models by itself."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..core.language import tr
from .framework.base import Algorithm
from .framework.groups import GROUPS, icon, icon_path
from .models.shipped_model import MODELS, ShippedModel

_FOLDER = Path(__file__).parent


class RooftreeProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "rooftree"

    def name(self) -> str:
        return "Rooftree"

    def longName(self) -> str:
        original = "Buildings, vegetation and trees from airborne surveys"
        translated = tr("Buildings, vegetation and trees from airborne surveys")
        return f"Rooftree: {translated}" + ("" if translated == original else f" ({tr('machine-translated')})")

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return icon()

    def svgIconPath(self) -> str:
        return icon_path()

    def supportsNonFileBasedOutput(self) -> bool:
        return True

    def supportedOutputPointCloudLayerExtensions(self) -> list[str]:
        return ["laz", "copc.laz", "las"]

    def defaultPointCloudFileExtension(self) -> str:
        return "laz"

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
        for path in sorted(MODELS.glob("*.model3")):
            self.addAlgorithm(ShippedModel(path))


def algorithm_classes() -> Iterator[type[Algorithm]]:
    """Every algorithm defined in a group's folder."""
    for group in (name for name in GROUPS if name != "models"):
        for found in pkgutil.iter_modules([str(_FOLDER / group)]):
            module = importlib.import_module(f".{group}.{found.name}", __package__)
            for value in vars(module).values():
                defined_here = isinstance(value, type) and value.__module__ == module.__name__
                if defined_here and issubclass(value, Algorithm) and hasattr(value, "key"):
                    yield value
