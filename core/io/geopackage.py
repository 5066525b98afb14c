"""What a GeoPackage already holds, since writing one replaces it whole."""

from __future__ import annotations

import sqlite3
from collections.abc import Collection
from contextlib import closing, suppress
from pathlib import Path

from ..errors import OutputError
from ..language import tr


def check_layers_are_kept(path: Path, replaceable: Collection[str]) -> None:
    """Refuse to replace a GeoPackage that holds other layers than those that an earlier run can have written."""
    if path.suffix.lower() == ".gpkg" and (others := sorted(_layer_names(path) - {*replaceable, "layer_styles"})):
        names = ", ".join(others)
        text = tr("{path} holds layers that would be lost: {names}. Choose another file.", path=path, names=names)
        raise OutputError(text)


def _layer_names(package: Path) -> set[str]:
    address = f"{package.absolute().as_uri()}?mode=ro"
    with suppress(sqlite3.Error), closing(sqlite3.connect(address, uri=True)) as database:
        return {name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")}
    return set()
