"""Where tasks run, and where their results are kept."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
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
from .options import JobOptions
from .records import remembered
from .workspace import Workspace

Result = TypeVar("Result")

_STAGE_SHARE = 0.4  # of the progress that remains, since a stage cannot know how many follow it


@dataclass(frozen=True)
class Engine:
    """Runs stages one after another, each as many tasks. `start_engine` makes one."""

    options: JobOptions
    progress: Progress
    workspace: Workspace
    executor: Executor
    seconds: dict[str, float] = field(default_factory=dict)  # the time that each stage took

    @contextmanager
    def stage(self, name: str, recipe: object = None) -> Iterator[Path]:
        """Time a stage, and give it a folder. That holds earlier work only if the same `recipe` made it."""
        self.progress.check()
        started = time.perf_counter()
        with self.progress.part(_STAGE_SHARE):
            yield self.workspace.stage(name, recipe)
        self.seconds[name] = self.seconds.get(name, 0.0) + time.perf_counter() - started

    def run(self, name: str, tasks: Sequence[Callable[[], Result]]) -> list[Result]:
        """The results of a stage of any tasks, in their order: tables, arrays, numbers or dicts of them."""
        with self.stage(name, tasks) as folder:
            if self.workspace.kept:
                tasks = [partial(remembered, folder / f"{number}.npz", task) for number, task in enumerate(tasks)]
            results = dict(self.executor.run(tasks, self.progress))
        return [results[number] for number in range(len(tasks))]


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
        with announcing_compilation(progress):
            yield Engine(options, progress, workspace, executor)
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
