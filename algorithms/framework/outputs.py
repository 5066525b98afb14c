"""Parameters that name where results go."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis import core as qgis_core
from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterRasterDestination,
    QgsProperty,
)

from ...core.errors import OutputError
from ...core.io.outputs import check_cloud_name, check_holds_solids
from ...core.language import tr
from ..styles.forms import Field as Field
from ..styles.loading import dress_on_loading
from ..styles.outfit import Outfit
from .destinations import Destination, is_file_name, vector_destination
from .inputs import GEOMETRY_TYPES, has_pdal
from .parameters import Arguments, Parameter

_CLOUD_FORMATS = "LAZ (*.laz);;COPC (*.copc.laz);;LAS (*.las)"
_CloudDestination = getattr(qgis_core, "QgsProcessingParameterPointCloudDestination", None)  # since QGIS 3.24


@dataclass(frozen=True)
class VectorOutput(Parameter[Destination | None]):
    """A layer, written with `run.write_layer`. Its value is None unless it goes into a file."""

    geometry: str = "polygon"
    fields: Sequence[Field] = ()
    style: str | None = None

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSink(self.name, self.label, GEOMETRY_TYPES[self.geometry])

    def address(self, run: Arguments) -> str:
        """Where the layer is to go, as the user gave it; empty for a temporary layer."""
        value = run.values.get(self.name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(run.context.expressionContext())[0]
        return str(value) if value and value != QgsProcessing.TEMPORARY_OUTPUT else ""

    def read(self, run: Arguments) -> Destination | None:
        return vector_destination(address) if (address := self.address(run)) else None

    def destination(self, run: Arguments) -> Destination | None:
        if (place := self.read(run)) and self.geometry == "solid":
            check_holds_solids(place.path)
        return place


class _FileDestination(Parameter[Any]):
    """Its value is a Path, or None if it is optional and not wanted. Reading it makes it a result of the run."""

    def read(self, run: Arguments) -> Any:
        text = self._resolve(run) if run.is_given(self) or not self.optional else ""
        if not text:
            return None
        if not is_file_name(text):
            raise OutputError(tr("{name} must be a file on disk, and {path} is not.", name=self.name, path=text))
        run.results[self.name] = text
        return Path(text)

    def destination(self, run: Arguments) -> Destination | None:
        return run[self] and Destination(run[self])

    def _resolve(self, run: Arguments) -> str:
        return str(run.algorithm.parameterAsFileOutput(run.values, self.name, run.context))


@dataclass(frozen=True)
class RasterOutput(_FileDestination):
    style: str | None = None

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterDestination(self.name, self.label)

    def _resolve(self, run: Arguments) -> str:
        path = str(run.algorithm.parameterAsOutputLayer(run.values, self.name, run.context))
        dress_on_loading(run.context, path, Outfit(self.style))
        return path


@dataclass(frozen=True)
class FileOutput(_FileDestination):
    """`file_filter` is such as "Classifiers (*.json)"; its first pattern gives the default extension."""

    file_filter: str = ""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(self.name, self.label, self.file_filter)


@dataclass(frozen=True)
class PointCloudOutput(_FileDestination):
    """It loads as a layer wherever QGIS can show one."""

    style: str | None = None

    def define(self) -> QgsProcessingParameterDefinition:
        if _CloudDestination and has_pdal():
            return _CloudDestination(self.name, self.label)
        return QgsProcessingParameterFileDestination(self.name, self.label, _CLOUD_FORMATS)

    def _resolve(self, run: Arguments) -> str:
        if not (_CloudDestination and has_pdal()):
            return super()._resolve(run)
        path = str(run.algorithm.parameterAsOutputLayer(run.values, self.name, run.context))
        dress_on_loading(run.context, path, Outfit(self.style))
        return path

    def destination(self, run: Arguments) -> Destination | None:
        if run[self]:
            check_cloud_name(run[self])
        return super().destination(run)


class PageOutput(_FileDestination):
    """An HTML page, which QGIS offers in its results viewer."""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(self.name, self.label, f"{tr('HTML files')} (*.html)")


class FolderOutput(_FileDestination):
    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFolderDestination(self.name, self.label)

    def destination(self, run: Arguments) -> None:
        """Only files are checked against the inputs."""


class NumberOutput(Parameter[None]):
    """A figure that a model can pass on, set with `run.results[NAME] = value`."""

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addOutput(QgsProcessingOutputNumber(self.name, self.label))
