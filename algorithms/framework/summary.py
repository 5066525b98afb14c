"""The settings of a run in words, for its report."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ...core.language import tr
from .parameters import Arguments, Choice, Parameter, Switch


def describe_settings(run: Arguments, parameters: Iterable[Parameter[Any]]) -> dict[str, str]:
    """Return each parameter's label and value. Those left empty are not listed."""
    return {parameter.label: text for parameter in parameters if (text := _describe(run, parameter))}


def _describe(run: Arguments, parameter: Parameter[Any]) -> str:
    value = run[parameter]
    if isinstance(parameter, Switch):
        return tr("Yes") if value else tr("No")
    if isinstance(parameter, Choice):
        return parameter.options[value]
    if hasattr(value, "sourceName"):  # a layer's source may hold a password, and a report gets passed on
        return str(value.sourceName())
    if source := parameter.source(run):
        path = Path(source.partition("|")[0])
        return path.name if path.is_file() or path.is_dir() else tr("Yes")
    if isinstance(value, float):
        return f"{value:g}"
    return str(value) if isinstance(value, (str, int)) else ""
