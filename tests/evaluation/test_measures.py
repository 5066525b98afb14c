"""The scorer's measures, on inputs small enough to work out on paper."""

import numpy as np
import pytest
import shapely
from shapely import box

from rooftree.scripts.evaluation import measures

NOTHING = np.array([], dtype=object)


def layer(*polygons):
    return np.array(polygons, dtype=object)


def test_agreement_counts_the_points_inside():
    x, y = np.arange(10) + 0.5, np.full(10, 0.5)
    found = measures.agreement_at_points(layer(box(1, 0, 6, 1)), x, y, member=x < 4)
    assert found == pytest.approx((75, 60, 50))  # three hits, two false and one missed
    assert measures.agreement_at_points(NOTHING, x, y, x < 4) == (0, 0, 0)


def test_overlay_counts_overlaps_once_and_nothing_outside_the_area():
    found = layer(box(0, 0, 6, 10), box(4, 0, 8, 10), box(50, 50, 60, 60))
    agreement = measures.agreement_of_polygons(found, layer(box(2, 0, 12, 10)), area=box(0, 0, 20, 20))
    assert agreement == pytest.approx((60, 75, 50))


def test_a_cell_is_probed_at_its_member_nearest_the_centre():
    x, y = np.array([0.5, 0.1, 0.3, 1.1, 1.6]), np.full(5, 0.5)
    member = np.array([False, True, True, False, False])
    assert measures.probes(x, y, member, cell=1.0).tolist() == [2, 4]


def test_a_terrace_found_whole_matches_at_most_one_house():
    houses = layer(box(0, 0, 6, 10), box(6, 0, 10, 10))
    counts = measures.match_counts(layer(box(0, 0, 10, 10)), houses, least_iou=0.3)
    assert counts == {"matched": 1, "found": 1, "reference": 2, "f1": pytest.approx(2 / 3)}


def test_a_pair_must_exceed_the_least_iou():
    half, whole = layer(box(0, 0, 5, 10)), layer(box(0, 0, 10, 10))
    assert [measures.match_counts(half, whole, least)["matched"] for least in (0.49, 0.5)] == [1, 0]
    assert measures.match_counts(NOTHING, whole, 0.5)["f1"] == 0


def test_jogs_are_short_edges_between_real_corners():
    notched = shapely.Polygon([(0, 0), (9.5, 0), (10, 0), (10, 5), (5, 5), (5, 5.5), (0, 5.5)])
    assert measures.outline_counts(layer(notched)) == {"vertices": 8, "jogs": 1}


def test_a_survey_of_many_sites_counts_once_in_the_mean():
    rows = [{"building_quality": 90}, {"building_quality": 70}, {"building_quality": 50, "vegetation_quality": 60}]
    summary = measures.summarise(rows, ["a", "a", "b"])
    assert summary == {"building_quality": 65, "vegetation_quality": 60, "worst_building_quality": 50}


def test_counts_are_pooled_and_not_averaged():
    rows = [{"matched": 1, "found": 1, "reference": 1}, {"matched": 2, "found": 5, "reference": 11}]
    assert measures.summarise(rows, ["a", "b"]) == pytest.approx({"precision": 0.5, "recall": 0.25, "f1": 1 / 3})
