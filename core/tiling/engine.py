"""Where tasks run, and where their results are kept."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import TypeVar

from ..errors import SettingError
from ..jit import announcing_compilation
from ..language import tr
from ..progress import Progress
from .cluster import ClusterExecutor
from .executors import Executor, ThreadExecutor
from .fingerprint import fingerprint
from .options import JobOptions
from .records import remembered
from .table_store import TableStore
from .workspace import Workspace, private_path

Item = TypeVar("Item")
Result = TypeVar("Result")

_STAGE_SHARE = 0.4  # of the progress that remains, since a stage cannot know how many follow it


@dataclass(frozen=True)
class Engine:
    """Runs stages one after another, each as many tasks. `start_engine` makes one."""

    options: JobOptions
    progress: Progress
    workspace: Workspace
    executor: Executor
    at_end: ExitStack
    seconds: dict[str, float] = field(default_factory=dict)  # the time that each stage took

    @contextmanager
    def stage(self, name: str, recipe: object = None) -> Iterator[Path]:
        """Time a stage, and give it a folder. That holds earlier work only if the same `recipe` made it."""
        self.progress.check()
        started = time.perf_counter()
        with self.progress.part(_STAGE_SHARE):
            yield self.workspace.stage(name, recipe)
        self.seconds[name] = self.seconds.get(name, 0.0) + time.perf_counter() - started

    def run(self, name: str, tasks: Sequence[Callable[[], Result]]) -> Iterator[Result]:
        """Yield the results of a stage of any tasks, in their order: tables, arrays, numbers or dicts of them.

        No other stage may start until the last has been taken.
        """
        with self.stage(name, tasks) as folder:
            if self.workspace.kept:
                tasks = [partial(remembered, folder / f"{number}.npz", task) for number, task in enumerate(tasks)]
            yield from self._in_order(tasks, len(tasks))

    def map(self, name: str, step: Callable[[Item], Result], items: Iterable[Item], count: int) -> Iterator[Result]:
        """Like `run`, for `step` on each of `count` items that are too many to hold at once."""
        with self.stage(name, step) as folder:

            def task_for(item: Item) -> Callable[[], Result]:
                task = partial(step, item)
                return partial(remembered, folder / f"{fingerprint(item)}.npz", task) if self.workspace.kept else task

            yield from self._in_order(map(task_for, items), count)

    def table_store(self) -> TableStore:
        """An empty store, which lasts as long as the engine."""
        return self.at_end.enter_context(closing(TableStore(private_path(self.workspace.folder / "objects"))))

    def _in_order(self, tasks: Iterable[Callable[[], Result]], count: int) -> Iterator[Result]:
        early, due = {}, 0
        for number, result in self.executor.run(tasks, count, self.progress):
            early[number] = result
            while due in early:
                yield early.pop(due)
                due += 1


@contextmanager
def start_engine(
    options: JobOptions | None = None,
    progress: Progress | None = None,
    identity: Mapping[str, object] | None = None,
    needs: Sequence[Path] = (),
) -> Iterator[Engine]:
    """An engine for the length of a run.

    `identity` describes the inputs and settings; a kept work folder is resumed only by a run with the
    same one. `needs` lists the files that tasks will read.
    """
    options, progress = options or JobOptions(), progress or Progress()
    identity = {**(identity or {}), "tile_size": options.tile_size, "extent": options.extent}
    workspace, finished = Workspace(options.work_folder, identity, progress), False
    with ExitStack() as undo:
        undo.callback(workspace.close, finished=False)
        executor = _start_executor(options, workspace)
        undo.pop_all()
    try:
        executor.require_files(needs)
        with announcing_compilation(progress), ExitStack() as at_end:
            yield Engine(options, progress, workspace, executor, at_end)
        finished = True
    finally:
        executor.close(partial(workspace.close, finished))


def outside_extent(options: JobOptions) -> SettingError:
    if options.area is not None:
        return SettingError(tr("AREA lies outside the data. Check the CRS of both."))
    return SettingError(tr("EXTENT lies outside the data. Check its coordinates and its CRS."))


def _start_executor(options: JobOptions, workspace: Workspace) -> Executor:
    if options.scheduler:
        return ClusterExecutor(options.scheduler, workspace.folder)
    return ThreadExecutor(options.thread_count)
