"""The examples of one round of training, kept in a folder so that an interrupted run need not make them again."""

from __future__ import annotations

import multiprocessing
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from ...core.arrays import Geometries
from ...core.cover.examples import Example
from ...core.points.cloud import Points
from ...core.simulation.scanner import scan
from ...core.simulation.scene import Label, Scene
from ...core.tiling.workspace import work_file
from .degrade import clipped
from .sites import Model, Roofs, Scan
from .streets import lay_out_streets
from .views import examples_of
from .yards import lay_out_yard

_SIMULATED = ((lay_out_streets, 3.0), (lay_out_yard, 0.9))  # and their weights, beside those of the real sites
_VIEWS_OF_SCENE = 3

_Source = Scan | Model | Callable[[np.random.Generator], tuple[Scene, Geometries]]
_sources: list[_Source] = []  # the workers are forked, and so share the points


def make_examples(sites: Sequence[Scan | Model], views: int, seed: int, folder: Path) -> list[Example]:
    """Examples of about so many `views`, shared among the sites and the simulations by their weights."""
    folder.mkdir(parents=True, exist_ok=True)
    _sources[:] = [*sites, *(lay_out for lay_out, _ in _SIMULATED)]
    weights = np.array([site.weight for site in sites] + [weight for _, weight in _SIMULATED])
    counts = np.ceil(views / _VIEWS_OF_SCENE * weights / weights.sum()).astype(int)
    tasks = [(folder, seed, source, number) for source, count in enumerate(counts) for number in range(count)]
    with multiprocessing.get_context("fork").Pool() as pool:
        paths = pool.starmap(_write_examples, tasks, chunksize=1)
    stored = (list(np.load(path).values()) for path in paths)
    return [Example(*pair) for arrays in stored for pair in zip(arrays[::2], arrays[1::2])]


def _write_examples(folder: Path, seed: int, source: int, number: int) -> Path:
    path, random = folder / f"{source}-{number}.npz", np.random.default_rng([seed, source, number])
    if not path.exists():
        site = _sources[source]
        if callable(site):
            site = _scanned(*site(random), random)
        examples = [example for _ in range(_VIEWS_OF_SCENE) for example in examples_of(site, random)]
        with work_file(path) as stream:
            np.savez(stream, *(array for example in examples for array in (example.channels, example.truth)))
    return path


def _scanned(scene: Scene, houses: Geometries, random: np.random.Generator) -> Scan:
    points = scan(scene, random.uniform(5, 16), random)
    columns = {name: points[name] for name in ("label", "return_number", "return_count", "pulse")}
    is_noise = np.isin(points["label"], (Label.LOW_NOISE, Label.HIGH_NOISE))
    points = Points(points.x, points.y, points.z, columns).take(~is_noise)
    points = clipped(points, random) if random.random() < 0.6 else points
    return Scan("simulated", 0.0, points, roofs=Roofs.OUTLINED, houses=houses)
