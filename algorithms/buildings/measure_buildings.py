from __future__ import annotations

from dataclasses import replace

from ...core.errors import SettingError
from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import Vector
from ..framework.outputs import VectorOutput
from ..framework.run import Run
from .fields import MEASUREMENTS

INPUT = Vector("INPUT", tr("Footprints"), tr("The buildings to measure, in any CRS."))
POINTS = replace(common.INPUT, name="POINTS", optional=True)
DSM = replace(common.DSM, help=tr("A raster of surface heights, to use when there is no point cloud."), optional=True)
CRS = replace(common.CRS, label=tr("CRS of the point cloud or DSM"))
OUTPUT = VectorOutput(
    "OUTPUT",
    tr("Measured buildings"),
    tr(
        "The footprints, in the survey's CRS, with area (m²), ground (level, m), height (median), eave and ridge "
        "(m above that ground), volume (m³), slope (°), roof (flat or pitched) and bearing (° from north)."
    ),
    fields=MEASUREMENTS,
    style="buildings",
)


class MeasureBuildings(Algorithm):
    key = "measurebuildings"
    title = tr("Measure buildings")
    keywords = tr("height,eave,ridge,volume,roof,slope,pitch,orientation,footprint,LoD1,3D")
    manual = tr(
        "Adds heights, volume and roof form to footprints that you already have. Give a point cloud or a DSM.\n"
        "Only the roof is measured: crowns above it, chimneys, and ground inside the footprint do not count. "
        "Where no roof is in view, the heights are left empty.\n"
        "Run it on Rooftree's own buildings after you have mended them: their figures are replaced, and houses that "
        "share an id get their own."
    )
    parameters = (INPUT, POINTS, common.WHOLE_FOLDER, DSM, common.DTM, CRS, *common.TILING, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.workflows.footprints import measure_footprints
        from ...core.workflows.remeasuring import without_stale_fields
        from ...core.workflows.site import Ground, prepare_site

        if run.is_given(POINTS) == run.is_given(DSM):
            raise SettingError(tr("Give either a point cloud (POINTS) or a surface model (DSM)."))
        survey = run.survey(POINTS) if run.is_given(POINTS) else run.raster(DSM)
        footprints, ground = run.features(INPUT, survey.frame), Ground(run.raster(common.DTM, survey.frame))
        with run.engine(survey.frame) as engine:
            measured = measure_footprints(prepare_site(engine, survey, ground), footprints.geometry)
        run.write_layer(OUTPUT, measured, survey.frame, without_stale_fields(footprints, run.progress))
