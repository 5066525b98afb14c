"""From the address of a survey to local files that hold the part of it that is wanted."""

from __future__ import annotations

import json
from collections.abc import Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from contextlib import suppress
from pathlib import Path

import shapely

from ...errors import InputError, OutputError
from ...language import tr
from ...progress import Progress
from .. import limits
from ..addresses import is_web_address, name_in, shown
from ..listing import VIRTUAL_SUFFIXES, Item, Member, items_of, locate, read_collection
from ..outputs import cannot_write, finished_file
from .cache import PieceCache, key_of
from .client import Client, Proxy, linked
from .ept import plan_ept
from .las import plan_las
from .plan import Download, Piece, Wanted

_AT_ONCE = 6  # requests: as many as a browser makes of one server
_LOOK = 0.2  # seconds between reports of progress
_POINT_BYTES = 8  # in a LAZ file, roughly


def is_remote(source: Path | str) -> bool:
    """Whether it is on the web, or is a virtual point cloud that lists anything there."""
    if is_web_address(source):
        return True
    with suppress(InputError, OSError):
        if (path := Path(source)).suffix.lower() in VIRTUAL_SUFFIXES:
            return any(is_web_address(item.href) for item in items_of(path, read_collection(path)))
    return False


def fetch_survey(
    source: Path | str, wanted: Wanted, folder: Path, progress: Progress, proxy: Proxy | None = None, kept: bool = False
) -> Path:
    """Fetch into `folder` what is `wanted` of a survey that `is_remote`, and return a virtual point cloud of it.

    In a `kept` folder the same part gets the same files, which are not fetched again.
    """
    client = Client(progress, proxy)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        downloads, local = _plan(source, client, wanted, folder)
        downloads = [download for download in downloads if download.pieces]
        if not downloads and not local:
            text = tr(
                "{address} has no points in the area asked for. Check its coordinates and its CRS.",
                address=shown(str(source)),
            )
            raise InputError(text)
        paths = [folder / key_of(piece.key for piece in download.pieces) / download.name for download in downloads]
        cache = PieceCache(folder / "pieces") if kept else PieceCache.of_user(folder / "pieces")
        waiting = {path: download for path, download in zip(paths, downloads) if not path.exists()}
        _fetch(list(waiting.values()), shown(str(source)), cache, client, progress)
        for path, download in waiting.items():
            with finished_file(path) as temporary:
                download.assemble(temporary, map(cache.get, download.pieces))
            cache.forget(download.pieces)
        members = [*local, *(Member(path, download.crs) for path, download in zip(paths, downloads))]
        return _listed(members, folder / key_of(str(member.path) for member in members) / f"{_title(source)}.vpc")
    except OSError as error:
        raise cannot_write(folder, error) from error


def _plan(source: Path | str, client: Client, wanted: Wanted, folder: Path) -> tuple[list[Download], list[Member]]:
    """The downloads, and the files on this computer that a local index lists beside them."""
    if isinstance(source, Path) or not is_web_address(source):
        items = _near(items_of(path := Path(source).absolute(), read_collection(path)), wanted)
        local = [Member(locate(path, item.href), item.crs) for item in items if not is_web_address(item.href)]
        items = [item for item in items if is_web_address(item.href)]
    elif Path(name_in(source)).suffix.lower() == ".vpc":
        listed = items_of(shown(source), client.whole(source, limits.MAX_VPC_BYTES))
        items, local = _near([item._replace(href=linked(source, item.href)) for item in listed], wanted), []
    else:
        items, local = [Item(source)], []
    downloads = []
    for item in {item.href: item for item in items}.values():
        is_ept = name_in(item.href).lower().endswith(".json")
        downloads += (
            plan_ept(item.href, client, wanted) if is_ept else [plan_las(item.href, client, wanted, folder, item.crs)]
        )
    return downloads, local


def _near(items: Sequence[Item], wanted: Wanted) -> list[Item]:
    """Those that may hold anything that is wanted. A national index names few CRSs, and each is asked about once."""
    areas: dict[str, shapely.Geometry | None] = {}
    for item in items:
        if item.bounds and item.crs not in areas:
            areas[item.crs] = wanted(item.crs, item.bounds)
    return [
        item
        for item in items
        if not item.bounds or (area := areas[item.crs]) is None or area.intersects(shapely.box(*item.bounds))
    ]


def _fetch(downloads: Sequence[Download], address: str, cache: PieceCache, client: Client, progress: Progress) -> None:
    sizes = {piece: piece.size or _POINT_BYTES * download.points for download in downloads for piece in download.pieces}
    missing = [piece for piece in sizes if not cache.has(piece)]
    total, left = sum(sizes.values()), sum(sizes[piece] for piece in missing)
    if not sizes:
        progress.show_message(tr("All that is needed of {address} has been fetched before.", address=address))
        return
    if total + left > cache.free_bytes():
        text = tr(
            "{size:,.0f} MB of {address} would have to be fetched, and the disk cannot hold that. Set EXTENT or AREA.",
            size=total / 1e6,
            address=address,
        )
        raise OutputError(text)
    progress.show_message(tr("Fetching about {size:,.1f} MB of {address}.", size=left / 1e6, address=address))
    if left < total:
        progress.show_message(tr("Another {size:,.1f} MB is left from an earlier run.", size=(total - left) / 1e6))

    def store(piece: Piece) -> int:
        cache.get(piece)
        return sizes[piece]

    pool, arrived = ThreadPoolExecutor(_AT_ONCE), 0
    try:
        running = {pool.submit(store, piece) for piece in missing}
        while running:
            done, running = wait(running, _LOOK, FIRST_EXCEPTION)
            arrived += sum(future.result() for future in done)
            progress.advance(arrived / max(left, 1))
    finally:
        client.abandoned.set()
        pool.shutdown(wait=False, cancel_futures=True)  # a request to a silent server ends only with its time
    client.abandoned.clear()


def _title(source: Path | str) -> str:
    """What messages call the survey. Every ept.json has the same name, so its folder's is taken."""
    address = shown(str(source)).removesuffix("/ept.json").replace("\\", "/")
    return name_in(address).partition(".")[0]


def _listed(members: Sequence[Member], path: Path) -> Path:
    if not path.exists():
        items = [
            {"assets": {"data": {"href": str(file)}}, "properties": {"proj:wkt2": crs}} for file, crs, _ in members
        ]
        with finished_file(path) as temporary:
            temporary.write_text(json.dumps({"type": "FeatureCollection", "features": items}), encoding="utf-8")
    return path
