"""Pieces that have arrived, kept until all have, so that a run that is cancelled or fails can go on from them."""

from __future__ import annotations

import getpass
import hashlib
import os
import shutil
import tempfile
import time
import uuid
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from .plan import Piece

_KEPT = 7 * 86_400  # seconds after which the pieces of an unfinished run are thrown away


def key_of(texts: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(texts).encode()).hexdigest()[:24]


class PieceCache:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        folder.mkdir(parents=True, exist_ok=True)
        for path in folder.iterdir():
            with suppress(OSError):
                if time.time() - path.stat().st_mtime > _KEPT:
                    path.unlink()

    @classmethod
    def of_user(cls, otherwise: Path) -> PieceCache:
        """In the system's temporary folder, unless somebody else has taken our name there."""
        with suppress(OSError, KeyError):
            folder = Path(tempfile.gettempdir(), f"rooftree_downloads_{key_of([getpass.getuser()])}")
            folder.mkdir(mode=0o700, exist_ok=True)
            if not hasattr(os, "getuid") or (folder.lstat().st_uid == os.getuid() and not folder.is_symlink()):
                return cls(folder)
        return cls(otherwise)

    def has(self, piece: Piece) -> bool:
        return self._path(piece).exists()

    def get(self, piece: Piece) -> bytes:
        """From the cache, or else from the server."""
        path = self._path(piece)
        with suppress(FileNotFoundError):
            return path.read_bytes()
        content, partial = piece.get(), path.with_suffix(f".{uuid.uuid4().hex}")
        try:
            partial.write_bytes(content)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
        return content

    def free_bytes(self) -> int:
        return shutil.disk_usage(self._folder).free

    def forget(self, pieces: Iterable[Piece]) -> None:
        for piece in pieces:
            with suppress(OSError):
                self._path(piece).unlink()

    def _path(self, piece: Piece) -> Path:
        return self._folder / key_of([piece.key])
