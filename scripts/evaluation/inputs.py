"""A site as the plugin gets it: what the sensor measured, and nothing that a labeller added."""

from __future__ import annotations

from pathlib import Path

import laspy
import numpy as np
import pyproj
from osgeo import gdal
from scipy import ndimage

from .measures import cell_keys
from .sites import Site, columns

_MEASURED = ("intensity", "return_number", "number_of_returns", "point_source_id", "gps_time")
_MEASURED_EXTRAS = ("Amplitude", "Reflectance", "Deviation", "Pulse width")
_NOISE = (7, 18, 65)  # low, high, and IGN's artefacts: no supplier's DSM has them
_WIDEST_GAP = 3  # cells that a DSM fills from the nearest point
_NO_DATA = -9999


def write_unlabelled(cloud: laspy.LasData, rows: np.ndarray, epsg: int, path: Path, sensor: bool = True) -> None:
    """Write the chosen points without their classes and flags. Without `sensor`, only their places."""
    header = laspy.LasHeader(point_format=6, version="1.4")
    header.scales, header.offsets = cloud.header.scales, cloud.header.offsets
    header.add_crs(pyproj.CRS.from_epsg(epsg))
    present = set(cloud.point_format.dimension_names) if sensor else set()
    extras = [name for name in _MEASURED_EXTRAS if name in present]
    header.add_extra_dims([laspy.ExtraBytesParams(name, "f4") for name in extras])
    copy = laspy.LasData(header, laspy.ScaleAwarePointRecord.zeros(len(rows), header=header))
    for name in ("X", "Y", "Z", *(name for name in _MEASURED if name in present), *extras):
        copy[name] = np.asarray(cloud[name])[rows]
    copy.write(path)


def thinned_rows(cloud: laspy.LasData, density: float | None) -> np.ndarray:
    """One random point in each square of 1 / `density` m², or every point."""
    if density is None:
        return np.arange(len(cloud))
    order = np.random.default_rng(0).permutation(len(cloud))
    squares = cell_keys(np.asarray(cloud.x), np.asarray(cloud.y), density**-0.5)
    return np.sort(order[np.unique(squares[order], return_index=True)[1]])


def write_survey(site: Site, clouds: list[laspy.LasData], density: float | None, folder: Path) -> Path:
    """Write the clouds under neutral names into a new folder. Return it, or its only file."""
    folder.mkdir()
    for number, cloud in enumerate(clouds):
        write_unlabelled(cloud, thinned_rows(cloud, density), site.epsg, folder / f"{number}.laz")
    return folder if len(clouds) > 1 else folder / "0.laz"


def write_dsm(site: Site, clouds: list[laspy.LasData], path: Path) -> Path:
    """Write the highest point of each of the site's cells, with small gaps filled from the nearest cell."""
    x, y, z, label = columns(clouds, "x", "y", "z", "classification")
    x, y, z = (values[~np.isin(label, _NOISE)] for values in (x, y, z))
    cell = site.cell
    west, north = np.floor(x.min() / cell) * cell, np.ceil(y.max() / cell) * cell
    row, col = ((north - y) / cell).astype(int), ((x - west) / cell).astype(int)
    top = np.full((row.max() + 1, col.max() + 1), _NO_DATA, np.float32)
    np.maximum.at(top, (row, col), z)
    gap, nearest = ndimage.distance_transform_edt(top == _NO_DATA, return_indices=True)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), top.shape[1], top.shape[0], 1, gdal.GDT_Float32)
    raster.SetGeoTransform((west, cell, 0, north, 0, -cell))
    raster.SetProjection(pyproj.CRS.from_epsg(site.epsg).to_wkt())
    raster.GetRasterBand(1).SetNoDataValue(_NO_DATA)
    raster.GetRasterBand(1).WriteArray(np.where(gap <= _WIDEST_GAP, top[tuple(nearest)], _NO_DATA))
    return path


def write_image(site: Site, path: Path) -> Path:
    """Write the site's orthoimages as one, in the site's CRS."""
    mosaic = gdal.BuildVRT("", [str(image) for image in site.files(site.image)])
    gdal.Translate(str(path), mosaic, outputSRS=f"EPSG:{site.epsg}")
    return path
