"""Taking bridges, however long, out of the buildings."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import BoolArray, IntArray
from ..cover.bridges import PARAPET, are_bridges
from ..grid import Grid
from ..shapes.labels import keep_labels
from ..shapes.vectorise import trace_labels
from ..table import Table
from ..tiling.job import Job
from ..tiling.layers import Layer, derive
from ..tiling.polygons import PolygonLayer
from ..tiling.regions import collect_regions


def without_bridges(
    job: Job, building: Layer[BoolArray], decks: Layer[BoolArray], feet: Layer[BoolArray]
) -> Layer[BoolArray]:
    """The mask `building`, less those regions of the mask `decks` whose `feet` make them bridges."""
    bridges = collect_regions(job, "bridges", _outline_bridges, decks, margin=0.0, feet=feet)
    return derive(_outside, building=building, bridges=PolygonLayer.of(bridges.geometry)) if len(bridges) else building


def _outside(building: BoolArray, bridges: IntArray) -> BoolArray:
    return building & (bridges == 0)


def _outline_bridges(grid: Grid, labels: IntArray, feet: BoolArray) -> Table:
    is_bridge = are_bridges(labels, feet, grid.cell)
    if not is_bridge.any():
        return Table(np.empty(0, object))
    decks = trace_labels(keep_labels(labels, is_bridge), grid)
    return Table(shapely.buffer(shapely.simplify(decks, grid.cell), PARAPET, quad_segs=2))
