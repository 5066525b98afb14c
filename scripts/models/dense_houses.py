"""Builds the model "Dense houses from a DSM", after Li, Zhu, Tachibana and Shimamura (2014)."""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.dense_houses import house_markers, house_masks, large_buildings
from ...algorithms.framework import common
from ...core.workflows.terrain import FILTERS, TerrainMethod
from .builder import ModelBuilder

MANUAL = (
    "Draws one footprint for each house in a surface model, even where the houses are joined. "
    "This is the morphological method of Li, Zhu, Tachibana and Shimamura. Large buildings are picked from segments "
    "first. A granulometry then finds the size of the houses, which are reshaped into domes, marked and grown into "
    "masks. An image is optional: it marks the vegetation and sharpens the outlines."
)
KEYWORDS = "Li,granulometry,morphology,watershed,terrace,photogrammetry"
TERRAIN_BY_OPENING = FILTERS.index(TerrainMethod.OPENING)


def build() -> ModelBuilder:
    model = ModelBuilder("Dense houses from a DSM", MANUAL, KEYWORDS)
    dsm = model.input(common.DSM)
    image = {
        "IMAGE": model.input(replace(common.IMAGE, optional=True)),
        "IMAGE_BANDS": model.input(common.IMAGE_BANDS),
    }
    large_area = model.input(replace(large_buildings.MIN_AREA, name="LARGE_AREA", label="Large buildings from (m²)"))
    low = model.input(common.MIN_HEIGHT)
    prominence, relief = model.input(house_markers.PROMINENCE), model.input(house_masks.RELIEF)

    step = model.result_of

    terrain = step("terrain", "terrainfromsurface", "The DSM, opened and smoothed.", DSM=dsm, METHOD=TERRAIN_BY_OPENING)
    heights = step("heights", "ndsm", "What stands on the terrain.", DSM=dsm, DTM=terrain)
    vegetation = step(
        "vegetation", "vegetationmask", "By colour if there is an image, and by shape.", DSM=dsm, DTM=terrain, **image
    )
    coarse = step("coarse", "segmentimage", "Coarse segments: whole large roofs.", DSM=dsm, SCALE=4.0, **image)
    fine = step("fine", "segmentimage", "Fine segments: parts of house roofs.", DSM=dsm, SCALE=1.0, **image)
    standing = {"NDSM": heights, "VEGETATION": vegetation, "MIN_HEIGHT": low}
    large = step(
        "large", "largebuildings", "Told by area and straight walls.", SEGMENTS=coarse, MIN_AREA=large_area, **standing
    )
    houses = step("houses", "isolatehouses", "Only the small houses are left.", LARGE=large, **standing)
    scales = model.step("scales", "rooftree:granulometry", "The sizes of the houses set the next step.", HOUSES=houses)
    domes = step(
        "domes",
        "reshapedomes",
        "Slices at each scale, piled up. The joins drop out.",
        HOUSES=houses,
        START_SCALE=scales["START_SCALE"],
        PEAK_SCALE=scales["PEAK_SCALE"],
    )
    markers = step("markers", "housemarkers", "One spot for each house.", DOMES=domes, PROMINENCE=prominence)
    masks = step("masks", "housemasks", "A rough shape for each house.", HOUSES=houses, MARKERS=markers, RELIEF=relief)
    footprints = step(
        "footprints", "groupsegments", "The segments supply the edges.", SEGMENTS=fine, MASKS=masks, LARGE=large
    )
    outlines = step(
        "outlines", "regulariseoutlines", "Straight walls, shared by neighbours.", INPUT=footprints, TOLERANCE=2.0
    )

    model.output(outlines, "Houses")
    model.output(scales["PLOT"], "Granulometry plot")
    return model


if __name__ == "__main__":
    print(build().save("dense_houses"))
