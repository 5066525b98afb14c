"""QGIS without a window, for scripts that need the provider."""

from __future__ import annotations

import atexit
import os
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication

from .. import classFactory
from ..algorithms.framework.groups import GROUPS

_kept_alive: list[Any] = []  # QGIS crashes if these are collected while its objects are in use


@cache
def load_provider() -> Any:
    """Start QGIS in English with an empty profile, load the plugin, and return its provider."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["LC_ALL"] = "C.UTF-8"
    profile = tempfile.mkdtemp(prefix="qgis-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.setdefault("XDG_RUNTIME_DIR", profile)
    return start_qgis(profile, with_widgets=False)


def start_qgis(profile: str, with_widgets: bool) -> Any:
    """Start QGIS and Processing with the profile in that folder, load the plugin, and return its provider."""
    application = QgsApplication([], with_widgets, profile)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = classFactory(None)
    plugin.initProcessing()
    _kept_alive.extend([application, plugin])
    return application.processingRegistry().providerById("rooftree")


def in_toolbox_order(provider: Any) -> list[Any]:
    return sorted(
        provider.algorithms(), key=lambda tool: (list(GROUPS).index(tool.groupId()), tool.displayName().lower())
    )
