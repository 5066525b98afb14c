import numpy as np
import pytest
import shapely
from canopies import GRID, X, Y, cone, dome, image_of, oak, rough, together, wood
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import ndimage
from simulated_fixture import simulate

import rooftree
from rooftree.core.trees.canopy import fill_pits
from rooftree.core.trees.colour import greenness
from rooftree.core.trees.foliage import Foliage
from rooftree.core.trees.measures import describe_trees
from rooftree.core.trees.methods import label_crowns
from rooftree.core.trees.relief import conical_share
from rooftree.core.trees.settings import CrownMethod, TreeSettings

every_method = pytest.mark.parametrize("method", CrownMethod)


def trees_in(canopy, method=CrownMethod.ADAPTIVE, bands=None, **options):
    canopy = fill_pits(canopy)
    return describe_trees(
        label_crowns(canopy, GRID, TreeSettings(method, **options), bands and greenness(bands)), canopy, GRID
    )


def tops_inside(trees):
    return shapely.contains_xy(trees.geometry[:, None], trees["top_x"], trees["top_y"])


@every_method
def test_a_lone_tree_is_measured(method):
    trees = trees_in(dome(30.25, 20.25, 4, 12), method)
    assert (trees["top_x"].tolist(), trees["top_y"].tolist(), trees["height"].tolist()) == ([30.25], [20.25], [12])
    for name in ("diameter", "major", "minor"):
        assert trees[name] == pytest.approx([8], abs=0.3)


def test_a_lone_conifer_keeps_its_skirt():
    assert trees_in(cone(30, 20, 3.5, 18))["diameter"] == pytest.approx([7], abs=0.4)


def test_a_broad_oak_is_one_tree():
    canopy = rough(oak(40, 30))
    assert len(trees_in(canopy, CrownMethod.WATERSHED)) > 3
    assert trees_in(canopy)["diameter"] == pytest.approx([17.5], abs=1)


def test_a_row_of_touching_trees_is_counted():
    trees = trees_in(rough(together(*(dome(x, 30, 4, 11) for x in range(10, 71, 7)))))
    assert np.sort(trees["centre_x"]) == pytest.approx(np.arange(10, 71, 7), abs=0.7)


@pytest.mark.parametrize("shape", [dome, cone])
def test_each_tree_of_a_closed_stand_is_found(shape):
    canopy, stems = wood(shape)
    holds = shapely.contains_xy(trees_in(rough(canopy)).geometry[:, None], *stems.T)
    assert len(holds) == pytest.approx(len(stems), abs=2)
    assert np.sum(holds.sum(axis=1) == 1) >= len(stems) - 4


def test_hedges_poles_and_roof_edges_are_no_trees():
    hedge = 3.2 * ((abs(Y - 0.3 * X - 5) < 1) & (X > 10) & (X < 50))
    pole = 9.0 * (np.hypot(X - 60, Y - 10) < 0.6)
    roof_edge = 8.0 * ((abs(Y - 50) < 0.5) & (X > 10) & (X < 40))
    trees = trees_in(rough(together(hedge, pole, roof_edge, dome(30, 14, 3, 9))))
    assert trees["centre_x"] == pytest.approx([30], abs=0.5)


def test_a_young_street_tree_is_found():
    assert len(trees_in(dome(30, 20, 1.1, 4))) == 1


def test_shrubs_at_the_foot_are_not_crown():
    assert trees_in(together(dome(30, 20, 4, 16), dome(35, 20, 2, 3)))["major"].max() < 8.5


@every_method
def test_least_height_and_area_are_heeded(method):
    canopy = together(dome(10, 10, 5, 6), dome(30, 10, 2, 12), dome(50, 10, 5, 12))
    assert trees_in(canopy, method, min_height=8, min_area=20)["centre_x"] == pytest.approx([50], abs=0.1)


@every_method
@pytest.mark.parametrize("value", [0, np.nan])
def test_an_empty_canopy_gives_an_empty_table(method, value):
    trees = trees_in(np.full(GRID.shape, value, np.float32), method)
    assert len(trees) == len(trees["height"]) == 0


