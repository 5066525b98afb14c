"""A raster file placed in a frame: where its pixels lie, and their values on any grid."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import repeat
from pathlib import Path

import numpy as np

from ..arrays import FloatArray
from ..errors import InputError
from ..grid import Bounds, Grid
from ..interpolation import interpolate, pick_nearest
from ..language import tr
from ..progress import Progress
from . import crs as systems
from . import limits
from .backends import RasterInfo, Reader, Window, raster_backend
from .crs import Reference
from .frame import Frame, check_reference, map_bounds
from .inputs import check_limit, missing
from .placement import overrule
from .resampling import block_means

#: Gives the bands of a window, bands first, with NaN where there is no value.
Decoder = Callable[[Reader, Window], FloatArray]

_STRIP_PIXELS = 2**22  # read at a time
_WINDOWS_AT_ONCE = 24
_SAMPLE_SIDE = 512
_ALIGNED = 1e-4  # in pixels
_STATISTICS = re.compile(
    r'<MDI key="STATISTICS_.*?</MDI>|<Histograms>.*?</Histograms>|</?(PAMDataset|PAMRasterBand|Metadata)[^>]*>', re.S
)


@dataclass(frozen=True)
class RasterFile:
    location: str  # a path, or anything else that GDAL opens
    info: RasterInfo
    reference: Reference
    frame: Frame

    @classmethod
    def open(cls, location: Path | str, progress: Progress, frame: Frame | None, crs: str | None) -> RasterFile:
        """`crs` overrules the raster's own. One that has neither is taken to be in that of `frame`."""
        location = str(Path(location).absolute() if _exists(location) else location)
        with _reading(location) as reader:
            info = reader.describe()
        _check_info(location, info)
        name, chosen = Path(location).name, systems.chosen_reference(crs)
        reference = (systems.parse_reference(info.crs) if info.crs else None) or Reference()
        bounds = map_bounds(Bounds(0, 0, info.width, info.height), partial(_apply, info.transform))
        reference = overrule(name, reference, chosen, progress) if chosen.crs else reference
        if frame is None:
            check_reference(location, reference, bounds)
            frame = Frame.for_reference(reference, bounds)
            frame.report(name, progress)
        else:
            reference = _beside(name, reference, frame, progress)
            check_reference(location, reference, bounds)
        return cls(location, info, reference, frame)

    @property
    def pixel_size(self) -> tuple[float, float]:
        """Metres from one column to the next, and from one row to the next, at the raster's middle."""
        column, row = self.info.width / 2, self.info.height / 2
        x, y = self._to_metres(np.array([column, column + 1, column]), np.array([row, row, row + 1]))
        return math.hypot(x[1] - x[0], y[1] - y[0]), math.hypot(x[2] - x[0], y[2] - y[0])

    @property
    def grid(self) -> Grid:
        """The raster's own cells if they are square and upright in the frame, or else a grid as fine."""
        bounds = map_bounds(Bounds(0, 0, self.info.width, self.info.height), self._to_metres)
        across, down = self.pixel_size
        if not (np.isfinite(bounds).all() and 0 < across < math.inf and 0 < down < math.inf):
            raise InputError(tr("{path} cannot be placed in the survey's CRS. Check its own.", path=self.location))
        if not self._is_upright:
            return Grid.covering(bounds, float(f"{min(across, down):.2g}"))
        x_step, y_step = (abs(step) * systems.linear_unit(self.reference.crs) for step in self._transform[1::4])
        cell = float(f"{min(x_step, y_step):.12g}")
        on_lattice = all(abs(edge / cell - round(edge / cell)) < _ALIGNED for edge in (bounds.west, bounds.north))
        origin = (0.0, 0.0) if on_lattice else (bounds.west, bounds.north)
        return Grid.covering(bounds.padded(-_ALIGNED * cell), cell, origin)

    @property
    def whole(self) -> Window:
        return 0, 0, self.info.width, self.info.height

    @property
    def sample_shape(self) -> tuple[int, int]:
        return min(self.info.height, _SAMPLE_SIDE), min(self.info.width, _SAMPLE_SIDE)

    def reading(self) -> AbstractContextManager[Reader]:
        return _reading(self.location)

    @contextmanager
    def reading_all_over(
        self, read: Callable[[Reader, Window], FloatArray]
    ) -> Iterator[Callable[[Window], FloatArray]]:
        """For windows far apart. GDAL holds every block that it has read until the file is closed, so that is often."""
        with ExitStack() as opened:

            def readers() -> Iterator[Reader]:
                while True:
                    yield from repeat(opened.enter_context(self.reading()), _WINDOWS_AT_ONCE)
                    opened.close()

            turns = readers()
            yield lambda window: read(next(turns), window)

    def sample(self, band: int) -> FloatArray:
        """Raw values spread over the whole raster."""
        with self.reading() as reader:
            return reader.read(band, self.whole, self.sample_shape)

    def resample(self, grid: Grid, decode: Decoder, bands: int, nearest: bool = False) -> FloatArray:
        """The decoded bands on `grid`. Pixels finer than its cells are averaged, unless `nearest`."""
        result = np.full((bands, *grid.shape), np.nan, np.float32)
        blocks = (1, 1) if nearest else tuple(max(int(grid.cell / size + _ALIGNED), 1) for size in self.pixel_size)
        pixels_per_cell = max(grid.cell**2 / math.prod(self.pixel_size), 1)
        # A turned raster is read by the box round each part, so there the parts are kept square.
        width = grid.width if self._is_upright else max(int(math.sqrt(_STRIP_PIXELS / pixels_per_cell)), 1)
        height = max(int(_STRIP_PIXELS / pixels_per_cell / max(width, 1)), 1)
        with _reading(self.location) as reader:
            for top in range(0, grid.height, height):
                for left in range(0, grid.width, width):
                    part = grid.window(
                        slice(top, min(top + height, grid.height)), slice(left, min(left + width, grid.width))
                    )
                    values = self._resample_part(part, partial(decode, reader), blocks, nearest)
                    if values is not None:
                        result[(slice(None), *grid.slices(part))] = values
        return result

    def _resample_part(
        self, grid: Grid, read: Callable[[Window], FloatArray], blocks: tuple[int, ...], nearest: bool
    ) -> FloatArray | None:
        columns, rows = self._pixel_positions(grid)
        inside = (columns >= 0) & (columns < self.info.width) & (rows >= 0) & (rows < self.info.height)
        if not inside.any():
            return None
        # Blocks are counted from the raster's corner, so a cell's value does not depend on the grid's extent.
        left, width = _span(columns, blocks[0], self.info.width)
        top, height = _span(rows, blocks[1], self.info.height)
        pixels = block_means(read((left, top, width, height)), blocks[1], blocks[0])
        rows, columns = (rows - top) / blocks[1], (columns - left) / blocks[0]
        on_centres = all(np.all(abs(positions % 1 - 0.5) < _ALIGNED) for positions in (rows, columns))
        values = (pick_nearest if nearest or on_centres else interpolate)(pixels, rows, columns)
        values[:, ~inside] = np.nan
        return values

    def _pixel_positions(self, grid: Grid) -> tuple[FloatArray, FloatArray]:
        """The fractional column and row of each cell's centre, in arrays that broadcast to the grid."""
        x, y = grid.to_map(np.arange(grid.height)[:, None] + 0.5, np.arange(grid.width)[None, :] + 0.5)
        west, a, b, north, c, d = self._transform
        if self._is_upright:
            x, y = self.frame.from_metres_to(self.reference.crs, x, y)
            return (x - west) / a, (y - north) / d
        x, y = self.frame.from_metres_to(self.reference.crs, *(np.array(v) for v in np.broadcast_arrays(x, y)))
        x, y, determinant = x - west, y - north, a * d - b * c
        with np.errstate(invalid="ignore"):
            columns, rows = (d * x - b * y) / determinant, (a * y - c * x) / determinant
        return np.where(np.isfinite(columns), columns, -1), np.where(np.isfinite(rows), rows, -1)

    @property
    def _transform(self) -> tuple[float, ...]:
        return self.info.transform or ()

    @property
    def _is_upright(self) -> bool:
        """Whether rows and columns run along the frame's axes."""
        turned = self._transform[2] or self._transform[4]
        return not (turned or self.frame.local or self.frame.is_foreign(self.reference.crs))

    def _to_metres(self, column: FloatArray, row: FloatArray) -> tuple[FloatArray, FloatArray]:
        return self.frame.to_metres_from(self.reference.crs, *_apply(self._transform, column, row))


