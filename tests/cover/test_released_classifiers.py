"""A classifier that a user has trained must open in every later release."""

import json
import lzma
from pathlib import Path

import numpy as np
import pytest
import shapely

import rooftree
from rooftree.core.cover.classifier_file import read_classifier
from rooftree.core.cover.forests.forest import DEPTH, Features, Forest
from rooftree.core.errors import InputError

RELEASED = Path(__file__).parents[1] / "released" / "classifier_1.json.xz"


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
    (path := tmp_path / "swapped.json").write_bytes(lzma.decompress(RELEASED.read_bytes()))
    found = rooftree.delineate(simulated.cloud, settings=rooftree.Settings(classifier=path))
    areas = [shapely.area(found[layer].geometry).sum() for layer in ("buildings", "vegetation")]
    assert areas == pytest.approx([1036, 3764], rel=0.02)


def random_forest(names, trees=5, seed=0):
    rng = np.random.default_rng(seed)
    questions = rng.integers(len(names), size=(trees, DEPTH), dtype=np.int32)
    thresholds, leaves = (rng.normal(size=shape).astype("f4") for shape in ((trees, DEPTH), (trees, 2**DEPTH, 2)))
    return Forest(names, questions, thresholds, leaves)


def random_features(count, seed=1):
    return Features(("a", "b", "c", "d"), np.random.default_rng(seed).normal(size=(4, count)).astype("f4"))


@pytest.mark.parametrize("count", [0, 1, 2500])
def test_evaluation_matches_walking_down_each_tree(count):
    forest, features = random_forest(("d", "a", "c")), random_features(count)
    expected = np.zeros((count, 2))
    for questions, thresholds, leaves in zip(forest.splits, forest.thresholds, forest.leaves):
        rows = [features.values[features.names.index(forest.names[question])] for question in questions]
        expected += leaves[sum((rows[depth] > thresholds[depth]) * 2**depth for depth in range(DEPTH))]
    np.testing.assert_allclose(forest.log_odds(features), expected.T, atol=1e-5)


@pytest.mark.parametrize(
    ("where", "value"),
    [
        (("format",), "other"),
        (("sparse",), None),
        (("dense", "first", "features", 0), "no_such_feature"),
        (("dense", "first", "features", 0), "building"),  # only a second forest knows this one
        (("dense", "first", "features", 0), ["nested"]),
        (("dense", "first", "trees"), []),
        (("dense", "first", "trees", 0, "questions", 0), 9999),
        (("dense", "first", "trees", 0, "questions", 0), -1),
        (("dense", "first", "trees", 0, "questions", 0), 0.5),
        (("dense", "second", "trees", 0, "thresholds", 0), float("nan")),
        (("dense", "second", "trees", 0, "thresholds", 0), 10**400),
        (("surface", "second", "trees", 0, "leaves"), [[1], [2]]),
        (("surface", "second", "trees", 0, "leaves", 0, 0), {}),
    ],
    ids=lambda value: str(value)[:50],
)
def test_a_damaged_file_is_refused(tmp_path, where, value):
    part = document = json.loads(lzma.decompress(RELEASED.read_bytes()))
    for key in where[:-1]:
        part = part[key]
    part[where[-1]] = value
    (tmp_path / "bad.json").write_text(json.dumps(document))
    with pytest.raises(InputError, match=r"bad\.json is damaged"):
        read_classifier(tmp_path / "bad.json")
