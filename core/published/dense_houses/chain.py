"""The stages of Li, Zhu, Tachibana and Shimamura (2014), "Morphological operation based dense houses extraction".

Large buildings are picked from coarse segments. What else stands, and is not green, is measured by
granulometry, reshaped into domes, marked and shared out as masks, which then group fine segments.
"""

from __future__ import annotations

import numpy as np
import shapely

from ...arrays import Array, BoolArray, FloatArray, Geometries, Heights, IntArray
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
from ...tiling.segments import in_fixed_blocks
from .domes import Relief, find_markers, grow_masks, isolate_houses, reshape_domes
from .granulometry import BREAK_FACTOR, LARGEST_RADIUS, Granulometry
from .grouping import absorb_scraps, group_segments
from .large import pick_large_buildings

FINEST_CELL = 0.5  # metres, as in the paper: finer cells find the same houses, at eight times the cost per halving
_CLUTTER_HALO = 3.0
_HOUSE_HALO = 32.0  # metres: more than a house and its neighbour


def house_cell(heights: RasterSource) -> float:
    """The cell size of `heights`, unless that is finer than the method has any use for."""
    return max(heights.grid.cell, FINEST_CELL)


def house_heights(
    job: Job, heights: Layer[Heights], vegetation: Layer[Array] | None, large: Geometries | None, min_height: float
) -> Layer[Heights]:
    """The heights above ground, with zero for all that is low, green or a large building."""
    return job.rasterise(
        "house-heights",
        _isolate,
        halo=_CLUTTER_HALO,
        heights=heights,
        vegetation=vegetation,
        large=None if large is None else PolygonLayer.of(large),
        min_height=min_height,
    )


def find_large_buildings(
    job: Job, segments: Layer[Array], standing: Layer[Heights], min_area: float, min_straightness: float
) -> Table:
    """The segments that are large and straight, as far as they lie on the cells of `standing` above zero."""
    large = collect_regions(
        job,
        "large-buildings",
        _pick_large,
        standing,
        segments=segments,
        min_area=min_area,
        min_straightness=min_straightness,
    )
    return _numbered(large)


def measure_granulometry(job: Job, houses: Layer[Heights], largest_radius: float) -> Granulometry:
    """The granulometry of the whole survey. Each object is measured whole, wherever the tile edges fall."""
    spectra = collect_regions(
        job, "granulometry", _spectrum, houses, margin=0.0, heights=houses, largest_radius=largest_radius
    )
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


def build_domes(
    job: Job, houses: Layer[Heights], start: float | None, peak: float | None, thin_radius: float
) -> Layer[FloatArray]:
    """The houses as domes, for a range of scales in metres. A granulometry supplies an end that is not given."""
    if start is None or peak is None:
        found = find_scales(measure_granulometry(job, houses, LARGEST_RADIUS), BREAK_FACTOR, job.progress)
        peak = max(found[1], start or 0) if peak is None else peak
        start = min(found[0], peak) if start is None else start
    if start > peak:
        raise SettingError(tr("START_SCALE must not be above PEAK_SCALE."))
    halo = 4 * (peak + thin_radius) + _CLUTTER_HALO
    return job.rasterise(
        "domes", reshape_domes, halo=halo, heights=houses, start=start, peak=peak, thin_radius=thin_radius
    )


def mark_domes(job: Job, domes: Layer[FloatArray], prominence: float) -> Layer[BoolArray]:
    """A spot on each dome."""
    return in_fixed_blocks(job).rasterise("markers", find_markers, halo=_HOUSE_HALO, domes=domes, prominence=prominence)


def find_masks(job: Job, houses: Layer[Heights], markers: Layer[Array], relief: Relief) -> Table:
    """A polygon around each marker."""
    return _numbered(collect_regions(job, "masks", _masks, houses, heights=houses, markers=markers, relief=relief))


def group_footprints(
    job: Job, segments: Layer[Array], masks: Geometries, large: Geometries | None, min_overlap: float, min_area: float
) -> Table:
    """The segments under each mask as one footprint, and the same for the large buildings."""
    shapes = PolygonLayer.of(masks if large is None else np.concatenate([masks, large]))
    grouped = in_fixed_blocks(job).rasterise(
        "groups", _group, halo=_HOUSE_HALO, segments=segments, masks=shapes, min_overlap=min_overlap
    )
    footprints = collect_regions(
        job, "footprints", _footprints, grouped, grouped=grouped, house_count=len(masks), min_area=min_area
    )
    return _numbered(footprints)


def _isolate(
    grid: Grid, heights: Heights, vegetation: Array | None, large: IntArray | None, min_height: float
) -> Heights:
    excluded = np.zeros(grid.shape, bool)
    for mask in (vegetation, large):
        if mask is not None:
            excluded |= mask > 0
    return Heights(isolate_houses(heights, excluded, grid.cell, min_height))


def _pick_large(grid: Grid, labels: IntArray, segments: Array, min_area: float, min_straightness: float) -> Table:
    return pick_large_buildings(connected_segments(np.where(labels > 0, segments, 0)), grid, min_area, min_straightness)


def _spectrum(grid: Grid, labels: IntArray, heights: Heights, largest_radius: float) -> Table:
    spectrum = Granulometry.of(heights * (labels > 0), grid.cell, largest_radius).spectrum
    return Table(np.array([shapely.box(*grid.bounds)]), {"spectrum": spectrum[None]})


def _masks(grid: Grid, labels: IntArray, heights: Heights, markers: Array, relief: Relief) -> Table:
    masks = grow_masks(np.where(labels > 0, heights, np.float32(0)), markers > 0, grid.cell, relief)
    shapes = trace_labels(label_pieces(masks)[0], grid)
    return Table(shapes, {"area": shapely.area(shapes)})


def _group(cell: float, segments: Array, masks: IntArray, min_overlap: float) -> IntArray:
    return group_segments(connected_segments(segments), masks, cell, min_overlap)


def _footprints(grid: Grid, labels: IntArray, grouped: IntArray, house_count: int, min_area: float) -> Table:
    pieces, count = label_pieces(grouped * (labels > 0))
    is_large = np.bincount(pieces[grouped > house_count], minlength=count + 1)[1:] > 0
    shapes = trace_labels(absorb_scraps(pieces, min_area / grid.cell**2), grid)
    kind = np.where(is_large[: len(shapes)], "large", "house")
    return Table(shapes, {"area": shapely.area(shapes), "kind": kind}).take(~shapely.is_empty(shapes))


def _numbered(table: Table) -> Table:
    return table.from_north(*shapely.get_coordinates(shapely.centroid(table.geometry)).T).with_ids()
