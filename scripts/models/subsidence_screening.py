"""Builds the model "Subsidence screening from LiDAR", after section 4 of Muller, Kim and Kelvin."""

from __future__ import annotations

from ...algorithms.analysis import subsidence_parameters as screening
from ...algorithms.framework import common
from .builder import ModelBuilder

MANUAL = (
    "Maps the risk of subsidence from a point cloud and a soil layer. "
    "It finds every house and tree, gives each tree a zone of influence from its height, and classes each house by "
    "the zones that reach it and the soil beneath. A tree counts as high water demand unless a register of points "
    "gives its species, and unknown soil counts as high shrinkage. This is a screening, not a survey."
)


def build() -> ModelBuilder:
    model = ModelBuilder("Subsidence screening from LiDAR", MANUAL, "subsidence,risk,clay,soil,roots,insurance,LiDAR")
    survey = {parameter.name: model.input(parameter) for parameter in common.SURVEY}
    asked = (screening.SOIL, screening.SOIL_FIELD, screening.REGISTER, screening.REGISTER_FIELD)
    ground_and_species = {parameter.name: model.input(parameter) for parameter in asked}

    found = model.step("find", "rooftree:delineate", "A footprint for each house, and a crown for each tree.", **survey)
    risk = model.step(
        "risk",
        "rooftree:subsidencerisk",
        "Counts the zones that reach each house, and weighs them by the soil.",
        BUILDINGS=found["BUILDINGS"],
        TREES=found["TREES"],
        HEIGHT_FIELD="height",
        **ground_and_species,
    )
    model.output(risk["OUTPUT"], "Subsidence risk")
    model.output(risk["ZONES"], "Zones of influence")
    model.output(risk["REPORT"], "Report")
    return model


if __name__ == "__main__":
    print(build().save("subsidence_screening"))
