"""The simulated survey's two dates, whose changes are known, however each is delivered."""

from collections import Counter

import laspy
import numpy as np
import pyproj
import pytest
import shapely
from clouds import FOOT, write_cloud
from results import Log, read_layer, read_raster, write_raster

import rooftree
from rooftree.core.simulation.scene import Label
from rooftree.core.simulation.survey import BOUNDS, CRS, LATER_OFFSET, SimulatedSurvey

BUILDINGS = {
    (38, 29): "new",
    (15, 35.5): "new",
    (63, 41): "removed",
    (120, 24): "raised",
    (81, 45): "lowered",
    (18, 43): "unchanged",
    (140, 19): "unchanged",
}
TREES = {(86, 84): "removed", (33, 9): "removed", (77, 8): "removed", (84, 104): "reduced", (56, 91): "new"}
TREES |= {(105, 38): "new"}
LORRY = (135, 51)


@pytest.fixture(scope="module")
def later(tmp_path_factory):
    path = tmp_path_factory.mktemp("later") / "later.las"
    SimulatedSurvey(later=True).write_cloud(path, density=6)
    return path


@pytest.fixture(scope="module")
def earlier(simulated):
    return laspy.read(simulated.cloud)


@pytest.fixture(scope="module")
def changes(simulated, later):
    return rooftree.detect_change(simulated.cloud, later)


def at(layer, place):
    """The rows at a place of the neighbourhood."""
    x, y = np.add(place, BOUNDS[:2]) + LATER_OFFSET[:2]
    return layer[shapely.contains_xy(layer.geometry, x, y)]


def changed(layer):
    return Counter(layer["change"][~np.isin(layer["change"], ("unchanged", "standing", "unsurveyed"))])


def assert_the_known_changes(changes):
    for name, known in (("buildings", BUILDINGS), ("trees", TREES)):
        assert {place: " ".join(at(changes[name], place)["change"]) for place in known} == known
        assert changed(changes[name]) == Counter(change for change in known.values() if change != "unchanged")
        assert shapely.is_valid(changes[name].geometry).all()


def part_of(cloud, path, keep=slice(None), xyz=None, crs=CRS):
    returns = {name: np.array(cloud[name])[keep] for name in ("return_number", "number_of_returns")}
    return write_cloud(path, (cloud.xyz if xyz is None else xyz)[keep], crs=crs, **returns)


def some_pulses(cloud, share):
    pulse = np.cumsum(np.array(cloud.return_number) == 1)
    return np.random.default_rng(0).random(pulse.max() + 1)[pulse] < share


def test_every_change_is_found_and_nothing_else(changes):
    assert_the_known_changes(changes)
    assert not len(at(changes["buildings"], LORRY))
    assert changes.offset == pytest.approx(LATER_OFFSET, abs=0.1)
    assert not changes.warnings


def test_changes_are_measured(changes):
    def row(name, place, *columns):
        return [at(changes[name], place)[column].item() for column in columns]

    measures = ("area", "h_before", "h_after", "volume")
    assert row("buildings", (15, 35.5), *measures) == pytest.approx([36, 0, 3, 108], rel=0.2)
    assert row("buildings", (120, 24), *measures) == pytest.approx([352, 8.2, 12, 1300], rel=0.1)
    assert row("buildings", (63, 41), "h_after", "volume") == pytest.approx([0, -580], rel=0.15)
    assert row("buildings", (18, 43), "volume", "confidence") == pytest.approx([0, 1], abs=0.1)
    assert row("trees", (84, 104), "h_before", "h_after", "a_after") == pytest.approx([18, 11, 60], rel=0.15)
    assert row("trees", (86, 84), "h_after", "a_after") == [0, 0]


def test_the_parts_of_a_building_do_not_overlap(changes):
    footprints = changes["buildings"].geometry
    assert shapely.union_all(footprints).area == pytest.approx(shapely.area(footprints).sum(), abs=0.5)


def test_foliage_lost_and_gained_adds_up_to_the_change_in_cover(changes):
    foliage = changes["vegetation"]
    assert at(foliage, (86, 84))["change"] == ["lost"]
    assert at(foliage, (56, 91))["change"] == ["gained"]
    net = np.sum(np.where(foliage["change"] == "gained", 1, -1) * foliage["area"])
    assert net == pytest.approx(changes.canopy_after - changes.canopy_before, abs=70)
    assert changes.compared_area == pytest.approx(160 * 120, rel=0.03)


