"""A raster in memory, and its way to and from a file."""

from __future__ import annotations

import math
import tempfile
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..grid import Bounds
from ..io import crs as systems
from ..io.backends import Band, RasterInfo, Transform, raster_backend
from ..io.height_units import LENGTHS_TAG
from ..io.outputs import check_output, finished_file
from ..io.rasters import NODATA
from ..language import tr
from ..relay import errors_naming
from ..tiling.workspace import array_on_disk
from ..workflows.results import Noted

_STORED_TYPES = ("uint8", "int16", "uint16", "int32", "uint32", "float32", "float64")  # by every release of GDAL
_MOST_BANDS = 5  # a last axis no longer than this, after a longer first one, holds an image's colours
_STRIP_ROWS = 256  # copied at a time: the height of a GeoTIFF's blocks
_LARGE = 2**28  # cells, above which a result stays on disk and is paged in as it is used


@dataclass(frozen=True, repr=False, eq=False)
class Raster(Noted):
    """An array with its place on the map. It serves wherever a raster's path does.

    Args:
        values: Rows and columns, with NaN or a mask in the gaps. An image has its bands first or last.
        transform: rasterio's `Affine`, or GDAL's six numbers: west, cell width, 0, north, 0, minus the cell height.
            It is kept as the latter.
        crs: Such as "EPSG:27700". It is kept as WKT.
        nodata: A further value that marks a gap.
        unit: Of heights, such as "m" or "ft". By default it is that of the CRS.

    Example:
        >>> import numpy as np
        >>> flat = rooftree.Raster(np.zeros((20, 30)), (400_000, 0.5, 0, 300_000, 0, -0.5), "EPSG:27700")
        >>> flat
        <Raster: 20 rows, 30 columns; cells of 0.5; values 0 to 0; OSGB36 / British National Grid (EPSG:27700)>
        >>> flat.bounds
        Bounds(west=400000.0, south=299990.0, east=400015.0, north=300000.0)
        >>> flat.write("flat.tif").name
        'flat.tif'
    """

    values: Array
    transform: Transform
    crs: str = ""
    nodata: float | None = None
    unit: str = ""

    def __post_init__(self) -> None:
        if self.unit and not systems.unit_named(self.unit):
            raise InputError(tr('unit is {unit}, but must be a length, such as "m" or "ft".', unit=repr(self.unit)))
        crs = systems.as_text(self.crs)
        with errors_naming({"CRS": "crs"}):
            systems.chosen_reference(crs)
        object.__setattr__(self, "values", _checked_values(self.values))
        object.__setattr__(self, "transform", _in_gdal_order(self.transform))
        object.__setattr__(self, "crs", crs and systems.load(crs).to_wkt())

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        return np.array(self.values, dtype) if copy else np.asarray(self.values, dtype)

    def __repr__(self) -> str:
        *bands, rows, columns = self.shape
        size = "".join(f"{count} bands, " for count in bands) + f"{rows} rows, {columns} columns"
        known = self.values if self.nodata is None else self.values[self.values != self.nodata]
        low, high = (end.reduce(known, axis=None) if known.size else math.nan for end in (np.fmin, np.fmax))
        values = f"values {low:.5g} to {high:.5g} {self.unit}".strip()
        crs = systems.name_of(self.crs) if self.crs else "no CRS"
        return f"<Raster: {size}; cells of {math.hypot(*self.transform[1::3]):.6g}; {values}; {crs}>"

    @property
    def shape(self) -> tuple[int, ...]:
        return self.values.shape

    @property
    def bounds(self) -> Bounds:
        """West, south, east and north, in the CRS."""
        west, a, b, north, c, d = self.transform
        column, row = np.meshgrid([0, self.shape[-1]], [0, self.shape[-2]])
        x, y = west + a * column + b * row, north + c * column + d * row
        return Bounds(float(x.min()), float(y.min()), float(x.max()), float(y.max()))

    @property
    def plot_extent(self) -> tuple[float, float, float, float]:
        """West, east, south and north, for `imshow(raster, extent=raster.plot_extent)`."""
        west, south, east, north = self.bounds
        return west, east, south, north

    def write(self, path: Path | str) -> Path:
        """Write a GeoTIFF, or whatever other format the ending names, and return the path."""
        path = Path(path).expanduser()
        check_output(path)
        with finished_file(path) as target:
            if path.suffix.lower() in (".tif", ".tiff"):
                write_tiff(self, target)
            else:
                write_tiff(self, tiff := target.with_name("unconverted.tiff.part"))
                raster_backend().convert(tiff, target)
                tiff.unlink()
        return path


