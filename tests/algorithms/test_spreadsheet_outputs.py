"""A user's text stays text in the outputs that spreadsheets open."""

import csv
import zipfile

import pytest
from qgis.core import QgsFeature, QgsField, QgsGeometry, QgsVectorLayer
from results import Log, read_layer

FORMULAS = ["=1+1", "+SUM(A1)", "-2+3", "@home", "\t=1", "\r=1", " =1", "-1\n=2", "=1234567"]
HARMLESS = ["-5", "+0.5", "-1,5", "-1e-3", "a=b", "'t Hof", "of:=1+1"]


@pytest.fixture
def houses(provider):
    layer = QgsVectorLayer("Polygon?crs=EPSG:27700&field=note:string(8)&field=level:double", "houses", "memory")
    named = QgsField(layer.fields()[0])
    named.setName("=A1")
    layer.dataProvider().addAttributes([named])
    layer.updateFields()
    for text in FORMULAS + HARMLESS:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([text, -2.5, None])
        feature.setGeometry(QgsGeometry.fromWkt("Point (400000 200000)").buffer(5, 1))
        assert layer.dataProvider().addFeatures([feature])[0]
    return layer


@pytest.mark.parametrize(("prefix", "name"), [("", "out.csv"), ("", "OUT.CSV"), ("ogr:", "out.csv")])
def test_csv_gets_no_formulas_and_keeps_its_numbers(run_algorithm, houses, tmp_path, prefix, name):
    log = Log()
    run_algorithm("rooftree:regulariseoutlines", log, INPUT=houses, OUTPUT=f"{prefix}{tmp_path / name}")
    with (tmp_path / name).open(newline="") as stream:
        headings, *rows = csv.reader(stream)
    assert headings[:3] == ["note", "level", "'=A1"]
    assert [row[0] for row in rows] == [f"'{text}" for text in FORMULAS] + HARMLESS
    assert {(float(row[1]), row[2]) for row in rows} == {(-2.5, "")}
    assert log.text.count("apostrophe") == 1


@pytest.mark.parametrize(
    ("name", "part", "formula"),
    [("out.ods", "content.xml", 'formula="of:=1'), ("out.xlsx", "xl/worksheets/sheet1.xml", "<f>")],
)
def test_a_workbook_holds_the_text_as_text(run_algorithm, houses, tmp_path, name, part, formula):
    run_algorithm("rooftree:regulariseoutlines", INPUT=houses, OUTPUT=tmp_path / name)
    with zipfile.ZipFile(tmp_path / name) as workbook:
        assert formula not in workbook.read(part).decode()
        assert any(b">=1+1<" in workbook.read(member) for member in workbook.namelist())


@pytest.mark.parametrize("name", ["out.gpkg", "out.csv.geojson"])
def test_other_formats_keep_the_text_unchanged(run_algorithm, houses, tmp_path, name):
    run_algorithm("rooftree:regulariseoutlines", INPUT=houses, OUTPUT=tmp_path / name)
    layer = read_layer(tmp_path / name)
    assert list(layer["note"]) == FORMULAS + HARMLESS
    assert "=A1" in layer.columns
