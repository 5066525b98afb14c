import pytest
from clouds import scatter, write_cloud
from results import Log


def test_the_page_describes_the_survey(run_algorithm, simulated, tmp_path):
    log = Log()
    results = run_algorithm("rooftree:inspectpointcloud", log, INPUT=simulated.cloud, REPORT=tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert results["POINTS"] == len(simulated.labels)
    assert results["AREA"] == pytest.approx(160 * 120, rel=0.03)
    assert results["PULSE_DENSITY"] < results["DENSITY"] == pytest.approx(results["POINTS"] / results["AREA"], rel=0.2)
    assert all(words in page for words in ("EPSG:32631", "Echo width (median", "Pulse width", "haze or cloud"))
    assert page.count("data:image/png") == 2
    assert "several returns" in log.text


def test_an_unreadable_tile_is_listed_and_names_stay_text(run_algorithm, tmp_path):
    write_cloud(tmp_path / "in" / "a&b.las", scatter(2000), crs="EPSG:2994")
    (tmp_path / "in" / "bad.laz").write_text("not a cloud")
    run_algorithm("rooftree:inspectpointcloud", INPUT=tmp_path / "in", REPORT=tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("bad.laz is not a LAS or LAZ file", "a&amp;b.las", "Positions are in feet"))


def test_an_empty_file_gets_a_page(run_algorithm, tmp_path):
    source = write_cloud(tmp_path / "a.las", scatter(0))
    assert run_algorithm("rooftree:inspectpointcloud", INPUT=source, REPORT=tmp_path / "a.html")["POINTS"] == 0
    assert "no usable points" in (tmp_path / "a.html").read_text(encoding="utf-8")
