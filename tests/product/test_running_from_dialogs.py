"""Every tool runs as its dialog would run it: inputs chosen, all else untouched, outputs temporary and loaded."""

from pathlib import Path

import laspy
import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsRangeFieldFormatter,
)
from qgis.PyQt import sip
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QTextEdit
from results import read_raster, write_raster
from simulated_fixture import simulate

from rooftree.algorithms.models.shipped_model import MODELS, model_id
from rooftree.algorithms.provider import algorithm_classes
from rooftree.core.io.frame import Frame
from rooftree.core.io.vectors import write_layers

TOOLS = sorted([*(tool.key for tool in algorithm_classes()), *map(model_id, MODELS.glob("*.model3"))])
LAYER_TYPES = ("sink", "rasterDestination", "pointCloudDestination")
#: Tools that need one of several optional inputs.
ALSO_GIVEN = {"measurebuildings": "DSM", "segmentimage": "IMAGE", "vegetationmask": "IMAGE"}
ALSO_GIVEN |= {"landcover": "INPUT", "trainclassifier": "INPUT", "detectchange": "BEFORE AFTER_DSM"}
ALSO_GIVEN |= {"reconstructbuildings": "DSM"}


@pytest.fixture(scope="module")
def data(provider, tmp_path_factory):
    """A plausible file for each type of parameter, and better ones for some names."""
    folder = tmp_path_factory.mktemp("dialogs")
    survey = simulate(folder, density=3, pixel=0.5)
    cloud = laspy.read(survey.cloud)
    cloud.classification = survey.labels
    cloud.write(folder / "labelled.las")

    heights = read_raster(survey.dsm)[0] - read_raster(survey.dtm)[0]
    red, _, _, nir = read_raster(survey.image)[0]
    place = {"west": survey.bounds.west, "north": survey.bounds.north, "epsg": 32631}
    write_raster(folder / "heights.tif", heights, **place)
    write_raster(folder / "floats.tif", (heights > 2) * np.where(nir > 1.5 * red, 2, 1), **place)
    gdal.Translate(str(folder / "classes.tif"), str(folder / "floats.tif"), outputType=gdal.GDT_Byte)
    for name, table in (("buildings", survey.buildings), ("trees", survey.trees)):
        write_layers(folder / f"{name}.gpkg", {name: table}, Frame.for_crs(survey.crs))
    return {
        **{("raster", name): folder / "classes.tif" for name in ("REGIONS", "CLASSES", "SEGMENTS", "MASKS", "MARKERS")},
        **dict.fromkeys(("file", "pointcloud"), folder / "labelled.las"),
        **{("raster", name): getattr(survey, name.lower()) for name in ("DSM", "DTM", "IMAGE")},
        ("raster", "AFTER_DSM"): survey.dsm,
        "raster": folder / "heights.tif",
        ("source", "TREES"): folder / "trees.gpkg",
        "source": folder / "buildings.gpkg",
    }


def choose_inputs(tool, data):
    needed = [
        item
        for item in tool.parameterDefinitions()
        if not item.isDestination() and item.defaultValue() is None
        if not item.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
        or item.name() in ALSO_GIVEN.get(tool.name(), "").split()
    ]
    return {item.name(): str(data.get((item.type(), item.name())) or data[item.type()]) for item in needed}


@pytest.mark.parametrize("name", TOOLS)
def test_tool_runs_with_only_its_inputs_and_loads_named_layers(provider, project, data, name, request):
    from processing.gui.AlgorithmDialog import AlgorithmDialog
    from processing.gui.Postprocessing import handleAlgorithmResults

    tool = provider.algorithm(name).create()
    inputs = choose_inputs(tool, data)
    if name == "decomposewaveforms":
        inputs["INPUT"] = str(request.getfixturevalue("shared_data") / "formats" / "v14_pf9_waveform_wdp.las")
    dialog = AlgorithmDialog(tool.create())
    dialog.setParameters(inputs)
    values = dialog.createProcessingParameters()
    sip.delete(dialog)

    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(project)
    assert tool.checkParameterValues(values, context) == (True, "")
    results, succeeded = tool.run(values, context, feedback, catchExceptions=False)
    assert succeeded
    wanted = [item for item in tool.destinationParameterDefinitions() if values.get(item.name())]
    layers = [item.description() for item in wanted if item.type() in LAYER_TYPES]
    assert all(Path(results[item.name()]).exists() for item in wanted if item.type() == "fileDestination")
    assert handleAlgorithmResults(tool, context, feedback)
    assert sorted(layer.name() for layer in project.mapLayers().values() if layer.isValid()) == sorted(layers)
    if name == "delineate":
        from_the_top = [node.name() for node in project.layerTreeRoot().findLayers()]
        assert from_the_top == ["Tree tops", "Trees", "Buildings", "Vegetation"]
        buildings = project.mapLayersByName("Buildings")[0]
        column = buildings.fields().lookupField("area")
        display = buildings.editorWidgetSetup(column)
        assert QgsRangeFieldFormatter().representValue(buildings, column, display.config(), None, 90.54057) == "90.54"


def test_a_batch_writes_the_outputs_that_are_named_and_skips_blank_ones(provider, project, data, tmp_path):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    tool, context = provider.algorithm("delineate").create(), QgsProcessingContext()
    dialog = BatchAlgorithmDialog(tool.create())
    panel = dialog.mainWidget()
    panel.addRow()
    for row, output in enumerate(("BUILDINGS", "TREES")):
        panel.wrappers[row][panel.parameter_to_column["INPUT"]].setParameterValue(str(data["file"]), context)
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column[output]).setValue(f"{tmp_path}/{output}.gpkg")
    dialog.show()
    dialog.runAlgorithm()
    log = dialog.findChild(QTextEdit, "txtLog")
    for _ in range(6000):  # newer QGIS runs a batch in the background
        if "Batch execution completed" in log.toPlainText():
            break
        QTest.qWait(50)
    assert "failed" not in log.toPlainText()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["BUILDINGS.gpkg", "TREES.gpkg"]
    sip.delete(dialog)
