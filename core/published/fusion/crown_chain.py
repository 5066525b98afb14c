"""The crowns of Muller, Kim and Kelvin: patches between channels, and the ellipses that fit them."""

from __future__ import annotations

from functools import partial

import numpy as np
import shapely

from ...arrays import BoolArray, FloatArray, Geometries, IntArray
from ...grid import Bounds, Grid
from ...io.rasters import RasterSource
from ...language import tr
from ...progress import Progress
from ...shapes.coverage import polygon_parts
from ...shapes.rasterise import cells_inside
from ...shapes.vectorise import trace_labels
from ...shapes.zonal import ZoneValues
from ...table import Table
from ...tiling.job import Job
from ...tiling.layers import Layer
from ...tiling.regions import collect_regions
from ...trees.channels import REGROWTH, crown_cores, regrow_crowns
from ...trees.ellipses import fit_ellipses
from ...trees.foliage import Foliage
from ...trees.patches import measure_patches
from ...trees.settings import ChannelSettings, EllipseSettings
from ...trees.splitting import split_eccentric
from ...workflows.trees import centres_in_crs

_BLOCK = 512  # cells across the squares in which polygons are taken together
_MOST_CELLS = 4096  # across a window; a polygon larger than this is measured on coarser cells


def crowns_by_channels(job: Job, canopy: Layer, settings: ChannelSettings) -> Table:
    """Polygons with "id", "area" and "height"."""
    cores = job.rasterise("channels", partial(_cores, settings), canopy, halo=settings.window + 4 * job.cell)
    margin = 2 * REGROWTH + 2 * job.cell
    crowns = collect_regions(job, "crowns", partial(_crowns, settings), cores, cores, canopy, margin=margin)
    return crowns.from_north(crowns["x"], crowns["y"]).with_ids()


def ellipses_of_crowns(
    polygons: Geometries, canopy: RasterSource, settings: EllipseSettings, progress: Progress
) -> Table:
    """Ellipses with "id", "height", "area" and their own measures. Polygons may be invalid or missing."""
    pieces, lattice = _usable_pieces(polygons, progress), canopy.grid
    west, _, _, north = shapely.bounds(pieces).T
    blocks = np.unique(np.column_stack(lattice.locate(west, north)) // _BLOCK, axis=0, return_inverse=True)[1].ravel()
    batches = np.split(np.argsort(blocks, kind="stable"), np.cumsum(np.bincount(blocks))[:-1])
    tables = []
    for number, batch in enumerate(batches):
        grid = _window(pieces[batch], lattice)
        tables.append(_ellipses(pieces[batch], canopy.read(grid), grid, settings))
        progress.advance((number + 1) / len(batches))
    ellipses = Table.concatenate(tables)
    if unmeasured := int(np.isnan(ellipses["height"]).sum()):
        progress.show_warning(
            tr("Ellipses outside the canopy raster, which have no height: {count}.", count=unmeasured)
        )
    return centres_in_crs(ellipses.from_north(ellipses["centre_x"], ellipses["centre_y"]).with_ids(), canopy.frame)


def _cores(settings: ChannelSettings, grid: Grid, canopy: FloatArray) -> BoolArray:
    return crown_cores(canopy, grid.cell, settings)


def _crowns(settings: ChannelSettings, grid: Grid, cores: IntArray, every_core: BoolArray, canopy: FloatArray) -> Table:
    labels = regrow_crowns(cores, every_core, canopy, grid.cell, settings)
    foliage = Foliage.of(canopy, labels > 0, grid.cell)
    patches = measure_patches(foliage.pick(labels), foliage)
    x, y = grid.to_map(patches.row[1:], patches.col[1:])
    columns = {"x": x.round(3), "y": y.round(3), "area": patches.size[1:] * grid.cell**2, "height": patches.top[1:]}
    return Table(trace_labels(labels, grid), columns)


def _usable_pieces(polygons: Geometries, progress: Progress) -> Geometries:
    pieces, owner = polygon_parts(polygons)
    solid = shapely.area(pieces) > 1e-6 * shapely.length(pieces) ** 2
    if skipped := len(polygons) - len(np.unique(owner[solid])):
        progress.show_warning(tr("Features without an area, which get no ellipse: {count}.", count=skipped))
    return pieces[solid]


def _window(polygons: Geometries, lattice: Grid) -> Grid:
    if not len(polygons):
        return lattice.window(slice(0, 1), slice(0, 1))
    bounds = Bounds(*shapely.total_bounds(polygons))
    side = max(bounds.east - bounds.west, bounds.north - bounds.south)
    return Grid.covering(bounds, lattice.cell * np.ceil(side / lattice.cell / _MOST_CELLS), lattice.origin)


def _ellipses(polygons: Geometries, canopy: FloatArray, grid: Grid, settings: EllipseSettings) -> Table:
    parts = split_eccentric(polygons, canopy, grid, settings)
    ellipses, (owner, cells) = fit_ellipses(parts), cells_inside(parts, grid)
    inner = grid.locate(*shapely.get_coordinates(shapely.point_on_surface(parts)).T)  # for a part within one cell
    highest = ZoneValues(owner, canopy.take(cells), len(parts)).quantile(1.0)
    height = np.fmax(highest, canopy.take(np.ravel_multi_index(inner, grid.shape, mode="clip")))
    area = np.pi / 4 * ellipses.major * ellipses.minor
    return Table(ellipses.polygons(), {"height": height, "area": area, **ellipses.columns})
