"""Writing CityJSON 2.0, as one document or as a CityJSONSeq with a line for each object. Neither is held in memory."""

from __future__ import annotations

import json
import math
import shutil
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TextIO

import numpy as np
import shapely

from ..arrays import FloatArray
from ..errors import OutputError
from ..language import tr
from . import crs as systems
from .outputs import finished_file

_DOCUMENT, _SEQUENCE = ".json", ".jsonl"
_STEP, _DEGREE_STEP = 0.001, 1e-9  # of a stored coordinate
_SURFACES = [{"type": name} for name in ("GroundSurface", "RoofSurface", "WallSurface")]

_as_json = partial(json.dumps, separators=(",", ":"), allow_nan=False, default=str)


class Solid(NamedTuple):
    """A building's MultiPolygon Z, whose first face is its floor. So many `roofs` follow, and then the walls."""

    shape: shapely.Geometry
    roofs: int
    lod: str


class Instance(NamedTuple):
    """A tree: a `template` that a 3 × 3 `matrix` shapes, and that stands at `foot`."""

    template: int
    foot: FloatArray
    matrix: FloatArray


class CityObject(NamedTuple):
    name: str
    attributes: Mapping[str, object]
    geometry: Solid | Instance


@dataclass(frozen=True)
class Header:
    """`corner` is any x, y and z near the objects, and each template is its vertices and its faces."""

    crs: str
    corner: Sequence[float]
    templates: Sequence[tuple[FloatArray, list[list[int]]]] = ()

    @property
    def scale(self) -> list[float]:
        across = _DEGREE_STEP if systems.is_geographic(self.crs) else _STEP
        return [across, across, _STEP]

    @property
    def translate(self) -> list[float]:
        return [float(math.floor(value)) for value in self.corner]

    def members(self) -> dict[str, Any]:
        members: dict[str, Any] = {"type": "CityJSON", "version": "2.0"}
        members["transform"] = {"scale": self.scale, "translate": self.translate}
        if code := systems.epsg_code(self.crs):
            members["metadata"] = {
                "referenceSystem": f"https://www.opengis.net/def/crs/EPSG/0/{code.partition(':')[2]}"
            }
        if self.templates:
            firsts = np.cumsum([0, *(len(vertices) for vertices, _ in self.templates)]).tolist()
            shapes = [
                {"type": "MultiSurface", "lod": "2", "boundaries": [[[first + at for at in face]] for face in faces]}
                for first, (_, faces) in zip(firsts, self.templates)
            ]
            vertices = np.concatenate([vertices for vertices, _ in self.templates]).round(6).tolist()
            members["geometry-templates"] = {"templates": shapes, "vertices-templates": vertices}
        return members


def check_city_name(path: Path) -> None:
    """Ask before the work, so that a wrong name is refused early."""
    if path.suffix.lower() not in (_DOCUMENT, _SEQUENCE):
        raise OutputError(tr("{path} must end in one of: {endings}.", path=path, endings=".city.json, .city.jsonl"))


def write_city_json(path: Path, header: Header, objects: Iterable[CityObject]) -> None:
    """Write a CityJSONSeq if the name ends in .jsonl, and else CityJSON. Coordinates are those of the CRS."""
    check_city_name(path)
    with finished_file(path) as temporary, temporary.open("w", encoding="utf-8", newline="\n") as stream:
        if path.suffix.lower() == _SEQUENCE:
            _write_sequence(stream, header, objects)
        else:
            with tempfile.TemporaryFile("w+", encoding="utf-8", dir=temporary.parent) as vertices:
                _write_document(stream, vertices, header, objects)


def _write_sequence(stream: TextIO, header: Header, objects: Iterable[CityObject]) -> None:
    print(_as_json({**header.members(), "CityObjects": {}, "vertices": []}), file=stream)
    for thing in objects:
        body, vertices = _described(thing, header, 0)
        feature = {"type": "CityJSONFeature", "id": thing.name, "CityObjects": {thing.name: body}, "vertices": vertices}
        print(_as_json(feature), file=stream)


def _write_document(stream: TextIO, spool: TextIO, header: Header, objects: Iterable[CityObject]) -> None:
    """The vertices come last in the file, so they wait in the `spool`."""
    stream.write(f'{_as_json(header.members())[:-1]},"CityObjects":{{')
    count = 0
    for thing in objects:
        (body, vertices), comma = _described(thing, header, count), "," if count else ""
        stream.write(f"{comma}\n{_as_json(thing.name)}:{_as_json(body)}")
        spool.write(comma + _as_json(vertices)[1:-1])
        count += len(vertices)
    stream.write('},\n"vertices":[')
    spool.seek(0)
    shutil.copyfileobj(spool, stream)
    stream.write("]}\n")


def _described(thing: CityObject, header: Header, first: int) -> tuple[dict[str, Any], list[Sequence[int]]]:
    """The object's body, and its vertices, which the body numbers from `first`."""
    numbers: dict[Sequence[int], int] = {}

    def numbered(xyz: FloatArray) -> list[int]:
        stored = np.rint((xyz - header.translate) / header.scale).astype(np.int64).tolist()
        return [first + numbers.setdefault(tuple(vertex), len(numbers)) for vertex in stored]

    geometry: dict[str, Any]
    if isinstance(shape := thing.geometry, Solid):
        rings, face = shapely.get_rings(shapely.get_parts(shape.shape), return_index=True)
        vertices, start = numbered(shapely.get_coordinates(rings, include_z=True)), 0
        shell: list[list[list[int]]] = [[] for _ in range(face[-1] + 1)]
        for number, end in zip(face.tolist(), np.cumsum(shapely.get_num_coordinates(rings)).tolist()):
            shell[number].append(vertices[start : end - 1])
            start = end
        kinds = [0] + [1] * shape.roofs + [2] * (len(shell) - shape.roofs - 1)
        kind, geometry = "Building", {"type": "Solid", "lod": shape.lod, "boundaries": [shell]}
        geometry["semantics"] = {"surfaces": _SURFACES, "values": [kinds]}
    else:
        matrix = np.eye(4)
        matrix[:3, :3] = shape.matrix
        kind, geometry = "SolitaryVegetationObject", {"type": "GeometryInstance", "template": shape.template}
        geometry["boundaries"] = numbered(shape.foot[None])
        geometry["transformationMatrix"] = [float(f"{value:.5g}") for value in matrix.ravel().tolist()]
    attributes = {name: _plain(value) for name, value in thing.attributes.items()}
    return {"type": kind, "attributes": attributes, "geometry": [geometry]}, list(numbers)


def _plain(value: object) -> object:
    """JSON has no NaN."""
    return None if isinstance(value, float) and not math.isfinite(value) else value
