import numpy as np
import pytest

from rooftree.core.errors import InputError
from rooftree.core.imagery import indices
from rooftree.core.imagery.shadows import ShadowModel, colour_histogram
from rooftree.core.imagery.vegetation import PAPER_THRESHOLD, index_histogram, vegetation_threshold
from rooftree.core.published.fusion.focusing import (
    Region,
    focus,
)

LEAF = {name: np.float32([value]) for name, value in {"red": 0.1, "green": 0.3, "blue": 0.1, "nir": 0.7}.items()}
VISIBLE = {name: LEAF[name] for name in ("red", "green", "blue")}


def test_tree_colours_are_the_three_channels_of_the_paper():
    np.testing.assert_allclose(indices.tree_colours(LEAF).ravel(), [-0.5, -0.5, 0.75], rtol=1e-6)


def test_the_vegetation_index_uses_near_infrared_when_there_is_some():
    assert indices.vegetation_index(LEAF) == pytest.approx(0.75)
    assert indices.vegetation_index(VISIBLE) == pytest.approx(0.5)


@pytest.mark.filterwarnings("error")
def test_black_and_missing_pixels_have_no_index():
    pixels = np.float32([0, np.nan])
    assert np.isnan(indices.ndvi({"red": pixels, "nir": pixels})).all()


def test_a_missing_band_is_named():
    with pytest.raises(InputError, match="nir"):
        indices.NDVI.check(VISIBLE)


def test_the_threshold_falls_between_two_modes_and_never_above_that_of_the_paper():
    def threshold(*modes):
        values = np.random.default_rng(0).normal(modes, 0.02, (2000, len(modes)))
        return vegetation_threshold(index_histogram(values))

    assert threshold(0.0, 0.3) == pytest.approx(0.15, abs=0.03)
    assert threshold(0.1, 0.8) == threshold() == PAPER_THRESHOLD
    assert threshold(-0.1) > 0


def test_focusing_splits_what_stands_by_its_index():
    heights, index = np.zeros((20, 40), np.float32), np.zeros((20, 40), np.float32)
    heights[2:12, 2:12] = heights[2:12, 20:30] = heights[16] = 6
    index[:13, 15:] = 0.6
    index[5, 24] = 0  # a gap in the crown
    heights[19, 0] = index[3, 28] = np.nan
    regions = focus(heights, index, 0.5, 2.0, 0.3)
    assert (regions[6, 6], regions[5, 24], regions[6, 35]) == (Region.BUILDING, Region.TREE, Region.GROUND)
    assert (regions[16] == Region.GROUND).all()  # a wall is no building
    assert np.isnan([regions[19, 0], regions[3, 28]]).all()


def stripes(*colours):
    pixels = np.repeat(np.float32(colours), 50, axis=0) + np.random.default_rng(0).normal(
        0, 0.01, (50 * len(colours), 3)
    )
    return dict(zip(("red", "green", "blue"), pixels.T))


def test_shadow_is_the_darkest_cluster():
    bands = stripes((0.06, 0.07, 0.12), (0.7, 0.3, 0.2), (0.2, 0.45, 0.2), (0.6, 0.6, 0.6))
    shadow = ShadowModel.fit(colour_histogram(bands), 4).find(bands)
    assert np.flatnonzero(shadow).tolist() == list(range(50))


@pytest.mark.parametrize("colours", [[(0.6, 0.5, 0.5), (0.7, 0.7, 0.7)], [(np.nan,) * 3]])
def test_an_evenly_lit_or_empty_image_has_no_shadow(colours):
    bands = stripes(*colours)
    assert not ShadowModel.fit(colour_histogram(bands), 5).find(bands).any()
