"""One forest looks at each cell, and a second corrects it from its surroundings."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from ..cells import Cells, Kind
from ..evidence import Probabilities
from .features import Description
from .forest import Forest, probability


@dataclass(frozen=True)
class Cascade:
    """The two forests for one kind of survey. The second adds to the log-odds of the first."""

    first: Forest
    second: Forest

    def probabilities(self, cells: Cells) -> Probabilities:
        description = Description(cells)
        first = self.first.log_odds(description.features)
        building, vegetation = probability(first + self.second.log_odds(description.with_context(first)))
        return {"building": cells.raster(building), "vegetation": cells.raster(vegetation)}


Forests: TypeAlias = Mapping[Kind, Cascade]
