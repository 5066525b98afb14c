"""Write docs/algorithms.md from the provider. `make docs` runs this."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from ..algorithms.framework.groups import GROUPS
from ..algorithms.framework.inputs import PointCloud
from ..algorithms.framework.outputs import PointCloudOutput
from ..algorithms.models.shipped_model import ShippedModel
from .headless import in_toolbox_order, load_provider
from .shipped import ROOT

PAGE = ROOT / "docs" / "algorithms.md"

_HEAD = """<!-- Written by `make docs` from the algorithms' own help. Edit that, not this. -->

# Algorithms

Every tool in the Processing Toolbox under Rooftree. The ids and names are the same in every language:

```sh
qgis_process run rooftree:delineate -- INPUT=tile.laz BUILDINGS=buildings.gpkg
```

```python
processing.run("rooftree:delineate", {"INPUT": "tile.laz", "BUILDINGS": "TEMPORARY_OUTPUT"})
```

Names in italics are under Advanced in the dialog. A choice is given by its number.
"""
_TYPES = {
    "boolean": "yes or no",
    "crs": "CRS",
    "enum": "choice",
    "fileDestination": "file",
    "folderDestination": "folder",
    "rasterDestination": "raster",
    "sink": "vector layer",
    "source": "vector layer",
    "string": "text",
    "vector": "vector layer",
}
_FIELD_TYPES = {int: "integer", float: "number", str: "text", bool: "yes or no"}
_FLAG = QgsProcessingParameterDefinition.Flag


def reference(provider: Any) -> str:
    groups = {GROUPS[name]: list(tools) for name, tools in groupby(in_toolbox_order(provider), lambda t: t.groupId())}
    index = [(title, " · ".join(map(_link, tools))) for title, tools in groups.items()]
    blocks = [_HEAD.rstrip(), _table(("Group", "Tools"), index)]
    for title, tools in groups.items():
        blocks += [f"## {title}", *(block for tool in tools for block in _section(tool))]
    return "\n\n".join(blocks) + "\n"


def _section(tool: Any) -> Iterator[str]:
    declared = {parameter.name: parameter for parameter in getattr(tool, "parameters", ())}
    is_model = isinstance(tool, ShippedModel)
    helps = tool.helpContent() if is_model else {name: parameter.help for name, parameter in declared.items()}
    yield f"### {tool.displayName()}"
    yield f"`{tool.id()}`"
    for line in filter(None, (helps["ALG_DESC"] if is_model else tool.manual).splitlines()):
        yield line if line.startswith("<table") else _plain(line)

    inputs = [parameter for parameter in tool.parameterDefinitions() if not parameter.isDestination()]
    rows = [
        (_name(item), _type(item, declared), _default(item), _meaning(item, helps) + _choices(item)) for item in inputs
    ]
    yield _table(("Parameter", "Type", "Default", "Meaning"), rows)

    outputs = [tool.parameterDefinition(output.name()) or output for output in tool.outputDefinitions()]
    own = [output for output in outputs if output.name() in helps]  # QGIS adds outputs of its own to a model
    rows = [(f"`{item.name()}`", _type(item, declared), _meaning(item, helps), _fields(item, declared)) for item in own]
    yield _table(("Output", "Type", "Meaning", "Fields"), rows)


def _name(parameter: Any) -> str:
    return f"*`{parameter.name()}`*" if parameter.flags() & _FLAG.FlagAdvanced else f"`{parameter.name()}`"


def _type(item: Any, declared: dict[str, Any]) -> str:
    if isinstance(declared.get(item.name()), (PointCloud, PointCloudOutput)):  # their QGIS types depend on the build
        return "point cloud"
    return _TYPES.get(item.type(), item.type().removeprefix("output").lower())


def _default(parameter: Any) -> str:
    value = parameter.defaultValue()
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None or value == "":
        return "unset" if parameter.flags() & _FLAG.FlagOptional else "**required**"
    return f"{value:g}" if isinstance(value, float) else _plain(str(value))


def _meaning(item: Any, helps: dict[str, str]) -> str:
    return _plain(f"{item.description()}. {helps.get(item.name(), '')}".strip())


def _choices(parameter: Any) -> str:
    options = parameter.options() if parameter.type() == "enum" else []
    return "".join(f"<br>{number}: {_plain(option)}" for number, option in enumerate(options))


def _fields(output: Any, declared: dict[str, Any]) -> str:
    fields = getattr(declared.get(output.name()), "fields", ())
    return "<br>".join(f"`{field.name}` {_plain(field.alias)}, {_FIELD_TYPES[field.kind]}" for field in fields)


def _link(tool: Any) -> str:
    anchor = re.sub(r"[^\w\- ]", "", tool.displayName().lower()).replace(" ", "-")
    return f"[{tool.displayName()}](#{anchor})"


def _plain(text: str) -> str:
    """Text that Markdown shows as it is."""
    return re.sub(r"([|*<\\])", r"\\\1", text).replace("\n", " ")


def _table(heads: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """A table without its empty columns."""
    columns = [column for column in range(len(heads)) if any(row[column] for row in rows)]
    lines: Iterable[Sequence[str]] = (heads, ["---"] * len(heads), *rows)
    return "\n".join("| " + " | ".join(line[column] for column in columns) + " |" for line in lines)


def main() -> None:
    PAGE.write_text(reference(load_provider()), "utf-8")


if __name__ == "__main__":
    main()
