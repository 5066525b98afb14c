import json
import pickle
import zipfile

import pytest
from clouds import epsg_of, read_cloud, said, scatter, write_cloud

from rooftree.core.errors import InputError
from rooftree.core.progress import Progress


def names(path, **options):
    return [file.path.name for file in read_cloud(path, **options)[0].files]


def write_vpc(path, *hrefs, **properties):
    overview = {"href": "./overview.copc.laz", "roles": ["overview"]}
    items = [{"assets": {"overview": overview, "data": {"href": href}}, "properties": properties} for href in hrefs]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": items}))
    return path


def test_a_folder_gives_its_clouds_and_not_their_sidecars(tmp_path):
    folder = tmp_path / "relevé 測量 [2024]"
    for name in ("b.LAZ", "ä 1.Las", "a.laz", "a.copc.laz", "c.copc.laz", "old/d.laz"):
        write_cloud(folder / name)
    for name in ("._a.laz", "a.lax", "a.laz.aux.xml", "readme.txt", "a.wdp"):
        (folder / name).write_text("1 2 3")
    assert names(folder) == ["a.laz", "b.LAZ", "c.copc.laz", "ä 1.Las"]


def test_subfolders_count_when_the_folder_has_no_clouds(tmp_path):
    write_cloud(tmp_path / "north" / "a.laz")
    write_cloud(tmp_path / "south" / "b.laz")
    assert names(tmp_path) == ["a.laz", "b.laz"]


def test_a_folder_of_text_clouds_may_hold_a_read_me(tmp_path):
    (tmp_path / "a.txt").write_text("1 2 3\n")
    (tmp_path / "readme.txt").write_text("Flown in spring.\n")
    assert names(tmp_path) == ["a.txt"]


def test_a_faulty_text_cloud_is_not_taken_for_a_read_me(tmp_path):
    (tmp_path / "a.txt").write_text("1 2 3\n")
    (tmp_path / "b.txt").write_text("1 2 3\n4 5 6\n7 8")
    with pytest.raises(InputError, match=r"Line 3 of .*b\.txt"):
        names(tmp_path)


@pytest.mark.parametrize("files", [[], ["readme.txt", "map.tif"]])
def test_a_folder_without_clouds_is_refused(tmp_path, files):
    for name in files:
        (tmp_path / name).write_text("nothing")
    with pytest.raises(InputError, match="holds no point clouds"):
        names(tmp_path)


def test_overviews_are_not_tiles(tmp_path):
    for name in ("tiles/a.laz", "all-overview.copc.laz", "all-overview-2.copc.laz", "overview.copc.laz"):
        write_cloud(tmp_path / name)
    write_vpc(tmp_path / "all.vpc", "tiles/a.laz")
    (tmp_path / "broken.vpc").write_text("{")
    assert names(tmp_path) == ["a.laz"]
    write_cloud(tmp_path / "b.laz")
    assert names(tmp_path) == ["b.laz"]


def test_a_folder_with_only_an_overview_points_to_its_virtual_cloud(tmp_path):
    write_cloud(tmp_path / "all-overview.copc.laz")
    write_vpc(tmp_path / "all.vpc", "../elsewhere/a.laz")
    with pytest.raises(InputError, match=r"files that all\.vpc lists"):
        names(tmp_path)


@pytest.mark.parametrize(
    ("name", "start", "advice"),
    [
        ("a.e57", b"ASTM-E57", "pdal translate"),
        ("a.zip", b"PK\3\4", "Unzip"),
        ("a.xyz.gz", b"\x1f\x8b", "Unzip"),
        ("a.laz", b"PK\3\4", "Unzip"),
        ("a.zlas", b"EsriZLAS", "Convert LAS"),
    ],
)
@pytest.mark.parametrize("as_folder", [False, True])
def test_a_cloud_that_must_be_converted_says_how(tmp_path, name, start, advice, as_folder):
    (tmp_path / name).write_bytes(start + bytes(400))
    (tmp_path / "readme.txt").write_text("Flown in spring.")
    with pytest.raises(InputError, match=advice):
        names(tmp_path if as_folder else tmp_path / name)


@pytest.mark.parametrize(("member", "warned"), [("x/b.laz", True), ("x/a.laz", False), ("index.shp", False)])
def test_a_tile_that_is_still_zipped_is_warned_of(tmp_path, member, warned):
    write_cloud(tmp_path / "a.laz")
    with zipfile.ZipFile(tmp_path / "download.zip", "w") as archive:
        archive.writestr(member, "")
    assert names(tmp_path, progress=(progress := Progress())) == ["a.laz"]
    assert ("download.zip is a compressed archive" in said(progress)) == warned


def test_an_unreadable_tile_stops_the_run_or_is_skipped_and_listed(tmp_path):
    write_cloud(tmp_path / "a.laz")
    (tmp_path / "b.laz").write_bytes((tmp_path / "a.laz").read_bytes()[:-99])
    with pytest.raises(InputError, match=r"b\.laz is truncated"):
        names(tmp_path)
    progress = Progress()
    survey, points = read_cloud(tmp_path, progress=progress, skip_unreadable=True)
    assert (len(points), survey.skipped) == (50, (tmp_path / "b.laz",))
    assert "b.laz is truncated" in said(progress)


def test_attributes_that_only_some_tiles_have_are_not_used(tmp_path):
    write_cloud(tmp_path / "a.laz", point_format=7, red=range(50))
    write_cloud(tmp_path / "b.laz")
    write_cloud(tmp_path / "empty.laz", scatter(0))
    progress = Progress()
    assert "red" not in read_cloud(tmp_path, progress=progress)[0].columns
    assert "blue, green, red" in said(progress)


def test_a_virtual_cloud_lists_files_in_any_spelling_and_lends_them_its_crs(tmp_path):
    paths = [write_cloud(tmp_path / "tiles" / name) for name in ("a.laz", "b b.laz", "c.laz", "d é.laz")]
    hrefs = ["./tiles/a.laz", "tiles/b%20b.laz", "tiles\\c.laz", paths[3].as_uri(), str(paths[0])]
    survey, _ = read_cloud(write_vpc(tmp_path / "all.VPC", *hrefs, **{"proj:epsg": 27700}))
    assert [file.path for file in survey.files] == paths
    assert epsg_of(survey.frame.crs) == 27700
    assert pickle.loads(pickle.dumps(survey)) == survey


def test_a_zipped_virtual_cloud(tmp_path):
    write_cloud(tmp_path / "a.laz")
    with zipfile.ZipFile(tmp_path / "all.vpz", "w") as archive:
        archive.write(write_vpc(tmp_path / "all.vpc", "a.laz"), "all.vpc")
    assert names(tmp_path / "all.vpz") == ["a.laz"]


@pytest.mark.parametrize(
    ("href", "cause"), [("gone.laz", "gone.laz does not exist"), ("https://host.invalid/a.laz", "not a local file")]
)
def test_a_member_that_is_not_there_is_named(tmp_path, href, cause):
    with pytest.raises(InputError, match=cause):
        names(write_vpc(tmp_path / "all.vpc", href))


@pytest.mark.parametrize("text", ["{", "[]", '{"features": [{}]}', '{"features": 3}', "[" * 100_000])
def test_a_broken_virtual_cloud_is_refused(tmp_path, text):
    (tmp_path / "all.vpc").write_text(text)
    with pytest.raises(InputError, match=r"all\.vpc is not a virtual point cloud"):
        names(tmp_path / "all.vpc")
