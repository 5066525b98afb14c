"""The city in 3D: a solid and its roof faces for each footprint, and the model that holds them with the trees."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from pathlib import Path

import numpy as np
import shapely

from ..arrays import Elevations, FloatArray, Heights
from ..batches import Batches
from ..buildings.measure import FINEST_CELL
from ..buildings.roofs.model import BLOCK, Plots, model_buildings
from ..buildings.roofs.samples import RoofPoints
from ..io.cityjson import CityObject, Header, Instance, Solid, write_city_json
from ..io.crs import epsg_code
from ..io.frame import Frame
from ..io.vectors import widened
from ..language import tr
from ..progress import Progress
from ..stages.land_cover import Cover
from ..table import Table
from ..tiling.footprints import each_of_buildings
from ..tiling.layers import Layer, derive
from ..tiling.point_store import PointStore
from ..trees.solids import CROWN_BASES, Placing, template
from .site import Site

#: What a solid has beside the columns of its footprint, and the columns of a roof face.
SOLID_COLUMNS = ("lod", "form", "rmse", "faces")
ROOF_COLUMNS = ("building", "slope", "aspect", "area", "height", "elevation", "rmse", "lod")

_MARGIN_CELLS = 8


def model_footprints(site: Site, cover: Cover, buildings: Batches) -> tuple[Batches, Batches]:
    """Return a solid for each of the `buildings`, with its columns, and the roof faces.

    They are valid, single polygons with an `id`, `ground` and `height`. A face's `building` is that id.
    """
    if not len(none := buildings.first):
        no_solids = none.with_columns(**{name: np.empty(0) for name in SOLID_COLUMNS})
        return Batches.of(no_solids), Batches.of(Table(none.geometry, {name: np.empty(0) for name in ROOF_COLUMNS}))
    job = site.job.retiled(max(site.job.cell, FINEST_CELL))
    solids, roofs, blocks = job.engine.table_store(), job.engine.table_store(), 0
    for found in each_of_buildings(
        job,
        "roofs",
        _model,
        buildings.map(lambda table: table.with_columns(base=_ground_of(table))),
        margin=_MARGIN_CELLS * job.cell,
        points=_roof_points(site, cover),
        terrain=site.terrain,
        surface=cover.surface,
    ):
        x, y = shapely.get_coordinates(shapely.centroid(found["roofs"].geometry)).round(2).T
        solids.add(found["solids"], found["solids"]["id"])
        roofs.add(found["roofs"], found["roofs"]["building"], -y, x)
        blocks += np.count_nonzero(found["solids"]["lod"] == BLOCK)
    if blocks:
        text = tr(
            "Buildings whose roofs are too sparse, hidden or cut off to model, and are blocks: {count} of {total}.",
            count=blocks,
            total=len(solids),
        )
        job.progress.assume(text, warn=2 * blocks > len(solids))
    return solids.in_order(), roofs.in_order()


def _ground_of(buildings: Table) -> FloatArray:
    """A footprint outside the survey stands as high as the nearest within it."""
    ground = buildings["ground"].copy()
    if (unknown := np.isnan(ground)).any() and not unknown.all():
        middles = shapely.centroid(buildings.geometry)
        ground[unknown] = ground[~unknown][shapely.STRtree(middles[~unknown]).nearest(middles[unknown])]
    return ground


def tree_solids(tops: Table) -> Table:
    """A trunk and a crown for each tree, with the columns of its top."""
    return tops.with_geometry(Placing.of(tops).solids())


def write_city_model(path: Path, solids: Batches, trees: Batches | None, frame: Frame, progress: Progress) -> None:
    """Write solids and tree tops or crowns, which are in the coordinates of the frame's CRS, with all their columns."""
    if frame.crs and not epsg_code(frame.crs):
        text = tr(
            "{name} cannot name the input's CRS, which has no EPSG code. It has that CRS's coordinates.", name=path.name
        )
        progress.assume(text, warn=True)
    some_trees = None if trees is None else trees.first
    placed = solids.first or some_trees
    corner = (*shapely.total_bounds(placed.geometry)[:2], 0.0) if placed else (0.0, 0.0, 0.0)
    header = Header(frame.crs, corner, [template(number) for number in range(len(CROWN_BASES) if some_trees else 0)])

    def objects() -> Iterator[CityObject]:
        yield from _named("building", solids, _solids, progress)
        if trees is not None and some_trees:
            yield from _named("tree", trees, partial(_instances, frame=frame), progress)

    write_city_json(path, header, objects())


def _named(
    kind: str, layer: Batches, shapes_of: Callable[[Table], Iterator[Solid | Instance]], progress: Progress
) -> Iterator[CityObject]:
    numbers = count(1)
    for table in layer:
        rows = zip(*(widened(values).tolist() for values in table.columns.values()))
        for shape, values in zip(shapes_of(table), rows):
            progress.check()
            yield CityObject(f"{kind}-{next(numbers)}", dict(zip(table, values)), shape)


def _solids(buildings: Table) -> Iterator[Solid]:
    return map(Solid, buildings.geometry, buildings["faces"].tolist(), buildings["lod"])


def _instances(trees: Table, frame: Frame) -> Iterator[Instance]:
    """A tree's size is in metres, so the tips of its axes are taken into the CRS with its foot."""
    placing = Placing.of(trees.with_geometry(frame.geometries_to_metres(trees.geometry)))
    tips = placing.foot[:, :, None] + np.pad(placing.matrix, ((0, 0), (0, 0), (0, 1)))
    tips = np.stack([*frame.from_metres(tips[:, 0], tips[:, 1]), tips[:, 2] / frame.height_unit], axis=1)
    return map(Instance, placing.template.tolist(), tips[..., 3], tips[..., :3] - tips[..., 3:])


def _roof_points(site: Site, cover: Cover) -> Layer[RoofPoints]:
    terrain, leafy, spacing = site.terrain, cover.vegetation, site.spacing
    if not isinstance(site.data, PointStore):
        return derive(RoofPoints.of_surface, surface=site.data, terrain=terrain, leafy=leafy, spacing=spacing)
    cloud = site.data.only()
    return derive(RoofPoints.of_cloud, cloud=cloud, roof=cover.roof, terrain=terrain, leafy=leafy, spacing=spacing)


def _model(buildings: Table, points: RoofPoints, terrain: Elevations, surface: Heights) -> dict[str, Table]:
    plots = Plots(buildings.geometry, *(buildings[name].astype(float) for name in ("base", "height")))
    found = model_buildings(plots, points, terrain, ~np.isnan(surface))
    solids, roofs, under = found["solids"], found["roofs"], buildings.take(found["roofs"]["plot"])
    roofs = roofs.with_columns(building=under["id"], height=roofs["elevation"] - under["ground"])
    own = buildings.without_columns("base").take(solids["plot"]).with_geometry(solids.geometry)
    return {
        "solids": own.with_columns(**{name: solids[name] for name in SOLID_COLUMNS}),
        "roofs": Table(roofs.geometry, {name: roofs[name] for name in ROOF_COLUMNS}),
    }
