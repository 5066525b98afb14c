from __future__ import annotations

from ...core.language import tr
from ..framework.base import Algorithm
from ..framework.inputs import Folder
from ..framework.outputs import NumberOutput
from ..framework.parameters import Switch
from ..framework.run import Run
from ..installer.dependencies import DASK, package_folder, require_packages

WITH_DASK = Switch(
    "DASK", tr("Also install Dask"), tr("Dask is needed only to send a run to a cluster of computers."), advanced=True
)
WHEELS = Folder(
    "WHEELS",
    tr("Folder of downloaded packages"),
    tr("For a computer without a network: a folder of wheel files (.whl) to install from."),
    optional=True,
    advanced=True,
)
INSTALLED = NumberOutput("INSTALLED", tr("Packages installed"), tr("How many were missing, too old or damaged."))


class InstallPackages(Algorithm):
    key = "installpackages"
    title = tr("Install required packages")
    keywords = tr("install,dependencies,pip,python,numba,laspy,missing,set-up")
    manual = tr(
        "Downloads the Python packages that Rooftree needs and this QGIS lacks, from the Python Package Index.\n"
        "They go into your QGIS profile, so no administrator is needed. QGIS’s own numpy and scipy stay in use. "
        "The download is about 130 MB, and goes through the HTTP proxy set in QGIS, if there is one."
    )
    parameters = (WITH_DASK, WHEELS, INSTALLED)
    needs_packages = False

    def execute(self, run: Run) -> None:
        from ..installer.pip import install_needed

        installed = install_needed(run.progress, [DASK] if run[WITH_DASK] else [], run[WHEELS])
        require_packages()
        if installed:
            run.progress.show_message(tr("The packages are in {folder}.", folder=package_folder()))
        run.results[INSTALLED.name] = len(installed)
