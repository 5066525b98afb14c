"""The main job, from a point cloud or from a surface model."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from ..buildings.registers import Registers
from ..cover.classifier_file import read_classifier
from ..errors import InputError, SettingError
from ..io.frame import Frame
from ..language import tr
from ..progress import Progress
from ..table import Table
from ..tiling.options import JobOptions
from ..workflows.choices import instance_of
from ..workflows.delineate import Request, delineating
from ..workflows.delineation import Delineation, StoredDelineation
from ..workflows.settings import LAYERS, LAYERS_3D, Settings
from .call import Call, CrsLike, calling
from .layers import FeaturesLike, take_layer
from .staging import CloudLike, RasterLike, is_raster


def delineate(
    points: CloudLike,
    *,
    crs: CrsLike = None,
    image: RasterLike | None = None,
    image_bands: str = "",
    dtm: RasterLike | None = None,
    area: FeaturesLike | None = None,
    parcels: FeaturesLike | None = None,
    addresses: FeaturesLike | None = None,
    parcel_id: str = "",
    address_id: str = "",
    layers: Collection[str] = LAYERS,
    settings: Settings | None = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Delineation:
    """Find the buildings, the vegetation and the single trees in a point cloud.

    Args:
        points: A file, a folder, a virtual point cloud (.vpc), a `laspy.LasData`, the http(s) address of a COPC
            file, an ept.json or a .vpc, or a list of those.
        crs: Such as "EPSG:27700", if the input names no CRS or the wrong one. Nothing is reprojected.
        image: An orthoimage in any CRS, as a path or a `Raster`.
        image_bands: Their order, such as "NIR,R,G". By default it is read from the image.
        dtm: A terrain model in any CRS. By default the ground is found.
        area: Polygons in any CRS, such as a ward. Only the objects in them are found.
        parcels: Polygons in any CRS, along which blocks are cut. Each house gets its parcel's id as `parcel`.
        addresses: Points in any CRS, each of which gets a house of its own, with its id as `address`.
        parcel_id, address_id: The columns of those ids. By default "id", or else the row's number.
        layers: Those to work out, of "buildings", "vegetation", "trees" and "tree_tops", which are the default,
            and of "buildings_3d", "roofs" and "trees_3d".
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
        >>> city = rooftree.delineate("sample.laz", layers=["buildings_3d", "roofs", "tree_tops"])
        >>> city.write_city_model("sample.city.json").name
        'sample.city.json'
    """
    given = Companions(crs, image, image_bands, dtm, area, parcels, addresses, parcel_id, address_id)
    with calling(delineate, progress, options) as call, mapping(call, points, False, given, layers, settings) as found:
        return replace(found.whole(), warnings=call.progress.warnings)


def delineate_surface(
    dsm: RasterLike,
    *,
    crs: CrsLike = None,
    image: RasterLike | None = None,
    image_bands: str = "",
    dtm: RasterLike | None = None,
    area: FeaturesLike | None = None,
    parcels: FeaturesLike | None = None,
    addresses: FeaturesLike | None = None,
    parcel_id: str = "",
    address_id: str = "",
    layers: Collection[str] = LAYERS,
    settings: Settings | None = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Delineation:
    """Find the buildings, the vegetation and the single trees in a surface model.

    Args:
        dsm: The height of the ground and all that stands on it, as a path or a `Raster`.
        crs, image, image_bands, dtm, area, parcels, addresses, parcel_id, address_id: As for `delineate`.
        layers, settings, options, progress: Likewise.

    Returns:
        The layers by name, in the input's CRS. Their lengths are metres and their areas square metres.

    Example:
        >>> rooftree.delineate_surface("sample_dsm.tif", layers=["buildings"])
        <Delineation of sample_dsm.tif: buildings ...>
    """
    given = Companions(crs, image, image_bands, dtm, area, parcels, addresses, parcel_id, address_id)
    with (
        calling(delineate_surface, progress, options) as call,
        mapping(call, dsm, True, given, layers, settings) as found,
    ):
        return replace(found.whole(), warnings=call.progress.warnings)


@dataclass(frozen=True)
class Companions:
    """What may come with the survey, as `delineate` describes it."""

    crs: CrsLike
    image: RasterLike | None
    image_bands: str
    dtm: RasterLike | None
    area: FeaturesLike | None
    parcels: FeaturesLike | None
    addresses: FeaturesLike | None
    parcel_id: str
    address_id: str


@contextmanager
def mapping(
    call: Call,
    source: CloudLike | RasterLike,
    is_surface: bool,
    given: Companions,
    layers: Collection[str],
    settings: Settings | None,
) -> Iterator[StoredDelineation]:
    """Open the inputs and run the main job, whose result waits on disk for as long as the context."""
    if not is_surface and is_raster(source):
        raise InputError(tr("points must be a point cloud. For a surface model, call delineate_surface."))
    layers, settings = _checked(layers, settings)
    call.within(given.area)
    survey = call.surface("dsm", source, given.crs) if is_surface else call.cloud(source, given.crs)
    registers = _registers(call, survey.frame, given)
    image, dtm = call.image(given.image, given.image_bands), call.dtm(given.dtm)
    with delineating(survey, Request(image, dtm, settings, call.options, layers, registers), call.progress) as found:
        yield replace(found, source=Path(call.progress.worded(str(found.source))))


def _checked(layers: Collection[str], settings: Settings | None) -> tuple[Collection[str], Settings]:
    """What can be refused before any input is read."""
    layers = [layers] if isinstance(layers, str) else layers
    if not layers or not set(layers) <= {*LAYERS, *LAYERS_3D}:
        raise SettingError(tr("The layers must be some of: {names}.", names=", ".join((*LAYERS, *LAYERS_3D))))
    settings = instance_of("settings", settings, Settings) or Settings()
    if settings.classifier_path:
        read_classifier(settings.classifier_path)
    return layers, settings


def _registers(call: Call, frame: Frame, given: Companions) -> Registers:
    def named(keyword: str, layer: FeaturesLike | None, field: str, polygons: bool) -> Table | None:
        return None if layer is None else call.layer(take_layer(keyword, layer), frame, polygons).named(field)

    return Registers.of(
        named("parcels", given.parcels, given.parcel_id, True),
        named("addresses", given.addresses, given.address_id, False),
    )
