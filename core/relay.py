"""What a Python caller hears of a run: messages in its own words, and warnings that it cannot miss."""

from __future__ import annotations

import inspect
import os
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from .errors import RooftreeError, RooftreeWarning
from .language import message_of, reworded
from .progress import Progress

_NOT_THE_CALLER = (f"{__package__}.", "contextlib")


def keywords_of(*callables: Callable[..., object]) -> dict[str, str]:
    """The keyword of these functions or classes for each of QGIS's parameters: `cell_size` for CELL_SIZE."""
    return {name.upper(): name for function in callables for name in inspect.signature(function).parameters}


@contextmanager
def errors_naming(names: Mapping[str, str]) -> Iterator[None]:
    """Have any of our errors that is raised within call the parameters by `names`."""
    try:
        yield
    except RooftreeError as error:
        error.args = (reworded(message_of(error), names),)
        raise


class Relay(Progress):
    """Passes a run's news on to the caller's `listener`. Unless that shows warnings, they become Python's own.

    `assumptions` and `warnings` are this run's alone, even if the listener has heard others.
    """

    def __init__(self, listener: Progress | None, keywords: Mapping[str, str]) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.private_folders: list[Path] = []  # whose files messages call by their names alone
        self._listener = listener or Progress()
        self.parameter_names = self._listener.parameter_names or keywords

    def worded(self, text: str) -> str:
        text = str(reworded(text, self.parameter_names))
        for folder in self.private_folders:
            text = text.replace(f"{folder}{os.sep}", "")
        return text

    def assume(self, text: str, *, warn: bool = False) -> None:
        text = self.worded(text)
        if text not in self._listener.assumptions:
            self._listener.assumptions.append(text)
        super().assume(text, warn=warn)

    def show_fraction(self, fraction: float) -> None:
        self._listener.advance(fraction)

    def show_message(self, text: str) -> None:
        self._listener.show_message(self.worded(text))

    def show_warning(self, text: str) -> None:
        self.warnings.append(text := self.worded(text))
        is_silent = getattr(self._listener.show_warning, "__func__", None) is Progress.show_warning
        (_warn if is_silent else self._listener.show_warning)(text)

    def is_cancelled(self) -> bool:
        return self._listener.is_cancelled()


@contextmanager
def relayed(listener: Progress | None, keywords: Mapping[str, str]) -> Iterator[Relay]:
    """A relay for the length of a call, whose errors are worded like its messages."""
    relay = Relay(listener, keywords)
    try:
        yield relay
    except RooftreeError as error:
        error.args = (relay.worded(message_of(error)),)
        raise


def _warn(text: str) -> None:
    """Blame the caller's line, so that Python shows each call's warnings and not only the first's."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith(_NOT_THE_CALLER):
        frame, level = frame.f_back, level + 1
    warnings.warn(text, RooftreeWarning, stacklevel=level)
