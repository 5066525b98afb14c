"""What every algorithm has in common."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from typing import Any, ClassVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ...core.errors import Cancelled, RooftreeError
from ...core.language import message_of, reworded, tr
from ...core.progress import Progress
from ..installer.dependencies import require_packages
from .feedback import in_qgis_process
from .groups import group_title, icon, icon_path
from .parameters import Parameter
from .run import Run
from .threads import keep_thread_state

#: Its `text` is why this thread's last run failed. QGIS tells whoever ran a model only which step it was.
last_failure = threading.local()


def end_cancelled(error: Cancelled, progress: Progress) -> dict[str, Any]:
    """Say that a run was cancelled, and return its results, which are none.

    Dialogs and scripts ask the feedback whether it was. qgis_process does not, and exits with 0 unless the run fails.
    """
    if in_qgis_process():
        last_failure.text = str(error)
        raise QgsProcessingException(str(error)) from None
    progress.show_warning(str(error))
    return {}


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares its texts and parameters and implements `execute`. Its folder is its group."""

    key: ClassVar[str]  # the id after "rooftree:"
    title: ClassVar[str]
    keywords: ClassVar[str]  # comma-separated, for the toolbox's search
    manual: ClassVar[str]  # plain text, a paragraph to a line; the first sentence is the tooltip
    parameters: ClassVar[Sequence[Parameter[Any]]]  # inputs, then outputs
    needs_packages: ClassVar[bool] = True

    def execute(self, run: Run) -> None:
        """Do the work. Import the core in here, so that QGIS starts without the heavy libraries."""
        raise NotImplementedError

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return self.title

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return group_title(self.groupId())

    def tags(self) -> list[str]:
        return [word.strip() for word in self.keywords.split(",")]

    def shortHelpString(self) -> str:
        return self.manual

    def shortDescription(self) -> str:
        return self.manual.partition("\n")[0].partition(". ")[0]

    def icon(self) -> QIcon:
        return icon(self.groupId())

    def svgIconPath(self) -> str:
        return icon_path(self.groupId())

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in self.parameters:
            parameter.add_to(self)

    def processAlgorithm(
        self, values: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        keep_thread_state()
        run = Run(self, values, context, feedback or QgsProcessingFeedback())
        try:
            if self.needs_packages:
                require_packages()
                run.check_destinations()
            with run.at_end:
                self.execute(run)
            run.progress.check()  # a model would skip its other steps, and call that a success
        except Cancelled as error:
            return end_cancelled(error, run.progress)
        except RooftreeError as error:
            last_failure.text = str(reworded(message_of(error), {}))  # `Settings` names its own keywords
            raise QgsProcessingException(last_failure.text) from None
        except MemoryError:
            text = tr("The memory ran out. Choose a smaller tile size, a larger cell size or fewer threads.")
            raise QgsProcessingException(text) from None
        return run.results
