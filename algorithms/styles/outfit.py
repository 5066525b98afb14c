"""All that a result wears in QGIS."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from qgis.core import QgsMapLayer

from ...core.language import tr
from . import apply_style, vectors
from .forms import Field, dress_fields

if TYPE_CHECKING:
    from ...core.io.frame import Frame


@dataclass(frozen=True)
class Outfit:
    """One of `STYLES`, and the `fields` of a vector layer. `frame` is that of outlines which may be edited."""

    style: str | None
    fields: Sequence[Field] = ()
    frame: Frame | None = None

    def dress(self, layer: QgsMapLayer) -> None:
        """Give the layer all its named styles, and leave it in the usual one."""
        manager = layer.styleManager()
        for name in self.shown_in_turn(layer):
            if name:
                manager.removeStyle(name)
                manager.addStyleFromLayer(name)

    def shown_in_turn(self, layer: QgsMapLayer) -> Iterator[str]:
        """Put the layer in each of its styles, and give its name. The usual one comes last, and has none."""
        dress_fields(layer, self.fields, self.frame)
        if self.style:
            apply_style(layer, self.style)
        if self.style == "buildings" and layer.fields().lookupField("confidence") >= 0:
            usual = layer.renderer().clone()
            vectors.doubtful_buildings(layer)
            yield tr("To check")
            layer.setRenderer(usual)
        yield ""
