"""Making QGIS's pooled threads safe for libraries that keep state for each thread."""

from __future__ import annotations

import ctypes


def keep_thread_state() -> None:
    """Stop Python from forgetting this thread when the algorithm returns.

    Python builds its state for one of Qt's threads on each call from C++, and discards it afterwards.
    From version 3.7 pyproj then frees the thread's PROJ context but goes on using it, so the second
    run on that thread crashes QGIS (pyproj issue 1509). One claim that is never released keeps the state.
    """
    ctypes.pythonapi.PyGILState_Ensure()
