from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.run import Run
from ..points.shared import point_job
from ..points.terrain_methods import FILTER_OR_CLASS, SETTINGS, TERRAIN, read_settings


class TerrainModel(Algorithm):
    key = "terrainmodel"
    title = tr("Terrain model (DTM) from points")
    keywords = tr("DTM,DEM,bare earth,ground,terrain,spline")
    manual = tr(
        "Finds the ground in a point cloud, or takes the file's ground class, and makes a raster of its height.\n"
        "Gaps under buildings, crowns and water are bridged by a spline in tension. "
        "The ground is found on cells of 1 m, so a smaller cell size adds smoothness but no detail."
    )
    parameters = (*common.SURVEY, FILTER_OR_CLASS, common.CELL_SIZE, *SETTINGS, common.EXTENT, *common.TILING, TERRAIN)

    def execute(self, run: Run) -> None:
        from ...core.workflows.terrain import TerrainMethod, on_job_grid, terrain_from_points

        method = list(TerrainMethod)[run[FILTER_OR_CLASS]]
        with point_job(run, run.survey(), "label") as (job, points):
            terrain = terrain_from_points(job, points, method, settings=read_settings(run))
            job.export(on_job_grid(terrain), run[TERRAIN], heights=True)
