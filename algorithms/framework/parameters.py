"""Settings, declared once with their help, and read back with their type: `run[RADIUS]` is a float."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProperty,
)

from ...core.errors import SettingError
from ...core.grid import Bounds
from ...core.language import tr
from .feedback import FeedbackProgress

if TYPE_CHECKING:
    from .destinations import Destination

Value = TypeVar("Value")

# A code, WKT or a PROJ string, after any prefix of QGIS's. PROJ would take other text for the name of some CRS.
_CRS_DEFINITION = re.compile(r"\s*(?:WKT:|PROJ4?:)?\s*(\w+:[\w:+ ]+|urn:.+|\w+\s*\[.+|\+proj.+)", re.I | re.S)


class Arguments:
    """The values that an algorithm was called with, which its parameters read, and the results so far."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.values, self.context = algorithm, dict(values), context
        self.progress = FeedbackProgress(feedback)
        self.results: dict[str, Any] = {}
        self.at_end = ExitStack()  # of the run
        self._read: dict[str, Any] = {}

    def __getitem__(self, parameter: Parameter[Value]) -> Value:
        if parameter.name not in self._read:
            self._read[parameter.name] = parameter.read(self)
        return self._read[parameter.name]

    def is_given(self, parameter: Parameter[Any]) -> bool:
        """Whether the user set an input, or asked for an output."""
        value = self.values.get(parameter.name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):  # batch mode wraps even a blank cell in one
            value = value.sink.valueAsString(self.context.expressionContext())[0]
        return not (value is None or (isinstance(value, (str, type(NULL))) and not value))


@dataclass(frozen=True)
class Parameter(Generic[Value]):
    """`label` ends in the unit, such as "Radius (m)". `dataclasses.replace` gives a variant of a shared one."""

    name: str
    label: str
    help: str
    _: KW_ONLY
    optional: bool = False
    advanced: bool = False
    on_request: bool = False  # of an output that costs time, which the dialog then skips until it is given a name

    def define(self) -> QgsProcessingParameterDefinition:
        raise NotImplementedError

    def read(self, run: Arguments) -> Value:
        raise NotImplementedError

    def source(self, run: Arguments) -> str:
        """The file, and any layer in it, that this parameter reads and no output may replace."""
        return ""

    def destination(self, run: Arguments) -> Destination | None:
        """The file, or the layer in one, that this parameter writes."""
        return None

    def definition(self) -> QgsProcessingParameterDefinition:
        """What `define` gives, with the help and the flags."""
        definition = self.define()
        definition.setHelp(self.help)
        if self.optional:
            definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
        if self.advanced:
            definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        if (self.advanced or self.on_request) and self.optional and definition.isDestination():
            definition.setCreateByDefault(False)
        return definition

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addParameter(self.definition())


@dataclass(frozen=True)
class _Numeric(Parameter[Value]):
    default: float | None = None
    minimum: float | None = None
    maximum: float | None = None

    def _define(self, kind: Any, optional: bool = False) -> QgsProcessingParameterNumber:
        definition = QgsProcessingParameterNumber(self.name, self.label, kind, self.default, optional)
        definition.setMetadata({"widget_wrapper": {"decimals": 3}})  # QGIS would show six
        if self.minimum is not None:
            definition.setMinimum(self.minimum)
        if self.maximum is not None:
            definition.setMaximum(self.maximum)
        return definition

    def _read(self, run: Arguments) -> float:
        value = float(run.algorithm.parameterAsDouble(run.values, self.name, run.context))
        if not math.isfinite(value):
            raise SettingError(tr("{name} must be a finite number.", name=self.name))
        return value


class Number(_Numeric[float]):
    def define(self) -> QgsProcessingParameterDefinition:
        return self._define(QgsProcessingParameterNumber.Type.Double)

    def read(self, run: Arguments) -> float:
        return self._read(run)


class OptionalNumber(_Numeric[float | None]):
    """A number that may be left unset, for the algorithm to choose."""

    def define(self) -> QgsProcessingParameterDefinition:
        return self._define(QgsProcessingParameterNumber.Type.Double, optional=True)

    def read(self, run: Arguments) -> float | None:
        return self._read(run) if run.is_given(self) else self.default


class Integer(_Numeric[int]):
    def define(self) -> QgsProcessingParameterDefinition:
        return self._define(QgsProcessingParameterNumber.Type.Integer)

    def read(self, run: Arguments) -> int:
        return round(self._read(run))


@dataclass(frozen=True)
class Switch(Parameter[bool]):
    default: bool = False

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.name, self.label, self.default)

    def read(self, run: Arguments) -> bool:
        return bool(run.algorithm.parameterAsBoolean(run.values, self.name, run.context))


@dataclass(frozen=True)
class Choice(Parameter[int]):
    """Users' models store the number of an option, so new options go at the end."""

    options: Sequence[str] = ()
    default: int = 0

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterEnum(self.name, self.label, list(self.options), defaultValue=self.default)

    def read(self, run: Arguments) -> int:
        return int(run.algorithm.parameterAsEnum(run.values, self.name, run.context))


@dataclass(frozen=True)
class Text(Parameter[str]):
    default: str | None = None

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, self.label, self.default)

    def read(self, run: Arguments) -> str:
        return str(run.algorithm.parameterAsString(run.values, self.name, run.context)).strip()


@dataclass(frozen=True)
class FieldName(Parameter[str]):
    """A field of the layer parameter named `layer`; empty if it is optional and not chosen."""

    layer: str = ""
    default: str | None = None

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(self.name, self.label, self.default, self.layer)

    def read(self, run: Arguments) -> str:
        return str(run.algorithm.parameterAsString(run.values, self.name, run.context))


class Crs(Parameter[str | None]):
    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterCrs(self.name, self.label)

    def read(self, run: Arguments) -> str | None:
        if not run.is_given(self):
            return None
        crs, given = run.algorithm.parameterAsCrs(run.values, self.name, run.context), run.values[self.name]
        if isinstance(given, QgsProperty):
            given = given.value(run.context.expressionContext())[0]
        if isinstance(given, str) and (compound := _if_compound(given)):
            return compound
        if not crs.isValid() and isinstance(given, str) and given:
            raise SettingError(tr("{value} is not a known CRS. Give a code such as EPSG:27700.", value=given))
        return full_crs_text(crs) or None


class Extent(Parameter[Bounds | None]):
    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExtent(self.name, self.label)

    def read(self, run: Arguments, crs: str = "") -> Bounds | None:
        """The extent in `crs`, which it is taken to be in if it names none."""
        if not run.is_given(self):
            return None
        box = run.algorithm.parameterAsExtent(run.values, self.name, run.context, qgis_crs(crs))
        return Bounds(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as the core takes it; empty if there is none."""
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)) if crs.isValid() else ""


def full_crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """Like `crs_text`, with the vertical part that older versions of QGIS keep only in the code."""
    return _if_compound(crs.authid()) or crs_text(crs)


def _if_compound(text: str) -> str:
    """The definition in `text` if it gives heights a unit, which QGIS 3.22 would drop or refuse. Otherwise empty."""
    from ...core.io.crs import parse_reference

    match = _CRS_DEFINITION.fullmatch(text)
    definition = match[1].strip() if match else ""
    reference = parse_reference(definition) if definition else None
    return definition if reference and reference.height_unit else ""


def qgis_crs(wkt: str) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(wkt) if wkt else QgsCoordinateReferenceSystem()
