"""Run the main job through qgis_process, say what it found, and draw it. `make demo` runs this."""

from __future__ import annotations

import argparse
import json
import subprocess
import tempfile
import time
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsVectorLayer

from ..algorithms.main import shared
from ..algorithms.styles import apply_style
from .demo_map import draw_map
from .headless import load_provider
from .shipped import ROOT

_LAYERS = (shared.TREE_TOPS, shared.TREES, shared.BUILDINGS, shared.VEGETATION)  # from the top of the map down
_RELIEF_CELLS = 2000  # along the longer side: about the width of the picture
_FINEST_RELIEF = 0.5  # metres


def run(algorithm: str, **values: object) -> list[str]:
    """Run an algorithm in qgis_process and return its log. If it fails, end with its message."""
    given = [f"{name}={value}" for name, value in values.items() if value]
    command = [str(ROOT / "scripts" / "qgis-process"), "--json", "run", f"rooftree:{algorithm}", "--", *given]
    ended = subprocess.run(command, capture_output=True, text=True, check=False)
    if ended.returncode:
        lines = dict.fromkeys(ended.stderr.splitlines())  # qgis_process says everything twice
        raise SystemExit("\n".join(line for line in lines if "DeprecationWarning" not in line) or f"{algorithm} failed")
    log = json.loads(ended.stdout[ended.stdout.index("{") :]).get("log", {})
    return [*log.get("info", ()), *log.get("warning", ())]


def open_layers(paths: dict[str, Path]) -> dict[str, QgsVectorLayer]:
    layers = {output.name: QgsVectorLayer(str(paths[output.name]), output.label) for output in _LAYERS}
    for output in _LAYERS:
        apply_style(layers[output.name], str(output.style))
    return layers


def make_relief(cloud: Path, crs: str, layers: list[QgsVectorLayer], path: Path) -> QgsRasterLayer:
    """The shaded surface behind the map, no finer than the picture can show."""
    sides = [max(layer.extent().width(), layer.extent().height()) for layer in layers if layer.featureCount()]
    cell = max(_FINEST_RELIEF, max(sides, default=0) / _RELIEF_CELLS)
    with tempfile.TemporaryDirectory() as folder:
        run("surfacemodel", INPUT=cloud, CRS=crs, CELL_SIZE=cell, OUTPUT=(surface := Path(folder, "surface.tif")))
        gdal.DEMProcessing(str(path), str(surface), "hillshade", computeEdges=True, altitude=55)
    return QgsRasterLayer(str(path), "Relief")


def describe(layer: QgsVectorLayer) -> str:
    rows = [(feature["area"], feature["height"] or 0) for feature in layer.getFeatures()]
    if not rows:
        return "none"
    areas, heights = zip(*rows)
    return f"{len(rows):,}, covering {sum(areas):,.0f} m², up to {max(heights):.1f} m high"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--input", default="", help="a point cloud or a folder of them; default: the simulated survey")
    parser.add_argument("--crs", default="", help="the input's CRS, if it names none")
    parser.add_argument("--folder", type=Path, default=ROOT / "demo", help="where the results go")
    arguments = parser.parse_args()
    folder: Path = arguments.folder.resolve()
    folder.mkdir(parents=True, exist_ok=True)

    cloud = Path(arguments.input).expanduser().resolve() if arguments.input else folder / "simulated.laz"
    if not arguments.input:
        print("Writing a simulated survey.", flush=True)
        run("createsampledata", POINTS=cloud)
    print(f"Running rooftree:delineate on {cloud}. The first run also compiles, which takes a minute.", flush=True)
    paths = {output.name: folder / f"{output.name.lower()}.gpkg" for output in _LAYERS}
    model, started = folder / "model.city.json", time.monotonic()
    for line in run(
        "delineate", INPUT=cloud, CRS=arguments.crs, REPORT=folder / "report.html", CITY_MODEL=model, **paths
    ):
        print(f"  {line}")
    print(f"Done in {time.monotonic() - started:.1f} s, with the start of QGIS. Drawing the map.", flush=True)

    gdal.UseExceptions()
    load_provider()
    layers = open_layers(paths)
    relief = make_relief(cloud, arguments.crs, list(layers.values()), folder / "relief.tif")
    draw_map(cloud.name if arguments.input else "A simulated survey", list(layers.values()), relief, folder / "map.png")

    print()
    for output in (shared.BUILDINGS, shared.TREES, shared.VEGETATION):
        print(f"{output.label + ':':12}{describe(layers[output.name])}")
    print(f"\nIn {folder}:\n  map.png, report.html\n  {', '.join(path.name for path in paths.values())}")
    print(f"  {model.name}, the buildings and trees in 3D")
    print("  map.qgz, which opens all the layers in QGIS")


if __name__ == "__main__":
    main()
