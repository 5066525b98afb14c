"""The result of the main job."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..io.frame import Frame
from ..io.vectors import write_layers
from ..progress import Progress
from ..table import Table


@dataclass(frozen=True)
class Delineation:
    """`result["buildings"]` is a layer in the input's CRS. Its lengths are metres and its areas square metres."""

    source: Path
    frame: Frame
    layers: Mapping[str, Table]  # with their geometry in metres
    surveyed_area: float
    settings: Mapping[str, str]  # in words
    assumptions: Sequence[str]
    seconds: Mapping[str, float]  # the time that each stage took

    def __getitem__(self, layer: str) -> Table:
        table = self.layers[layer]
        return table.with_geometry(self.frame.geometries_from_metres(table.geometry))

    @property
    def crs(self) -> str:
        """The input's CRS as WKT; empty if it has none."""
        return self.frame.crs

    def write(self, path: Path | str, progress: Progress | None = None) -> list[Path]:
        """Write the layers into one GeoPackage, or into a file each of another format, and return the files.

        GeoJSON can name only a CRS with an EPSG code. Any other is reprojected to WGS 84, and `progress` is told.
        """
        types = {name: "Point" if name == "tree_tops" else "Polygon" for name in self.layers}
        return write_layers(path, self.layers, self.frame, types, progress)

    def write_report(self, path: Path | str) -> None:
        """Write one self-contained HTML page."""
        from ..report.delineation import write_delineation_report  # few runs need it

        write_delineation_report(
            Path(path),
            self.layers,
            source=self.source.name,
            surveyed_area=self.surveyed_area,
            settings=self.settings,
            assumptions=self.assumptions,
        )
