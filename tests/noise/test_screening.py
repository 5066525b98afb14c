"""Which points are left out, in scenes where each is known to be real or not."""

import numpy as np
import pytest
from airborne import blotches, conifer, crane, land, lattice, photons, pylon, strut, wires
from clouds import write_cloud

from rooftree.core.io.survey import open_survey
from rooftree.core.points.cloud import RETURN_COLUMNS
from rooftree.core.progress import Progress
from rooftree.core.stages.noise import with_noise_marked, without_noise
from rooftree.core.tiling.engine import start_engine
from rooftree.core.tiling.job import Job
from rooftree.core.tiling.loading import load_points

CORNER = (500_000, 5_700_000, 40)
ARMS = [(6, 20), (7.5, 26), (5, 32)]
CIRCUITS = [(side * arm, up - 2) for arm, up in ARMS for side in (-1, 1)] + [(0, 38)]


@pytest.fixture
def screen(tmp_path):
    def run(real, *false):
        """The shares of the real and of the false points that are left out, and what the user is told."""
        xyz, progress = np.vstack([real, *false]), Progress()
        survey = open_survey(write_cloud(tmp_path / "a.las", xyz + CORNER, crs=32631), progress)
        with start_engine(progress=progress) as engine:
            points = load_points(engine, survey, RETURN_COLUMNS, every_point=True)
            before = len(progress.assumptions)
            cloud = with_noise_marked(without_noise(engine, points)).read(Job.over_points(engine, points, 0.5).grid)
        assert len(cloud) == len(xyz)
        gone, is_real = cloud["noise"] > 0, cloud["row"] < len(real)
        return gone[is_real].mean(), gone[~is_real].mean() if false else 0, " ".join(progress.assumptions[before:])

    return run


def raised(points, middle, radius, heights):
    """The points, with those near `middle` stopped by a solid whose `heights` follow the distance from it."""
    distance, points = np.hypot(*(points[:, :2] - middle).T), points.copy()
    points[distance < radius, 2] += heights(distance[distance < radius])
    return points


def village(density):
    """A round house and two trees."""
    trees = [conifer((x, 20, 0), 14, 4, int(60 * density), x) for x in (20, 70)]
    return np.vstack([raised(land(density), (25, 70), 8, lambda distance: 9 - distance / 2), *trees])


def wood(density):
    """A closed canopy, with glimpses of the ground."""
    return np.vstack([land(density / 20), photons(density * 96**2, (0, 0, 12), (96, 96, 22), 2)])


def puff(middle, spread, count):
    return np.random.default_rng(0).normal(middle, spread, (count, 3))


@pytest.mark.parametrize("density", [1.5, 8])
@pytest.mark.parametrize(
    ("scene", "share", "low", "high"),
    [
        (village, 0.01, -50, 100),
        (village, 0.2, -30, 60),
        (village, 0.05, 0, 80),
        (village, 0.05, 55, 70),
        (village, 0.5, 100, 104),
        (wood, 0.05, -50, 100),
        (wood, 0.05, 60, 80),
    ],
)
def test_photons_and_haze_are_left_out(screen, density, scene, share, low, high):
    real = scene(density)
    lost, found, said = screen(real, photons(share * len(real), (0, 0, low), (96, 96, high)))
    assert lost < 0.03
    assert found > 0.85  # the rest lie within the crowns or on the ground
    assert "noise" in said


@pytest.mark.parametrize(
    "clouds",
    [
        [puff((48, 48, 300), (18, 14, 8), 15_000)],
        [puff((48, 48, 60), (2.5, 2.5, 1), 800)],
        [puff((48, 48, 80), (10, 8, 4), 4000), puff((48, 48, 500), (10, 8, 4), 4000)],
    ],
    ids=["wider than the survey", "as small as a crown", "two decks"],
)
def test_cloud_is_left_out(screen, clouds):
    lost, found, said = screen(village(5), *clouds)
    assert lost < 0.001
    assert found > 0.999
    assert "cloud" in said


def test_cloud_that_hides_the_ground_is_left_out(screen):
    real = village(5)
    hidden = np.hypot(*(real[:, :2] - 55).T) < 20
    lost, found, _ = screen(real[~hidden], real[hidden] + puff((0, 0, 200), (0, 0, 4), hidden.sum()))
    assert (lost, found) == (0, 1)


@pytest.mark.parametrize(("density", "spacing"), [(2, 1.2), (10, 0.3)])
@pytest.mark.parametrize(
    "rigging",
    [
        lambda spacing: [wires((0, 10, 0), (96, 30, 0), CIRCUITS, spacing)],
        lambda spacing: [wires((0, 68, 13), (96, 76, 13), [(-1.2, 0), (1.2, 0)], spacing, sag=1)],
        lambda spacing: [pylon((48, 48, 0), ARMS, 38, spacing), wires((0, 48, 0), (48, 48, 0), CIRCUITS, spacing)],
        lambda spacing: [pylon((48, 48, 0), ARMS, 38, spacing)],
        lambda spacing: [lattice((48, 48, 0), 40, 7, 1.6, spacing)],
        lambda spacing: [crane((40, 44, 0), 40, 45, spacing)],
    ],
    ids=["wires over trees", "low wires over a roof", "a pylon with wires", "a pylon alone", "a bare mast", "a crane"],
)
def test_wires_and_masts_are_left_out(screen, density, spacing, rigging):
    lost, found, said = screen(village(density), *rigging(spacing))
    assert lost < 0.003
    assert found > 0.9
    assert "wires" in said or (density < 5 and "haze" in said)  # many sparse wires fill the air as haze does


@pytest.mark.parametrize(
    "real",
    [
        village(0.5),
        village(10),
        wood(4),
        np.vstack([land(5), conifer((48, 48, 0), 55, 5, 1200)]),
        np.vstack([land(5), (tree := conifer((95, 48, 0), 55, 5, 1200))[tree[:, 0] < 96]]),
        raised(land(5), (48, 48), 4, lambda distance: 70 - 10 * distance),
        raised(land(5), (48, 48), 12, lambda distance: 150),
        np.vstack([land(5), strut((5, 48, 2), (90, 48, 2), 0.1)]),
    ],
    ids=["sparse", "dense", "a wood", "a fir", "half a fir", "a spire", "a tower without walls", "a fence"],
)
def test_real_things_stay(screen, real):
    lost, _, said = screen(real)
    assert lost < 1e-4
    assert not said


def banks():
    """Two banks of a matched cloud, with a river from 40 to 80 m between them."""
    return np.vstack([land(20, 40), land(20, 30) + np.array([80, 0, 0])])


@pytest.mark.parametrize(("count", "low"), [(15, -9), (60, -9), (130, -9), (40, 2)])
def test_blotches_on_water_are_left_out_but_a_bridge_is_not(screen, count, low):
    bridge = land(20, 40, 8) + np.array([40, 0, 0])
    lost, found, said = screen(np.vstack([banks(), bridge]), blotches(count, (43, 13, low), (77, 96, 9)))
    assert lost < 0.01
    assert found > 0.98
    assert "image matching" in said


def test_boats_are_not_blotches(screen):
    boats = [land(20, 4, 10) + np.array([x, y, 2]) for x in (48, 58, 68) for y in (20, 40, 60)]
    assert screen(np.vstack([banks(), *boats])) == (0, 0, "")
