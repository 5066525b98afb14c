"""From the ZIP to a result in qgis_process, on the system's bare QGIS, with real pip and the real index."""

import os
import shutil
import subprocess
import sys
import time
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest

from rooftree.scripts import package


def index_is_reachable():
    command = [sys.executable, "-m", "pip", "index", "versions", "laspy", "--retries=0", "--timeout=10"]
    return subprocess.run(command, capture_output=True, check=False).returncode == 0


def is_compiling():
    """Whether the installer's program is still at work in the background."""
    for command in Path("/proc").glob("[0-9]*/cmdline"):
        with suppress(OSError):
            if b"rooftree-main.core.warm_up" in command.read_bytes():
                return True
    return False


@pytest.fixture
def qgis_process(tmp_path):
    """Runs qgis_process in an empty profile that holds the unpacked ZIP, and cannot see .venv."""
    plugins = tmp_path / "profiles" / "default" / "python" / "plugins"
    zipfile.ZipFile(package.build(tmp_path, {})).extractall(plugins)
    (plugins / "rooftree").rename(plugins / "rooftree-main")  # the name that a downloaded clone has
    own = Path(sys.base_prefix, "bin")  # conda-forge's QGIS has its own Python, beside it
    program = shutil.which("qgis_process.bin", path=own) or shutil.which("qgis_process", path=own)
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "QGIS_"))}
    environment |= {"QGIS_CUSTOM_CONFIG_PATH": str(tmp_path), "PATH": f"{own}:/bin", "PYTHONNOUSERSITE": "1"}
    environment["LC_ALL"] = "C.UTF-8"

    def run(*arguments):
        ended = subprocess.run([program, *arguments], env=environment, capture_output=True, text=True, check=False)
        return ended.returncode, ended.stdout + ended.stderr

    run("plugins", "enable", "rooftree-main")
    return run


def test_a_bare_qgis_lists_the_tools_installs_what_is_missing_and_runs(qgis_process, tmp_path):
    sample = ("run", "rooftree:createsampledata", "--", "DENSITY=1", f"POINTS={tmp_path / 'sample.laz'}")
    assert "rooftree:delineate\t" in qgis_process("list")[1]
    failed, said = qgis_process(*sample)
    if not failed:
        pytest.skip("this system's QGIS has every package already")
    assert "rooftree:installpackages" in said
    if not index_is_reachable():
        pytest.skip("pip cannot reach its index")

    failed, said = qgis_process("run", "rooftree:installpackages")
    assert not failed, said
    assert not list(tmp_path.glob("profiles/default/rooftree/*/numpy"))
    failed, said = qgis_process(*sample, f"DSM={tmp_path / 'dsm.tif'}")  # a foreign numpy or a mixed GEOS fails here
    assert not failed, said
    assert (tmp_path / "dsm.tif").exists()

    deadline = time.monotonic() + 300
    while is_compiling() and time.monotonic() < deadline:
        time.sleep(0.5)
    outputs = (f"{name}={tmp_path / name}.gpkg" for name in ("BUILDINGS", "VEGETATION", "TREES"))
    failed, said = qgis_process("run", "rooftree:delineate", "--", f"INPUT={tmp_path / 'sample.laz'}", *outputs)
    assert not failed, said
    assert "Compiling" not in said
