"""The choice of ground filter, which three algorithms offer."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.language import tr
from ..framework.outputs import RasterOutput
from ..framework.parameters import Choice, Number
from ..framework.run import Run

if TYPE_CHECKING:
    from ...core.workflows.terrain import TerrainSettings

_AUTOMATIC, _FILE_CLASS = tr("Automatic"), tr("The file's ground class")
_PUBLISHED = tr("Hierarchical seeds and splines in tension (Muller)"), tr("Opening (Li)")

FILTER = Choice(
    "METHOD",
    tr("Method"),
    tr(
        "The automatic filter needs no settings and is the most accurate. Hierarchical seeds give a smooth terrain "
        "without cliffs. The opening suits level towns only."
    ),
    [_AUTOMATIC, *_PUBLISHED],
)
FILTER_OR_CLASS = replace(FILTER, options=[_AUTOMATIC, _FILE_CLASS, *_PUBLISHED])

LARGEST_BUILDING = Number(
    "LARGEST_BUILDING",
    tr("Hierarchical seeds: largest building (m)"),
    tr("A smooth sheet larger than a square with this side, in metres, is taken for ground."),
    default=80,
    minimum=5,
    maximum=240,
    advanced=True,
)
OBJECT_HEIGHT = Number(
    "OBJECT_HEIGHT",
    tr("Hierarchical seeds: object height (m)"),
    tr("Two classes of heights in a window are ground and objects if they are more than this many metres apart."),
    default=1.5,
    minimum=0.1,
    maximum=100,
    advanced=True,
)
WINDOW = Number(
    "WINDOW",
    tr("Opening: window (m)"),
    tr("The side of the square, in metres. Anything narrower is removed, so it must exceed the widest building."),
    default=50,
    minimum=2,
    maximum=200,
    advanced=True,
)
SMOOTHING = Number(
    "SMOOTHING",
    tr("Opening: smoothing (m)"),
    tr("The side, in metres, of the square over which the opened surface is averaged."),
    default=30,
    minimum=0,
    maximum=80,
    advanced=True,
)
SETTINGS = (LARGEST_BUILDING, OBJECT_HEIGHT, WINDOW, SMOOTHING)

TERRAIN = RasterOutput(
    "OUTPUT", tr("Terrain model"), tr("The height of the bare ground, in the input's unit of height."), style="terrain"
)


def read_settings(run: Run) -> TerrainSettings:
    from ...core.workflows.terrain import TerrainSettings

    return TerrainSettings(run[LARGEST_BUILDING], run[OBJECT_HEIGHT], run[WINDOW], run[SMOOTHING])
