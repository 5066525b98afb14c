"""Checks of the values that a Python caller gives. In QGIS, the parameters' own definitions make them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from enum import Enum
from numbers import Real
from typing import Any, TypeVar

from ..errors import SettingError
from ..language import parameter, tr

Option = TypeVar("Option", bound=Enum)
Kind = TypeVar("Kind")


def chosen(name: str, value: object, options: Iterable[Option]) -> Option:
    """The option that `value` means: itself, its number, or its name in any case, with spaces or hyphens."""
    options = list(options)
    for option in options:
        is_number = isinstance(value, Real) and not isinstance(value, Enum) and value == option.value
        if value is option or is_number or (isinstance(value, str) and _plain(value) == _plain(option.name)):
            return option
    names = ", ".join(repr(option.name.lower()) for option in options)
    words = {"name": parameter(name), "value": repr(value), "names": names}
    raise SettingError(tr("{name} is {value}, but must be one of: {names}.", **words))


def within(name: str, value: Any, least: float, most: float = math.inf, unit: str = "") -> float:
    """`value`, if it is a finite number from `least` to `most`."""
    if isinstance(value, Real) and math.isfinite(value) and least <= float(value) <= most:
        return float(value)
    if math.isinf(most):
        text = tr("{name} must be at least {least}.", name=parameter(name), least=f"{least:g} {unit}".strip())
    else:
        ends = {"least": f"{least:g}", "most": f"{most:g} {unit}".strip()}
        text = tr("{name} must be from {least} to {most}.", name=parameter(name), **ends)
    raise SettingError(text)


def instance_of(name: str, value: Kind | None, kind: type[Kind]) -> Kind | None:
    """`value`, if it is None or of that kind."""
    if value is None or isinstance(value, kind):
        return value
    words = {"name": name, "kind": f"rooftree.{kind.__name__}", "given": type(value).__name__}
    raise SettingError(tr("{name} must be a {kind}, and not {given}.", **words))


def _plain(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))
