"""Maps as inline SVG: sharp paths for a neighbourhood, and one picture of fixed size for a city."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..arrays import Array, Geometries
from ..grid import Bounds, Grid
from .charts import round_step
from .colours import FEATURE_RAMP, INK, PAPER, Ramp, edge_of, mix, range_labels, sample
from .markup import Html, element
from .page import legend
from .pixels import covered_cells, png_data_uri, vertex_cells

_UNITS = 4000  # across the map: whole numbers are then finer than a screen's pixels
_PIXELS = 1600  # across a map that is drawn as a picture
_RASTER_PIXELS = 800  # rasters are noisy and compress badly
_MOST_VERTICES = 150_000  # about 700 kB of paths; a picture is smaller beyond that
_FLATTEST, _TALLEST = 0.35, 0.85  # the map's height over its width
_MARGIN = 1.04
_SHADES = 64
_STRETCH = (1, 99)  # percentiles at the ends of a colour ramp


@dataclass(frozen=True)
class MapLayer:
    """Polygons or points, in metres, of one colour. Labels with the same `group` share a line of the legend."""

    geometry: Geometries
    colour: str
    label: str = ""
    group: str = ""
    opacity: float = 1.0


def graduated(
    geometry: Geometries, values: Array, breaks: tuple[float, ...], ramp: Ramp, *, group: str
) -> list[MapLayer]:
    """Split features into one layer for each class of `values`, in metres. Missing values go into the lowest."""
    classes = np.digitize(np.nan_to_num(np.asarray(values, np.float64), nan=-np.inf), breaks)
    keys = zip(sample(ramp, len(breaks) + 1), range_labels(breaks, "m"))
    return [MapLayer(geometry[classes == at], colour, label, group) for at, (colour, label) in enumerate(keys)]


def vector_map(
    layers: Sequence[MapLayer], *, title: str = "", bounds: Bounds | None = None, pins: Sequence[shapely.Geometry] = ()
) -> Html:
    """Return a map of the layers, the first at the bottom, with a legend and a scale bar; or nothing if it is empty.

    The geometries in `pins` are numbered from 1, to go with a table.
    """
    return batched_map(lambda: [layers], title=title, bounds=bounds, pins=pins)


def batched_map(
    batches: Callable[[], Iterable[Sequence[MapLayer]]],
    *,
    title: str = "",
    bounds: Bounds | None = None,
    pins: Sequence[shapely.Geometry] = (),
) -> Html:
    """Like `vector_map`, for more than can be held. Each of the `batches` has some shapes of all the same layers."""
    held: list[Sequence[MapLayer]] = []
    boxes, vertices = [np.full(4, np.nan)], 0
    for layers in batches():
        shapes = np.concatenate([np.empty(0, object), *(layer.geometry for layer in layers)])
        boxes += [shapely.total_bounds(shapes)] if len(shapes) else []
        vertices += shapely.get_num_coordinates(shapes).sum()
        held = [*held, layers] if vertices <= _MOST_VERTICES else [layers]
    if bounds is None and not np.isfinite(boxes).any():
        return Html()
    view = _view(bounds or Bounds(*np.nanmin(boxes, axis=0)[:2], *np.nanmax(boxes, axis=0)[2:]))
    layers = [replace(parts[0], geometry=np.concatenate([part.geometry for part in parts])) for parts in zip(*held)]
    if vertices <= _MOST_VERTICES:
        drawing = [path for layer in layers for path in _paths(layer, view)]
    else:
        drawing = [_picture(batches(), [PAPER, *map(_flat_colour, layers)], view)]
    return _figure(title, view, [*drawing, *_pins(pins, view)], _legends(layers))


def raster_map(values: Array, bounds: Bounds, *, title: str = "", unit: str = "", ramp: Ramp = FEATURE_RAMP) -> Html:
    """Return a map of a raster, thinned to fit a page and clear where it is NaN; or nothing if it is all NaN."""
    step = math.ceil(max(values.shape) / _RASTER_PIXELS) or 1
    values = np.asarray(values[::step, ::step], np.float32)
    known = np.isfinite(values)
    if not known.any():
        return Html()
    low, high = np.percentile(values[known], _STRETCH)
    shades = np.rint(np.interp(values, (low, high), (1, _SHADES)))
    address = png_data_uri(np.where(known, shades, 0), [PAPER, *sample(ramp, _SHADES)])
    bar = element("span", class_="ramp", style=f"background:linear-gradient(to right,{','.join(ramp)})")
    key = element("div", _short(low), bar, f"{_short(high)} {unit}", class_="legend")
    view = _view(bounds)
    return _figure(title, view, [_image(address, bounds, view, "image-rendering:pixelated")], [key])


def _short(value: float) -> str:
    return f"{value:.3g}" if abs(value) < 100 else f"{value:.0f}"


def _view(bounds: Bounds) -> Grid:
    """The map's own coordinates, as a grid of a pleasant shape around `bounds`."""
    across, up = _MARGIN * (bounds.east - bounds.west), _MARGIN * (bounds.north - bounds.south)
    across = max(across, up / _TALLEST) or 10.0
    up = max(up, across * _FLATTEST)
    corner = (bounds.west + bounds.east - across) / 2, (bounds.south + bounds.north + up) / 2
    return Grid(across / _UNITS, 0, 0, round(_UNITS * up / across), _UNITS, corner)


