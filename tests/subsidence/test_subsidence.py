"""Streets whose answers were worked out on paper. A house is 10 m square, with its south-west corner at (x, 0)."""

from datetime import date

import numpy as np
import pytest
import shapely

from rooftree.core.errors import InputError
from rooftree.core.progress import Progress
from rooftree.core.subsidence import attributes
from rooftree.core.subsidence.circles import share_in_circles
from rooftree.core.subsidence.risk import rule_table
from rooftree.core.subsidence.soil import soil_level
from rooftree.core.table import Table
from rooftree.core.workflows.subsidence import ScreeningRules, screen_subsidence

NAN = float("nan")


def column(*values):
    return np.array(values, object)


def houses(*xs, **columns):
    return Table(column(*(shapely.box(x, 0, x + 10, 10) for x in xs)), {k: column(*v) for k, v in columns.items()})


def trees(*rows):
    """From rows of x, y, height and species. They are called t0, t1 and so on."""
    columns = {"id": column(*(f"t{number}" for number in range(len(rows))))}
    columns |= {"height": column(*(row[2] for row in rows)), "species": column(*(row[3] for row in rows))}
    return Table(column(*(shapely.Point(row[:2]) for row in rows)), columns)


def strips(*rows):
    """Soil from rows of west, east and value."""
    return Table(column(*(shapely.box(w, -50, e, 50) for w, e, _ in rows)), {"soil": column(*(r[2] for r in rows))})


def screen(buildings, stems, soils=None, register=None, **rules):
    progress = Progress()
    found = screen_subsidence(buildings, stems, progress, soils=soils, register=register, rules=ScreeningRules(**rules))
    return *found, "\n".join(progress.assumptions)


def test_radius_is_demand_times_the_greater_of_mature_and_measured_height():
    street = trees(
        (0, 0, 8, "English oak"), (0, 0, 28, "English oak"), (0, 0, 8, "ash"), (0, 0, 8, "birch"), (0, 0, 8, None)
    )
    zones = screen(houses(0), street)[1]
    assert zones["radius"].tolist() == [25, 35, 17.25, 7, 10]
    assert zones["ht_basis"].tolist() == ["mature", "measured", "mature", "mature", "measured"]
    assert shapely.area(zones.geometry) == pytest.approx(np.pi * zones["radius"] ** 2, rel=0.006)
    assert screen(houses(0), street, use_mature_height=False)[1]["radius"].tolist() == [10, 35, 6, 4, 10]


@pytest.mark.parametrize(("x", "y", "count"), [(5, 20, 1), (5, 20.01, 0), (16, 18, 1), (18, 18, 0), (5, 5, 1)])
def test_a_zone_is_measured_from_the_stem_to_the_nearest_wall(x, y, count):
    assert screen(houses(0), trees((x, y, 8, None)))[0]["zone_count"].tolist() == [count]


def test_a_crown_is_measured_from_its_centre_and_not_its_edge():
    crowns = trees((5, 21, 8, None)).with_geometry(column(shapely.Point(5, 21).buffer(6)))
    risks = screen(houses(0), crowns)[0]
    assert (risks["zone_count"][0], risks["near_dist"][0]) == (0, 11)


def test_the_nearest_tree_need_not_be_the_most_influential():
    # The birch is at 6 of its 7 m, and the oak at 12 of its 25 m. The oak reaches the second house, at 19.2 m.
    risks, zones, _ = screen(houses(0, 20, 100), trees((5, -6, 10, "birch"), (5, 22, 10, "English oak")))
    assert risks["zone_count"].tolist() == [2, 1, 0]
    assert risks["near_tree"].tolist() == ["t0", "t0", "t0"]
    assert risks["near_dist"].tolist() == [6, 16.16, 95.19]
    assert risks["main_tree"].tolist() == ["t1", "t1", None]
    np.testing.assert_equal(risks["main_dist"], [12, 19.21, NAN])
    assert (zones["buildings"].tolist(), zones["rank"].tolist()) == ([1, 2], [2, 1])


def test_share_of_the_footprint_counts_overlapping_zones_once():
    # Two quarter circles of 10 m at opposite corners cover all; the same quarter twice covers pi / 4.
    street = trees((0, 0, 8, None), (10, 10, 8, None), (100, 0, 8, None), (100, 0, 8, None))
    assert screen(houses(0, 100, 200), street)[0]["zone_share"].tolist() == [100, 78.5, 0]


