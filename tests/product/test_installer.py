"""The installer against real pip, with small wheels made here so that no network is needed."""

import base64
import http.server
import os
import re
import subprocess
import sys
import threading
import zipfile
from pathlib import PurePosixPath, PureWindowsPath
from types import SimpleNamespace

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsNetworkAccessManager, QgsProcessingException
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtNetwork import QNetworkProxy
from qgis.PyQt.QtWidgets import QDialog, QPushButton, QTextEdit
from results import Log

from rooftree.algorithms.installer import dependencies, import_hooks, interpreter
from rooftree.algorithms.installer.dependencies import PROTECTED, Package
from rooftree.algorithms.installer.offer import InstallOffer
from rooftree.core.errors import Cancelled, DependencyError
from rooftree.core.progress import Progress
from rooftree.scripts.fill_environment import requirements

ACORN = Package("rooftree-test-acorn", "rooftree_test_acorn", "2.0")


def write_wheel(folder, module, version, needs=()):
    folder.mkdir(exist_ok=True)
    record = f"{module}-{version}.dist-info"
    path = folder / f"{module}-{version}-py3-none-any.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        wheel.writestr(f"{module}/__init__.py", f"__version__ = {version!r}")
        lines = ["Metadata-Version: 2.1", f"Name: {module}", f"Version: {version}"]
        wheel.writestr(f"{record}/METADATA", "\n".join(lines + [f"Requires-Dist: {name}" for name in needs]))
        wheel.writestr(f"{record}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{record}/RECORD", "")
    return path


@pytest.fixture
def folder(provider, tmp_path, monkeypatch):
    """The package folder of a QGIS that lacks `ACORN`, and whose pip has no index."""
    folder = tmp_path / "my profile" / "packages"
    monkeypatch.setattr(dependencies, "package_folder", lambda: folder)
    monkeypatch.setattr(dependencies, "REQUIRED", (*PROTECTED, ACORN))
    monkeypatch.setattr(dependencies, "_REPLACEABLE", {ACORN.module})
    monkeypatch.setattr(dependencies, "_working", set())
    monkeypatch.setattr(sys, "path", list(sys.path))
    monkeypatch.setattr(sys, "meta_path", list(sys.meta_path))
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    yield folder
    sys.modules.pop(ACORN.module, None)


@pytest.fixture
def wheels(tmp_path):
    """`ACORN`, and stand-ins for numpy and scipy in QGIS's versions and in far newer ones."""
    write_wheel(tmp_path / "wheels", ACORN.module, "2.1", needs=("numpy", "scipy"))
    for package in PROTECTED:
        for version in (dependencies.version_in_qgis(package.name).partition("+")[0], "99.0"):
            write_wheel(tmp_path / "wheels", package.module, version)
    return tmp_path / "wheels"


def add_to_qgis(tmp_path, version, code=None):
    zipfile.ZipFile(write_wheel(tmp_path / "old", ACORN.module, version)).extractall(tmp_path / "system")
    if code:
        (tmp_path / "system" / ACORN.module / "__init__.py").write_text(code)
    sys.path.insert(0, str(tmp_path / "system"))


def test_the_plugin_and_pyproject_ask_for_the_same_packages():
    assert sorted(package.requirement for package in dependencies.REQUIRED) == sorted(requirements([]))


def test_an_algorithm_says_what_is_missing_and_what_to_do(folder, run_algorithm):
    with pytest.raises(QgsProcessingException, match=r"rooftree-test-acorn.*rooftree:installpackages"):
        run_algorithm("rooftree:createsampledata", POINTS="TEMPORARY_OUTPUT")


def test_installing_replaces_an_old_package_but_never_numpy(folder, wheels, tmp_path, run_algorithm):
    add_to_qgis(tmp_path, "1.0")
    log = Log()
    assert run_algorithm("rooftree:installpackages", log, WHEELS=wheels)["INSTALLED"] == 1
    assert sys.modules[ACORN.module].__version__ == "2.1"
    assert f"numpy-{np.__version__}" in log.text
    assert {path.name.partition("-")[0] for path in folder.iterdir()} == {ACORN.module}
    assert run_algorithm("rooftree:installpackages")["INSTALLED"] == 0


def test_a_loaded_shapely_1_gives_way_to_the_profiles(folder, monkeypatch):
    (folder / "shapely").mkdir(parents=True)
    monkeypatch.setattr(import_hooks, "sys", SimpleNamespace(modules={"shapely.ops": None, "shapelyish": None}))
    import_hooks.sys.modules["shapely"] = SimpleNamespace(__version__="1.8.5")
    dependencies.use_profile_packages()
    assert list(import_hooks.sys.modules) == ["shapelyish"]


