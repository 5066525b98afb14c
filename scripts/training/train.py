"""Train the built-in network, on the folder of docs/test-data.md.

The first round leaves out the validation split, and writes FOLDER/held-out.json for `make accuracy` to score.
The second goes on from there with everything, and writes the network that is shipped.
Run again after an interruption, it resumes from what is in FOLDER.
"""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import NamedTuple

import torch

from ...core.cover.classifier_file import BUILT_IN, write_classifier
from ..evaluation.sites import EvaluationError, data_folder
from ..evaluation.split import HELD_OUT
from .examples import make_examples
from .model import Model, fit
from .sites import load_sites


class Round(NamedTuple):
    name: str
    views: int
    steps: int
    rate: float


ROUNDS = Round("held-out", 1800, 20_000, 0.005), Round("everything", 1200, 5_000, 0.002)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--data", default="", help="the folder that holds towns/, surfaces/ and the rest")
    parser.add_argument("--folder", type=Path, default=Path("build/training"), help="for examples and checkpoints")
    parser.add_argument("--output", type=Path, default=BUILT_IN)
    arguments = parser.parse_args()
    try:
        sites = list(load_sites(data_folder(arguments.data)))
    except EvaluationError as error:
        raise SystemExit(str(error)) from None
    seen = [site.without(HELD_OUT[site.name]) if site.name in HELD_OUT else site for site in sites]
    folder = arguments.folder
    plans = zip(ROUNDS, ([site for site in seen if site], sites), (folder / "held-out.json", arguments.output))
    torch.manual_seed(0)
    model = Model()
    for seed, (plan, own_sites, output) in enumerate(plans):
        examples = make_examples(own_sites, plan.views, seed, folder / plan.name)
        fit(model, examples, plan.steps, plan.rate, folder / f"{plan.name}.pt")
        write_classifier(model.network(), output)
        del examples


if __name__ == "__main__":
    main()
