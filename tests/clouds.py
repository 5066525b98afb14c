"""Writing small point clouds, sound or odd, with laspy, and reading them back with Rooftree."""

import struct

import laspy
import numpy as np
import pyproj

from rooftree.core.io.survey import open_survey, read_points
from rooftree.core.points.cloud import Points
from rooftree.core.progress import Progress

FOOT, US_FOOT = 0.3048, 1200 / 3937

# Where fields lie in a LAS header, and their layout.
HEADER_FIELDS = {
    "encoding": (6, "<H"),
    "minor_version": (25, "<B"),
    "points_start": (96, "<I"),
    "record_count": (100, "<I"),
    "point_format": (104, "<B"),
    "point_size": (105, "<H"),
    "count": (107, "<I"),
    "x_scale": (131, "<d"),
    "east": (179, "<d"),
    "west": (187, "<d"),
    "north": (195, "<d"),
    "south": (203, "<d"),
    "waveforms_start": (227, "<Q"),
    "extended_count": (243, "<I"),
    "long_count": (247, "<Q"),
}


def scatter(count=50, west=400_000.0, south=300_000.0, side=20.0, seed=0):
    """Rows of x, y and z, in whole centimetres."""
    spread = np.random.default_rng(seed).uniform(0, (side, side, 10), (count, 3))
    return np.round(spread + np.array([west, south, 50]), 2)


def write_cloud(path, xyz=None, *, crs=None, point_format=6, scale=0.001, records=(), extended=(), extras=(), **values):
    """`extras` are `laspy.ExtraBytesParams`, and `values` are dimensions by name."""
    xyz = scatter() if xyz is None else np.reshape(xyz, (-1, 3))
    header = laspy.LasHeader(point_format=point_format)
    header.scales = np.array([scale, scale, 0.001])
    header.offsets = np.floor(np.median(xyz, axis=0)) if len(xyz) else np.zeros(3)
    header.add_extra_dims(list(extras))
    if crs:
        header.add_crs(pyproj.CRS(crs))
    header.vlrs.extend(records)
    cloud = laspy.LasData(header, laspy.ScaleAwarePointRecord.zeros(len(xyz), header=header))
    cloud.x, cloud.y, cloud.z = xyz.T
    for name, column in values.items():
        cloud[name] = np.broadcast_to(column, len(xyz)).copy()
    if extended:
        cloud.evlrs = laspy.vlrs.vlrlist.VLRList(extended)
    path.parent.mkdir(parents=True, exist_ok=True)
    cloud.write(path)
    return path


def patch_header(path, **fields):
    content = bytearray(path.read_bytes())
    for name, value in fields.items():
        position, layout = HEADER_FIELDS[name]
        struct.pack_into(layout, content, position, value)
    path.write_bytes(content)
    return path


def wkt_record(crs):
    text = pyproj.CRS(crs).to_wkt("WKT1_GDAL") if crs.startswith("EPSG") else crs
    return laspy.VLR("LASF_Projection", 2112, record_data=text.encode() + b"\0")


def key_record(keys):
    rows = [(1, 1, 0, len(keys)), *((key, 0, 1, value) for key, value in keys.items())]
    return laspy.VLR("LASF_Projection", 34735, record_data=np.array(rows, "<u2").tobytes())


def read_cloud(path, columns=(), progress=None, crs=None, skip_unreadable=False, **options):
    """The survey at `path`, and all its points."""
    survey = open_survey(path, progress or Progress(), crs, skip_unreadable)
    parts = [points for file in survey.files for points in read_points(file, survey.frame, columns, **options)]
    return survey, Points.concatenate(parts) if parts else Points(*np.empty((3, 0)))


def xyz_of(points):
    return np.column_stack([points.x, points.y, points.z])


def epsg_of(wkt):
    return pyproj.CRS(wkt).to_epsg()


class Listener(Progress):
    def __init__(self):
        super().__init__()
        self.warnings, self.messages = [], []

    def show_message(self, text):
        self.messages.append(text)

    def show_warning(self, text):
        self.warnings.append(text)


def said(progress):
    return "\n".join(progress.assumptions)
