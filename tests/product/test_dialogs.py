"""Every tool opens in QGIS's three kinds of dialog, and the shipped models in the designer."""

import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt import sip

from rooftree.algorithms.models.shipped_model import ShippedModel
from rooftree.scripts.headless import in_toolbox_order


@pytest.fixture
def tools(provider):
    return in_toolbox_order(provider)


def names(tool):
    return {parameter.name() for parameter in tool.parameterDefinitions()}


def test_every_tool_opens_in_its_dialog_with_its_defaults(tools):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    for tool in tools:
        dialog = AlgorithmDialog(tool.create())
        wrappers = dialog.mainWidget().wrappers
        assert set(wrappers) == names(tool), tool.id()
        for parameter in tool.parameterDefinitions():
            if parameter.type() in ("number", "enum", "boolean"):
                shown = wrappers[parameter.name()].parameterValue()
                expected = parameter.defaultValue()
                assert not shown if expected is None else shown == pytest.approx(expected), (
                    tool.id(),
                    parameter.name(),
                )
        sip.delete(dialog)


def test_every_tool_opens_in_batch_mode(tools):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    for tool in tools:
        dialog = BatchAlgorithmDialog(tool.create())
        assert set(dialog.mainWidget().parameter_to_column) == names(tool), tool.id()
        assert dialog.mainWidget().batchRowCount() == 1
        sip.delete(dialog)


def test_every_tool_can_be_added_to_a_model(tools):
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    model = QgsProcessingModelAlgorithm("Mine")
    for tool in tools:
        dialog = ModelerParametersDialog(tool.create(), model)
        step = dialog.createAlgorithm()
        assert step.algorithmId() == tool.id()
        sip.delete(dialog)


def test_a_shipped_model_opens_as_a_copy_that_can_be_saved(tools, tmp_path):
    from rooftree.algorithms.models.open_model import OpenModelAction

    action = OpenModelAction()
    for tool in tools:
        action.setData(tool, None)
        assert action.isEnabled() == isinstance(tool, ShippedModel)
        if action.isEnabled():
            designer, saved = action.execute(), QgsProcessingModelAlgorithm()
            assert not designer.model().sourceFilePath()
            assert designer.model().toFile(str(tmp_path / "mine.model3"))
            assert saved.fromFile(str(tmp_path / "mine.model3"))
            assert saved.validate() == (True, [])
            assert set(saved.childAlgorithms()) == set(tool.childAlgorithms())
            designer.close()
            QgsApplication.processEvents()
