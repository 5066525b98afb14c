"""The solids of a CityJSON file, read back with no help from the code that wrote them, and checked."""

from __future__ import annotations

import json
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import shapely

_PLANAR = 0.01  # metres


@dataclass(frozen=True)
class Face:
    """Its `rings` of x, y and z do not repeat their first vertex."""

    kind: str
    rings: list[np.ndarray]

    @cached_property
    def centre(self) -> np.ndarray:
        return self.rings[0].mean(axis=0)

    @cached_property
    def area_vector(self) -> np.ndarray:
        """Along the outward normal."""
        rings = [ring - self.centre for ring in self.rings]
        return np.sum([np.cross(ring, np.roll(ring, -1, axis=0)).sum(axis=0) for ring in rings], axis=0) / 2

    def in_own_axes(self, points: np.ndarray) -> np.ndarray:
        """The first two axes lie in the face, and the third is its normal."""
        axes = np.linalg.svd(self.area_vector[None])[2]
        return (points - self.centre) @ axes[::-1].T

    @cached_property
    def shape(self) -> shapely.Polygon:
        shell, *holes = (self.in_own_axes(ring)[:, :2] for ring in self.rings)
        return shapely.Polygon(shell, holes)

    def distances(self, points: np.ndarray) -> np.ndarray:
        local = self.in_own_axes(points)
        return np.hypot(shapely.distance(self.shape, shapely.points(local[:, :2])), local[:, 2])


@dataclass(frozen=True)
class Solid:
    lod: str
    attributes: dict[str, object]
    faces: list[Face]

    def of_kind(self, *kinds: str) -> list[Face]:
        return [face for face in self.faces if face.kind.removesuffix("Surface") in kinds]

    @property
    def footprint(self) -> shapely.Polygon:
        shell, *holes = (ring[:, :2] for ring in self.of_kind("Ground")[0].rings)
        return shapely.Polygon(shell, holes)

    @property
    def volume(self) -> float:
        """Negative if the faces point inwards."""
        return float(sum(face.area_vector @ (face.centre - self.faces[0].centre) for face in self.faces)) / 3

    def faults(self) -> list[str]:
        """What keeps it from being a closed, outward two-manifold of planar faces."""
        rings = [list(map(tuple, ring.tolist())) for face in self.faces for ring in face.rings]
        uses = Counter(edge for ring in rings for edge in zip(ring, ring[1:] + ring[:1]))
        checks = {
            "open or pinched": all(count == 1 == uses.get((b, a)) and a != b for (a, b), count in uses.items()),
            "a face crosses itself": all(face.shape.is_valid and face.shape.area > 1e-6 for face in self.faces),
            "warped": all(
                np.abs(face.in_own_axes(np.vstack(face.rings))[:, 2]).max() <= _PLANAR for face in self.faces
            ),
            "inside out": self.volume > 0,
            "a kind of surface is missing": all(self.of_kind(kind) for kind in ("Ground", "Wall", "Roof")),
        }
        return [fault for fault, passed in checks.items() if not passed]

    def distances(self, points: np.ndarray) -> np.ndarray:
        """To the nearest roof or wall."""
        return np.min([face.distances(points) for face in self.of_kind("Roof", "Wall")], axis=0)


def read_solids(path: Path) -> list[Solid]:
    """The buildings of a CityJSON or a CityJSONSeq file."""
    text = path.read_text(encoding="utf-8")
    parts = [json.loads(line) for line in text.splitlines()] if path.suffix == ".jsonl" else [json.loads(text)]
    transform, solids = parts[0]["transform"], []
    for part in parts:
        vertices = np.reshape(part["vertices"], (-1, 3)) * transform["scale"] + transform["translate"]
        for thing in (thing for thing in part["CityObjects"].values() if thing["type"] == "Building"):
            (geometry,) = thing["geometry"]
            kinds = [geometry["semantics"]["surfaces"][value]["type"] for value in geometry["semantics"]["values"][0]]
            faces = [
                Face(kind, [vertices[ring] for ring in rings]) for kind, rings in zip(kinds, *geometry["boundaries"])
            ]
            solids.append(Solid(geometry["lod"], thing["attributes"], faces))
    return solids
