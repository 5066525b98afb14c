from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.parameters import Switch
from ..framework.run import Run
from .shared import METHOD, RESULTS, SUPPORT, TUNING, map_survey, read_request

USE_GROUND_CLASS = Switch(
    "USE_GROUND_CLASS",
    tr("Use the file's ground class"),
    tr("Build the terrain from the points of class 2, in place of finding the ground."),
    advanced=True,
)
SKIP_UNREADABLE = Switch(
    "SKIP_UNREADABLE",
    tr("Skip unreadable files"),
    tr("Go on when one of several files cannot be read, and list it in the log and the report."),
    advanced=True,
)


class Delineate(Algorithm):
    key = "delineate"
    title = tr("Point cloud to buildings and trees")
    keywords = tr("delineate,LiDAR,LAS,LAZ,building,footprint,house,vegetation,tree,crown,canopy,extract,detect")
    manual = tr(
        "Finds building footprints, vegetation and single trees in an airborne point cloud. Choose the cloud and "
        "press Run: it need not be classified, and no other setting is needed.\n"
        "The ground is found, a trained classifier tells roofs from foliage, blocks are split into houses with "
        "straight walls, and the canopy is split into crowns. It works from 0.3 to 100 points per square metre, "
        "and on clouds from image matching.\n"
        "A survey of any size is worked in tiles on all cores, and objects come out whole across tile and file edges. "
        "The results are in the input's CRS; their lengths are in metres."
    )
    parameters = (
        common.INPUT,
        common.WHOLE_FOLDER,
        *SUPPORT,
        METHOD,
        USE_GROUND_CLASS,
        *TUNING,
        SKIP_UNREADABLE,
        *RESULTS,
    )

    def execute(self, run: Run) -> None:
        survey = run.survey(skip_unreadable=run[SKIP_UNREADABLE])
        map_survey(run, survey, read_request(run, survey.frame, run[USE_GROUND_CLASS], run[SKIP_UNREADABLE]))