def test_share_in_circles_agrees_with_an_exact_overlay():
    random = np.random.default_rng(0)
    yard = shapely.box(0, 0, 20, 15).difference(shapely.box(5, 5, 12, 10))
    shapes = column(
        yard, shapely.reverse(yard), yard.union(shapely.box(24, 24, 28, 27)), shapely.affinity.rotate(yard, 33)
    )
    shapes = np.tile(shapes, 10)
    owner = random.integers(0, len(shapes), 200)
    circles = random.uniform((-5, -5, 1), (30, 30, 10), (200, 3))
    discs = shapely.buffer(shapely.points(circles[:, :2]), circles[:, 2], quad_segs=64)
    exact = [shape.intersection(shapely.union_all(discs[owner == row])) for row, shape in enumerate(shapes)]
    expected = np.nan_to_num(shapely.area(exact)) / shapely.area(shapes)
    assert share_in_circles(shapes, owner, circles) == pytest.approx(expected, abs=0.004)


@pytest.mark.parametrize(
    ("soil", "zone_count", "year", "expected"),
    [
        ("A", 3, 1890, "none"),
        ("E", 0, 1890, "none"),
        ("B", 1, 1990, "very low"),
        ("C", 1, 1990, "low"),
        ("D", 1, 1990, "medium"),
        ("D", 2, 1950, "high"),
        ("D", 5, 1990, "high"),
        ("D", 1, 1949, "high"),
        ("E", 2, 1890, "very high"),
    ],
)
def test_the_rule(soil, zone_count, year, expected):
    risks = screen(houses(0, age=[year]), trees(*[(5, 15, 8, None)] * zone_count), strips((-9, 19, soil)))[0]
    assert risks["risk"].tolist() == [expected]


def test_a_known_depth_overrules_age_and_the_reason_says_which():
    street = houses(0, 0, 0, age=[1890, 1990, 1890], depth=[2.5, "450 mm", None])
    assert screen(street, trees((5, 15, 8, None)), strips((-9, 19, "medium")))[0]["reason"].tolist() == [
        "1 tree within reach; soil of medium shrinkage",
        "1 tree within reach; soil of medium shrinkage; shallow foundations",
        "1 tree within reach; soil of medium shrinkage; old building",
    ]


def test_the_docs_hold_the_rule_as_the_code_has_it(pytestconfig):
    header, rows = rule_table()
    text = (pytestconfig.rootpath / "docs/methods/subsidence.md").read_text(encoding="utf-8")
    for row in (header, *rows):
        assert f"| {' | '.join(row)} |" in text


def test_soil_values_in_every_notation():
    levels = {"A": 0, "b": 1, "Class C": 2, "E": 3, "NONE": 0, "Non-plastic": 0, "moderate": 2, "Very high": 3}
    levels |= {"9.9": 0, "10": 1, "19,9": 1, "20 %": 2, "39.9": 2, "40": 3, "15-25": 2, "<10": 0, "<20": 1, ">40": 3}
    assert {text: soil_level(text) for text in levels} == levels
    assert np.isnan([soil_level(text) for text in ("", "F", "clay", "-1", "9999", "12 m")]).all()


def test_a_house_takes_the_worst_soil_under_it_and_unknown_soil_is_marked():
    # In turn: astride two soils, touching a worse one, on a bad value, half off the map, and wholly off it.
    soils = strips((-9, 5, "A"), (5, 20, "C"), (20, 40, "B"), (40, 60, "clay"), (60, 75, "A"))
    risks, _, log = screen(houses(0, 20, 45, 70, 100), trees(), soils)
    assert risks["soil"].tolist() == ["medium", "low", "high", "high", "high"]
    assert risks["soil_basis"].tolist() == ["mapped", "mapped", "assumed", "assumed", "assumed"]
    assert '"clay" (1)' in log


def test_an_intricate_soil_map_gives_what_a_plain_one_does():
    plain = strips((-9, 5, "A"), (5, 20, "C"), (20, 45, "B"))
    intricate = plain.with_geometry(shapely.segmentize(plain.geometry, 0.05))
    street = houses(-8, 0, 20, 27, 40)
    for soils in (plain, intricate):
        assert screen(street, trees(), soils)[0]["soil"].tolist() == ["none", "medium", "low", "low", "high"]


def test_class_codes_are_not_silently_read_as_plasticity():
    assert "class codes" in screen(houses(0), trees(), strips((-9, 5, 1), (5, 19, 4)))[2]


