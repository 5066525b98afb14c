"""Gaps that a raster marks in unusual ways or not at all, and zeros that are heights."""

import numpy as np
import pytest
from clouds import said
from scipy import ndimage
from virtual_rasters import write_vrt

from rooftree.core.io.images import open_image
from rooftree.core.io.rasters import open_raster
from rooftree.core.progress import Progress

pytestmark = pytest.mark.usefixtures("backend")

ROW, COLUMN = np.indices((200, 300))  # metres
OVAL = np.hypot(ROW / 100 - 1, COLUMN / 150 - 1) > 0.95
GAPS = {
    "collar": OVAL,
    "wedges": abs(COLUMN - 150 + (ROW - 100) / 8) > 138,
    "missing tile": (ROW // 70 == 1) & (COLUMN // 100 == 1),
    "rim": (ROW == 0) | (COLUMN == 0),
    "empty cells": np.random.default_rng(1).random(ROW.shape) < 0.2,
}
INLAND = np.maximum(220.0 - COLUMN, 0)  # metres from a coast


def town():
    """Heights above the ground: houses, and rough crowns between them."""
    random = np.random.default_rng(0)
    houses = np.where((ROW % 27 < 10) & (COLUMN % 31 < 12), 6 + (ROW % 27) / 4, 0)
    crowns = 14 - np.hypot(ROW % 27 - 18, COLUMN % 31 - 21) ** 2 / 2 + random.normal(0, 0.5, ROW.shape)
    return np.maximum(houses, crowns)


def surface(level):
    return town() + level + np.random.default_rng(2).normal(0, 0.03, ROW.shape)


def gaps_of(tmp_path, values, dtype="f4", model=None, **tags):
    progress = Progress()
    source = open_raster(write_vrt(tmp_path / "a.vrt", values.astype(dtype), **tags), progress, model=model)
    return np.isnan(source.read(source.grid)), said(progress)


@pytest.mark.parametrize("level", [3, 21, 800])
@pytest.mark.parametrize("shape", GAPS)
def test_undeclared_zeros_are_gaps(tmp_path, shape, level):
    gaps, log = gaps_of(tmp_path, np.where(GAPS[shape], 0, surface(level)))
    np.testing.assert_array_equal(gaps, GAPS[shape])
    assert "does not declare 0 as nodata" in log


@pytest.mark.parametrize("shape", ["collar", "missing tile"])
def test_zeros_above_a_deep_polder_are_gaps(tmp_path, shape):
    np.testing.assert_array_equal(gaps_of(tmp_path, np.where(GAPS[shape], 0, surface(-5)))[0], GAPS[shape])


@pytest.mark.parametrize(
    ("mark", "dtype"),
    [(-9999, "f4"), (3.4e38, "f4"), (-999.9, "f4"), (9999, "f4"), (-32768, "i2"), (255, "u1"), (65535, "u2")],
)
@pytest.mark.parametrize("model", ["surface", "terrain", "above ground"])
def test_other_marks_are_gaps(tmp_path, mark, dtype, model):
    gaps, log = gaps_of(tmp_path, np.where(OVAL, mark, town() + 21 * (model != "above ground")), dtype, model)
    np.testing.assert_array_equal(gaps, OVAL)
    assert f"does not declare {mark:.7g} as nodata" in log


def test_a_mark_among_scaled_heights(tmp_path):
    np.testing.assert_array_equal(
        gaps_of(tmp_path, np.where(OVAL, 65535, surface(400) * 100), "u2", Scale=0.01)[0], OVAL
    )


@pytest.mark.parametrize("rise", [0.2, 0.5])
def test_a_collar_round_a_wooded_hill_that_runs_down_to_the_sea(tmp_path, rise):
    wood = np.random.default_rng(0).uniform(3, 8, ROW.shape) + rise * COLUMN
    np.testing.assert_array_equal(gaps_of(tmp_path, np.where(OVAL, 0, wood))[0], OVAL)


def test_a_collar_beside_a_declared_value(tmp_path):
    values = np.where(OVAL, 0, np.where(GAPS["missing tile"], -5, surface(21)))
    np.testing.assert_array_equal(gaps_of(tmp_path, values, NoDataValue=-5)[0], OVAL | GAPS["missing tile"])


@pytest.mark.parametrize("mark", [0, -9999])
@pytest.mark.parametrize("kernel", [[0.5, 0.5], [-0.0625, 0.5625, 0.5625, -0.0625]], ids=["linear", "cubic"])
def test_pixels_that_resampling_blended_with_a_collar_go_too(tmp_path, mark, kernel):
    blended = ndimage.convolve(np.where(OVAL, mark, surface(60)), np.outer(kernel, kernel))
    gaps, _ = gaps_of(tmp_path, blended)
    assert gaps[(blended < 58) | (blended > 80)].mean() > 0.999
    assert not gaps[~ndimage.binary_dilation(OVAL, iterations=9)].any()


TRUE_HEIGHTS = {
    "beach": lambda: np.where(INLAND, INLAND / 40 + town(), 0),
    "steep coast": lambda: np.where(INLAND, INLAND + town(), 0),
    "quay": lambda: np.where(INLAND, 2.5 + town() * (INLAND > 4), 0),
    "polder": lambda: np.round(surface(0), 1),
    "dike": lambda: np.where(INLAND, np.interp(INLAND, [0, 8, 20], [0, 3, -4]) + town() * (INLAND > 20), 0),
    "roofs at zero": lambda: np.round(surface(-7)),
    "roofs at 255": lambda: np.round(surface(248)),
    "nDSM": lambda: np.maximum(surface(0), 0),
    "nDSM of tall things": lambda: np.where(town() > 3, town(), 0),
    "smoothed nDSM": lambda: ndimage.convolve(np.where(town() > 3, town(), 0), np.full((3, 3), 1 / 9)),
    "closed canopy": lambda: np.where(town() > 8, 0, np.random.default_rng(0).uniform(2, 25, ROW.shape)),
}


@pytest.mark.parametrize("scene", TRUE_HEIGHTS)
def test_true_heights_are_kept_in_silence(tmp_path, scene):
    gaps, log = gaps_of(tmp_path, TRUE_HEIGHTS[scene]())
    assert not gaps.any()
    assert "nodata" not in log


def test_the_ground_of_an_ndsm_is_kept_beside_an_undeclared_mark(tmp_path):
    np.testing.assert_array_equal(gaps_of(tmp_path, np.where(OVAL, -9999, town()))[0], OVAL)


def test_the_sea_is_kept_where_a_collar_goes(tmp_path):
    gaps, _ = gaps_of(tmp_path, np.where((INLAND > 0) & (COLUMN > 30), INLAND / 4 + town(), 0))
    np.testing.assert_array_equal(gaps, COLUMN <= 30)


def test_one_slab_among_zeros_is_warned_of_unless_it_is_known_what_it_is(tmp_path):
    slab = 15.0 * GAPS["missing tile"]
    (gaps, log), (_, silence) = gaps_of(tmp_path, slab), gaps_of(tmp_path, slab, model="above ground")
    assert not gaps.any()
    assert "declare 0 as its nodata" in log
    assert "nodata" not in silence
    np.testing.assert_array_equal(gaps_of(tmp_path, slab, model="terrain")[0], slab == 0)


@pytest.mark.parametrize("level", [-5, 60])
def test_every_window_gets_the_same_gaps(tmp_path, level):
    values = ndimage.uniform_filter(np.where(OVAL, 0, surface(level)).astype("f4"), 2 if level > 0 else 1)
    source = open_raster(write_vrt(tmp_path / "a.vrt", np.where(abs(values) < 1e-3, 0, values)), Progress())
    whole = source.read(source.grid)
    for top, left in np.ndindex(5, 12):
        rows, columns = slice(40 * top, 40 * top + 40), slice(25 * left, 25 * left + 25)
        np.testing.assert_array_equal(source.read(source.grid.window(rows, columns)), whole[rows, columns])
    np.testing.assert_array_equal(np.isnan(source.sample()), np.isnan(whole))


def test_the_edge_is_found_between_the_probes_of_a_large_raster(tmp_path, monkeypatch):
    monkeypatch.setattr("rooftree.core.io.probes._ACROSS", 2)
    monkeypatch.setattr("rooftree.core.io.probes._SIDES", (48, 48))
    np.testing.assert_array_equal(gaps_of(tmp_path, np.where(COLUMN < 70, 0, surface(21)))[0], COLUMN < 70)


def test_each_band_has_its_own_mask(tmp_path):
    masks = [OVAL, GAPS["wedges"]]
    for number, mask in enumerate(masks):
        write_vrt(tmp_path / f"mask{number}.vrt", np.where(mask, 0, 255).astype("u1"))
    source = '<SimpleSource><SourceFilename relativeToVRT="1">mask{}.vrt</SourceFilename></SimpleSource>'
    described = [f'<VRTRasterBand dataType="Byte">{source.format(number)}</VRTRasterBand>' for number in (0, 1)]
    path = write_vrt(tmp_path / "a.vrt", np.stack([surface(21)] * 2).astype("f4"), MaskBand=described)
    for band, mask in enumerate(masks):
        raster = open_raster(path, Progress(), band=band)
        np.testing.assert_array_equal(np.isnan(raster.read(raster.grid)), mask)


def test_alpha_hides_every_band(tmp_path):
    bands = np.stack([surface(20), surface(21), np.where(OVAL, 0, 255)])
    gaps, log = gaps_of(tmp_path, bands, ColorInterp=["Gray", "Undefined", "Alpha"], Description=["min", "max", ""])
    np.testing.assert_array_equal(gaps, OVAL)
    assert "Band 2" in log


@pytest.mark.parametrize(("margin", "dtype"), [(255, "u1"), (0, "u1"), (65535, "u2")])
@pytest.mark.parametrize("shape", ["collar", "wedges", "missing tile"])
def test_the_margin_of_an_image_is_a_gap_and_a_white_roof_is_not(tmp_path, shape, margin, dtype):
    random = np.random.default_rng(0)
    pixels = random.integers(30, 200, (3, *ROW.shape))
    pixels[:, 40:55, 140:160] = 255
    jpeg_noise = (random.random(pixels.shape) < 0.05) * (dtype == "u1") * 2
    pixels = np.where(GAPS[shape], abs(margin - jpeg_noise), pixels).astype(dtype)
    image = open_image(write_vrt(tmp_path / "a.vrt", pixels), Progress(), bands="R,G,B")
    np.testing.assert_array_equal(np.isnan(image.read(image.grid)["red"]), GAPS[shape])
    assert image.white == 255
