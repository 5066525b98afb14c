"""The simulated survey in a folder, and Rooftree's tools run on it. QGIS must have been started."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from ...core.grid import Bounds
from ...core.simulation.survey import BOUNDS


class Sample:
    def __init__(self, folder: Path) -> None:
        self._folder, self._numbers = folder, count()
        files = {"POINTS": ".laz", "IMAGE": ".tif", "DSM": ".tif", "DTM": ".tif", "TRUE_BUILDINGS": ".gpkg"}
        self.cloud, self.image, self.dsm, self.dtm, self.true_buildings = self.run("createsampledata", files)
        self.heights = self.raster("ndsm", DSM=self.dsm, DTM=self.dtm)

    def run(self, tool: str, outputs: dict[str, str], **inputs: object) -> list[Path]:
        """Run a tool, and return a new file for each of `outputs`, which gives their suffixes."""
        import processing

        paths = {name: self._folder / f"{next(self._numbers)}{suffix}" for name, suffix in outputs.items()}
        given = {**inputs, **paths}
        processing.run(f"rooftree:{tool}", {name: _as_parameter(value) for name, value in given.items()})
        return list(paths.values())

    def raster(self, tool: str, **inputs: object) -> Path:
        return self.run(tool, {"OUTPUT": ".tif"}, **inputs)[0]

    def layer(self, tool: str, output: str = "OUTPUT", **inputs: object) -> Path:
        return self.run(tool, {output: ".gpkg"}, **inputs)[0]


def view(west: float, south: float, east: float, north: float) -> Bounds:
    """A part of the survey, in metres from its south-west corner."""
    return Bounds(BOUNDS.west + west, BOUNDS.south + south, BOUNDS.west + east, BOUNDS.south + north)


def _as_parameter(value: object) -> object:
    return str(value) if isinstance(value, Path) else value
