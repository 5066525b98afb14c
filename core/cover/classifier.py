"""The trained classifier: one forest looks at each cell, and a second corrects it from its surroundings."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias, TypedDict

from ..arrays import FloatArray
from .cells import CellHeights, Cells, Kind
from .features import Description
from .forest import Features, Forest, probability

REACH = 40  # cells: the planes and the means of both forests, end to end


class Probabilities(TypedDict):
    """Rasters that are 0 on the ground. A crown over a roof is likely to be both."""

    building: FloatArray
    vegetation: FloatArray


class Classified(Probabilities, CellHeights):
    """All that is kept of the cells, which includes a band for each of `Cells.radiometry`."""


@dataclass(frozen=True)
class Cascade:
    """The two forests for one kind of survey. The second adds to the log-odds of the first."""

    first: Forest
    second: Forest

    def examine(self, description: Description) -> tuple[Features, FloatArray]:
        """All the features of the candidate cells, and their log-odds of building and of vegetation."""
        first = self.first.log_odds(description.features)
        features = description.with_context(first)
        return features, first + self.second.log_odds(features)

    def probabilities(self, cells: Cells) -> Probabilities:
        building, vegetation = probability(self.examine(Description(cells))[1])
        return {"building": cells.raster(building), "vegetation": cells.raster(vegetation)}


Classifier: TypeAlias = Mapping[Kind, Cascade]
