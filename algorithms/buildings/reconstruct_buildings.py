from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessing

from ...core.errors import SettingError
from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import Vector
from ..framework.run import Run
from . import city_outputs
from .city_outputs import BUILDING, CITY_MODEL, ROOFS, SOLID_FIELDS
from .fields import MEASUREMENTS
from .measure_buildings import CRS, DSM

INPUT = replace(common.INPUT, optional=True)
FOOTPRINTS = Vector("FOOTPRINTS", tr("Footprints"), tr("The buildings to model, in any CRS. Their fields are kept."))
BUILDINGS_3D = replace(city_outputs.BUILDINGS_3D, fields=(BUILDING, *MEASUREMENTS, *SOLID_FIELDS), on_request=False)
RESULTS = (CITY_MODEL, BUILDINGS_3D, ROOFS)


class ReconstructBuildings(Algorithm):
    key = "reconstructbuildings"
    title = tr("Reconstruct buildings in 3D")
    keywords = tr("3D,LoD2,CityJSON,city model,roof,plane,solid,solar,footprint")
    manual = tr(
        "Builds a closed solid with its roof faces on each footprint that you already have. Give a point cloud, which "
        "need not be classified, or a DSM.\n"
        "Ridges and hips lie where the roof's planes meet, and steps are vertical walls. Where the data cannot carry "
        "a roof, the building is a block, and its field lod says so. Each part of a footprint gets a solid."
    )
    parameters = (INPUT, common.WHOLE_FOLDER, DSM, FOOTPRINTS, common.DTM, CRS, *common.TILING, *RESULTS)

    def execute(self, run: Run) -> None:
        from ...core.workflows.reconstruction import Reconstruction, reconstruct
        from ...core.workflows.remeasuring import without_stale_fields
        from ...core.workflows.site import Ground, prepare_site

        if run.is_given(INPUT) == run.is_given(DSM):
            raise SettingError(tr("Give either a point cloud (INPUT) or a surface model (DSM)."))
        if not any(run.is_given(result) for result in RESULTS):
            run.values[BUILDINGS_3D.name] = QgsProcessing.TEMPORARY_OUTPUT
        survey = run.survey(INPUT) if run.is_given(INPUT) else run.raster(DSM)
        frame = survey.frame
        footprints, ground = run.features(FOOTPRINTS, frame), Ground(run.raster(common.DTM, frame))
        footprints = without_stale_fields(footprints, run.progress)
        with run.engine(frame) as engine:
            found = reconstruct(prepare_site(engine, survey, ground), footprints.geometry, run.is_given(CITY_MODEL))
        for output, table in ((BUILDINGS_3D, found["buildings_3d"]), (ROOFS, found["roofs"])):
            run.write_layer(output, table, frame, footprints, table["row"])
        if run[CITY_MODEL]:
            layers = found | {"buildings_3d": footprints.joined_to(found["buildings_3d"])}
            Reconstruction(frame, layers).write_city_model(run[CITY_MODEL], run.progress)
