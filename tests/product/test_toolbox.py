"""What a user meets in the toolbox, for every algorithm and model."""

import re

import pytest
from qgis.core import (
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
)
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QModelIndex

from rooftree.algorithms.framework.groups import GROUPS, icon, icon_path
from rooftree.algorithms.models.shipped_model import MODELS, ShippedModel
from rooftree.scripts.headless import in_toolbox_order

MEASURES = re.compile(r"radius|height|area|size|distance|width|tolerance|length|spacing", re.IGNORECASE)


@pytest.fixture
def tools(provider):
    return in_toolbox_order(provider)


@pytest.fixture
def models(tools):
    return [tool for tool in tools if isinstance(tool, ShippedModel)]


def help_of(tool, parameter):
    return tool.helpContent().get(parameter.name()) if isinstance(tool, ShippedModel) else parameter.help()


def shown(toolbox, parent=None):
    """The ids of the algorithms in a toolbox model, from the top down."""
    parent = parent or QModelIndex()
    for row in range(toolbox.rowCount(parent)):
        index = toolbox.index(row, 0, parent)
        if tool := toolbox.toolboxModel().algorithmForIndex(toolbox.mapToSource(index)):
            yield tool.id()
        yield from shown(toolbox, index)


def test_every_tool_has_help_and_tags(tools):
    assert [tool.id() for tool in tools if len(tool.shortHelpString()) < 60 or len(tool.tags()) < 3] == []


def test_titles_are_distinct(tools):
    assert len({tool.displayName() for tool in tools}) == len(tools)


def test_every_parameter_has_help(tools):
    parameters = [(tool, parameter) for tool in tools for parameter in tool.parameterDefinitions()]
    assert [f"{tool.id()} {item.name()}" for tool, item in parameters if not help_of(tool, item)] == []


def test_measures_name_their_unit(tools):
    numbers = [(tool, item) for tool in tools for item in tool.parameterDefinitions() if item.type() == "number"]
    measures = [(tool, item) for tool, item in numbers if MEASURES.search(item.name())]
    assert [f"{tool.id()} {item.name()}" for tool, item in measures if "(" not in item.description()] == []


def test_only_data_has_to_be_given(tools):
    settings = [
        (tool, item)
        for tool in tools
        for item in tool.parameterDefinitions()
        if item.type() in ("number", "enum", "boolean", "string", "crs", "extent")
        and not item.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
    ]
    assert [f"{tool.id()} {item.name()}" for tool, item in settings if item.defaultValue() is None] == []


def test_the_main_jobs_come_first_and_groups_follow_the_work(provider):
    toolbox = QgsProcessingToolboxProxyModel()
    ours = [name.partition(":")[2] for name in shown(toolbox) if name.startswith("rooftree:")]
    assert ours[:2] == ["delineate", "delineatesurface"]
    assert list(dict.fromkeys(provider.algorithm(name).groupId() for name in ours)) == list(GROUPS)


@pytest.mark.parametrize(("word", "tool"), [("footprint", "delineate"), ("nDSM", "ndsm"), ("crown", "delineate")])
def test_search_finds_us(provider, word, tool):
    toolbox = QgsProcessingToolboxProxyModel()
    toolbox.setFilterString(word)
    assert f"rooftree:{tool}" in shown(toolbox)


def test_every_group_has_an_icon_of_its_own(provider):
    assert len({icon_path(group) for group in [*GROUPS, None]}) == len(GROUPS) + 1
    assert not any(icon(group).pixmap(16).isNull() for group in GROUPS)


def test_parameters_survive_being_saved_in_a_model(tools):
    for tool in tools:
        for parameter in tool.parameterDefinitions():
            copy = QgsProcessingParameters.parameterFromVariantMap(parameter.toVariantMap())
            assert (copy.name(), copy.type()) == (parameter.name(), parameter.type())


def test_every_model_file_is_listed_valid_and_commented(models):
    assert len(models) == len(list(MODELS.glob("*.model3"))) == 4
    for model in models:
        assert model.validate() == (True, [])
        assert all(step.comment().description() for step in model.childAlgorithms().values())


def test_no_boxes_overlap_in_a_model(models):
    for model in models:
        steps = list(model.childAlgorithms().values())
        boxes = [*model.parameterComponents().values(), *steps, *(step.comment() for step in steps)]
        boxes += [output for step in steps for output in step.modelOutputs().values()]
        for number, a in enumerate(boxes):
            for b in boxes[:number]:
                apart, reach = a.position() - b.position(), (a.size() + b.size()) / 2
                assert abs(apart.x()) >= reach.width() or abs(apart.y()) >= reach.height(), model.id()
