"""Noticing that a Dask cluster has lost its scheduler or its last worker. Dask itself would wait for ever."""

from __future__ import annotations

import asyncio
import time
from concurrent.futures import Future
from typing import Any

from ..errors import ClusterError
from ..language import tr
from ..progress import Progress

_PATIENCE = 60.0  # seconds, which is enough for a worker to be restarted or a network to recover
_INTERVAL = 0.5  # seconds between counts of the workers


class ClusterWatch:
    """Counts the workers in the background, so that a scheduler that has gone silent blocks nothing."""

    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address
        self._count: Future[int] | None = None
        self._asked_at = 0.0
        self._deserted_at: float | None = None

    def check(self, progress: Progress) -> None:
        """Raise `ClusterError` if the cluster can no longer finish the job. Call it often while waiting."""
        now = time.monotonic()
        if self._client.status != "running":
            raise self.scheduler_lost()
        if self._count is None:
            if now - self._asked_at >= _INTERVAL:
                self._asked_at = now
                self._count = asyncio.run_coroutine_threadsafe(self._count_workers(), self._client.loop.asyncio_loop)
        elif self._count.done():
            count, self._count = self._count, None
            if not count.exception():  # one failed question is no loss, which the client's status would show
                self._heed(count.result(), now, progress)
        elif now - self._asked_at > _PATIENCE:
            raise self.scheduler_lost()

    def scheduler_lost(self) -> ClusterError:
        text = tr(
            "The connection to the Dask scheduler at {address} was lost. Check that it is running.",
            address=self._address,
        )
        return _resumable(text)

    async def _count_workers(self) -> int:
        return len(await self._client.nthreads(asynchronous=True))

    def _heed(self, workers: int, now: float, progress: Progress) -> None:
        if workers:
            if self._deserted_at is not None:
                progress.show_message(tr("A Dask worker has joined, and the run goes on."))
            self._deserted_at = None
        elif self._deserted_at is None:
            self._deserted_at = now
            text = tr(
                "The Dask scheduler at {address} has lost its last worker. Waiting {seconds:g} s for one to join.",
                address=self._address,
                seconds=_PATIENCE,
            )
            progress.show_warning(text)
        elif self._asked_at - self._deserted_at > _PATIENCE:
            text = tr(
                "The Dask scheduler at {address} has had no workers for {seconds:g} s. Start some; if they ran out of "
                "memory, give them more.",
                address=self._address,
                seconds=_PATIENCE,
            )
            raise _resumable(text)


def _resumable(cause: str) -> ClusterError:
    advice = tr("Then repeat the run. If it had a WORK_FOLDER, give the same one to resume from the finished tiles.")
    return ClusterError(f"{cause} {advice}")
