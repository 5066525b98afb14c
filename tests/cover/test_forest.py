"""Oblivious trees: evaluation, boosting and the file."""

import json

import numpy as np
import pytest

from rooftree.core.cover.boosting import Examples, Schedule, _histograms, boost
from rooftree.core.cover.cells import Kind
from rooftree.core.cover.classifier_file import BUILT_IN, read_classifier, write_classifier
from rooftree.core.cover.forest import DEPTH, Features, Forest
from rooftree.core.errors import InputError
from rooftree.core.progress import Progress


def random_forest(names, trees=5, seed=0):
    rng = np.random.default_rng(seed)
    questions = rng.integers(len(names), size=(trees, DEPTH), dtype=np.int32)
    thresholds, leaves = (rng.normal(size=shape).astype("f4") for shape in ((trees, DEPTH), (trees, 2**DEPTH, 2)))
    return Forest(names, questions, thresholds, leaves)


def random_features(count, seed=1):
    return Features(("a", "b", "c", "d"), np.random.default_rng(seed).normal(size=(4, count)).astype("f4"))


def labelled(features):
    """Building is an exclusive or, which no sum of single questions can learn."""
    a, b, c, _ = features.values
    truth = np.array([(a > 0.3) ^ (b > -0.2), c > 0], "f4")
    return Examples(features, truth, np.ones_like(truth))


@pytest.mark.parametrize("count", [0, 1, 2500])
def test_evaluation_matches_walking_down_each_tree(count):
    forest, features = random_forest(("d", "a", "c")), random_features(count)
    expected = np.zeros((count, 2))
    for questions, thresholds, leaves in zip(forest.splits, forest.thresholds, forest.leaves):
        rows = [features.values[features.names.index(forest.names[question])] for question in questions]
        expected += leaves[sum((rows[depth] > thresholds[depth]) * 2**depth for depth in range(DEPTH))]
    np.testing.assert_allclose(forest.log_odds(features), expected.T, atol=1e-5)


def test_joined_forests_add_up():
    first, second, features = random_forest(("a", "b")), random_forest(("c", "a"), seed=2), random_features(100)
    joined = first.followed_by(second).log_odds(features)
    np.testing.assert_allclose(joined, first.log_odds(features) + second.log_odds(features), atol=1e-5)


def test_histograms_match_numpy():
    rng = np.random.default_rng(0)
    bins, leaf = rng.integers(8, size=(3, 500), dtype=np.uint8), rng.integers(4, size=500, dtype=np.uint8)
    slopes, expected = rng.normal(size=(4, 500)).astype("f4"), np.zeros((3, 4, 8, 4))
    for feature in range(3):
        np.add.at(expected[feature], (leaf, bins[feature]), slopes.T)
    np.testing.assert_allclose(_histograms(bins, leaf, slopes, 4, 8), expected, atol=1e-4)


def test_boosting_learns_an_interaction_repeatably():
    forest, again = (boost(labelled(random_features(4000)), Schedule(20, 0.4), Progress()) for _ in range(2))
    unseen = labelled(random_features(2000, seed=5))
    assert ((forest.log_odds(unseen.features) > 0) == unseen.truth).mean() > 0.96
    np.testing.assert_array_equal(forest.leaves, again.leaves)


def test_an_output_without_labels_is_left_alone():
    examples = labelled(random_features(1000))
    examples.weights[1] = 0
    assert not boost(examples, Schedule(3, 0.4), Progress()).leaves[..., 1].any()


def test_the_built_in_file_survives_reading_and_writing(tmp_path):
    write_classifier(read_classifier(), tmp_path / "copy.json")
    assert (tmp_path / "copy.json").read_text() == BUILT_IN.read_text()
    assert set(read_classifier(tmp_path / "copy.json")) == set(Kind)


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
    part = document = json.loads(BUILT_IN.read_text())
    for key in where[:-1]:
        part = part[key]
    part[where[-1]] = value
    (tmp_path / "bad.json").write_text(json.dumps(document))
    with pytest.raises(InputError, match=r"bad\.json is damaged"):
        read_classifier(tmp_path / "bad.json")


@pytest.mark.parametrize("content", [b"", b"\xff\xfe\x00", b"[" * 100_000, b"[]", b'{"format": "roof'], ids=len)
def test_a_file_of_another_kind_is_refused(tmp_path, content):
    (tmp_path / "bad.json").write_bytes(content)
    with pytest.raises(InputError, match="not a classifier file"):
        read_classifier(tmp_path / "bad.json")


def test_a_missing_file_and_another_version_are_named(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        read_classifier(tmp_path / "absent.json")
    (tmp_path / "new.json").write_text('{"format": "rooftree-classifier", "version": 99}')
    with pytest.raises(InputError, match="another version"):
        read_classifier(tmp_path / "new.json")