def test_the_earlier_survey_may_be_a_surface_model(simulated, later):
    assert_the_known_changes(rooftree.detect_change(simulated.dsm, later))


def test_or_heights_above_the_ground(simulated, later, tmp_path):
    heights = read_raster(simulated.dsm)[0] - read_raster(simulated.dtm)[0]
    changes = rooftree.detect_change(
        write_raster(tmp_path / "n.tif", heights, 0.5, BOUNDS.west, BOUNDS.north, 32631), later
    )
    assert_the_known_changes(changes)
    assert any("above its own ground" in line for line in changes.assumptions)


def test_or_sparse(earlier, later, tmp_path):
    changes = rooftree.detect_change(part_of(earlier, tmp_path / "a.las", some_pulses(earlier, 0.1)), later)
    assert {place: " ".join(at(changes["buildings"], place)["change"]) for place in BUILDINGS} == BUILDINGS
    assert changed(changes["trees"])["removed"] == 3


def test_or_far_out_in_another_crs_and_unit(earlier, later, tmp_path):
    x, y = pyproj.Transformer.from_crs(CRS, "EPSG:3035", always_xy=True).transform(earlier.x - 7, earlier.y + 4)
    path = part_of(earlier, tmp_path / "a.las", xyz=np.c_[x, y, (earlier.z + 45) / FOOT], crs="EPSG:3035+6360")
    changes = rooftree.detect_change(path, later)
    assert_the_known_changes(changes)
    assert changes.offset == pytest.approx(np.add(LATER_OFFSET, (7, -4, -45)), abs=0.1)


def test_a_survey_with_no_crs_shares_that_of_the_other(earlier, later, tmp_path):
    changes = rooftree.detect_change(later, part_of(earlier, tmp_path / "a.las", some_pulses(earlier, 0.3), crs=None))
    assert pyproj.CRS(changes.crs).to_epsg() == 32631
    assert changes.warnings == ["Later survey: It names no CRS, so it is taken to share that of the other."]


def test_bare_trees_and_another_density_are_no_change(simulated, earlier, tmp_path):
    half = some_pulses(earlier, 0.5)
    bare = ~half & ((simulated.labels != Label.TREE) | (np.random.default_rng(1).random(len(half)) < 0.12))
    summer, winter = part_of(earlier, tmp_path / "a.las", half), part_of(earlier, tmp_path / "b.las", bare)
    for changes in (rooftree.detect_change(summer, winter), rooftree.detect_change(winter, summer)):
        assert [changed(layer) for layer in changes.values()] == [{}, {}, {}]


def test_what_one_survey_does_not_cover_is_unsurveyed(simulated, earlier, tmp_path):
    x, y = earlier.x - BOUNDS.west, earlier.y - BOUNDS.south
    dark_roof = (np.abs(x - 44) < 10) & (np.abs(y - 42) < 9)
    changes = rooftree.detect_change(simulated.cloud, part_of(earlier, tmp_path / "a.las", (x < 100) & ~dark_roof))
    assert [changed(layer) for layer in changes.values()] == [{}, {}, {}]
    for name, place in (("buildings", (130, 22)), ("buildings", (44, 42)), ("trees", (151, 48))):
        row = at(changes[name], place)
        assert row["change"] == ["unsurveyed"]
        assert row["h_before"] > 5
        assert np.isnan(row["h_after"])


def test_a_shed_that_a_crown_hid_is_not_new(simulated, tmp_path):
    dsm, dtm = read_raster(simulated.dsm)[0], read_raster(simulated.dtm)[0]
    felled = dsm.copy()
    felled[2 * (120 - 112) : 2 * (120 - 96), 2 * 77 : 2 * 91] = dtm[2 * (120 - 112) : 2 * (120 - 96), 2 * 77 : 2 * 91]
    felled[2 * (120 - 107) : 2 * (120 - 101), 2 * 81 : 2 * 87] = dtm[2 * (120 - 104), 2 * 84] + 3
    changes = rooftree.detect_change(
        simulated.dsm, write_raster(tmp_path / "b.tif", felled, 0.5, BOUNDS.west, BOUNDS.north, 32631)
    )
    assert at(changes["buildings"], (84, 104))["change"] == ["unsurveyed"]
    assert at(changes["trees"], (84, 104))["change"] == ["removed"]


