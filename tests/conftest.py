"""Fixtures for the whole suite. Algorithms run in real QGIS, started once for each test process."""

import os
import tempfile
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if Path("/usr/share/proj").is_dir():
    os.environ.setdefault("PROJ_DATA", "/usr/share/proj")

import pytest
from simulated_fixture import simulated  # noqa: F401

_kept_alive = []  # the profile must outlive the tests, as QGIS does


@pytest.fixture(scope="session")
def shared_data():
    """The folder of real surveys, which is not part of the repository."""
    from rooftree.scripts.evaluation.sites import data_folder  # GDAL must load after PROJ_DATA is set

    if not os.environ.get("ROOFTREE_DATA"):
        pytest.skip("needs the real surveys of docs/test-data.md: run `make test DATA=folder`")
    return data_folder(os.environ["ROOFTREE_DATA"])


@pytest.fixture(scope="session")
def provider():
    """The Rooftree provider, loaded into QGIS with a private profile."""
    from rooftree.scripts.headless import start_qgis

    profile = tempfile.TemporaryDirectory(prefix="qgis-profile-")
    _kept_alive.append(profile)
    return start_qgis(profile.name, with_widgets=True)


@pytest.fixture
def project(provider):
    """QGIS's project, emptied afterwards. QGIS 3.44 can crash if a cloud is removed while it is being indexed."""
    from qgis.core import QgsApplication, QgsProject
    from qgis.PyQt.QtTest import QTest

    yield QgsProject.instance()
    QTest.qWait(1)
    while QgsApplication.taskManager().countActiveTasks():
        QTest.qWait(20)
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def run_algorithm(provider):
    """Run an algorithm or a model with keyword parameters, which may be Paths, and return its results."""
    import processing
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback

    def run(algorithm, feedback=None, context=None, **parameters):
        values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
        feedback, context = feedback or QgsProcessingFeedback(), context or QgsProcessingContext()
        return processing.run(algorithm, values, feedback=feedback, context=context)

    return run
