from __future__ import annotations

from ...core.language import tr
from ..buildings.fields import FITTED
from ..framework.base import Algorithm
from ..framework.inputs import Vector
from ..framework.outputs import VectorOutput
from ..framework.parameters import Choice, Number
from ..framework.run import Run

INPUT = Vector("INPUT", tr("Polygons"), tr("Any polygon layer, such as footprints traced from a raster."))
METHOD = Choice(
    "METHOD",
    tr("Method"),
    tr(
        "Right angles finds each building's own directions, and keeps real diagonals and curves. "
        "The other two only leave vertices out: Douglas–Peucker by distance, Wall–Danielsson by area."
    ),
    options=(tr("Right angles"), tr("Douglas–Peucker"), tr("Wall–Danielsson")),
)
TOLERANCE = Number(
    "TOLERANCE",
    tr("Tolerance (m)"),
    tr("The furthest that an edge may move, in metres. For outlines traced from a raster, give about two cells."),
    default=1.0,
    minimum=0.02,
    maximum=1000,
)
OUTPUT = VectorOutput(
    "OUTPUT",
    tr("Regular outlines"),
    tr("The same features, redrawn. The field fitted is false where a shape could only be simplified."),
    fields=(FITTED,),
    style="outlines",
)


class RegulariseOutlines(Algorithm):
    key = "regulariseoutlines"
    title = tr("Regularise outlines")
    keywords = tr("regularise,regularize,orthogonalise,square,simplify,generalise,footprint,Douglas,Wall,Danielsson")
    manual = tr(
        "Redraws ragged polygons with straight edges. Courtyards are kept, and every result is valid.\n"
        "Polygons that touch, or nearly touch, are redrawn together: their fronts stay in line, and they share "
        "their party walls exactly. Polygons that lie on top of each other are redrawn one by one."
    )
    parameters = (INPUT, METHOD, TOLERANCE, OUTPUT)

    def execute(self, run: Run) -> None:
        from ...core.shapes.outlines import OutlineMethod
        from ...core.workflows.footprints import regularise_footprints

        source = run.features(INPUT)
        outlines = regularise_footprints(source.geometry, OutlineMethod(run[METHOD]), run[TOLERANCE], run.progress)
        run.write_layer(OUTPUT, outlines, source.frame, source)
