"""Running a job's tasks on the workers of a Dask scheduler, over shared storage."""

from __future__ import annotations

import logging
import os
import pkgutil
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any

from ... import __version__
from ..errors import ClusterError, DependencyError
from ..language import tr
from ..progress import Progress
from .cluster_watch import ClusterWatch
from .executors import POLL, Task

_PACKAGE = __name__.partition(".")[0]
_CONNECT_SECONDS = 10
_CLOSE_SECONDS = 3  # a scheduler that has gone silent never says goodbye
_QUEUE_LENGTH = 4096  # enough to keep a large cluster busy without flooding the scheduler


class ClusterExecutor:
    """Tasks of a worker that dies are run again elsewhere, which is safe because each writes its file atomically."""

    def __init__(self, address: str, work_folder: Path) -> None:
        try:
            import distributed
        except ImportError as error:
            text = tr("SCHEDULER needs Dask: install the Python package 'distributed', or leave SCHEDULER empty.")
            raise DependencyError(text) from error
        self._dask, self._address = distributed, address
        try:
            self._client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            text = tr("Cannot reach a Dask scheduler at {address}: {cause}", address=address, cause=error)
            raise ClusterError(text) from error
        self._watch = ClusterWatch(self._client, address)
        try:
            self._require_rooftree()
            self._require_work_folder(work_folder)
        except BaseException:
            self._disconnect()
            raise

    def run(self, tasks: Iterable[Task], count: int, progress: Progress) -> Iterator[tuple[int, Any]]:
        waiting, finished = enumerate(tasks), 0
        running: dict[Any, int] = {}
        while finished < count:
            self._watch.check(progress)
            with self._connected():
                for number, task in islice(waiting, _QUEUE_LENGTH - len(running)):
                    running[self._client.submit(_call, task, pure=False)] = number
                with suppress(self._dask.TimeoutError):
                    self._dask.wait(list(running), POLL, "FIRST_COMPLETED")
            for future in [future for future in running if future.done()]:
                finished += 1
                yield running.pop(future), self._result(future, progress)
            progress.advance(finished / count)

    def require_files(self, paths: Sequence[Path]) -> None:
        for worker, missing in self._ask_workers(_unreadable, [str(path) for path in paths]).items():
            if isinstance(missing, list) and missing:
                text = tr(
                    "The Dask worker {worker} cannot read {path}. All workers need the inputs under the same paths.",
                    worker=worker,
                    path=missing[0],
                )
                raise ClusterError(text)

    def close(self, clean_up: Callable[[], None]) -> None:
        self._disconnect()
        clean_up()

    def _disconnect(self) -> None:
        log = logging.getLogger("distributed.client")
        log.addFilter(_has_no_traceback)  # Dask logs one if it is closed while it tries to reconnect
        try:
            with suppress(self._dask.TimeoutError, OSError):
                self._client.close(_CLOSE_SECONDS)
        finally:
            log.removeFilter(_has_no_traceback)

    @contextmanager
    def _connected(self) -> Iterator[None]:
        """Talk to the scheduler. What Dask raises once that is gone depends on the call and on Dask's version."""
        try:
            with self._client.as_current():
                yield
        except (self._dask.CancelledError, self._dask.comm.CommClosedError) as error:
            raise self._watch.scheduler_lost() from error
        except Exception as error:
            if self._client.status != "running":
                raise self._watch.scheduler_lost() from error
            raise

    def _result(self, future: Any, progress: Progress) -> Any:
        while True:  # a result that died with its worker is being computed again
            try:
                with self._connected():
                    return future.result(timeout=1)
            except self._dask.TimeoutError:
                progress.check()
                self._watch.check(progress)
            except self._dask.KilledWorker as error:
                text = tr("Dask workers keep dying on one tile. Give them more memory, or choose a smaller TILE_SIZE.")
                raise ClusterError(text) from error
            except (ImportError, OSError) as error:
                text = tr("The Dask cluster at {address} failed: {cause}", address=self._address, cause=error)
                raise ClusterError(text) from error

    def _ask_workers(self, function: Callable[..., Any], *arguments: Any) -> dict[str, Any]:
        with self._connected():
            return self._client.run(function, *arguments, on_error="return")

    def _require_rooftree(self) -> None:
        """Ask through the standard library alone, since a worker may have nothing else."""
        name = f"{_PACKAGE}:__version__"
        versions = self._ask_workers(pkgutil.resolve_name, name)
        if not versions:
            raise ClusterError(tr("The Dask scheduler at {address} has no workers.", address=self._address))
        try:
            with self._connected():
                versions[self._address] = self._client.run_on_scheduler(pkgutil.resolve_name, name)
        except (ImportError, AttributeError) as error:
            versions[self._address] = error
        for node, version in versions.items():
            if isinstance(version, (ImportError, AttributeError)):
                text = tr(
                    "Rooftree is not installed on the Dask node {node}. Install Rooftree {wanted} there.",
                    node=node,
                    wanted=__version__,
                )
                raise ClusterError(text)
            if isinstance(version, str) and version != __version__:
                text = tr(
                    "The Dask node {node} has Rooftree {version}, and this is {wanted}. Install the same on both.",
                    node=node,
                    version=version,
                    wanted=__version__,
                )
                raise ClusterError(text)

    def _require_work_folder(self, folder: Path) -> None:
        for worker, writable in self._ask_workers(os.access, str(folder), os.W_OK).items():
            if writable is False:
                text = tr(
                    "The Dask worker {worker} cannot write to {folder}. Set WORK_FOLDER to storage that every worker "
                    "sees under the same path.",
                    worker=worker,
                    folder=folder,
                )
                raise ClusterError(text)


def _call(task: Task) -> Any:
    return task()


def _has_no_traceback(record: logging.LogRecord) -> bool:
    return not record.exc_info


def _unreadable(paths: list[str]) -> list[str]:
    return [path for path in paths if not os.access(path, os.R_OK)]
