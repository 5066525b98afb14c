from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessing

from ...core.errors import SettingError
from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import PointCloud, Raster
from ..framework.outputs import Field, PageOutput, VectorOutput
from ..framework.parameters import Crs
from ..framework.run import Run
from ..main.shared import SCHEDULER, VEGETATION_FIELDS

if TYPE_CHECKING:
    from ...core.io.survey_pair import Opener

_CLOUD_HELP = tr("A point-cloud file, a folder of them, a virtual point cloud (.vpc) or a point-cloud layer.")
_DSM_HELP = tr("A raster to work from in place of a point cloud.")
BEFORE = PointCloud("BEFORE", tr("Earlier point cloud"), _CLOUD_HELP, optional=True)
BEFORE_DSM = Raster("BEFORE_DSM", tr("Earlier surface model"), _DSM_HELP, optional=True)
AFTER = PointCloud("AFTER", tr("Later point cloud"), _CLOUD_HELP, optional=True)
AFTER_DSM = Raster("AFTER_DSM", tr("Later surface model"), _DSM_HELP, optional=True)
CRS = Crs(
    "CRS",
    common.CRS.label,
    tr("The CRS of a survey that names none. If both name one, it overrules both. Nothing is reprojected by it."),
    optional=True,
)

_ID, _CHANGE, _AREA = Field("id", tr("ID"), int), Field("change", tr("Change"), str), Field("area", tr("Area (m²)"))
_HEIGHTS = Field("h_before", tr("Height before (m)")), Field("h_after", tr("Height after (m)"))
BUILDINGS = VectorOutput(
    "BUILDINGS",
    tr("Changes to buildings"),
    tr(
        "Every house, as new, removed, raised, lowered, unchanged or unsurveyed. An extension or a razed wing is a "
        "polygon of its own."
    ),
    fields=(
        *(_ID, _CHANGE, _AREA, *_HEIGHTS),
        *(Field("volume", tr("Volume gained (m³)")), Field("confidence", tr("Confidence"))),
    ),
    style="building_changes",
    optional=True,
)
TREES = VectorOutput(
    "TREES",
    tr("Changes to trees"),
    tr("Every crown, as new, removed, reduced, standing or unsurveyed."),
    fields=(
        *(_ID, _CHANGE, *_HEIGHTS),
        *(Field("a_before", tr("Crown area before (m²)")), Field("a_after", tr("Crown area after (m²)"))),
    ),
    style="tree_changes",
    optional=True,
)
VEGETATION = VectorOutput(
    "VEGETATION",
    tr("Changes to vegetation"),
    tr("The foliage that was gained or lost."),
    fields=(_ID, _CHANGE, *VEGETATION_FIELDS[1:]),
    style="vegetation_changes",
    optional=True,
)
REPORT = PageOutput(
    "REPORT",
    tr("Report"),
    tr("One HTML page with a map, totals, canopy cover before and after, the largest changes and every assumption."),
    optional=True,
)
_LAYERS = {"buildings": BUILDINGS, "trees": TREES, "vegetation": VEGETATION}


class DetectChange(Algorithm):
    key = "detectchange"
    title = tr("Detect change between two surveys")
    keywords = tr("change,difference,compare,epoch,new,demolished,extension,felled,canopy loss,monitoring")
    manual = tr(
        "Finds new and razed buildings, extensions, added storeys and felled trees between two surveys of one place. "
        "Give a point cloud or a surface model for each date. They may differ in density, sensor, season, CRS and "
        "extent.\n"
        "Both are mapped as in the one-click job, the offset between them is removed, and the heights decide what "
        "has changed. What one survey does not cover, or hides under a crown, is unsurveyed and never removed.\n"
        "The results are in the later survey's CRS; their lengths are in metres."
    )
    parameters = (
        *(BEFORE, BEFORE_DSM, AFTER, AFTER_DSM, CRS, common.EXTENT, *common.TILING, SCHEDULER, common.WORK_FOLDER),
        *(*_LAYERS.values(), REPORT),
    )

    def execute(self, run: Run) -> None:
        from ...core.io.frame import Frame
        from ...core.workflows.change import detect_change

        if not any(run.is_given(output) for output in (*_LAYERS.values(), REPORT)):
            run.values.update({output.name: QgsProcessing.TEMPORARY_OUTPUT for output in _LAYERS.values()})
        pair = run.pair(_opener(run, BEFORE, BEFORE_DSM), _opener(run, AFTER, AFTER_DSM), run[CRS])
        options = run.job_options(pair.after.frame, scheduler=run[SCHEDULER], work_folder=run[common.WORK_FOLDER])
        with run.progress.part(0.95):
            changes = detect_change(pair, options, run.progress)
        for name, output in _LAYERS.items():
            run.write_layer(output, changes[name], Frame(changes.crs))  # which converts nothing: they are in that CRS
        if run[REPORT]:
            changes.write_report(run[REPORT])


def _opener(run: Run, cloud: PointCloud, surface: Raster) -> Opener:
    from ...core.io.rasters import open_raster
    from ...core.io.survey import open_survey

    if run.is_given(cloud) == run.is_given(surface):
        raise SettingError(
            tr("Give either {cloud} or {surface}, but not both.", cloud=cloud.name, surface=surface.name)
        )
    if run.is_given(cloud):
        path = run.local(run[cloud], cloud.assigned_crs(run))
        return lambda progress, crs: open_survey(path, progress, cloud.assigned_crs(run) or crs)
    return lambda progress, crs: open_raster(run[surface], progress, crs=surface.assigned_crs(run) or crs)
