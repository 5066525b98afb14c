"""The result of the main job."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import UnknownName
from ..io.frame import Frame
from ..language import tr
from ..progress import Progress
from ..table import Table
from .results import Features, write_tables


@dataclass(frozen=True, repr=False)
class Delineation(Mapping[str, Features]):
    """The main job's result: a mapping from each layer's name to its `Features`, in the input's CRS.

    Attributes:
        surveyed_area: In square metres.
        assumptions: All that was decided for you.
        warnings: What you should not miss of that.

    Example:
        >>> found = rooftree.delineate_surface("sample_dsm.tif", layers=["vegetation"])
        >>> "vegetation" in found, "trees" in found
        (True, False)
        >>> found.write_report("report.html")
    """

    source: Path
    frame: Frame
    layers: Mapping[str, Table]  # one that is given with no CRS is in the frame's metres, and is converted
    surveyed_area: float
    settings: Mapping[str, str]  # in words
    assumptions: Sequence[str]
    seconds: Mapping[str, float]  # the time that each stage took
    warnings: Sequence[str] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "layers", {name: self._placed(table) for name, table in self.layers.items()})

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Version 1.0 pickled its layers in metres."""
        self.__dict__.update(state)
        self.__post_init__()

    def __getitem__(self, layer: str) -> Features:
        found = self.layers.get(layer)
        if not isinstance(found, Features):
            raise UnknownName(tr("There is no layer {name}, only: {names}.", name=repr(layer), names=", ".join(self)))
        return found

    def __iter__(self) -> Iterator[str]:
        return iter(self.layers)

    def __len__(self) -> int:
        return len(self.layers)

    def __repr__(self) -> str:
        counts = ", ".join(f"{name} {len(table)}" for name, table in self.items())
        return f"<Delineation of {self.source.name}: {counts}>"

    @property
    def crs(self) -> str:
        """The input's CRS as WKT; empty if it has none."""
        return self.frame.crs

    def write(self, path: Path | str, progress: Progress | None = None) -> list[Path]:
        """Write the layers into one GeoPackage, or into a file each of another format, and return the files.

        GeoJSON can name only a CRS with an EPSG code. Any other is reprojected to WGS 84, and `progress` is told.
        """
        types = {name: "Point" if name == "tree_tops" else "Polygon" for name in self}
        return write_tables(Path(path).expanduser(), self, self.crs, progress, types)

    def write_report(self, path: Path | str) -> None:
        """Write one self-contained HTML page."""
        from ..report.delineation import write_delineation_report  # few runs need it

        write_delineation_report(
            Path(path).expanduser(),
            {name: Table(self.frame.geometries_to_metres(t.geometry), t.columns) for name, t in self.items()},
            source=self.source.name,
            surveyed_area=self.surveyed_area,
            settings=self.settings,
            assumptions=self.assumptions,
        )

    def _placed(self, table: Table) -> Features:
        geometry = table.geometry if table.crs else self.frame.geometries_from_metres(table.geometry)
        return Features(geometry, table.columns, self.crs, assumptions=self.assumptions, warnings=self.warnings)
