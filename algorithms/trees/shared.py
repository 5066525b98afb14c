"""What several tree algorithms have in common."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ...core.language import tr
from ...core.trees import settings
from ..framework import common
from ..framework.inputs import HeightRaster
from ..framework.outputs import RasterOutput
from ..framework.parameters import Number
from ..framework.run import Run

if TYPE_CHECKING:
    from ...core.io.survey import Survey
    from ...core.workflows.site import Site

CANOPY = HeightRaster(
    "INPUT",
    tr("Canopy height model"),
    tr("A raster of the height of the trees above the ground. Buildings should be 0 or have no value."),
)
MIN_HEIGHT = Number(
    "MIN_HEIGHT",
    tr("Least tree height (m)"),
    tr("Anything lower than this many metres is not a tree."),
    default=settings.MIN_HEIGHT,
    minimum=0.1,
)
MIN_AREA = Number(
    "MIN_AREA",
    tr("Least crown area (m²)"),
    tr("Crowns of fewer square metres than this are left out."),
    default=settings.MIN_AREA,
    minimum=0,
)
CANOPY_OUTPUT = RasterOutput(
    "OUTPUT", tr("Canopy height model"), tr("The height above the ground, in metres."), style="heights"
)


@contextmanager
def canopy_site(run: Run, survey: Survey) -> Iterator[Site]:
    """The survey on cells of CELL_SIZE, or else on those that suit a canopy, over DTM or its own ground."""
    from ...core.workflows.products import prepare_canopy
    from ...core.workflows.site import Ground

    ground = Ground(run.raster(common.DTM, survey.frame))
    with run.engine(survey.frame) as engine:
        yield prepare_canopy(engine, survey, ground, run[common.CELL_SIZE])
