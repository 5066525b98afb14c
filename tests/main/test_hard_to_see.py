"""What the main job does where the survey hides something: it completes it, or says that it cannot."""

import numpy as np
import pytest
import shapely
from clouds import write_cloud
from results import read_raster, write_raster

import rooftree
from rooftree.scripts.training.degrade import as_matched


@pytest.mark.parametrize("degrees", [0, 25, 60])
def test_a_corner_under_a_closed_crown_is_completed(tmp_path, degrees):
    rng, turn, middle = np.random.default_rng(0), np.exp(1j * np.radians(degrees)), 500_030 + 200_030j
    places = rng.uniform(-30, 30, (60 * 60 * 12, 2)) @ [1, 1j]
    along, across, from_corner = places.real, places.imag, np.abs(places - (8 + 5j)) / 3
    z = np.where((abs(along) < 8) & (abs(across) < 5), 8 - 0.6 * abs(across), 0) + rng.normal(0, 0.03, len(places))
    crown = 10 + 4 * np.sqrt(np.clip(1 - from_corner**2, 0, 1)) - rng.exponential(0.8, len(places))
    places, z = middle + places * turn, np.where(from_corner < 1, crown, z)
    cloud = write_cloud(tmp_path / "house.las", np.column_stack([places.real, places.imag, 10 + z]), crs="EPSG:27700")
    (house,) = rooftree.delineate(cloud, layers=["buildings"])["buildings"].geometry
    corner = middle + (8 + 5j) * turn
    assert shapely.get_num_coordinates(house) == 5
    assert np.abs(shapely.get_coordinates(house) @ [1, 1j] - corner).min() < 0.6


def test_a_stereo_surface_with_trees_asks_for_an_image(simulated, tmp_path):
    heights, (west, _, _, north, _, _) = read_raster(simulated.dsm)
    smeared = as_matched(heights.astype(np.float32), 0.5, 1.0, 0.1, np.random.default_rng(0))
    stereo = write_raster(tmp_path / "stereo.tif", smeared, west=west, north=north, epsg=32631)

    def asks(*surface, **image):
        return any("Give an orthoimage" in text for text in rooftree.delineate_surface(*surface, **image).warnings)

    assert (asks(stereo), asks(stereo, image=simulated.image), asks(simulated.dsm)) == (True, False, False)
