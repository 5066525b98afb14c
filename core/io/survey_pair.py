"""Two surveys of one place, opened in one frame."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from ..grid import Bounds
from ..language import tr
from ..progress import Progress
from . import crs as systems
from .frame import Frame
from .images import ImageSource
from .rasters import RasterSource
from .survey import Survey

#: Opens a survey, given where to report and any CRS that overrules its own.
Opener: TypeAlias = Callable[[Progress, str | None], Survey | RasterSource]


class SurveyPair(NamedTuple):
    before: Survey | RasterSource
    after: Survey | RasterSource

    @property
    def may_overlap(self) -> bool:
        """By their headers, which may promise more than they hold."""
        return any(one.intersects(other) for one in header_boxes(self.before) for other in header_boxes(self.after))


def open_pair(before: Opener, after: Opener, crs: str | None, progress: Progress) -> SurveyPair:
    """Open both in the later one's CRS.

    If just one names a CRS, the other is in `crs`, or failing that in the same. Otherwise `crs` overrules both.
    """
    named = [opener(Progress(), None).frame.crs for opener in (before, after)]
    named = [own if systems.is_on_earth(own) else "" for own in named]
    opened = []
    for opener, subject, own, other in zip((before, after), subjects(), named, named[::-1]):
        with progress.about(subject):
            opened.append(opener(progress, _overruling_crs(own, other, crs, progress)))
    return SurveyPair(_in_frame(opened[0], opened[1].frame), opened[1])


def header_boxes(source: Survey | RasterSource | ImageSource) -> list[Bounds]:
    """Where an input says that it has data: a box for each file."""
    return [file.bounds for file in source.files if file.count] if isinstance(source, Survey) else [source.grid.bounds]


def subjects() -> tuple[str, str]:
    """What a message about either survey begins with."""
    return tr("Earlier survey:"), tr("Later survey:")


def _overruling_crs(own: str, other: str, given: str | None, progress: Progress) -> str | None:
    """The CRS to open a survey in, if not its `own`."""
    if own and not other:
        return None  # what was given is meant for the other
    if other and not own and not given:
        progress.assume(tr("It names no CRS, so it is taken to share that of the other."), warn=True)
        return other
    return given or None


def _in_frame(survey: Survey | RasterSource, other: Frame) -> Survey | RasterSource:
    frame = replace(other, height_unit=survey.frame.height_unit)
    if isinstance(survey, Survey):
        return survey.in_frame(frame)
    file = replace(survey.file, frame=frame)
    return replace(survey, file=file, grid=file.grid)
