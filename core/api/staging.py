"""Clouds and rasters in memory become files, so that they meet the same readers, checks and workers as any other."""

from __future__ import annotations

import copy
import hashlib
import os
import shutil
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any, TypeAlias

import laspy

from ..errors import InputError
from ..io.addresses import is_web_address
from ..io.inputs import RASTER_ENDINGS
from ..io.listing import LAS_SUFFIXES
from ..io.outputs import cannot_write, finished_file
from ..language import tr
from ..relay import Relay
from .raster import Raster, write_tiff

#: A file, a folder of them, a virtual point cloud, an address on the web, a `laspy.LasData`, or a list of those.
CloudLike: TypeAlias = Path | str | laspy.LasData | Sequence[Path | str | laspy.LasData]
#: A file, a `Raster`, its arguments as a tuple, or an open rasterio dataset.
RasterLike: TypeAlias = Path | str | Raster | tuple[Any, ...] | Any

_MADE_BY = {"canopy": "canopy_model", "dsm": "surface_model", "dtm": "terrain_model"}
_HASHED_BYTES = 2**22  # at a time


def is_raster(source: object) -> bool:
    """Whether an argument that may be either is a surface model, and not a point cloud."""
    if isinstance(source, (str, os.PathLike)):
        return Path(source).suffix.lower() in RASTER_ENDINGS
    values = source[0] if isinstance(source, tuple) and source else source
    return isinstance(values, Raster) or hasattr(values, "__array_interface__") or _is_dataset(values)


class Staging:
    """Gives the path of each input. Copies go in a `scratch` folder, or in the `work_folder` of a run that resumes."""

    def __init__(self, scratch: Callable[[], Path], work_folder: Path | str | None, relay: Relay) -> None:
        self._scratch, self._work_folder, self._relay = scratch, work_folder, relay

    def clouds(self, keyword: str, source: CloudLike) -> list[Path | str]:
        """An address on the web stays text."""
        if is_raster(source):
            raise InputError(tr("{name} must be a point cloud, and not a raster or an array.", name=keyword))
        if not isinstance(source, (list, tuple, Iterator)):
            return [self._cloud(keyword, source)]
        if paths := [self._cloud(f"{keyword}[{index}]", one) for index, one in enumerate(source)]:
            return paths
        raise InputError(tr("{name} is an empty list.", name=keyword))

    def raster(self, keyword: str, source: RasterLike) -> str:
        """Text, since a path would spoil the addresses that GDAL opens."""
        if keyword in _MADE_BY and _is_las(source):
            text = tr(
                "{name} must be a raster, and not a point cloud. {function} makes one.",
                name=keyword,
                function=_MADE_BY[keyword],
            )
            raise InputError(text)
        if isinstance(source, (str, os.PathLike)):
            return os.path.expanduser(source)  # noqa: PTH111
        if _is_dataset(source):
            return str(source.name)  # type: ignore[union-attr]
        if isinstance(source, tuple) and len(source) in (2, 3):
            source = Raster(*source)
        if not isinstance(source, Raster):
            text = tr(
                "{name} must be a path, a Raster or a tuple (values, transform, crs), and not {kind}.",
                name=keyword,
                kind=type(source).__name__,
            )
            raise InputError(text)
        return str(self._copy(keyword, partial(write_tiff, source)))

    def _cloud(self, name: str, source: object) -> Path | str:
        if isinstance(source, str) and is_web_address(source):
            return source
        if isinstance(source, laspy.LasData):
            return self._copy(name, partial(_write_las, source))
        if not isinstance(source, (str, os.PathLike)):
            text = tr(
                "{name} must be a path or a laspy.LasData, and not {kind}.", name=name, kind=type(source).__name__
            )
            raise InputError(text)
        return Path(source).expanduser()

    def _copy(self, keyword: str, write: Callable[[Path], None]) -> Path:
        """The file's name is what messages will call the input."""
        path = self._scratch() / f"{keyword} (in memory)"
        self._relay.private_folders.append(path.parent)
        try:
            write(path)
            return self._kept(path, Path(self._work_folder)) if self._work_folder else path
        except OSError as error:
            raise cannot_write(path, error) from error

    def _kept(self, staged: Path, work_folder: Path) -> Path:
        """A run resumes only from the very same files, so the same content must be found in the same place."""
        digest = hashlib.sha256()
        with staged.open("rb") as stream:
            while block := stream.read(_HASHED_BYTES):
                digest.update(block)
        kept = work_folder.resolve() / f"input-{digest.hexdigest()[:16]}" / staged.name
        self._relay.private_folders.append(kept.parent)
        if not kept.exists():
            with finished_file(kept) as temporary:
                shutil.move(staged, temporary)
        return kept


def _is_las(source: object) -> bool:
    is_path = isinstance(source, (str, os.PathLike))
    return str(source).lower().endswith(LAS_SUFFIXES) if is_path else isinstance(source, laspy.LasData)


def _is_dataset(source: object) -> bool:
    return hasattr(source, "name") and hasattr(source, "read_masks")


def _write_las(cloud: laspy.LasData, path: Path) -> None:
    """laspy reads COPC and LAS 1.0, but writes neither. Their points are those of plain LAS and of 1.1."""
    header = copy.deepcopy(cloud.header)
    for records in (header.vlrs, header.evlrs or []):
        records[:] = [record for record in records if record.user_id != "copc"]
    if header.version.minor == 0:
        header.version = laspy.header.Version(1, 1)
    points = cloud.points if cloud.points.array.flags.c_contiguous else cloud.points.copy()  # as after `cloud[::2]`
    with path.open("wb") as stream:
        laspy.LasData(header, points).write(stream, do_compress=False)