@pytest.mark.parametrize(
    ("move", "words"),
    [
        (lambda xyz: xyz + np.array([500, 0, 0]), "do not overlap"),
        (lambda xyz: xyz + np.array([45, 30, 0]), "cannot be aligned"),
    ],
)
def test_surveys_that_do_not_belong_together_are_refused(earlier, later, tmp_path, move, words):
    path = part_of(earlier, tmp_path / "a.las", some_pulses(earlier, 0.3), move(earlier.xyz))
    with pytest.raises(rooftree.InputError, match=words):
        rooftree.detect_change(path, later)


def test_a_bare_field_that_was_built_on_needs_no_alignment(simulated):
    changes = rooftree.detect_change(simulated.dtm, simulated.dsm)
    assert any("too little to be aligned" in line for line in changes.warnings)
    assert set(changes["buildings"]["change"]) == set(changes["trees"]["change"]) == {"new"}


def test_two_bare_fields_give_empty_layers_and_a_report(simulated, tmp_path):
    changes = rooftree.detect_change(simulated.dtm, simulated.dtm)
    changes.write(tmp_path / "none.gpkg")
    changes.write_report(tmp_path / "none.html")
    assert [len(layer) for layer in changes.values()] == [0, 0, 0]
    assert "No building or tree changed." in (tmp_path / "none.html").read_text()


def test_tiles_and_a_work_folder_change_nothing(simulated, later, changes, tmp_path):
    options = rooftree.JobOptions(tile_size=50, work_folder=tmp_path)
    for _ in ("first", "resumed"):
        tiled = rooftree.detect_change(simulated.cloud, later, options=options)
        for name, layer in changes.items():
            assert tiled[name]["change"].tolist() == layer["change"].tolist()
            assert shapely.area(tiled[name].geometry) == pytest.approx(shapely.area(layer.geometry), abs=0.5)


def test_an_extent_keeps_what_stands_in_it(simulated, later):
    options = rooftree.JobOptions(extent=(BOUNDS.west, BOUNDS.south, BOUNDS.west + 50, BOUNDS.south + 50))
    changes = rooftree.detect_change(simulated.cloud, later, options=options)
    assert (changed(changes["buildings"]), changed(changes["trees"])) == ({"new": 2}, {"removed": 1})


def test_the_algorithm_writes_the_same_layers_and_a_report(run_algorithm, simulated, later, changes, tmp_path):
    named = tmp_path / "<b>&later.las"
    named.write_bytes(later.read_bytes())
    outputs, log = {name.upper(): tmp_path / f"{name}.gpkg" for name in changes}, Log()
    run_algorithm(
        "rooftree:detectchange", log, BEFORE=simulated.cloud, AFTER=named, REPORT=tmp_path / "r.html", **outputs
    )
    for name, layer in changes.items():
        written = read_layer(outputs[name.upper()])
        assert list(written) == list(layer)
        assert written["change"].tolist() == layer["change"].tolist()
    assert "the earlier one is moved" in log.text
    page = (tmp_path / "r.html").read_text()
    assert "&lt;b&gt;&amp;later.las" in page
    assert "<b>&later" not in page
    assert all(words in page for words in ("Canopy cover after", "The largest changes", "Raised", "Later survey:"))


def test_each_date_needs_exactly_one_survey(run_algorithm, simulated):
    with pytest.raises(Exception, match="either AFTER or AFTER_DSM"):
        run_algorithm("rooftree:detectchange", BEFORE=simulated.cloud)


def test_amsterdam_between_two_national_surveys(shared_data):
    folder = shared_data / "towns/amsterdam-canals"
    buildings, trees, _ = rooftree.detect_change(folder / "ahn2", folder / "ahn3", crs="EPSG:28992").values()
    compared = buildings[buildings["change"] != "unsurveyed"]
    assert compared["area"][compared["change"] != "unchanged"].sum() < 0.02 * compared["area"].sum()
    assert set(buildings["change"][shapely.contains_xy(buildings.geometry, 120_775, 486_252)]) <= {"new", "raised"}
    assert shapely.contains_xy(buildings.geometry, 120_775, 486_252).any()
    canal = shapely.LineString([(120_845, 486_353), (120_990, 486_220)]).buffer(30)
    assert (
        np.sum((trees["change"] == "removed") & (trees["h_before"] > 12) & shapely.within(trees.geometry, canal)) >= 10
    )
