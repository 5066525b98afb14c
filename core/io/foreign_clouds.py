"""Point clouds that have to be unpacked or converted before they can be read, and how."""

from __future__ import annotations

import zipfile
from contextlib import suppress
from pathlib import Path

from ..language import tr

_ARCHIVES = (".zip", ".7z", ".rar", ".tar", ".tgz", ".gz", ".bz2", ".xz", ".zst")
_ARCHIVE_STARTS = (b"PK\3\4", b"7z\xbc\xaf", b"Rar!", b"\x1f\x8b", b"BZh", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd")
_FOR_PDAL = (".e57", ".pcd", ".bpf", ".ptx")
_E57_START = b"ASTM-E57"
_CLOUDS = (".las", ".laz", ".xyz", ".pts", ".ply", ".zlas", *_FOR_PDAL)


def advice_for(path: Path, start: bytes = b"") -> str:
    """What to do with a file that its name or its first bytes show to be of such a kind. Otherwise empty."""
    suffix = path.suffix.lower()
    if suffix in _FOR_PDAL or start.startswith(_E57_START):
        return tr(
            "{path} is in a format that Rooftree does not read ({format}). Convert it to LAZ with CloudCompare, or "
            'with: pdal translate "{name}" "{stem}.laz"',
            path=path,
            format=suffix[1:].upper() if suffix in _FOR_PDAL else "E57",
            name=path.name,
            stem=path.stem,
        )
    if suffix == ".zlas":
        return tr("{path} is Esri's zLAS. Convert it to LAS or LAZ with Convert LAS in ArcGIS.", path=path)
    if suffix in _ARCHIVES or start.startswith(_ARCHIVE_STARTS):
        return tr(
            "{path} is a compressed archive. Unzip it, and choose the files or the folder that it gives.", path=path
        )
    return ""


def clouds_within(path: Path) -> list[str]:
    """The names of the point clouds that a file of such a kind is, or is seen to hold."""
    names = [path.stem if path.suffix.lower() in _ARCHIVES else path.name] if advice_for(path) else []
    if path.suffix.lower() == ".zip":
        with suppress(OSError, ValueError, NotImplementedError, zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
            names = [Path(name).name for name in archive.namelist()]
    return [name for name in names if name.lower().endswith(_CLOUDS) and not name.startswith(".")]
