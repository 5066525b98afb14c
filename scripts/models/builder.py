"""Building a graphical model in code, laid out from top to bottom with a comment beside each box.

Each script in this folder builds one model: `.venv/bin/python -m rooftree.scripts.models.<name>`.
"""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelComment,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFile,
)
from qgis.PyQt.QtCore import QPointF, QSizeF

from ...algorithms.framework.inputs import PointCloud
from ...algorithms.framework.parameters import Parameter
from ...algorithms.models.shipped_model import MODELS
from ..headless import load_provider

_BOX, _COMMENT = QSizeF(230, 34), QSizeF(210, 84)
_COLUMN, _ROW = 520, 170  # room for a box with its comment to the right and its result below
_INPUT_ROW = 100
_ABREAST = 3  # more steps in a row would not fit on a screen
_ATTRIBUTE = r' \w+="[^"]*"'


@dataclass(frozen=True)
class Link:
    """A value that a step can take, and the row below which that step must stand."""

    source: QgsProcessingModelChildParameterSource
    row: int = -1


@dataclass(frozen=True)
class Step:
    id: str
    row: int

    def __getitem__(self, output: str) -> Link:
        return Link(QgsProcessingModelChildParameterSource.fromChildOutput(self.id, output), self.row)


class ModelBuilder:
    """The model's id is its file's stem without underscores, and a result's is "<step>:<label>". Users rely on both."""

    def __init__(self, name: str, manual: str, keywords: str = "") -> None:
        load_provider()
        self._model = QgsProcessingModelAlgorithm(name, "Rooftree")
        self._model.setHelpContent({"ALG_DESC": manual, "SHORT_DESCRIPTION": manual.partition(". ")[0]})
        self._explain("KEYWORDS", keywords)
        self._inputs: list[str] = []
        self._filled: Counter[int] = Counter()

    def input(self, parameter: Parameter[Any]) -> Link:
        """Ask the user for one of the algorithms' own parameters, with its label, default and help."""
        definition = parameter.definition()
        if isinstance(parameter, PointCloud):  # a plain path, which every build of QGIS accepts, folders too
            plain = QgsProcessingParameterFile(parameter.name, parameter.label)
            plain.setFlags(definition.flags())
            plain.setHelp(parameter.help)
            definition = plain
        box = QgsProcessingModelParameter(parameter.name)
        _place(box, QPointF(_BOX.width() * 0.6, _INPUT_ROW * (len(self._inputs) + 0.6)))
        self._model.addModelParameter(definition, box)
        self._inputs.append(parameter.name)
        self._explain(parameter.name, parameter.help)
        return Link(QgsProcessingModelChildParameterSource.fromModelParameter(parameter.name))

    def step(self, name: str, algorithm: str, comment: str, /, **values: Any) -> Step:
        """Add `algorithm` under the id `name`. A value is a `Link` or a constant; the rest keep their defaults."""
        child = QgsProcessingModelChildAlgorithm(algorithm)
        if child.algorithm() is None:
            raise ValueError(f"there is no algorithm {algorithm}")
        child.setChildId(name)
        child.setDescription(child.algorithm().displayName())
        defaults = {one.name(): one.defaultValue() for one in child.algorithm().parameterDefinitions()}
        # The designer calls a step incomplete unless its defaults are spelt out.
        values = {key: value for key, value in defaults.items() if value is not None} | values
        for key, value in values.items():
            if child.algorithm().parameterDefinition(key) is None:
                raise ValueError(f"{algorithm} has no parameter {key}")
            fixed = QgsProcessingModelChildParameterSource.fromStaticValue
            child.addParameterSources(key, [value.source if isinstance(value, Link) else fixed(value)])
        row = 1 + max((value.row for value in values.values() if isinstance(value, Link)), default=-1)
        while self._filled[row] == _ABREAST:
            row += 1
        place = QPointF(_COLUMN * (self._filled[row] + 1), _ROW * (row + 0.4))
        self._filled[row] += 1
        _place(child, place)
        note = QgsProcessingModelComment(comment)
        _place(note, place + QPointF((_BOX.width() + _COMMENT.width()) / 2 + 30, 0), _COMMENT)
        child.setComment(note)
        self._model.addChildAlgorithm(child)
        return Step(name, row)

    def result_of(self, name: str, algorithm: str, comment: str, /, **values: Any) -> Link:
        """Like `step`, for one of Rooftree's algorithms whose OUTPUT is all that is wanted."""
        return self.step(name, f"rooftree:{algorithm}", comment, **values)["OUTPUT"]

    def output(self, result: Link, label: str) -> None:
        """Make a step's output a result of the model."""
        child = self._model.childAlgorithm(result.source.outputChildId())
        outputs = child.modelOutputs()
        box = QgsProcessingModelOutput(label, label)
        box.setChildId(child.childId())
        box.setChildOutputName(result.source.outputName())
        _place(box, child.position() + QPointF(150, 76 + 40 * len(outputs)))
        child.setModelOutputs({**outputs, label: box})
        self._explain(f"{child.childId()}:{label}", child.algorithm().parameterDefinition(box.childOutputName()).help())

    def save(self, stem: str) -> Path:
        self._model.setParameterOrder(self._inputs)
        self._model.updateDestinationParameters()
        valid, problems = self._model.validate()
        if not valid:
            raise ValueError("\n".join(problems))
        path = MODELS / f"{stem}.model3"
        if not self._model.toFile(str(path)):
            raise OSError(f"cannot write {path}")
        path.write_text(_in_fixed_order(path.read_text("utf-8")), "utf-8")
        return path

    def _explain(self, name: str, text: str) -> None:
        self._model.setHelpContent({**self._model.helpContent(), name: text})


def _in_fixed_order(document: str) -> str:
    """Qt shuffles the attributes of each element from run to run, and the same model should give the same file."""

    def ordered(element: re.Match[str]) -> str:
        return "<Option" + "".join(sorted(re.findall(_ATTRIBUTE, element[1])))

    return re.sub(rf"<Option((?:{_ATTRIBUTE})+)", ordered, document)


def _place(component: Any, position: QPointF, size: QSizeF = _BOX) -> None:
    component.setPosition(position)
    component.setSize(size)
