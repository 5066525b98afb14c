"""Rasters of heights: the terrain, the surface and the canopy."""

from __future__ import annotations

from collections.abc import Iterable
from typing import cast

from ..arrays import Elevations
from ..errors import SettingError
from ..language import tr
from ..progress import Progress
from ..stages.canopy import pit_free_model
from ..stages.heights import above_terrain
from ..stages.point_rasters import surface_raster
from ..surfaces.surface_model import SMOOTH_SIGMA, SurfaceMethod
from ..tiling.job import Job
from ..tiling.layers import Layer
from ..tiling.options import JobOptions
from ..trees.settings import PIT_DEPTH
from ..workflows.choices import chosen, instance_of, within
from ..workflows.products import prepare_canopy, prepare_points, terrain_on_grid
from ..workflows.site import Ground
from ..workflows.terrain import TerrainMethod, TerrainSettings
from .call import CrsLike, calling
from .raster import Raster
from .staging import CloudLike, RasterLike

# Metres. The upper ends keep a filter's window inside the halo of its tile.
_TERRAIN_RANGES = {"largest_building": (5, 240), "object_height": (0.1, 100), "window": (2, 200), "smoothing": (0, 80)}


def terrain_model(
    survey: CloudLike | RasterLike,
    *,
    method: str = "automatic",
    cell_size: float | None = None,
    settings: TerrainSettings | None = None,
    crs: CrsLike = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Raster:
    """Make a terrain model (DTM): the height of the bare ground, bridged under buildings, crowns and water.

    Args:
        survey: A point cloud, as a path or a `laspy.LasData`, or a surface model, as a path or a `Raster`.
        method: "automatic", "file_class" to trust the points of class 2, "hierarchical" or "opening".
        cell_size: In metres. By default it suits the points, and a surface model keeps its own grid.
        settings: The lengths that "hierarchical" and "opening" need.
        crs, options, progress: As for `delineate`.

    Returns:
        Elevations in the input's unit of height, with NaN away from the survey.

    Example:
        >>> rooftree.terrain_model("sample.laz", cell_size=1.0)
        <Raster: 120 rows, 160 columns; cells of 1; values ... metre; WGS 84 / UTM zone 31N (EPSG:32631)>
    """
    with calling(terrain_model, progress, options) as call:
        ground, cell = chosen_ground(method, TerrainMethod, settings), _cell(cell_size)
        source = call.survey(survey, crs)
        with call.engine() as engine:
            job, terrain = terrain_on_grid(engine, source, ground, cell)
            return call.raster_of(terrain, job, heights=True)


def surface_model(
    points: CloudLike,
    *,
    method: str = "combined",
    cell_size: float | None = None,
    radius: float | None = None,
    max_sigma: float = SMOOTH_SIGMA,
    crs: CrsLike = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Raster:
    """Make a surface model (DSM): the height of the ground and all that stands on it, without stray points.

    Args:
        points: A file, a folder, a virtual point cloud (.vpc), a `laspy.LasData`, or a list of those.
        method: "highest" point, "moving_planes", or "combined", which takes each where it is better.
        cell_size: In metres. By default it suits the points.
        radius: A cell with no point within this many metres gets no value. By default it suits the points.
        max_sigma: "combined" takes the plane where its standard error is under this many metres.
        crs, options, progress: As for `delineate`.

    Returns:
        Elevations in the input's unit of height, with NaN in the gaps.

    Example:
        >>> rooftree.surface_model("sample.laz", method="highest", cell_size=2.0).shape
        (60, 80)
    """
    with calling(surface_model, progress, options) as call:
        how, cell = chosen("METHOD", method, SurfaceMethod), _cell(cell_size)
        radius = None if radius is None else within("RADIUS", radius, 0.05, 100, "m")
        max_sigma = within("MAX_SIGMA", max_sigma, 0, unit="m")
        survey = call.cloud(points, crs)
        with call.engine() as engine:
            job, cloud = prepare_points(engine, survey, cell)
            return call.raster_of(surface_raster(job, cloud, how, radius, max_sigma), job, heights=True)


def canopy_model(
    points: CloudLike,
    *,
    dtm: RasterLike | None = None,
    cell_size: float | None = None,
    pit_depth: float = PIT_DEPTH,
    crs: CrsLike = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Raster:
    """Make a canopy height model (CHM), without the pits where pulses slipped between branches.

    Buildings stay in it. For the trees of a town, call `delineate`, which tells them from roofs.

    Args:
        points: A file, a folder, a virtual point cloud (.vpc), a `laspy.LasData`, or a list of those.
        cell_size: In metres. By default it is 0.5, or more for a sparse survey.
        pit_depth: A cell is raised if it lies more than this many metres below most of those around it.
        dtm, crs, options, progress: As for `delineate`.

    Returns:
        Heights above the ground in metres, whatever the CRS.

    Example:
        >>> canopy = rooftree.canopy_model("sample.laz", dtm="sample_dtm.tif")
        >>> cover = (canopy.values > 2).mean()
        >>> bool(0.1 < cover < 0.5)
        True
    """
    with calling(canopy_model, progress, options) as call:
        cell, pit_depth = _cell(cell_size), within("PIT_DEPTH", pit_depth, 0, unit="m")
        survey, ground = call.cloud(points, crs), Ground(call.dtm(dtm))
        with call.engine() as engine:
            site = prepare_canopy(engine, survey, ground, cell)
            return call.raster_of(pit_free_model(site.job, site.cloud, site.terrain, pit_depth), site.job)


def height_above_ground(
    dsm: RasterLike,
    dtm: RasterLike,
    *,
    crs: CrsLike = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Raster:
    """Subtract a terrain model from a surface model, which leaves the height of buildings and trees (nDSM).

    Args:
        dsm: The surface model, as a path or a `Raster`.
        dtm: The terrain model, which may differ from it in grid, CRS and unit.
        crs, options, progress: As for `delineate`.

    Returns:
        Heights in metres on the grid of `dsm`, with NaN where either has none.

    Example:
        >>> heights = rooftree.height_above_ground("sample_dsm.tif", "sample_dtm.tif")
        >>> bool(10 < heights.values.max() < 30)
        True
    """
    with calling(height_above_ground, progress, options) as call:
        surface, terrain = call.surface("dsm", dsm, crs), call.dtm(dtm)
        if terrain is None:
            raise SettingError(tr("dtm is needed. terrain_model makes one from a surface model."))
        with call.engine() as engine:
            return call.raster_of(
                above_terrain(surface, cast(Layer[Elevations], terrain)), Job.over_raster(engine, surface)
            )


def chosen_ground(method: str, methods: Iterable[TerrainMethod], settings: TerrainSettings | None) -> Ground:
    """How the caller asked for the ground to be found."""
    if instance_of("settings", settings, TerrainSettings):
        for name, (least, most) in _TERRAIN_RANGES.items():
            within(name, getattr(settings, name), least, most, "m")
    return Ground(method=chosen("METHOD", method, methods), settings=settings)


def _cell(size: float | None) -> float | None:
    return None if size is None else within("CELL_SIZE", size, 0.01, 1000, "m")
