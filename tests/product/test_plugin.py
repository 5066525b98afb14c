import subprocess
import sys

# What the plugin manager does on an update, in a process of its own since it replaces every module.
UPDATE = """
import sys
from types import SimpleNamespace
from qgis.core import QgsApplication
from qgis.gui import QgsMessageBar

application = QgsApplication([], True, sys.argv[1])
application.initQgis()
sys.path.append(application.pkgDataPath() + "/python/plugins")
import processing, qgis.utils

qgis.utils.available_plugins.append("rooftree")
qgis.utils.iface = SimpleNamespace(messageBar=QgsMessageBar)
for _ in range(2):
    qgis.utils.loadPlugin("rooftree")
    qgis.utils.startPlugin("rooftree")
    print(len(application.processingRegistry().providerById("rooftree").algorithms()))
    qgis.utils.unloadPlugin("rooftree")
    print(application.processingRegistry().providerById("rooftree"), [m for m in sys.modules if "rooftree" in m])
"""


def test_the_plugin_unloads_without_trace_and_loads_again_with_every_tool(provider, tmp_path):
    ended = subprocess.run([sys.executable, "-c", UPDATE, tmp_path], capture_output=True, text=True, check=False)
    assert ended.stdout.splitlines() == [str(len(provider.algorithms())), "None []"] * 2, ended.stderr


def test_the_plugin_loads_without_a_part_of_the_desktop_that_qgis_has_dropped(provider, tmp_path):
    dropped = UPDATE.replace("for _ in range(2):", "sys.modules['processing.gui.ProviderActions'] = None\nif True:")
    ended = subprocess.run([sys.executable, "-c", dropped, tmp_path], capture_output=True, text=True, check=False)
    assert ended.stdout.splitlines() == [str(len(provider.algorithms())), "None []"], ended.stderr
