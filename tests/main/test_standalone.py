"""The wheel, installed outside the checkout in an environment with no QGIS and no system GDAL."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from results import read_layer

import rooftree

ROOT = Path(rooftree.__file__).resolve().parent


def run(*command, cwd, check=True):
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "PROJ_"))}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, check=False)
    assert not (check and done.returncode), done.stderr
    return done


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("standalone")
    run(sys.executable, "-m", "venv", "venv", cwd=folder)
    pip = folder / "venv" / "bin" / "pip"
    run(pip, "wheel", "--no-deps", ROOT, cwd=folder)
    (wheel,) = folder.glob("rooftree-*.whl")
    run(pip, "install", "--no-compile", f"{wheel}[standalone]", cwd=folder)
    return pip.parent


def test_the_environment_has_neither_qgis_nor_gdal(programs, tmp_path):
    script = "from importlib.util import find_spec as find; print(find('qgis'), find('osgeo'), find('rooftree').origin)"
    assert run(programs / "python", "-c", script, cwd=tmp_path).stdout.startswith(f"None None {programs.parent}")


def test_the_command_writes_the_four_layers(programs, simulated, tmp_path):
    extras = "--image", simulated.image, "--dtm", simulated.dtm, "--report", "report.html"
    done = run(programs / "rooftree", simulated.cloud, "-o", "out.gpkg", *extras, cwd=tmp_path)
    expected = rooftree.delineate(simulated.cloud, image=simulated.image, dtm=simulated.dtm)
    for name in ("buildings", "vegetation", "trees", "tree_tops"):
        layer = read_layer(tmp_path / "out.gpkg", name)
        assert list(layer.columns) == list(expected[name].columns)
        assert len(layer) == pytest.approx(len(expected[name]), abs=1)
    assert "100 %" in done.stderr
    assert "Compiling the fast routines" in done.stderr
    assert "<html" in (tmp_path / "report.html").read_text()


def test_the_command_takes_a_surface_model(programs, simulated, tmp_path):
    done = run(programs / "rooftree", simulated.dsm, "-o", "out.gpkg", "--layers", "vegetation", "-q", cwd=tmp_path)
    assert done.stdout == f"vegetation: {len(read_layer(tmp_path / 'out.gpkg', 'vegetation'))}\nwrote out.gpkg\n"
    assert done.stderr == ""


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "fgb"])
def test_a_layer_is_written_batch_after_batch(programs, tmp_path, ending):
    script = f"""
import numpy, rooftree, shapely
from rooftree.core.batches import Batches
from rooftree.core.io.backends import pyogrio_vectors
from rooftree.core.io.frame import Frame
from rooftree.core.io.vectors import write_layers
pyogrio_vectors._PAGE = 3
names = numpy.array(["a" * 20 * row for row in range(1, 10)], object)
rows = rooftree.Table(shapely.points(numpy.arange(9.0), 0), dict(name=names))
write_layers("out.{ending}", dict(tops=Batches(lambda: [rows[:2], rows[2:]])), Frame.for_crs("EPSG:27700"))
"""
    run(programs / "python", "-c", script, cwd=tmp_path)
    assert sorted(map(len, read_layer(tmp_path / f"out.{ending}")["name"])) == list(range(20, 200, 20))


def test_the_command_explains_bad_input_without_a_traceback(programs, tmp_path):
    done = run(programs / "rooftree", "missing.laz", "-o", "out.gpkg", "-q", cwd=tmp_path, check=False)
    assert done.returncode == 1
    assert done.stderr.startswith("rooftree: ")
    assert "missing.laz" in done.stderr
    assert not list(tmp_path.iterdir())


def test_the_command_names_its_own_flags(programs, simulated, tmp_path):
    done = run(programs / "rooftree", simulated.dsm, "-o", "o.gpkg", "--crs", "none", "-q", cwd=tmp_path, check=False)
    assert done.stderr.startswith("rooftree: --crs is not a known")


def test_rasters_and_layers_pass_through_rasterio_and_pyogrio(programs, simulated, tmp_path):
    script = f"""
import rasterio, rooftree, shapely
dsm = rasterio.open({str(simulated.dsm)!r})
heights = rooftree.height_above_ground((dsm.read(masked=True), dsm.transform, dsm.crs), dsm)
path = rooftree.regularise_outlines(shapely.box(*heights.bounds), crs=heights.crs).write("box.gpkg")
print(abs(heights.values).max(), round(rooftree.assess_accuracy(path, shapely.box(*dsm.bounds)).quality))
"""
    assert run(programs / "python", "-W", "error::UserWarning", "-c", script, cwd=tmp_path).stdout == "0.0 100\n"


INTERRUPTED_WHILE_WRITING = """
import signal, sys
from rooftree.core import cli
from rooftree.core.io import vectors
vectors.check_complete = lambda *_: signal.raise_signal(signal.SIGINT)
sys.exit(cli.main())
"""


def test_ctrl_c_stops_the_writing_and_keeps_the_older_file(programs, simulated, tmp_path):
    (tmp_path / "out.geojson").write_text("older")
    arguments = simulated.cloud, "-o", "out.geojson", "--layers", "vegetation"
    done = run(programs / "python", "-c", INTERRUPTED_WHILE_WRITING, *arguments, cwd=tmp_path, check=False)
    assert (done.returncode, done.stderr.splitlines()[-1]) == (130, "rooftree: The run was cancelled.")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["older"]
