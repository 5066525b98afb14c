"""Ctrl+C in qgis_process, and Cancel in a model."""

import signal
import subprocess
from pathlib import Path

from results import Log

import rooftree

QGIS_PROCESS = Path(rooftree.__file__).resolve().parent / "scripts" / "qgis-process"


def test_qgis_process_fails_and_says_that_it_was_cancelled(simulated, tmp_path):
    values = f"INPUT={simulated.cloud}", f"BUILDINGS={tmp_path / 'buildings.gpkg'}"
    command = QGIS_PROCESS, "run", "rooftree:delineate", "--", *values
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as running:
        shown = b""
        while not shown.endswith(b"0...10") and (more := running.stdout.read(1)):
            shown += more
        running.send_signal(signal.SIGINT)
        _, errors = running.communicate()
    assert running.returncode != 0
    assert b"The run was cancelled." in errors
    assert b"Traceback" not in errors
    assert not list(tmp_path.iterdir())


def test_a_cancelled_model_says_so_and_has_no_results(run_algorithm, simulated, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 10 and log.cancel())
    outputs = {"buildings:Buildings": tmp_path / "b.gpkg", "vegetation:Vegetation": tmp_path / "v.gpkg"}
    assert run_algorithm("rooftree:fullwaveform", log, INPUT=simulated.cloud, **outputs) == {}
    assert "The run was cancelled." in log.text
    assert not list(tmp_path.iterdir())
