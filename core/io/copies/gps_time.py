"""One way of counting GPS time for a copy whose files may count it in several."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...arrays import FloatArray
from ...language import tr
from ...progress import Progress
from ..las.cloud import LasCloud
from ..las.header import STANDARD_TIME, TIME_OFFSET_FLAG, Header

_WEEK = 604_800  # seconds
_OFFSET_STEP = 10**6  # seconds in one unit of the time offset of LAS 1.5
_ADJUSTED = 1000  # the offset that adjusted standard time implies
_SAME_FLIGHT = 1800  # seconds: time enough to turn and fly the next line


class Clock(NamedTuple):
    """How the copy counts time, and the seconds to add to the times of each file that counts it otherwise."""

    encoding: int  # the bits of the global encoding that concern time
    offset: int
    shifts: Mapping[Path, float]


class _Times(NamedTuple):
    header: Header
    sample: FloatArray

    @property
    def offset(self) -> int | None:
        """None for week time. Many writers leave the flag unset over times that no week can hold."""
        if self.header.encoding & TIME_OFFSET_FLAG:
            return self.header.time_offset
        in_week = self.sample[0] >= 0 and self.sample[-1] < 2 * _WEEK  # a flight may run past Saturday midnight
        return None if in_week and not self.header.encoding & STANDARD_TIME else _ADJUSTED


def common_clock(clouds: Sequence[LasCloud], progress: Progress) -> Clock:
    """The files' own clock if they share one, or else standard time, with the first offset that any of them has."""
    timed = [cloud for cloud in clouds if "gps_time" in cloud.dimensions]
    sampled = [_Times(cloud.header, _sample(cloud)) for cloud in timed] if len(timed) > 1 else []
    files = [file for file in sampled if len(file.sample)]
    if len({file.offset for file in files}) < 2:
        header = max((one.header for one in files or timed or clouds), key=lambda one: one.encoding & STANDARD_TIME)
        return Clock(header.encoding & (STANDARD_TIME | TIME_OFFSET_FLAG), header.time_offset, {})

    own = {file.header.path: file.offset for file in files if file.offset is not None}
    offset = next((offset for offset in own.values() if offset != _ADJUSTED), _ADJUSTED)
    shifts = {path: float(other - offset) * _OFFSET_STEP for path, other in own.items()}
    flown = np.concatenate(
        [file.sample + own[file.header.path] * _OFFSET_STEP for file in files if file.header.path in own]
    )
    undated = []
    for file in (file for file in files if file.offset is None):
        if (week := _week_of(file.sample, flown)) is None:
            undated.append(file.header.path.name)
        else:
            shifts[file.header.path] = float(week * _WEEK - offset * _OFFSET_STEP)
    _report(sum(map(bool, shifts.values())), undated, progress)
    if offset == _ADJUSTED:
        return Clock(STANDARD_TIME, 0, shifts)
    return Clock(STANDARD_TIME | TIME_OFFSET_FLAG, offset, shifts)


def _sample(cloud: LasCloud) -> FloatArray:
    """Some of a file's times in whole seconds, in order. Zero stands for none."""
    times = np.concatenate([np.empty(0), *(batch.read("gps_time") for batch in cloud.samples())])
    return np.unique(np.floor(times[np.isfinite(times) & (times != 0)]))


def _week_of(seconds: FloatArray, flown: FloatArray) -> int | None:
    """The one GPS week that puts all these seconds of the week in a flight of the standard times `flown`."""
    fitting = []
    for week in np.unique((flown - seconds[0] + _WEEK / 2) // _WEEK):
        near = np.sort(flown - week * _WEEK)
        if (np.searchsorted(near, seconds + _SAME_FLIGHT) > np.searchsorted(near, seconds - _SAME_FLIGHT)).all():
            fitting.append(int(week))
    return fitting[0] if len(fitting) == 1 else None


def _report(converted: int, undated: Sequence[str], progress: Progress) -> None:
    if converted:
        text = tr("Files whose GPS times are converted to the standard time of the others: {count}.", count=converted)
        progress.assume(text)
    if undated:
        text = tr(
            "Some files count GPS time from the start of an unknown week, and the others in standard time. Their times "
            "are copied unchanged, so they cannot be compared with the rest. To avoid that, convert them first "
            "(las2las -week_to_adjusted), or copy them separately. They are {count}, such as {name}.",
            count=len(undated),
            name=undated[0],
        )
        progress.assume(text, warn=True)
