"""Parameters that name data to read."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsMapLayer,
    QgsPointCloudLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterPointCloudLayer,
    QgsProcessingParameterRasterLayer,
    QgsProperty,
    QgsProviderRegistry,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ...core.io.addresses import is_web_address
from ...core.language import tr
from .parameters import Arguments, Parameter, full_crs_text

if TYPE_CHECKING:
    from ...core.io.height_bands import HeightModel

_CLOUD_PROVIDER = re.compile(r"^(pdal|copc|ept|vpc)://")  # as the history records a layer

GEOMETRY_TYPES = {
    "point": QgsProcessing.SourceType.TypeVectorPoint,
    "line": QgsProcessing.SourceType.TypeVectorLine,
    "polygon": QgsProcessing.SourceType.TypeVectorPolygon,
    "face": QgsProcessing.SourceType.TypeVectorPolygon,  # a polygon in 3D
    "solid": QgsProcessing.SourceType.TypeVectorPolygon,  # many of those
    "any": QgsProcessing.SourceType.TypeVectorAnyGeometry,
    "table": QgsProcessing.SourceType.TypeVector,
}


def point_cloud_filter() -> str:
    patterns = "*.las *.laz *.LAS *.LAZ *.vpc *.ply *.xyz *.txt *.csv *.pts"
    return f"{tr('Point clouds')} ({patterns});;{tr('All files')} (*)"


def has_pdal() -> bool:
    """Without it, QGIS shows no LAS or LAZ file."""
    return bool(QgsProviderRegistry.instance().providerMetadata("pdal"))


def _names_a_cloud(definition: QgsProcessingParameterDefinition, value: Any) -> bool:
    """Any path passes, since the core can say what is wrong with it and QGIS cannot."""
    if not value:
        return bool(definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional)
    return isinstance(value, (str, os.PathLike, QgsPointCloudLayer, QgsProperty))


class _CloudFile(QgsProcessingParameterFile):
    """For builds without PDAL, whose layer parameter refuses every LAS and LAZ file."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return _names_a_cloud(self, value)


class _CloudLayer(QgsProcessingParameterPointCloudLayer):
    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return _names_a_cloud(self, value)

    def createFileFilter(self) -> str:
        return point_cloud_filter()


def _layer_or_text(run: Arguments, parameter: Parameter[Any]) -> Any:
    """The layer that was given, or named by its id or name; or else the text."""
    if not run.is_given(parameter):
        return None
    value = run.values[parameter.name]
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(run.context.expressionContext())[0]
    if isinstance(value, str) and not os.path.exists(value):  # noqa: PTH110, as Path.exists raises on a long URI
        project = run.context.project()
        named = project.mapLayersByName(value) if project else []
        value = run.context.getMapLayer(value) or (named[0] if named else value)
    return value


def _assigned_crs(layer: Any) -> str | None:
    """The CRS that the user has set on a layer in QGIS, of which its file knows nothing."""
    if not isinstance(layer, QgsMapLayer) or not layer.dataProvider() or layer.crs() == layer.dataProvider().crs():
        return None
    return full_crs_text(layer.crs()) or None


class _Input(Parameter[Any]):
    def source(self, run: Arguments) -> str:
        value = _layer_or_text(run, self)
        if not isinstance(value, QgsMapLayer):
            return str(value or "")
        if value.providerType() == "delimitedtext":  # its source is a URL
            return str(QgsProviderRegistry.instance().decodeUri("delimitedtext", value.source())["path"])
        return str(value.source())

    def path(self, run: Arguments) -> Path | None:
        return Path(text.partition("|")[0]) if (text := self.source(run)) else None


