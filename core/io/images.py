"""Reading orthoimages of any CRS, resolution, depth and band order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import FloatArray
from ..grid import Grid
from ..language import tr
from ..progress import Progress
from .backends import Band, Reader, Window
from .columns import COLOURS
from .frame import Frame
from .image_bands import ALPHA, find_order, format_order, parse_order
from .image_collar import Collar, find_collars
from .raster_file import FileSource, RasterFile
from .rasters import is_nodata

# The value of white in reflectance, 8 to 12 bits, reflectance times 10,000, and 14 and 16 bits.
_WHITES = (1.0, 255.0, 1023.0, 2047.0, 4095.0, 10_000.0, 16_383.0, 65_535.0)
_BRIGHTEST = 99.5  # the percentile that must not exceed white; glints may
_REFLECTANCE_CEILING = 2.0  # bright roofs do reflect more than 1


@dataclass(frozen=True)
class ImageSource(FileSource):
    """An image, readable on any grid of its frame from any thread."""

    roles: tuple[str, ...]  # of each band in the file, or of each part of its palette
    white: float
    collars: tuple[Collar, ...] = ()

    @property
    def bands(self) -> tuple[str, ...]:
        return tuple(colour for colour in COLOURS if colour in self.roles)

    def read(self, grid: Grid) -> dict[str, FloatArray]:
        """Each band on `grid`, as float32 from 0 to 1, with NaN outside the image and in its gaps."""
        values = self.file.resample(grid, self._decode, len(self.bands))
        values /= np.float32(self.white)
        return dict(zip(self.bands, np.clip(values, 0, 1, out=values)))

    def _decode(self, reader: Reader, window: Window) -> FloatArray:
        info, indices = self.file.info, [self.roles.index(colour) for colour in self.bands]
        if info.bands[0].palette:
            values = _from_palette(reader.read(0, window), info.bands[0])[indices]
        else:
            values = np.stack([reader.read(index, window) for index in indices])
            _blank_gaps(values, [info.bands[index] for index in indices])
            if ALPHA in self.roles:
                values[:, reader.read(self.roles.index(ALPHA), window) == 0] = np.nan
        for collar in self.collars:
            values[:, collar.covers(values, window)] = np.nan
        for index in [0] if info.bands[0].palette else indices:
            if info.bands[index].has_mask:
                values[:, reader.read_gaps(index, window)] = np.nan
        return values


def open_image(
    path: Path | str, progress: Progress, frame: Frame | None = None, bands: str = "", crs: str | None = None
) -> ImageSource:
    """Open an image in `frame`, or in its own. `bands` gives their order, such as "NIR,R,G", if known."""
    file = RasterFile.open(path, progress, frame, crs)
    described = file.info.bands
    if described[0].palette:
        samples = _from_palette(file.sample(0), described[0])
        described = (Band("uint8"),) * 3
    else:
        samples = np.stack([file.sample(index) for index in range(min(len(described), 4))])
    collars, margin = find_collars(samples[:3], file.info.width, file.info.height, described[0].dtype)
    _blank_gaps(samples[:3], described[:3])
    if (margin & np.isfinite(samples[0])).any():
        progress.assume(tr("The plain margin of {name} is read as a gap.", name=Path(file.location).name))
    samples[:, margin] = np.nan

    if bands.strip():
        roles, certain = parse_order(bands, file.location, len(described)), True
    else:
        roles, certain = find_order(file.location, described, list(samples))
    words = {"name": Path(file.location).name, "order": format_order(roles)}
    if certain:
        progress.assume(tr("The bands of {name} are {order}.", **words))
    else:
        progress.assume(tr("The bands of {name} look like {order}. Set IMAGE_BANDS if they are not.", **words))

    colours = [index for index, role in enumerate(roles) if role in COLOURS]
    pixels = np.stack([samples[index] if index < len(samples) else file.sample(index) for index in colours])
    return ImageSource(file, file.grid, tuple(roles), _white(pixels[:, ~margin], described[colours[0]]), collars)


def _blank_gaps(values: FloatArray, bands: Sequence[Band]) -> None:
    """A pixel is a gap only if every band says so: where nodata is 0 or 255, one band often reaches it alone."""
    if len(values) >= 3:  # pure black is the unflown corner of a tile; no shadow is that deep
        values[:, ~values.any(axis=0)] = np.nan
    if all(band.nodata is None and band.dtype.startswith("uint") for band in bands):
        return
    marked = np.stack([is_nodata(plane, band) for plane, band in zip(values, bands)])
    impossible = marked & ~((values >= 0) & (values <= _WHITES[-1]))
    values[:, marked.all(axis=0) | impossible.any(axis=0)] = np.nan


def _from_palette(indices: FloatArray, band: Band) -> FloatArray:
    palette = np.array([*band.palette, (0, 0, 0, 0)], np.float32)
    palette[palette[:, 3] == 0] = np.nan
    entries = np.where(is_nodata(indices, band), len(palette), indices).astype(np.intp)
    return palette[:, :3].T.take(entries, axis=1, mode="clip")


def _white(pixels: FloatArray, band: Band) -> float:
    """The raw value of full brightness. A 16-bit or float file may use any part of its range."""
    pixels = pixels[~is_nodata(pixels, band)]
    if band.dtype == "uint8" or not len(pixels):
        return 255.0
    brightest = float(np.percentile(pixels, _BRIGHTEST))
    return 1.0 if brightest <= _REFLECTANCE_CEILING else next((w for w in _WHITES if brightest <= w), brightest)
