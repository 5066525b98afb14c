"""Crowns regrown from their cores, and the ellipses that stand for them."""

from __future__ import annotations

import numpy as np
import shapely

from ...arrays import BoolArray, FloatArray, Geometries, IntArray
from ...grid import Grid
from ...shapes.rasterise import cells_inside
from ...shapes.vectorise import trace_labels
from ...shapes.zonal import ZoneValues
from ...table import Table
from ...trees.channels import regrow_crowns
from ...trees.ellipses import fit_ellipses
from ...trees.foliage import Foliage
from ...trees.patches import measure_patches
from ...trees.settings import ChannelSettings, EllipseSettings
from ...trees.splitting import split_eccentric


def outline_crowns(
    grid: Grid, labels: IntArray, every_core: BoolArray, canopy: FloatArray, settings: ChannelSettings
) -> Table:
    """Return a polygon for each core in `labels`, with its "area", its "height" and its middle "x" and "y"."""
    crowns = regrow_crowns(labels, every_core, canopy, grid.cell, settings)
    foliage = Foliage.of(canopy, crowns > 0, grid.cell)
    patches = measure_patches(foliage.pick(crowns), foliage)
    x, y = grid.to_map(patches.row[1:], patches.col[1:])
    columns = {"x": x.round(3), "y": y.round(3), "area": patches.size[1:] * grid.cell**2, "height": patches.top[1:]}
    return Table(trace_labels(crowns, grid), columns)


def measured_ellipses(polygons: Geometries, canopy: FloatArray, grid: Grid, settings: EllipseSettings) -> Table:
    """Split eccentric crowns, and return an ellipse for each part with its "height", its "area" and its axes."""
    parts = split_eccentric(polygons, canopy, grid, settings)
    ellipses, (owner, cells) = fit_ellipses(parts), cells_inside(parts, grid)
    inner = grid.locate(*shapely.get_coordinates(shapely.point_on_surface(parts)).T)  # for a part within one cell
    highest = ZoneValues(owner, canopy.take(cells), len(parts)).quantile(1.0)
    height = np.fmax(highest, canopy.take(np.ravel_multi_index(inner, grid.shape, mode="clip")))
    area = np.pi / 4 * ellipses.major * ellipses.minor
    return Table(ellipses.polygons(), {"height": height, "area": area, **ellipses.columns})
