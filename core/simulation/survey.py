"""The simulated survey as files and tables in map coordinates."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import laspy
import numpy as np
import pyproj
import shapely

from ..arrays import FloatArray, IntArray
from ..grid import Bounds, Grid
from ..io.copies import write_copy
from ..io.frame import Frame
from ..io.outputs import finished_file, is_copc
from ..io.rasters import RasterWriter
from ..io.stale_index import replacing_cloud
from ..io.survey import open_survey
from ..progress import Progress
from ..table import Table
from . import camera, scanner
from .neighbourhood import build_neighbourhood
from .scene import DEPTH, WIDTH, ground_level

# The place is in the North Sea, so that nobody takes it for a real street.
CRS = "EPSG:32631"
BOUNDS = Bounds(500_000.0, 6_100_000.0, 500_000.0 + WIDTH, 6_100_000.0 + DEPTH)
_ALTITUDE = 40.0  # metres, at the south-west corner
LATER_OFFSET = (0.6, -0.4, 0.15)  # metres east, north and up
_PULSE_RATE = 100_000  # a second


class SimulatedSurvey:
    """A neighbourhood of 160 by 120 m. The same `seed` gives the same scene and the same files.

    The `later` survey is of the same place after some building and felling, and its cloud is `LATER_OFFSET` out.
    """

    def __init__(self, seed: int = 0, later: bool = False) -> None:
        self._seed, self._later = seed, later
        self._scene = build_neighbourhood(self._rng(0), later)
        self.frame = Frame.for_crs(pyproj.CRS(CRS).to_wkt())

    @property
    def buildings(self) -> Table:
        """One footprint a house: id, block_id, kind, roof, pitch, ground, and eave and ridge above the ground."""
        return _to_table(self._scene.buildings)

    @property
    def trees(self) -> Table:
        """One whole crown a tree: id, kind, over_roof, the top's x and y, ground, and height above it."""
        trees = _to_table(self._scene.trees)
        return trees.with_columns(x=trees["x"] + BOUNDS.west, y=trees["y"] + BOUNDS.south)

    def ground_level(self, x: FloatArray, y: FloatArray) -> FloatArray:
        return ground_level(x - BOUNDS.west, y - BOUNDS.south) + _ALTITUDE

    def write_cloud(self, path: Path, density: float = 12.0) -> IntArray:
        """Write an unclassified LAS or LAZ file of `density` pulses a square metre; return the true classes.

        They are in the order of the file, unless that is COPC.
        """
        points = scanner.scan(self._scene, density, self._rng(4 if self._later else 1))
        east, north, up = np.add((BOUNDS.west, BOUNDS.south, _ALTITUDE), LATER_OFFSET if self._later else 0)
        header = laspy.LasHeader(point_format=1, version="1.2")  # QGIS opens no LAS 1.4 file with extra bytes
        header.scales, header.offsets = np.full(3, 0.001), np.array([BOUNDS.west, BOUNDS.south, 0.0])
        header.system_identifier = "Simulated survey"
        header.add_crs(pyproj.CRS(CRS))
        header.add_extra_dim(laspy.ExtraBytesParams("Pulse width", "f4", "Echo width in ns"))
        cloud = laspy.LasData(header, laspy.ScaleAwarePointRecord.zeros(len(points), header=header))
        cloud.x, cloud.y, cloud.z = points.x + east, points.y + north, points.z + up
        cloud.return_number, cloud.number_of_returns = points["return_number"], points["return_count"]
        cloud.intensity, cloud.gps_time = points["intensity"], points["pulse"] / _PULSE_RATE
        cloud["Pulse width"] = points["echo_width"]
        if is_copc(path):
            with tempfile.TemporaryDirectory() as folder:
                cloud.write(plain := Path(folder, "sample.las"))
                write_copy(open_survey(plain, Progress()), path, Progress())
        else:
            with (
                replacing_cloud(path, [], Progress()),
                finished_file(path) as temporary,
                temporary.open("wb") as stream,
            ):
                cloud.write(stream, do_compress=path.suffix.lower() == ".laz")
        return points["label"]

    def write_image(self, path: Path, pixel: float = 0.25) -> None:
        """Write a true orthoimage of red, green, blue and near infrared, with pixels of `pixel` metres."""
        image = camera.photograph(self._scene, pixel, self._rng(2))
        grid = _grid(pixel, image.shape[1:])
        with RasterWriter(path, grid, self.frame, "uint8", ("red", "green", "blue", "nir")) as raster:
            raster.write(grid, image)

    def write_surface(self, path: Path, cell: float = 0.5) -> None:
        """Write the DSM, without wires or birds, with cells of `cell` metres."""
        self._write_heights(path, cell, camera.view_surface(self._scene, cell, self._rng(3))[0])

    def write_terrain(self, path: Path, cell: float = 0.5) -> None:
        """Write the exact DTM, with cells of `cell` metres."""
        self._write_heights(path, cell, ground_level(*camera.cell_centres(cell)))

    def _write_heights(self, path: Path, cell: float, heights: FloatArray) -> None:
        grid = _grid(cell, heights.shape)
        with RasterWriter(path, grid, self.frame, heights=True) as raster:
            raster.write(grid, (heights + _ALTITUDE).astype(np.float32))

    def _rng(self, stream: int) -> np.random.Generator:
        """Each product has its own stream, so it does not depend on which others are written."""
        return np.random.default_rng([self._seed, stream])


def _grid(cell: float, shape: tuple[int, ...]) -> Grid:
    return Grid(cell, 0, 0, shape[0], shape[1], origin=(BOUNDS.west, BOUNDS.north))


def _to_table(records: list[dict[str, Any]]) -> Table:
    columns = {name: np.array([record[name] for record in records]) for name in records[0]}
    geometry = shapely.transform(columns.pop("geometry"), lambda xy: np.add(xy, (BOUNDS.west, BOUNDS.south)))
    return Table(geometry, {"id": np.arange(1, len(records) + 1), **columns, "ground": columns["ground"] + _ALTITUDE})
