from __future__ import annotations

from dataclasses import replace

from ...core.language import tr
from ...core.trees.settings import CrownMethod, TreeSettings
from ..framework import common
from ..framework.base import Algorithm
from ..framework.outputs import VectorOutput
from ..framework.parameters import Choice
from ..framework.run import Run
from .fields import TREE_FIELDS
from .shared import CANOPY, MIN_AREA, MIN_HEIGHT

METHOD = Choice(
    "METHOD",
    tr("Method"),
    tr("The adaptive method is that of the one-click tools. The other two are classic methods, for comparison."),
    options=(tr("Adaptive"), tr("Channels and ellipses (Muller, Kim and Kelvin)"), tr("Watershed")),
)
IMAGE = replace(
    common.IMAGE, help=tr("An image in any CRS, which helps the adaptive method to part crowns."), optional=True
)
FIELDS = tuple(field for field in TREE_FIELDS if field.name != "ground")
TREES = VectorOutput("TREES", tr("Tree crowns"), tr("A smooth outline for each tree."), "polygon", FIELDS, "trees")
TREE_TOPS = VectorOutput(
    "TREE_TOPS",
    tr("Tree tops"),
    tr("A point for each tree, inside its crown and with the same fields."),
    "point",
    FIELDS,
    "tree_tops",
    optional=True,
)


class DelineateTrees(Algorithm):
    key = "delineatetrees"
    title = tr("Delineate trees")
    keywords = tr("trees,crowns,tops,canopy,CHM,segmentation,watershed,forest")
    manual = tr(
        "Finds the crown and the top of each tree in a canopy height model.\n"
        "The adaptive method suits street trees, rows, closed broadleaf woods and conifers alike. It keeps a broad "
        "crown whole, and leaves out hedges and poles. The channel method parts crowns along the creases between "
        "them and splits long ones again. The watershed gives each top all the canopy that slopes up to it.\n"
        "Pits and small holes in the raster are filled first. It shows only the outside of a crown, so the crown's "
        "base is the lowest foliage that can be seen from above."
    )
    parameters = (
        CANOPY,
        METHOD,
        MIN_HEIGHT,
        MIN_AREA,
        IMAGE,
        common.IMAGE_BANDS,
        common.EXTENT,
        *common.TILING,
        TREES,
        TREE_TOPS,
    )

    def execute(self, run: Run) -> None:
        from ...core.workflows.trees import trees_from_canopy

        canopy = run.raster(CANOPY)
        settings = TreeSettings(CrownMethod(run[METHOD]), run[MIN_HEIGHT], run[MIN_AREA])
        with run.job(canopy) as job:
            crowns, tops = trees_from_canopy(job, canopy, settings, run.image(IMAGE, canopy.frame))
            run.write_layer(TREES, crowns, canopy.frame)
            run.write_layer(TREE_TOPS, tops, canopy.frame)