@settings(max_examples=15, deadline=None)
@given(st.integers(0, 10**6), st.floats(0.5, 4), st.sampled_from(CrownMethod))
def test_every_crown_is_valid_and_holds_its_own_top_only(seed, grain, method):
    noise = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=GRID.shape), grain)
    trees = trees_in((6 + 6 * noise / noise.std()).astype(np.float32), method)
    assert shapely.is_valid(trees.geometry).all()
    assert np.array_equal(tops_inside(trees), np.eye(len(trees), dtype=bool))
    assert np.isfinite(list(trees.columns.values())).all()


def test_outlines_are_smooth():
    ring = shapely.get_coordinates(trees_in(rough(oak(40, 30))).geometry)
    headings = np.unwrap(np.arctan2(*np.diff(ring, axis=0).T))
    assert np.degrees(np.abs(np.diff(headings))).max() < 20


def test_turning_the_canopy_turns_the_crowns():
    canopy = fill_pits(rough(wood(dome)[0]))
    labels = label_crowns(canopy, GRID, TreeSettings())
    turned = np.rot90(label_crowns(np.rot90(canopy), GRID, TreeSettings()), -1)
    assert (
        np.unique(np.stack([labels.ravel(), turned.ravel()]), axis=1).shape[1] == labels.max() + 1 == turned.max() + 1
    )


def test_an_image_parts_crowns_that_the_heights_blur():
    canopy, stems = wood(dome)
    blurred = ndimage.gaussian_filter(canopy, 4.5)
    without, helped = (len(trees_in(blurred, bands=bands)) for bands in (None, image_of(canopy)))
    assert without < helped <= len(stems)


@pytest.mark.parametrize("value", [0.4, np.nan])
def test_a_blank_or_missing_image_changes_nothing(value):
    canopy = rough(wood(dome)[0])
    bands = dict.fromkeys(("red", "green", "blue"), np.full(GRID.shape, value, np.float32))
    with_image, without = (shapely.union_all(trees_in(canopy, bands=given).geometry) for given in (bands, None))
    assert with_image.symmetric_difference(without).area < 0.001 * without.area


def test_shade_does_not_cut_into_a_lone_crown():
    canopy = dome(30, 20, 5, 12)
    assert trees_in(canopy, bands=image_of(canopy * (X > 28)))["diameter"] == pytest.approx([10], abs=0.3)


def test_a_closed_low_wood_is_not_one_broad_crown():
    canopy, stems = wood(lambda x, y, radius, height: dome(x, y, radius, height / 3, height / 4))
    assert len(trees_in(rough(canopy))) > 0.75 * len(stems)


def test_a_bough_on_the_rim_belongs_to_its_tree():
    assert len(trees_in(together(dome(30, 20, 6, 14, 10), dome(36.3, 20, 1.6, 13.5, 11)))) == 1


@pytest.mark.parametrize("inside", [2, 5])
def test_an_oak_cut_by_the_edge_of_the_survey_is_one_tree(inside):
    assert len(trees_in(np.where(40 + inside > X, rough(oak(40, 30)), np.float32(np.nan)))) == 1


def test_an_oak_among_low_trees_is_one_tree():
    thicket = wood(lambda x, y, radius, height: dome(x, y, radius, height / 3, height / 4))[0]
    trees = trees_in(rough(together(oak(40, 30), thicket)))
    assert np.sum(trees["height"] > 10) == 1


def test_a_broad_oak_far_from_any_building_is_one_tree():
    labels = label_crowns(fill_pits(rough(oak(40, 30))), GRID, TreeSettings(), built_up=np.zeros(GRID.shape))
    assert labels.max() == 1


