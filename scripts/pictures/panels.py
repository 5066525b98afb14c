"""A row of titled map panels, saved as a small picture."""

from __future__ import annotations

from collections.abc import Sequence
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from matplotlib.colors import LinearSegmentedColormap, ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path as Outline
from osgeo import gdal
from PIL import Image

from ...core.grid import Bounds
from ...core.report.colours import INK, Ramp

_WIDTH = 9.6  # inches, at 100 dots each: about as wide as a page of the manual
_CAPTIONS = 0.9  # inches, for a title above and a key below
_PALETTE = 256  # colours: enough for the ramps, in a fraction of the bytes


class Panel:
    """A map of one part of the survey."""

    def __init__(self, axes: Any, title: str, view: Bounds) -> None:
        self._axes = axes
        axes.set(title=title, xlim=(view.west, view.east), ylim=(view.south, view.north), xticks=[], yticks=[])
        axes.set_aspect("equal")

    def image(self, path: Path, opacity: float = 1.0) -> None:
        bands, extent = _read(path)
        self._axes.imshow(np.moveaxis(bands[:3], 0, -1).astype(np.uint8), extent=extent, alpha=opacity)

    def raster(self, path: Path, ramp: Ramp, low: float, high: float, unit: str = "") -> None:
        values, extent = _read(path)
        colours = LinearSegmentedColormap.from_list("ramp", ramp)
        shown = self._axes.imshow(values, colours, vmin=low, vmax=high, extent=extent, interpolation="nearest")
        bar = self._axes.inset_axes([0.15, -0.08, 0.7, 0.04])
        scale = self._axes.figure.colorbar(shown, bar, orientation="horizontal", ticks=[low, high])
        scale.set_ticklabels([f"{low:g}", f"{high:g} {unit}"])

    def classes(self, path: Path, colours: dict[str, str]) -> None:
        """`colours` names the values from 1 up. Zero is left clear."""
        values, extent = _read(path)
        palette, span = ListedColormap(list(colours.values())), {"vmin": 0.5, "vmax": len(colours) + 0.5}
        self._axes.imshow(np.ma.masked_equal(values, 0), palette, extent=extent, interpolation="nearest", **span)
        self.key(colours)

    def polygons(self, shapes: np.ndarray, fill: str | Sequence[str] = "none", edge: str = INK, **style: Any) -> None:
        fills = [fill] * len(shapes) if isinstance(fill, str) else fill
        for shape, colour in zip(shapely.normalize(shapes), fills):
            rings = [Outline(ring.coords, closed=True) for ring in shapely.get_rings(shapely.get_parts(shape))]
            self._axes.add_patch(PathPatch(Outline.make_compound_path(*rings), fc=colour, ec=edge, **style))

    def points(self, shapes: np.ndarray, colour: str = INK) -> None:
        self._axes.plot(*shapely.get_coordinates(shapely.centroid(shapes)).T, ".", color=colour)

    def key(self, colours: dict[str, str]) -> None:
        add_key(self._axes, colours)


def new_figure(height: float) -> Figure:
    return Figure(figsize=(_WIDTH, height), dpi=100)


def panels(view: Bounds, *titles: str) -> tuple[Figure, list[Panel]]:
    figure = new_figure(_WIDTH / len(titles) * (view.north - view.south) / (view.east - view.west) + _CAPTIONS)
    row = figure.subplots(1, len(titles), gridspec_kw={"left": 0, "right": 1, "wspace": 0.03})
    return figure, [Panel(axes, title, view) for axes, title in zip(row, titles)]


def add_key(axes: Any, colours: dict[str, str], drop: float = 0.0) -> None:
    """A key of one line, `drop` of the axes' height under them."""
    patches = [Patch(facecolor=colour, label=name) for name, colour in colours.items()]
    spacing = {"columnspacing": 1, "handlelength": 1, "handletextpad": 0.4}
    axes.legend(
        handles=patches, loc="upper center", bbox_to_anchor=(0.5, -drop), ncol=len(patches), frameon=False, **spacing
    )


def save(figure: Figure, path: Path) -> None:
    figure.savefig(drawn := BytesIO(), format="png", bbox_inches="tight")
    Image.open(drawn).convert("RGB").quantize(_PALETTE, method=2).save(path, optimize=True)  # by octree


def _read(path: Path) -> tuple[np.ndarray, tuple[float, float, float, float]]:
    raster = gdal.Open(str(path))
    west, cell, _, north, _, _ = raster.GetGeoTransform()
    values, empty = raster.ReadAsArray().astype(float), raster.GetRasterBand(1).GetNoDataValue()
    extent = (west, west + cell * raster.RasterXSize, north - cell * raster.RasterYSize, north)
    return np.where(values == empty, np.nan, values) if values.ndim == 2 else values, extent
