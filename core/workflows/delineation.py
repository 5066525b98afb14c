"""The result of the main job."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..batches import Batches
from ..io.frame import Frame
from ..io.vectors import write_layers
from ..progress import Progress
from ..table import Table
from .city import write_city_model
from .results import ModelLayers, geometry_types
from .settings import CITY_LAYERS, LAYERS


@dataclass(frozen=True, repr=False)
class Delineation(ModelLayers):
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
    layers: Mapping[str, Table]
    surveyed_area: float
    settings: Mapping[str, str]  # in words
    assumptions: Sequence[str]
    seconds: Mapping[str, float]  # the time that each stage took
    warnings: Sequence[str] = ()

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Version 1.0 pickled its layers in metres."""
        self.__dict__.update(state)
        self.__post_init__()

    def __repr__(self) -> str:
        return f"<Delineation of {self.source.name}: {self._counts}>"

    def write_report(self, path: Path | str) -> None:
        """Write one self-contained HTML page."""
        _write_report(Path(path).expanduser(), self._in_metres, self)


@dataclass(frozen=True)
class StoredDelineation:
    """The same with its layers on disk, and in metres, so that they can be written however large they are."""

    source: Path
    frame: Frame
    layers: Mapping[str, Batches]
    surveyed_area: float
    settings: Mapping[str, str]
    assumptions: Sequence[str]
    seconds: Mapping[str, float]

    def whole(self) -> Delineation:
        layers = {name: layer.whole() for name, layer in self.layers.items()}
        return Delineation(
            self.source, self.frame, layers, self.surveyed_area, self.settings, self.assumptions, self.seconds
        )

    def write(self, path: Path, names: Collection[str], progress: Progress) -> list[Path]:
        """Like `Delineation.write`, for the layers of these `names`."""
        layers = {name: layer for name, layer in self.layers.items() if name in names}
        return write_layers(path, layers, self.frame, geometry_types(layers), progress)

    def write_city_model(self, path: Path, progress: Progress) -> None:
        solids, trees = (self.layers[name].map(self._in_crs) for name in CITY_LAYERS)
        write_city_model(path, solids, trees, self.frame, progress)

    def write_report(self, path: Path, names: Collection[str] = LAYERS) -> None:
        _write_report(path, {name: layer for name, layer in self.layers.items() if name in names}, self)

    def _in_crs(self, table: Table) -> Table:
        return table.with_geometry(self.frame.geometries_from_metres(table.geometry))


def _write_report(path: Path, layers: Mapping[str, Table | Batches], run: Delineation | StoredDelineation) -> None:
    from ..report.delineation import write_delineation_report  # few runs need it

    write_delineation_report(
        path,
        layers,
        source=run.source.name,
        surveyed_area=run.surveyed_area,
        settings=run.settings,
        assumptions=run.assumptions,
    )
