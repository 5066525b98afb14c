"""The least accuracy that the default job may have. Raise a floor when the job gains; never lower one to pass."""

from dataclasses import replace

import pytest

from rooftree.scripts.evaluation.sites import listed_sites
from rooftree.scripts.evaluation.suites import score_site
from rooftree.scripts.evaluation.trial import Trial

pytestmark = pytest.mark.usefixtures("provider")

POINTS, DSM, IMAGE = Trial(), Trial(surface=True), Trial(image=True)


def under(scores, floors):
    return {measure: scores[measure] for measure, floor in floors.items() if not scores[measure] >= floor}


@pytest.mark.parametrize(
    ("suite", "reference", "trial", "floors"),
    [
        pytest.param("towns", "", POINTS, {"building_quality": 97, "vegetation_quality": 98}, id="points"),
        pytest.param("towns", "", DSM, {"building_quality": 96, "vegetation_quality": 98}, id="surface"),
        pytest.param("houses", "houses.geojson", POINTS, {"f1": 0.95}, id="houses"),
        pytest.param("trees", "crowns.geojson", POINTS, {"f1": 0.95}, id="trees"),
    ],
)
def test_the_simulated_survey(simulated_site, suite, reference, trial, floors):
    assert under(score_site(replace(simulated_site, suite=suite, reference=reference), trial), floors) == {}


@pytest.mark.parametrize("trial", [POINTS, DSM], ids=["points", "surface"])
def test_the_terrain_of_the_simulated_survey(simulated_site, trial):
    scores = score_site(replace(simulated_site, suite="terrain"), trial)
    assert scores["rmse"] < 0.2
    assert scores["ground_missed"] < 0.5
    assert scores["roofs_kept"] == 0


# Each floor is about two points under the measured figure; for counts, two or three objects.
@pytest.mark.parametrize(
    ("suite", "name", "trial", "floors"),
    [
        ("towns", "ign-770500", POINTS, {"building_quality": 93, "vegetation_quality": 91}),
        ("towns", "ign-hedges", POINTS, {"building_quality": 72, "vegetation_quality": 86}),
        ("towns", "sao-paulo-sao-mateus", POINTS, {"building_quality": 93}),
        ("towns", "sao-paulo-quinta-do-sol", POINTS, {"building_quality": 90.5}),
        ("towns", "fusa", DSM, {"building_quality": 88.5, "vegetation_quality": 87}),
        ("houses", "delft", POINTS, {"f1": 0.66}),
        ("trees", "osbs_029", IMAGE, {"f1": 0.7}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_real_sites(shared_data, suite, name, trial, floors):
    (site,) = (site for site in listed_sites(shared_data) if (site.suite, site.name) == (suite, name))
    if site.missing():
        pytest.skip(f"{shared_data} lacks {site.missing()[0]}")
    assert under(score_site(site, trial), floors) == {}
