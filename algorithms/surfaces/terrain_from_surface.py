from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.run import Run
from ..points.terrain_methods import FILTER, SETTINGS, TERRAIN, read_settings


class TerrainFromSurface(Algorithm):
    key = "terrainfromsurface"
    title = tr("Terrain model (DTM) from a DSM")
    keywords = tr("DTM,DEM,DSM,bare earth,ground,terrain,photogrammetry")
    manual = tr(
        "Removes buildings and trees from a surface model, which leaves the height of the ground on the same grid.\n"
        "A surface model does not see under a closed wood, so the terrain there is only as good as its clearings."
    )
    parameters = (common.DSM, common.CRS, FILTER, *SETTINGS, common.EXTENT, *common.TILING, TERRAIN)

    def execute(self, run: Run) -> None:
        from ...core.workflows.products import terrain_on_grid
        from ...core.workflows.site import Ground
        from ...core.workflows.terrain import FILTERS

        surface, ground = run.raster(common.DSM), Ground(method=FILTERS[run[FILTER]], settings=read_settings(run))
        with run.engine(surface.frame) as engine:
            job, terrain = terrain_on_grid(engine, surface, ground)
            run.write_raster(TERRAIN, terrain, job, heights=True)
