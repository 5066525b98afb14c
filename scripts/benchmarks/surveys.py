"""Large surveys for the benchmark, made by mirroring a small one."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import laspy
import numpy as np
import pyproj

from ...core.arrays import IntArray
from ...core.grid import Grid
from ...core.io.rasters import RasterWriter, open_raster
from ...core.progress import Progress

_DRONE_SIDE = 150.0  # metres
_DRONE_SCATTER = (0.12, 0.12, 0.02)  # metres east, north and up


def read_block(source: Path, crs: str) -> laspy.LasData:
    """A file, or the files of a folder as one, with no classes."""
    block, *others = (laspy.read(path) for path in (sorted(source.glob("*.la[sz]")) if source.is_dir() else [source]))
    for other in others:
        other.change_scaling(block.header.scales, block.header.offsets)
    records = np.concatenate([part.points.array for part in (block, *others)])
    block.points = laspy.ScaleAwarePointRecord(records, block.point_format, block.header.scales, block.header.offsets)
    block.classification = np.zeros(len(records), np.uint8)
    if crs:
        block.header.add_crs(pyproj.CRS(crs))
    return block


def write_city(block: laspy.LasData, across: int, path: Path) -> Path:
    """One file of `across` by `across` blocks, unless it is there already."""
    if path.exists():
        return path
    with laspy.open(path, "w", header=block.header) as writer:
        for copy in _mirrored(block, across):
            writer.write_points(copy.points)
    return path


def write_region(block: laspy.LasData, across: int, folder: Path) -> Path:
    """A folder with a file for each of `across` by `across` blocks."""
    folder.mkdir()
    for number, copy in enumerate(_mirrored(block, across)):
        copy.write(folder / f"{number:04}.laz")
    return folder


def write_surface_mosaic(block: Path, across: int, path: Path) -> Path:
    """One surface model of `across` by `across` mirror images of a small one."""
    source = open_raster(block, Progress())
    own, values = source.grid, source.read(source.grid)
    grid = Grid(own.cell, own.top, own.left, across * own.height, across * own.width, own.origin)
    with RasterWriter(path, grid, source.frame, heights=True) as writer:
        for row in range(across):
            strip = np.hstack([values[:: (-1) ** row, :: (-1) ** col] for col in range(across)])
            writer.write(grid.window(slice(row * own.height, (row + 1) * own.height), slice(0, grid.width)), strip)
    return path


def write_drone_survey(block: laspy.LasData, density: float, path: Path) -> Path:
    """The middle of the block, with each point scattered again and again until there are `density` a square metre."""
    rng, xy = np.random.default_rng(0), block.xyz[:, :2]
    middle = block.points[(np.abs(xy - (xy.min(axis=0) + xy.max(axis=0)) / 2) < _DRONE_SIDE / 2).all(axis=1)]
    with laspy.open(path, "w", header=block.header) as writer:
        for _ in range(round(density * _DRONE_SIDE**2 / len(middle))):
            copy = laspy.PackedPointRecord(middle.array.copy(), block.point_format)
            for axis, scatter, scale in zip("XYZ", _DRONE_SCATTER, block.header.scales):
                copy.array[axis] += np.rint(rng.normal(0, scatter / scale, len(middle))).astype(np.int32)
            writer.write_points(copy)
    return path


def _mirrored(block: laspy.LasData, across: int) -> Iterator[laspy.LasData]:
    """Neighbours are mirror images, so that terrain and buildings carry on across every seam."""
    copy = laspy.LasData(block.header, laspy.PackedPointRecord(block.points.array.copy(), block.point_format))
    for row, col in np.ndindex(across, across):
        copy.X, copy.Y = _shifted(np.asarray(block.X), col), _shifted(np.asarray(block.Y), row)
        yield copy


def _shifted(steps: IntArray, place: int) -> IntArray:
    offsets, width = steps - steps.min(), np.ptp(steps) + 1
    return steps.min() + place * width + (width - 1 - offsets if place % 2 else offsets)
