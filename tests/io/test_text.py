import numpy as np
import pytest
from clouds import epsg_of, read_cloud, said, xyz_of

from rooftree.core.errors import InputError
from rooftree.core.io.text import read_table
from rooftree.core.progress import Progress

POINTS = [[1000.5, 2000.25, 3.0], [1001.5, 2001.0, -4.5]]
TABLE = [["species", "height"], ["Épicéa commun", "18"], ["oak, red", "24"]]


def saved(tmp_path, text, name="a.txt", encoding="utf-8"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return tmp_path / name


@pytest.mark.parametrize(
    "text",
    [
        "1000.5 2000.25 3\n1001.5 2001 -4.5",
        "  1000.5   2000.25\t3 \r\n\r\n1001.5 2001 -4.5\r\n\x1a",
        "1000.5,2000.25,3\r1001.5,2001,-4.5\r",
        "1000.5, 2000.25, 3,\n1001.5, 2001, -4.5,\n,,,\n",
        "1000.5|2000.25|3\n1.0015e3|2001|−4.5\n",
        "1000,5;2000,25;3\n1001,5;2001;-4,5\n",
        "1000,5 2000,25 3\n1001,5 2001 -4,5\n",
        "1000,5\t2000,25\t3\n1001,5\t2001\t-4,5\n",
        '"1000,5","2000,25","3"\n"1001,5","2001","-4,5"\n',
        "1.000,5;2.000,25;3\n1.001,5;2.001;-4,5\n",
        '"1,000.5","2,000.25",3\n"1,001.5","2,001",-4.5\n',
        "sep=;\nx;y;z\n1000.5;2000.25;3\n1001.5;2001;-4.5\n",
        "Survey of 2024\n2\n\nX Y Z\n1000.5 2000.25 3\n# halfway\n1001.5 2001 -4.5\n",
        "Flown 12 05 2024 at dawn\nx y z\n1000.5 2000.25 3\n1001.5 2001 -4.5\n",
        "Flown 12 05 2024 at dawn\n1000.5 2000.25 3\n1001.5 2001 -4.5\n",
        "//Z,X,Y\n3,1000.5,2000.25\n-4.5,1001.5,2001\n",
        "# y x z\n2000.25 1000.5 3\n2001 1001.5 -4.5\n",
        "Name,Northing (m),EASTING (m),Elevation\nm,m,m,m\np 1,2000.25,1000.5,3\np 2,2001,1001.5,-4.5\n",
        "X [m] Y [m] Z [m]\n1000.5 2000.25 3\n1001.5 2001 -4.5\n",
        ",x,y,z\n0,1000.5,2000.25,3\n1,1001.5,2001,-4.5\n",
        "x,y,z,intensity\n1000.5,2000.25,3,\n1001.5,2001,-4.5,7\n",
        "x,y,z\n1000.5,2000.25,3\nx,y,z\n1001.5,2001,-4.5\n",
        "p1 1000.5 2000.25 3\np2 1001.5 2001 -4.5\n",
    ],
)
def test_the_same_points_however_they_are_written(tmp_path, text):
    assert xyz_of(read_cloud(saved(tmp_path, text))[1]).tolist() == POINTS


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_any_encoding(tmp_path, encoding):
    cloud = saved(tmp_path, "X;Y;Höhe\n1000,5;2000,25;3\n1001,5;2001;-4,5\n", "A.CSV", encoding)
    assert xyz_of(read_cloud(cloud)[1]).tolist() == POINTS
    assert read_table(saved(tmp_path, "species;height\nÉpicéa commun;18\noak, red;24", encoding=encoding)) == TABLE


def test_a_header_names_the_attributes(tmp_path):
    text = "x y z Classification ReturnNumber NumberOfReturns Pulse_Width\n1 2 3 2 1 2 4.5\n4 5 6 7 1 1 4.0\n"
    survey, points = read_cloud(saved(tmp_path, text), ["label", "return_count", "echo_width"])
    assert survey.columns == {"label", "return_number", "return_count", "echo_width"}
    assert [values.tolist() for values in points.columns.values()] == [[2], [2], [4.5]]


def test_a_pair_of_axis_names_beats_one_without_a_partner(tmp_path):
    _, points = read_cloud(saved(tmp_path, "east,E,N,H\n7,1000.5,2000.25,3\n7,1001.5,2001,-4.5\n"))
    assert xyz_of(points).tolist() == POINTS
    survey, _ = read_cloud(saved(tmp_path, "lon,lat,z,n\n4.35,52.01,3,7\n4.3501,52.0101,4,9\n"))
    assert epsg_of(survey.frame.crs) == 4326


def test_two_columns_for_one_axis_are_refused(tmp_path):
    with pytest.raises(InputError, match="several columns called Z"):
        read_cloud(saved(tmp_path, "X,Y,Z,z\n1,2,3,4\n5,6,7,8\n"))


def test_pts_holds_several_scans_with_intensity_and_colour(tmp_path):
    path = saved(tmp_path, "1\n1000.5 2000.25 3 -2048 255 0 0\n1\n1001.5 2001 -4.5 2047 0 0 0\n", "a.pts")
    _, points = read_cloud(path, ["intensity", "red"])
    assert xyz_of(points).tolist() == POINTS
    assert (points["intensity"].tolist(), points["red"].tolist()) == ([0, 4095], [65535, 0])


def test_latitude_and_longitude_are_degrees(tmp_path):
    survey, points = read_cloud(saved(tmp_path, "lat,lon,alt\n52.0,4.0,1\n52.001,4.0,2\n"))
    assert epsg_of(survey.frame.crs) == 4326
    assert np.diff(points.y) == pytest.approx(111.27, abs=0.01)


def test_a_fault_far_down_is_found_by_its_line(tmp_path, monkeypatch):
    monkeypatch.setattr("rooftree.core.io.text_cloud._BATCH_LINES", 100)
    with pytest.raises(InputError, match=r"Line 302 of .*1\.5 two 3"):
        read_cloud(saved(tmp_path, "x y z\n" + "1.5 2 3\n" * 300 + "1.5 two 3\n"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Nothing to see", "no line holds"),
        ("x,y\n1,2\n", "no line holds"),
        ("x,y,a,b\n1,2,3,4\n", "names no height"),
        ("1000,5,2000,25,3,0\n1001,5,2001,0,4,5\n", "not clear"),
        ("x,y,z\n1000,5,2000,25,3\n", "not clear"),
        ("1 1000.5 2000.25 3\n2 1001.5 2001 4\n", "not clear"),
        ("x,y,z\n1,2,\n4,5,6\n", "Line 2"),
        ("1.5,2.5,\n4,5,6\n7,8,9\n", "Line 1"),
        ("1,2,3\n#VALUE!,5,6\n", "Line 2"),
        ("1 2 3\n4 5 nan\n", "Line 2"),
        ("1 2 3 9\n4.5 6 9\n", "Line 2"),
        ("1.5,2,3\n4,5,6,7\n", "Line 2"),
        ("1 2 3\n4 5 1e300\n", "Line 2"),
        ("1 2 3 " * 20_000, "line length"),
        ("ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3\n4 5 6\n", "is a raster"),
        ("\x89PNG\0\0\1\2\3", "not a text file"),
    ],
    ids=range(16),
)
def test_what_is_ambiguous_or_broken_is_refused(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read_cloud(saved(tmp_path, text))


@pytest.mark.parametrize(
    "text",
    [
        'species,height\nÉpicéa commun,18\n"oak, red",24\n',
        "Trees of the estate;\n;\n species ; height\r\nÉpicéa commun;18\r\n\r\noak, red;24\r\n",
        "2 rows\nspecies\theight\nÉpicéa commun\t18\noak, red\t24\n",
        'species height\n"Épicéa commun"  18\n"oak, red" 24\n',
    ],
)
def test_the_same_table_however_it_is_written(tmp_path, text):
    assert read_table(saved(tmp_path, text)) == TABLE


def test_rows_know_their_lines(tmp_path):
    assert [row.line for row in read_table(saved(tmp_path, "Title\n\na,b\n\nc,d\n"))] == [3, 5]


def test_a_code_page_is_reported_and_a_stray_byte_is_named(tmp_path):
    progress = Progress()
    read_table(saved(tmp_path, "é,1\n", encoding="cp1252"), progress)
    assert "not Unicode" in said(progress)
    (tmp_path / "a.txt").write_bytes("Épicéa,1\n".encode() + b"ch\xeane,2\n")
    with pytest.raises(InputError, match="Line 2"):
        read_table(tmp_path / "a.txt")
