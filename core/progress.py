"""How the core reports progress and learns that it should stop."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from .errors import Cancelled
from .language import sentences, tr


class Progress:
    """A silent listener. A front end overrides any of the three `show_` methods and `is_cancelled`.

    Example:
        >>> class Printer(rooftree.Progress):
        ...     def show_message(self, text):
        ...         print(text)
        >>> heights = rooftree.height_above_ground("sample_dsm.tif", "sample_dtm.tif", progress=Printer())
        The CRS is WGS 84 / UTM zone 31N (EPSG:32631)...
    """

    #: What this front end calls QGIS's parameters in messages of the Python API, if not by their keywords.
    parameter_names: Mapping[str, str] = {}

    _subject = ""

    def __init__(self) -> None:
        self.assumptions: list[str] = []
        self._start, self._end, self._position = 0.0, 1.0, 0.0

    def show_fraction(self, fraction: float) -> None:
        """Show how much of the whole run is done, from 0 to 1."""

    def show_message(self, text: str) -> None:
        """Log a line."""

    def show_warning(self, text: str) -> None:
        """Log a line that the user should not miss."""

    def is_cancelled(self) -> bool:
        """Whether the user has asked to stop. Any thread may ask."""
        return False

    def assume(self, text: str, *, warn: bool = False) -> None:
        """Log, once, something that was decided for the user, and keep it for the report."""
        text = sentences(self._subject, text) if self._subject else text
        if text not in self.assumptions:
            self.assumptions.append(text)
            (self.show_warning if warn else self.show_message)(text)

    @contextmanager
    def about(self, subject: str) -> Iterator[None]:
        """Begin what is assumed within with `subject`, where a run has several inputs that it could be said of."""
        self._subject = subject
        try:
            yield
        finally:
            self._subject = ""

    def check(self) -> None:
        """Raise `Cancelled` if the user has asked to stop."""
        if self.is_cancelled():
            raise Cancelled(tr("The run was cancelled."))

    def advance(self, fraction: float) -> None:
        """Report how much of the current part is done, and stop if cancelled."""
        self._position = max(self._position, self._start + fraction * (self._end - self._start))
        self.show_fraction(self._position)
        self.check()

    @contextmanager
    def part(self, share: float) -> Iterator[None]:
        """Give the enclosed work `share` of what remains of the current part."""
        outer = self._start, self._end
        self._start, self._end = self._position, self._position + share * (self._end - self._position)
        try:
            yield
            self.advance(1.0)
        finally:
            self._start, self._end = outer
