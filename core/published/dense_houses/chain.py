"""The stages of Li, Zhu, Tachibana and Shimamura (2014), "Morphological operation based dense houses extraction".

Large buildings are picked from coarse segments. What else stands, and is not green, is measured by
granulometry, reshaped into domes, marked and shared out as masks, which then group fine segments.
"""

from __future__ import annotations

from functools import partial

import numpy as np
import shapely

from ...arrays import Array, BoolArray, FloatArray, Geometries, IntArray
from ...errors import SettingError
from ...grid import Grid
from ...io.rasters import RasterSource
from ...language import tr
from ...progress import Progress
from ...shapes.labels import connected_segments, label_pieces
from ...shapes.vectorise import trace_labels
from ...table import Table
from ...tiling.job import Job
from ...tiling.layers import Layer
from ...tiling.polygons import PolygonLayer
from ...tiling.regions import collect_regions
from ...tiling.segments import BLOCK_CELLS
from .domes import Relief, find_markers, grow_masks, isolate_houses, reshape_domes
from .granulometry import BREAK_FACTOR, LARGEST_RADIUS, Granulometry
from .grouping import absorb_scraps, group_segments
from .large import pick_large_buildings

FINEST_CELL = 0.5  # metres, as in the paper: finer cells find the same houses, at eight times the cost per halving
_CLUTTER_HALO = 3.0
_HOUSE_HALO = 32.0  # metres: more than a house and its neighbour


def use_house_cells(job: Job, heights: RasterSource) -> None:
    """Work on the grid of `heights`, unless that is finer than the method has any use for."""
    job.use_raster(heights, max(heights.grid.cell, FINEST_CELL))


def house_heights(
    job: Job, heights: Layer, vegetation: Layer | None, large: Geometries | None, min_height: float
) -> Layer:
    """The heights above ground, with zero for all that is low, green or a large building."""
    buildings = None if large is None else PolygonLayer.of(large)
    return job.rasterise(
        "house-heights", partial(_isolate, min_height), heights, vegetation, buildings, halo=_CLUTTER_HALO
    )


def find_large_buildings(job: Job, segments: Layer, standing: Layer, min_area: float, min_straightness: float) -> Table:
    """The segments that are large and straight, as far as they lie on the cells of `standing` above zero."""
    step = partial(_pick_large, min_area, min_straightness)
    return _numbered(collect_regions(job, "large-buildings", step, standing, segments))


def measure_granulometry(job: Job, houses: Layer, largest_radius: float) -> Granulometry:
    """The granulometry of the whole survey. Each object is measured whole, wherever the tile edges fall."""
    spectra = collect_regions(job, "granulometry", partial(_spectrum, largest_radius), houses, houses, margin=0.0)
    return Granulometry(spectra["spectrum"].sum(axis=0), job.cell)


def find_scales(granulometry: Granulometry, break_factor: float, progress: Progress) -> tuple[float, float]:
    """The start and the peak scale in metres, which are logged."""
    start, peak = granulometry.scale_range(break_factor)
    if not granulometry.spectrum.any():
        progress.assume(tr("Nothing of the size of a house stands above zero, so the scales mean nothing."), warn=True)
    elif peak == granulometry.radii[-1]:
        progress.assume(tr("The spectrum peaks at the largest disc. Try a larger MAX_RADIUS."), warn=True)
    progress.assume(tr("The scales of the houses run from {start:g} to {peak:g} m.", start=start, peak=peak))
    return start, peak


def build_domes(job: Job, houses: Layer, start: float | None, peak: float | None, thin_radius: float) -> Layer:
    """The houses as domes, for a range of scales in metres. A granulometry supplies an end that is not given."""
    if start is None or peak is None:
        found = find_scales(measure_granulometry(job, houses, LARGEST_RADIUS), BREAK_FACTOR, job.progress)
        peak = max(found[1], start or 0) if peak is None else peak
        start = min(found[0], peak) if start is None else start
    if start > peak:
        raise SettingError(tr("START_SCALE must not be above PEAK_SCALE."))
    step = partial(_domes, start, peak, thin_radius)
    return job.rasterise("domes", step, houses, halo=4 * (peak + thin_radius) + _CLUTTER_HALO)


