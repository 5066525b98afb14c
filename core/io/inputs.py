"""Opening an input, so that whatever goes wrong names the file."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError
from ..language import tr

#: What tells a surface model from a point cloud, where either may be given.
RASTER_ENDINGS = (".tif", ".tiff", ".vrt", ".asc", ".img", ".jp2")


class WrongKindOfFile(InputError):
    """A file is sound, but is something else: a read-me among the tiles, say."""


@contextmanager
def open_input(path: Path) -> Iterator[BinaryIO]:
    """Open a file that must exist and hold something. A failed read becomes an `InputError` too."""
    try:
        if not path.exists():
            raise missing(path)
        if not path.is_file():
            raise InputError(tr("{path} is not a file.", path=path))
        if path.stat().st_size == 0:
            raise InputError(tr("{path} is empty (0 bytes). Copy or download it again.", path=path))
        with path.open("rb") as stream:
            yield stream
    except OSError as error:
        raise unreadable(path, error) from error


def missing(path: Path | str) -> InputError:
    return InputError(tr("{path} does not exist. Check the path.", path=path))


def unreadable(path: Path, error: OSError) -> InputError:
    return InputError(tr("{path} cannot be read: {cause}.", path=path, cause=error.strerror or error))


def damaged(path: Path | str, cause: object) -> InputError:
    return InputError(tr("{path} is damaged: {cause}. Copy or download it again.", path=path, cause=cause))


def truncated(path: Path) -> InputError:
    return InputError(
        tr("{path} is truncated: it ends before the last of its points. Copy or download it again.", path=path)
    )


def check_limit(path: Path | str, what: str, value: int, limit: int) -> None:
    """Refuse a count or size that is past one of `limits`."""
    if value > limit:
        raise InputError(
            tr(
                "{path} is damaged or too large: its {what} is {value}, and the limit is {limit}.",
                path=path,
                what=what,
                value=value,
                limit=limit,
            )
        )
