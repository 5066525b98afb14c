import subprocess
from pathlib import Path

import laspy
import numpy as np
import pyproj
import pytest
from clouds import US_FOOT, scatter, write_cloud
from crs_spellings import PLACE, SPELLINGS, assert_in_place
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelParameter,
    QgsProcessingParameterCrs,
    QgsProperty,
    QgsVectorLayer,
)
from results import Log, read_raster
from virtual_rasters import write_vrt

import rooftree
from rooftree.core.io.rasters import open_raster
from rooftree.core.progress import Progress

FEET_UP = pyproj.CRS("EPSG:26910+6360")


def crs_of_copy(path):
    crs = laspy.read(path).header.parse_crs()
    return (crs.sub_crs_list or [crs])[0].to_epsg(), crs.axis_info[-1].unit_conversion_factor


@pytest.fixture
def cloud(tmp_path):
    return write_cloud(tmp_path / "a.las", scatter(200))


@pytest.mark.parametrize(
    ("given", "code", "unit"),
    [
        (lambda: "EPSG:26910+6360", 26910, US_FOOT),
        (lambda: "epsg:26910+EPSG:6360", 26910, US_FOOT),
        (FEET_UP.to_wkt, 26910, US_FOOT),
        (lambda: "WKT:" + FEET_UP.to_wkt("WKT1_GDAL", pretty=True), 26910, US_FOOT),
        (lambda: QgsProperty.fromExpression("'EPSG:26910' || '+6360'"), 26910, US_FOOT),
        (lambda: QgsCoordinateReferenceSystem("EPSG:7407"), 32037, US_FOOT),
        (lambda: QgsCoordinateReferenceSystem("EPSG:26910"), 26910, 1),
        (lambda: "PROJ:+proj=utm +zone=10 +datum=WGS84", 32610, 1),
        (lambda: QgsVectorLayer("Point?crs=EPSG:26910", "layer", "memory"), 26910, 1),
    ],
    ids=["code", "two codes", "WKT 2", "WKT 1", "expression", "compound object", "object", "PROJ", "layer"],
)
def test_the_crs_parameter(run_algorithm, cloud, tmp_path, given, code, unit):
    run_algorithm("rooftree:highestpoints", INPUT=cloud, CRS=given(), OUTPUT=tmp_path / "b.las")
    assert crs_of_copy(tmp_path / "b.las") == (code, pytest.approx(unit))


def test_a_compound_crs_from_the_chooser_keeps_its_vertical_part(run_algorithm, cloud, tmp_path):
    chosen = QgsCoordinateReferenceSystem("EPSG:7415")
    run_algorithm("rooftree:highestpoints", INPUT=cloud, CRS=chosen, OUTPUT=tmp_path / "b.las")
    assert [part.to_epsg() for part in laspy.read(tmp_path / "b.las").header.parse_crs().sub_crs_list] == [28992, 5709]


def test_an_unknown_vertical_code_is_refused(run_algorithm, cloud, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"26910\+1 is not a known CRS"):
        run_algorithm("rooftree:highestpoints", INPUT=cloud, CRS="EPSG:26910+1", OUTPUT=tmp_path / "b.las")


def test_a_compound_code_passes_through_a_model(run_algorithm, cloud, tmp_path):
    model, source = QgsProcessingModelAlgorithm("thin"), QgsProcessingModelChildParameterSource
    model.addModelParameter(QgsProcessingParameterCrs("CRS"), QgsProcessingModelParameter("CRS"))
    step = QgsProcessingModelChildAlgorithm("rooftree:highestpoints")
    step.addParameterSources("CRS", [source.fromModelParameter("CRS")])
    step.addParameterSources("INPUT", [source.fromStaticValue(str(cloud))])
    step.addParameterSources("OUTPUT", [source.fromStaticValue(str(tmp_path / "b.las"))])
    model.addChildAlgorithm(step)
    run_algorithm(model, log := Log(), CRS="EPSG:26910+6360")
    assert "Heights are taken to be in US survey feet" in log.text


def outlined(run_algorithm, folder, crs, ending, log=None):
    """The layer of one square, whose middle is at PLACE."""
    transform = (PLACE[0] - 10, 1, 0, PLACE[1] + 10, 0, -1)
    mask = write_vrt(folder / "a.vrt", np.pad(np.ones((10, 10), np.uint8), 5), transform, crs)
    return QgsVectorLayer(run_algorithm("rooftree:vectorise", log, INPUT=mask, OUTPUT=folder / f"a.{ending}")["OUTPUT"])


@pytest.mark.parametrize("ending", ["gpkg", "geojson", "shp", "fgb", "kml", "gml"])
@pytest.mark.parametrize("spelling", SPELLINGS)
def test_a_layer_opens_in_its_place(run_algorithm, tmp_path, spelling, ending):
    crs, code = SPELLINGS[spelling]
    layer = outlined(run_algorithm, tmp_path, crs, ending)
    middle = next(layer.getFeatures()).geometry().boundingBox().center()
    assert_in_place(layer.crs().toWkt(), (middle.x(), middle.y()), crs)
    if code and ending != "kml":
        assert layer.crs().authid() == f"EPSG:{code}"


def test_kml_with_no_crs_is_refused(run_algorithm, tmp_path):
    with pytest.raises(QgsProcessingException, match="must be in degrees"):
        outlined(run_algorithm, tmp_path, None, "kml")
    assert not (tmp_path / "a.kml").exists()


def test_a_compound_code_reaches_a_raster_through_qgis_process(tmp_path):
    program = Path(rooftree.__file__).resolve().parent / "scripts" / "qgis-process"
    dsm = write_vrt(tmp_path / "a.vrt", np.full((40, 40), 100, np.float32))
    values = f"DSM={dsm}", "CRS=EPSG:27700+6360", f"OUTPUT={tmp_path / 'b.tif'}"
    done = subprocess.run(
        [program, "run", "rooftree:terrainfromsurface", "--", *values], capture_output=True, check=False
    )
    assert done.returncode == 0, done.stderr
    terrain = open_raster(tmp_path / "b.tif", Progress())
    assert terrain.unit == US_FOOT
    np.testing.assert_allclose(terrain.read(terrain.grid), 100 * US_FOOT, atol=0.01)


def test_each_parameter_takes_its_own_band(run_algorithm, tmp_path):
    bands = np.float32([20, 27])[:, None, None] * np.ones((40, 40), np.float32)
    statistics = write_vrt(tmp_path / "a.vrt", bands, Description=["min", "max"])
    run_algorithm("rooftree:ndsm", DSM=statistics, DTM=statistics, OUTPUT=tmp_path / "b.tif")
    np.testing.assert_array_equal(read_raster(tmp_path / "b.tif")[0], 7)
