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
from ..framework.inputs import File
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
    **dict.fromkeys(("fileDestination", "rasterDestination"), FileOutput),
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


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model in the user's language."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.loadVariant(read_model(path, translate))
        self.setGroup(group_title("models"))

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
            results = super().processAlgorithm(defaults | values, context, feedback)
            run.progress.check()
            return results
        except Cancelled as error:
            return end_cancelled(error, run.progress)
        except RooftreeError as error:
            raise QgsProcessingException(str(error)) from None
        except QgsProcessingException as error:
            raise QgsProcessingException(f"{error}\n{last_failure.text}".strip()) from None

    @property
    def parameters(self) -> list[Parameter[Any]]:
        """Those of the model's parameters that name files, as Rooftree's own algorithms declare theirs."""
        files = ((_FILE_PARAMETERS.get(one.type()), one.name()) for one in self.parameterDefinitions())
        return [kind(name, "", "", optional=True) for kind, name in files if kind]

    def editable_copy(self) -> QgsProcessingModelAlgorithm:
        """A plain model that belongs to no file, so that saving it asks where."""
        copy = QgsProcessingModelAlgorithm()
        copy.loadVariant(self.toVariant())
        copy.setGroup("Rooftree")
        return copy
