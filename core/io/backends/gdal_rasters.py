"""Rasters through `osgeo`. Values cross as bytes, so it does not matter which numpy GDAL was built for."""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...arrays import Array, BoolArray, FloatArray
from ...language import tr
from . import TIFF_OPTIONS, VERTICAL_CRS_OPTION, Band, RasterInfo, Window
from .gdal_errors import raising

_TIFF_OPTIONS = [f"{key}={value}" for key, value in TIFF_OPTIONS.items()]


class Reader:
    def __init__(self, location: str) -> None:
        self._dataset: Any = None
        try:
            with raising():
                self._dataset = gdal.OpenEx(location, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
        except OSError:
            if self._dataset is None:  # otherwise it has only complained, as of a CRS that it does not know
                raise

    def describe(self) -> RasterInfo:
        dataset, crs = self._dataset, ""
        with suppress(OSError), raising(), _with_vertical_crs():
            system = dataset.GetSpatialRef()
            crs = system.ExportToWkt(["FORMAT=WKT2_2018"]) if system else ""
        with raising():
            bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
            return RasterInfo(
                dataset.RasterXSize,
                dataset.RasterYSize,
                dataset.GetGeoTransform(can_return_null=True),
                crs,
                tuple(map(_describe_band, bands)),
                tuple(dataset.GetFileList() or ()),
                dataset.GetMetadata() or {},
            )

    def read(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> FloatArray:
        with raising():
            return _read(self._dataset.GetRasterBand(band + 1), window, shape)

    def read_gaps(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> BoolArray:
        with raising():
            return _read(self._dataset.GetRasterBand(band + 1).GetMaskBand(), window, shape) == 0

    def close(self) -> None:
        self._dataset = None


class Writer:
    def __init__(self, path: Path, info: RasterInfo) -> None:
        dtype = info.bands[0].dtype
        kind = gdal.GetDataTypeByName("Byte" if dtype == "uint8" else dtype)
        options = [*_TIFF_OPTIONS, "PHOTOMETRIC=MINISBLACK", "INTERLEAVE=BAND"]  # so that no band is taken for alpha
        with raising():
            driver = gdal.GetDriverByName("GTiff")
            self._dataset = driver.Create(str(path), info.width, info.height, len(info.bands), kind, options)
            self._dataset.SetGeoTransform(info.transform)
            self._dataset.SetMetadata(dict(info.tags))
            if info.crs:
                self._dataset.SetProjection(info.crs)
            for number, band in enumerate(info.bands, 1):
                target = self._dataset.GetRasterBand(number)
                if band.nodata is not None:
                    target.SetNoDataValue(band.nodata)
                target.SetDescription(band.name)
                target.SetUnitType(band.unit)

    def write(self, band: int, column: int, row: int, values: Array) -> None:
        with raising():
            self._dataset.GetRasterBand(band + 1).WriteRaster(column, row, *values.shape[::-1], values.tobytes())

    def close(self) -> None:
        dataset, self._dataset = self._dataset, None
        with raising():
            path = Path(dataset.GetDescription())
            dataset.FlushCache()
            del dataset
            _check_blocks(path)


open_reader, create_tiff = Reader, Writer


def convert(source: Path, target: Path, crs: str = "") -> None:
    options = _TIFF_OPTIONS if target.suffix.lower() in (".tif", ".tiff") else []
    with raising():
        dataset = gdal.Warp("", str(source), format="VRT", dstSRS=crs) if crs else gdal.Open(str(source))
        copy = gdal.Translate(str(target), dataset, creationOptions=options)
        if copy is None:  # GDAL 3.10 gives no reason for an ending that it does not know
            raise OSError(tr("no raster format has this ending"))
        copy.FlushCache()


@contextmanager
def _with_vertical_crs() -> Iterator[None]:
    """The option is set for this thread alone, and put back, as QGIS shares GDAL with us."""
    before = gdal.GetThreadLocalConfigOption(VERTICAL_CRS_OPTION, None)
    gdal.SetThreadLocalConfigOption(VERTICAL_CRS_OPTION, "YES")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(VERTICAL_CRS_OPTION, before)


def _read(band: Any, window: Window, shape: tuple[int, int] | None) -> FloatArray:
    height, width = shape or (window[3], window[2])
    data = band.ReadRaster(*window, width, height, gdal.GDT_Float32)
    if data is None:
        raise OSError(gdal.GetLastErrorMsg())
    return np.require(np.frombuffer(data, np.float32).reshape(height, width), requirements="W")


def _check_blocks(path: Path) -> None:
    """Some builds of GDAL keep quiet if the disk fills as a file is closed."""
    dataset, size = gdal.Open(str(path)), path.stat().st_size
    for band in map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1)):
        across, down = (-(-cells // side) for cells, side in zip((band.XSize, band.YSize), band.GetBlockSize()))
        for column, row in product(range(across), range(down)):
            start, length = (
                band.GetMetadataItem(f"BLOCK_{item}_{column}_{row}", "TIFF") for item in ("OFFSET", "SIZE")
            )
            if not start or int(start) + int(length) > size:
                raise OSError(tr("part of it is missing"))


def crs_of_tiff(content: bytes) -> str:
    name = f"/vsimem/{uuid.uuid4().hex}.tif"
    gdal.FileFromMemBuffer(name, content)
    try:
        return Reader(name).describe().crs
    except OSError:
        return ""
    finally:
        gdal.Unlink(name)


def _describe_band(band: Any) -> Band:
    table = band.GetColorTable()
    return Band(
        gdal.GetDataTypeName(band.DataType).lower().replace("byte", "uint8"),
        band.GetNoDataValue(),
        band.GetScale() or 1.0,
        band.GetOffset() or 0.0,
        band.GetUnitType() or "",
        band.GetDescription() or "",
        gdal.GetColorInterpretationName(band.GetColorInterpretation()).lower(),
        tuple(table.GetColorEntry(index) for index in range(table.GetCount())) if table else (),
        band.GetMaskFlags() in (0, gdal.GMF_PER_DATASET),  # no flag at all means a mask for this band alone
    )
