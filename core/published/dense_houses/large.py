"""Large buildings, told from other segments by their area and straight outline (Li and others 2014, 2.1)."""

from __future__ import annotations

import numpy as np
import shapely
from scipy import ndimage
from skimage.segmentation import watershed

from ...arrays import BoolArray, FloatArray, Geometries, IntArray
from ...grid import Grid
from ...shapes.labels import keep_labels
from ...shapes.morphology import dilate, opening
from ...shapes.vectorise import trace_labels
from ...table import Table

_SHORTEST_WALL = 5.0  # metres: the outline of a wood is seldom straight for longer
_WALL_TOLERANCE = 0.75  # metres, or one and a half cells if that is more: the stairs of a traced diagonal
_WIDEST_RIM = 4.0  # metres: the narrowest house
_LARGEST_FITTING = 50.0  # m²: a smaller hole in a roof is a skylight or a lift house, not a courtyard


def pick_large_buildings(segments: IntArray, grid: Grid, min_area: float, min_straightness: float) -> Table:
    """Return those of the segments that are large and straight enough, in per cent, with their rims.

    `segments` numbers connected segments from 1, and is zero where nothing stands.
    """
    large = keep_labels(segments, np.bincount(segments.ravel()) * grid.cell**2 >= min_area)
    scores = straightness(trace_labels(large, grid), max(_WALL_TOLERANCE, 1.5 * grid.cell))
    buildings = keep_labels(large, np.append(False, scores >= min_straightness))
    if buildings.any():
        buildings = _with_rims(buildings, segments > 0, grid.cell)
    outlines = trace_labels(buildings, grid)
    return Table(outlines, {"area": shapely.area(outlines), "straight": scores[scores >= min_straightness]})


def straightness(polygons: Geometries, tolerance: float) -> FloatArray:
    """The per cent of each outer ring that runs in long straight walls, give or take `tolerance` metres."""
    rings = shapely.simplify(shapely.get_exterior_ring(polygons), tolerance)
    corners, ring = shapely.get_coordinates(rings, return_index=True)
    sides = np.hypot(*np.diff(corners, axis=0).T) * (ring[1:] == ring[:-1])
    walls = np.bincount(ring[1:], sides * (sides >= _SHORTEST_WALL), len(polygons))
    return 100 * walls / shapely.length(rings)


def _with_rims(buildings: IntArray, standing: BoolArray, cell: float) -> IntArray:
    """Add the mansards, parapets and lift houses, which are segments of their own but too small for a house."""
    built, radius = buildings > 0, _WIDEST_RIM / 2 / cell
    holes, _ = ndimage.label(~built)
    fittings = (np.bincount(holes.ravel()) * cell**2 <= _LARGEST_FITTING)[holes]
    rims = standing & dilate(built, 2 * radius) & ~dilate(opening(standing & ~built, radius), 0.5 * radius)
    return watershed(np.zeros(built.shape, np.uint8), buildings, mask=built | rims | fittings).astype(np.int32)
