"""Reading and writing rasters of heights, masks and other values."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from types import TracebackType

import numpy as np

from ..arrays import Array, BoolArray, FloatArray
from ..errors import OutputError
from ..grid import Grid
from ..language import tr
from ..progress import Progress
from . import crs as systems
from . import limits
from .backends import Band, RasterInfo, Reader, Window, raster_backend
from .columns import USUAL_NODATA
from .fill import REACH, Fill, find_fills
from .frame import Frame
from .height_bands import HeightModel, choose_band
from .height_units import LENGTHS_TAG, height_unit, stated_unit
from .outputs import finished_file
from .probes import read_probes
from .raster_file import FileSource, RasterFile

NODATA = -9999.0  # in the float rasters that we write; unlike NaN, every program and format understands it

_ABSURD = 1e30  # covers every rounding of the largest float32, which is the other usual mark
_HIGHEST_GROUND = 9000.0  # metres


@dataclass(frozen=True)
class RasterSource(FileSource):
    """One band of a raster, readable on any grid of its frame from any thread."""

    band: int = 0
    unit: float = 1.0  # what its values are multiplied by
    categorical: bool = False  # its values must not be blended
    fills: tuple[Fill, ...] = ()  # values that it does not declare as nodata

    def read(self, grid: Grid) -> FloatArray:
        """The values on `grid` as float32, with NaN outside the raster and in its gaps."""
        return self.file.resample(grid, self._decode, 1, nearest=self.categorical)[0]

    def sample(self) -> FloatArray:
        """Values as `read` gives them, of pixels spread over the whole raster, in rows and columns."""
        file, (height, width) = self.file, self.file.sample_shape
        with file.reading() as reader:
            values = _read_declared(file, self.band, reader, file.whole, file.sample_shape)
        for fill in self.fills:
            thinned = replace(fill, zone=fill.zone and replace(fill.zone, width=width, height=height))
            values[thinned.covers(values, (0, 0, width, height))] = np.nan
        return self._scaled(values)

    def _decode(self, reader: Reader, window: Window) -> FloatArray:
        left, top, width, height = window
        margin = REACH if self.fills else 0
        west, north = max(left - margin, 0), max(top - margin, 0)
        east, south = np.minimum((left + width + margin, top + height + margin), self.file.whole[2:]).tolist()
        wider = west, north, east - west, south - north
        values = _read_declared(self.file, self.band, reader, wider)
        for gaps in [fill.covers(values, wider) for fill in self.fills]:
            values[gaps] = np.nan
        return self._scaled(values[top - north :, left - west :][:height, :width])[None]

    def _scaled(self, values: FloatArray) -> FloatArray:
        band = self.file.info.bands[self.band]
        values[is_nodata(values, band)] = np.nan
        if (band.scale, band.offset, self.unit) == (1, 0, 1):
            return values
        return ((values.astype(np.float64) * band.scale + band.offset) * self.unit).astype(np.float32)


def open_raster(
    path: Path | str,
    progress: Progress,
    frame: Frame | None = None,
    crs: str | None = None,
    heights: bool = True,
    band: int | None = None,
    model: HeightModel | None = None,
) -> RasterSource:
    """Open a raster in `frame`, or in a frame of its own. `crs` overrules the CRS that it names.

    Values in a stated unit of length become metres, and with `heights` so do those in the CRS's unit.
    Otherwise whole numbers are taken for classes, and are never interpolated. `model` is what the heights
    are of, by default a surface. It decides what a zero can mean, and the `band`, which counts from 0.
    """
    file = RasterFile.open(path, progress, frame, crs)
    model = model or ("surface" if heights else None)
    if band is None:
        band = choose_band(file, model, partial(_sample_of, file), progress) if model else 0
    described, unit = file.info.bands[band], 1.0
    if heights or stated_unit(file, band):
        unit = height_unit(file, band, systems.chosen_reference(crs).height_unit, frame is None, progress)
    is_whole = "int" in described.dtype and described.scale == 1
    source = RasterSource(file, file.grid, band, unit, categorical=is_whole and not heights)
    if not model:
        return source
    with file.reading_all_over(partial(_read_declared, file, band)) as read:
        probes = read_probes(read, file.info.width, file.info.height, min(file.pixel_size))
    fills = find_fills(file, probes, described.scale * unit, model, progress)
    if is_whole and any((probe.values * unit > _HIGHEST_GROUND).any() for probe in probes):
        text = tr(
            "{name} has heights of over 9,000 m. If they are centimetres or millimetres, convert them to metres "
            "with the raster calculator.",
            name=source.path.name,
        )
        progress.assume(text, warn=True)
    return replace(source, fills=fills)


def is_nodata(values: FloatArray, band: Band) -> BoolArray:
    """Where raw values are the band's nodata, or one of the usual marks for it, declared or not."""
    gaps = ~(np.abs(values) < _ABSURD)
    declared = [band.nodata] if band.nodata is not None and abs(band.nodata) < _ABSURD else []
    usual = USUAL_NODATA if values.size and np.fmin.reduce(values, axis=None) <= USUAL_NODATA[0] else ()
    for mark in (*declared, *usual):
        gaps |= values == np.float32(mark)
    return gaps


