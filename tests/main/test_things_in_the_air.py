"""What does not stand on the ground becomes neither a building nor a tree, and the user is told."""

import laspy
import numpy as np
import pytest
import shapely
from airborne import blotches, land, photons, wires
from blocks import DEPTH, WIDTH, assert_same_shapes, read_block, shapes_of
from clouds import write_cloud
from results import write_raster

import rooftree

CRS = 32631


@pytest.fixture(scope="module")
def block(simulated):
    return read_block(simulated.cloud)


@pytest.fixture(scope="module")
def corner(block):
    return np.array([*block[0][:, :2].min(axis=0), np.percentile(block[0][:, 2], 20)])


@pytest.fixture(scope="module")
def clean(block, tmp_path_factory):
    return rooftree.delineate(write_cloud(tmp_path_factory.mktemp("clean") / "a.las", block[0], crs=CRS, **block[1]))


@pytest.fixture
def spoiled(block, corner, tmp_path):
    def write(more, label=0):
        values = {name: np.append(column, np.ones(len(more), np.uint8)) for name, column in block[1].items()}
        labels = np.repeat([0, label], [len(block[0]), len(more)])
        xyz = np.vstack([block[0], corner + more])
        return write_cloud(tmp_path / "a.las", xyz, crs=CRS, classification=labels, **values)

    return write


PHOTONS = photons(4000, (0, 0, -50), (WIDTH, DEPTH, 100))
WIRES = wires((0, 15, 0), (WIDTH, 45, 0), [(side, up) for side in (-6, 6) for up in (24, 30, 36)], 0.3)


def mapped(path, run=rooftree.delineate, **options):
    progress = rooftree.Progress()
    return run(path, progress=progress, options=rooftree.JobOptions(**options)), " ".join(progress.assumptions)


@pytest.mark.parametrize(
    ("more", "label", "words"),
    [(PHOTONS, 0, "left out as noise"), (WIRES, 0, "look like wires"), (WIRES, 14, "labelled as noise or wires")],
    ids=["photons", "wires", "labelled wires"],
)
def test_the_result_is_the_clean_one(spoiled, clean, more, label, words):
    found, said = mapped(spoiled(more, label))
    assert_same_shapes(shapes_of(found), shapes_of(clean), 0.03, miscount=1)
    assert found["trees"]["height"].max() == pytest.approx(clean["trees"]["height"].max(), abs=0.5)
    assert words in said


def test_neither_tiles_nor_resuming_change_what_is_left_out(spoiled, tmp_path):
    path = spoiled(np.vstack([PHOTONS, WIRES]))
    whole, said = mapped(path)
    for _ in range(2):
        tiled, said_again = mapped(path, tile_size=32, work_folder=tmp_path / "work")
        assert_same_shapes(shapes_of(tiled), shapes_of(whole))
        assert said_again == said


def test_trusting_the_ground_class_does_not_let_the_noise_in(block, corner, clean, tmp_path, run_algorithm):
    xyz = np.vstack([block[0], corner + PHOTONS])
    ground = tmp_path / "ground.las"
    run_algorithm("rooftree:classifyground", INPUT=write_cloud(tmp_path / "a.las", xyz, crs=CRS), OUTPUT=ground)
    labels = np.where(np.asarray(laspy.read(ground).classification) == 2, 2, 1)
    path = write_cloud(tmp_path / "b.las", xyz, crs=CRS, classification=labels)
    found = rooftree.delineate(path, settings=rooftree.Settings(use_ground_class=True))
    assert found["trees"]["height"].max() == pytest.approx(clean["trees"]["height"].max(), abs=0.5)


@pytest.mark.parametrize("tool", ["classifyground", "classifypoints"])
@pytest.mark.parametrize("wire_label", [0, 14])
def test_a_classified_copy_keeps_every_point_and_marks_the_noise(spoiled, run_algorithm, tmp_path, tool, wire_label):
    source = laspy.read(path := spoiled(np.vstack([PHOTONS, WIRES])))
    source.classification[-len(WIRES) :] = wire_label
    source.write(path)
    run_algorithm(f"rooftree:{tool}", INPUT=path, OUTPUT=tmp_path / "out.las")
    copy = laspy.read(tmp_path / "out.las")
    np.testing.assert_array_equal(copy.xyz, source.xyz)
    real, stray, wire = np.split(np.asarray(copy.classification), [-len(PHOTONS) - len(WIRES), -len(WIRES)])
    assert np.isin(real, (7, 18)).mean() < 0.01
    assert set(stray[PHOTONS[:, 2] > 25]) <= {1, 18}  # in a wire's cell, a photon has the wire's class
    assert (stray[PHOTONS[:, 2] > 25] == 18).mean() > 0.9
    assert (stray[PHOTONS[:, 2] < -5] == 7).all()
    assert (wire == (wire_label or 1)).mean() > 0.98


@pytest.mark.parametrize("as_surface", [False, True])
def test_nothing_stands_on_a_river(tmp_path, as_surface):
    west = land(20, 50)
    west[(np.abs(west[:, :2] - (25, 48)) < 7).all(axis=1), 2] += 6
    xyz = np.vstack([west, land(20, 24) + np.array([90, 0, 0]), blotches(60, (53, 3, -9), (87, 93, 9))])
    if as_surface:
        top = np.full((192, 228), np.nan, np.float32)
        np.fmax.at(top, (np.clip(191 - (2 * xyz[:, 1]).astype(int), 0, 191), (2 * xyz[:, 0]).astype(int)), xyz[:, 2])
        path = write_raster(tmp_path / "a.tif", top + 40, north=5_700_096.0, epsg=CRS)
        found, said = mapped(path, rooftree.delineate_surface)
    else:
        found, said = mapped(write_cloud(tmp_path / "a.las", xyz + np.array([500_000, 5_700_000, 40]), crs=CRS))
    assert shapely.area(found["buildings"].geometry) == pytest.approx([196], rel=0.1)
    assert len(found["trees"]) == len(found["vegetation"]) == 0
    assert "image matching" in said
