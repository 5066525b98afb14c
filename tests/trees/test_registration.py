import numpy as np
import pytest
from canopies import dome, image_of, rough, together, wood

from rooftree.core.trees.colour import greenness
from rooftree.core.trees.registration import best_shifts, match_blocks, shift_back

INNER, SIDE = np.s_[12:108, 32:128], 32  # three blocks by three


def scattered_wood(seed):
    places = np.random.default_rng(seed).uniform((0, 0, 2, 10), (80, 60, 5, 20), (120, 4))
    return together(*(dome(*place) for place in places))


def shifts_of(leaves, canopy):
    return best_shifts(match_blocks(leaves, canopy, 0.5, INNER, SIDE))


@pytest.mark.parametrize("cells", [(0, 0), (0, 3), (-4, 2), (5, -5)])
def test_an_image_out_of_register_is_moved_back(cells):
    canopy = scattered_wood(0)
    leaves = greenness(image_of(canopy))
    moved = np.roll(leaves, cells, (0, 1))
    assert np.array_equal(shift_back(moved, INNER, shifts_of(moved, canopy)), leaves[INNER])


def test_an_image_in_deep_shade_is_still_matched():
    canopy = scattered_wood(0)
    leaves = np.roll(greenness(image_of(canopy)), 3, 0)
    leaves[:, :80] *= 0.15
    assert [value.item() for value in shifts_of(leaves, canopy)] == [3, 0, True]


@pytest.mark.parametrize("kind", ["elsewhere", "leaf-off", "blank", "missing"])
def test_an_image_that_does_not_show_the_canopy_is_left_out(kind):
    canopy = scattered_wood(0)
    leaves = {
        "elsewhere": greenness(image_of(scattered_wood(1))),
        "leaf-off": np.where(canopy > 0, 0.02, 0.2).astype(np.float32),
        "blank": np.full_like(canopy, 0.1),
        "missing": np.full_like(canopy, np.nan),
    }[kind]
    assert np.isnan(shift_back(leaves, INNER, shifts_of(leaves, canopy))).all()


def test_the_sums_of_blocks_add_up():
    canopy = rough(wood(dome)[0])
    leaves = greenness(image_of(canopy))
    parts, whole = (match_blocks(leaves, canopy, 0.5, INNER, side) for side in (SIDE, 3 * SIDE))
    assert parts.sum(axis=(1, 2)) == pytest.approx(whole.ravel(), rel=1e-3, abs=0.1)
