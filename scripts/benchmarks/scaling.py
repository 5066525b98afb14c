"""That memory follows the tile and not the objects or the density, and that time follows the data."""

from __future__ import annotations

from pathlib import Path

import laspy
from osgeo import gdal

from .main_job import LAYERS, delineate, show_stages
from .measuring import Cost, run_algorithm, show, show_ratio
from .surveys import write_drone_survey, write_surface_mosaic

_MOSAICS = 6, 19  # blocks across: the second has ten times the objects of the first
_SPARSE_SIDE = 4000.0  # metres
_DRONE_DENSITY = 2000.0  # points per square metre


def with_objects(survey: Path, folder: Path) -> None:
    surface, costs = _surface_of(survey, folder), []
    for across in _MOSAICS:
        print(f"A surface model of {across} × {across} blocks, with the report")
        mosaic = write_surface_mosaic(surface, across, folder / "mosaic.tif")
        costs.append(_delineate_surface(mosaic, folder, REPORT=folder / "report.html"))
        show_stages(costs[-1])
    counts = [sum(cost.count_of(layer.capitalize()) for layer in LAYERS) for cost in costs]
    show("objects", f"{counts[0]}; {counts[1]}")
    show_ratio("peak memory, against the smaller", costs[1].gigabytes / costs[0].gigabytes)


def with_empty_area(survey: Path, folder: Path) -> None:
    print(f"The block's surface model, alone and in a mosaic of {_SPARSE_SIDE**2 / 1e6:.0f} km² that has nothing else")
    surface = _surface_of(survey, folder)
    west, _, _, north, _, _ = gdal.Open(str(surface)).GetGeoTransform()
    west, north = west - _SPARSE_SIDE / 2, north + _SPARSE_SIDE / 2
    bounds = west, north - _SPARSE_SIDE, west + _SPARSE_SIDE, north
    gdal.BuildVRT(str(mosaic := folder / "sparse.vrt"), [str(surface)], outputBounds=bounds).FlushCache()
    alone, sparse = (min(_delineate_surface(path, folder) for _ in range(2)) for path in (surface, mosaic))
    show("alone; in the mosaic", f"{alone.seconds:.1f} s; {sparse.seconds:.1f} s")
    show_ratio("time, against alone", sparse.seconds / alone.seconds)


def with_density(block: laspy.LasData, folder: Path) -> None:
    print(f"The middle of the block, at {_DRONE_DENSITY:.0f} points per m²")
    show_stages(delineate(write_drone_survey(block, _DRONE_DENSITY, folder / "drone.laz"), folder))


def _surface_of(survey: Path, folder: Path) -> Path:
    if not (surface := folder / "block.tif").exists():
        run_algorithm("surfacemodel", {"INPUT": survey, "CELL_SIZE": 0.5, "OUTPUT": surface})
    return surface


def _delineate_surface(surface: Path, folder: Path, **outputs: Path) -> Cost:
    return run_algorithm(
        "delineatesurface", {"DSM": surface, **{name: folder / f"{name}.gpkg" for name in LAYERS}, **outputs}
    )
