"""What the input checks found, and how the user is told."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ..language import tr
from ..progress import Progress
from .ground_view import GroundView
from .lattice import Lattice


@dataclass(frozen=True)
class Findings:
    """What a survey really is. The defaults are those of one that is just what it seems."""

    lattice: Lattice | None = None  #: that the points lie on, which makes them a surface model
    ground: GroundView = GroundView.VISIBLE
    rounding: float = 0.0  #: metres
    too_tall: bool = False  #: whether heights that count as metres seem to be in a smaller unit
    too_low: bool = False  #: whether heights that were converted from feet seem to have been metres
    strip_offset: float = 0.0  #: metres

    @property
    def stands_on_zero(self) -> bool:
        """Whether the heights are taken to be above the ground already."""
        return self.ground not in (GroundView.VISIBLE, GroundView.HIDDEN)

    def report(self, progress: Progress, crs_code: str) -> None:
        """Tell the user. `crs_code`, such as "EPSG:2154", is the survey's own if it has one."""
        if self.lattice:
            text = tr(
                "There is one point to each cell of {step:g} m, so the points are read as a surface model.",
                step=self.lattice.step,
            )
            progress.assume(text)
            if self.lattice.zero_is_gap:
                progress.assume(tr("The points at a height of exactly 0 lie far below the rest, and are read as gaps."))
        if self.ground is GroundView.SUBTRACTED:
            progress.assume(tr("The heights are above the ground already, so the ground is taken to lie at zero."))
        for warning in self._warnings(crs_code or "EPSG:2154"):
            progress.assume(warning, warn=True)

    def _warnings(self, crs_code: str) -> Iterator[str]:
        if self.ground in (GroundView.HIDDEN_AND_LOW, GroundView.REMOVED_AND_LOW):
            yield tr(
                "The survey shows no ground, and its heights are low, so they are taken to be above the ground "
                "already. If they are elevations, give a terrain model as DTM."
            )
        if self.ground is GroundView.HIDDEN:
            yield tr(
                "The survey shows no ground: a closed canopy hides it, or the ground points were taken out. Buildings "
                "and trees will be too low, and some will be missed. Give a terrain model as DTM, or put the file of "
                "ground points in one folder with the rest."
            )
        if self.too_tall and self.rounding == 1:
            yield tr(
                "The heights are whole numbers, and too great to be metres. If they are decimetres or centimetres, "
                "convert them to metres. If they are feet, set CRS to {code}+6360.",
                code=crs_code,
            )
        elif self.rounding:
            yield tr(
                "The heights are rounded to steps of {step:g} m, which hides the difference between roofs and crowns. "
                "Expect more mistakes, and use the unrounded heights if you have them.",
                step=self.rounding,
            )
        if self.too_tall and self.rounding != 1:
            yield tr(
                "Trees and roofs are too tall or too steep for the heights to be in metres. If they are in feet, set "
                "CRS to {code}+6360.",
                code=crs_code,
            )
        if self.too_low:
            yield tr(
                "The heights were converted from feet, which leaves the buildings too low to stand up in. If they are "
                "in metres, set CRS to {code}+5703.",
                code=crs_code,
            )
        if self.strip_offset:
            yield tr(
                "Flight lines or files that overlap disagree in height by about {offset:.2g} m, so buildings and trees "
                "will be wrong where they overlap. Have the strips adjusted, or set INPUT to one of them at a time.",
                offset=self.strip_offset,
            )