class PointCloud(_Input):
    """A file, a folder, a .vpc, a web address or a point-cloud layer. Its value is a Path, an address or None."""

    def define(self) -> QgsProcessingParameterDefinition:
        if has_pdal():
            return _CloudLayer(self.name, self.label)
        return _CloudFile(self.name, self.label, fileFilter=point_cloud_filter())

    def source(self, run: Arguments) -> str:
        return _CLOUD_PROVIDER.sub("", super().source(run))

    def read(self, run: Arguments) -> Any:
        layer, text = _layer_or_text(run, self), self.source(run)
        subset = (
            layer.subsetString() if isinstance(layer, QgsPointCloudLayer) and hasattr(layer, "subsetString") else ""
        )
        if subset := subset or text.partition("|subset=")[2]:
            message = tr(
                "The filter of the point-cloud layer is not applied, so all its points are used: {filter}. To apply "
                "it, first export the filtered points, as with Processing's “Filter” for point clouds.",
                filter=subset,
            )
            run.progress.assume(message, warn=True)
        return text.partition("|")[0] if is_web_address(text) else self.path(run)

    def assigned_crs(self, run: Arguments) -> str | None:
        return _assigned_crs(_layer_or_text(run, self))


class Raster(_Input):
    """A raster layer. Its value is what GDAL opens it by, or None."""

    model: ClassVar[HeightModel | None] = None  # what its heights are of, if not a surface

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name, self.label)

    def read(self, run: Arguments) -> Any:
        if not run.is_given(self):
            return None
        layer = run.algorithm.parameterAsRasterLayer(run.values, self.name, run.context)
        if layer is None:
            raise InputError(tr("{path} cannot be opened as a raster.", path=run.values[self.name]))
        if layer.providerType() != "gdal":
            raise InputError(tr("The layer {name} is not a raster file. Export it as a GeoTIFF.", name=layer.name()))
        return layer.source()

    def assigned_crs(self, run: Arguments) -> str | None:
        return _assigned_crs(run.algorithm.parameterAsRasterLayer(run.values, self.name, run.context))


class HeightRaster(Raster):
    """A raster of heights above the ground, for which a surface model is easily mistaken."""

    model = "above ground"


class TerrainRaster(Raster):
    """A raster of the height of the bare ground."""

    model = "terrain"


@dataclass(frozen=True)
class Vector(_Input):
    """Features with one of the `GEOMETRY_TYPES`. Its value is a feature source, or None."""

    geometry: Sequence[str] = ("polygon",)

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(self.name, self.label, [GEOMETRY_TYPES[g] for g in self.geometry])

    def read(self, run: Arguments) -> Any:
        if not run.is_given(self):
            return None
        source = run.algorithm.parameterAsSource(run.values, self.name, run.context)
        if source is None:
            raise InputError(run.algorithm.invalidSourceError(run.values, self.name))
        self._check_geometry(source)
        return source

    def _check_geometry(self, source: Any) -> None:
        """The dialog offers only layers of the right kind, but a script or a browsed file can be anything."""
        kinds = QgsWkbTypes.GeometryType
        known = {
            kinds.PointGeometry: ("point", tr("points")),
            kinds.LineGeometry: ("line", tr("lines")),
            kinds.PolygonGeometry: ("polygon", tr("polygons")),
            kinds.NullGeometry: ("table", tr("no geometry")),
        }
        kind, words = known.get(QgsWkbTypes.geometryType(source.wkbType()), ("", ""))
        wanted = [plural for name, plural in known.values() if name in self.geometry]
        if kind and source.featureCount() and not {kind, "any", "table"} & set(self.geometry):
            text = tr(
                "The layer {layer} has {found}, but “{parameter}” takes only these: {wanted}.",
                layer=source.sourceName(),
                found=words,
                parameter=self.label,
                wanted=", ".join(wanted),
            )
            raise InputError(text)


@dataclass(frozen=True)
class File(_Input):
    """Any other file. `file_filter` is such as "Tables (*.csv)"."""

    file_filter: str = ""

    def define(self) -> QgsProcessingParameterDefinition:
        every = f"{tr('All files')} (*)"
        filters = f"{self.file_filter};;{every}" if self.file_filter else every
        return QgsProcessingParameterFile(self.name, self.label, fileFilter=filters)

    def read(self, run: Arguments) -> Path | None:
        return self.path(run)


class Folder(_Input):
    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(self.name, self.label, QgsProcessingParameterFile.Behavior.Folder)

    def read(self, run: Arguments) -> Path | None:
        return self.path(run)
