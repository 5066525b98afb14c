"""Timing functions and whole programs, and printing the results."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..shipped import ROOT

PEERS = ROOT / "build" / "peers"
_LOOK = 0.02  # seconds


class Cost(NamedTuple):
    seconds: float
    gigabytes: float  # the peak of resident memory
    output: str

    def count_of(self, layer: str) -> int:
        """Of its features, as the main job logs that."""
        return int(re.findall(rf"\b{layer}: (\d+)$", self.output, re.M)[0])


def best_time(work: Callable[[], object], repeats: int = 3) -> float:
    """The fewest seconds of several tries, which is the try that other programs disturbed least."""
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


def run_program(*command: str | Path, environment: Mapping[str, str] | None = None) -> Cost:
    """What a program costs from its start to its exit."""
    with tempfile.TemporaryFile("w+") as log:
        started = time.perf_counter()
        child = subprocess.Popen(command, stdout=log, stderr=log, env={**os.environ, **(environment or {})})
        peak = 0
        while child.poll() is None:
            peak = max(peak, _peak_bytes(child.pid))
            time.sleep(_LOOK)
        seconds = time.perf_counter() - started
        log.seek(0)
        output = log.read()
    if child.returncode:
        raise SystemExit(f"{command[0]} failed:\n{output}")
    return Cost(seconds, peak / 1e9, output)


def _peak_bytes(process: int) -> int:
    """Of resident memory so far. What `wait4` reports may be this program's own, which a child inherits."""
    with suppress(OSError, IndexError):
        return 1024 * int(re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{process}/status").read_text())[0])
    return 0


def run_algorithm(name: str, parameters: Mapping[str, object], environment: Mapping[str, str] | None = None) -> Cost:
    """What one of our algorithms costs through `qgis_process`, QGIS's own start included."""
    values = (f"{key}={value}" for key, value in parameters.items())
    return run_program(
        ROOT / "scripts" / "qgis-process", "run", f"rooftree:{name}", "--", *values, environment=environment
    )


def r_with(package: str) -> Path | None:
    """The Rscript of an R from conda-forge that has the `package`; None without micromamba or conda."""
    folder, conda = PEERS / package, shutil.which("micromamba") or shutil.which("conda")
    if conda and not folder.exists():
        run_program(conda, "create", "--yes", "--prefix", folder, "--override-channels", "-c", "conda-forge", package)
    return folder / "bin" / "Rscript" if folder.exists() else None


def use_peers(packages: Sequence[str]) -> None:
    """Make other projects' packages importable, from a folder that nothing but the benchmark reads."""
    missing = [name for name in packages if not (PEERS / name.replace("-", "_")).exists()]
    if missing:
        run_program(sys.executable, "-m", "pip", "install", "--no-deps", "--target", PEERS, *missing)
    sys.path.append(str(PEERS))


def show(label: str, value: str) -> None:
    print(f"  {label:<58}{value}", flush=True)


def show_ratio(label: str, ratio: float) -> None:
    show(label, f"{ratio:.2f} ×")