@dataclass(frozen=True)
class FileSource:
    """What a raster of values and an image have in common: a file, and its lattice in the frame."""

    file: RasterFile
    grid: Grid

    @property
    def path(self) -> Path:
        return Path(self.file.location)

    @property
    def paths(self) -> list[Path]:
        """The file, the sidecars that bear on its values and, for a VRT, its members."""
        return [self.path, *(path for path in map(Path, self.file.info.files) if not _holds_only_statistics(path))]

    @property
    def frame(self) -> Frame:
        return self.file.frame


def _apply(transform: tuple[float, ...] | None, column: FloatArray, row: FloatArray) -> tuple[FloatArray, FloatArray]:
    west, a, b, north, c, d = transform or ()
    return west + a * column + b * row, north + c * column + d * row


def _span(positions: FloatArray, block: int, size: int) -> tuple[int, int]:
    """The first pixel and the number of pixels, in whole blocks, needed to interpolate at `positions`."""
    first = max(math.floor(positions.min() / block) - 1, 0) * block
    return first, min((math.floor(positions.max() / block) + 2) * block, size) - first


def _exists(location: Path | str) -> bool:
    try:
        return Path(location).exists()
    except OSError:
        return False


@contextmanager
def _reading(location: str) -> Iterator[Reader]:
    """A reader for one use, since GDAL's datasets cannot be shared between threads."""
    try:
        with closing(raster_backend().open_reader(location)) as reader:
            yield reader
    except OSError as error:
        if not _exists(location) and ":" not in location[2:]:
            raise missing(location) from error
        cause = str(error).rstrip(".")
        raise InputError(tr("{path} cannot be read as a raster: {cause}.", path=location, cause=cause)) from error


