import numpy as np
import pytest
from scipy import stats

from rooftree.core.grid import Grid
from rooftree.core.imagery.segmentation import segment
from rooftree.core.published.fusion.bayes import classify_regions, training_samples
from rooftree.core.published.fusion.focusing import Region
from rooftree.core.published.fusion.fuzzy import fuzzy_segments, prototype_count
from rooftree.core.published.fusion.gaussians import Gaussian
from rooftree.core.published.fusion.growing import grow_buildings, grow_regions
from rooftree.core.published.fusion.lean import correct_lean, lean_per_metre
from rooftree.core.published.fusion.overlap import fuse_by_overlap, overlap_cost
from rooftree.core.published.fusion.tree_grass import Greenery, on_open_ground
from rooftree.core.surfaces.gaps import fill_nearest

GRID = Grid(0.5, 0, 0, 60, 60)
TILES, STREET = (0.6, 0.3, 0.4), (0.3, 0.3, 0.3)


def box(top, left, height, width):
    mask = np.zeros(GRID.shape, bool)
    mask[top : top + height, left : left + width] = True
    return mask


def paint(background, *patches):
    image = np.full((*GRID.shape, 3), background, np.float32)
    for mask, colour in patches:
        image[mask] = colour
    image += np.random.default_rng(0).normal(0, 0.005, image.shape)
    return dict(zip(("red", "green", "nir"), np.moveaxis(image, -1, 0)))


def quality(found, truth):
    return (found & truth).sum() / (found | truth).sum()


ROOF = box(18, 15, 21, 27)
IMAGE = paint(STREET, (ROOF, TILES))
POINT_HEIGHTS = np.where(np.random.default_rng(1).random(GRID.shape) < 0.07, 6.0 * ROOF, np.nan)
ROUGH = (fill_nearest(POINT_HEIGHTS) > 2).astype(np.float32)
SAMPLES = training_samples(POINT_HEIGHTS, ROUGH, 2.0)


def test_the_bayes_classifier_sharpens_a_region_from_sparse_points():
    classes = classify_regions(IMAGE, ROUGH, SAMPLES, 0.5, 1.9, 3.0)
    assert quality(ROUGH == 1, ROOF) < 0.88
    assert quality(classes == Region.BUILDING, ROOF) > 0.95


def test_the_points_decide_where_the_roof_has_the_colour_of_the_street():
    classes = classify_regions(paint(STREET), ROUGH, SAMPLES, 0.5, 1.9, 3.0)
    assert quality(classes == Region.BUILDING, ROOF) > 0.75


def test_regions_stay_as_they_are_outside_the_image():
    nothing = paint(np.nan)
    np.testing.assert_array_equal(classify_regions(nothing, ROUGH, SAMPLES, 0.5, 1.9, 3.0), ROUGH)
    np.testing.assert_array_equal(grow_buildings(nothing, ROUGH, SAMPLES, GRID, 2.0), ROUGH)
    assert not fuzzy_segments(nothing, ROOF, 0.06).any()


def test_the_likelihood_is_that_of_a_normal_distribution():
    samples = np.random.default_rng(0).multivariate_normal([1, 2], [[4, 1], [1, 2]], 200)
    expected = stats.multivariate_normal(samples.mean(axis=0), np.cov(samples.T, bias=True)).logpdf(samples)
    np.testing.assert_allclose(Gaussian.of(samples).log_likelihood(samples), expected + np.log(2 * np.pi), atol=0.01)


def test_fuzzy_segments_end_exactly_at_the_edge_of_a_roof():
    segments = fuzzy_segments(IMAGE, np.ones(GRID.shape, bool), 0.06)
    np.testing.assert_array_equal(segments == segments[30, 30], ROOF)
    assert segments.max() == 2


def test_fuzzy_clustering_splits_a_gradual_change_that_shows_no_edge():
    ramp = {"red": np.tile(np.linspace(0.2, 0.8, 60, dtype=np.float32), (60, 1))}
    assert fuzzy_segments(ramp, np.ones(GRID.shape, bool), 0.06).max() == 3


def test_larger_patches_start_with_more_prototypes():
    assert prototype_count(np.array([10, 5000, 50_000])).tolist() == [3, 4, 6]


def test_a_segment_takes_the_class_that_overlaps_it_most():
    np.testing.assert_array_equal(fuse_by_overlap(1 + ROOF, ROUGH, 0.7), ROOF)


