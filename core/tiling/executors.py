"""Running a job's tasks on this machine's cores."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from itertools import islice
from pathlib import Path
from typing import Any, Protocol

from ..progress import Progress

Task = Callable[[], Any]

POLL = 0.1  # seconds between looks at the Cancel button
_GRACE = 1.0  # seconds that a stopped run waits for the tasks it has under way

_current = threading.local()


class Executor(Protocol):
    def run(self, tasks: Iterable[Task], count: int, progress: Progress) -> Iterator[tuple[int, Any]]:
        """Yield the number and the result of each of `count` tasks as it finishes. They are taken a few at a time."""

    def require_files(self, paths: Sequence[Path]) -> None:
        """Raise unless the tasks will be able to read `paths`."""

    def close(self, clean_up: Callable[[], None]) -> None:
        """Stop working, and call `clean_up` once no task can write any more."""


def heartbeat(fraction: float = 0.0) -> None:
    """From inside a task: say how far it is, and leave it if the run has stopped."""
    if watch := getattr(_current, "watch", None):
        watch.advance(fraction)


class _Watch(Progress):
    """One task's progress."""

    def __init__(self, stopped: threading.Event) -> None:
        super().__init__()
        self.fraction, self._stopped = 0.0, stopped

    def show_fraction(self, fraction: float) -> None:
        self.fraction = fraction

    def is_cancelled(self) -> bool:
        return self._stopped.is_set()

    def run(self, task: Task) -> Any:
        _current.watch = self
        self.check()
        return task()


class ThreadExecutor:
    """A thread pool. Kernels release the GIL, and processes would each start another QGIS."""

    def __init__(self, threads: int) -> None:
        self._pool = ThreadPoolExecutor(threads, thread_name_prefix="rooftree")
        self._queue_length = 2 * threads
        self._stopped = threading.Event()
        self._running: dict[Future[Any], tuple[int, _Watch]] = {}

    def run(self, tasks: Iterable[Task], count: int, progress: Progress) -> Iterator[tuple[int, Any]]:
        waiting, finished = enumerate(tasks), 0
        while finished < count:
            for number, task in islice(waiting, self._queue_length - len(self._running)):
                watch = _Watch(self._stopped)
                self._running[self._pool.submit(watch.run, task)] = number, watch
            for future in wait(self._running, POLL, FIRST_COMPLETED).done:
                finished += 1
                yield self._running.pop(future)[0], future.result()
            progress.advance((finished + sum(watch.fraction for _, watch in self._running.values())) / count)

    def require_files(self, paths: Sequence[Path]) -> None:
        """Threads read whatever the job itself could open."""

    def close(self, clean_up: Callable[[], None]) -> None:
        def finish() -> None:
            self._pool.shutdown()
            clean_up()

        self._stopped.set()
        if wait(self._running, _GRACE).not_done:  # a kernel cannot be interrupted, and Cancel must not wait for it
            threading.Thread(target=finish, name="rooftree-clean-up").start()
        else:
            finish()
