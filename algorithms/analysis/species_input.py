"""The parameter for a user's own table of species."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterDefinition, QgsProcessingParameterFeatureSource

from ..framework.inputs import GEOMETRY_TYPES, Vector
from ..framework.parameters import Arguments

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")


class _TableSource(QgsProcessingParameterFeatureSource):
    """Lets through text files that QGIS cannot open, such as those in UTF-16."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        is_text = isinstance(value, str) and value.lower().endswith(_TEXT_SUFFIXES)
        return is_text or bool(super().checkValueIsAcceptable(value, context))


class SpeciesTable(Vector):
    """A delimited text file or any layer. Its value is a list of `Species`, which is empty if it is not given."""

    def define(self) -> QgsProcessingParameterDefinition:
        return _TableSource(self.name, self.label, [GEOMETRY_TYPES["table"]])

    def read(self, run: Arguments) -> Any:
        from ...core.io.text import read_table
        from ...core.subsidence.species_table import parse_species_table
        from ..framework.features import plain_value

        if not run.is_given(self):
            return []
        path = self.path(run)
        is_selection = getattr(run.values[self.name], "selectedFeaturesOnly", False)
        # QGIS would take a title for the headings, and misread the encodings that spreadsheets save.
        if path and path.suffix.lower() in _TEXT_SUFFIXES and not is_selection:
            return parse_species_table(read_table(path, run.progress), path.name, run.progress)
        layer = super().read(run)
        rows = [[plain_value(value) for value in feature.attributes()] for feature in layer.getFeatures()]
        return parse_species_table([layer.fields().names(), *rows], layer.sourceName(), run.progress)
