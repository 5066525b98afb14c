import math

import pytest

from rooftree.core.errors import InputError
from rooftree.core.io.text import read_table
from rooftree.core.progress import Progress
from rooftree.core.subsidence import nhbc
from rooftree.core.subsidence.species import Catalogue
from rooftree.core.subsidence.species_table import parse_species_table

HIGH, MODERATE, LOW = 1.25, 0.75, 0.5
STANDARD = Catalogue()


def taken(name, catalogue=STANDARD):
    match = catalogue.match(name)
    return match and (match.species.factor, match.species.mature_height)


def catalogue_of(*lines):
    return Catalogue(parse_species_table([line.split(",") for line in lines], "own.csv"))


@pytest.mark.parametrize(
    "name",
    [
        *("English oak", "ENGLISH  OAK ", "englishoak", "Oak, English", "english_oak", "English oaks"),
        *("Quercus robur", "quercusrobur", "Q. robur", "Quercus robur L.", "Quercus robur 'Fastigiata'"),
        *("Oak (Quercus robur)", "Ｑｕｅｒｃｕｓ\u00a0robur"),
    ],
)
def test_one_species_however_it_is_written(name):
    assert taken(name) == (HIGH, 20)


def test_every_name_in_the_table_finds_its_own_row():
    for demand, rows in nhbc.SPECIES.items():
        for english, latin, height in rows:
            for name in f"{english}, {latin}".split(", "):
                assert taken(name) == (nhbc.DEMAND_FACTORS[demand], height), name


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("oak", (HIGH, 24)),
        ("Quercus sp.", (HIGH, 24)),
        ("Quercus palustris", (HIGH, 24)),
        ("poplar", (HIGH, 28)),
        ("Prunus", (MODERATE, 17)),
        ("Acer campestre", (MODERATE, 22)),
        ("Platanus × hispanica", (MODERATE, 26)),
        ("silver birch", (LOW, 14)),
        ("birch and oak", (HIGH, 24)),
    ],
)
def test_a_genus_takes_its_tallest(name, expected):
    assert taken(name) == expected


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Chinese mountain ash", (MODERATE, 11)),
        ("Holm oak (Quercus ilex)", (HIGH, 16)),
        ("tulip poplar", (LOW, 20)),
        ("box elder", (MODERATE, 22)),
        ("western red cedar", None),
        ("pineapple", None),
        ("Ginkgo biloba", None),
        ("", None),
        ("s", None),
    ],
)
def test_a_name_is_not_mistaken_for_one_inside_it(name, expected):
    assert taken(name) == expected


def test_only_a_partial_match_is_marked_as_one():
    assert STANDARD.match("Oak, English").exact
    assert not STANDARD.match("pin oak").exact


def test_own_row_corrects_a_species_under_all_its_names():
    catalogue = catalogue_of("species,demand,height", "Quercus robur,low,30")
    assert taken("English oak", catalogue) == (LOW, 30)
    assert taken("red oak", catalogue) == (HIGH, 24)
    assert taken("oak", catalogue) == (HIGH, 30)


def test_own_species_outranks_own_genus_in_any_order():
    catalogue = catalogue_of("species,demand,height", "holm oak,low,9", "Quercus,moderate,")
    assert taken("Quercus ilex", catalogue) == (LOW, 9)
    assert taken("red oak", catalogue) == (MODERATE, 24)


def test_own_table_adds_species_and_their_genus():
    catalogue = catalogue_of("Name,Latin name,Water demand,Mature height (ft)", "maidenhair,Ginkgo biloba,0.6,100")
    assert taken("Maidenhair tree", catalogue) == taken("ginkgo", catalogue) == (0.6, pytest.approx(30.48))
    assert taken("ash", catalogue) == (MODERATE, 23)


def test_own_name_for_a_known_species_inherits_its_height():
    assert taken("Stieleiche", catalogue_of("species,latin,demand", "Stieleiche,Quercus robur,High.")) == (HIGH, 20)


