"""The examples in the public docstrings and in the manual run, and say what happens."""

import doctest
import inspect
import re
from pathlib import Path

import pytest

import rooftree

PUBLIC = {name: getattr(rooftree, name) for name in rooftree.__all__}
FUNCTIONS = [name for name, value in PUBLIC.items() if inspect.isfunction(value)]
MANUAL = (Path(rooftree.__file__).parent / "docs" / "python.md").read_text("utf-8")

pytestmark = pytest.mark.filterwarnings("error::rooftree.RooftreeWarning")


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return rooftree.create_sample_data(tmp_path_factory.mktemp("sample"), density=4)[0].parent


@pytest.mark.parametrize("name", [name for name, value in PUBLIC.items() if ">>>" in value.__doc__])
def test_the_example_runs(name, sample, monkeypatch):
    monkeypatch.chdir(sample)
    example = doctest.DocTestParser().get_doctest(PUBLIC[name].__doc__, {"rooftree": rooftree}, name, None, 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example).failed == 0


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_describes_each_parameter_and_has_an_example(name):
    text = inspect.getdoc(PUBLIC[name])
    described = {word for names in re.findall(r"^    ([\w, ]+): ", text, re.MULTILINE) for word in names.split(", ")}
    assert described == set(inspect.signature(PUBLIC[name]).parameters)
    assert "Returns:" in text
    assert f"rooftree.{name}(" in text


def test_the_manual_runs_and_has_every_name(sample, monkeypatch):
    monkeypatch.chdir(sample)
    monkeypatch.setattr(rooftree, "create_sample_data", lambda: None, raising=False)  # they are there already
    names = {}
    for block in re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL):
        exec(block, names)
    assert len(names["found"]["buildings"])
    assert [name for name in PUBLIC if f"`{name}" not in MANUAL] == []


def test_a_notebook_can_complete_the_names():
    assert set(PUBLIC) <= set(dir(rooftree))
