"""The main job, from a point cloud or from a surface model."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from ..cover.classifier_file import read_classifier
from ..errors import InputError, SettingError
from ..io.rasters import RasterSource
from ..io.survey import Survey
from ..language import tr
from ..progress import Progress
from ..tiling.options import JobOptions
from ..workflows import delineate as workflow
from ..workflows.choices import instance_of
from ..workflows.delineation import Delineation
from ..workflows.settings import LAYERS, Settings
from .call import Call, CrsLike, calling
from .staging import CloudLike, RasterLike, is_raster


def delineate(
    points: CloudLike,
    *,
    crs: CrsLike = None,
    image: RasterLike | None = None,
    image_bands: str = "",
    dtm: RasterLike | None = None,
    layers: Collection[str] = LAYERS,
    settings: Settings | None = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Delineation:
    """Find the buildings, the vegetation and the single trees in a point cloud.

    Args:
        points: A file, a folder, a virtual point cloud (.vpc), a `laspy.LasData`, or a list of those.
        crs: Such as "EPSG:27700", if the input names no CRS or the wrong one. Nothing is reprojected.
        image: An orthoimage in any CRS, as a path or a `Raster`.
        image_bands: Their order, such as "NIR,R,G". By default it is read from the image.
        dtm: A terrain model in any CRS. By default the ground is found.
        layers: Those to work out, of "buildings", "vegetation", "trees" and "tree_tops".
        settings: What is computed.
        options: How it is run: threads, tiles, an extent.
        progress: Hears of the run, and can cancel it.

    Returns:
        The layers by name, in the input's CRS. Their lengths are metres and their areas square metres.

    Example:
        >>> found = rooftree.delineate("sample.laz", image="sample_image.tif")
        >>> list(found)
        ['buildings', 'vegetation', 'trees', 'tree_tops']
        >>> buildings = found["buildings"]
        >>> doubtful = buildings[buildings["confidence"] < 0.7]
        >>> [path.name for path in found.write("found.gpkg")]
        ['found.gpkg']
    """
    with calling(delineate, progress, options) as call:
        if is_raster(points):
            raise InputError(tr("points must be a point cloud. For a surface model, call delineate_surface."))
        request = _request(call, layers, settings)
        survey = call.cloud(points, crs)
        return _run(call, survey, replace(request, image=call.image(image, image_bands), dtm=call.dtm(dtm)))


def delineate_surface(
    dsm: RasterLike,
    *,
    crs: CrsLike = None,
    image: RasterLike | None = None,
    image_bands: str = "",
    dtm: RasterLike | None = None,
    layers: Collection[str] = LAYERS,
    settings: Settings | None = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Delineation:
    """Find the buildings, the vegetation and the single trees in a surface model.

    Args:
        dsm: The height of the ground and all that stands on it, as a path or a `Raster`.
        crs, image, image_bands, dtm, layers, settings, options, progress: As for `delineate`.

    Returns:
        The layers by name, in the input's CRS. Their lengths are metres and their areas square metres.

    Example:
        >>> rooftree.delineate_surface("sample_dsm.tif", layers=["buildings"])
        <Delineation of sample_dsm.tif: buildings ...>
    """
    with calling(delineate_surface, progress, options) as call:
        request = _request(call, layers, settings)
        surface = call.surface("dsm", dsm, crs)
        return _run(call, surface, replace(request, image=call.image(image, image_bands), dtm=call.dtm(dtm)))


def _request(call: Call, layers: Collection[str], settings: Settings | None) -> workflow.Request:
    """What can be refused before any input is read."""
    layers = [layers] if isinstance(layers, str) else layers
    if not layers or not set(layers) <= set(LAYERS):
        raise SettingError(tr("The layers must be some of: {names}.", names=", ".join(LAYERS)))
    settings = instance_of("settings", settings, Settings) or Settings()
    if settings.classifier_path:
        read_classifier(settings.classifier_path)
    return workflow.Request(settings=settings, options=call.options, layers=layers)


def _run(call: Call, survey: Survey | RasterSource, request: workflow.Request) -> Delineation:
    found = workflow.delineate(survey, request, call.progress)
    return replace(found, source=Path(call.progress.worded(str(found.source))), warnings=call.progress.warnings)