def mark_domes(job: Job, domes: Layer, prominence: float) -> Layer:
    """A spot on each dome."""
    step = partial(_markers, prominence)
    return job.rasterise("markers", step, domes, halo=_HOUSE_HALO, tile_size=BLOCK_CELLS * job.cell)


def find_masks(job: Job, houses: Layer, markers: Layer, relief: Relief) -> Table:
    """A polygon around each marker."""
    return _numbered(collect_regions(job, "masks", partial(_masks, relief), houses, houses, markers))


def group_footprints(
    job: Job, segments: Layer, masks: Geometries, large: Geometries | None, min_overlap: float, min_area: float
) -> Table:
    """The segments under each mask as one footprint, and the same for the large buildings."""
    shapes = masks if large is None else np.concatenate([masks, large])
    step, block = partial(_group, min_overlap), BLOCK_CELLS * job.cell
    grouped = job.rasterise("groups", step, segments, PolygonLayer.of(shapes), halo=_HOUSE_HALO, tile_size=block)
    return _numbered(collect_regions(job, "footprints", partial(_footprints, len(masks), min_area), grouped, grouped))


def _isolate(
    min_height: float, grid: Grid, heights: FloatArray, vegetation: Array | None, large: IntArray | None
) -> FloatArray:
    excluded = np.zeros(grid.shape, bool)
    for mask in (vegetation, large):
        if mask is not None:
            excluded |= mask > 0
    return isolate_houses(heights, excluded, grid.cell, min_height)


def _pick_large(min_area: float, min_straightness: float, grid: Grid, own: IntArray, segments: FloatArray) -> Table:
    return pick_large_buildings(connected_segments(np.where(own > 0, segments, 0)), grid, min_area, min_straightness)


def _spectrum(largest_radius: float, grid: Grid, own: IntArray, heights: FloatArray) -> Table:
    spectrum = Granulometry.of(heights * (own > 0), grid.cell, largest_radius).spectrum
    return Table(np.array([shapely.box(*grid.bounds)]), {"spectrum": spectrum[None]})


def _domes(start: float, peak: float, thin_radius: float, grid: Grid, heights: FloatArray) -> FloatArray:
    return reshape_domes(heights, grid.cell, start, peak, thin_radius)


def _markers(prominence: float, grid: Grid, domes: FloatArray) -> BoolArray:
    return find_markers(domes, prominence)


def _masks(relief: Relief, grid: Grid, own: IntArray, heights: FloatArray, markers: Array) -> Table:
    masks = grow_masks(np.where(own > 0, heights, np.float32(0)), markers > 0, grid.cell, relief)
    shapes = trace_labels(label_pieces(masks)[0], grid)
    return Table(shapes, {"area": shapely.area(shapes)})


def _group(min_overlap: float, grid: Grid, segments: FloatArray, masks: IntArray) -> IntArray:
    return group_segments(connected_segments(segments), masks, grid.cell, min_overlap)


def _footprints(house_count: int, min_area: float, grid: Grid, own: IntArray, grouped: IntArray) -> Table:
    pieces, count = label_pieces(grouped * (own > 0))
    is_large = np.bincount(pieces[grouped > house_count], minlength=count + 1)[1:] > 0
    shapes = trace_labels(absorb_scraps(pieces, min_area / grid.cell**2), grid)
    kind = np.where(is_large[: len(shapes)], "large", "house")
    return Table(shapes, {"area": shapely.area(shapes), "kind": kind}).take(~shapely.is_empty(shapes))


def _numbered(table: Table) -> Table:
    return table.from_north(*shapely.get_coordinates(shapely.centroid(table.geometry)).T).with_ids()