def test_a_package_that_breaks_on_import_is_named(folder, tmp_path):
    add_to_qgis(tmp_path, "2.0", code="raise KeyError('ufunc')")
    with pytest.raises(DependencyError, match=r"acorn does not work \(KeyError"):
        dependencies.require_packages()


def test_the_command_given_offline_works_as_typed(folder, wheels, run_algorithm, monkeypatch):
    with pytest.raises(QgsProcessingException, match="pip download") as raised:
        run_algorithm("rooftree:installpackages")
    monkeypatch.setenv("PIP_FIND_LINKS", str(wheels))
    subprocess.run(re.search(r"^.* install .*$", str(raised.value).partition("\n")[2], re.M)[0], shell=True, check=True)
    dependencies.require_packages()
    assert (folder / "numpy").is_dir()
    found = next(spec for finder in sys.meta_path if (spec := finder.find_spec("numpy", None)))
    assert found.origin == np.__file__


def test_pip_uses_the_proxy_set_in_qgis_and_its_password_is_not_shown(folder, run_algorithm, monkeypatch):
    logins = []

    class Proxy(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            logins.append(self.headers["Proxy-Authorization"])
            self.send_error(404)

    server = http.server.HTTPServer(("127.0.0.1", 0), Proxy)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    monkeypatch.delenv("PIP_NO_INDEX")
    monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{server.server_port}/simple")
    for name in ("no_proxy", "NO_PROXY", "PIP_EXTRA_INDEX_URL"):
        monkeypatch.delenv(name, raising=False)
    network, log = QgsNetworkAccessManager.instance(), Log()
    proxy = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", server.server_port, "ann", "s@cret")
    network.setFallbackProxyAndExcludes(proxy, [], [])
    try:
        with pytest.raises(QgsProcessingException) as raised:
            run_algorithm("rooftree:installpackages", log)
    finally:
        network.setFallbackProxyAndExcludes(QNetworkProxy(), [], [])
        server.shutdown()
        server.server_close()
    assert set(logins) == {f"Basic {base64.b64encode(b'ann:s@cret').decode()}"}
    assert "cret" not in log.text + str(raised.value)


def press(offer, bar, caption):
    next(button for button in bar.currentItem().findChildren(QPushButton) if button.text() == caption).click()
    while offer.task is not None:
        QgsApplication.processEvents()
        threading.Event().wait(0.02)


def test_the_offer_waits_for_a_click_explains_a_failure_and_tries_again(folder, wheels, monkeypatch):
    bar = QgsMessageBar()
    offer = InstallOffer(bar)
    assert ACORN.name in bar.currentItem().widget().text()
    assert offer.task is None
    press(offer, bar, "Install")
    press(offer, bar, "Details")
    assert f"'{ACORN.requirement}'" in bar.findChild(QDialog).findChild(QTextEdit).toPlainText()

    monkeypatch.setenv("PIP_FIND_LINKS", str(wheels))
    press(offer, bar, "Try again")
    assert "are installed" in bar.currentItem().widget().text()
    offer.withdraw()
    InstallOffer(bar)
    assert bar.items() == []


def test_cancelling_stops_the_program(provider):
    class Impatient(Progress):
        def is_cancelled(self):
            return True

    with pytest.raises(Cancelled):
        interpreter.run([sys.executable, "-c", "import time; time.sleep(3600)"], Impatient())


@pytest.mark.parametrize(
    ("platform", "executable", "prefix", "expected"),
    [
        ("win32", "C:/OSGeo4W/bin/qgis-bin.exe", "C:/OSGeo4W/apps/Python312", "C:/OSGeo4W/apps/Python312/python.exe"),
        ("darwin", "/Q.app/Contents/MacOS/QGIS", "/Q.app/Contents/Frameworks", "/Q.app/Contents/MacOS/python"),
        ("darwin", "/Q.app/Contents/MacOS/bin/qgis_process", "/", "/Q.app/Contents/MacOS/bin/python3"),
        ("linux", "/opt/other/bin/python3", "/usr", "/usr/bin/python3.12"),
    ],
)
def test_the_interpreter_is_sought_where_each_system_keeps_it(platform, executable, prefix, expected):
    path = PureWindowsPath if platform == "win32" else PurePosixPath
    places = interpreter.candidates(platform, path(executable), path(prefix), "3.12")
    assert path(expected) in places[:2]
    assert path(executable) not in places


def test_a_windows_command_quotes_spaces_and_redirections():
    typed = interpreter.as_typed([r"C:\Program Files\python.exe", "install", "numba>=0.57"], windows=True)
    assert typed == r'"C:\Program Files\python.exe" install "numba>=0.57"'
