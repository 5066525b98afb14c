"""The result of the main job."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..io.frame import Frame
from ..table import Table
from .results import ModelLayers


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
        from ..report.delineation import write_delineation_report  # few runs need it

        write_delineation_report(
            Path(path).expanduser(),
            self._in_metres,
            source=self.source.name,
            surveyed_area=self.surveyed_area,
            settings=self.settings,
            assumptions=self.assumptions,
        )
