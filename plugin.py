"""The plugin: it loads the translator, and adds and removes the Processing provider."""

from __future__ import annotations

import platform
import sys
from collections.abc import Callable
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from .algorithms.framework.translator import load_translator, remove_translator
from .core.language import tr

_OLDEST_PYTHON = (3, 10)  # older builds of QGIS for Windows and macOS have 3.9, whatever QGIS's version


class RooftreePlugin:
    """The rest is imported late, because its texts are translated as it is imported."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Any = None
        self._undo: list[Callable[[], None]] = []
        if (translator := load_translator()) is not None:
            self._undo.append(lambda: remove_translator(translator))

    def initProcessing(self) -> None:
        if self._provider is not None or not self._python_is_new_enough():
            return
        from .algorithms.installer.dependencies import use_profile_packages
        from .algorithms.installer.import_hooks import keep_shapely_to_its_own_geos
        from .algorithms.provider import RooftreeProvider

        use_profile_packages()
        keep_shapely_to_its_own_geos()
        self._provider = RooftreeProvider()
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._provider.refreshAlgorithms()  # a model finds its steps, and so its outputs, only once we are registered
        self._undo.append(lambda: QgsApplication.processingRegistry().removeProvider("rooftree"))

    def initGui(self) -> None:
        self.initProcessing()
        if self._provider is None:
            return
        self._undo.insert(0, _forget_modules)
        for add_extra in (self._offer_packages, self._add_model_menu):
            try:
                self._undo.append(add_extra())
            except Exception as error:  # whatever a later QGIS has removed, the algorithms work without it
                text = tr(
                    "A convenience of the desktop is left out, as this QGIS lacks what it needs: {cause}", cause=error
                )
                QgsMessageLog.logMessage(text, "Rooftree", Qgis.MessageLevel.Warning)

    def _offer_packages(self) -> Callable[[], None]:
        from .algorithms.installer.offer import InstallOffer

        return InstallOffer(self._iface.messageBar()).withdraw

    def _add_model_menu(self) -> Callable[[], None]:
        from .algorithms.models.open_model import OpenModelAction

        action = OpenModelAction()
        action.register()
        return action.deregister

    def unload(self) -> None:
        while self._undo:
            self._undo.pop()()
        self._provider = None

    def _python_is_new_enough(self) -> bool:
        if sys.version_info >= _OLDEST_PYTHON:
            return True
        text = tr(
            "Rooftree needs Python 3.10 or later, and this QGIS has {version}. Install a current QGIS.",
            version=platform.python_version(),
        )
        QgsMessageLog.logMessage(text, "Rooftree", Qgis.MessageLevel.Critical)
        if self._iface is not None:
            self._iface.messageBar().pushCritical("Rooftree", text)
        return False


def _forget_modules() -> None:
    """QGIS forgets only the modules that it saw imported. After an update, the others would mix old code with new."""
    for name in [name for name in sys.modules if name.startswith(f"{__package__}.")]:
        del sys.modules[name]
