"""Has the kernels compiled in the background, by a program of its own, so that QGIS stays quick meanwhile."""

from __future__ import annotations

import os
import sys
from pathlib import Path

from qgis.PyQt.QtCore import QProcess, QProcessEnvironment

from ...core.language import tr
from ...core.progress import Progress
from .dependencies import package_folder
from .interpreter import find_interpreter

_PACKAGE = __name__.partition(".")[0]


def compile_in_background(progress: Progress) -> None:
    """It outlives QGIS if need be. Should it fail, the first run compiles what is left."""
    plugins = Path(__file__).parents[3]
    environment = QProcessEnvironment.systemEnvironment()
    paths = str(plugins), str(package_folder()), *filter(None, sys.path)  # ours first, as QGIS's own may be too old
    environment.insert("PYTHONPATH", os.pathsep.join(paths))
    process = QProcess()
    process.setProgram(str(find_interpreter()))
    process.setArguments(["-m", f"{_PACKAGE}.core.warm_up"])
    process.setWorkingDirectory(str(plugins.parent))  # on Windows, a folder that is in use cannot be replaced
    process.setProcessEnvironment(environment)
    for redirect in (process.setStandardInputFile, process.setStandardOutputFile, process.setStandardErrorFile):
        redirect(QProcess.nullDevice())
    process.startDetached()
    progress.show_message(tr("Rooftree’s fast routines are being compiled in the background, for about a minute."))