def test_a_segment_that_is_half_street_keeps_its_pixels():
    half = box(0, 0, 30, 60).astype(np.float32)
    np.testing.assert_array_equal(fuse_by_overlap(np.ones(GRID.shape, int), half, 0.7), half)


def test_overlap_cost_follows_equation_8():
    expected = [0.5 * 60 / 10 * np.log(100 / 20), np.log(100 / 70), np.inf]
    np.testing.assert_allclose(overlap_cost(np.array([[20, 70, 10]]))[0], expected)


def test_region_growing_wins_back_the_shaded_half_of_a_roof():
    shaded = ROOF & box(0, 0, 27, 60)
    image = paint(STREET, (ROOF, TILES), (shaded, (0.1, 0.05, 0.1)))
    grown = grow_buildings(image, np.float32(ROOF & ~shaded), SAMPLES, GRID, 3.0)
    assert quality(grown == Region.BUILDING, ROOF) > 0.95


def slow_growth(colours, seeds):
    regions, offers = seeds.copy(), []

    def offer(row, col):
        mean = colours[regions == regions[row, col]].mean(axis=0)
        for at in ((row - 1, col), (row, col - 1), (row, col + 1), (row + 1, col)):
            if min(at) >= 0 and max(at) < len(seeds):
                offers.append((((colours[at] - mean) ** 2).sum(), at, regions[row, col]))

    for seed in np.argwhere(seeds >= 0):
        offer(*seed)
    while (regions < 0).any():
        _, at, regions[at] = min(entry for entry in offers if regions[entry[1]] < 0)
        offer(*at)
    return regions


def test_region_growing_matches_a_slow_version():
    colours, seeds = np.random.default_rng(3).random((12, 12, 2)), np.full((12, 12), -1)
    seeds[[1, 1, 6, 10], [1, 9, 5, 10]] = 0, 1, 2, 0
    np.testing.assert_array_equal(grow_regions(colours, seeds, seeds > -2), slow_growth(colours, seeds))


def test_tops_lean_away_from_the_sensor():
    assert lean_per_metre(90, 45) == pytest.approx((-1, 0))
    assert lean_per_metre(180, 45) == pytest.approx((0, 1))
    assert lean_per_metre(30, 90) == (0, 0)


def test_lean_correction_puts_a_roof_back_and_blanks_what_it_hid():
    seen_from_south = paint(STREET, (np.roll(ROOF, -12, axis=0), TILES))
    red = correct_lean(seen_from_south, np.float32(6 * ROOF), 0.5, 180, 45, 1.0)["red"]
    assert (red[ROOF] > 0.5).all()
    assert np.isnan(red[11:16, 15:42]).all()
    assert (red[40:, :] < 0.35).all()


def test_trees_are_told_from_grass_and_keep_their_shaded_side():
    crown, shade = box(10, 10, 20, 20), box(10, 10, 3, 20)
    image = paint(
        (0.2, 0.35, 0.5), (crown, (0.08, 0.12, 0.5)), (shade, (0.03, 0.05, 0.1)), (box(50, 0, 10, 60), STREET)
    )
    greenery = Greenery.of(image, shade, 0.2)
    classes = greenery.classify(greenery.train(box(15, 15, 5, 5)), greenery.train(box(40, 40, 5, 5)), 0.5)
    assert quality(classes == Region.TREE, crown) > 0.88
    assert (classes[12, 20], classes[5, 5], classes[55, 5]) == (Region.TREE, Region.GRASS, Region.GROUND)


def test_ground_seen_through_a_crown_is_not_open():
    heights = np.float32([[0, np.nan, 0, 9, 0, 9, np.nan, np.nan, 0]])
    assert np.flatnonzero(on_open_ground(heights, 0.5, 1)).tolist() == [0, 8]


@pytest.mark.parametrize("uses", ["colour", "height"])
def test_joint_segmentation_finds_a_roof_by_colour_or_by_height(uses):
    gable = np.float32(ROOF * (9 - 0.35 * np.abs(np.arange(60) - 28))[:, None])
    bands, surface = (IMAGE, 0 * gable) if uses == "colour" else (paint(STREET), gable)
    segments = segment(GRID.shape, bands, surface, 0.5, 4.0)
    np.testing.assert_array_equal(segments == segments[30, 30], ROOF)


def test_joint_segmentation_leaves_out_cells_with_no_value():
    surface = np.where(ROOF, np.nan, 0).astype(np.float32)
    np.testing.assert_array_equal(segment(GRID.shape, {}, surface, 0.5, 1.0), ~ROOF)
    assert not segment(GRID.shape, paint(np.nan), None, 0.5, 1.0).any()
