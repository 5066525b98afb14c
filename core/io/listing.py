"""Which files make up a survey: one file, a folder, or a virtual point cloud."""

from __future__ import annotations

import json
import re
import zipfile
import zlib
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote, urlsplit

import numpy as np

from ..errors import InputError
from ..grid import Bounds
from ..language import tr
from ..progress import Progress
from . import limits
from .foreign_clouds import advice_for, clouds_within
from .inputs import check_limit, missing, open_input, unreadable
from .outputs import is_copc
from .text import open_text

LAS_SUFFIXES = (".las", ".laz")
TEXT_SUFFIXES = (".xyz", ".pts", ".txt", ".csv", ".asc")
PLY_SUFFIX = ".ply"
VIRTUAL_SUFFIXES = (".vpc", ".vpz")
_OVERVIEW_NAME = re.compile(r"-overview(-\d+)?\.copc\.laz$", re.IGNORECASE)  # as QGIS and PDAL wrench name them
_MALFORMED = (ValueError, KeyError, TypeError, AttributeError, RecursionError, zipfile.BadZipFile, zlib.error)
_CERTAIN_TEXT_SUFFIXES = (".xyz", ".pts")  # a .txt or .csv in a folder may as well be a read-me or an index


class Member(NamedTuple):
    path: Path
    crs: str = ""  # according to the virtual point cloud
    certain: bool = True  # that it is meant to be a cloud


class Item(NamedTuple):
    """A tile as a virtual point cloud lists it."""

    href: str
    crs: str = ""
    bounds: Bounds | None = None


def list_members(path: Path, progress: Progress) -> list[Member]:
    """The files of the survey at `path`, in an order that is the same on every system."""
    try:
        if not path.exists():
            raise missing(path)
        if path.is_dir():
            members = _in_folder(path, progress)
        else:
            members = _in_virtual_cloud(path) if path.suffix.lower() in VIRTUAL_SUFFIXES else [Member(path)]
    except OSError as error:
        raise unreadable(path, error) from error
    if not members:
        raise no_clouds(path)
    check_limit(path, tr("number of files"), len(members), limits.MAX_FILES)
    return members


def no_clouds(path: Path) -> InputError:
    """The error for a survey with nothing to read, which says so if its files only need converting."""
    files = _visible(path, path.rglob("*")) if path.is_dir() else []
    text = tr("{path} holds no point clouds (.las, .laz, .ply, .xyz, .pts, .txt or .csv).", path=path)
    if foreign := sorted(filter(advice_for, files), key=lambda file: not clouds_within(file)):
        text += " " + advice_for(foreign[0])
    elif collections := [file for file in files if file.suffix.lower() in VIRTUAL_SUFFIXES]:
        text += " " + tr("To read the files that {name} lists, choose it instead.", name=collections[0].name)
    return InputError(text)


def _in_folder(folder: Path, progress: Progress) -> list[Member]:
    """LAS and LAZ files if there are any, or else text or PLY. Subfolders count only if the folder has no cloud."""
    for candidates in (folder.iterdir(), folder.rglob("*")):
        files = _without_overviews(_visible(folder, candidates), progress)
        clouds = _one_of_each(_ending_in(LAS_SUFFIXES, files), progress) or _ending_in(_CERTAIN_TEXT_SUFFIXES, files)
        if clouds:
            break
    if clouds := clouds or _ending_in((PLY_SUFFIX,), files):
        _warn_of_unread(files, clouds, progress)
        return [Member(path) for path in clouds]
    return [Member(path, certain=False) for path in _ending_in(TEXT_SUFFIXES[:-1], files)]


def _ending_in(suffixes: Sequence[str], paths: Iterable[Path]) -> list[Path]:
    return [path for path in paths if path.suffix.lower() in suffixes]


def _visible(folder: Path, paths: Iterable[Path]) -> list[Path]:
    return sorted((path for path in paths if _is_visible_file(path, folder)), key=Path.as_posix)


def _without_overviews(files: list[Path], progress: Progress) -> list[Path]:
    """Leave out the thinned copies that go with a virtual point cloud, known by their name or by its word."""
    listed = {path.resolve() for collection in _ending_in(VIRTUAL_SUFFIXES, files) for path in _overviews(collection)}
    overviews = {path for path in files if _OVERVIEW_NAME.search(path.name) or (listed and path.resolve() in listed)}
    if overviews:
        progress.assume(tr("The overviews of a virtual point cloud are left out."))
    return [path for path in files if path not in overviews]


def _overviews(collection: Path) -> set[Path]:
    """None if it cannot be read, since the folder's tiles do not depend on it."""
    with suppress(InputError, *_MALFORMED):
        items = json.loads(read_collection(collection))["features"]
        addresses = {asset["href"] for item in items for asset in item["assets"].values() if _is_overview(asset)}
        return {locate(collection, address) for address in addresses}
    return set()


