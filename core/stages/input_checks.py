"""The checks before any mapping, which tell from a few sample plots what a survey really is."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from ..arrays import FloatArray
from ..grid import Grid
from ..inspection.findings import Findings
from ..inspection.ground_view import view_ground
from ..inspection.height_unit import rounding_step, seems_shrunk, seems_stretched
from ..inspection.lattice import Lattice, find_lattice, zero_is_gap
from ..inspection.plots import Plot
from ..inspection.strips import strip_offset
from ..io.rasters import RasterSource
from ..points.classes import NOISE_CLASSES
from ..points.cloud import RETURN_COLUMNS
from ..points.index import PointIndex
from ..sampling import draw
from ..tiling.buckets import BUCKET_SIZE, bucket_grid
from ..tiling.point_store import PointStore

_PLOTS = (4, 24)  # at least and at most
_FULLEST = 3  # plots beside those, since it takes two to show an offset
_POINT_BUDGET = 600_000
_CELLS = (1.0, 2.0, 4.0)  # metres: a plot has the first of these that holds a few pulses
_LEAST_DENSITY = 0.03  # points per square metre: a plot then has too few to tell anything
_STOREY = 3.0  # metres
_FEW_PULSES = 3.0
_FEWEST_CELLS = 16  # with data, in a plot
_RASTER_PLOT = 96  # cells across
_MOST_TRIED = 400  # places among the data, most of which may yet be empty


def check_points(points: PointStore) -> Findings:
    cell = next((cell for cell in _CELLS if points.pulse_density * cell**2 >= _FEW_PULSES), _CELLS[-1])
    clouds = _sample_clouds(points, cell)
    if not clouds:
        return Findings()
    heights, lattice = np.concatenate([cloud.z for cloud in clouds]), _common_lattice(clouds)
    rounding = rounding_step(heights)
    if lattice:
        if (fitting := next((cell for cell in _CELLS if cell >= lattice.step), _CELLS[-1])) != cell:
            clouds = _sample_clouds(points, fitting) or clouds
        if zero_is_gap(heights):
            lattice = lattice._replace(zero_is_gap=True)
            clouds = [cloud.select(cloud.z != 0) for cloud in clouds if cloud.z.any()] or clouds
    plots = [Plot.of_points(cloud) for cloud in clouds]
    findings = _check_plots(plots, [] if lattice else clouds, points.frame.height_unit)
    offset = 0.0 if lattice or rounding else strip_offset(clouds)
    too_tall = findings.too_tall and offset < _STOREY  # a strip that floats makes towers of everything under it
    return replace(findings, lattice=lattice, rounding=rounding, too_tall=too_tall, strip_offset=offset)


def check_surface(surface: RasterSource, grid: Grid, boxes: FloatArray) -> Findings:
    """Check the part of a surface model that lies on `grid`. It has no heights outside the `boxes`."""
    grid = grid.with_cell(surface.grid.cell * max(round(_CELLS[0] / surface.grid.cell), 1))
    pixels = replace(surface, categorical=True)  # as they are stored, without blending
    windows: list[FloatArray] = []
    for plot in _spread_plots(grid, boxes):
        if np.count_nonzero(~np.isnan(heights := pixels.read(plot))) >= _FEWEST_CELLS:
            windows.append(heights)
        if len(windows) == _PLOTS[1]:
            break
    if not windows:
        return Findings()
    findings = _check_plots([Plot(grid.cell, heights, heights) for heights in windows], [], surface.unit)
    return replace(findings, rounding=rounding_step(np.concatenate([heights.ravel() for heights in windows])))


def _check_plots(plots: Sequence[Plot], clouds: Sequence[PointIndex], height_unit: float) -> Findings:
    too_tall, too_low = seems_stretched(plots), seems_shrunk(plots, height_unit)
    return Findings(ground=view_ground(plots, clouds), too_tall=too_tall, too_low=too_low)


def _sample_clouds(points: PointStore, cell: float) -> list[PointIndex]:
    """Buckets spread over the survey, and the fullest, where any strips or files overlap."""
    buckets = points.buckets
    if not len(buckets) or points.density < _LEAST_DENSITY:
        return []
    count = int(np.clip(_POINT_BUDGET / (points.density * BUCKET_SIZE**2), *_PLOTS))
    whole = buckets[buckets["count"] >= np.median(buckets["count"]) / 4]  # not the slivers along the edge
    chosen = {*draw(len(whole), count), *np.argsort(whole["count"], kind="stable")[-_FULLEST:].tolist()}
    source = replace(points.only("label", *RETURN_COLUMNS), distinct=True)
    clouds = (_believed(source.read(bucket_grid(key, cell))) for key in whole["key"][sorted(chosen)])
    return [cloud for cloud in clouds if np.count_nonzero(cloud.counts) >= _FEWEST_CELLS]


def _believed(cloud: PointIndex) -> PointIndex:
    return cloud.select(~np.isin(cloud["label"], NOISE_CLASSES)) if "label" in cloud.columns else cloud


def _common_lattice(clouds: Sequence[PointIndex]) -> Lattice | None:
    """The lattice of the fullest plot, if most of the points lie on one. It has an origin if all agree on that."""
    fullest, *others = sorted(clouds, key=len, reverse=True)
    if not (first := find_lattice(fullest)):
        return None
    found = [(first, len(fullest)), *((lattice, len(cloud)) for cloud in others if (lattice := find_lattice(cloud)))]
    if 2 * sum(size for _, size in found) < sum(map(len, clouds)):
        return None
    return first if all(first.matches(lattice) for lattice, _ in found) else Lattice(first.step, None)


def _spread_plots(grid: Grid, boxes: FloatArray) -> Iterator[Grid]:
    """Near-equal squares of `grid` that meet any of the `boxes`, in a random order."""
    rows, cols = (max(round(cells / _RASTER_PLOT), 1) for cells in grid.shape)
    share = np.prod(boxes[:, 2:] - boxes[:, :2], axis=1).sum() / (grid.height * grid.width * grid.cell**2)
    surveyed = shapely.STRtree(shapely.box(*boxes.T))
    for row, col in (divmod(place, cols) for place in draw(rows * cols, math.ceil(_MOST_TRIED / min(share, 1)))):
        plot = grid.window(
            slice(row * grid.height // rows, (row + 1) * grid.height // rows),
            slice(col * grid.width // cols, (col + 1) * grid.width // cols),
        )
        if len(surveyed.query(shapely.box(*plot.bounds))):
            yield plot