def test_own_species_may_have_no_mature_height():
    factor, height = taken("ケヤキ", catalogue_of("species,demand", "ケヤキ,M"))
    assert factor == MODERATE
    assert math.isnan(height)


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["a,b", "oak,high"], 'headings "species" and "demand"'),
        (["species,waterlogging tolerance", "oak,low"], 'Its headings are "species", "waterlogging tolerance"'),
        (["species,light demand", "oak,low"], '"light demand"'),
        (["species,water use,water need", "oak,low,high"], '"water use", "water need" could each be "water demand"'),
        (["species,Demand,demand", "oak,low,high"], '"Demand", "demand" could each be'),
        (["species,demand,max height,mean height", "oak,low,9,8"], '"max height", "mean height" could each be'),
        (["site name,family name,demand", "park,Fagaceae,low"], '"site name", "family name" could each be "species"'),
        (["species,demand"], "No species were found"),
        (["species,demand", "oak,thirsty"], r"line 2 \(oak, thirsty\): the water demand"),
        (["species,demand", "oak,3"], "the water demand"),
        (["species,demand,height", "oak,high,-4"], "the mature height"),
        (["species,demand", ",high"], "no name"),
        (["species,demand", "oak,high", "Oak,low"], "twice"),
    ],
)
def test_a_bad_table_is_refused_with_its_cause(lines, message):
    with pytest.raises(InputError, match=message):
        catalogue_of(*lines)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_table_is_read_as_a_spreadsheet_saves_it(tmp_path, encoding):
    text = "Trees of our town;;\r\n\r\nSpecies;Demand;Height\r\n Götterbaum ;0,75;17,5\r\n;;\r\n"
    (tmp_path / "own.csv").write_bytes(text.encode(encoding))
    catalogue = Catalogue(parse_species_table(read_table(tmp_path / "own.csv"), "own.csv"))
    assert taken("GOTTERBAUM", catalogue) == (MODERATE, 17.5)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("headings", "row"),
    [
        ("species,waterlogging tolerance,water demand,mature height", "oak,low,high,25"),
        ("species,light demand,Water demand (H/M/L),safety factor,height", "oak,low,H,2,25"),
        ("species,water demand source,demand,factor,height", "oak,NHBC,high,0.5,25"),
        ("species,water demand after BS 5837,mature spread,height at maturity", "oak,high,18,25"),
        ("species,demand,height,mature height", "oak,high,6,25"),
        ("species,demand,planting height,min height,max height", "oak,high,2,15,25"),
        ("species,demand,mature height (ft),mature height (m)", "oak,high,80,25"),
        ("CommonName,WaterDemand,MatureHeightFt", "oak,high,82.021"),
        ("common_nam,waterloggi,water_dema,mature_wid,mature_hei", "oak,low,high,18,25"),
        ("surveyor name,botanical family,species,demand,height", "Holly,Fagaceae,oak,high,25"),
        ("name on the plan,water,tree height in metres", "oak,high,25"),
    ],
)
def test_the_column_whose_heading_fits_best_is_read(headings, row, order):
    progress = Progress()
    (oak,) = parse_species_table([line.split(",")[::order] for line in (headings, row)], "own.csv", progress)
    assert (oak.name, oak.synonyms, oak.genera, oak.factor) == ("oak", (), (), HIGH)
    assert oak.mature_height == pytest.approx(25)
    assert not progress.assumptions


def test_another_kind_of_height_is_left_unread_with_a_warning():
    progress = Progress()
    (oak,) = parse_species_table([["species", "demand", "current height"], ["oak", "high", 6]], "own.csv", progress)
    assert math.isnan(oak.mature_height)
    assert '"current height"' in progress.assumptions[0]


def test_repeated_headings_are_passed_over():
    assert taken("ash", catalogue_of("species,demand", "oak,low", "Species,Demand", "ash,low")) == (LOW, 23)
