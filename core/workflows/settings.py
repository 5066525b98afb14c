"""What a user can decide about the main job. Nothing heavy is imported, so QGIS and the command line can read it."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path

from ..errors import SettingError
from ..language import tr
from ..relay import errors_naming, keywords_of
from .choices import chosen, within

LAYERS = ("buildings", "vegetation", "trees", "tree_tops")
LAYERS_3D = ("buildings_3d", "roofs", "trees_3d")  # which are worked out only when they are asked for
CITY_LAYERS = ("buildings_3d", "tree_tops")  # what a city model is written from
CELL_SIZES = (0.1, 5.0)  # metres: finer cells hold no more than noise, and coarser ones no houses


class Method(IntEnum):
    """How buildings are told from vegetation. The numbers are those of the METHOD parameter."""

    TRAINED = 0
    DECISION_TREE = 1
    FILE_CLASSES = 2

    @property
    def title(self) -> str:
        return (tr("Trained classifier"), tr("Decision tree (Hollaus and others)"), tr("The file's own classes"))[self]


@dataclass(frozen=True)
class Settings:
    """What the main job computes. The defaults suit any survey, and a wrong value is refused at once.

    Args:
        method: "trained", "decision_tree" or "file_classes", or that `Method`.
        classifier: The file of a trained classifier, in place of the built-in one.
        cell_size: In metres, from 0.1 to 5. None suits it to the data.
        use_ground_class: Take the points of class 2 as the ground.
        separate: A footprint for each house, and not one for each block.
        regularise: Straight walls and smooth vegetation, and not outlines that follow the cells.

    Example:
        >>> rooftree.Settings(method="decision_tree", cell_size=1.0).method
        <Method.DECISION_TREE: 1>
    """

    method: Method | int | str = Method.TRAINED
    classifier: Path | str | None = None
    cell_size: float | None = None
    use_ground_class: bool = False
    separate: bool = True
    regularise: bool = True

    def __post_init__(self) -> None:
        with errors_naming(keywords_of(Settings)):
            object.__setattr__(self, "method", chosen("METHOD", self.method, Method))
            if self.cell_size is not None:
                within("CELL_SIZE", self.cell_size, *CELL_SIZES, unit="m")
            if self.classifier and self.method != Method.TRAINED:
                text = tr("CLASSIFIER is used only by the trained classifier. Leave it out, or set METHOD to that one.")
                raise SettingError(text)

    def describe(self, cell: float) -> dict[str, str]:
        """The settings in words, for a report."""
        said = {True: tr("yes"), False: tr("no")}
        return {
            tr("Method"): chosen("METHOD", self.method, Method).title,
            **({tr("Classifier"): Path(self.classifier).name} if self.classifier else {}),
            tr("Cell size (m)"): f"{cell:.3g}",
            tr("Use the file's ground class"): said[self.trusts_ground],
            tr("Separate attached houses"): said[self.separates],
            tr("Regular outlines"): said[self.regularises],
        }

    @property
    def classifier_path(self) -> Path | None:
        return Path(self.classifier) if self.classifier else None

    @property
    def trusts_ground(self) -> bool:
        return self.use_ground_class or self.method == Method.FILE_CLASSES

    @property
    def separates(self) -> bool:
        """The decision tree is run as published, which ends at traced outlines."""
        return self.separate and self.method != Method.DECISION_TREE

    @property
    def regularises(self) -> bool:
        return self.regularise and self.method != Method.DECISION_TREE
