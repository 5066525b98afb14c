"""How far the outlines of paired polygons lie from each other."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import FloatArray, Geometries
from ..progress import Progress

_SPACING = 0.25  # metres between samples of an outline
_MOST_SAMPLES = 2_000_000  # past this the spacing grows, which leaves a mean over so many as good
_ON_EDGE = 1e-3  # metres
_BATCH = 100_000  # samples between looks at the Cancel button


def outline_errors(
    first: Geometries, second: Geometries, area: shapely.Geometry | None = None, progress: Progress | None = None
) -> tuple[FloatArray, float]:
    """Return the root mean square distance between the outlines of each pair, and of all pairs together, in metres.

    Each outline, holes included, is measured to the other, and every metre of outline counts the same.
    Stretches along the edge of `area` are left out: they are cuts, on which any two polygons agree.
    """
    outlines = shapely.boundary(np.concatenate([first, second]))
    partners = np.roll(outlines, len(first))
    spacing = max(_SPACING, shapely.length(outlines).sum() / _MOST_SAMPLES)
    lines, outline = shapely.get_parts(shapely.segmentize(outlines, spacing), return_index=True)
    xy, line = shapely.get_coordinates(lines, return_index=True)
    start = np.flatnonzero(np.diff(line) == 0)
    middles, weights = (xy[start] + xy[start + 1]) / 2, np.hypot(*(xy[start + 1] - xy[start]).T)
    if area is not None:
        interior = area.buffer(-_ON_EDGE)
        shapely.prepare(interior)
        weights *= shapely.contains_xy(interior, middles)
    owner = outline[line[start]]
    squares, progress = weights.copy(), progress or Progress()
    for first_sample in range(0, len(owner), _BATCH):
        progress.check()
        samples = slice(first_sample, first_sample + _BATCH)
        squares[samples] *= shapely.distance(shapely.points(middles[samples]), partners[owner[samples]]) ** 2
    pair = owner % max(len(first), 1)
    with np.errstate(invalid="ignore"):
        each = np.sqrt(np.bincount(pair, squares, len(first)) / np.bincount(pair, weights, len(first)))
        return each, float(np.sqrt(squares.sum() / weights.sum()))
