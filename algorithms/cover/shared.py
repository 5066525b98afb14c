"""What the algorithms of the trained classifier have in common."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.errors import SettingError
from ...core.language import tr
from ..framework import common
from ..framework.run import Run

if TYPE_CHECKING:
    from ...core.workflows.site import Site

POINTS = replace(common.INPUT, optional=True)
DSM = replace(common.DSM, help=tr("A raster to work from in place of a point cloud."), optional=True)
#: What `open_site` reads.
SOURCES = (POINTS, common.WHOLE_FOLDER, DSM, common.DTM, common.CRS)


@contextmanager
def open_site(run: Run, cell: float | None = None, labels: bool = False) -> Iterator[Site]:
    """Prepare whichever of the two was given."""
    from ...core.workflows.site import Ground, Loading, prepare_site

    if run.is_given(POINTS) == run.is_given(DSM):
        raise SettingError(tr("Give either a point cloud or a surface model, but not both."))
    survey = run.raster(DSM) or run.survey(POINTS)
    ground = Ground(run.raster(common.DTM, survey.frame))
    with run.engine(survey.frame) as engine:
        yield prepare_site(engine, survey, ground, Loading(labels=labels), cell)
