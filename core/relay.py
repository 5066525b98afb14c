"""What a Python caller hears of a run: messages in its own words, and warnings that it cannot miss."""

from __future__ import annotations

import inspect
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager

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
    """Passes a run's news on to the caller's `listener`. If there is none, warnings go to Python's own.

    `assumptions` and `warnings` are this run's alone, even if the listener has heard others.
    """

    def __init__(self, listener: Progress | None, keywords: Mapping[str, str]) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self._listener = listener or _Warner()
        self.parameter_names = self._listener.parameter_names or keywords

    def worded(self, text: str) -> str:
        return str(reworded(text, self.parameter_names))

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
        self._listener.show_warning(text)

    def is_cancelled(self) -> bool:
        return self._listener.is_cancelled()


class _Warner(Progress):
    def show_warning(self, text: str) -> None:
        """Blame the caller's line, so that Python shows each call's warnings and not only the first's."""
        frame, level = inspect.currentframe(), 1
        while frame and frame.f_globals.get("__name__", "").startswith(_NOT_THE_CALLER):
            frame, level = frame.f_back, level + 1
        warnings.warn(text, RooftreeWarning, stacklevel=level)
