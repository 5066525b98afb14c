"""The message in QGIS desktop that offers to install what is missing, with one click."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsTask
from qgis.gui import QgsMessageViewer
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QLabel, QPushButton, QSizePolicy

from ...core.errors import Cancelled, RooftreeError
from ...core.language import tr
from ...core.progress import Progress
from . import dependencies
from .pip import install_needed

_TITLE = "Rooftree"
_UNTIL_CLOSED = 0


class InstallOffer:
    """Shows itself in the message bar if a package is missing. Nothing is fetched before the click."""

    def __init__(self, bar: Any) -> None:
        self._bar = bar
        self._message: Any = None
        self.task: _InstallTask | None = None
        if missing := dependencies.missing_packages():
            terms = tr("“Install” downloads them from the Python Package Index into your QGIS profile (about 130 MB).")
            self._show(
                f"{dependencies.describe_missing(missing)} {terms}",
                Qgis.MessageLevel.Warning,
                {tr("Install"): self._install},
            )

    def withdraw(self) -> None:
        """Take the message away, and stop an installation that is under way."""
        if self.task is not None:
            self.task.on_end = None
            self.task.cancel()
        self._hide()

    def _install(self) -> None:
        self._show(
            tr("Installing Rooftree’s packages. This takes a minute or two; you can go on working."),
            Qgis.MessageLevel.Info,
        )
        self.task = _InstallTask(self._report)
        QgsApplication.taskManager().addTask(self.task)

    def _report(self, error: Exception | None) -> None:
        self.task, again = None, {tr("Try again"): self._install}
        if error is None:
            self._show(
                tr("The packages are installed. Rooftree is in the Processing Toolbox."), Qgis.MessageLevel.Success
            )
        elif isinstance(error, Cancelled):
            self._show(tr("The installation was cancelled."), Qgis.MessageLevel.Warning, again)
        else:
            summary = tr("The packages are not ready. The details say why, and what to do.")
            self._show(summary, Qgis.MessageLevel.Critical, {tr("Details"): lambda: self._explain(error), **again})

    def _explain(self, error: Exception) -> None:
        viewer = QgsMessageViewer(self._bar)
        viewer.setTitle(_TITLE)
        viewer.setMessageAsPlainText(str(error))
        viewer.show()

    def _show(self, text: str, level: Any, buttons: Mapping[str, Callable[[], None]] | None = None) -> None:
        self._hide()
        label = QLabel(text)  # the bar's own text box shows one line and hides the rest
        label.setWordWrap(True)
        label.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self._message = self._bar.createMessage(label)
        label.setParent(self._message)  # QGIS does not tell Python that it owns the label now
        for caption, action in (buttons or {}).items():
            button = QPushButton(caption)
            button.clicked.connect(action)
            self._message.layout().addWidget(button)
        self._bar.pushWidget(self._message, level, _UNTIL_CLOSED)

    def _hide(self) -> None:
        if self._message is not None and not sip.isdeleted(self._message):
            self._bar.popWidget(self._message)
        self._message = None


class _TaskProgress(Progress):
    def __init__(self, task: QgsTask) -> None:
        super().__init__()
        self._task = task

    def show_message(self, text: str) -> None:
        QgsMessageLog.logMessage(text, _TITLE, Qgis.MessageLevel.Info, notifyUser=False)

    def is_cancelled(self) -> bool:
        return bool(self._task.isCanceled())


class _InstallTask(QgsTask):
    def __init__(self, on_end: Any) -> None:
        super().__init__(tr("Installing Rooftree’s packages"))
        self.on_end = on_end
        self._error: Exception | None = Cancelled()  # stays so if the task never starts

    def run(self) -> bool:
        try:
            install_needed(_TaskProgress(self))
            dependencies.require_packages()
            self._error = None
        except (RooftreeError, OSError) as error:
            self._error = error
        return True  # QGIS would add a message of its own to a failure

    def finished(self, _result: bool) -> None:
        if self.on_end is not None:
            self.on_end(self._error)
