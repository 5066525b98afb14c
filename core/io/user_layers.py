"""A user's vector layer as the core sees it, whether it came from QGIS, a file or a notebook."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
import shapely

from ..arrays import Array, Geometries
from ..errors import InputError
from ..grid import Bounds
from ..language import tr
from ..progress import Progress
from ..shapes.coverage import polygon_parts
from ..table import Table, clear_of
from .crs import Reference
from .frame import Frame, check_reference
from .values import text_of

Layer = TypeVar("Layer", bound="UserLayer")


@dataclass(frozen=True)
class UserLayer(ABC):
    """Every feature of a layer. `geometry` is flat and in metres; it may be invalid, and is None where missing."""

    name: str
    frame: Frame
    geometry: Geometries
    ids: Sequence[object]

    def __len__(self) -> int:
        return len(self.geometry)

    @property
    @abstractmethod
    def field_names(self) -> list[str]: ...

    @abstractmethod
    def column(self, field: str) -> Array:
        """A field's values as objects: numbers, text or None."""

    @abstractmethod
    def usual_field(self, name: str) -> str:
        """`name` if the layer has such a field, in any case, and otherwise empty."""

    @abstractmethod
    def without_fields(self: Layer, names: Collection[str]) -> Layer:
        """`names` are in lower case."""

    @abstractmethod
    def with_values(self: Layer, field: str, values: Sequence[object]) -> Layer: ...

    def surroundings(self, margin: float) -> Bounds | None:
        """The box around the features with a margin in metres, if any of them is anywhere."""
        box = box_around(self.geometry)
        return box and box.padded(margin)

    def as_area(self) -> shapely.Geometry:
        """All its polygons as one, in the coordinates of the frame's CRS."""
        area = shapely.union_all(polygon_parts(self.geometry)[0])
        if area.is_empty:
            raise InputError(tr("{layer} has no polygon to serve as the area.", layer=self.name))
        return self.frame.geometries_from_metres(np.array([area]))[0]

    def names(self, field: str = "") -> Array:
        """What to call each feature, as text: the value of `field`, or else of a field "id", or else its feature id."""
        field = field or self.usual_field("id")
        values = self.column(field) if field else self.ids
        return np.array([text_of(value) or f"#{fid}" for value, fid in zip(values, self.ids)], object)

    def named(self, field: str = "") -> Table:
        """The geometries, with their `names` as the column `id`."""
        return Table(self.geometry, {"id": self.names(field)})

    def joined_to(self, results: Table) -> Table:
        """`results`, each with the fields of its `row`. Ours keep their names, so a clashing field gives way."""
        ours, rows = results.without_columns("row"), results["row"]
        theirs = zip(clear_of(ours, self.field_names), self.field_names)
        return Table(ours.geometry, {**{name: self.column(field)[rows] for name, field in theirs}, **ours.columns})

    def table(self, **fields: str) -> Table:
        """The geometries, with a column for each of the fields that was chosen."""
        return Table(self.geometry, {name: self.column(field) for name, field in fields.items() if field})


def box_around(geometry: Geometries) -> Bounds | None:
    """None if no geometry is anywhere."""
    boxes = shapely.bounds(geometry)
    boxes = boxes[np.isfinite(boxes).all(axis=1)]
    return Bounds.around(boxes) if len(boxes) else None


def frame_of_layer(name: str, crs: str, near: Bounds | None, frame: Frame | None, progress: Progress) -> Frame:
    """`frame`, or else one of its own, for a layer that covers `near` in `crs`. A missing CRS is warned of."""
    if near:
        check_reference(name, Reference(crs), near)
    if frame is None:
        if not crs:
            progress.assume(tr("{layer} has no CRS, so its coordinates are taken as metres.", layer=name), warn=True)
        return Frame.for_crs(crs or None, near)
    if bool(frame.crs) != bool(crs):
        text = tr(
            "Either {layer} or the data that it is used with has no CRS, so both are taken to be in the same one.",
            layer=name,
        )
        progress.assume(text, warn=True)
    return frame
