"""The crowns of Muller, Kim and Kelvin: a kriged canopy, patches between channels, and the ellipses that fit them."""

from __future__ import annotations

import numpy as np
import shapely

from ...arrays import Array, Elevations, Geometries, Heights
from ...grid import Bounds, Grid
from ...io.frame import centres_in_crs
from ...io.rasters import RasterSource
from ...language import tr
from ...points.index import PointIndex
from ...progress import Progress
from ...shapes.coverage import polygon_parts
from ...stages.canopy import canopy_reach
from ...surfaces.ground import heights_above
from ...table import Table
from ...tiling.job import Job
from ...tiling.layers import Layer
from ...tiling.point_store import PointStore
from ...tiling.regions import collect_regions
from ...trees.channels import REGROWTH, crown_cores
from ...trees.settings import ChannelSettings, EllipseSettings, KrigingSettings
from .crowns import measured_ellipses, outline_crowns
from .kriging import krige_canopy

_BLOCK = 512  # cells across the squares in which polygons are taken together
_MOST_CELLS = 4096  # across a window; a polygon larger than this is measured on coarser cells


def kriged_model(
    job: Job, points: PointStore, terrain: Layer[Elevations], mask: Layer[Array] | None, settings: KrigingSettings
) -> Layer[Heights]:
    """The height above the ground of the crowns where `mask` is above 0, or of all that is high, and 0 elsewhere."""
    cloud, reach = points.only(), canopy_reach(job, points)
    halo = max(settings.range, reach) + 4 * job.cell
    return job.rasterise(
        "kriging", _kriged, halo=halo, cloud=cloud, terrain=terrain, mask=mask, reach=reach, settings=settings
    )


def crowns_by_channels(job: Job, canopy: Layer[Heights], settings: ChannelSettings) -> Table:
    """Polygons with "id", "area" and "height"."""
    cores = job.rasterise(
        "channels", crown_cores, halo=settings.window + 4 * job.cell, canopy=canopy, settings=settings
    )
    margin = 2 * REGROWTH + 2 * job.cell
    crowns = collect_regions(
        job, "crowns", outline_crowns, cores, margin=margin, every_core=cores, canopy=canopy, settings=settings
    )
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
        tables.append(measured_ellipses(pieces[batch], canopy.read(grid), grid, settings))
        progress.advance((number + 1) / len(batches))
    ellipses = Table.concatenate(tables)
    if unmeasured := int(np.isnan(ellipses["height"]).sum()):
        progress.show_warning(
            tr("Ellipses outside the canopy raster, which have no height: {count}.", count=unmeasured)
        )
    return centres_in_crs(ellipses.from_north(ellipses["centre_x"], ellipses["centre_y"]).with_ids(), canopy.frame)


def _kriged(
    cloud: PointIndex, terrain: Elevations, mask: Array | None, reach: float, settings: KrigingSettings
) -> Heights:
    return Heights(
        krige_canopy(cloud, heights_above(cloud, terrain), None if mask is None else mask > 0, reach, settings)
    )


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