def _warn_of_unread(files: Sequence[Path], clouds: Sequence[Path], progress: Progress) -> None:
    """A tile that is still zipped would leave a hole in the map."""
    read = {_tile_name(path.name) for path in clouds}
    if unread := [path for path in files if not read.issuperset(map(_tile_name, clouds_within(path)))]:
        text = tr("Files with point clouds that are left out: {count}.", count=len(unread))
        progress.assume(f"{text} {advice_for(unread[0])}", warn=True)


def _tile_name(name: str) -> str:
    return Path(name.lower()).stem.removesuffix(".copc")


def _is_visible_file(path: Path, folder: Path) -> bool:
    """Hidden files include the "._name.laz" that macOS leaves on shared disks, and our unfinished outputs."""
    return not any(part.startswith(".") for part in path.relative_to(folder).parts) and not path.is_dir()


def _one_of_each(paths: list[Path], progress: Progress) -> list[Path]:
    """Leave out the .copc.laz that QGIS writes beside each file that it displays."""
    originals = {path.with_suffix("") for path in paths if not is_copc(path)}
    copies = {p for p in paths if is_copc(p) and p.with_suffix("").with_suffix("") in originals}
    if copies:
        progress.assume(tr("COPC copies of other files in the folder are left out: {count}.", count=len(copies)))
    return [path for path in paths if path not in copies]


def _in_virtual_cloud(path: Path) -> list[Member]:
    members = [Member(locate(path, item.href), item.crs) for item in items_of(path, read_collection(path))]
    return list({member.path: member for member in members}.values())


def items_of(name: Path | str, content: str | bytes) -> list[Item]:
    """Of a STAC item collection. Only addresses, CRSs and boxes are taken from it; the files know the rest better."""
    try:
        return [
            _item(asset["href"], item.get("properties") or {})
            for item in json.loads(content)["features"]
            for asset in _data_assets(item["assets"])
        ]
    except _MALFORMED as error:
        raise _not_a_collection(name) from error


def _not_a_collection(name: Path | str) -> InputError:
    return InputError(tr("{path} is not a virtual point cloud that can be read. Build it again in QGIS.", path=name))


def read_collection(path: Path) -> str | bytes:
    """The text of a virtual point cloud, which may be zipped."""
    try:
        if path.suffix.lower() == ".vpz":
            with open_input(path) as stream, zipfile.ZipFile(stream) as archive:
                (entry,) = (entry for entry in archive.infolist() if entry.filename.lower().endswith(".vpc"))
                check_limit(path, tr("size in bytes"), entry.file_size, limits.MAX_VPC_BYTES)
                return archive.read(entry)
        check_limit(path, tr("size in bytes"), path.stat().st_size, limits.MAX_VPC_BYTES)
        with open_text(path) as text:
            return text.read()
    except _MALFORMED as error:
        raise _not_a_collection(path) from error


def _data_assets(assets: dict[str, Any]) -> list[dict[str, Any]]:
    full = {name: asset for name, asset in assets.items() if not _is_overview(asset)}
    data = [asset for name, asset in full.items() if name == "data" or "data" in (asset.get("roles") or ())]
    if not data and full:
        data = [asset for asset in full.values() if asset["href"].lower().endswith(LAS_SUFFIXES)]
    if not data and (full or not assets):
        raise ValueError("an item has no point cloud")
    return data


def _is_overview(asset: dict[str, Any]) -> bool:
    return "overview" in (asset.get("roles") or ())


def _item(href: str, properties: dict[str, Any]) -> Item:
    urlsplit(href)  # which refuses what is not text, or no address
    if "\0" in href:
        raise ValueError("a path holds a null")
    code, box = properties.get("proj:epsg"), properties.get("proj:bbox")
    crs = str(properties.get("proj:wkt2") or properties.get("proj:code") or (f"EPSG:{code}" if code else ""))
    with suppress(*_MALFORMED):
        low, high = np.array(box, float).reshape(2, -1)[:, :2].tolist()
        return Item(href, crs, Bounds(*low, *high))
    return Item(href, crs)


def locate(collection: Path, href: str) -> Path:
    """The file that a local `collection` means by `href`."""
    address = urlsplit(href)
    if address.scheme == "file":
        href = unquote(address.path[1:] if address.path[2:3] == ":" else address.path)  # as in file:///C:/
    elif len(address.scheme) > 1 and "://" in href:
        text = tr(
            "{path} lists {address}, which is not a local file. Download it first.", path=collection, address=href
        )
        raise InputError(text)
    spellings = [collection.parent / text for text in (href, href.replace("\\", "/"), unquote(href))]
    return next((path for path in spellings if path.exists()), spellings[0])
