"""The city in 3D: a solid and its roof faces for each footprint, and the model that holds them with the trees."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import shapely

from ..arrays import Elevations, FloatArray, Geometries, Heights, IntArray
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
from ..tiling.footprints import collect_footprints
from ..tiling.layers import Layer, derive
from ..tiling.point_store import PointStore
from ..trees.solids import CROWN_BASES, Placing, template
from .site import Site

#: What a solid has beside the columns of its footprint, and the columns of a roof face.
SOLID_COLUMNS = ("lod", "form", "rmse", "faces")
ROOF_COLUMNS = ("building", "slope", "aspect", "area", "height", "elevation", "rmse", "lod")

_MARGIN_CELLS = 8


def model_footprints(site: Site, cover: Cover, buildings: Table) -> tuple[Table, Table]:
    """Return a solid for each of the `buildings`, with its columns, and the roof faces.

    They are valid, single polygons with `ground` and `height`. A face's `building` is its solid's place, from 1.
    """
    if not len(buildings):
        solids = buildings.with_columns(**{name: np.empty(0) for name in SOLID_COLUMNS})
        return solids, Table(buildings.geometry, {name: np.empty(0) for name in ROOF_COLUMNS})
    job = site.job.retiled(max(site.job.cell, FINEST_CELL))
    found = collect_footprints(
        job,
        "roofs",
        _model,
        buildings.geometry,
        margin=_MARGIN_CELLS * job.cell,
        levels=np.column_stack([_ground_of(buildings), buildings["height"]]),
        points=_roof_points(site, cover),
        terrain=site.terrain,
        surface=cover.surface,
    )
    solids, roofs = found["solids"].take(np.argsort(found["solids"]["plot"])), found["roofs"]
    x, y = shapely.get_coordinates(shapely.centroid(roofs.geometry)).round(2).T
    roofs = roofs.take(np.lexsort((x, -y, roofs["plot"])))
    roofs = roofs.with_columns(
        building=roofs["plot"] + 1, height=roofs["elevation"] - buildings["ground"][roofs["plot"]]
    )
    if blocks := np.count_nonzero(solids["lod"] == BLOCK):
        text = tr(
            "Buildings whose roofs are too sparse, hidden or cut off to model, and are blocks: {count} of {total}.",
            count=blocks,
            total=len(solids),
        )
        job.progress.assume(text, warn=2 * blocks > len(solids))
    solids = buildings.with_geometry(solids.geometry).with_columns(**{name: solids[name] for name in SOLID_COLUMNS})
    return solids, Table(roofs.geometry, {name: roofs[name] for name in ROOF_COLUMNS})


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


def write_city_model(path: Path, solids: Table, trees: Table | None, frame: Frame, progress: Progress) -> None:
    """Write solids and tree tops or crowns, which are in the coordinates of the frame's CRS, with all their columns."""
    if frame.crs and not epsg_code(frame.crs):
        text = tr(
            "{name} cannot name the input's CRS, which has no EPSG code. It has that CRS's coordinates.", name=path.name
        )
        progress.assume(text, warn=True)
    trees = trees if trees is not None and len(trees) else None
    placed = solids if len(solids) else trees
    corner = (0.0, 0.0, 0.0) if placed is None else (*shapely.total_bounds(placed.geometry)[:2], 0.0)
    header = Header(frame.crs, corner, [template(number) for number in range(len(CROWN_BASES) if trees else 0)])

    def objects() -> Iterator[CityObject]:
        shapes = map(Solid, solids.geometry, solids["faces"].tolist(), solids["lod"])
        yield from _named("building", solids, shapes, progress)
        if trees:
            yield from _named("tree", trees, _instances(trees, frame), progress)

    write_city_json(path, header, objects())


def _named(kind: str, table: Table, shapes: Iterator[Solid | Instance], progress: Progress) -> Iterator[CityObject]:
    rows = zip(*(widened(values).tolist() for values in table.columns.values()))
    for number, (shape, values) in enumerate(zip(shapes, rows), 1):
        progress.check()
        yield CityObject(f"{kind}-{number}", dict(zip(table, values)), shape)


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


def _model(
    footprints: Geometries,
    rows: IntArray,
    levels: FloatArray,
    points: RoofPoints,
    terrain: Elevations,
    surface: Heights,
) -> dict[str, Table]:
    found = model_buildings(Plots(footprints, *levels[rows].T), points, terrain, ~np.isnan(surface))
    return {name: table.with_columns(plot=rows[table["plot"]]) for name, table in found.items()}
