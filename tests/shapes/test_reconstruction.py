import numpy as np
import pytest
from scipy import ndimage
from skimage import morphology

from rooftree.core.published.dense_houses.reconstruction import pattern_spectrum, prominent_tops, reconstruct

CROSS, SQUARE = ndimage.generate_binary_structure(2, 1), np.ones((3, 3), bool)
GROWTH = [CROSS, SQUARE, CROSS, SQUARE, CROSS, CROSS]


@pytest.fixture(params=["smooth", "terraced"])
def hills(request):
    noise = ndimage.gaussian_filter(np.random.default_rng(1).normal(size=(50, 60)), 3)
    heights = np.maximum(noise * 40 + 2, 0).astype(np.float32)
    return np.round(heights) if request.param == "terraced" else heights


def slow_opening(surface, radius):
    eroded = surface
    for footprint in GROWTH[:radius]:
        eroded = ndimage.grey_erosion(eroded, footprint=footprint, mode="constant")
    return morphology.reconstruction(eroded, surface)


def test_reconstruction_matches_scikit_image(hills):
    marker = hills * np.random.default_rng(2).random(hills.shape, np.float32)
    np.testing.assert_array_equal(reconstruct(marker, hills), morphology.reconstruction(marker, hills))


def test_spectrum_is_the_volume_lost_between_openings(hills):
    volumes = [slow_opening(hills, radius).sum(dtype=float) for radius in range(7)]
    np.testing.assert_allclose(pattern_spectrum(hills, 6), -np.diff(volumes), atol=1e-2)


def test_nothing_is_rebuilt_across_missing_cells():
    surface = np.array([[5, 5, np.nan, 5, 5]], np.float32)
    marker = np.array([[4, 0, 0, 1, 0]], np.float32)
    np.testing.assert_array_equal(reconstruct(marker, surface), [[4, 4, np.nan, 1, 1]])


def test_an_empty_surface_has_an_empty_spectrum():
    assert pattern_spectrum(np.full((4, 4), np.nan, np.float32), 3).tolist() == [0, 0, 0]


def test_only_prominent_summits_are_tops():
    profile = np.array([[0, 5, 4.8, 4.9, 2, 4, 0, 0.3, 0]], np.float32)
    assert np.flatnonzero(prominent_tops(profile, 0.5)).tolist() == [1, 2, 3, 5]
