"""The folder that holds a job's intermediate results."""

from __future__ import annotations

import json
import tempfile
import time
import uuid
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ..arrays import Array
from ..errors import OutputError
from ..language import tr
from ..progress import Progress
from .fingerprint import digest, fingerprint
from .scratch import Scratch

FORMAT = 2  # of a kept work folder; raise it when the layout changes
#: Each earlier format, and those of its stages that are still made in the same way. Format 1 has no fingerprints.
_STILL_VALID = {1: ("points",)}
MANIFEST = "run.json"
_PARTIAL = ".part"
_BLOCK = 2**20  # values written at a time
_ABANDONED_AFTER = 3600.0  # seconds; a younger partial file may belong to a run that is still going


def describe_file(path: Path) -> list[object]:
    """What must stay the same for a file to count as unchanged."""
    try:
        status = path.stat()
    except OSError:  # one of GDAL's virtual paths
        return [str(path)]
    return [str(path.resolve()), status.st_size, status.st_mtime_ns]


def cannot_work_in(folder: Path, error: Exception) -> OutputError:
    text = tr(
        "Cannot write work files in {folder}: {cause}. Free some space there, or choose another WORK_FOLDER.",
        folder=folder,
        cause=getattr(error, "strerror", None) or error,
    )
    return OutputError(text)


@contextmanager
def _explained(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise cannot_work_in(folder, error) from error


def private_path(path: Path) -> Path:
    """A name beside `path` that no other run uses. If a killed run leaves such a file, a later one removes it."""
    return path.with_name(f"{path.name}.{uuid.uuid4().hex}{_PARTIAL}")


@contextmanager
def work_file(path: Path) -> Iterator[BinaryIO]:
    """Write a file that has its name only once it is whole."""
    partial = private_path(path)
    try:
        with _explained(path.parent):
            with partial.open("wb") as stream:
                yield stream
            try:
                partial.replace(path)
            except FileNotFoundError:
                if not path.exists():  # or else another run wrote the same file, finished, and tidied ours away
                    raise
    finally:
        with suppress(OSError):
            partial.unlink()


def store_array(path: Path, values: Array) -> None:
    """Write a 1-D array as a work file. `np.save` would not say that the disk is full, and may not even notice."""
    with work_file(path) as stream:
        np.lib.format.write_array_header_1_0(stream, np.lib.format.header_data_from_array_1_0(values))
        stream.write(np.ascontiguousarray(values).view(np.uint8).data)


def array_on_disk(folder: Path, length: int, dtype: np.dtype, fill: float) -> Array:
    """An array in a nameless file. That is written out first, as a full disk under a mapping would crash QGIS."""
    size = max(length, 1)
    block = np.full(min(size, _BLOCK), fill, dtype)
    with _explained(folder), tempfile.TemporaryFile(dir=folder) as stream:
        for start in range(0, size, _BLOCK):
            stream.write(block[: size - start].data)
        stream.flush()
        return np.memmap(stream, dtype, "r+", shape=size)[:length]


def stored_array(path: Path) -> Array | None:
    """A work file's array, mapped; None if the file is absent, or was cut short by a power failure."""
    try:
        return np.load(path, mmap_mode="r")
    except (OSError, ValueError, EOFError):
        return None


class Workspace:
    """A temporary folder, or one under `parent` that is kept and named after the run's inputs and settings.

    In a kept folder each stage is named after what made it, so stale tiles are never read, even after an upgrade.
    """

    def __init__(self, parent: Path | str | None, identity: Mapping[str, object], progress: Progress) -> None:
        self.kept = bool(parent)
        self._numbers = count()
        self._inherited: Collection[str] = ()
        with _explained(Path(parent or tempfile.gettempdir())):
            if not parent:
                self._scratch = Scratch()
                self.folder = self._scratch.folder
            else:
                self.folder, version = _open_kept(Path(parent).resolve(), identity, progress)
                self._inherited = _STILL_VALID.get(version, ())

    def stage(self, name: str, recipe: object) -> Path:
        """The folder for a stage, whose `recipe` is all that its result depends on."""
        folder = self.folder / name
        if name not in self._inherited:
            folder = self.folder / f"{name}-{fingerprint(recipe) if self.kept else next(self._numbers)}"
        with _explained(self.folder):
            folder.mkdir(exist_ok=True)
        return folder

    def close(self, finished: bool) -> None:
        """Remove what is temporary."""
        if not self.kept:
            self._scratch.remove()
            return
        for partial in self.folder.rglob(f"*{_PARTIAL}"):
            with suppress(OSError):
                whole = partial.with_name(partial.name.rsplit(".", 2)[0])
                if (finished and whole.exists()) or time.time() - partial.stat().st_mtime > _ABANDONED_AFTER:
                    partial.unlink()


def _open_kept(parent: Path, identity: Mapping[str, object], progress: Progress) -> tuple[Path, int]:
    """The run's folder and its format, which is an earlier one if an earlier release began the work."""

    def manifest_of(version: int) -> bytes:
        return json.dumps({"format": version, **identity}, indent=1, sort_keys=True, default=str).encode()

    folders = {version: parent / f"rooftree-{digest(manifest_of(version))}" for version in (FORMAT, *_STILL_VALID)}
    for version, folder in folders.items():
        if (folder / MANIFEST).exists():
            progress.show_message(tr("Resuming from the finished tiles in {folder}.", folder=folder))
            if version != FORMAT:
                progress.show_message(tr("An earlier release began this work. What has changed since is done again."))
            return folder, version
    if any(parent.glob(f"rooftree-*/{MANIFEST}")):
        text = tr(
            "The earlier work in {folder} had other inputs or settings. It is left alone, and this run starts afresh.",
            folder=parent,
        )
        progress.show_warning(text)
    folders[FORMAT].mkdir(parents=True, exist_ok=True)
    with work_file(folders[FORMAT] / MANIFEST) as stream:
        stream.write(manifest_of(FORMAT))
    return folders[FORMAT], FORMAT
