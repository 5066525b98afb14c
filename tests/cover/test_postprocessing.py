"""From the classifier's probabilities to the cover: auxiliary evidence, specks, holes, heights and bridges."""

import numpy as np
import pytest
from scipy import ndimage

from rooftree.core.cover.bridges import are_bridges, find_decks
from rooftree.core.cover.evidence import UNSURE, Evidence, colour_measures, pseudo_labels, revise
from rooftree.core.cover.postprocessing import decide_cover
from rooftree.core.grid import Grid
from rooftree.core.sampling import spatial_hash

ROOF, TREE = np.s_[5:35, 5:35], np.s_[5:35, 45:75]


@pytest.fixture
def probabilities():
    """A flat roof at 6 m and a crown at 10 m, on cells of 0.5 m."""
    rasters = {name: np.zeros((60, 80), "f4") for name in ("building", "vegetation", "top", "under", "gap")}
    rasters["building"][ROOF], rasters["top"][ROOF] = 0.99, 6
    rasters["vegetation"][TREE], rasters["top"][TREE] = 0.99, 10
    return rasters


def test_a_shed_is_kept_only_if_it_is_sure(probabilities):
    for cols, probability in ((slice(5, 10), 0.95), (slice(20, 25), 0.6)):
        probabilities["building"][45:50, cols], probabilities["top"][45:50, cols] = probability, 2.5
    building = decide_cover(**probabilities, cell=0.5)["building"]
    assert building[45:50, 5:10].all()
    assert not building[45:50, 20:25].any()


@pytest.mark.parametrize(("height", "filled"), [(np.nan, True), (7.0, True), (0.0, False)])
def test_skylights_and_plant_are_roof_but_a_courtyard_is_not(probabilities, height, filled):
    probabilities["building"][15:21, 15:21], probabilities["top"][15:21, 15:21] = 0, height
    cover = decide_cover(**probabilities, cell=0.5)
    assert (cover["building"][15:21, 15:21] == filled).all()
    assert (cover["roof"][cover["building"]] >= 5.99).all()


@pytest.mark.parametrize("under", [0.0, 6.0, 11.0])
def test_a_crown_does_not_raise_the_roof_under_it(probabilities, under):
    corner = np.s_[5:10, 5:10]
    probabilities["vegetation"][corner], probabilities["top"][corner], probabilities["under"][corner] = 0.9, 12, under
    cover = decide_cover(**probabilities, cell=0.5)
    np.testing.assert_allclose(cover["roof"][corner], 6, atol=0.01)
    assert (cover["canopy"][corner] == 12).all()
    assert not cover["roof"][TREE].any()


def test_a_wire_does_not_raise_the_canopy(probabilities):
    probabilities["top"][20, 40:80] = 18
    assert decide_cover(**probabilities, cell=0.5)["canopy"].max() == 10


def revised(probabilities, values):
    labels = pseudo_labels(probabilities, probabilities["top"], probabilities["gap"])
    evidence = Evidence.fit(values[None, labels != UNSURE], [8], labels[labels != UNSURE])
    return revise(probabilities, probabilities["gap"], evidence.weigh(values[None]))


@pytest.mark.parametrize("unit", [1.0, 0.005, -40.0])
def test_evidence_settles_doubt_in_any_unit(probabilities, unit):
    """Echoes from leaves are wider, and two doubtful patches have the widths of a roof and of a crown."""
    widths = np.random.default_rng(0).normal(4, 0.05, (60, 80)) + (probabilities["vegetation"] > 0.5)
    probabilities["building"][45:55], probabilities["vegetation"][45:55], probabilities["top"][45:55] = 0.5, 0.5, 4
    widths[45:55, 40:] += 1
    result = revised(probabilities, widths * unit)
    assert result["building"][47:53, 5:35].mean() > 0.8
    assert result["vegetation"][47:53, 45:75].mean() > 0.8


@pytest.mark.parametrize("fill", ["noise", 1.0, np.nan])
def test_useless_or_missing_evidence_changes_nothing(probabilities, fill):
    probabilities["building"][45:55], probabilities["top"][45:55] = 0.4, 4
    values = np.random.default_rng(0).random((60, 80)) if fill == "noise" else np.full((60, 80), fill)
    np.testing.assert_allclose(revised(probabilities, values)["building"], probabilities["building"], atol=1e-6)


@pytest.mark.parametrize("bands", [("red", "green", "blue"), ("nir", "red", "green"), ("nir",)])
def test_any_bands_give_three_measures(bands):
    measures = colour_measures({name: np.full((2, 2), 0.2 + 0.1 * number, "f4") for number, name in enumerate(bands)})
    assert measures.shape == (3, 2, 2)
    assert np.isfinite(measures).all()


def bridges_in(top, terrain):
    decks, feet = find_decks(top.astype("f4"), terrain.astype("f4"), 1.0)
    labels = ndimage.label(decks)[0]
    return are_bridges(labels, feet, 1.0)[labels]


def test_a_deck_over_a_valley_is_a_bridge():
    terrain = np.tile(np.interp(np.arange(100), [20, 40, 60, 80], [8, 0, 0, 8]), (40, 1))
    top = np.zeros_like(terrain)
    top[15:25] = 8 - terrain[15:25]
    assert bridges_in(top, terrain)[17:23, 30:70].all()


def test_a_flat_roof_is_no_bridge_even_if_it_is_dug_into_a_hill():
    terrain = np.tile(np.interp(np.arange(100), [20, 40], [8, 0]), (60, 1))
    top = np.zeros_like(terrain)
    top[10:50, :35] = 8 - terrain[10:50, :35]
    top[10:20, 50:95] = 5
    assert not bridges_in(top, terrain).any()


def test_a_ramp_that_leaves_the_survey_is_a_bridge_but_a_long_roof_at_its_edge_is_not():
    top = np.zeros((40, 100))
    top[5:12], top[25:32, 20:] = np.arange(100) * 0.08, 5
    top[:, 90:] = np.nan
    found = bridges_in(top, np.zeros_like(top))
    assert found[7:10, 20:85].all()
    assert not found[20:].any()


def test_spatial_hashes_are_even_and_the_same_in_every_window():
    whole = Grid(0.5, -300, 1000, 100, 100)
    part = whole.window(slice(10, 40), slice(50, 90))
    drawn = spatial_hash(whole, np.arange(10_000)).reshape(whole.shape)
    np.testing.assert_array_equal(spatial_hash(part, np.arange(1200)).reshape(part.shape), drawn[whole.slices(part)])
    assert np.histogram(drawn, 10, (0, 1))[0].min() > 900
