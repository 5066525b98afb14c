from __future__ import annotations

from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import HeightRaster, Raster
from ..framework.outputs import RasterOutput
from ..framework.parameters import Number, Switch
from ..framework.run import Run

NDSM = HeightRaster(
    "NDSM", tr("Height above ground (nDSM)"), tr("The height of buildings and trees, in metres. It sets the grid.")
)
ECHO_RATIO = Raster("ECHO_RATIO", tr("Echo ratio"), tr("The slope-adaptive echo ratio, in per cent."))
ROUGHNESS = Raster("ROUGHNESS", tr("Roughness"), tr("The roughness of the surface, in metres."))
ECHO_WIDTH = Raster(
    "ECHO_WIDTH",
    tr("Echo width"),
    tr("The width of each cell's highest echo. Without it, the two conditions on width are dropped."),
    optional=True,
)
RELATIVE_WIDTHS = Switch(
    "RELATIVE_WIDTHS",
    tr("Echo widths relative to the ground's"),
    tr(
        "Scale the widths so that those of open ground are 4 ns, as in the paper. The thresholds then suit any scanner "
        "and unit. Without it, they are in the raster's own unit."
    ),
    default=True,
)
BUILDING_HEIGHT = Number(
    "BUILDING_HEIGHT",
    tr("Building: least height (m)"),
    tr("A building is at least this many metres above the ground."),
    default=2.0,
    minimum=0,
)
BUILDING_WIDTH = Number(
    "BUILDING_WIDTH",
    tr("Building: echo width under (ns)"),
    tr("The echo of a building is narrower than this, where a hard surface gives 4 ns."),
    default=4.2,
    minimum=0,
)
BUILDING_ROUGHNESS = Number(
    "BUILDING_ROUGHNESS",
    tr("Building: greatest roughness (m)"),
    tr("The roughness of a building is at most this many metres."),
    default=0.5,
    minimum=0,
)
BUILDING_RATIO = Number(
    "BUILDING_RATIO",
    tr("Building: least echo ratio (%)"),
    tr("The echo ratio of a building is at least this many per cent."),
    default=60.0,
    minimum=0,
    maximum=100,
)
VEGETATION_HEIGHT = Number(
    "VEGETATION_HEIGHT",
    tr("Vegetation: least height (m)"),
    tr("Vegetation is at least this many metres above the ground."),
    default=2.0,
    minimum=0,
)
VEGETATION_WIDTH = Number(
    "VEGETATION_WIDTH",
    tr("Vegetation: echo width over (ns)"),
    tr("The echo of vegetation is wider than this, where a hard surface gives 4 ns."),
    default=4.1,
    minimum=0,
)
VEGETATION_RATIO = Number(
    "VEGETATION_RATIO",
    tr("Vegetation: greatest echo ratio (%)"),
    tr("The echo ratio of vegetation is at most this many per cent."),
    default=60.0,
    minimum=0,
    maximum=100,
)
THRESHOLDS = (
    BUILDING_HEIGHT,
    BUILDING_WIDTH,
    BUILDING_ROUGHNESS,
    BUILDING_RATIO,
    VEGETATION_HEIGHT,
    VEGETATION_WIDTH,
    VEGETATION_RATIO,
)
OUTPUT = RasterOutput(
    "OUTPUT", tr("Classes"), tr("1 for building, 2 for vegetation and 0 for the rest."), style="cover"
)


class DecisionTree(Algorithm):
    key = "decisiontree"
    title = tr("Land cover by decision tree")
    keywords = tr("decision tree,thresholds,rules,Hollaus,full-waveform,classify")
    manual = tr(
        "Sorts cells into building, vegetation and the rest by the thresholds of Hollaus and others.\n"
        "A building is high, smooth and solid, with narrow echoes. Vegetation is any other cell that is high and "
        "penetrable, with wide echoes. The rules mistake the edges of roofs for vegetation, so follow them with "
        "Binary morphology. A cell without an echo width is judged by the other conditions."
    )
    parameters = (
        NDSM,
        ECHO_RATIO,
        ROUGHNESS,
        ECHO_WIDTH,
        RELATIVE_WIDTHS,
        *THRESHOLDS,
        common.EXTENT,
        *common.TILING,
        OUTPUT,
    )

    def execute(self, run: Run) -> None:
        from ...core.published.decision_tree.chain import classify_by_thresholds
        from ...core.published.decision_tree.thresholds import Thresholds
        from ...core.stages.masks import as_bytes

        heights = run.raster(NDSM, heights=False)
        features = (run.raster(raster, heights.frame, heights=False) for raster in (ECHO_RATIO, ROUGHNESS, ECHO_WIDTH))
        ratios, rough, widths = features
        thresholds = Thresholds(**{threshold.name.lower(): run[threshold] for threshold in THRESHOLDS})
        with run.job(heights) as job:
            classes = classify_by_thresholds(job, heights, ratios, rough, widths, thresholds, run[RELATIVE_WIDTHS])
            run.write_raster(OUTPUT, as_bytes(classes), job)
