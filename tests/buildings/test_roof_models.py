"""Roofs of known form, from their points to their solids."""

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as some
from roofs import CENTRE, GRID, cell_centres, placed

from rooftree.core.buildings.roofs.model import Plots, model_buildings
from rooftree.core.buildings.roofs.samples import RoofPoints
from rooftree.core.buildings.roofs.solids import Face, close_solid
from rooftree.core.surfaces.samples import Samples
from rooftree.scripts.evaluation import solids as checks

HOUSE = shapely.box(-7, -5, 7, 5)
GROUND = np.full(GRID.shape, 100, np.float32)


def gable(x, y):
    return 9 - 0.8 * np.abs(y)


def hip(x, y):
    return np.minimum(gable(x, y), 10.6 - 0.8 * np.abs(x))


def on_box(roof, west, south, east, north, height):
    return lambda x, y: np.where((west < x) & (x < east) & (south < y) & (y < north), height, roof(x, y))


def modelled(height, outline=HOUSE, degrees=25, noise=0.02, share=1.0, leafy=None, surveyed=None, seed=0):
    """The solid and the roofs over the placed `outline`, from a point at a chance place in each cell."""
    random = np.random.default_rng(seed)
    east, south = random.uniform(-0.25, 0.25, (2, *GRID.shape)).astype(np.float32)
    x, y = cell_centres()
    local = (x + east - CENTRE[0] + 1j * (y - south - CENTRE[1])) * np.exp(-1j * np.radians(degrees))
    z = 100 + height(local.real, local.imag) + random.normal(0, noise, GRID.shape)
    seen = shapely.contains_xy(outline, local.real, local.imag) & (random.random(GRID.shape) < share)
    masks = [
        np.full(GRID.shape, usual) if mask is None else mask(local.real, local.imag)
        for mask, usual in ((leafy, False), (surveyed, True))
    ]
    points = RoofPoints(
        Samples(GRID, np.where(seen, z, np.nan).astype(np.float32), east, south), masks[0], 0.3 / share**0.5
    )
    plots = Plots(np.array([placed(outline, degrees)]), np.array([100.0]), np.array([7.0]))
    found = model_buildings(plots, points, GROUND, masks[1])
    assert as_solid(found["solids"].geometry[0], found["solids"]["faces"][0]).faults() == []
    return found["solids"], found["roofs"]


def as_solid(shape, roofs):
    kinds = ["GroundSurface"] + ["RoofSurface"] * roofs + ["WallSurface"] * len(shape.geoms)
    rings = ([np.array(ring.coords)[:-1] for ring in shapely.get_rings(face)] for face in shape.geoms)
    return checks.Solid("", {}, [checks.Face(*face) for face in zip(kinds, rings)])


@pytest.mark.parametrize("degrees", [0, 25, 131])
@pytest.mark.parametrize(
    ("height", "form", "faces", "walls"),
    [
        pytest.param(lambda x, y: 6 + 0.002 * x, "flat", 1, 4, id="flat"),
        pytest.param(lambda x, y: 6 + 0.3 * y, "shed", 1, 4, id="shed"),
        pytest.param(gable, "gabled", 2, 4, id="gable"),
        pytest.param(hip, "hipped", 4, 4, id="hip"),
        pytest.param(on_box(gable, 3, -0.5, 3.8, 0.5, 10), "gabled", 2, 4, id="chimney"),
        pytest.param(on_box(gable, -2, 1.5, 2, 4, 8), "gabled", 3, 7, id="dormer"),
        pytest.param(lambda x, y: np.where(x > 1, 4, 8), "flat", 2, 5, id="step"),
    ],
)
def test_a_roof_has_its_true_faces(height, form, faces, walls, degrees):
    solid, roofs = modelled(height, degrees=degrees)
    assert (solid["lod"][0], solid["form"][0], solid["faces"][0], len(roofs)) == ("2.2", form, faces, faces)
    assert len(solid.geometry[0].geoms) == 1 + faces + walls


def test_a_gable_is_measured_and_its_ridge_and_eaves_are_level():
    solid, roofs = modelled(lambda x, y: gable(x, y + 0.004 * x))
    assert roofs["slope"] == pytest.approx([np.degrees(np.arctan(0.8))] * 2, abs=0.3)
    assert np.sort(roofs["aspect"]) == pytest.approx([155, 335], abs=0.2)
    assert roofs["area"] == pytest.approx([70 * np.hypot(1, 0.8)] * 2, rel=0.01)
    assert solid["rmse"][0] == pytest.approx(0.02, abs=0.01)
    for face in roofs.geometry:
        assert np.diff(np.sort(shapely.get_coordinates(face, include_z=True)[:-1, 2]))[::2] == pytest.approx(
            0, abs=0.003
        )
    assert as_solid(solid.geometry[0], 2).volume == pytest.approx(140 * 7, rel=0.005)


