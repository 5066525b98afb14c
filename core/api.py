"""The Python API: the two main jobs, from paths to layers, with no QGIS."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from .errors import SettingError
from .io.frame import Frame
from .io.images import open_image
from .io.rasters import open_raster
from .io.survey import open_survey
from .language import tr
from .progress import Progress
from .tiling.options import JobOptions
from .workflows import delineate as workflow
from .workflows.delineation import Delineation
from .workflows.settings import LAYERS, Settings


def delineate(
    points: Path | str,
    *,
    crs: str | None = None,
    image: Path | str | None = None,
    image_bands: str = "",
    dtm: Path | str | None = None,
    layers: Collection[str] = LAYERS,
    settings: Settings | None = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Delineation:
    """Find buildings, vegetation and trees in a point-cloud file, a folder of them or a virtual point cloud.

    `crs`, such as "EPSG:27700", overrides what the files say. `image` is an orthoimage, whose
    `image_bands` are such as "NIR,R,G", and `dtm` a terrain model; both may be in any CRS.
    Raises a `RooftreeError` whose message names the cause when an input or a setting cannot be used.
    """
    progress, options = progress or Progress(), options or JobOptions()
    survey = open_survey(points, progress, crs, options.skip_unreadable)
    request = _request(survey.frame, image, image_bands, dtm, layers, settings, options, progress)
    return workflow.delineate(survey, request, progress)


def delineate_surface(
    dsm: Path | str,
    *,
    crs: str | None = None,
    image: Path | str | None = None,
    image_bands: str = "",
    dtm: Path | str | None = None,
    layers: Collection[str] = LAYERS,
    settings: Settings | None = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Delineation:
    """Like `delineate`, for a surface model."""
    progress, options = progress or Progress(), options or JobOptions()
    surface = open_raster(dsm, progress, crs=crs)
    request = _request(surface.frame, image, image_bands, dtm, layers, settings, options, progress)
    return workflow.delineate(surface, request, progress)


def _request(
    frame: Frame,
    image: Path | str | None,
    image_bands: str,
    dtm: Path | str | None,
    layers: Collection[str],
    settings: Settings | None,
    options: JobOptions,
    progress: Progress,
) -> workflow.Request:
    if not layers or not set(layers) <= set(LAYERS):
        raise SettingError(tr("The layers must be some of: {names}.", names=", ".join(LAYERS)))
    return workflow.Request(
        open_image(image, progress, frame, image_bands) if image else None,
        open_raster(dtm, progress, frame, model="terrain") if dtm else None,
        settings or Settings(),
        options,
        layers,
    )
