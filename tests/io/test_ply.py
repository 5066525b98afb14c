import laspy
import numpy as np
import pyproj
import pytest
from clouds import epsg_of, read_cloud, said, scatter, xyz_of

from rooftree.core.errors import InputError
from rooftree.core.io.copies import write_copy
from rooftree.core.progress import Progress

FORMATS = {"ascii": "=", "binary_little_endian": "<", "binary_big_endian": ">"}
TYPES = {"double": "f8", "float": "f4", "uchar": "u1"}
XYZ = scatter(5, south=6_300_000)


def write_ply(path, encoding="ascii", position="double", before="", after="", ending="\n"):
    properties = [*((position, axis) for axis in "xyz"), ("uchar", "red"), ("float", "scalar_Classification")]
    vertices = np.array([(*xyz, 255, 6) for xyz in XYZ], [(n, FORMATS[encoding] + TYPES[t]) for t, n in properties])
    described = "".join(f"property {kind} {name}\n" for kind, name in properties)
    header = f"ply\nformat {encoding} 1.0\ncomment relevé\n{before}element vertex 5\n{described}{after}end_header\n"
    if encoding == "ascii":
        rows = ["7"] * bool(before) + [" ".join(map(str, row)) for row in vertices.tolist()] + ["3 0 1 2"] * bool(after)
        body = ending.join(rows).encode()
    else:
        body = b"\7" * bool(before) + vertices.tobytes()
    path.write_bytes(header.replace("\n", ending).encode() + body)
    return path


@pytest.mark.parametrize("encoding", FORMATS)
@pytest.mark.parametrize("options", [{}, {"ending": "\r\n"}, {"before": "element camera 1\nproperty uchar id\n"}])
def test_points_and_attributes_are_read(tmp_path, encoding, options):
    write_ply(tmp_path / "a.PLY", encoding, **options)
    (tmp_path / "a.prj").write_text(pyproj.CRS(2154).to_wkt())
    survey, points = read_cloud(tmp_path, ["label", "red"])
    np.testing.assert_array_equal(xyz_of(points), XYZ)
    assert (set(points["label"]), set(points["red"]), epsg_of(survey.frame.crs)) == ({6}, {65535}, 2154)


def test_a_copy_is_las(tmp_path):
    write_copy(read_cloud(write_ply(tmp_path / "a.ply", "binary_big_endian"))[0], tmp_path / "b.laz", Progress())
    copy = laspy.read(tmp_path / "b.laz")
    np.testing.assert_allclose(copy.xyz, XYZ, 0, 1e-6)
    assert (set(copy.red), set(copy.classification)) == ({65535}, {6})


@pytest.mark.parametrize(
    ("options", "warning"),
    [
        ({"after": "element face 1\nproperty list uchar int vertex_indices\n"}, "is a mesh"),
        ({"encoding": "binary_little_endian", "position": "float"}, "rounds them to 0.5 m"),
    ],
)
def test_what_would_spoil_the_map_is_warned_of(tmp_path, options, warning):
    _, points = read_cloud(write_ply(tmp_path / "a.ply", **options), progress=(progress := Progress()))
    assert len(points) == 5
    assert warning in said(progress)


@pytest.mark.parametrize(
    ("encoding", "old", "new", "cause"),
    [
        ("ascii", b"vertex 5", b"vertex 6", "truncated"),
        ("binary_big_endian", b"vertex 5", b"vertex 6", "truncated"),
        ("ascii", b"vertex 5", b"vertex -5", "cannot be understood"),
        ("ascii", b"double z", b"double w", "no x, y and z"),
        ("ascii", b"uchar red", b"list uchar int red", "lists among"),
        ("ascii", b"end_header", b"", "has no end"),
        ("ascii", b"ply\n", b"", "not a PLY file"),
        ("ascii", str(XYZ[2, 0]).encode(), b"east", "Line 13 of"),
        ("ascii", str(XYZ[2, 0]).encode(), b"nan", "not usable numbers"),
    ],
)
def test_a_bad_file_is_refused_with_the_cause(tmp_path, encoding, old, new, cause):
    path = write_ply(tmp_path / "a.ply", encoding)
    path.write_bytes(path.read_bytes().replace(old, new))
    with pytest.raises(InputError, match=cause):
        read_cloud(path)
