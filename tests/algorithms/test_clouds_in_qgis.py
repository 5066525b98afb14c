"""Point clouds as QGIS has them: layers, addresses, and results that must load. Some need a QGIS with PDAL."""

import json
import shutil
import subprocess

import laspy
import numpy as np
import pytest
import shapely
from clouds import scatter, write_cloud
from qgis.core import (
    QgsPointCloudLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
)
from results import Log, read_layer, write_polygons
from web import serving

from rooftree.algorithms.framework.inputs import has_pdal

CLOUD_MODELS = ("fullwaveform", "lidarandimagery", "subsidencescreening")


@pytest.fixture
def pdal(provider):
    if not has_pdal():
        pytest.skip("needs a QGIS with PDAL: run `make test-conda`")


@pytest.fixture
def plot(tmp_path):
    return write_cloud(tmp_path / "plot.laz", scatter(2000) * (1, 1, 0.01), crs="EPSG:27700", point_format=1)


@pytest.fixture(scope="module")
def copc(run_algorithm, tmp_path_factory):
    path = tmp_path_factory.mktemp("copc") / "sample.copc.laz"
    run_algorithm("rooftree:createsampledata", POINTS=path)
    return path


def opened(path):
    options = QgsPointCloudLayer.LayerOptions()
    options.skipIndexGeneration = True
    return QgsPointCloudLayer(str(path), "cloud", "copc" if path.name.endswith(".copc.laz") else "pdal", options)


def houses(run_algorithm, path, **values):
    run_algorithm("rooftree:delineate", BUILDINGS=path, **values)
    return read_layer(path).geometry


@pytest.mark.parametrize("recorded", ["pdal://{}", "copc://{}"])
def test_a_cloud_is_opened_as_the_history_records_it(run_algorithm, plot, tmp_path, recorded):
    run_algorithm("rooftree:classifyground", INPUT=recorded.format(plot), OUTPUT=tmp_path / "ground.laz")
    assert len(laspy.read(tmp_path / "ground.laz")) == 2000


def test_an_area_of_a_cloud_on_the_web_has_the_houses_of_the_whole(run_algorithm, copc, simulated, tmp_path):
    west, south, east, north = simulated.bounds
    ward = shapely.Polygon([(west, south), (east, south), (west, north)])
    whole = houses(run_algorithm, tmp_path / "whole.gpkg", INPUT=simulated.cloud)
    area, log = write_polygons(tmp_path / "ward.geojson", [ward], simulated.crs), Log()
    with serving(copc.parent) as server:
        address = f"{server.address}/{copc.name}"
        part = houses(run_algorithm, tmp_path / "part.gpkg", INPUT=address, AREA=area, feedback=log)
    expected = whole[shapely.contains(ward, shapely.centroid(whole))]
    assert 3 < len(part) == len(expected) < len(whole)
    assert shapely.symmetric_difference(shapely.union_all(part), shapely.union_all(expected)).area < 5
    assert "Fetching about" in log.text


def test_an_area_may_pass_by_a_file_within_its_box(run_algorithm, tmp_path):
    for step in range(3):
        write_cloud(tmp_path / "tiles" / f"{step}.laz", scatter(2000, 400_000 + 200 * step), crs="EPSG:27700")
    ends = [shapely.box(west, 300_000, west + 20, 300_020) for west in (400_000, 400_400)]
    area = write_polygons(tmp_path / "ends.geojson", ends)
    assert len(houses(run_algorithm, tmp_path / "none.gpkg", INPUT=tmp_path / "tiles", AREA=area)) == 0


def test_a_model_fetches_its_cloud_once(run_algorithm, copc, tmp_path):
    with serving(copc.parent) as server:
        outputs = {"buildings:Buildings": tmp_path / "b.gpkg", "vegetation:Vegetation": "memory:"}
        run_algorithm("rooftree:fullwaveform", INPUT=f"{server.address}/{copc.name}", **outputs)
    assert len(read_layer(tmp_path / "b.gpkg")) > 3
    assert server.sent < 1.2 * copc.stat().st_size


def test_an_area_beside_the_survey_is_refused(run_algorithm, plot, tmp_path):
    area = write_polygons(tmp_path / "ward.geojson", [shapely.box(0, 0, 50, 50)])
    with pytest.raises(QgsProcessingException, match="AREA lies outside"):
        run_algorithm("rooftree:delineate", INPUT=plot, AREA=area, BUILDINGS="TEMPORARY_OUTPUT")


def test_copc_keeps_every_point_and_attribute(run_algorithm, simulated, tmp_path):
    def table(name):
        run_algorithm("rooftree:classifyground", INPUT=simulated.cloud, OUTPUT=tmp_path / name)
        cloud = laspy.read(tmp_path / name)
        names = "X", "Y", "Z", "classification", "return_number", "intensity", "gps_time", "Pulse width"
        return np.unique(np.column_stack([cloud[name] for name in names]), axis=0)

    np.testing.assert_array_equal(table("ground.copc.laz"), table("ground.laz"))


