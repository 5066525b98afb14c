"""A survey: point-cloud files of any kind and CRS, read as one set of points in metres."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from ..arrays import Array, BoolArray
from ..errors import InputError, SettingError
from ..grid import Bounds
from ..language import tr
from ..points.classes import NOISE_CLASSES, WIRE_CLASSES
from ..points.cloud import Points
from ..progress import Progress
from . import limits
from .batch import Batch, Cloud
from .columns import COLOURS, USUAL_NODATA, find_sources, is_blank, make_columns, plain_name
from .crs import Reference
from .foreign_clouds import advice_for
from .frame import Frame, map_bounds
from .inputs import WrongKindOfFile, damaged, open_input
from .las.cloud import LasCloud
from .listing import PLY_SUFFIX, TEXT_SUFFIXES, Member, list_members, no_clouds
from .placement import Placed, place_clouds
from .ply_cloud import PlyCloud
from .ply_header import is_ply
from .text_cloud import TextCloud

_MEASURED = ("intensity", "amplitude", "echo_width", "deviation", *COLOURS)  # may be in the format, yet blank
_DEEP = -3000.0  # metres: above every mark for nodata, in feet too
_SAMPLED_FILES = 3
_SIGNATURE_BYTES = 16


@dataclass(frozen=True)
class CloudFile:
    cloud: Cloud
    reference: Reference  # as settled for the survey, which need not be what the file says
    bounds: Bounds  # in metres, mostly from the header: a hint only

    @property
    def path(self) -> Path:
        return self.cloud.path

    @property
    def count(self) -> int:
        return self.cloud.count


@dataclass(frozen=True)
class Survey:
    path: Path
    files: tuple[CloudFile, ...]
    frame: Frame
    columns: frozenset[str]  # those that every file has, and that hold something
    skipped: tuple[Path, ...] = ()

    @property
    def count(self) -> int:
        return sum(file.count for file in self.files)

    @property
    def paths(self) -> list[Path]:
        """Everything that an output must not replace."""
        return [self.path, *(file.path for file in self.files), *self.skipped]

    def in_frame(self, frame: Frame) -> Survey:
        """The same survey, read into the metres of another CRS."""
        files = tuple(_in_frame(Placed(file.cloud, file.reference), frame) for file in self.files)
        return replace(self, files=files, frame=frame)


def open_survey(
    path: Path | str | list[Path], progress: Progress, crs: str | None = None, skip_unreadable: bool = False
) -> Survey:
    """Open a file, a folder, a virtual point cloud or several, and settle the CRS. `crs` overrides what they say."""
    paths = [Path(one).absolute() for one in (path if isinstance(path, list) else [path])]
    path = paths[0] if len(paths) == 1 else paths[0].parent
    members = [member for one in dict.fromkeys(paths) for member in list_members(one, progress)]
    clouds, skipped = [], []
    for member in members:
        progress.check()
        try:
            clouds.append((_open_cloud(member.path, progress), member.crs))
        except InputError as error:
            bystander = isinstance(error, WrongKindOfFile) and not member.certain
            if not (bystander or (skip_unreadable and len(members) > 1)):
                raise
            progress.assume(tr("Skipped: {reason}", reason=error), warn=True)
            skipped.append(member.path)
    if not clouds:
        raise _nothing_readable(path, members)
    frame, placed = place_clouds(path, clouds, crs, progress)
    files = tuple(_in_frame(cloud, frame) for cloud in placed)
    if not any(file.count for file in files):
        progress.assume(tr("{name} holds no points.", name=path.name), warn=True)
    columns = _shared_columns([file.cloud for file in files if file.count], progress, skip_unreadable)
    return Survey(path, files, frame, columns, tuple(skipped))


def read_points(
    file: CloudFile,
    frame: Frame,
    columns: Collection[str],
    *,
    bounds: Bounds | None = None,
    attribute: str | None = None,
    keep_noise: bool = False,
) -> Iterator[Points]:
    """Yield a file's points in metres, about a million at a time, in the order of the file.

    Withheld points and those labelled as noise or wires are left out unless `keep_noise`, and so are those
    outside `bounds` or with a raster's nodata for a height. A column that the file lacks is zero or NaN.
    `attribute` names the dimension that fills the column "attribute".
    """
    cloud, crs = file.cloud, file.reference.crs
    sources = find_sources(cloud.dimensions)
    if attribute:
        sources["attribute"] = find_dimension(cloud, attribute)
    wanted = list(dict.fromkeys([*columns, *(["attribute"] if attribute else [])]))
    flags = [] if keep_noise else [name for name in (sources.get("label"), "withheld") if name in cloud.dimensions]
    needed = {"x", "y", "z", *flags, *(sources[name] for name in wanted if name in sources)}
    within = bounds and map_bounds(bounds, partial(frame.from_metres_to, crs))
    for batch in cloud.batches(needed, within if within and np.isfinite(within).all() else None):
        points = _in_metres(batch, file, frame, wanted, sources)
        unwanted = _unwanted(batch, flags, unmapped_classes(cloud))
        if points.z.min(initial=0) < _DEEP:
            unwanted |= np.isin(batch.read("z"), USUAL_NODATA)
        if bounds:
            x, y = points.x, points.y
            unwanted |= (x < bounds.west) | (x > bounds.east) | (y < bounds.south) | (y > bounds.north)
        if unwanted.any():
            points = points.take(np.flatnonzero(~unwanted))
        if frame.local or frame.is_foreign(crs):
            _check_projected(file, points)
        if len(points):
            yield points


def unmapped_classes(cloud: Cloud) -> tuple[int, ...]:
    """The classes that are left out of a file: noise, and wires where its version defines them."""
    defines_wires = isinstance(cloud, LasCloud) and cloud.header.minor_version >= 4
    return (*NOISE_CLASSES, *(WIRE_CLASSES if defines_wires else ()))


def find_dimension(cloud: Cloud, name: str) -> str:
    """The dimension that the user means by `name`: its own name in any case, or that of a column."""
    aliases = [*((dimension, dimension) for dimension in cloud.dimensions), *find_sources(cloud.dimensions).items()]
    matches = [dimension for alias, dimension in aliases if plain_name(alias) == plain_name(name)]
    if not matches:
        raise SettingError(
            tr(
                "{path} has no attribute “{name}”. Choose one of: {names}.",
                path=cloud.path,
                name=name,
                names=", ".join(cloud.dimensions),
            )
        )
    return name if name in matches else matches[0]


def _open_cloud(path: Path, progress: Progress) -> Cloud:
    """The content decides the format, where the name allows several."""
    with open_input(path) as stream:
        start, suffix = stream.read(_SIGNATURE_BYTES), path.suffix.lower()
    if start.startswith(b"LASF"):
        return LasCloud.open(path, progress)
    if is_ply(start) or suffix == PLY_SUFFIX:
        return PlyCloud.open(path, progress)
    if advice := advice_for(path, start):
        raise WrongKindOfFile(advice)
    return (TextCloud if suffix in TEXT_SUFFIXES else LasCloud).open(path, progress)


def _nothing_readable(path: Path, members: Sequence[Member]) -> InputError:
    if any(member.certain for member in members):
        return InputError(tr("None of the files in {path} can be read.", path=path))
    return no_clouds(path)


def _in_frame(placed: Placed, frame: Frame) -> CloudFile:
    bounds = map_bounds(placed.cloud.bounds, partial(frame.to_metres_from, placed.reference.crs))
    return CloudFile(placed.cloud, placed.reference, bounds)


def _in_metres(batch: Batch, file: CloudFile, frame: Frame, wanted: Sequence[str], sources: dict[str, str]) -> Points:
    x, y = frame.to_metres_from(file.reference.crs, batch.read("x"), batch.read("y"))
    z, height_unit = batch.read("z"), file.reference.height_unit or 1.0
    position = {"x": x, "y": y, "z": z if height_unit == 1 else z * height_unit}

    def read(dimension: str) -> Array:
        return position[dimension] if dimension in position else batch.read(dimension)

    columns = make_columns([name for name in wanted if name != "row"], sources, read, batch.size)
    if "row" in wanted:
        columns["row"] = np.arange(batch.first_row, batch.first_row + batch.size, dtype=np.int64)
    return Points(x, y, position["z"], columns)


def _unwanted(batch: Batch, flags: Sequence[str], classes: Sequence[int]) -> BoolArray:
    unwanted = np.zeros(batch.size, bool)
    for name in flags:
        values = np.ascontiguousarray(batch.read(name))
        for value in (1,) if name == "withheld" else classes:
            unwanted |= values == value
    return unwanted


def _check_projected(file: CloudFile, points: Points) -> None:
    if not (abs(points.x) + abs(points.y) < limits.MAX_COORDINATE).all():
        raise damaged(file.path, tr("some of its points are not on the Earth in its CRS"))


def _shared_columns(clouds: Sequence[Cloud], progress: Progress, tolerant: bool) -> frozenset[str]:
    each = [set(find_sources(cloud.dimensions)) for cloud in clouds] or [set()]
    shared = set.intersection(*each)
    if partial_columns := sorted(set.union(*each) - shared):
        names = ", ".join(name.replace("_", " ") for name in partial_columns)
        progress.assume(tr("Only some of the files have these attributes, so they are not used: {names}.", names=names))
    blank = shared.intersection(_MEASURED)
    for cloud in clouds[:: max(len(clouds) // _SAMPLED_FILES, 1)]:
        try:
            blank = _still_blank(cloud, blank)
        except InputError:
            if not tolerant:  # otherwise it is skipped when its points are read
                raise
    return frozenset(shared - blank)


def _still_blank(cloud: Cloud, names: set[str]) -> set[str]:
    for batch in cloud.samples() if names else ():
        columns = make_columns(names, find_sources(cloud.dimensions), batch.read, batch.size)
        names = {name for name in names if is_blank(columns[name])}
        if not names:
            break
    return names
