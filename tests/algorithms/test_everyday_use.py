"""What people do with inputs and outputs in QGIS and in scripts, mistakes included."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from results import Log, read_layer, read_raster, write_raster

TEMPORARY = "TEMPORARY_OUTPUT"


def layer_of(kind, *shapes):
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:27700", "drawn", "memory")
    for shape in shapes:
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        layer.dataProvider().addFeature(feature)
    return layer


def counts_in(path):
    source = ogr.Open(str(path))
    return {layer.GetName(): layer.GetFeatureCount() for layer in source if layer.GetName() != "layer_styles"}


def table_in(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


@pytest.fixture
def redraw(run_algorithm):
    house = layer_of("Polygon", "POLYGON((0 0, 9 0, 9 9, 0 9, 0 0))")
    return lambda output, source=house, **others: run_algorithm(
        "rooftree:regulariseoutlines", INPUT=source, METHOD=1, OUTPUT=output, **others
    )["OUTPUT"]


@pytest.fixture
def package(redraw, tmp_path):
    """A GeoPackage of two layers."""
    for name in ("cadastre", "roads"):
        redraw(table_in(tmp_path / "town.gpkg", name))
    return tmp_path / "town.gpkg"


@pytest.fixture
def mound():
    """Heights above the ground, with one tree."""
    rows, cols = np.mgrid[-20:20, -20:20]
    return np.clip(12 - (rows**2 + cols**2) / 12, 0, None)


def test_a_layer_is_added_to_a_geopackage_beside_its_input(redraw, package):
    written = redraw(f"{package}|layername=new", f"{package}|layername=cadastre")
    assert QgsVectorLayer(written).featureCount() == 1
    assert counts_in(package) == {"cadastre": 1, "roads": 1, "new": 1}


def test_a_layer_of_a_geopackage_loads_when_asked(redraw, package):
    context, project = QgsProcessingContext(), QgsProject()
    written = redraw(QgsProcessingOutputLayerDefinition(table_in(package, "new"), project), context=context)
    assert written == f"{package}|layername=new"
    assert context.willLoadLayerOnCompletion(written)


@pytest.mark.parametrize("source", ["", "|layername=cadastre", "|layerid=0"])
def test_an_input_layer_of_a_geopackage_is_never_overwritten(redraw, package, source):
    with pytest.raises(QgsProcessingException, match="is an input"):
        redraw(table_in(package, "Cadastre"), f"{package}{source}")


def test_the_other_layers_of_a_geopackage_are_never_lost(redraw, package):
    with pytest.raises(QgsProcessingException, match="would be lost: cadastre, roads"):
        redraw(package)
    assert counts_in(package) == {"cadastre": 1, "roads": 1}


@pytest.mark.parametrize("other", ["{path}", "{path}|layername=trees"])
def test_two_outputs_cannot_share_a_layer_or_replace_its_file(run_algorithm, mound, tmp_path, other):
    canopy, path = write_raster(tmp_path / "canopy.tif", mound), tmp_path / "out.gpkg"
    with pytest.raises(QgsProcessingException, match="Two outputs"):
        run_algorithm(
            "rooftree:delineatetrees", INPUT=canopy, TREES=table_in(path, "trees"), TREE_TOPS=other.format(path=path)
        )


def test_a_cancelled_layer_is_taken_out_of_its_geopackage(run_algorithm, package):
    class CancelOnRenaming(Log):
        """A field that gives way to one of ours is logged just before the layer is written."""

        def pushInfo(self, text):
            if "is kept as" in text:
                self.cancel()

    source, output = f"{package}|layername=cadastre", table_in(package, "new")
    assert not run_algorithm("rooftree:regulariseoutlines", CancelOnRenaming(), INPUT=source, OUTPUT=output)
    assert counts_in(package) == {"cadastre": 1, "roads": 1}


@pytest.mark.parametrize("name", ["houses", "houses_v1.2", "houses.tif", "houses.kml"])
def test_the_result_names_the_file_that_was_written(redraw, tmp_path, name):
    assert len(read_layer(redraw(tmp_path / name))) == 1


def test_an_ending_that_qgis_would_change_is_refused_or_kept(redraw, tmp_path):
    try:
        assert Path(redraw(tmp_path / "houses.json")).exists()
    except QgsProcessingException as error:
        assert ".geojson" in str(error)  # noqa: PT017, as it depends on the version of QGIS


def test_gdals_memory_takes_layers_and_refuses_rasters(run_algorithm, redraw, mound, tmp_path):
    assert QgsVectorLayer(redraw("/vsimem/houses.gpkg")).featureCount() == 1
    surface = write_raster(tmp_path / "dsm.tif", mound)
    with pytest.raises(QgsProcessingException, match="must be a file on disk"):
        run_algorithm("rooftree:ndsm", DSM=surface, DTM=surface, OUTPUT="/vsimem/ndsm.tif")


def without_crs(path):
    gdal.Open(str(path), gdal.GA_Update).SetProjection("")
    return path


@pytest.mark.parametrize("prepare", [without_crs, Path])
def test_a_crs_set_on_a_layer_in_qgis_is_used(run_algorithm, provider, mound, tmp_path, prepare):
    layer = QgsRasterLayer(str(prepare(write_raster(tmp_path / "canopy.tif", mound))))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:29903"))
    assert run_algorithm("rooftree:vectorise", INPUT=layer, OUTPUT=TEMPORARY)["OUTPUT"].crs().authid() == "EPSG:29903"


def test_a_crs_set_on_a_second_raster_is_used(run_algorithm, provider, mound, tmp_path):
    terrain = QgsRasterLayer(str(write_raster(tmp_path / "dtm.tif", mound, epsg=32631)))
    terrain.setCrs(QgsCoordinateReferenceSystem("EPSG:27700"))
    surface = write_raster(tmp_path / "dsm.tif", mound + 3)
    heights, _ = read_raster(run_algorithm("rooftree:ndsm", DSM=surface, DTM=terrain, OUTPUT=TEMPORARY)["OUTPUT"])
    assert np.allclose(heights, 3)


def test_a_temporary_layer_with_no_crs_is_not_said_to_be_in_degrees(run_algorithm, mound, tmp_path):
    mask = without_crs(write_raster(tmp_path / "mask.tif", mound > 2))
    assert not run_algorithm("rooftree:vectorise", INPUT=mask, OUTPUT=TEMPORARY)["OUTPUT"].crs().isValid()


def test_the_wrong_kind_of_geometry_is_named(run_algorithm, provider):
    houses, hedge = layer_of("Polygon", "POLYGON((0 0, 9 0, 9 9, 0 0))"), layer_of("LineString", "LINESTRING(0 0, 9 0)")
    with pytest.raises(QgsProcessingException, match="drawn has lines, but “Trees” takes only these: points, polygons"):
        run_algorithm("rooftree:subsidencerisk", BUILDINGS=houses, TREES=hedge, OUTPUT=TEMPORARY)


@pytest.mark.parametrize(
    ("field", "values", "kept_as"),
    [
        ("fid:string", ["osgb1", "osgb2"], "fid_in"),
        ("FID:double", [1.5, 2.5], "FID_in"),
        ("fid:integer", [7, 7], "fid_in"),
        ("geom:string", ["a", "b"], "geom_in"),
    ],
)
def test_a_field_that_a_geopackage_needs_for_itself_is_kept_under_another_name(
    redraw, tmp_path, field, values, kept_as
):
    houses = QgsVectorLayer(f"Polygon?crs=EPSG:27700&field={field}", "drawn", "memory")
    for west, value in zip((0, 50), values):
        feature = QgsFeature(houses.fields())
        feature.setAttributes([value])
        feature.setGeometry(QgsGeometry.fromWkt(f"POLYGON(({west} 0, {west + 9} 0, {west} 9, {west} 0))"))
        houses.dataProvider().addFeature(feature)
    assert read_layer(redraw(tmp_path / "out.gpkg", houses))[kept_as].tolist() == values


def test_the_file_behind_a_delimited_text_layer_is_never_overwritten(redraw, tmp_path):
    (path := tmp_path / "my houses.csv").write_text("id;wkt\n1;POLYGON((0 0, 9 0, 9 9, 0 0))\n")
    houses = QgsVectorLayer(f"{path.as_uri()}?delimiter=;&wktField=wkt&crs=EPSG:27700", "houses", "delimitedtext")
    with pytest.raises(QgsProcessingException, match="is an input"):
        redraw(path, houses)


def test_a_member_of_a_virtual_raster_is_never_overwritten(run_algorithm, mound, tmp_path):
    member, mosaic = write_raster(tmp_path / "tile.tif", mound), tmp_path / "mosaic.vrt"
    gdal.BuildVRT(str(mosaic), [str(member)])
    with pytest.raises(QgsProcessingException, match=r"tile\.tif is an input"):
        run_algorithm("rooftree:ndsm", DSM=mosaic, DTM=mosaic, OUTPUT=member)


def test_an_extent_just_beside_the_survey_is_refused(run_algorithm, simulated):
    _, south, east, north = simulated.bounds
    extent = f"{east + 10},{east + 40},{south},{north}"
    with pytest.raises(QgsProcessingException, match="EXTENT lies outside"):
        run_algorithm("rooftree:cellstatistics", INPUT=simulated.cloud, EXTENT=extent, OUTPUT=TEMPORARY)


@pytest.mark.parametrize(("west", "warned"), [(500_010.0, False), (600_000.0, True)])
def test_a_raster_of_another_place_is_warned_of(run_algorithm, mound, tmp_path, west, warned):
    surface, terrain = write_raster(tmp_path / "dsm.tif", mound), write_raster(tmp_path / "dtm.tif", mound, west=west)
    run_algorithm("rooftree:ndsm", log := Log(), DSM=surface, DTM=terrain, OUTPUT=TEMPORARY)
    assert ("dtm.tif does not overlap dsm.tif" in log.text) == warned


@pytest.mark.parametrize(("ground", "warned"), [(0, False), (40, True)])
def test_heights_above_the_sea_are_warned_of(run_algorithm, mound, tmp_path, ground, warned):
    canopy = write_raster(tmp_path / "canopy.tif", mound + ground)
    run_algorithm("rooftree:isolatehouses", log := Log(), NDSM=canopy, OUTPUT=TEMPORARY)
    assert ("canopy.tif is nowhere lower than 40 m" in log.text) == warned


def test_a_model_never_overwrites_the_input_of_a_later_step(run_algorithm, simulated, tmp_path):
    image = shutil.copy(simulated.image, tmp_path)
    outputs = {"outlines:Buildings": TEMPORARY, "ellipses:Trees": TEMPORARY, "terrain:Terrain": image}
    with pytest.raises(QgsProcessingException, match="is an input"):
        run_algorithm("rooftree:lidarandimagery", INPUT=simulated.cloud, IMAGE=image, **outputs)


def test_two_steps_of_a_model_cannot_share_a_file(run_algorithm, simulated, tmp_path):
    outputs = dict.fromkeys(("buildings:Buildings", "vegetation:Vegetation"), tmp_path / "out.gpkg")
    with pytest.raises(QgsProcessingException, match="Two outputs"):
        run_algorithm("rooftree:fullwaveform", INPUT=simulated.cloud, **outputs)


def test_a_model_fails_with_the_cause_and_not_only_the_step(run_algorithm, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"absent\.laz does not exist"):
        run_algorithm(
            "rooftree:subsidencescreening", INPUT=tmp_path / "absent.laz", **{"risk:Subsidence risk": TEMPORARY}
        )
