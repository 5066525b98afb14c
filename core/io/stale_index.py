"""The index that QGIS keeps beside a point cloud, and goes on showing after the cloud has been replaced."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..language import tr
from ..progress import Progress
from .las.header import COMMON_HEADER, text_of
from .outputs import is_copc

_INDEXER = "untwine"


@contextmanager
def replacing_cloud(path: Path, inputs: Iterable[Path], progress: Progress) -> Iterator[None]:
    """Once the cloud is written, remove its old index. A file of that name that may be the user's own is only named."""
    index, existed = path.with_suffix(".copc.laz"), path.exists()
    yield
    if is_copc(path) or not index.is_file():
        return
    with suppress(OSError):
        if existed and _is_an_index(index) and not any(source.exists() and index.samefile(source) for source in inputs):
            index.unlink()
            return
    text = tr(
        "QGIS will show {index} in place of the new {name}, as it takes that for its index. Rename one of the two.",
        index=index.name,
        name=path.name,
    )
    progress.assume(text, warn=True)


def _is_an_index(path: Path) -> bool:
    with path.open("rb") as stream:
        system, software = COMMON_HEADER.unpack(stream.read(COMMON_HEADER.size).ljust(COMMON_HEADER.size, b"\0"))[6:8]
    return _INDEXER in (text_of(system) + text_of(software)).lower()
