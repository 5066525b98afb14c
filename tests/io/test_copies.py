from itertools import permutations

import laspy
import numpy as np
import pytest
from clouds import epsg_of, key_record, read_cloud, said, scatter, wkt_record, write_cloud, xyz_of
from mixed_surveys import FLIGHT, WEEK, assert_same_points, standard_times, write_mixed_survey, write_timed

from rooftree.core.errors import Cancelled, OutputError
from rooftree.core.io.copies import write_copy
from rooftree.core.io.survey import open_survey
from rooftree.core.progress import Progress

WIDTH = laspy.ExtraBytesParams("Pulse width", "u2", scales=np.array([0.1]), offsets=np.zeros(1))


def copied(source, output, crs=None, progress=None, **changes):
    write_copy(open_survey(source, Progress(), crs), output, progress or Progress(), **changes)
    return laspy.read(output)


@pytest.mark.parametrize("point_format", [0, 3, 6, 8])
@pytest.mark.parametrize("name", ["copy.las", "copy.LAZ"])
def test_a_plain_copy_has_the_same_bytes_and_records(tmp_path, point_format, name):
    note = laspy.VLR("someone", 1, record_data=b"kept")
    values = {"Pulse width": 4.4, "withheld": np.arange(50) % 2, "return_number": 2, "user_data": range(50)}
    source = write_cloud(
        tmp_path / "a.laz", crs=27700, point_format=point_format, extras=[WIDTH], records=[note], **values
    )
    original, copy = laspy.read(source), copied(source, tmp_path / name)
    assert copy.points.array.tobytes() == original.points.array.tobytes()
    assert copy.header.vlrs.get_by_id("someone")[0].record_data == b"kept"
    assert (copy.header.version, copy.header.parse_crs().to_epsg()) == (original.header.version, 27700)
    for field in ("mins", "maxs", "number_of_points_by_return"):
        np.testing.assert_allclose(getattr(copy.header, field), getattr(original.header, field))


@pytest.mark.parametrize("point_format", [1, 6])
def test_labels_extras_and_a_selection(tmp_path, point_format):
    values = {"Pulse width": [1, 2, 3], "classification": 9, "key_point": 1}
    source = write_cloud(tmp_path / "a.las", scatter(3), point_format=point_format, extras=[WIDTH], **values)
    changes = {"labels": np.uint8([2, 2, 255]), "extras": {"ratio": np.float32([7, 8, np.nan])}}
    copy = copied(source, tmp_path / "b.laz", keep=np.array([True, False, True]), **changes)
    assert (list(copy.classification), list(copy.key_point), list(copy["Pulse width"])) == ([2, 9], [1, 1], [1, 3])
    np.testing.assert_array_equal(copy["ratio"], [7, np.nan])


def test_an_extra_replaces_one_of_the_same_name(tmp_path):
    copied(write_cloud(tmp_path / "a.las"), tmp_path / "b.las", extras={"ratio": np.zeros(50)})
    copy = copied(tmp_path / "b.las", tmp_path / "c.las", extras={"ratio": np.ones(50)})
    assert list(copy.point_format.extra_dimension_names) == ["ratio", "ExtraBytes"]  # laspy's name for the padding
    assert set(copy["ratio"]) == {1}


def test_unlike_files_merge_into_one(tmp_path):
    far = scatter(west=470_000)
    write_cloud(tmp_path / "in" / "a.las", point_format=3, scale=0.01, crs=27700, red=500, scan_angle_rank=-12)
    write_cloud(tmp_path / "in" / "b.laz", far, point_format=9, extras=[WIDTH], classification=64)
    progress = Progress()
    copy = copied(tmp_path / "in", tmp_path / "all.laz", progress=progress)
    np.testing.assert_allclose(copy.xyz, np.vstack([scatter(), far]), 0, 1e-6)
    assert (copy.red[0], copy.scan_angle[0], copy.classification[-1]) == (500, -2000, 64)
    assert (copy.point_format.id, copy.header.global_encoding.wkt, copy.header.parse_crs().to_epsg()) == (
        7,
        True,
        27700,
    )
    assert "Only some files have these attributes" in said(progress)


@pytest.mark.parametrize("seed", range(40))
def test_any_mix_of_files_is_copied_field_for_field(tmp_path, seed):
    sources, progress = write_mixed_survey(tmp_path / "in", seed), Progress()
    copy = copied(tmp_path / "in", tmp_path / ("all.laz" if seed % 2 else "all.las"), progress=progress)
    assert_same_points(copy, sources)
    assert "unknown week" not in said(progress)


def test_offsets_that_share_no_lattice_are_rounded_finely(tmp_path):
    for name, offset in (("a.las", 0.0), ("b.las", np.pi / 1000)):
        cloud = laspy.read(write_cloud(tmp_path / "in" / name, scale=0.01))
        cloud.change_scaling(offsets=cloud.header.offsets + offset)
        cloud.write(tmp_path / "in" / name)
    progress, wanted = Progress(), np.vstack([laspy.read(tmp_path / "in" / name).xyz for name in ("a.las", "b.las")])
    np.testing.assert_allclose(copied(tmp_path / "in", tmp_path / "c.las", progress=progress).xyz, wanted, 0, 5e-4)
    assert "rounds to a finer scale" in said(progress)


def test_a_colour_among_the_extra_bytes_survives_beside_a_format_that_has_it(tmp_path):
    write_cloud(tmp_path / "in" / "a.las", point_format=3, extras=[laspy.ExtraBytesParams("nir", "u2")], nir=700)
    write_cloud(tmp_path / "in" / "b.las", point_format=8, nir=900)
    copy = copied(tmp_path / "in", tmp_path / "c.las")
    assert (list(copy["nir"][[0, -1]]), list(copy["nir_2"][[0, -1]])) == ([700, 900], [700, 0])


