"""A digest of all that makes a stage's result: its code, its settings, and the stages that it reads."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping, Set
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cache, partial
from pathlib import Path
from types import FunctionType, MethodType
from typing import Any

import numpy as np
import shapely

_CORE = Path(__file__).parent.parent
_CORE_NAME = __name__.rsplit(".", 2)[0]
# Not `ast`, whose parser fails at random when two runs use it at once in early releases of Python 3.11.
_RELATIVE_IMPORT = re.compile(r"from (\.+)([\w.]*) import (\([^)]*\)|.*)")


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def fingerprint(recipe: object) -> str:
    """A name for a tree of plain values, arrays, dataclasses and functions, which changes if any of them does.

    A path counts by its last part, which for a stored layer is the fingerprint of the stage that made it.
    """
    known: dict[int, tuple[object, str]] = {}  # tasks share their step; holding each value keeps its id its own

    def visit(value: object) -> str:
        if id(value) not in known:
            label, parts = _take_apart(value)
            known[id(value)] = value, digest(repr([label, *map(visit, parts)]).encode())
        return known[id(value)][1]

    return visit(recipe)


def _take_apart(value: Any) -> tuple[str, list[object]]:
    """What a value is, and the values that it is made of."""
    if isinstance(value, (FunctionType, type)):
        return f"{value.__qualname__} {_code_digest(value.__module__)}", []
    if isinstance(value, MethodType):
        return "method", [value.__func__, value.__self__]
    if isinstance(value, partial):
        return "partial", [value.func, value.args, value.keywords]
    if isinstance(value, Enum):
        return value.name, [type(value)]
    if is_dataclass(value):
        return "record", [type(value), *(getattr(value, field.name) for field in fields(value))]
    if isinstance(value, Mapping):
        return "mapping", [*value, *value.values()]
    if isinstance(value, (list, tuple, Set)):
        return "sequence", sorted(value) if isinstance(value, Set) else list(value)
    if isinstance(value, np.ndarray) and value.dtype == object:
        return "objects", value.tolist()
    if isinstance(value, np.ndarray):
        return f"{value.dtype} {value.shape} {digest(value.tobytes())}", []
    if isinstance(value, shapely.Geometry):
        return digest(value.wkb), []
    return value.name if isinstance(value, Path) else repr(value), []


@cache
def _code_digest(module: str) -> str:
    """Of the source of one of our modules, and of all of ours that it imports, however indirectly."""
    if not module.startswith(f"{_CORE_NAME}."):
        return module
    found: set[Path] = set()
    waiting = [_CORE.joinpath(*module.removeprefix(f"{_CORE_NAME}.").split(".")).with_suffix(".py")]
    while waiting:
        if (path := waiting.pop()) not in found and path.is_file():
            found.add(path)
            waiting += _imported_by(path)
    return digest(b"".join(path.read_bytes() for path in sorted(found)))


@cache
def _imported_by(path: Path) -> tuple[Path, ...]:
    """The files that the relative imports in `path` may mean."""
    targets = []
    for dots, module, names in _RELATIVE_IMPORT.findall(path.read_text("utf-8")):
        base = path.parents[len(dots) - 1].joinpath(*module.split("."))
        targets += [base, *(base / name for name in re.findall(r"\w+", names))]
    files = (file for target in targets for file in (target.with_suffix(".py"), target / "__init__.py"))
    return tuple(file for file in files if _CORE in file.parents)
