"""The main job through `qgis_process`: against a bare decode, at ten times the size, against peers, and cold."""

from __future__ import annotations

import re
import sys
from pathlib import Path

import laspy

from .measuring import PEERS, Cost, best_time, r_with, run_algorithm, run_program, show, show_ratio, use_peers
from .surveys import write_city, write_region

LAYERS = ("BUILDINGS", "VEGETATION", "TREES")
CITY, REGION = 5, 16  # blocks across: the second has ten times the points of the first

# Each prints the seconds from its file to its result, in a program that has started.
_WHITEBOX = """
import sys, time, whitebox_workflows
tools, started = whitebox_workflows.WbEnvironment(), time.perf_counter()
tools.lidar.filtering_classification.classify_lidar(input=tools.read_lidar(sys.argv[1]))
print(time.perf_counter() - started)
"""
_IN_QGIS = """
import os, sys, time
from rooftree.scripts.headless import load_provider
load_provider()
import processing
outputs = {name: f"{sys.argv[2]}/{name}.gpkg" for name in ("BUILDINGS", "VEGETATION", "TREES")}
for _ in range(2):
    started = time.perf_counter()
    processing.run("rooftree:delineate", {"INPUT": sys.argv[1], **outputs})
    print(time.perf_counter() - started, flush=True)
os._exit(0)
"""


def delineate(survey: Path, folder: Path, repeats: int = 1, in_3d: bool = False, **environment: str) -> Cost:
    """The cheapest of some runs that write three layers, and perhaps the city model, QGIS's own start included."""
    outputs = {name: folder / f"{name}.gpkg" for name in LAYERS}
    outputs |= {"CITY_MODEL": folder / "model.city.json"} if in_3d else {}
    return min(run_algorithm("delineate", {"INPUT": survey, **outputs}, environment) for _ in range(repeats))


def against_decoding(block: laspy.LasData, folder: Path, scale: bool) -> None:
    city, points = write_city(block, CITY, folder / "city.laz"), len(block) * CITY**2
    print(f"One file of {points / 1e6:.0f} million points")
    decoding, cost = best_time(lambda: laspy.read(city)), delineate(city, folder, repeats=3)
    show("laspy, decoding only", f"{decoding:.2f} s")
    show_stages(cost)
    show_ratio("time, against decoding", cost.seconds / decoding)
    added = delineate(city, folder, repeats=2, in_3d=True).seconds - cost.seconds
    show_ratio("time that the city model adds, against the job", added / cost.seconds)
    if scale:
        print(f"A folder of {len(block) * REGION**2 / 1e6:.0f} million points")
        large = delineate(write_region(block, REGION, folder / "region"), folder)
        show_stages(large)
        show_ratio("time per point, against the file", large.seconds / cost.seconds * (CITY / REGION) ** 2)
        show_ratio("peak memory, against the file", large.gigabytes / cost.gigabytes)


def against_whitebox(survey: Path, folder: Path) -> None:
    print("The block, against classify_lidar of whitebox-workflows")
    use_peers(["whitebox-workflows"])
    theirs = run_program(sys.executable, "-c", _WHITEBOX, survey, environment={"PYTHONPATH": str(PEERS)})
    ours, their_call = delineate(survey, folder, repeats=3), float(theirs.output.split()[-1])
    first, later = map(float, run_program(sys.executable, "-c", _IN_QGIS, survey, folder).output.split()[-2:])
    show("whitebox-workflows: the call; the whole process", f"{their_call:.1f} s; {theirs.seconds:.1f} s")
    show("Rooftree in an open QGIS: the first run; a later one", f"{first:.2f} s; {later:.2f} s")
    show_stages(ours)
    show_ratio("speed of the first run, which imports the libraries", their_call / first)
    show_ratio("speed of the whole process", theirs.seconds / ours.seconds)


def against_lidr(block: laspy.LasData, folder: Path) -> None:
    print(f"From {len(block) * CITY**2 / 1e6:.0f} million unclassified points to crowns, against lidR")
    if not (r := r_with("r-lidr")):
        return show("lidR", "is taken from conda-forge, so it needs micromamba or conda")
    city, crowns = write_city(block, CITY, folder / "city.laz"), folder / "crowns.gpkg"
    data = {"PROJ_DATA": str(r.parents[1] / "share" / "proj")}
    theirs = run_program(r, Path(__file__).with_name("lidr.R"), city, crowns, environment=data)
    ours = min(run_algorithm("delineate", {"INPUT": city, "TREES": crowns}) for _ in range(2))
    for name, cost in (("lidR", theirs), ("Rooftree", ours)):
        show(f"{name}, whole process", f"{cost.seconds:.1f} s, {cost.gigabytes:.2f} GB")
    return show_ratio("speed", theirs.seconds / ours.seconds)


def compiling(survey: Path, folder: Path) -> None:
    print("The first run, with an empty cache of kernels")
    cold, warm = (delineate(survey, folder, NUMBA_CACHE_DIR=str(folder / "kernels")) for _ in range(2))
    show("said so the first time, and only then", str("Compiling" in cold.output and "Compiling" not in warm.output))
    show("compiling", f"{cold.seconds - warm.seconds:.0f} s")


def show_stages(cost: Cost) -> None:
    show("Rooftree, whole process", f"{cost.seconds:.2f} s, {cost.gigabytes:.2f} GB")
    stages = [stage.rpartition(" ") for stage in re.findall(r"Seconds per stage: (.*)", cost.output)[0].split("; ")]
    for name, _, seconds in stages:
        if float(seconds):
            show(f"  {name}", f"{seconds} s")
    show("  starting QGIS, and writing", f"{cost.seconds - sum(float(stage[2]) for stage in stages):.1f} s")
