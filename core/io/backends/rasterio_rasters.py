"""Rasters through rasterio, which brings its own GDAL."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import product
from pathlib import Path

import rasterio
import rasterio.shutil
from rasterio._err import CPLE_BaseError
from rasterio.drivers import driver_from_extension
from rasterio.enums import MaskFlags
from rasterio.vrt import WarpedVRT

from ...arrays import Array, BoolArray, FloatArray
from ...language import tr
from . import TIFF_OPTIONS, VERTICAL_CRS_OPTION, Band, RasterInfo, Window

warnings.filterwarnings("ignore", category=rasterio.errors.NotGeoreferencedWarning)  # we say so ourselves


@contextmanager
def _raising() -> Iterator[None]:
    try:
        yield
    except (rasterio.errors.RasterioError, CPLE_BaseError, ValueError) as error:
        raise OSError(str(error.__cause__ or error)) from error


class Reader:
    def __init__(self, location: str) -> None:
        with _raising(), rasterio.Env(**{VERTICAL_CRS_OPTION: True}):
            self._dataset = rasterio.open(location)

    def describe(self) -> RasterInfo:
        dataset = self._dataset
        with _raising():
            return RasterInfo(
                dataset.width,
                dataset.height,
                None if dataset.transform.is_identity else dataset.transform.to_gdal(),
                dataset.crs.to_wkt(version="WKT2_2019") if dataset.crs else "",
                tuple(map(self._describe_band, range(dataset.count))),
                tuple(dataset.files),
                dataset.tags(),
            )

    def read(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> FloatArray:
        with _raising():
            return self._dataset.read(
                band + 1, window=rasterio.windows.Window(*window), out_shape=shape, out_dtype="float32"
            )

    def read_gaps(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> BoolArray:
        with _raising():
            return self._dataset.read_masks(band + 1, window=rasterio.windows.Window(*window), out_shape=shape) == 0

    def close(self) -> None:
        self._dataset.close()

    def _describe_band(self, band: int) -> Band:
        dataset, palette = self._dataset, ()
        with suppress(ValueError):
            palette = tuple(dataset.colormap(band + 1).values())
        return Band(
            dataset.dtypes[band],
            dataset.nodatavals[band],
            dataset.scales[band] or 1.0,
            dataset.offsets[band],
            dataset.units[band] or "",
            dataset.descriptions[band] or "",
            dataset.colorinterp[band].name.lower(),
            palette,
            set(dataset.mask_flag_enums[band]) <= {MaskFlags.per_dataset},  # no flag: a mask for this band alone
        )


class Writer:
    def __init__(self, path: Path, info: RasterInfo) -> None:
        with _raising():
            self._dataset = rasterio.open(
                path,
                "w",
                driver="GTiff",
                width=info.width,
                height=info.height,
                count=len(info.bands),
                dtype=info.bands[0].dtype,
                nodata=info.bands[0].nodata,
                crs=info.crs or None,
                transform=rasterio.Affine.from_gdal(*info.transform or ()),
                photometric="MINISBLACK",
                interleave="BAND",
                **TIFF_OPTIONS,
            )
            self._dataset.update_tags(**info.tags)
            self._dataset.descriptions = [band.name for band in info.bands]
            self._dataset.units = [band.unit for band in info.bands]

    def write(self, band: int, column: int, row: int, values: Array) -> None:
        with _raising():
            self._dataset.write(values, band + 1, window=rasterio.windows.Window(column, row, *values.shape[::-1]))

    def close(self) -> None:
        with _raising():
            self._dataset.close()
            _check_blocks(Path(self._dataset.name))


open_reader, create_tiff = Reader, Writer


def convert(source: Path, target: Path, crs: str = "") -> None:
    with _raising(), rasterio.open(source) as dataset:
        driver = driver_from_extension(target)
        options = TIFF_OPTIONS if driver == "GTiff" else {}
        rasterio.shutil.copy(WarpedVRT(dataset, crs=crs) if crs else dataset, target, driver=driver, **options)


def _check_blocks(path: Path) -> None:
    """rasterio keeps quiet if the disk fills as a file is closed."""
    with rasterio.open(path) as dataset:
        for band, ((row, column), _) in product(dataset.indexes, dataset.block_windows(1)):
            start = int(dataset.get_tag_item(f"BLOCK_OFFSET_{column}_{row}", "TIFF", band) or 0)
            if not 0 < start <= path.stat().st_size - dataset.block_size(band, row, column):
                raise OSError(tr("part of it is missing"))


def crs_of_tiff(content: bytes) -> str:
    try:
        with _raising(), rasterio.MemoryFile(content) as file, file.open() as dataset:
            return dataset.crs.to_wkt(version="WKT2_2019") if dataset.crs else ""
    except OSError:
        return ""