def test_a_branch_over_the_roof_has_no_face():
    def under_crown(x, y):
        return np.hypot(x - 4, y - 3) < 2.5

    solid, _ = modelled(
        lambda x, y: np.where(under_crown(x, y), 9 + 0.5 * np.sin(9 * x * y), gable(x, y)), leafy=under_crown
    )
    assert solid["faces"][0] == 2
    assert solid["rmse"][0] < 0.03


def test_a_courtyard_stays_open():
    outline = shapely.box(-15, -15, 15, 15) - shapely.box(-7, -7, 7, 7)
    solid, _ = modelled(lambda x, y: 10 - 0.7 * np.abs(np.maximum(np.abs(x), np.abs(y)) - 11), outline)
    assert (solid["faces"][0], solid["form"][0]) == (8, "hipped")
    assert len(solid.geometry[0].geoms[0].interiors) == 1


@pytest.mark.parametrize(
    "fault",
    [
        pytest.param({"share": 0.03}, id="sparse"),
        pytest.param({"noise": 1.5, "leafy": lambda x, y: x > -99}, id="hidden"),
        pytest.param({"surveyed": lambda x, y: x < 0}, id="cut off"),
        pytest.param({"share": 1e-9}, id="unseen"),
    ],
)
def test_a_roof_that_the_data_cannot_carry_is_a_block(fault):
    solid, roofs = modelled(gable, **fault)
    assert (solid["lod"][0], solid["form"][0], roofs["lod"].tolist()) == ("1.2", None, ["1.2"])
    assert as_solid(solid.geometry[0], 1).volume == pytest.approx(140 * 7, rel=0.001)


def test_a_courtyard_that_touches_the_outline_still_gives_a_manifold():
    outline = shapely.Polygon(HOUSE.exterior, [[(0, 5), (-2, 1), (2, 1)]])
    assert modelled(lambda x, y: 6 + 0 * x, outline, degrees=0)[0]["lod"][0] == "2.2"


def closed(*faces):
    surfaces = close_solid([Face([[complex(*xy) * 1000 for xy in ring]], 0j, *plane) for ring, *plane in faces], 0)
    rings = ([[(at.real / 1000, at.imag / 1000, z / 1000) for at, z in ring] for ring in face] for face in surfaces)
    return as_solid(shapely.MultiPolygon([(shell, holes) for shell, *holes in rings]), len(faces))


def square(x, y):
    return [(x, y), (x + 4, y), (x + 4, y + 4), (x, y + 4)]


def test_high_and_low_roofs_that_alternate_round_a_corner_share_no_edge():
    solid = closed((square(0, 0), 9000), (square(4, 0), 3000), (square(4, 4), 8000), (square(0, 4), 3000))
    assert solid.faults() == []
    assert solid.volume == pytest.approx(16 * 23, abs=0.01)


def test_a_step_that_changes_sides_is_two_walls():
    solid = closed((square(0, 0), 4000, 0.5j), (square(4, 0), 6000, -0.5j))
    assert solid.faults() == []
    assert len(solid.of_kind("Wall")) == 4 + 2


@settings(max_examples=25, derandomize=True, deadline=None, database=None)
@given(seed=some.integers(0, 2**32 - 1), noise=some.sampled_from([0.01, 0.1, 0.5]), share=some.sampled_from([0.3, 1.0]))
def test_any_jumble_of_planes_makes_a_valid_solid(seed, noise, share):
    random = np.random.default_rng(seed)
    centres = random.uniform(-14, 14, (random.integers(2, 30), 2)) @ [1, 1j]
    levels, slopes = random.uniform(3, 12, len(centres)), random.normal(0, 0.4, (len(centres), 2)) @ [1, 1j]

    def height(x, y):
        away = (x + 1j * y)[..., None] - centres
        nearest = np.maximum(np.abs(away.real), np.abs(away.imag)).argmin(axis=-1)
        return levels[nearest] + ((x + 1j * y - centres[nearest]) * slopes[nearest]).real

    outline = shapely.box(-14, -12, 14, 12) - shapely.box(*random.uniform(0, 9, 2), 20, 20)
    solid, roofs = modelled(height, outline, random.uniform(0, 90), noise, share, seed=seed)
    assert shapely.area(roofs.geometry).sum() == pytest.approx(outline.area, abs=0.2)
    assert len(solid) == 1
