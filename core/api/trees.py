"""Single trees from a canopy height model."""

from __future__ import annotations

from typing import NamedTuple

from ..io import crs as systems
from ..io.height_units import stated_unit
from ..io.raster_file import RasterFile
from ..io.raster_warnings import warn_unless_above_ground
from ..progress import Progress
from ..tiling.job import Job
from ..tiling.options import JobOptions
from ..trees.settings import MIN_AREA, MIN_HEIGHT, CrownMethod, TreeSettings
from ..workflows.choices import chosen, within
from ..workflows.results import Features
from ..workflows.trees import trees_from_canopy
from .call import CrsLike, calling
from .staging import RasterLike


class Trees(NamedTuple):
    """The outline and the top of each tree, row for row and with the same columns."""

    crowns: Features
    tops: Features

    def __repr__(self) -> str:
        return f"<Trees: {len(self.crowns)} crowns and tops>"


def locate_trees(
    canopy: RasterLike,
    *,
    method: str = "adaptive",
    min_height: float = MIN_HEIGHT,
    min_area: float = MIN_AREA,
    image: RasterLike | None = None,
    image_bands: str = "",
    crs: CrsLike = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Trees:
    """Find the crown and the top of each tree in a canopy height model.

    All that is tall enough is taken for foliage, so buildings must be 0 or NaN. For the trees of a town, call
    `delineate`, which tells them from roofs.

    Args:
        canopy: Heights above the ground, as a path or a `Raster`.
        method: "adaptive", as in `delineate`, or the classic "channels" or "watershed".
        min_height: Anything lower than this many metres is not a tree.
        min_area: Crowns of fewer square metres are left out.
        image, image_bands, crs, options, progress: As for `delineate`.

    Returns:
        `crowns` and `tops`, in the raster's CRS. Both have `id`, `height`, `crown_base` and `diameter` (m),
        `area` (m²), and the ellipse that fits the crown.

    Example:
        >>> import numpy as np
        >>> y, x = np.mgrid[-20:20, -20:20] * 0.5
        >>> cone = np.maximum(15 - 3 * np.hypot(x, y), 0)
        >>> crowns, tops = rooftree.locate_trees((cone, (400_000, 0.5, 0, 300_000, 0, -0.5), "EPSG:27700"))
        >>> tops["height"].round().tolist()
        [15.0]
    """
    with calling(locate_trees, progress, options) as call:
        settings = TreeSettings(
            chosen("METHOD", method, CrownMethod),
            within("MIN_HEIGHT", min_height, 0.1, unit="m"),
            within("MIN_AREA", min_area, 0, unit="m²"),
        )
        path = call.staging.raster("canopy", canopy)
        heights = call.surface("canopy", path, _crs_of_canopy(path, systems.as_text(crs)), model="above ground")
        warn_unless_above_ground(heights, call.progress)
        colours = call.image(image, image_bands)
        with call.engine() as engine:
            found = trees_from_canopy(Job.over_raster(engine, heights), heights, settings, colours)
            tables = [layer.whole() for layer in found]
        return Trees(*(call.features_of(table.without_columns("ground"), heights.frame) for table in tables))


def _crs_of_canopy(path: str, crs: str) -> str:
    """A compound CRS gives the unit of the survey's elevations. A canopy that states its own is not in that."""
    chosen_crs = systems.chosen_reference(crs)
    states_unit = chosen_crs.height_unit and stated_unit(RasterFile.open(path, Progress(), None, crs), 0)
    return chosen_crs.crs if states_unit else crs
