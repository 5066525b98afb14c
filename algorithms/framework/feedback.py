"""The core's progress, shown in QGIS."""

from __future__ import annotations

import threading

from qgis.core import QgsApplication, QgsProcessingFeedback

from ...core.progress import Progress


def in_qgis_process() -> bool:
    """Whether this is the command-line program, and neither the desktop nor a script."""
    return bool(QgsApplication.platform() == "qgis_process")


class FeedbackProgress(Progress):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__()
        self._feedback = feedback

    def show_fraction(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)

    def show_message(self, text: str) -> None:
        self._feedback.pushInfo(text)

    def show_warning(self, text: str) -> None:
        self._feedback.pushWarning(text)

    def show_detail(self, text: str) -> None:
        """Log a line that is for those who tune a run."""
        self._feedback.pushDebugInfo(text)

    def is_cancelled(self) -> bool:
        if in_qgis_process() and threading.current_thread() is threading.main_thread():
            QgsApplication.processEvents()  # Ctrl+C is an event, which it looks for only while the progress moves
        return bool(self._feedback.isCanceled())
