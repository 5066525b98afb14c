"""The one way a numba kernel is declared."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar, cast

import numba
from numba.core import event

from .language import tr
from .progress import Progress

Function = TypeVar("Function", bound=Callable[..., Any])

# Enough to vectorise sums. Full fastmath would also assume that nothing is NaN, which is our nodata.
_SAFE_FASTMATH = {"reassoc", "contract", "nsz", "arcp"}


def kernel(function: Function) -> Function:
    """Compile `function` on first use, cache it on disk, and run it without the GIL.

    numba notices changes only in a kernel's own file, so a kernel calls no kernel from another. It is given
    all its arrays and makes none, which spares it the counting of references in its loops.
    """
    return _compile(function, fastmath=False)


def vector_kernel(function: Function) -> Function:
    """Like `kernel`, but sums may be reordered, which lets inner loops use SIMD."""
    return _compile(function, fastmath=_SAFE_FASTMATH)


def allocating_kernel(function: Function) -> Function:
    """Like `kernel`, for one that makes arrays of its own, or is handed one by another kernel."""
    return _compile(function, fastmath=False, allocates=True)


def _compile(function: Function, fastmath: bool | set[str], allocates: bool = False) -> Function:
    options = {"nogil": True, "error_model": "numpy", "fastmath": fastmath, "no_cfunc_wrapper": True, "_nrt": allocates}
    try:
        return cast(Function, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # neither the plugin's folder nor the user's cache folder is writable
        return cast(Function, numba.njit(**options)(function))


class _CompileListener(event.Listener):
    def __init__(self, progress: Progress) -> None:
        self._progress, self._said = progress, False

    def on_start(self, _: event.Event) -> None:
        if not self._said:
            self._said = True
            self._progress.show_message(
                tr("Compiling the fast routines. This happens once, and can take half a minute.")
            )

    def on_end(self, _: event.Event) -> None:
        """Nothing to say."""


@contextmanager
def announcing_compilation(progress: Progress) -> Iterator[None]:
    """Explain the wait if a kernel turns out not to be in the cache."""
    with event.install_listener("numba:compile", _CompileListener(progress)):
        yield
