from __future__ import annotations

from ...core.language import tr
from ..framework.base import Algorithm
from ..framework.outputs import Field, PointCloudOutput, RasterOutput, VectorOutput
from ..framework.parameters import Integer, Number
from ..framework.run import Run

DENSITY = Number(
    "DENSITY",
    tr("Pulse density (per m²)"),
    tr("Laser pulses to the square metre. A pulse that meets foliage gives several points."),
    default=12,
    minimum=0.1,
    maximum=200,
)
PIXEL_SIZE = Number(
    "PIXEL_SIZE", tr("Pixel size (m)"), tr("The resolution of the image, in metres."), 0.25, 0.05, 5, advanced=True
)
CELL_SIZE = Number(
    "CELL_SIZE", tr("Cell size (m)"), tr("The resolution of the DSM and DTM, in metres."), 0.5, 0.05, 5, advanced=True
)
SEED = Integer(
    "SEED", tr("Random seed"), tr("Another number gives other heights, sizes and noise."), 0, 0, advanced=True
)
POINTS = PointCloudOutput(
    "POINTS", tr("Simulated point cloud"), tr("Unclassified points with return numbers, intensity and echo width.")
)
LATER_POINTS = PointCloudOutput(
    "LATER_POINTS",
    tr("Simulated point cloud, some years on"),
    tr("The same place after some building and felling, to try change detection on."),
    optional=True,
    advanced=True,
)
IMAGE = RasterOutput("IMAGE", tr("Simulated image"), tr("Red, green, blue and near infrared."), optional=True)
DSM = RasterOutput(
    "DSM",
    tr("Simulated DSM"),
    tr("The height of the surface, in metres."),
    style="terrain",
    optional=True,
    advanced=True,
)
DTM = RasterOutput(
    "DTM",
    tr("Simulated DTM"),
    tr("The exact height of the ground, in metres."),
    style="terrain",
    optional=True,
    advanced=True,
)

_ID, _KIND = Field("id", tr("ID"), int), Field("kind", tr("Kind"), str)
_GROUND = Field("ground", tr("Ground level (m)"))
TRUE_BUILDINGS = VectorOutput(
    "TRUE_BUILDINGS",
    tr("True buildings"),
    tr("The exact footprint of each simulated house."),
    fields=(
        *(_ID, Field("block_id", tr("Block"), int), _KIND, Field("roof", tr("Roof"), str), _GROUND),
        *(Field("eave", tr("Eave height (m)")), Field("ridge", tr("Ridge height (m)"))),
    ),
    style="outlines",
    optional=True,
    advanced=True,
)
TRUE_TREES = VectorOutput(
    "TRUE_TREES",
    tr("True crowns"),
    tr("The exact crown of each simulated tree."),
    fields=(_ID, _KIND, _GROUND, Field("height", tr("Height (m)"))),
    style="outlines",
    optional=True,
    advanced=True,
)


class CreateSampleData(Algorithm):
    key = "createsampledata"
    title = tr("Create sample data")
    keywords = tr("sample,example,demo,tutorial,simulated,test data,LiDAR")
    manual = tr(
        "Writes a simulated survey of a small neighbourhood, so that there is something to try at once.\n"
        "It covers 160 by 120 m of sloping ground with gabled, hipped and flat roofs, two rows of attached houses, "
        "a courtyard block, broadleaf and conifer trees, hedges, cars and wires. It lies in the North Sea "
        "(EPSG:32631), so that nobody takes it for a real place.\n"
        "A simulation is tidier than a real survey: results on it say nothing about accuracy."
    )
    parameters = (
        *(DENSITY, PIXEL_SIZE, CELL_SIZE, SEED),
        *(POINTS, IMAGE, DSM, DTM, TRUE_BUILDINGS, TRUE_TREES, LATER_POINTS),
    )

    def execute(self, run: Run) -> None:
        from ...core.simulation.survey import SimulatedSurvey

        survey = SimulatedSurvey(run[SEED])
        products = (
            (survey.write_cloud, POINTS, DENSITY),
            (survey.write_image, IMAGE, PIXEL_SIZE),
            (survey.write_surface, DSM, CELL_SIZE),
            (survey.write_terrain, DTM, CELL_SIZE),
            (SimulatedSurvey(run[SEED], later=True).write_cloud, LATER_POINTS, DENSITY),
        )
        for done, (write, output, setting) in enumerate(products, 1):
            if path := run[output]:
                write(path, run[setting])
            run.progress.advance(done / len(products))
        run.write_layer(TRUE_BUILDINGS, survey.buildings, survey.frame)
        run.write_layer(TRUE_TREES, survey.trees, survey.frame)
