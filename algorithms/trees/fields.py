"""The fields of tree layers."""

from __future__ import annotations

from ...core.language import tr
from ..framework.outputs import Field

ID = Field("id", tr("Tree number"), int, "number")
HEIGHT = Field("height", tr("Height (m)"))
AREA = Field("area", tr("Crown area (m²)"), on_edit="area")

ELLIPSE_FIELDS = (
    Field("centre_x", tr("Ellipse centre, x")),
    Field("centre_y", tr("Ellipse centre, y")),
    Field("major", tr("Ellipse length (m)")),
    Field("minor", tr("Ellipse width (m)")),
    Field("direction", tr("Direction of the ellipse (° from north)")),
    Field("eccentric", tr("Eccentricity of the ellipse")),
)

#: Of both the crowns and the tops.
TREE_FIELDS = (
    ID,
    HEIGHT,
    Field("crown_base", tr("Height of the crown's base (m)")),
    AREA,
    Field("diameter", tr("Crown diameter (m)")),
    Field("ground", tr("Ground level (m)")),
    *ELLIPSE_FIELDS,
)
