from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.run import Run
from ..points.shared import state_cell_size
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
        from ...core.workflows.site import Ground, Loading, prepare_site
        from ...core.workflows.terrain import TerrainMethod, on_job_grid

        survey = run.survey()
        ground = Ground(method=list(TerrainMethod)[run[FILTER_OR_CLASS]], settings=read_settings(run))
        with run.engine(survey.frame) as engine:
            site = prepare_site(engine, survey, ground, Loading(radiometry=False), run[common.CELL_SIZE])
            state_cell_size(site.job)
            run.write_raster(TERRAIN, on_job_grid(site.terrain), site.job, heights=True)
