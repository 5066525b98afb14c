import math

import numpy as np
import pytest
import shapely
from shapely import box

from rooftree.core.assessment.accuracy import Matching, assess_accuracy
from rooftree.core.assessment.outline_error import outline_errors
from rooftree.core.errors import Cancelled, InputError
from rooftree.core.progress import Progress
from rooftree.core.shapes.overlay import overlaps
from rooftree.core.table import Table

HOUSE = box(0, 0, 10, 10)


def layer(polygons):
    return Table(np.array(polygons, object), {"id": np.arange(len(polygons))})


def assess(found, reference, area=None, progress=None, **matching):
    area = area and np.array([area])
    return assess_accuracy(layer(found), layer(reference), progress or Progress(), area, Matching(**matching))


def test_measures_of_a_street_worked_out_on_paper():
    # One house is 2 m out of place, one is missed, and two sheds are new: 80 m² true, 70 false and 120 missed.
    result = assess([box(2, 0, 12, 10), box(50, 0, 55, 5), box(60, 0, 65, 5)], [HOUSE, box(20, 0, 30, 10)])
    assert (result.detection, result.branching, result.quality) == pytest.approx((40, 70 / 80, 8000 / 270))
    assert (result.completeness, result.correctness, result.f1) == pytest.approx((50, 100 / 3, 40))
    assert result.objects["status"].tolist() == ["matched", "new", "new", "missed"]
    assert result.objects["ref_id"].tolist() == [0, None, None, 1]
    assert (result.objects["iou"][0], result.objects["covered"][0]) == pytest.approx((80 / 120, 80))


def test_a_layer_agrees_with_itself():
    result = assess([HOUSE], [HOUSE])
    assert (result.quality, result.branching, result.f1, result.rmse) == pytest.approx((100, 0, 100, 0))


def test_outline_error_of_a_ring_half_a_metre_too_wide():
    circle = shapely.Point(0, 0).buffer(10, quad_segs=64)
    assert assess([circle.buffer(0.5)], [circle]).rmse == pytest.approx(0.5, abs=0.002)


def test_outline_error_does_not_depend_on_vertices_or_on_which_layer_is_which():
    shifted = box(1, 0, 11, 10)
    # Of each 40 m outline, 18 m is 1 m off, and 4 m runs from 0 to 1 m off.
    expected = math.sqrt((18 + 4 / 3) / 40)
    assert assess([shifted], [HOUSE]).rmse == pytest.approx(expected, abs=0.002)
    assert assess([HOUSE.segmentize(0.07)], [shifted]).rmse == pytest.approx(expected, abs=0.002)


@pytest.mark.parametrize("overlapping", [(True, True), (True, False), (False, True), (False, False)])
def test_areas_agree_with_one_big_overlay(overlapping):
    random = np.random.default_rng(1)
    discs = (shapely.buffer(shapely.points(random.uniform(0, 80, (40, 2))), 5) for _ in overlapping)
    found, reference = (d if keep else shapely.get_parts(shapely.union_all(d)) for d, keep in zip(discs, overlapping))
    ours, theirs = shapely.union_all(found), shapely.union_all(reference)
    result = assess(list(found), list(reference))
    expected = (ours & theirs).area, (ours - theirs).area, (theirs - ours).area
    assert (result.true_area, result.false_area, result.missed_area) == pytest.approx(expected)


def test_a_duplicate_matches_only_once():
    result = assess([box(1, 0, 11, 10), HOUSE], [HOUSE])
    assert result.objects["status"].tolist() == ["new", "matched"]


def test_a_block_matches_its_houses_by_cover_but_not_one_to_one():
    block, terrace = [box(0, 0, 30, 10)], [HOUSE, box(10, 0, 20, 10), box(20, 0, 30, 10)]
    assert (assess(block, terrace).quality, assess(block, terrace).f1) == (100, 0)
    assert assess(block, terrace, by_cover=True).f1 == 100


def test_only_the_area_is_judged_and_its_edge_is_no_outline():
    found = [box(0, 1, 8, 11), box(50, 0, 60, 10)]
    result = assess(found, [HOUSE, box(7, 20, 17, 30)], area=box(1, -5, 8, 40))
    assert (result.true_area, result.false_area, result.missed_area) == (63, 7, 17)
    assert (result.matched, result.new, result.missed) == (1, 0, 0)
    assert result.rmse > 0.9


@pytest.mark.parametrize("area", [None, box(-5, -5, 15, 15)])
def test_a_reference_that_covers_more_ground_is_pointed_out(area):
    progress = Progress()
    assess([HOUSE], [HOUSE, box(500, 0, 510, 10)], area, progress)
    assert any("set an area to assess" in line for line in progress.assumptions) == (area is None)


def test_small_objects_count_by_area_alone():
    result = assess([HOUSE], [HOUSE, box(20, 0, 22, 2)], min_area=5)
    assert (result.completeness, result.missed_area) == (100, 4)


def test_bad_geometry_is_repaired_or_reported():
    progress = Progress()
    bow_tie = shapely.Polygon([(0, 0), (10, 10), (10, 0), (0, 10)])
    overlapping_parts = shapely.MultiPolygon([box(0, 0, 7, 10), box(3, 0, 10, 10)])
    assert assess([bow_tie, None], [overlapping_parts], progress=progress).quality == 50
    assert any("no geometry" in line for line in progress.assumptions)


@pytest.mark.parametrize(("found", "message"), [([], "no polygon to assess"), ([box(99, 0, 109, 9)], "do not overlap")])
def test_finding_nothing_scores_nothing_and_says_why(found, message):
    progress = Progress()
    result = assess(found, [HOUSE], progress=progress)
    assert (result.quality, result.f1, result.missed) == (0, 0, 1)
    assert np.isnan([result.branching, result.rmse]).all()
    assert any(message in line for line in progress.assumptions)


@pytest.mark.parametrize(("reference", "area"), [([], None), ([HOUSE], box(50, 0, 60, 10)), ([HOUSE], shapely.Point())])
def test_no_reference_is_refused(reference, area):
    with pytest.raises(InputError, match="reference has no polygon"):
        assess_accuracy(layer([HOUSE]), layer(reference), Progress(), None if area is None else np.array([area]))


@pytest.mark.parametrize("step", [overlaps, outline_errors])
def test_the_long_steps_heed_cancel(step):
    progress, houses = Progress(), np.array([shapely.box(0, 0, 9, 9)])
    progress.is_cancelled = lambda: True
    with pytest.raises(Cancelled):
        step(houses, houses, progress=progress)
