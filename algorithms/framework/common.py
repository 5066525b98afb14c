"""Parameters that many algorithms share, so that they are named and explained alike everywhere."""

from __future__ import annotations

from dataclasses import replace

from ...core.language import tr
from .inputs import Folder, HeightRaster, PointCloud, Raster, TerrainRaster, Vector
from .parameters import Crs, Extent, Integer, Number, OptionalNumber, Switch, Text

INPUT = PointCloud(
    "INPUT",
    tr("Point cloud"),
    tr(
        "A LAS, LAZ, COPC, PLY or text file, a folder of them, a virtual point cloud (.vpc) or a point-cloud layer. "
        "Or the http(s) address of a COPC file, an ept.json or a .vpc, of which only what is needed is fetched."
    ),
)
WHOLE_FOLDER = Switch(
    "WHOLE_FOLDER",
    tr("Take every point cloud in its folder"),
    tr("Treat all the point clouds beside the chosen file as one survey."),
)
CRS = Crs(
    "CRS",
    tr("CRS of the input"),
    tr(
        "Set this only if the input names no CRS, or the wrong one. Nothing is reprojected. A compound CRS also sets "
        "the unit of height: EPSG:2154+6360 is metres across and US survey feet up."
    ),
    optional=True,
)
DSM = Raster("DSM", tr("Surface model (DSM)"), tr("A raster of the height of the ground and all that stands on it."))
DTM = TerrainRaster(
    "DTM",
    tr("Terrain model (DTM)"),
    tr("A raster of the height of the bare ground. Where it is missing, Rooftree finds the ground itself."),
    optional=True,
)
REQUIRED_DTM = replace(DTM, help=tr("A raster of the height of the bare ground, on any grid."), optional=False)
NDSM = HeightRaster("NDSM", tr("Height above ground (nDSM)"), tr("A raster of heights above the ground, in metres."))
MIN_HEIGHT = Number(
    "MIN_HEIGHT",
    tr("Minimum height (m)"),
    tr("Anything lower above the ground, in metres, counts as ground."),
    default=2.0,
    minimum=0.1,
)
SEGMENTS = Raster("SEGMENTS", tr("Segments"), tr("Each segment is a patch of cells with one number."))
IMAGE = Raster("IMAGE", tr("Orthoimage"), tr("An RGB, RGB and near-infrared, or false-colour image in any CRS."))
IMAGE_BANDS = Text(
    "IMAGE_BANDS",
    tr("Order of the image's bands"),
    tr("Such as R,G,B or R,G,B,NIR or NIR,R,G. Left empty, it is read from the file and logged."),
    optional=True,
)
CELL_SIZE = OptionalNumber(
    "CELL_SIZE",
    tr("Cell size (m)"),
    tr("The side of a raster cell, in metres. Left unset, it is chosen to suit the data."),
    minimum=0.01,
    maximum=1000,
)
EXTENT = Extent("EXTENT", tr("Extent"), tr("Work on this area only, reading no more than it needs."), optional=True)
AREA = Vector(
    "AREA",
    tr("Area"),
    tr("Polygons, such as a ward or an estate, or the selected ones. Only objects whose middle is in them are kept."),
    optional=True,
)
WORK_FOLDER = Folder(
    "WORK_FOLDER",
    tr("Work folder"),
    tr("Keeps finished tiles, so that a run that was stopped resumes from them. Delete it when you are done."),
    optional=True,
    advanced=True,
)
TILE_SIZE = OptionalNumber(
    "TILE_SIZE",
    tr("Tile size (m)"),
    tr(
        "The side of the pieces worked on at a time, in metres. Smaller tiles need less memory; the result is the same."
    ),
    minimum=16,
    advanced=True,
)
THREADS = Integer(
    "THREADS",
    tr("Threads"),
    tr("How many tiles are worked on at once. 0 uses every core."),
    default=0,
    minimum=0,
    maximum=1024,
    advanced=True,
)

#: What `run.survey()` reads.
SURVEY = (INPUT, WHOLE_FOLDER, CRS)
#: What `run.engine()` reads, beside EXTENT where an algorithm has it.
TILING = (TILE_SIZE, THREADS)