def test_trees_on_shrinkable_soil_rank_above_those_that_reach_more_houses_on_sand():
    zones = screen(
        houses(0, 10, 100), trees((10, 15, 8, None), (105, 15, 8, None)), strips((-9, 50, "A"), (50, 150, "E"))
    )[1]
    assert [zones[name].tolist() for name in ("buildings", "at_risk", "rank")] == [[2, 1], [0, 1], [2, 1]]


def test_a_register_names_the_crowns_it_lies_in_or_beside():
    crowns = trees((0, 30, 8, None), (20, 30, 8, None), (40, 30, 8, None), (60, 30, 8, "holly"))
    crowns = crowns.with_geometry(shapely.buffer(crowns.geometry, 4))
    points = [(0, 30, 0, "birch"), (1, 30, 0, "ash"), (26, 30, 0, "yew"), (48, 30, 0, "oak"), (60, 30, 0, "oak")]
    _, zones, log = screen(houses(0), crowns, register=trees(*points))
    assert zones["taxon"].tolist() == ["ash", "yew", None, "holly"]
    assert "4 of 5" in log


def test_an_empty_register_names_nothing():
    assert screen(houses(0), trees((0, 0, 8, None)), register=trees())[1]["radius"].tolist() == [10]


def test_heights_as_people_type_them():
    typed = column(12, "1.25E+01", " 12,5 ", "12 m", "40 ft", "10-15m", "1,200", "tall", -3, 0, 9999, None, NAN, np.inf)
    expected = [12, 12.5, 12.5, 12, 12.192, 15, *[NAN] * 8]
    assert attributes.read_heights(typed, 1.0, Progress()) == pytest.approx(expected, nan_ok=True)


def test_years_as_people_type_them():
    typed = column(1930, "1930s", "1919-1944", "pre-1950", "1930-05-01", "01/05/1930", 19300501, 100, 0, 9999, "old")
    expected = [1930, 1930, 1919, 1949, 1930, 1930, 1930, date.today().year - 100, NAN, NAN, NAN]
    assert attributes.read_years(typed, Progress()) == pytest.approx(expected, nan_ok=True)


def test_a_tree_with_no_usable_height_keeps_a_zone_and_is_logged():
    street = trees((0, 0, "tall", "ash"), (0, 0, -3, "triffid"), (0, 0, 8, None))
    _, zones, log = screen(houses(0), street)
    assert zones["radius"].tolist() == [17.25, 18.75, 10]
    assert zones["ht_basis"].tolist() == ["mature", "assumed", "measured"]
    assert all(name in log for name in ('"tall" (1)', '"-3" (1)', '"triffid" (1)', "taken as 15 m tall: 1"))
    risks, zones, _ = screen(houses(0), street, fallback_height=0)
    assert (risks["zone_count"][0], zones.geometry[1]) == (2, None)


def test_a_field_with_no_height_at_all_is_refused():
    with pytest.raises(InputError, match="No tree has a usable height"):
        screen(houses(0), trees((0, 0, "oak", None)))


def test_no_feature_is_lost_to_bad_geometry():
    bow_tie = shapely.Polygon([(0, 0), (10, 10), (10, 0), (0, 10)])
    collapsed = shapely.Polygon([(0, 0), (10, 0), (5, 0)])
    street = trees((5, 5, 8, None), (0, 0, 8, None))
    street.geometry[1] = None
    risks, zones, log = screen(
        Table(column(bow_tie, None, shapely.Polygon(), collapsed)), street, strips((-9, 19, "D"))
    )
    assert risks["risk"].tolist() == ["medium", "not assessed", "not assessed", "medium"]
    assert (risks["zone_share"][0], zones["buildings"].tolist()) == (100, [2, 0])
    assert "repaired for measuring: 2" in log
    assert "Trees: features with no geometry" in log


@pytest.mark.parametrize(
    ("buildings", "stems", "message"),
    [
        (houses(), trees((0, 0, 8, None)), "buildings layer is empty"),
        (houses(0), trees(), "trees layer is empty"),
        (houses(), trees(), "trees layer is empty"),
        (houses(0), trees((9e5, 0, 8, None)), "do not overlap"),
    ],
)
def test_nothing_in_reach_is_explained(buildings, stems, message):
    risks, zones, log = screen(buildings, stems, strips((-9, 19, "D")))
    assert (risks["risk"].tolist(), len(zones)) == (["none"] * len(buildings), len(stems))
    assert message in log
