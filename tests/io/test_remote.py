"""Surveys on the web, from a server on loopback."""

import json
import shutil
import tempfile

import laspy
import numpy as np
import pyproj
import pytest
import shapely
from clouds import Listener, read_cloud, said, scatter, write_cloud, xyz_of
from web import serving

from rooftree.core.errors import Cancelled, InputError
from rooftree.core.io.copies import write_copy
from rooftree.core.io.las import copc_writer
from rooftree.core.io.remote import client
from rooftree.core.io.remote.client import Proxy
from rooftree.core.io.remote.fetch import fetch_survey
from rooftree.core.io.survey import open_survey
from rooftree.core.progress import Progress

WEST, SOUTH, SIDE = 400_000.0, 300_000.0, 1000.0
CORNER = shapely.box(WEST + 20, SOUTH + 20, WEST + 100, SOUTH + 100)
XYZ = scatter(60_000, WEST, SOUTH, SIDE).round(3)
DEPTH = 3  # of the test's own octree


def write_copc(path, xyz):
    plain = write_cloud(path.with_name("plain.las"), xyz, crs="EPSG:27700")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(copc_writer, "_NODE_POINTS", 1000)
        write_copy(open_survey(plain, Progress()), path, Progress())


def write_ept(folder, kind):
    """With a page of the hierarchy for each node of the first level."""
    for name in ("ept-data", "ept-hierarchy"):
        (folder / name).mkdir(parents=True)
    levels = np.searchsorted(np.cumsum(4 ** np.arange(DEPTH + 1)), np.arange(len(XYZ)) % 85, "right")
    cells = ((XYZ - (WEST, SOUTH, 0)) / SIDE * 2.0 ** levels[:, None]).astype(int)
    keys, pages = np.column_stack([levels, np.minimum(cells, 2 ** levels[:, None] - 1)]), {"0-0-0-0": {}}
    for key in np.unique(keys, axis=0):
        name, own = "-".join(map(str, key)), XYZ[(keys == key).all(axis=1)]
        page = "-".join(map(str, [1, *key[1:] >> key[0] - 1])) if key[0] else name
        pages["0-0-0-0"].setdefault(page, -1)
        pages.setdefault(page, {})[name] = len(own)
        if kind == "laszip":
            write_cloud(folder / "ept-data" / f"{name}.laz", own)
        else:
            np.rint((own - (WEST, SOUTH, 0)) * 1000).astype("<i4").tofile(folder / "ept-data" / f"{name}.bin")
    for name, page in pages.items():
        (folder / "ept-hierarchy" / f"{name}.json").write_text(json.dumps(page))
    schema = [
        {"name": axis, "type": "signed", "size": 4, "scale": 0.001, "offset": offset}
        for axis, offset in zip("XYZ", (WEST, SOUTH, 0))
    ]
    about = {"bounds": [WEST, SOUTH, 0, WEST + SIDE, SOUTH + SIDE, SIDE], "dataType": kind, "schema": schema}
    (folder / "ept.json").write_text(json.dumps(about | {"srs": {"authority": "EPSG", "horizontal": "27700"}}))