def write_tiff(raster: Raster, path: Path) -> None:
    """Write a GeoTIFF under any name. A failure is an `OSError`."""
    bands = raster.values.reshape(-1, *raster.shape[-2:])
    dtype = bands.dtype.name if bands.dtype.name in _STORED_TYPES else "float64"
    is_float = dtype.startswith("float")
    nodata = NODATA if is_float and raster.nodata is None else raster.nodata
    described = (Band(dtype, nodata, unit=raster.unit),) * len(bands)
    tags = {LENGTHS_TAG: raster.unit} if raster.unit else {}
    info = RasterInfo(bands.shape[2], bands.shape[1], raster.transform, raster.crs, described, tags=tags)
    with closing(raster_backend().create_tiff(path, info)) as writer:
        for rows in _strips(info.height):
            for number, values in enumerate(bands[:, rows].astype(dtype)):
                if is_float:
                    values[np.isnan(values)] = nodata
                writer.write(number, 0, rows.start, values)


def read_result(path: Path, notes: Noted) -> Raster:
    """A raster of floats that a workflow has written."""
    with closing(raster_backend().open_reader(str(path))) as reader:
        info = reader.describe()
        size, dtype = info.height * info.width, np.dtype(np.float32)
        values = array_on_disk(Path(tempfile.gettempdir()), size, dtype, 0) if size > _LARGE else np.empty(size, dtype)
        values = values.reshape(info.height, info.width)
        for rows in _strips(info.height):
            strip = reader.read(0, (0, rows.start, info.width, rows.stop - rows.start))
            values[rows] = np.where(strip == NODATA, np.nan, strip)
    unit = info.bands[0].unit or info.tags.get(LENGTHS_TAG, "")
    return Raster(values, info.transform or (), info.crs, unit=unit, **vars(notes))


def _strips(height: int) -> Iterator[slice]:
    return (slice(top, min(top + _STRIP_ROWS, height)) for top in range(0, height, _STRIP_ROWS))


def _checked_values(given: Any) -> Array:
    values = np.asarray(given)
    if values.dtype.kind not in "biuf" or values.ndim not in (2, 3) or not values.size:
        text = tr(
            "A raster's values must be numbers in rows and columns, and not {dtype} of shape {shape}.",
            dtype=values.dtype,
            shape=values.shape,
        )
        raise InputError(text)
    if np.ma.is_masked(given):
        values = np.where(np.ma.getmaskarray(given), np.nan, values.astype(np.result_type(values, np.float32)))
    if values.ndim == 3 and values.shape[2] <= _MOST_BANDS < values.shape[0]:
        values = np.moveaxis(values, 2, 0)
    return values[0] if values.ndim == 3 and len(values) == 1 else values


def _in_gdal_order(transform: Any) -> Transform:
    try:
        numbers = [float(number) for number in (transform.to_gdal() if hasattr(transform, "to_gdal") else transform)]
    except (TypeError, ValueError):
        numbers = []
    # An Affine that was made a plain sequence has nine numbers, or its two zeros where GDAL's never are.
    if len(numbers) == 9 or (len(numbers) == 6 and numbers[1] == numbers[3] == 0):
        numbers = [numbers[index] for index in (2, 0, 1, 5, 3, 4)]
    if len(numbers) != 6 or not np.isfinite(numbers).all() or numbers[1] * numbers[5] == numbers[2] * numbers[4]:
        text = tr(
            "transform must be an Affine, or six numbers: west, cell width, 0, north, 0 and minus the cell height."
        )
        raise InputError(text)
    return tuple(numbers)
