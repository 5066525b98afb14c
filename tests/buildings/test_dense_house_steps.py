import numpy as np
import pytest
import shapely
from scipy import ndimage

from rooftree.core.grid import Grid
from rooftree.core.published.dense_houses.domes import Relief, find_markers, grow_masks, isolate_houses, reshape_domes
from rooftree.core.published.dense_houses.granulometry import Granulometry
from rooftree.core.published.dense_houses.grouping import absorb_scraps, group_segments
from rooftree.core.published.dense_houses.large import pick_large_buildings, straightness


def terrace(houses=4, width=14, depth=22):
    """Gabled houses wall to wall, on cells of 0.5 m."""
    gable = 9 - 0.45 * np.abs(np.arange(width) - (width - 1) / 2)
    return np.pad(np.tile(gable, (depth, houses)), 10).astype(np.float32)


@pytest.mark.parametrize("side", [9, 17])
def test_the_peak_scale_is_the_first_disc_too_wide_for_the_houses(side):
    heights = np.tile(np.pad(np.full((side, side), 6, np.float32), 3), (3, 3))
    granulometry = Granulometry.of(heights, 0.5, 10.0)
    assert granulometry.scale_range()[1] == (side + 1) / 2 * 0.5
    assert granulometry.curve[-1] == pytest.approx(heights.sum() * 0.25)


def test_the_range_starts_where_the_spectrum_breaks_from_its_mean():
    assert Granulometry(np.array([9.0, 2, 2, 2, 8, 10, 20, 1]), 0.5).scale_range() == (2.5, 3.5)


@pytest.mark.parametrize("relief", Relief)
def test_each_house_of_a_terrace_gets_one_marker_and_one_mask(relief):
    heights = terrace()
    start, peak = Granulometry.of(heights, 0.5, 15.0).scale_range()
    markers = find_markers(reshape_domes(heights, 0.5, start, peak), 0.25)
    masks = grow_masks(heights, markers, 0.5, relief)
    assert ndimage.label(markers)[1] == 4
    np.testing.assert_array_equal(masks > 0, heights > 0)
    np.testing.assert_allclose(np.bincount(masks.ravel())[1:], 14 * 22, rtol=0.1 if relief is Relief.HEIGHT else 0.45)


def test_a_chimney_makes_no_marker():
    heights = terrace(1)
    heights[14:17, 11:14] += 3
    assert ndimage.label(find_markers(reshape_domes(heights, 0.5, 2.0, 4.0), 0.25))[1] == 1


def test_a_block_without_a_marker_is_still_a_mask():
    heights = terrace(1)
    np.testing.assert_array_equal(grow_masks(heights, heights < 0, 0.5), heights > 0)


def test_isolating_houses_drops_the_low_the_green_and_the_thin():
    heights, green = terrace(2), np.zeros((42, 48), bool)
    heights[2], heights[36:, :], heights[0, 0] = 4, 1, np.nan
    green[:, 24:] = True
    houses = isolate_houses(heights, green, 0.5, 2.0)
    assert (houses > 0).sum() == 14 * 22
    assert np.isnan(houses[0, 0])


def test_only_a_large_straight_segment_is_a_large_building():
    rows, cols = np.indices((120, 200))
    segments = np.zeros(rows.shape, np.int32)
    segments[10:60, 10:70], segments[80:100, 10:30] = 1, 2
    segments[20:24, 20:24] = 0  # a skylight
    segments[np.hypot(rows - 60, cols - 140) < 35 + 4 * np.sin(16 * np.arctan2(rows - 60, cols - 140))] = 3
    assert pick_large_buildings(segments, Grid(0.5, 0, 0, 120, 200), 400, 70)["area"].tolist() == [750]


def test_a_large_building_takes_in_its_rim_but_not_the_house_beside_it():
    segments = np.zeros((80, 120), np.int32)
    segments[10:60, 10:70], segments[60:64, 10:70], segments[20:40, 70:90] = 1, 2, 3
    (area,) = pick_large_buildings(segments, Grid(0.5, 0, 0, 80, 120), 400, 70)["area"]
    assert area == pytest.approx(750 + 60, abs=2)


def test_straightness_is_the_share_of_long_walls():
    assert straightness(np.array([shapely.box(0, 0, 12, 4)]), 0.75) == pytest.approx([75])


def test_grouping_moves_a_mask_to_the_edges_of_the_segments():
    segments, masks = np.ones((30, 40), np.int32), np.zeros((30, 40), np.int32)
    segments[8:20, 5:18], segments[8:20, 18:31] = 2, 3
    masks[10:22, 6:20], masks[10:22, 20:32] = 7, 9
    np.testing.assert_array_equal(group_segments(segments, masks, 0.5), np.array([0, 0, 7, 9])[segments])


def test_a_segment_across_a_party_wall_is_cut_along_the_masks():
    masks = np.pad(np.repeat([[1, 2]], 10, axis=1).repeat(10, axis=0), 5)
    np.testing.assert_array_equal(group_segments(1 + (masks > 0), masks, 0.5), masks)


def test_scraps_join_their_neighbour_or_go():
    pieces = np.zeros((20, 20), np.int32)
    pieces[2:12, 2:12], pieces[5, 5], pieces[12, 2:5], pieces[17, 17] = 1, 0, 2, 3
    assert np.bincount(absorb_scraps(pieces, 10).ravel()).tolist() == [297, 103]
