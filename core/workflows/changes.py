"""The result of comparing two surveys."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..io.frame import Frame
from ..table import Table
from .results import NamedLayers


@dataclass(frozen=True, repr=False)
class Changes(NamedLayers):
    """What changed: a mapping from "buildings", "trees" and "vegetation" to `Features` that have a column `change`.

    Attributes:
        offset: The metres east, north and up by which the earlier survey was moved.
        compared_area: The square metres that both surveys cover.
        canopy_before, canopy_after: The square metres of that which lay under foliage.
        assumptions: All that was decided for you.
        warnings: What you should not miss of that.

    Example:
        >>> changes = rooftree.detect_change("sample_dsm.tif", "sample_later.laz")
        >>> changes.canopy_after < changes.canopy_before
        True
        >>> changes.write_report("changes.html")
    """

    sources: tuple[str, str]
    frame: Frame
    layers: Mapping[str, Table]
    offset: tuple[float, float, float]
    compared_area: float
    canopy_before: float
    canopy_after: float
    assumptions: Sequence[str]
    warnings: Sequence[str] = ()

    def __repr__(self) -> str:
        return f"<Changes from {self.sources[0]} to {self.sources[1]}: {self._counts}>"

    def write_report(self, path: Path | str) -> None:
        """Write one self-contained HTML page."""
        from ..report.change import Totals, write_change_report  # few runs need it

        totals = Totals(self.offset, self.compared_area, self.canopy_before, self.canopy_after)
        write_change_report(
            Path(path).expanduser(), self._in_metres, self.frame, self.sources, totals, self.assumptions
        )
