"""Warnings about inputs that can be read, but are probably not the ones that the user meant."""

from __future__ import annotations

import numpy as np

from ..language import tr
from ..progress import Progress
from .images import ImageSource
from .rasters import RasterSource
from .survey import Survey
from .survey_pair import header_boxes

_NEAR_GROUND = 10.0  # metres; even a closed forest has gaps or edges lower than this


def warn_if_apart(
    raster: RasterSource | ImageSource, first: Survey | RasterSource | ImageSource, progress: Progress
) -> None:
    """Warn if `raster` shares no ground with the `first` input of a run, as the result would be empty or unhelped."""
    boxes = header_boxes(first)
    if boxes and not any(raster.grid.bounds.intersects(box) for box in boxes):
        text = tr(
            "{name} does not overlap {other}. Check that both cover the same place, and their CRS.",
            name=raster.path.name,
            other=first.path.name,
        )
        progress.assume(text, warn=True)


def warn_unless_above_ground(raster: RasterSource, progress: Progress) -> None:
    """Warn of a surface model that was given in place of heights above the ground."""
    values = raster.sample()
    heights = values[np.isfinite(values)]
    if len(heights) and np.min(heights) > _NEAR_GROUND:
        text = tr(
            "{name} is nowhere lower than {height:.0f} m, so it may hold heights above the sea. If so, subtract the "
            "terrain first, with “Height above ground (nDSM)”.",
            name=raster.path.name,
            height=np.min(heights),
        )
        progress.assume(text, warn=True)
