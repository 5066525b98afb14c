"""A model file as an algorithm of the provider."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsProcessingModelAlgorithm, QgsXmlUtils
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import Cancelled, RooftreeError
from ..framework.base import end_cancelled, last_failure
from ..framework.groups import group_title, icon, icon_path
from ..framework.inputs import File, PointCloud, has_pdal
from ..framework.outputs import FileOutput, VectorOutput
from ..framework.parameters import Parameter
from ..framework.run import Run
from ..framework.translator import translate
from ..installer.dependencies import require_packages

MODELS = Path(__file__).parent

# Under these keys of a stored model, everything is text for the user.
_TEXT_KEYS = ("model_name", "description", "component_description", "help", "options")
_FILE_PARAMETERS = {
    **dict.fromkeys(("file", "raster", "source"), File),
    **dict.fromkeys(("fileDestination", "rasterDestination", "pointCloudDestination"), FileOutput),
    "sink": VectorOutput,
}


def model_id(path: Path) -> str:
    """The id after "rooftree:". It comes from the file's name, so it is the same in every language."""
    return path.stem.replace("_", "")


def read_model(path: Path, change_text: Callable[[str], str]) -> dict[str, Any]:
    """The content of a .model3 file, with each text that a user sees passed through `change_text`."""

    def visit(value: Any, is_text: bool) -> Any:
        if isinstance(value, dict):
            return {key: visit(item, is_text or key in _TEXT_KEYS) for key, item in value.items()}
        if isinstance(value, list):
            return [visit(item, is_text) for item in value]
        return change_text(value) if is_text and isinstance(value, str) and value else value

    document = QDomDocument()
    document.setContent(path.read_bytes())
    return visit(QgsXmlUtils.readVariant(document.documentElement()), is_text=False)


def _is_cloud(definition: Any) -> bool:
    return definition.name() == "INPUT" and definition.type() in ("file", "pointcloud")


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model in the user's language."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.loadVariant(read_model(path, translate))
        self.setGroup(group_title("models"))
        if has_pdal():
            self._offer_cloud_layers()

    def _offer_cloud_layers(self) -> None:
        """The stored model takes its cloud as a file, which suits every QGIS. Here the steps take layers."""
        for old in [one.clone() for one in self.parameterDefinitions() if not one.isDestination()]:
            new = old
            if _is_cloud(old):
                new = PointCloud(old.name(), old.description(), "").define()
                new.setFlags(old.flags())
                new.setHelp(old.help())
            self.updateModelParameter(new)  # which puts it last, so all take their turn
        self.updateDestinationParameters()

    def name(self) -> str:
        return model_id(self._path)

    def groupId(self) -> str:
        return "models"

    def tags(self) -> list[str]:
        return [word.strip() for word in self.helpContent().get("KEYWORDS", "").split(",") if word.strip()]

    def icon(self) -> QIcon:
        return icon("models")

    def svgIconPath(self) -> str:
        return icon_path("models")

    def createInstance(self) -> ShippedModel:
        copy = ShippedModel(self._path)
        copy.setProvider(self.provider())
        return copy

    def processAlgorithm(self, values: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        """Fill in the model's defaults. For a value that a script leaves out, QGIS would use each step's own."""
        inputs = (definition for definition in self.parameterDefinitions() if not definition.isDestination())
        defaults = {definition.name(): definition.defaultValue() for definition in inputs}
        last_failure.text = ""
        run = Run(self, values, context, feedback or QgsProcessingFeedback())
        try:
            require_packages()
            run.check_destinations()  # a step knows only of its own files
            with run.at_end:
                results = super().processAlgorithm(defaults | values | self._fetched(run), context, feedback)
            run.progress.check()
            return results
        except Cancelled as error:
            return end_cancelled(error, run.progress)
        except RooftreeError as error:
            raise QgsProcessingException(str(error)) from None
        except QgsProcessingException as error:
            raise QgsProcessingException(f"{error}\n{last_failure.text}".strip()) from None

    def _fetched(self, run: Run) -> dict[str, str]:
        """A cloud on the web is fetched once, and not by each step."""
        from ...core.io.remote.fetch import is_remote

        clouds = (parameter for parameter in self.parameters if isinstance(parameter, PointCloud))
        remote = (cloud for cloud in clouds if is_remote(cloud.source(run)))
        return {cloud.name: str(run.local(run[cloud], None)) for cloud in remote}

    @property
    def parameters(self) -> list[Parameter[Any]]:
        """Those of the model's parameters that name files, as Rooftree's own algorithms declare theirs."""
        files = (
            (PointCloud if _is_cloud(one) else _FILE_PARAMETERS.get(one.type()), one.name())
            for one in self.parameterDefinitions()
        )
        return [kind(name, "", "", optional=True) for kind, name in files if kind]

    def editable_copy(self) -> QgsProcessingModelAlgorithm:
        """A plain model that belongs to no file, so that saving it asks where."""
        copy = QgsProcessingModelAlgorithm()
        copy.loadVariant(self.toVariant())
        copy.setGroup("Rooftree")
        return copy
