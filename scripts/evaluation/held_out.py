"""Scoring a training site with a classifier that has not seen it, from the folder that `train --held-out` fills."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import laspy
import numpy as np

from .measures import Scores, summarise
from .sites import EvaluationError, Site
from .suites import score_site
from .trial import Trial

HALVED = "ign-sparse"  # the only sparse training site, so each half is held out in turn


def score_held_out(site: Site, trial: Trial, classifiers: Path) -> Scores:
    if not site.fold:
        return score_site(site, trial)  # the built-in classifier has not seen it
    if site.fold == HALVED:
        with tempfile.TemporaryDirectory() as folder:
            rows = [score_held_out(half, trial, classifiers) for half in _halves(site, Path(folder))]
        return summarise(rows, [site.name] * len(rows))
    classifier = classifiers.resolve() / f"{site.fold}.json"
    if not classifier.is_file():
        raise EvaluationError(f"{classifier} does not exist. scripts/training/train.py writes it with --held-out.")
    return score_site(site, trial.setting(CLASSIFIER=classifier))


def _halves(site: Site, folder: Path) -> Iterator[Site]:
    """The western and the eastern half of a site of one file, written into `folder`."""
    (cloud,) = site.clouds()
    x = np.asarray(cloud.x)
    west = x < (x.min() + x.max()) / 2
    for side, rows in (("west", west), ("east", ~west)):
        laspy.LasData(cloud.header, cloud.points[rows]).write(folder / f"{side}.laz")
        yield replace(site, folder=folder, points=f"{side}.laz", fold=f"{site.fold}-{side}")
