"""Outputs that never replace an input, and that appear only once they are whole."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import OutputError
from ..language import tr

_NEARLY_FULL = 2**20  # bytes free, below which a library's unexplained failure is put down to the disk

# What other programs cache beside a file. After the file is replaced they would describe the old one.
_STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm")
_STALE_SHAPEFILE_PARTS = (".prj", ".qix", ".sbn", ".sbx")


def check_output(path: Path | str, inputs: Iterable[Path | str | None] = ()) -> None:
    """Refuse, before any work is done, an output that is one of `inputs` or cannot be written."""
    path = Path(path)
    try:
        if path.exists() and any(_is_same_file(path, Path(source)) for source in inputs if source):
            raise OutputError(tr("{path} is an input, and is never overwritten. Choose another output.", path=path))
        if path.is_dir():
            raise OutputError(tr("{path} is a folder. Give the output a file name.", path=path))
        if path.exists() and not (path.is_file() and os.access(path, os.W_OK)):
            raise OutputError(tr("{path} is read-only. Choose another output.", path=path))
        nearest = next(folder for folder in path.absolute().parents if folder.exists())
        Path(tempfile.mkdtemp(prefix=".rooftree-", dir=nearest)).rmdir()  # os.access is not to be trusted on Windows
    except OSError as error:
        raise cannot_write(path, error) from error


def check_cloud_name(path: Path) -> None:
    """Refuse a name under which no point cloud can be written."""
    if path.suffix.lower() not in (".las", ".laz"):
        raise OutputError(tr("{path} must end in one of: {endings}.", path=path, endings=".las, .laz, .copc.laz"))


def check_holds_solids(path: Path) -> None:
    if path.suffix.lower() == ".shp":
        text = tr("{path} cannot hold solids, as a Shapefile takes walls for holes. Write a GeoPackage.", path=path)
        raise OutputError(text)


def is_copc(path: Path) -> bool:
    """By its name."""
    return path.name.lower().endswith(".copc.laz")


@contextmanager
def finished_file(path: Path | str) -> Iterator[Path]:
    """Give a temporary path of the same name, and move it to `path`, with its sidecars, if all goes well."""
    path = Path(path)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        folder = Path(tempfile.mkdtemp(prefix=".rooftree-", dir=path.parent))
    except OSError as error:
        raise cannot_write(path, error) from error
    try:
        yield folder / path.name
        for ending in _STALE_ENDINGS:
            path.with_name(path.name + ending).unlink(missing_ok=True)
        for suffix in _STALE_SHAPEFILE_PARTS if path.suffix.lower() == ".shp" else ():
            path.with_suffix(suffix).unlink(missing_ok=True)
        main = {file for file in folder.iterdir() if file.name.lower() == path.name.lower()}  # GDAL may change the case
        for file in sorted(folder.iterdir(), key=main.__contains__):
            file.replace(path if file in main else path.with_name(file.name))
    except OSError as error:
        raise cannot_write(path, error) from error
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def cannot_write(path: Path, error: Exception) -> OutputError:
    """The error to raise when writing `path` failed with `error`."""
    if getattr(error, "errno", None) == errno.ENOSPC or _is_nearly_full(path.parent):
        return OutputError(tr("{path} cannot be written: the disk is full. Free space or use another disk.", path=path))
    cause = str(getattr(error, "strerror", None) or error).rstrip(".")
    return OutputError(tr("{path} cannot be written: {cause}. Choose another output.", path=path, cause=cause))


def _is_nearly_full(folder: Path) -> bool:
    try:
        return os.access(folder, os.W_OK) and shutil.disk_usage(folder).free < _NEARLY_FULL
    except OSError:
        return False


def _is_same_file(path: Path, other: Path) -> bool:
    try:
        return path.samefile(other)
    except (OSError, ValueError):  # a layer's source need not be a file
        return False
