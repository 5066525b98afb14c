"""Measure speed and memory as ratios, side by side in one run. Leave the machine alone meanwhile."""

from __future__ import annotations

import argparse
import os
import re
import tempfile
from pathlib import Path

from ...core.simulation.survey import SimulatedSurvey
from ..evaluation.command import run_command
from ..evaluation.sites import data_folder
from . import granulometry, main_job, network, point_features, scaling, subsidence
from .measuring import show
from .surveys import read_block

PARTS = (
    *("city", "region", "objects", "empty", "drone", "network"),
    *("features", "whitebox", "lidr", "compiling", "granulometry", "subsidence"),
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="make bench ARGS=", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS, help="the parts to run")
    parser.add_argument("--block", type=Path, help="a LAS or LAZ file of about a million points, in place of Delft")
    asked = parser.parse_args()
    data = os.environ.get("ROOFTREE_DATA")
    delft = data_folder(data) / "towns" / "delft" if data else None
    with tempfile.TemporaryDirectory(prefix="rooftree-bench-") as name:
        folder = Path(name)
        source = asked.block or (delft if delft and delft.is_dir() else folder / "simulated.laz")
        if source.parent == folder:
            SimulatedSurvey().write_cloud(source, 25.0)
        block = read_block(source, "EPSG:28992" if source == delft else "")
        block.write(survey := folder / "block.laz")
        print(f"{_hardware()}; the block is {source.name}, {len(block)} points")
        main_job.delineate(survey, folder)  # so that the kernels are compiled
        parts = {
            "city": lambda: main_job.against_decoding(block, folder, scale="region" in asked.only),
            "objects": lambda: scaling.with_objects(survey, folder),
            "empty": lambda: scaling.with_empty_area(survey, folder),
            "drone": lambda: scaling.with_density(block, folder),
            "network": network.against_pytorch,
            "features": lambda: point_features.against_libraries(block),
            "whitebox": lambda: main_job.against_whitebox(survey, folder),
            "lidr": lambda: main_job.against_lidr(block, folder),
            "compiling": lambda: main_job.compiling(survey, folder),
            "granulometry": _granulometry,
            "subsidence": _subsidence,
        }
        for part, measure in parts.items():
            if part in asked.only or (part == "city" and "region" in asked.only):
                measure()


def _granulometry() -> None:
    print("Granulometry of a square kilometre on cells of 0.5 m, on one core")
    show("Rooftree, all 30 scales", f"{granulometry.time_granulometry():.2f} s")
    show("scikit-image, one scale", f"{granulometry.time_one_plain_opening():.2f} s")


def _subsidence() -> None:
    print(f"Subsidence screening of {subsidence.BUILDINGS} buildings against {subsidence.TREES} trees")
    show("whole process", f"{subsidence.time_subsidence().wall_seconds:.0f} s")


def _hardware() -> str:
    names = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return f"{len(os.sched_getaffinity(0))} cores of {names[0] if names else os.uname().machine}"


if __name__ == "__main__":
    run_command(main)
