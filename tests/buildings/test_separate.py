"""From the evidence of party walls, and from a user's registers, to houses."""

import numpy as np
import pytest
import shapely
from roofs import GRID, cell_centres, corner_angles, meet_exactly, overlap, placed, roof_over, traced

from rooftree.core.buildings.confidence import separation_of
from rooftree.core.buildings.houses import partings
from rooftree.core.buildings.registers import Registers
from rooftree.core.buildings.separate import separate_houses
from rooftree.core.cover.cells import cells_of_surface
from rooftree.core.cover.classifier_file import built_in_network
from rooftree.core.table import Table

ROW = shapely.box(-15, -5, 15, 5)
HOUSES = [shapely.box(x, -5, x + 5, 5) for x in range(-15, 15, 5)]
NO_WALLS = np.zeros(GRID.shape, np.float32)


def walls_along(lines, degrees=25, strength=0.7):
    distance = shapely.distance(placed(shapely.MultiLineString(lines), degrees), shapely.points(*cell_centres()))
    return (strength * np.exp(-((distance / 0.6) ** 2)) + 0.03 * np.random.default_rng(0).random(GRID.shape)).astype(
        "f4"
    )


def across(*places, reach=5):
    return [[(x, -reach), (x, reach)] for x in places]


def separated(outline, walls, degrees=25, **registers):
    return separate_houses(
        np.array([placed(outline, degrees)]),
        GRID,
        walls,
        registers=Registers.of(*map(registers.get, ("parcels", "addresses"))),
    )


def named(shapes, **columns):
    return Table(
        np.array([placed(shape) for shape in shapes]),
        {"id": np.array([f"no. {n}" for n in range(len(shapes))], object), **columns},
    )


def addresses(*places):
    return named(shapely.points(places), block=np.ones(len(places), int))


def assert_matches(houses, truth, degrees=25, least=0.8):
    assert len(houses) == len(truth)
    assert meet_exactly(houses.geometry)
    assert min(overlap(houses.geometry, placed(house, degrees)).max() for house in truth) > least


@pytest.mark.parametrize("degrees", [0, 25, 47, 110])
def test_a_terrace_is_cut_square_to_its_front(degrees):
    houses = separated(ROW, walls_along(across(-10, -5, 0, 5, 10), degrees), degrees)
    assert_matches(houses, HOUSES, degrees, 0.85)
    assert np.concatenate([corner_angles(house) for house in houses.geometry]) == pytest.approx([90] * 24, abs=1)
    assert shapely.area(houses.geometry).sum() == pytest.approx(ROW.area, abs=0.1)


def test_a_wall_that_fades_is_carried_through_and_a_stub_is_none():
    houses = separated(ROW, walls_along([[(-5, -5), (-5, 2.5)], [(7, -5), (7, -4)]]))
    assert_matches(houses, [shapely.box(-15, -5, -5, 5), shapely.box(-5, -5, 15, 5)])


def test_walls_that_end_on_each_other_divide_a_deep_block():
    block, corner = shapely.box(-20, -20, 20, 20), shapely.box(8, 6, 20, 20)
    assert_matches(separated(block, walls_along([[(8, 20), (8, 6), (20, 6)]])), [corner, block - corner])


def test_a_wall_beside_a_step_in_the_front_goes_onto_it():
    outline = shapely.box(-8, -5, 0, 5) | shapely.box(0, -3, 8, 7)
    houses = separated(outline, walls_along([[(0.5, -3), (0.5, 7)]]))
    assert_matches(houses, [shapely.box(-8, -5, 0, 5), shapely.box(0, -3, 8, 7)], least=0.98)


def test_an_annex_is_no_house():
    assert len(separated(shapely.box(-5, -2, 8, 2), walls_along(across(5, reach=2)))) == 1


def test_a_faint_or_a_missed_wall_lowers_the_confidence():
    def confidence(strength):
        return separation_of(separated(shapely.box(-6, -5, 6, 5), walls_along(across(0), strength=strength)))

    sure, faint, missed, none = map(confidence, (0.9, 0.4, 0.2, 0))
    assert [len(houses) for houses in (sure, faint, missed, none)] == [2, 2, 1, 1]
    assert sure.min() > faint.max()
    assert none[0] > missed[0]


def test_a_traced_block_keeps_its_outline_and_gets_straight_walls():
    block = traced(placed(ROW))
    houses = separate_houses(block, GRID, walls_along(across(-10, -5, 0, 5, 10)), guides=np.array([placed(ROW)]))
    assert_matches(houses, HOUSES)
    assert shapely.hausdorff_distance(shapely.union_all(houses.geometry), block[0]) < 0.005


def test_blocks_without_walls_stay_as_they_are():
    blocks = np.array([placed(ROW), shapely.box(0, 0, 30, 10)])
    houses = separate_houses(blocks, GRID, NO_WALLS)
    assert (houses.geometry.tolist(), houses["block"].tolist()) == (blocks.tolist(), [0, 1])


