"""A classifier that a user has trained must open in every later release."""

import json
import lzma
from pathlib import Path

import numpy as np
import pytest
import shapely

import rooftree
from rooftree.core.cover.classifier_file import read_classifier
from rooftree.core.cover.forest import Features


def test_a_file_of_version_1_opens_and_means_what_it_did(tmp_path):
    tree = {"questions": [0] * 6, "thresholds": [1, 2, 3, 4, 5, 6], "leaves": [list(range(64)), [-500] * 64]}
    forest = {"features": ["height"], "trees": [tree]}
    kinds = {kind: {"first": forest, "second": forest} for kind in ("dense", "sparse", "surface", "matched")}
    (path := tmp_path / "own.json").write_text(json.dumps({"format": "rooftree-classifier", "version": 1, **kinds}))
    heights = Features(("height",), np.array([[0.5, 3.5]], "f4"))
    odds = np.array([cascade.first.log_odds(heights) for cascade in read_classifier(path).values()])
    assert odds == pytest.approx(np.array([[[0, 0.007], [-0.5, -0.5]]] * 4))  # 3.5 m passes three splits: leaf 7


def test_a_classifier_that_the_first_release_trained_gives_its_results(simulated, tmp_path):
    """Release 1.0.0 learnt it from the simulated survey with roof and foliage swapped, and measured these areas."""
    stored = Path(__file__).parents[1] / "released" / "classifier_1.json.xz"
    (path := tmp_path / "swapped.json").write_bytes(lzma.decompress(stored.read_bytes()))
    found = rooftree.delineate(simulated.cloud, settings=rooftree.Settings(classifier=path))
    areas = [shapely.area(found[layer].geometry).sum() for layer in ("buildings", "vegetation")]
    assert areas == pytest.approx([1036, 3764], rel=0.02)