def _picture(batches: Iterable[Sequence[MapLayer]], palette: list[str], view: Grid) -> Html:
    grid = view.with_cell(view.cell * _UNITS / _PIXELS)
    pixels = np.zeros(grid.shape, np.uint8)
    for index, shapes in ((index, layer.geometry) for layers in batches for index, layer in enumerate(layers, 1)):
        if len(shapes):
            specks = shapes[shapely.area(shapes) < 2 * grid.cell**2]  # these may miss every centre
            cells = np.flatnonzero(covered_cells(shapes, grid) | vertex_cells(shapely.centroid(specks), grid))
            pixels.put(cells, np.maximum(pixels.take(cells), index))
    return _image(png_data_uri(pixels, palette), grid.bounds, view)


def _flat_colour(layer: MapLayer) -> str:
    return mix(PAPER, layer.colour, layer.opacity)


def _paths(layer: MapLayer, view: Grid) -> list[Html]:
    parts = shapely.get_parts(layer.geometry)
    rings, owner = shapely.get_rings(parts, return_index=True)
    # With shells one way round and holes the other, overlapping polygons fill as their union.
    backwards = shapely.is_ccw(rings) != (np.diff(owner, prepend=-1) > 0)
    rings[backwards] = shapely.reverse(rings[backwards])
    outlines, dots = _path_data(rings, view), _path_data(parts[shapely.get_dimensions(parts) == 0], view)
    fill, edge = layer.colour, edge_of(layer.colour)
    paths = []
    if outlines:
        paths.append(element("path", d=outlines, fill=fill, stroke=edge, stroke_width=1.5, opacity=layer.opacity))
    if dots:
        paths.append(element("path", d=dots, stroke=layer.colour, stroke_width=12, opacity=layer.opacity))
    return paths


def _path_data(shapes: Geometries, view: Grid) -> str:
    """SVG path commands for rings or points, in whole steps from one vertex to the next."""
    xy, shape = shapely.get_coordinates(shapes, return_index=True)
    row, col = view.to_cells(xy[:, 0], xy[:, 1])
    places = np.rint(np.column_stack([col, row])).astype(np.int64)
    starts = np.diff(shape, prepend=-1) > 0
    steps = np.where(starts[:, None], places, np.diff(places, axis=0, prepend=0))
    moved = starts | steps.any(axis=1)
    commands = zip(starts[moved].tolist(), steps[moved].tolist())
    return "".join(f"M{x} {y}l0 0" if start else f" {x} {y}" for start, (x, y) in commands).replace(" -", "-")


def _image(address: str, bounds: Bounds, view: Grid, style: str | None = None) -> Html:
    top, left = map(float, view.to_cells(bounds.west, bounds.north))
    width, height = (bounds.east - bounds.west) / view.cell, (bounds.north - bounds.south) / view.cell
    return element(
        "image", href=address, x=left, y=top, width=width, height=height, preserveAspectRatio="none", style=style
    )


def _pins(geometries: Sequence[shapely.Geometry], view: Grid) -> list[Html]:
    labels = []
    for count, spot in enumerate(shapely.point_on_surface(np.array(geometries, object)), start=1):
        y, x = map(float, view.to_cells(spot.x, spot.y))
        labels.append(element("text", str(count), x=x, y=y, class_="pin"))
    return labels[::-1]  # the first on top


def _legends(layers: Sequence[MapLayer]) -> list[Html]:
    groups: dict[str, list[tuple[str, str]]] = {}
    for layer in layers:
        if layer.label:
            groups.setdefault(layer.group, []).append((_flat_colour(layer), layer.label))
    return [legend(entries, group) for group, entries in groups.items()]


def _scale_bar(view: Grid) -> list[Html]:
    metres = round_step(view.cell * view.width / 12)
    label = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
    bar = f"M70 {view.height - 90}v25h{metres / view.cell:.0f}v-25"
    return [
        element("path", d=bar, fill="none", stroke="#fff", stroke_width=20),
        element("path", d=bar, fill="none", stroke=INK, stroke_width=7),
        element("text", label, x=95, y=view.height - 95),
    ]


def _figure(title: str, view: Grid, drawing: list[Html], legends: list[Html]) -> Html:
    box = f"0 0 {view.width} {view.height}"
    picture = element("svg", *drawing, *_scale_bar(view), viewBox=box, class_="map", aria_label=title or None)
    return element("figure", element("figcaption", title) if title else Html(), picture, *legends)