def _sample_of(file: RasterFile, band: int) -> FloatArray:
    return RasterSource(file, file.grid, band).sample()


def _read_declared(
    file: RasterFile, index: int, reader: Reader, window: Window, shape: tuple[int, int] | None = None
) -> FloatArray:
    """Raw values, with NaN where the raster itself says that it has none: by value, by mask or by alpha."""
    bands, values = file.info.bands, reader.read(index, window, shape)
    gaps, nodata = np.isinf(values), bands[index].nodata
    if nodata is not None:
        gaps |= values == np.float32(nodata) if abs(nodata) < _ABSURD else np.abs(values) >= _ABSURD
    if bands[index].has_mask:
        gaps |= reader.read_gaps(index, window, shape)
    if bands[-1].colour == "alpha" and index < len(bands) - 1:
        gaps |= reader.read(len(bands) - 1, window, shape) == 0
    values[gaps] = np.nan
    return values


class RasterWriter:
    """Writes a raster window by window, from any thread. The file appears only when the context ends well.

    Nodata is -9999 for floats, the largest value of an unsigned type and the smallest of a signed one.
    With `heights`, metres are converted to the frame's unit of height.
    """

    def __init__(
        self,
        path: Path | str,
        grid: Grid,
        frame: Frame,
        dtype: str = "float32",
        band_names: Sequence[str] = (),
        heights: bool = False,
    ) -> None:
        self._path, self._grid, self._frame = Path(path), grid, frame
        self._dtype = np.dtype("uint8" if dtype == "bool" else dtype)
        self._unit = frame.height_unit if heights else 1.0
        self._nodata = _nodata_of(self._dtype)
        unit_name = systems.UNIT_NAMES.get(self._unit, "") if heights else ""
        self._bands = tuple(Band(self._dtype.name, self._nodata, unit=unit_name, name=n) for n in band_names or [""])
        self._lock = threading.Lock()
        if max(grid.shape) > limits.MAX_RASTER_SIDE or grid.height * grid.width > limits.MAX_RASTER_CELLS:
            raise OutputError(
                tr(
                    "{path} would be {width} by {height} cells, which is past the limit. Use larger cells or a smaller "
                    "extent.",
                    path=path,
                    width=grid.width,
                    height=grid.height,
                )
            )

    def __enter__(self) -> RasterWriter:
        frame, grid = self._frame, self._grid
        unit = 1.0 if frame.local else frame.unit
        transform = (grid.bounds.west / unit, grid.cell / unit, 0.0, grid.bounds.north / unit, 0.0, -grid.cell / unit)
        tags = {} if frame.height_unit == frame.unit == 1 else {LENGTHS_TAG: systems.UNIT_NAMES.get(self._unit, "")}
        crs = frame.local or systems.with_code(frame.crs)
        info = RasterInfo(grid.width, grid.height, transform, crs, self._bands, tags=tags)
        with ExitStack() as stack:
            self._target = stack.enter_context(finished_file(self._path))
            direct = self._path.suffix.lower() in (".tif", ".tiff") and not frame.local
            self._tiff = self._target if direct else self._target.with_name("unconverted.tiff.part")
            stack.push(self._convert)
            self._writer = raster_backend().create_tiff(self._tiff, info)
            stack.callback(self._writer.close)
            self._stack = stack.pop_all()
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        self._stack.__exit__(kind, error, traceback)

    def write(self, window: Grid, array: Array) -> None:
        """Write the part of `array`, which lies on `window`, that falls within the raster."""
        shared = self._grid.overlap(window)
        if shared is None:
            return
        for band, values in enumerate(array.reshape(-1, *window.shape)):
            values = values[window.slices(shared)]
            if values.dtype.kind == "f":
                values = np.where(np.isnan(values), self._nodata, values / self._unit)
            column, row = shared.left - self._grid.left, shared.top - self._grid.top
            with self._lock:
                self._writer.write(band, column, row, values.astype(self._dtype))

    def _convert(self, kind: type[BaseException] | None, *_: object) -> None:
        """Most formats cannot be written in windows, and a local projection must be undone."""
        if kind is None and self._tiff != self._target:
            crs = systems.with_code(self._frame.crs) if self._frame.local else ""
            raster_backend().convert(self._tiff, self._target, crs)
            for part in self._tiff.parent.glob(f"{self._tiff.name}*"):
                part.unlink()


def _nodata_of(dtype: np.dtype) -> float:
    if dtype.kind == "f":
        return NODATA
    return np.iinfo(dtype).max if dtype.kind == "u" else np.iinfo(dtype).min
