"""Builds the model "Buildings and trees from LiDAR and imagery", after Muller, Kim and Kelvin."""

from __future__ import annotations

from ...algorithms.framework import common
from ...algorithms.fusion import correct_lean
from ...algorithms.imagery import shared
from ...core.published.fusion.focusing import Region
from ...core.shapes.morphology import Operation
from ...core.shapes.outlines import OutlineMethod
from ...core.surfaces.surface_model import SurfaceMethod
from ...core.workflows.terrain import TerrainMethod
from .builder import ModelBuilder

MANUAL = (
    "Finds building outlines and tree crowns by fusing LiDAR, which may be sparse, with an image. "
    "This is the method of Muller, Kim and Kelvin. Height and a vegetation index give rough regions. The points then "
    "train classifiers on the image, whose edges give the buildings their shape, and the trees are split into "
    "ellipses. An image with near-infrared works best. For a satellite image, give the sensor's angles."
)
KEYWORDS = "Muller,fusion,NDVI,satellite,IKONOS,sparse,ellipse"
HIERARCHICAL_TERRAIN = list(TerrainMethod).index(TerrainMethod.HIERARCHICAL)
HIGHEST_POINT = list(SurfaceMethod).index(SurfaceMethod.HIGHEST)
BUILDING = Region.BUILDING.value
OPEN = list(Operation).index(Operation.OPEN)
WALL_DANIELSSON = OutlineMethod.WALL_DANIELSSON.value
SMALLEST_BUILDING = 10.0  # m², as in the paper
SMALLEST_CROWN = 2.0  # m², of a crown's core


def build() -> ModelBuilder:
    model = ModelBuilder("Buildings and trees from LiDAR and imagery", MANUAL, KEYWORDS)
    points = {"INPUT": model.input(common.INPUT), "CRS": model.input(common.CRS)}
    given = {"IMAGE": model.input(common.IMAGE), "IMAGE_BANDS": model.input(common.IMAGE_BANDS)}
    sensor = {"AZIMUTH": model.input(correct_lean.AZIMUTH), "ELEVATION": model.input(correct_lean.ELEVATION)}
    low, threshold = model.input(common.MIN_HEIGHT), model.input(shared.THRESHOLD)

    step = model.result_of

    terrain = step("terrain", "terrainmodel", "Bare earth, coarse to fine.", METHOD=HIERARCHICAL_TERRAIN, **points)
    surface = step("surface", "surfacemodel", "The highest point in each cell.", METHOD=HIGHEST_POINT, **points)
    heights = step("heights", "ndsm", "What stands on the terrain.", DSM=surface, DTM=terrain)
    image = step("lean", "correctlean", "Puts the image's roofs over the points.", NDSM=heights, **given, **sensor)
    index = step("index", "spectralindex", "NDVI, or a colour index without near-infrared.", IMAGE=image)
    regions = step(
        "focus",
        "focusregions",
        "Rough regions of building and tree.",
        NDSM=heights,
        INDEX=index,
        MIN_HEIGHT=low,
        THRESHOLD=threshold,
    )

    both = {**points, "DTM": terrain, "IMAGE": image}
    refining = {**both, "REGIONS": regions, "MIN_HEIGHT": low}
    bayes = step("bayes", "classifyregions", "Each region learns its colours from its points.", **refining)
    segments = step(
        "segments", "fuzzysegments", "Patches of one colour, with sharp edges.", IMAGE=image, REGIONS=regions
    )
    fused = step("fusion", "fusesegments", "Classes take the edges of the segments.", SEGMENTS=segments, CLASSES=bayes)
    grown = step("growing", "growregions", "Wins back roofs that lie in shadow.", CLASSES=fused, **refining)
    roofs = step(
        "roofs",
        "morphology",
        "Keeps the buildings, less their spurs.",
        INPUT=grown,
        VALUE=BUILDING,
        OPERATION=OPEN,
        RADIUS=1.0,
    )
    traced = step(
        "traced",
        "vectorise",
        "Buildings of 10 m² or more.",
        INPUT=roofs,
        MIN_AREA=SMALLEST_BUILDING,
        MIN_HOLE=SMALLEST_BUILDING,
    )
    outlines = step(
        "outlines", "regulariseoutlines", "Wall and Danielsson's polygons.", INPUT=traced, METHOD=WALL_DANIELSSON
    )

    shadow = step("shadow", "shadowmask", "Shadow would spoil the training.", IMAGE=image)
    trees = model.step(
        "trees",
        "rooftree:treeorgrass",
        "High and low points give the examples.",
        SHADOW=shadow,
        THRESHOLD=threshold,
        MIN_HEIGHT=low,
        **both,
    )
    canopy = step(
        "canopy",
        "krigecanopy",
        "A smooth surface over the trees.",
        DTM=terrain,
        MASK=trees["TREES"],
        MIN_HEIGHT=low,
        **points,
    )
    crowns = step(
        "crowns", "splitcrowns", "Channels part the crowns.", INPUT=canopy, MIN_HEIGHT=low, MIN_AREA=SMALLEST_CROWN
    )
    ellipses = step("ellipses", "fitellipses", "A crown that is too long is split again.", INPUT=crowns, CANOPY=canopy)

    model.output(outlines, "Buildings")
    model.output(ellipses, "Trees")
    model.output(terrain, "Terrain")
    return model


if __name__ == "__main__":
    print(build().save("lidar_and_imagery"))
