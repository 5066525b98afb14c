"""mypy checks a stage's inputs against its step."""

import re
import subprocess
import sys
from pathlib import Path

import rooftree

ROOT = Path(rooftree.__file__).resolve().parent

PREAMBLE = """
from rooftree.core.arrays import Elevations, FloatArray, Heights
from rooftree.core.cover.postprocessing import CoverBands
from rooftree.core.grid import Grid
from rooftree.core.tiling.job import Job
from rooftree.core.tiling.layers import Layer, derive
from rooftree.core.tiling.raster_store import RasterStore
job: Job
ground: Layer[Elevations]
bands: RasterStore[CoverBands]
def top(grid: Grid, roof: Heights, terrain: Elevations, lift: float = 0.0) -> Elevations: return terrain
def count(tile: Grid, roof: Heights) -> int: return 0
"""
#: Lines of a chain, and the error that each should give.
LINES = {
    'a: Layer[Elevations] = job.rasterise("a", top, halo=2.0, roof=bands["roof"], terrain=ground, lift=1.0)': None,
    'b: list[int] = job.gather("b", count, roof=bands["canopy"])': None,
    'job.rasterise("swapped", top, roof=ground, terrain=bands["roof"])': "arg-type",
    'derive(top, roof=bands["building"], terrain=ground)': "arg-type",
    'job.rasterise("missing", top, terrain=ground)': "call-arg",
    'job.rasterise("misspelt", top, roof=bands["roof"], terrain=ground, lifts=1.0)': "call-arg",
    'job.rasterise("no tile is offered", count, roof=bands["roof"])': "call-arg",
    'c: Layer[Heights] = derive(top, roof=bands["roof"], terrain=ground)': "arg-type",
    'bands["rooves"]': "misc",
}


def test_wrong_bindings_fail_the_type_check(tmp_path):
    (chain := tmp_path / "chain.py").write_text(PREAMBLE + "\n".join(LINES))
    command = [sys.executable, "-m", "mypy", "--follow-imports=silent", f"--cache-dir={tmp_path}", chain]
    report = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False).stdout
    errors = {int(line): code for line, code in re.findall(r"chain\.py:(\d+): error: .*\[([\w-]+)\]", report)}
    first = PREAMBLE.count("\n") + 1
    assert errors == {number: code for number, code in enumerate(LINES.values(), first) if code}, report