def write_vpc(path, boxes):
    wkt = pyproj.CRS(27700).to_wkt()
    items = [
        {"assets": {"data": {"href": href}}, "properties": {"proj:wkt2": wkt, "proj:bbox": [w, s, 0, e, n, 99]}}
        for href, (w, s, e, n) in boxes.items()
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": items}))
    return path


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    folder, middle = tmp_path_factory.mktemp("published"), WEST + SIDE / 2
    write_copc(folder / "all.copc.laz", XYZ)
    write_copc(folder / "west.copc.laz", XYZ[XYZ[:, 0] < middle])
    write_copc(folder / "east.copc.laz", XYZ[XYZ[:, 0] >= middle])
    halves = {"west.copc.laz": (WEST, middle), "./east.copc.laz": (middle, WEST + SIDE)}
    write_vpc(folder / "tiles.vpc", {name: (w, SOUTH, e, SOUTH + SIDE) for name, (w, e) in halves.items()})
    for kind in ("laszip", "binary"):
        write_ept(folder / kind, kind)
    return folder


@pytest.fixture
def server(published, tmp_path, monkeypatch):
    monkeypatch.setattr(client, "WAITS", (0.0, 0.0))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with serving(shutil.copytree(published, tmp_path / "served")) as running:
        yield running


@pytest.fixture
def fetch(server, tmp_path):
    def fetched(name, area=None, progress=None, **options):
        source = f"{server.address}/{name}" if isinstance(name, str) else name
        return fetch_survey(source, lambda *_: area, tmp_path / "here", progress or Progress(), **options)

    return fetched


def rows(xyz, area=None):
    inside = xyz if area is None else xyz[shapely.contains_xy(area, xyz[:, 0], xyz[:, 1])]
    return sorted(map(tuple, inside.round(3).tolist()))


def points_in(path):
    return xyz_of(read_cloud(path)[1])


SOURCES = ["all.copc.laz", "laszip/ept.json", "binary/ept.json", "tiles.vpc"]


@pytest.mark.parametrize("name", SOURCES)
def test_all_the_points_arrive_with_their_crs(fetch, name):
    path = fetch(name)
    assert rows(points_in(path)) == rows(XYZ)
    assert pyproj.CRS(open_survey(path, Progress()).frame.crs).to_epsg() == 27700


@pytest.mark.parametrize("name", SOURCES)
def test_only_the_nodes_of_an_area_are_fetched(fetch, server, name):
    listener = Listener()
    found = points_in(fetch(name, CORNER, listener))
    assert rows(found, CORNER) == rows(XYZ, CORNER)
    assert len(found) < len(XYZ) / 8
    assert server.sent < (server.folder / "all.copc.laz").stat().st_size / 3
    assert not [path for path in server.requests if "east" in path or "hierarchy/1-1-1" in path]
    assert any("Fetching about" in line for line in listener.messages)


def test_a_plain_laz_file_is_fetched_whole(fetch, server):
    write_cloud(server.folder / "plain.laz", XYZ)
    assert rows(points_in(fetch("plain.laz", CORNER))) == rows(XYZ)


def test_a_local_index_may_list_tiles_here_and_on_the_web(fetch, server, tmp_path):
    box = WEST, SOUTH, WEST + SIDE, SOUTH + SIDE
    index = write_vpc(tmp_path / "both.vpc", {f"{server.address}/west.copc.laz": box, "served/east.copc.laz": box})
    assert rows(points_in(fetch(index))) == rows(XYZ)


def test_a_key_in_the_address_opens_the_tiles_and_stays_out_of_the_log(fetch, server):
    listener = Listener()
    fetch("laszip/ept.json?key=secret", CORNER, listener)
    assert all(path.endswith("?key=secret") for path in server.requests)
    assert "secret" not in "".join(listener.messages) + said(listener)


@pytest.mark.parametrize("fault", [503, 429, "short"])
@pytest.mark.parametrize("name", SOURCES[:2])
def test_a_passing_failure_is_tried_again(fetch, server, name, fault):
    server.fault = lambda number: fault if number in (1, 3, 6) else None
    assert rows(points_in(fetch(name, CORNER)), CORNER) == rows(XYZ, CORNER)


@pytest.mark.parametrize(
    ("fault", "words"),
    [(404, "404 Not Found"), (403, "403 Forbidden"), (500, "500"), ("short", "cut short"), ("whole", "range requests")],
)
def test_a_lasting_failure_is_named(fetch, server, fault, words):
    server.fault = lambda _: fault
    with pytest.raises(InputError, match=words):
        fetch("all.copc.laz")


def test_a_file_that_is_too_short_is_called_damaged(fetch, server):
    path = server.folder / "all.copc.laz"
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    with pytest.raises(InputError, match="shorter than its own index"):
        fetch(path.name)


def test_a_file_that_changes_meanwhile_is_refused(fetch, server):
    server.fault = lambda number: (server.folder / "all.copc.laz").touch() if number == 5 else None
    with pytest.raises(InputError, match="changed on the server"):
        fetch("all.copc.laz")


@pytest.mark.parametrize("name", ["page.html", "ept.json", "tiles.vpc"])
def test_a_page_in_place_of_a_survey_is_refused(fetch, server, name):
    (server.folder / name).write_text("<html>Please log in</html>")
    with pytest.raises(InputError, match=name):
        fetch(name)


def test_an_area_outside_the_survey_is_named(fetch):
    with pytest.raises(InputError, match="no points in the area"):
        fetch("all.copc.laz", shapely.box(0, 0, 10, 10))


def test_a_cancelled_run_is_resumed(fetch, server):
    class Impatient(Progress):
        def is_cancelled(self):
            return len(server.requests) > 50

    with pytest.raises(Cancelled):
        fetch("all.copc.laz", progress=Impatient())
    listener, before = Listener(), server.sent
    assert rows(points_in(fetch("all.copc.laz", progress=listener))) == rows(XYZ)
    assert server.sent - before < 0.8 * (server.folder / "all.copc.laz").stat().st_size
    assert any("left from an earlier run" in line for line in listener.messages)


def test_a_work_folder_keeps_what_was_fetched(fetch, server):
    first, before = fetch("all.copc.laz", kept=True), server.sent
    assert fetch("all.copc.laz", kept=True) == first
    assert server.sent - before < before / 10


def test_a_remote_index_cannot_name_a_local_file(fetch, server, tmp_path):
    private, box = write_cloud(tmp_path / "private.laz"), (WEST, SOUTH, WEST + SIDE, SOUTH + SIDE)
    write_vpc(server.folder / "tiles.vpc", {private.as_uri(): box})
    with pytest.raises(InputError, match="not on the web"):
        fetch("tiles.vpc")
    write_vpc(server.folder / "tiles.vpc", {str(private): box})
    with pytest.raises(InputError, match="404"):
        fetch("tiles.vpc")
    server.fault = lambda _: private.as_uri()
    with pytest.raises(InputError, match="302"):
        fetch("all.copc.laz")


def test_requests_go_through_the_proxy_unless_excepted(fetch, server, published, monkeypatch):
    monkeypatch.delenv("no_proxy")
    monkeypatch.delenv("NO_PROXY", raising=False)
    with serving(published) as proxy:
        fetch("all.copc.laz", CORNER, proxy=Proxy(proxy.address))
        assert set(proxy.requests) == {f"{server.address}/all.copc.laz"}
        assert not server.requests
        fetch("all.copc.laz", CORNER, proxy=Proxy(proxy.address, (server.address,)))
        assert server.requests


def test_laspy_finds_the_same_points_in_our_octree(published):
    with laspy.CopcReader.open(published / "all.copc.laz") as reader:
        found = reader.query(laspy.copc.Bounds(np.array(CORNER.bounds[:2]), np.array(CORNER.bounds[2:])))
        coarse = reader.query(level=0)
    assert rows(np.column_stack([found.x, found.y, found.z]), CORNER) == rows(XYZ, CORNER)
    assert len(coarse) < 1500
    assert np.ptp(np.array(coarse.x)) > 0.9 * SIDE


def test_other_programs_copc_files_arrive_whole(shared_data, fetch, server):
    paths = sorted(shared_data.glob("formats/*.copc.laz"))
    assert paths
    for path in paths:
        shutil.copy(path, server.folder)
        assert rows(points_in(fetch(path.name))) == rows(points_in(path))
