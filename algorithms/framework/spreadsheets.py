"""Keeping a user's text as text in the formats that spreadsheets open, where it could be run as a formula."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsFeature, QgsField, QgsFields

from ...core.language import tr
from .outputs import VectorOutput
from .parameters import Arguments

_MARK = "'"  # by which spreadsheets know text
_NUMBER = r"[+-](\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?"  # a layer read from CSV holds its numbers as text
_DELIMITED = re.compile(rf"[\t\r]|(?! *{_NUMBER} *\Z)\s*[=+\-@\uff1d\uff0b\uff0d\uff20]")  # full-width signs too

# What starts a formula in each format. Cells of XLSX and ODS are typed, but GDAL writes "of:=" to ODS as a formula.
_FORMULAS = {"csv": _DELIMITED, "tsv": _DELIMITED, "psv": _DELIMITED, "ods": re.compile("of:=")}
_ENDING = re.compile(r"\.(\w+)(?:$|[|'])")  # of the file in an address, which may go on with options


class FormulaGuard:
    """Marks the text that an output's format would take for a formula. For other formats it changes nothing."""

    def __init__(self, run: Arguments, output: VectorOutput) -> None:
        destination = run[output]
        endings = [destination.path.suffix[1:]] if destination else _ENDING.findall(output.address(run))
        self._formula = _FORMULAS.get(endings[0].lower()) if endings else None
        self._progress, self._label = run.progress, output.label

    def fields(self, fields: QgsFields) -> QgsFields:
        if not self._formula:
            return fields
        guarded = QgsFields()
        for field in map(QgsField, fields):
            field.setName(self._as_text(field.name()))
            if field.length() > 0 and not field.isNumeric():
                field.setLength(field.length() + len(_MARK))
            guarded.append(field)
        return guarded

    def features(self, features: list[QgsFeature]) -> list[QgsFeature]:
        for feature in features if self._formula else ():
            feature.setAttributes([self._as_text(value) for value in feature.attributes()])
        return features

    def _as_text(self, value: Any) -> Any:
        if not (self._formula and isinstance(value, str) and self._formula.match(value)):
            return value
        text = tr(
            "In {output}, text that a spreadsheet would run as a formula gets an apostrophe in front. "
            "A GeoPackage keeps it as it is.",
            output=self._label,
        )
        self._progress.assume(text)
        return _MARK + value
