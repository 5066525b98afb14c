"""Single trees: a crown and a top for each, from land cover or from any canopy height raster."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

import numpy as np
import shapely

from ..arrays import BoolArray, FloatArray, Heights
from ..batches import Batches
from ..imagery.indices import Bands
from ..io.frame import centres_in_crs
from ..language import tr
from ..stages.land_cover import Cover
from ..table import Table
from ..tiling.job import Job
from ..tiling.layers import Coarsened, Layer, derive
from ..tiling.point_store import OnDemand
from ..tiling.scope import Scope
from ..trees.canopy import close_gaps
from ..trees.inventory import foliage_only, highest_in_blocks, near_buildings, trees_in_tile, understorey_of
from ..trees.settings import TreeSettings
from .greenness import registered_greenness
from .site import Site

CROWN_CELL = 0.5  # metres: finer cells show twigs, and coarser ones miss small crowns
_GAP_RADIUS = 0.75  # metres: a narrower hole in a raster is a cell that no pulse hit
_HALO = 26.0  # metres: the broadest crown, whose top may stand at its edge
_IMAGE_HALO = 8.0  # metres more, over which an image is compared with the heights
_QUARTER = 32.0  # metres across a block, which is built up if it or a block beside it holds a building
_TALLEST = 120  # metres: no living tree is taller


class Trees(NamedTuple):
    """The same trees in two shapes, under the same ids."""

    crowns: Batches
    tops: Batches


def find_trees(site: Site, cover: Cover, image: Layer[Bands] | None = None, scope: Scope | None = None) -> Trees:
    """Return the trees in `cover`, or those whose tops are in `scope`.

    Without an `image`, any colours that the points have serve as one.
    """
    job, canopy = _at_crown_scale(site.job, derive(foliage_only, canopy=cover.canopy, vegetation=cover.vegetation))
    greenness = registered_greenness(job, canopy, image or site.colours, site.points)
    understorey = None
    if site.points is not None:
        points_in = OnDemand(site.points.only())
        understorey = derive(understorey_of, points_in=points_in, roof=cover.roof, building=cover.building)
    found = job.each(
        "trees",
        trees_in_tile,
        halo=_halo(greenness),
        canopy=canopy,
        surveyed=job.bounds,
        settings=TreeSettings(),
        greenness=greenness,
        built_up=_built_up(site.job, cover.building),
        terrain=site.terrain,
        understorey=understorey,
    )
    return _from_north(
        job, (trees.take(scope.holds(trees["top_x"], trees["top_y"])) if scope else trees for trees in found)
    )


def trees_from_canopy(
    job: Job, canopy: Layer[FloatArray], settings: TreeSettings, image: Layer[Bands] | None = None
) -> Trees:
    """Like `find_trees`, from nothing but heights above the ground."""
    radius = max(_GAP_RADIUS, job.cell)
    closed = job.rasterise("canopy", _without_gaps, halo=4 * radius, canopy=canopy, radius=radius)
    job, mended = _at_crown_scale(job, closed)
    greenness = registered_greenness(job, mended, image)
    found = job.each(
        "trees",
        trees_in_tile,
        halo=_halo(greenness),
        canopy=mended,
        surveyed=job.bounds,
        settings=settings,
        greenness=greenness,
    )
    trees = _from_north(job, found)
    if any(np.any(crowns["height"] > _TALLEST) for crowns in trees.crowns):
        text = tr(
            "Some trees come out over {height} m tall. The raster should hold heights above the ground, "
            "not elevations: subtract the terrain model first.",
            height=_TALLEST,
        )
        job.progress.assume(text, warn=True)
    return trees


def _at_crown_scale(job: Job, canopy: Layer[Heights]) -> tuple[Job, Layer[Heights]]:
    """Cells that are much finer than `CROWN_CELL` are joined into blocks."""
    return job.in_blocks_of(CROWN_CELL), Coarsened(canopy, job.cell, highest_in_blocks)


def _built_up(job: Job, building: Layer[BoolArray]) -> Layer[FloatArray]:
    """1 near buildings and 0 far from any, on coarse cells."""
    quarters = job.in_blocks_of(_QUARTER)
    stored = quarters.store("built-up", Coarsened(building, job.cell, near_buildings), halo=quarters.cell)
    return derive(_zero_outside, values=stored)


def _zero_outside(values: FloatArray) -> FloatArray:
    return np.nan_to_num(values)


def _halo(greenness: Layer[FloatArray] | None) -> float:
    return _HALO if greenness is None else _HALO + _IMAGE_HALO


def _without_gaps(cell: float, canopy: FloatArray, radius: float) -> Heights:
    return Heights(close_gaps(canopy, radius / cell))


def _from_north(job: Job, found: Iterable[Table]) -> Trees:
    store = job.engine.table_store()
    for part in found:
        store.add(part, -part["top_y"], part["top_x"])
    trees = store.in_order().with_ids().map(partial(centres_in_crs, frame=job.frame))
    return Trees(trees.map(_crowns), trees.map(_tops))


def _crowns(trees: Table) -> Table:
    return trees.without_columns("top_x", "top_y")


def _tops(trees: Table) -> Table:
    return _crowns(trees).with_geometry(shapely.points(trees["top_x"], trees["top_y"]))
