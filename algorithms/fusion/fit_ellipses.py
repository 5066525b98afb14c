from __future__ import annotations

from dataclasses import replace

from ...core.language import tr
from ...core.trees.settings import EllipseSettings
from ..framework.base import Algorithm
from ..framework.inputs import Vector
from ..framework.outputs import VectorOutput
from ..framework.parameters import Number
from ..framework.run import Run
from ..trees import fields, shared

INPUT = Vector("INPUT", tr("Crown patches"), tr("Polygons that each cover one tree or a few, in any CRS."))
CANOPY = replace(shared.CANOPY, name="CANOPY")
MAX_ECCENTRICITY = Number(
    "MAX_ECCENTRICITY",
    tr("Greatest eccentricity"),
    tr("A patch with a longer ellipse is split. 0 is a circle, 0.87 is twice as long as wide, and 1 splits nothing."),
    default=EllipseSettings.max_eccentricity,
    minimum=0.1,
    maximum=1,
)
MIN_AREA = replace(
    shared.MIN_AREA,
    help=tr("A patch is split only into parts of at least this many square metres."),
    default=EllipseSettings.min_area,
    minimum=0.1,
)
OUTPUT = VectorOutput(
    "OUTPUT",
    tr("Crown ellipses"),
    tr("An ellipse for each tree, with its centre, axes, direction and height."),
    fields=(fields.ID, fields.HEIGHT, fields.AREA, *fields.ELLIPSE_FIELDS),
    style="trees",
)


class FitEllipses(Algorithm):
    key = "fitellipses"
    title = tr("Fit crown ellipses")
    keywords = tr("ellipses,crowns,eccentricity,split,trees")
    manual = tr(
        "Fits an ellipse to each crown patch, and splits the patches that are too long for one tree.\n"
        "The fit is the direct least-squares fit of Fitzgibbon, Pilu and Fisher. A patch that is too eccentric is cut "
        "across at its weakest link, where it is narrowest and lowest, and the parts are fitted again. "
        "A tree's height is that of its highest cell."
    )
    parameters = (INPUT, CANOPY, MAX_ECCENTRICITY, MIN_AREA, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.published.fusion.crown_chain import ellipses_of_crowns

        patches = run.features(INPUT)
        canopy = run.raster(CANOPY, patches.frame)
        settings = EllipseSettings(run[MAX_ECCENTRICITY], run[MIN_AREA])
        ellipses = ellipses_of_crowns(patches.geometry, canopy, settings, run.progress)
        run.write_layer(OUTPUT, ellipses, patches.frame)
