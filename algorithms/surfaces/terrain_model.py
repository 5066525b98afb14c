from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.run import Run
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
        from ...core.workflows.products import terrain_on_grid
        from ...core.workflows.site import Ground
        from ...core.workflows.terrain import TerrainMethod

        survey = run.survey()
        ground = Ground(method=list(TerrainMethod)[run[FILTER_OR_CLASS]], settings=read_settings(run))
        with run.engine(survey.frame) as engine:
            job, terrain = terrain_on_grid(engine, survey, ground, run[common.CELL_SIZE])
            run.write_raster(TERRAIN, terrain, job, heights=True)
