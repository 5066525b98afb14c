"""A real Dask scheduler and worker processes, started on loopback."""

import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

import numpy as np
import pytest
import shapely
from distributed import Client

import rooftree
from rooftree import JobOptions, Progress
from rooftree.core.errors import ClusterError
from rooftree.core.tiling import cluster, cluster_watch
from rooftree.core.tiling.engine import start_engine
from rooftree.core.workflows.settings import LAYERS, LAYERS_3D

WORKER = """
import asyncio, sys
{prelude}
from distributed import Worker
async def serve():
    async with Worker(sys.argv[1], host="127.0.0.1", nthreads=1, dashboard_address="127.0.0.1:0") as worker:
        await worker.finished()
asyncio.run(serve())
"""
WITHOUT_ROOFTREE = "import os; sys.path[:] = [p for p in sys.path if not os.path.exists(os.path.join(p, 'rooftree'))]"
OTHER_VERSION = "import rooftree; rooftree.__version__ = '0.1'"


def free_address():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return f"tcp://127.0.0.1:{probe.getsockname()[1]}"


@contextmanager
def process(*arguments, cwd):
    started = subprocess.Popen([sys.executable, *arguments], cwd=cwd, stderr=subprocess.DEVNULL)
    try:
        yield started
    finally:
        started.kill()
        started.wait()


@contextmanager
def scheduler_process(folder):
    address = free_address()
    command = "-m", "distributed.cli.dask_scheduler", "--host", address, "--dashboard-address", "127.0.0.1:0"
    serving = process(*command, "--no-dashboard", cwd=folder)
    with serving as started, Client(address, timeout=120, set_as_default=False) as client:
        yield client, started


@pytest.fixture(scope="module")
def scheduler(tmp_path_factory):
    with scheduler_process(tmp_path_factory.mktemp("scheduler")) as (client, _):
        yield client


@pytest.fixture
def workers(scheduler, tmp_path_factory):
    """Start a worker for each prelude, and return the scheduler's address and the processes."""
    address = scheduler.scheduler.address

    def start(*preludes):
        folder = tmp_path_factory.mktemp("worker")
        scripts = [WORKER.format(prelude=prelude) for prelude in preludes]
        started = [stack.enter_context(process("-c", script, address, cwd=folder)) for script in scripts]
        if preludes:
            scheduler.wait_for_workers(len(preludes), timeout=120)
        return address, started

    with ExitStack() as stack:
        yield start
    while scheduler.nthreads():
        time.sleep(0.05)


class Killer(Progress):
    """Kills a process once the run is half done."""

    def __init__(self, victim):
        super().__init__()
        self.victim = victim

    def show_fraction(self, fraction):
        if fraction > 0.5:
            self.victim.kill()


def test_workers_give_the_local_result_also_when_one_is_killed(workers, simulated, tmp_path):
    asked = {"image": simulated.image, "layers": (*LAYERS, *LAYERS_3D)}
    local = rooftree.delineate(simulated.cloud, options=JobOptions(tile_size=64), **asked)
    address, (_, victim) = workers("", "")
    for name, progress in (("calm", Progress()), ("killed", Killer(victim))):
        options = JobOptions(tile_size=64, scheduler=address, work_folder=tmp_path / name)
        remote = rooftree.delineate(simulated.cloud, options=options, progress=progress, **asked)
        for layer, table in local.layers.items():
            assert len(table) == len(remote[layer]) > 0
            assert shapely.equals_exact(table.geometry, remote[layer].geometry, 1e-6).all()
            assert np.allclose(table["height"], remote[layer]["height"], equal_nan=True)
    assert victim.wait(10) != 0


def test_workers_compare_two_surveys(workers, simulated, tmp_path):
    options = JobOptions(scheduler=workers("")[0], work_folder=tmp_path)
    local, remote = (rooftree.detect_change(simulated.dtm, simulated.dsm, options=one) for one in (None, options))
    for layer, table in local.items():
        assert len(table) == len(remote[layer]) > 0
        assert shapely.equals_exact(table.geometry, remote[layer].geometry, 1e-6).all()


@pytest.mark.parametrize(
    ("preludes", "message"),
    [
        ([], "has no workers"),
        ([WITHOUT_ROOFTREE], "Rooftree is not installed on the Dask node tcp://127.0.0.1"),
        ([OTHER_VERSION], f"has Rooftree 0.1, and this is {rooftree.__version__}"),
    ],
)
def test_a_cluster_that_cannot_work_is_explained(workers, preludes, message):
    address, _ = workers(*preludes)
    with pytest.raises(ClusterError, match=message), start_engine(JobOptions(scheduler=address)):
        pass


def test_a_worker_that_cannot_see_the_files_is_named(workers, tmp_path, monkeypatch):
    address, _ = workers("")
    monkeypatch.chdir(tmp_path)  # the worker runs in another folder, so it cannot see these relative paths
    Path("tile.laz").touch()
    Path("work").mkdir()
    engine = start_engine(JobOptions(scheduler=address), needs=[Path("tile.laz")])
    with pytest.raises(ClusterError, match=r"worker tcp.* cannot read tile\.laz"), engine:
        pass
    with pytest.raises(ClusterError, match="Set WORK_FOLDER"):
        cluster.ClusterExecutor(address, Path("work"))


def test_a_scheduler_that_is_not_there_is_explained(monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.2)
    with pytest.raises(ClusterError, match="Cannot reach"), start_engine(JobOptions(scheduler=free_address())):
        pass


class Listener(Progress):
    def __init__(self, on_warning=lambda: None):
        super().__init__()
        self.lines, self.on_warning = [], on_warning

    def show_message(self, text):
        self.lines.append(text)

    def show_warning(self, text):
        self.lines.append(text)
        self.on_warning()


def run_naps(address, folder, progress, after_the_first):
    """Run tasks that take a moment each, and return their numbers."""
    executor, finished = cluster.ClusterExecutor(address, folder), []
    try:
        for number, _ in executor.run([partial(time.sleep, 0.1)] * 8, 8, progress):
            if not finished:
                after_the_first()
            finished.append(number)
    finally:
        executor.close(lambda: None)
    return sorted(finished)


def test_a_run_waits_for_a_worker_to_come_back_but_not_for_ever(workers, tmp_path, monkeypatch):
    address, started = workers("")
    listener = Listener(on_warning=lambda: started.extend(workers("")[1]))
    assert run_naps(address, tmp_path, listener, started[0].kill) == list(range(8))
    assert "lost its last worker" in listener.lines[0]
    assert "has joined" in listener.lines[1]

    monkeypatch.setattr(cluster_watch, "_PATIENCE", 2)
    with pytest.raises(ClusterError, match=r"no workers for 2 s.*WORK_FOLDER"):
        run_naps(address, tmp_path, Listener(), started[1].kill)


def test_a_scheduler_that_falls_silent_or_dies_is_explained(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster_watch, "_PATIENCE", 2)
    monkeypatch.setattr(cluster, "_CLOSE_SECONDS", 0.2)
    with scheduler_process(tmp_path) as (client, serving):
        address = client.scheduler.address
        with process("-c", WORKER.format(prelude=""), address, cwd=tmp_path):
            client.wait_for_workers(1, timeout=120)
            client.close()
            for blow in (signal.SIGSTOP, signal.SIGKILL):
                with pytest.raises(ClusterError, match=r"scheduler at tcp.* was lost.*WORK_FOLDER"):
                    run_naps(address, tmp_path, Progress(), partial(serving.send_signal, blow))
                serving.send_signal(signal.SIGCONT)
