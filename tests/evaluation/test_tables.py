"""The site list, and `make accuracy` from its folder to its page."""

import csv
import re
import shutil
import sys
from dataclasses import replace
from fnmatch import filter as matching
from pathlib import Path

import numpy as np
import pytest

from rooftree.core.cover.classifier_file import BUILT_IN
from rooftree.core.grid import Bounds
from rooftree.scripts.evaluation import accuracy
from rooftree.scripts.evaluation.headlines import headlines
from rooftree.scripts.evaluation.held_out import held_out_of, score_held_out
from rooftree.scripts.evaluation.markdown import read_table, with_table
from rooftree.scripts.evaluation.sites import SITE_LIST, EvaluationError, data_folder, listed_sites
from rooftree.scripts.evaluation.split import HELD_OUT, held_out_part
from rooftree.scripts.evaluation.tables import TABLES
from rooftree.scripts.evaluation.trial import Trial

SITES = listed_sites(Path())


def test_every_site_has_an_address_and_a_table():
    with SITE_LIST.with_name("sources.tsv").open(encoding="utf-8") as stream:
        files = [row["file"] for row in csv.DictReader(stream, delimiter="\t")]
    patterns = {pattern for site in SITES for pattern in (site.points, site.dsm, site.image, site.reference)}
    assert [pattern for pattern in patterns - {""} if not matching(files, pattern)] == []
    untabled = set(SITES) - {site for table in TABLES.values() for site in table.sites(SITES)}
    assert [site.name for site in untabled if held_out_part(site.name)] == []


def test_every_held_out_part_is_of_a_listed_site():
    assert [name for name in HELD_OUT if not any(site.name.startswith(name) for site in SITES)] == []


def test_only_the_held_out_part_of_a_site_is_scored(simulated_site, simulated, tmp_path, monkeypatch):
    middle = simulated.bounds.west + 80
    monkeypatch.setitem(HELD_OUT, simulated_site.name, Bounds(middle, -np.inf, np.inf, np.inf))
    (whole,), (part,) = simulated_site.clouds(), held_out_of(simulated_site, tmp_path).clouds()
    np.testing.assert_array_equal(part.x, np.asarray(whole.x)[np.asarray(whole.x) >= middle])


def test_the_page_has_every_table_with_its_columns():
    page = accuracy.PAGE.read_text(encoding="utf-8")
    headings = re.findall(r"<!-- table: (\S+) -->\n\n\| Site \| (.*) \|\n", page)
    assert headings == [(name, " | ".join(column.title for column in table.columns)) for name, table in TABLES.items()]


def test_the_readme_repeats_the_page():
    assert headlines(accuracy.PAGE.read_text("utf-8")) in accuracy.README.read_text("utf-8")


def test_a_table_replaces_only_its_own_place():
    page = "<!-- table: a -->\nold\n<!-- end -->\ntext\n<!-- table: b -->\nkept\n<!-- end -->\n"
    assert with_table(page, "a", "new") == page.replace("old", "\nnew\n")
    with pytest.raises(EvaluationError, match="table: c"):
        with_table(page, "c", "new")


def test_tables_are_chosen_by_name_or_by_suite():
    assert list(accuracy.chosen_tables(["ground", "training-towns"], False)) == ["training-towns", "ground"]
    assert list(accuracy.chosen_tables(["sparse"], False)) == []
    assert list(accuracy.chosen_tables(["sparse"], True)) == ["held-out-sparse", "outlines"]
    for name, cause in (("hoses", "no suite .*houses"), ("held-out-towns", "needs --held-out")):
        with pytest.raises(EvaluationError, match=cause):
            accuracy.chosen_tables([name], False)


def test_a_wrong_folder_is_named(tmp_path):
    for name, cause in (("", "DATA=folder"), (tmp_path / "x", "x does not exist"), (tmp_path, "holds none of")):
        with pytest.raises(EvaluationError, match=cause):
            data_folder(str(name))


def test_a_held_out_score_never_falls_back_on_the_built_in_classifier(simulated_site, tmp_path):
    with pytest.raises(EvaluationError, match=r"held-out\.json does not exist"):
        score_held_out(replace(simulated_site, name="zurich"), Trial(), tmp_path / "held-out.json")


def test_missing_sites_are_named_and_only_whole_tables_are_written(
    provider, simulated_site, tmp_path, monkeypatch, capsys
):
    """The simulated survey, with its 21 buildings, stands in for two sites."""
    for name in ("traps/bridge.laz", "ground/samp11-utm.laz"):
        (tmp_path / name).parent.mkdir()
        shutil.copy(simulated_site.folder / simulated_site.points, tmp_path / name)
    before = accuracy.PAGE.read_text("utf-8")
    for name in ("PAGE", "README"):
        monkeypatch.setattr(accuracy, name, Path(shutil.copy(getattr(accuracy, name), tmp_path)))
    monkeypatch.setattr(accuracy, "load_provider", lambda: provider)  # QGIS starts only once in a process
    folders = "--data", str(tmp_path), "--held-out", str(BUILT_IN)
    monkeypatch.setattr(sys, "argv", ["accuracy", "traps", "ground", "--write", *folders])
    accuracy.main()
    printed, notes = capsys.readouterr()
    assert "Skipping samp12 of ground: no file matches ground/samp12-utm.laz" in notes
    assert "## ground, 1 of 15 sites" in printed
    assert float(re.findall(r"\| samp11 \| ([\d.]+) \|", printed)[0]) < 2
    after = accuracy.PAGE.read_text("utf-8")
    assert int(read_table(after, "held-out-traps")["bridge"]["False buildings"]) == pytest.approx(21, abs=1)
    assert read_table(after, "ground") == read_table(before, "ground")
