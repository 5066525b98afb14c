"""Builds the model "Buildings and vegetation from full-waveform LiDAR", after Hollaus and others (2010)."""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.decision_tree.classify_by_thresholds import RELATIVE_WIDTHS, THRESHOLDS
from ...algorithms.framework import common
from ...algorithms.shapes import morphology, vectorise
from ...core.published.decision_tree.chain import CLEANING_RADIUS, MIN_BUILDING_AREA, MIN_VEGETATION_AREA
from ...core.published.decision_tree.thresholds import BUILDING, VEGETATION
from ...core.shapes.morphology import Operation
from .builder import Link, ModelBuilder

MANUAL = (
    "Draws building and vegetation polygons from a point cloud by the published decision tree. "
    "This is the workflow of Hollaus, Wagner, Molnar, Mandlburger, Nothegger and Otepka: height, echo ratio, roughness "
    "and echo width are thresholded, cleaned by morphology and vectorised. Echo width is used if the file has it. "
    "With its defaults, the model gives the same polygons as the main job does with the decision tree as its method."
)
KEYWORDS = "Hollaus,OPALS,full-waveform,echo ratio,echo width,decision tree"
OPEN, CLOSE = map(list(Operation).index, (Operation.OPEN, Operation.CLOSE))


def build() -> ModelBuilder:
    model = ModelBuilder("Buildings and vegetation from full-waveform LiDAR", MANUAL, KEYWORDS)
    survey = {parameter.name: model.input(parameter) for parameter in (*common.SURVEY, common.CELL_SIZE)}
    rules = {rule.name: model.input(replace(rule, advanced=True)) for rule in (RELATIVE_WIDTHS, *THRESHOLDS)}
    radius = model.input(replace(morphology.RADIUS, label="Radius of the cleaning (m)", default=CLEANING_RADIUS))

    step = model.result_of

    def smallest(name: str, label: str, default: float) -> Link:
        return model.input(replace(vectorise.MIN_AREA, name=name, label=label, default=default))

    terrain = step("terrain", "terrainmodel", "The bare ground.", **survey)
    surface = step("surface", "surfacemodel", "Moving planes where smooth, the highest point elsewhere.", **survey)
    features = {
        "ECHO_RATIO": step("ratio", "echoratio", "High on solid surfaces, low in foliage.", **survey),
        "ROUGHNESS": step("roughness", "roughness", "Low on roofs, high in crowns.", **survey),
        "ECHO_WIDTH": step("width", "echowidth", "Left empty if the file has none.", ALLOW_MISSING=True, **survey),
    }
    heights = step("heights", "ndsm", "What stands on the terrain.", DSM=surface, DTM=terrain)
    classes = step("classes", "decisiontree", "Buildings first, then vegetation.", NDSM=heights, **features, **rules)

    closing = {"INPUT": classes, "OPERATION": CLOSE, "RADIUS": radius}
    opening = {"OPERATION": OPEN, "RADIUS": radius}
    roofs = step("closeroofs", "morphology", "Buildings: closing fills in round chimneys.", VALUE=BUILDING, **closing)
    roofs = step("openroofs", "morphology", "Buildings: opening removes dense bits of crown.", INPUT=roofs, **opening)
    crowns = step(
        "closecrowns", "morphology", "Vegetation: closed, but not over roofs.", VALUE=VEGETATION, AVOID=roofs, **closing
    )
    crowns = step("opencrowns", "morphology", "Vegetation: opening removes eaves and wires.", INPUT=crowns, **opening)

    area = smallest("BUILDING_AREA", "Smallest building (m²)", MIN_BUILDING_AREA)
    buildings = step("buildings", "vectorise", "Courtyards become holes.", INPUT=roofs, MIN_AREA=area, NDSM=heights)
    area = smallest("VEGETATION_AREA", "Smallest vegetation (m²)", MIN_VEGETATION_AREA)
    vegetation = step("vegetation", "vectorise", "Clearings become holes.", INPUT=crowns, MIN_AREA=area, NDSM=heights)
    model.output(buildings, "Buildings")
    model.output(vegetation, "Vegetation")
    return model


if __name__ == "__main__":
    print(build().save("full_waveform"))
