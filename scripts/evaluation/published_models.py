"""The papers' models in place of the main jobs, so that one scorer judges both."""

from __future__ import annotations

from collections.abc import Iterator

from .sites import EvaluationError

_TEMPORARY = "TEMPORARY_OUTPUT"


def as_published_model(algorithm: str, parameters: dict[str, str]) -> Iterator[tuple[str, dict[str, str]]]:
    """The calls that take a main job's input to its outputs by the model for that kind of input."""
    given = dict(parameters)
    if "BUILDINGS" not in given:
        raise EvaluationError("The published models are scored only in the suites of buildings.")
    buildings, vegetation = given.pop("BUILDINGS"), given.pop("VEGETATION", None)
    if algorithm == "rooftree:delineatesurface":
        yield "rooftree:densehouses", given | {"outlines:Houses": buildings, "scales:Granulometry plot": _TEMPORARY}
        if vegetation:  # this model maps none, so the layer is empty
            yield "native:extractbyexpression", {"INPUT": buildings, "EXPRESSION": "0", "OUTPUT": vegetation}
    else:
        outputs = {"outlines:Buildings": buildings, "ellipses:Trees": vegetation or _TEMPORARY}
        yield "rooftree:lidarandimagery", given | outputs | {"terrain:Terrain": _TEMPORARY}