def test_las_15_keeps_its_time_offset(tmp_path):
    source = write_timed(tmp_path / "a.las", FLIGHT + np.arange(50), "offset")
    header = copied(source, tmp_path / "b.laz").header
    assert (str(header.version), header.global_encoding.gps_time_offset, header.gps_time_offset) == ("1.5", True, 1400)
    assert (header.min_gps_time, header.max_gps_time) == (FLIGHT - 1.4e9, FLIGHT - 1.4e9 + 49)


@pytest.mark.parametrize("clocks", list(permutations(["week", "adjusted", "unflagged", "offset"], 2)), ids="+".join)
def test_times_of_one_flight_are_put_on_one_clock(tmp_path, clocks):
    times, progress = FLIGHT + np.arange(100) / 4, Progress()
    for name, part, clock in zip("ab", np.split(times, 2), clocks):
        write_timed(tmp_path / "in" / f"{name}.las", part, clock)
    np.testing.assert_array_equal(standard_times(copied(tmp_path / "in", tmp_path / "c.las", progress=progress)), times)
    assert "unknown week" not in said(progress)


def test_week_time_of_another_day_is_left_as_it_is_with_a_warning(tmp_path):
    earlier, progress = FLIGHT - 86_400 + np.arange(50), Progress()
    write_timed(tmp_path / "in" / "a.las", earlier, "week")
    write_timed(tmp_path / "in" / "b.las", FLIGHT + np.arange(50), "adjusted")
    copy = copied(tmp_path / "in", tmp_path / "c.las", progress=progress)
    assert list(copy.gps_time[[0, 50]]) == [earlier[0] % WEEK, FLIGHT - 1e9]
    assert "unknown week" in said(progress)
    assert "a.las" in said(progress)


def codes_of(cloud):
    return [part.to_epsg() for part in cloud.header.parse_crs().sub_crs_list]


@pytest.mark.parametrize(
    ("first", "crs", "codes"),
    [
        ({"point_format": 1, "records": [key_record({1024: 1, 3072: 2154, 4096: 5720})]}, None, [2154, 5720]),
        ({"point_format": 1, "records": [wkt_record("EPSG:2154+5720")]}, None, [2154, 5720]),
        ({"crs": 2154}, None, [2154, 5720]),
        ({"crs": "EPSG:2154+5720"}, "EPSG:27700", [27700, 5720]),
        ({"crs": 2154}, "EPSG:2154+5721", [2154, 5721]),
        ({"crs": 2154}, "EPSG:2154+6360", [2154, 6360]),
    ],
)
def test_the_vertical_crs_is_kept(tmp_path, first, crs, codes):
    write_cloud(tmp_path / "in" / "a.las", **first)
    write_cloud(tmp_path / "in" / "b.las", crs=2154 if "records" in first else "EPSG:2154+5720")
    assert codes_of(copied(tmp_path / "in", tmp_path / "c.las", crs)) == codes


def test_a_vertical_code_in_metres_with_a_unit_key_in_feet_keeps_both(tmp_path):
    keys = key_record({1024: 1, 3072: 26910, 4096: 5703, 4099: 9003})
    heights = copied(write_cloud(tmp_path / "a.las", records=[keys]), tmp_path / "b.las").header.parse_crs()
    assert heights.sub_crs_list[1].datum.name == "North American Vertical Datum 1988"
    assert heights.axis_info[2].unit_name == "US survey foot"


def test_different_vertical_datums_are_warned_of_and_neither_is_claimed(tmp_path):
    write_cloud(tmp_path / "in" / "a.las", crs="EPSG:2154+5720")
    write_cloud(tmp_path / "in" / "b.las", crs="EPSG:2154+5721")
    read_cloud(tmp_path / "in", progress=(progress := Progress()))
    assert "different vertical datums" in said(progress)
    assert not copied(tmp_path / "in", tmp_path / "c.las").header.parse_crs().is_compound


def test_the_crs_setting_goes_into_the_copy(tmp_path):
    copied(write_cloud(tmp_path / "a.las", point_format=1, crs=32630), tmp_path / "b.las", crs="EPSG:2991+6360")
    frame = read_cloud(tmp_path / "b.las")[0].frame
    assert (epsg_of(frame.crs), frame.height_unit) == (2991, 1200 / 3937)


def test_text_becomes_las(tmp_path):
    (tmp_path / "a.csv").write_text("x,y,z,class,red,width\n400000.125,300000.5,3,6,255,4.5\n")
    copied(tmp_path / "a.csv", tmp_path / "b.laz")
    _, points = read_cloud(tmp_path / "b.laz", ["label", "red", "echo_width"])
    np.testing.assert_allclose(xyz_of(points), [[400000.125, 300000.5, 3]], 0, 1e-6)
    assert [values[0] for values in points.columns.values()] == [6, 65535, 4.5]


@pytest.mark.parametrize(("name", "cause"), [("a.las", "never overwritten"), ("b.txt", "must end in one of")])
def test_an_unfit_output_is_refused(tmp_path, name, cause):
    before = write_cloud(tmp_path / "a.las").read_bytes()
    with pytest.raises(OutputError, match=cause):
        copied(tmp_path, tmp_path / name)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


def test_a_cancelled_copy_leaves_nothing(tmp_path):
    class Impatient(Progress):
        def is_cancelled(self):
            return True

    with pytest.raises(Cancelled):
        copied(write_cloud(tmp_path / "a.las"), tmp_path / "b.laz", progress=Impatient())
    assert [path.name for path in tmp_path.iterdir()] == ["a.las"]