@pytest.mark.parametrize(("software", "is_removed"), [("Untwine", True), ("Anything else", False)])
def test_the_index_of_a_replaced_cloud_goes_but_not_a_users_own_file(run_algorithm, plot, software, is_removed):
    output, index, log = shutil.copy(plot, plot.with_name("out.laz")), plot.with_name("out.copc.laz"), Log()
    cloud = laspy.read(plot)
    cloud.header.generating_software = software
    cloud.write(index)
    run_algorithm("rooftree:classifyground", log, INPUT=plot, OUTPUT=output)
    assert index.exists() == ("QGIS will show out.copc.laz" in log.text) == (not is_removed)


def test_padding_is_no_attribute_and_does_not_grow(run_algorithm, tmp_path):
    paths = [write_cloud(tmp_path / "0.laz"), *(tmp_path / f"{number}.laz" for number in (1, 2, 3))]
    run_algorithm("rooftree:echoratio", INPUT=paths[0], POINTS=paths[1], OUTPUT="TEMPORARY_OUTPUT")
    run_algorithm("rooftree:highestpoints", INPUT=paths[1], OUTPUT=paths[2])
    run_algorithm("rooftree:echoratio", INPUT=paths[2], POINTS=paths[3], OUTPUT="TEMPORARY_OUTPUT")
    assert [laspy.read(path).point_format.size for path in paths] == [30, 38, 38, 38]


@pytest.mark.usefixtures("pdal")
class TestWithPdal:
    def test_the_sample_and_a_cloud_with_new_attributes_load(self, run_algorithm, simulated, copc, tmp_path):
        source, added = write_cloud(tmp_path / "plain.laz"), tmp_path / "added.laz"
        run_algorithm("rooftree:echoratio", INPUT=source, POINTS=added, OUTPUT="TEMPORARY_OUTPUT")
        counts = [opened(path).pointCount() for path in (simulated.cloud, copc, added)]
        assert counts == [len(simulated.labels), len(simulated.labels), 50]

    def test_pdal_reads_part_of_our_copc(self, copc, simulated):
        west, south, *_ = simulated.bounds
        box = f"--readers.copc.bounds=([{west}, {west + 30.0005}], [{south}, {south + 30.0005}])"
        ended = subprocess.run(["pdal", "info", copc, box], capture_output=True, check=True)
        cloud = laspy.read(simulated.cloud)
        expected = np.count_nonzero((cloud.X <= 30_000) & (cloud.Y <= 30_000))
        assert (json.loads(ended.stdout)["stats"]["statistic"][0]["count"], ended.stderr) == (expected, b"")

    @pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "ground.laz", "ground.copc.laz", "ground.las"])
    def test_a_classified_cloud_loads_coloured_by_class(self, project, plot, output):
        import processing

        target = QgsProcessingOutputLayerDefinition(str(plot.with_name(output)) if "." in output else output, project)
        processing.runAndLoadResults("rooftree:classifyground", {"INPUT": str(plot), "OUTPUT": target})
        (layer,) = project.mapLayers().values()
        assert (layer.pointCount(), layer.renderer().type()) == (2000, "classified")
        assert layer.source().endswith(output if "." in output else ".laz")

    def test_a_filter_is_said_not_to_be_applied(self, run_algorithm, copc, tmp_path):
        layer, log = opened(copc), Log()
        assert layer.setSubsetString("Z > 45")
        run_algorithm("rooftree:highestpoints", log, INPUT=layer, OUTPUT=tmp_path / "highest.laz")
        assert "is not applied" in log.text

    def test_a_layer_is_opened_again_from_its_command(self, provider, run_algorithm, plot, tmp_path):
        layer, definition = opened(plot), provider.algorithm("classifyground").parameterDefinition("INPUT")
        recorded = definition.valueAsJsonObject(layer, QgsProcessingContext())
        run_algorithm("rooftree:classifyground", INPUT=recorded, OUTPUT=tmp_path / "ground.laz")
        assert len(laspy.read(tmp_path / "ground.laz")) == 2000

    @pytest.mark.parametrize("name", CLOUD_MODELS)
    def test_the_models_take_a_cloud_as_their_steps_do(self, provider, name, tmp_path):
        model = provider.algorithm(name).create()
        first = model.parameterDefinitions()[0]
        assert (first.name(), first.type()) == ("INPUT", "pointcloud")
        assert first.checkValueIsAcceptable(str(tmp_path), QgsProcessingContext())
        assert provider.algorithm(name).editable_copy().parameterDefinition("INPUT").type() == "pointcloud"
