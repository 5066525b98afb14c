"""Work on footprints that the caller already has."""

from __future__ import annotations

from ..errors import SettingError
from ..io.rasters import RasterSource
from ..io.survey import Survey
from ..language import tr
from ..progress import Progress
from ..shapes.outlines import OutlineMethod
from ..tiling.options import JobOptions
from ..workflows.choices import chosen, within
from ..workflows.footprints import measure_footprints, regularise_footprints
from ..workflows.reconstruction import Reconstruction, reconstruct
from ..workflows.remeasuring import without_stale_fields
from ..workflows.results import Features
from ..workflows.site import Ground, prepare_site
from .call import Call, CrsLike, calling
from .layers import CallersLayer, FeaturesLike, take_layer
from .staging import CloudLike, RasterLike


def regularise_outlines(
    polygons: FeaturesLike,
    *,
    method: str = "right_angles",
    tolerance: float = 1.0,
    crs: CrsLike = None,
    progress: Progress | None = None,
) -> Features:
    """Redraw ragged polygons with straight edges. Those that touch share their party walls exactly.

    Args:
        polygons: A path, `Features`, a GeoDataFrame or shapely geometries.
        method: "right_angles", which keeps real diagonals and curves, "douglas_peucker" or "wall_danielsson".
        tolerance: The furthest that an edge may move, in metres. For outlines traced from a raster, give two cells.
        crs: That of `polygons`, if they name none or the wrong one.
        progress: Hears of the run, and can cancel it.

    Returns:
        The same rows and columns, redrawn, and `fitted`, which is false where a shape could only be simplified.

    Example:
        >>> import shapely
        >>> ragged = shapely.Polygon([(0, 0), (6, 0.2), (12, 0), (12.2, 4), (12, 8), (6, 7.8), (0, 8)])
        >>> outline = rooftree.regularise_outlines(ragged, crs="EPSG:27700").geometry[0]
        >>> len(outline.exterior.coords) - 1
        4
    """
    with calling(regularise_outlines, progress) as call:
        how, tolerance = chosen("METHOD", method, OutlineMethod), within("TOLERANCE", tolerance, 0.02, 1000, "m")
        layer = call.first_layer(take_layer("polygons", polygons), crs)
        drawn = regularise_footprints(layer.geometry, how, tolerance, call.progress)
        return call.features_of(layer.with_results(drawn, drawn.geometry))


def measure_buildings(
    buildings: FeaturesLike,
    survey: CloudLike | RasterLike,
    *,
    dtm: RasterLike | None = None,
    crs: CrsLike = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Features:
    """Add heights, volume and roof form to footprints. Crowns above a roof and ground inside it do not count.

    Args:
        buildings: A path, `Features` or a GeoDataFrame in any CRS, or shapely geometries in that of the survey.
        survey: A point cloud, as a path or a `laspy.LasData`, or a surface model, as a path or a `Raster`.
        crs: That of `survey`, if it names none or the wrong one.
        dtm, options, progress: As for `delineate`, but with no extent.

    Returns:
        The same rows, columns and geometry, with `area` (m²), `ground` (level, m), `height` (median), `eave` and
        `ridge` (m above that ground), `volume` (m³), `slope` (°), `roof` ("flat" or "pitched") and `bearing`
        (° from north). Where no roof is in view, the heights are NaN. In a layer that was measured before, these
        columns are replaced, and houses that share an `id` get their own.

    Example:
        >>> measured = rooftree.measure_buildings("sample_buildings.gpkg", "sample.laz")
        >>> sorted(set(measured["roof"].tolist()))
        ['flat', 'pitched']
    """
    with calling(measure_buildings, progress, options) as call:
        layer, source, ground = _open_inputs(call, "buildings", buildings, survey, dtm, crs)
        with call.engine() as engine:
            measured = measure_footprints(prepare_site(engine, source, ground), layer.geometry)
        return call.features_of(layer.with_results(measured.without_columns("row")))


def reconstruct_buildings(
    footprints: FeaturesLike,
    survey: CloudLike | RasterLike,
    *,
    dtm: RasterLike | None = None,
    crs: CrsLike = None,
    trees: bool = True,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> Reconstruction:
    """Build a closed solid of LoD 2.2, with its roof faces, on each footprint.

    Args:
        footprints: A path, `Features` or a GeoDataFrame in any CRS, or shapely geometries in that of the survey.
        survey, dtm, crs, options, progress: As for `measure_buildings`.
        trees: Also find the tree tops, for the city model.

    Returns:
        The layers "buildings_3d" and "roofs", each with the footprints' own columns, and "tree_tops".

    Example:
        >>> city = rooftree.reconstruct_buildings("sample_buildings.gpkg", "sample.laz", trees=False)
        >>> sorted(set(city["buildings_3d"]["form"]))
        ['flat', 'gabled', 'hipped']
    """
    with calling(reconstruct_buildings, progress, options) as call:
        layer, source, ground = _open_inputs(call, "footprints", footprints, survey, dtm, crs)
        with call.engine() as engine:
            found = reconstruct(prepare_site(engine, source, ground), layer.geometry, trees)
        layers = {name: layer.joined_to(table) if "row" in table else table for name, table in found.items()}
        return Reconstruction(source.frame, layers, **vars(call.notes))


def _open_inputs(
    call: Call,
    keyword: str,
    footprints: FeaturesLike,
    survey: CloudLike | RasterLike,
    dtm: RasterLike | None,
    crs: CrsLike,
) -> tuple[CallersLayer, Survey | RasterSource, Ground]:
    """The footprints, given as the argument `keyword`, in the frame of the survey that they are measured on."""
    if call.options.extent:
        raise SettingError(tr("Every footprint is measured, so EXTENT cannot be set. Give fewer footprints."))
    given, source = take_layer(keyword, footprints), call.survey(survey, crs)
    return without_stale_fields(call.layer(given, source.frame), call.progress), source, Ground(call.dtm(dtm))
