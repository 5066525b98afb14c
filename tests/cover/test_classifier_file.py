"""The network's file."""

import base64
import json

import numpy as np
import pytest

from rooftree.core.cover.classifier_file import BUILT_IN, read_classifier, write_classifier
from rooftree.core.errors import InputError


def test_the_built_in_file_survives_reading_and_writing(tmp_path):
    write_classifier(read_classifier(), tmp_path / "copy.json")
    assert (tmp_path / "copy.json").read_text() == BUILT_IN.read_text()


@pytest.mark.parametrize(
    "spoil",
    [
        pytest.param(lambda layers: layers.pop(), id="a layer short"),
        pytest.param(lambda layers: layers.append(layers[-1]), id="a layer more"),
        pytest.param(lambda layers: layers.reverse(), id="other shapes"),
        pytest.param(lambda layers: layers[0].pop("bias"), id="no bias"),
        pytest.param(lambda layers: layers[0].update(bias=[0] * 16), id="not text"),
        pytest.param(lambda layers: layers[0].update(bias="not base64!"), id="not base64"),
        pytest.param(lambda layers: layers[0].update(weights=layers[0]["weights"][4:]), id="cut short"),
        pytest.param(
            lambda layers: layers[0].update(bias=base64.b64encode(np.full(16, np.nan, "<f2")).decode()), id="NaN"
        ),
    ],
)
def test_a_damaged_network_is_refused(tmp_path, spoil):
    document = json.loads(BUILT_IN.read_text())
    spoil(document["layers"])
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