def test_firs_are_spires_and_broadleaves_and_lone_trees_are_not():
    def spires(canopy):
        return conical_share(Foliage.of(canopy, canopy > 2, GRID.cell)).mean()

    firs = together(*(cone(x, y, 3, 12 + 18 * ((x + y) % 8 == 0)) for x in range(0, 81, 4) for y in range(0, 61, 4)))
    assert spires(firs) > 0.9
    assert max(spires(wood(dome)[0]), spires(dome(30, 20, 5, 20, 16))) < 0.1


def fir(x, y, radius, height, base=2.0):
    """A cone with foliage down to `base`."""
    distance = np.hypot(X - x, Y - y) / radius
    return np.where(distance < 1, height - (height - base) * distance, 0).astype(np.float32)


def crown_at(trees, x, y):
    (crown,) = trees.geometry[shapely.contains_xy(trees.geometry, x, y)]
    return crown


@pytest.mark.parametrize("with_image", [False, True])
@pytest.mark.parametrize(("radius", "height", "base"), [(1.5, 8, 2), (2.5, 25, 3), (3.5, 18, 5), (4, 7, 2), (7, 35, 2)])
def test_a_lone_conifer_has_its_whole_crown(radius, height, base, with_image):
    canopy = fir(30.1, 20.2, radius, height, base)
    trees = trees_in(rough(canopy), bands=image_of(canopy * (X > 29)) if with_image else None)
    assert trees["area"] == pytest.approx([np.count_nonzero(canopy) * GRID.cell**2], rel=0.12)


def test_a_conifer_at_the_edge_of_a_wood_keeps_its_free_side():
    stand = wood(dome)[0] * (X < 38)
    west, south, east, north = crown_at(trees_in(rough(together(stand, fir(40, 30, 4, 20)))), 40, 30).bounds
    assert (south, east, north) == pytest.approx((26, 44, 34), abs=0.6)
    assert west > 37


def test_conifers_in_a_row_keep_both_free_sides():
    trees = trees_in(rough(together(*(fir(x, 30, 3.5, 18) for x in range(10, 71, 5)))))
    assert shapely.bounds(trees.geometry)[:, 1::2] == pytest.approx(np.tile([26.5, 33.5], (13, 1)), abs=0.6)


def test_two_conifers_share_the_skirt_between_them():
    canopy = together(fir(30, 30, 4, 20), fir(36.5, 30, 4, 20))
    assert trees_in(canopy)["area"] == pytest.approx([np.count_nonzero(canopy) * GRID.cell**2 / 2] * 2, rel=0.08)


@pytest.mark.parametrize("column", [61, 66])
def test_a_stray_return_above_a_tree_does_not_take_its_crown(column):
    canopy = dome(30, 20, 3.5, 8)
    canopy[80, column] = 16
    trees = trees_in(canopy)
    assert (*trees["height"], *trees["diameter"]) == pytest.approx((8, 7), abs=0.3)


def test_a_skirt_does_not_run_along_a_hedge():
    hedge = 3.0 * ((abs(Y - 30) < 1) & (X > 10) & (X < 70))
    crown = crown_at(trees_in(rough(together(hedge, fir(40, 30, 3.5, 18)))), 40, 30)
    assert crown.bounds == pytest.approx((36.5, 26.5, 43.5, 33.5), abs=0.6)


def test_a_conifer_cut_by_the_edge_of_the_survey_has_all_that_is_inside():
    canopy = np.where(X < 41, fir(40, 30, 4, 20), np.float32(np.nan))
    assert trees_in(canopy)["area"] == pytest.approx([np.sum(canopy > 0) * GRID.cell**2], rel=0.08)


@pytest.mark.parametrize("density", [1, 4])
def test_every_simulated_tree_has_its_whole_crown(tmp_path, density):
    survey = simulate(tmp_path, density, pixel=2, cell=2)
    found, truth = rooftree.delineate(survey.cloud, layers=["trees"])["trees"], survey.trees
    crowns = [crown_at(found, x, y) for x, y in zip(truth["x"], truth["y"])]
    assert np.min(shapely.area(shapely.intersection(crowns, truth.geometry)) / shapely.area(truth.geometry)) > 0.75
