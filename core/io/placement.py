"""Settling one CRS for a survey whose files may declare none, several or the wrong one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..grid import Bounds
from ..language import tr
from ..progress import Progress
from . import crs as systems
from .batch import Cloud
from .crs import Reference
from .frame import Frame, check_reference
from .text import open_text

_SIDECAR_CHARACTERS = 2**16
_WIDE, _WIDE_IN_DEGREES = 20_000, 0.2  # bounds wider than this may have been stretched by a stray point
_SMALLEST_SURVEY = 0.5  # across, in its own units: anything smaller that could be degrees probably is


class Placed(NamedTuple):
    cloud: Cloud
    reference: Reference  # with its unit of height filled in


def place_clouds(
    survey: Path, clouds: Sequence[tuple[Cloud, str]], crs: str | None, progress: Progress
) -> tuple[Frame, list[Placed]]:
    """The survey's frame, and each file's CRS. Each cloud comes with the CRS that its listing gives it.

    Files that agree on a CRS are overruled by `crs`. Files that differ keep their own, and are reprojected
    to `crs` or else to the CRS of most of the points, which also goes to the files that have none.
    """
    chosen = systems.chosen_reference(crs)
    declared = [_declared(cloud, listed) for cloud, listed in clouds]
    ranked = _by_points(declared, [cloud.count for cloud, _ in clouds])
    mixed = sum(systems.is_on_earth(reference.crs) for reference in ranked) > 1
    main = ranked[0] if ranked else Reference("", declared[0].height_unit)
    if chosen.crs:
        main = overrule(survey.name, Reference() if mixed else main, chosen, progress)
    if mixed:
        text = tr("The files are in different CRSs. All are reprojected to {crs}.", crs=systems.name_of(main.crs))
        progress.assume(text, warn=True)
    if not chosen.crs and main.crs and (lacking := sum(not reference.crs for reference in declared)):
        text = tr("Files with no CRS are taken to share that of the others: {count}.", count=lacking)
        progress.assume(text, warn=True)

    placed = [Placed(cloud, _settled(own, main, chosen, mixed)) for (cloud, _), own in zip(clouds, declared)]
    for cloud, reference in placed:
        if cloud.count:
            check_reference(cloud.path, reference, cloud.bounds)
    near = _middle(placed, main.crs)
    frame = Frame.for_reference(main, near)
    frame.report(survey.name, progress)
    _report_heights([reference for cloud, reference in placed if cloud.count], frame, progress)
    if near is not None:
        _check_coordinates(survey.name, main.crs, near, progress)
    return frame, placed


def overrule(name: str, declared: Reference, chosen: Reference, progress: Progress) -> Reference:
    """The user's CRS in place of a file's. Its unit of height stands if that of its positions was right."""
    if systems.is_on_earth(declared.crs) and not systems.is_same(declared.crs, chosen.crs):
        text = tr(
            "{name} says that it is in {declared}, but CRS is set, so it is read as {chosen}, not reprojected.",
            name=name,
            declared=systems.name_of(declared.crs),
            chosen=systems.name_of(chosen.crs),
        )
        progress.assume(text, warn=True)
    same_unit = systems.linear_unit(declared.crs) == systems.linear_unit(chosen.crs)
    return chosen.or_heights_of(declared) if same_unit else chosen


def _settled(own: Reference, main: Reference, chosen: Reference, mixed: bool) -> Reference:
    """What a file is read as. Its own unit of height stands wherever that of its positions does."""
    if not (mixed and systems.is_on_earth(own.crs)):
        believed = own.crs and systems.linear_unit(own.crs) == systems.linear_unit(main.crs)
        own = Reference(main.crs).or_heights_of(chosen, own if believed else Reference(), main)
    elif systems.is_same(own.crs, chosen.crs):
        own = own.or_heights_of(chosen)
    return replace(own, height_unit=own.height_unit or systems.linear_unit(own.crs))


def _report_heights(references: Sequence[Reference], frame: Frame, progress: Progress) -> None:
    """Tell of files whose heights are not like those of the rest."""
    for unit, count in Counter(reference.height_unit or 1.0 for reference in references).items():
        if unit != frame.height_unit:
            text = tr("Files whose heights are in {unit}: {count}.", unit=systems.describe_unit(unit), count=count)
            progress.assume(text)
    if len(datums := systems.distinct_datums(reference.vertical for reference in references)) > 1:
        text = tr(
            "The files name different vertical datums, and heights are not converted between them: {names}. Convert "
            "them to one, or set CRS to a compound CRS if they share one.",
            names=", ".join(map(systems.name_of, datums)),
        )
        progress.assume(text, warn=True)


def _declared(cloud: Cloud, listed: str) -> Reference:
    """The file's own CRS, or else that of its listing or of a .prj file beside it."""
    if systems.is_on_earth(cloud.reference.crs):
        return cloud.reference
    text = listed or _sidecar(cloud.path)
    other = systems.parse_reference(text) if "[" in text or ":" in text else None
    return other.or_heights_of(cloud.reference) if other else cloud.reference


def _sidecar(path: Path) -> str:
    for suffix in (".prj", ".PRJ"):
        try:
            with open_text(path.with_suffix(suffix)) as stream:
                return stream.read(_SIDECAR_CHARACTERS).strip()
        except InputError:
            continue
    return ""


def _by_points(references: Sequence[Reference], counts: Sequence[int]) -> list[Reference]:
    """One reference for each distinct CRS: real ones before site grids, then the one with most points."""
    points: Counter[Reference] = Counter()
    for reference, count in zip(references, counts):
        if reference.crs and (count or not any(counts)):
            points[next((seen for seen in points if systems.is_same(seen.crs, reference.crs)), reference)] += count
    return sorted(points, key=lambda reference: (not systems.is_on_earth(reference.crs), -points[reference]))


def _middle(placed: Sequence[Placed], crs: str) -> Bounds | None:
    """The bounds, in `crs`, of the file in the middle of the survey."""
    filled = [file for file in placed if file.cloud.count]
    if not filled:
        return None
    cloud, own = sorted(filled, key=lambda file: file.cloud.bounds)[len(filled) // 2]
    bounds = cloud.bounds
    if _across(bounds) > (_WIDE_IN_DEGREES if systems.is_geographic(own.crs) else _WIDE):
        batch = next(cloud.samples())
        quartiles = np.percentile([batch.read("x"), batch.read("y")], (25, 75), axis=1)
        bounds = Bounds(*quartiles.ravel().tolist())
    return (
        bounds
        if systems.is_same(own.crs, crs)
        else Bounds(*systems.transformer(own.crs, crs).transform_bounds(*bounds))
    )


def _across(bounds: Bounds) -> float:
    return max(bounds.east - bounds.west, bounds.north - bounds.south)


def _check_coordinates(name: str, crs: str, near: Bounds, progress: Progress) -> None:
    on_globe = abs(near.west) <= 180 and abs(near.south) <= 90
    if on_globe and 0 < _across(near) < _SMALLEST_SURVEY and not systems.is_geographic(crs):
        text = tr("The coordinates of {name} look like degrees. If they are, set CRS, such as EPSG:4326.", name=name)
        progress.assume(text, warn=True)
    elif systems.is_on_earth(crs) and systems.lies_in_area_of_use(crs, near) is False:
        text = tr("{name} lies outside the area that its CRS is meant for. If the CRS is wrong, set CRS.", name=name)
        progress.assume(text, warn=True)