def test_no_blocks():
    assert len(separate_houses(np.empty(0, object), GRID, NO_WALLS)) == 0


def test_parcels_cut_a_plain_roof_exactly_and_its_eaves_leave_no_sliver():
    """The roof overhangs the street in front, and the plots at both ends."""
    parcels = named([shapely.box(x, -4.4, x + 4.8, 20) for x in np.arange(-19.2, 19, 4.8)])
    houses = separated(ROW, NO_WALLS, parcels=parcels)
    assert meet_exactly(houses.geometry)
    assert sorted(houses["parcel"]) == [f"no. {n}" for n in range(1, 7)]
    assert np.sort(shapely.area(houses.geometry)) == pytest.approx([48] * 4 + [54] * 2, abs=0.05)
    assert np.isnan(separation_of(houses)).all()


def test_a_parcel_overrules_the_roof_which_still_decides_elsewhere():
    houses = separated(ROW, walls_along(across(-10, -5, 0, 5, 10)), parcels=named([shapely.box(-16, -9, -5, 9)]))
    assert_matches(houses, [HOUSES[0] | HOUSES[1], *HOUSES[2:]])
    assert sorted(map(str, houses["parcel"])) == ["None"] * 4 + ["no. 0"]


@pytest.mark.parametrize("y", [0, -4.5, -6], ids=["in the middle", "at the door", "on the path"])
def test_each_address_gets_a_house(y):
    points = addresses(*((x + 2.5, y) for x in range(-15, 15, 5)))
    houses = separated(ROW, walls_along(across(0), strength=0.2), addresses=points)
    assert_matches(houses, HOUSES, least=0.7)
    for house, name in zip(HOUSES, points["id"]):
        assert houses["address"][overlap(houses.geometry, placed(house)).argmax()] == name


def test_flats_above_each_other_share_a_house_and_a_part_with_no_address_joins_one():
    houses = separated(ROW, walls_along(across(-5, 5), strength=0.5), addresses=addresses((-10, 0), (-10, 0.1), (1, 0)))
    assert_matches(houses, [shapely.box(-15, -5, -5, 5), shapely.box(-5, -5, 15, 5)])
    assert sorted(houses["address"]) == ["no. 0; no. 1", "no. 2"]


def gables(x, y):
    return 9 - np.abs(x % 5 - 2.5)


def ridge(x, y):
    return 10 - 0.8 * np.abs(y)


def by_the_network(outline, height, degrees=25):
    surface = np.nan_to_num(roof_over(outline, height, degrees))
    found = built_in_network().probabilities(cells_of_surface(surface, NO_WALLS, 0.5, 0.5), GRID)
    return separated(outline, partings(found["party_wall"], found["building"]), degrees)


@pytest.mark.parametrize("height", [gables, lambda x, y: ridge(x, y) + 0.8 * (x // 5 % 2)], ids=["gables", "steps"])
def test_the_network_finds_most_houses_of_a_bare_terrace(height):
    """With no chimney, dormer or garden to go by, it could as well be one hall, so some walls are missed."""
    found = []
    for degrees in range(0, 180, 15):
        houses = by_the_network(ROW, height, degrees).geometry
        assert meet_exactly(houses)
        assert len(houses) <= len(HOUSES)
        found += [overlap(houses, placed(house, degrees)).max() > 0.7 for house in HOUSES]
    assert np.mean(found) > 0.8


@pytest.mark.parametrize(
    ("outline", "height"),
    [
        pytest.param(
            shapely.box(-6, -5, 6, 5), lambda x, y: np.where((abs(x) < 1.5) & (y > 2), 8.4, ridge(x, y)), id="dormer"
        ),
        pytest.param(shapely.box(-6, -5, 12, 5), lambda x, y: np.where(x > 6, 2.8, ridge(x, y)), id="garage"),
        pytest.param(shapely.box(-8, -5, 8, 5), lambda x, y: np.minimum(ridge(x, y), 12.4 - 0.8 * abs(x)), id="hips"),
        pytest.param(shapely.box(-20, -5, 20, 5), ridge, id="barn"),
        pytest.param(shapely.box(-20, -6, 20, 6), lambda x, y: 9 + 0 * x, id="flats"),
        pytest.param(shapely.box(-15, -20, 15, 20), lambda x, y: 4 + gables(x, y) / 2, id="hall of many spans"),
        pytest.param(
            shapely.box(-15, -12, 15, 12), lambda x, y: 8 + 3 * (np.maximum(abs(x), abs(y)) < 5), id="plant room"
        ),
    ],
)
def test_the_network_leaves_a_single_building_whole(outline, height):
    assert by_the_network(outline, height).geometry.tolist() == [placed(outline)]