def _check_info(location: str, info: RasterInfo) -> None:
    if not info.bands:
        raise InputError(tr("{path} holds several rasters or none. Choose one of its layers.", path=location))
    check_limit(location, tr("width or height"), max(info.width, info.height), limits.MAX_RASTER_SIDE)
    _, a, b, _, c, d = transform = info.transform or (0,) * 6
    if not (np.abs(transform) < limits.MAX_COORDINATE).all() or a * d == b * c:
        raise InputError(
            tr("{path} has no position on the map. Georeference it, or add its world file.", path=location)
        )


def _beside(name: str, reference: Reference, frame: Frame, progress: Progress) -> Reference:
    """The CRS of a raster that accompanies a survey."""
    if not systems.is_on_earth(reference.crs):
        if systems.is_on_earth(frame.crs):
            progress.assume(tr("{name} has no CRS, so it is taken to be in that of the survey.", name=name))
        return Reference(frame.crs, reference.height_unit or frame.height_unit)
    if frame.is_foreign(reference.crs):
        progress.assume(tr("{name} is reprojected from {crs}.", name=name, crs=systems.name_of(reference.crs)))
        return reference
    if not systems.is_on_earth(frame.crs):
        if systems.is_geographic(reference.crs):
            raise InputError(tr("{name} is in degrees, and the survey has no CRS to match it to. Set CRS.", name=name))
        text = tr("The survey has no CRS, so its coordinates are taken to match those of {name}.", name=name)
        progress.assume(text, warn=True)
    return Reference(frame.crs, reference.height_unit or frame.height_unit)


def _holds_only_statistics(path: Path) -> bool:
    """QGIS leaves such a sidecar beside any raster that it has opened, which must not count as a change."""
    if not path.name.endswith(".aux.xml"):
        return False
    try:
        text = path.read_text(errors="replace")
    except OSError:  # one of GDAL's virtual paths
        return False
    return not _STATISTICS.sub("", text).strip()
