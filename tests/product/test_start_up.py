"""QGIS starts as fast with the plugin as without."""

import subprocess
import sys


def test_starting_qgis_imports_no_heavy_library():
    script = (
        "import os, sys, rooftree; from qgis.core import QgsApplication\n"
        "app = QgsApplication([], False); app.initQgis()\n"
        "by_qgis = set(sys.modules)  # QGIS 3.40 imports shapely itself\n"
        "plugin = rooftree.classFactory(None); plugin.initProcessing()\n"
        "tool = app.processingRegistry().algorithmById('rooftree:delineate')\n"
        "print(tool.name(), *(sys.modules.keys() - by_qgis), flush=True); os._exit(0)"
    )
    name, *loaded = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    ).stdout.split()
    assert name == "delineate"
    assert not {"numba", "scipy", "skimage", "laspy", "shapely", "pyproj", "distributed"} & set(loaded)
