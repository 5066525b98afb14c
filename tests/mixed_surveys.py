"""Folders of LAS files that differ in every way they can, and the check that a copy has lost nothing of them."""

import laspy
import numpy as np
import pyproj
from clouds import patch_header, scatter
from laspy.point.dims import VERSION_TO_POINT_FMT

WEEK = 604_800
FLIGHT = 2315 * WEEK + 300_000.0  # standard GPS time, on a Wednesday in 2024

_VERSIONS = sorted(version for version in VERSION_TO_POINT_FMT if version != "1.0")
_EXTRAS = [
    [{"type": "u2", "scales": np.array([0.1]), "offsets": np.zeros(1)}, {"type": "f4"}, {"type": "u1"}],
    [{"type": "i2"}, {"type": "u2"}],
    [{"type": "3i2"}],
]
_NOT_COPIED = {"X", "Y", "Z", "gps_time", "x_t", "y_t", "z_t", "return_point_wave_location"}


def set_times(cloud, times, clock):
    """Store standard GPS times as "week", "adjusted", "unflagged" (adjusted, but not said to be) or "offset" time."""
    cloud.header.global_encoding.value |= {"adjusted": 1, "offset": 65}.get(clock, 0)
    cloud.header.gps_time_offset = 1400 if clock == "offset" else 0
    cloud.gps_time = times % WEEK if clock == "week" else times - (1.4e9 if clock == "offset" else 1e9)


def standard_times(cloud):
    """In the week of FLIGHT, where the header names none."""
    encoding, times = cloud.header.global_encoding.value, np.asarray(cloud.gps_time)
    if encoding & 64:
        return times + cloud.header.gps_time_offset * 1e6
    return times + (1e9 if encoding & 1 else FLIGHT // WEEK * WEEK)


def write_timed(path, times, clock):
    cloud = laspy.create(point_format=6, file_version="1.5" if clock == "offset" else "1.4")
    cloud.x, cloud.y, cloud.z = scatter(len(times)).T
    set_times(cloud, times, clock)
    path.parent.mkdir(exist_ok=True)
    cloud.write(path)
    return path


def write_mixed_survey(folder, seed, count=200):
    """Write two to four tiles side by side, and return them as laspy reads them. Every third seed shares a lattice."""
    random, paths = np.random.default_rng(seed), []
    folder.mkdir()
    for tile in range(random.integers(2, 5)):
        version = str(random.choice(_VERSIONS))
        header = laspy.LasHeader(version=version, point_format=int(random.choice(VERSION_TO_POINT_FMT[version])))
        header.scales, header.offsets = np.full(3, 0.01), np.array([400_000.0, 300_000.0, 0.0])
        if seed % 3:
            header.scales = random.choice([0.01, 0.001, 0.025, 0.00025], 3)
            header.offsets += np.round(random.uniform(-500, 500, 3), random.integers(4))
        for number in random.permutation(len(_EXTRAS))[: random.integers(len(_EXTRAS) + 1)]:
            header.add_extra_dim(laspy.ExtraBytesParams(f"extra{number}", **random.choice(_EXTRAS[number])))
        header.add_crs(pyproj.CRS(27700))
        cloud = laspy.LasData(header, laspy.ScaleAwarePointRecord.zeros(count, header=header))
        _fill(cloud, random)
        cloud.x, cloud.y, cloud.z = scatter(count, west=400_000 + 20 * tile, seed=seed + tile).T
        if "gps_time" in header.point_format.dimension_names:
            clocks = {"1.1": ["week"], "1.5": ["adjusted", "offset"]}.get(version, ["week", "adjusted"])
            set_times(cloud, FLIGHT + 60 * tile + np.arange(count) / 64, random.choice(clocks))
        paths.append(
            folder / f"{tile}.{'las' if header.point_format.has_waveform_packet else random.choice(['las', 'laz'])}"
        )
        cloud.write(paths[-1])
        if version == "1.1" and random.random() < 0.5:
            patch_header(paths[-1], minor_version=0)
    return [laspy.read(path) for path in paths]


def _fill(cloud, random):
    for dimension in cloud.point_format.dimensions:
        if not dimension.is_standard:
            raw = cloud.points.array[dimension.name]
            raw[:] = random.uniform(0, 250, raw.shape)
        elif dimension.name not in _NOT_COPIED and not dimension.name.startswith("wavepacket"):
            low, high = (-90, 90) if dimension.name == "scan_angle_rank" else (dimension.min, dimension.max)
            cloud[dimension.name] = random.integers(low, high, len(cloud), endpoint=True)


def assert_same_points(copy, sources, changed=(), thinned=False):
    """Each point of the copy has every field of its source, but for those `changed`, and they are in order."""
    xyz = np.vstack([source.xyz for source in sources])
    rows = np.arange(len(xyz))
    if thinned:
        rows = np.array([np.abs(xyz - point).sum(axis=1).argmin() for point in copy.xyz])
        assert len(rows) > 1
        assert (np.diff(rows) > 0).all()
    np.testing.assert_allclose(copy.xyz, xyz[rows], 0, 1e-7)
    start = 0
    for source in sources:
        theirs = (rows >= start) & (rows < start + len(source))
        for name, copied, own in _paired_fields(copy, source):
            if name not in changed:
                np.testing.assert_array_equal(np.asarray(copied)[theirs], np.asarray(own)[rows[theirs] - start], name)
        start += len(source)


def _paired_fields(copy, source):
    for name in source.point_format.dimension_names:
        if name == "gps_time":
            yield name, standard_times(copy), standard_times(source)
        elif name == "scan_angle_rank" and copy.point_format.id >= 6:
            yield name, np.rint(copy.scan_angle * 0.006), source[name]
        elif name not in _NOT_COPIED and not name.startswith("wavepacket"):
            yield name, copy[name], source[name]
