"""Train the built-in classifier.

    .venv/bin/python -m rooftree.scripts.training.train DATA
    .venv/bin/python -m rooftree.scripts.training.train DATA --held-out FOLDER

DATA is the folder of docs/test-data.md. The second form also writes, for each group of sites, a classifier that has
not seen it, for `make accuracy` to score.
"""

from __future__ import annotations

import argparse
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ...core.cover.boosting import Examples, Schedule, boost
from ...core.cover.cells import Kind
from ...core.cover.classifier import Cascade
from ...core.cover.classifier_file import BUILT_IN, write_classifier
from ...core.cover.features import Description
from ...core.cover.forest import BUILDING, Features, Forest
from ...core.cover.truth import labelled_examples
from ...core.progress import Progress
from ...core.shapes.morphology import dilate
from .scenes import SCENES, Scene
from .sites import Site, load_sites

#: Each file's name, and the groups that it has not seen.
FOLDS = {
    "delft": ("delft",),
    "ign-770500": ("ign-770500",),
    "zurich": ("zurich",),
    "st-barth": ("st-barth",),
    "amsterdam": ("amsterdam",),
    "fusa": ("fusa",),
    "ign-792000": ("ign-792000",),
    "ign-sparse-west": ("ign-sparse-west",),
    "ign-sparse-east": ("ign-sparse-east",),
    "forests": ("mlbs", "osbs", "teak"),
}
FIRST, SECOND = Schedule(trees=90, rate=0.2), Schedule(trees=130, rate=0.12)
_EXAMPLES_PER_WEIGHT = 3600  # about 200,000 for each kind of survey
_EDGE_BIAS = 3.0  # cells near the outline of a roof are drawn this much more often, and weighed back
_BLUR = 0.25  # of the density, whose exact value would tell the forest which site a cell is from

Groups = tuple[str, ...]


def all_scenes(sites: Sequence[Site], kind: Kind) -> Iterator[Scene]:
    """The same scenes at every call. They are too large to hold, so they are made again for each forest."""
    for number, site in enumerate(sites):
        scenes = SCENES[kind](site, np.random.default_rng(number))
        yield from (scene for scene in scenes if scene.cells.kind is kind)  # thinning can overshoot


def train(scenes: Callable[[], Iterable[Scene]], folds: Sequence[Groups]) -> list[Cascade]:
    """A cascade for each fold, which learns from all the scenes but those of the fold's groups."""
    drawn = [(scene.group, _draw(scene, Description(scene.cells).features)) for scene in scenes()]

    def examples_of(fold: Groups) -> Examples:
        return Examples.concatenate([examples for group, examples in drawn if group not in fold])

    firsts = [boost(examples_of(fold), FIRST, Progress()) for fold in folds]
    contexts: list[list[Features]] = [[] for _ in folds]
    for scene in scenes():
        description = Description(scene.cells)
        own = len(description.features.names)
        for fold, first, parts in zip(folds, firsts, contexts):
            if scene.group not in fold:
                features = description.with_context(first.log_odds(description.features))
                parts.append(_draw(scene, Features(features.names[own:], features.values[own:])).features)
    return [_add_second(first, examples_of(fold), parts) for fold, first, parts in zip(folds, firsts, contexts)]


def _add_second(first: Forest, examples: Examples, contexts: list[Features]) -> Cascade:
    own, start = examples.features, first.log_odds(examples.features)
    values = np.vstack([own.values, np.hstack([part.values for part in contexts])])
    examples = replace(examples, features=Features(own.names + contexts[0].names, values))
    return Cascade(first, boost(examples, SECOND, Progress(), start))


def _draw(scene: Scene, features: Features) -> Examples:
    """The same cells of the scene at every call, weighing as much together as the scene does."""
    candidates, roofs, count = scene.cells.candidates, scene.truth[BUILDING], _EXAMPLES_PER_WEIGHT * scene.weight
    edge = dilate(roofs >= 0.5, 2) & dilate(roofs < 0.5, 2)
    appeal = np.where(edge, _EDGE_BIAS, 1).take(candidates) * np.isfinite(roofs).take(candidates)
    chance = np.minimum(appeal * count / max(appeal.sum(), 1), 1)
    rng = np.random.default_rng(0)
    chosen = rng.random(len(chance)) < chance
    examples, weights = labelled_examples(scene.cells, features, scene.truth, chosen), 1 / chance[chosen]
    if scene.cells.measures and "pulses_per_cell" in features.names:
        examples.features.values[features.names.index("pulses_per_cell")] *= rng.lognormal(0, _BLUR, len(examples))
    return replace(examples, weights=examples.weights * (count * weights / weights.sum()).astype(np.float32))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path, help="the folder that holds towns/, trees/ and unlabelled/")
    parser.add_argument("--output", type=Path, default=BUILT_IN)
    parser.add_argument("--held-out", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    folds: dict[Path, Groups] = {arguments.output: ()}
    if arguments.held_out:
        arguments.held_out.mkdir(parents=True, exist_ok=True)
        folds |= {arguments.held_out / f"{name}.json": groups for name, groups in FOLDS.items()}
    sites = list(load_sites(arguments.data))
    cascades = [train(partial(all_scenes, sites, kind), [*folds.values()]) for kind in Kind]
    for path, *own in zip(folds, *cascades):
        write_classifier(dict(zip(Kind, own)), path)


if __name__ == "__main__":
    main()
