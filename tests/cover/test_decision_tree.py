import numpy as np
import pytest

from rooftree.core.published.decision_tree.thresholds import (
    BUILDING,
    OTHER,
    VEGETATION,
    Thresholds,
    WidthScale,
    decide,
    ground_widths,
)


@pytest.mark.parametrize(
    ("height", "ratio", "roughness", "width", "expected"),
    [
        (2.0, 60, 0.5, 4.15, BUILDING),
        (1.9, 100, 0.0, 4.0, OTHER),
        (8.0, 100, 0.0, 4.2, OTHER),
        (8.0, 100, 0.6, 4.0, OTHER),
        (2.0, 60, 0.6, 4.15, VEGETATION),
        (8.0, 20, 0.1, 4.1, OTHER),
        (8.0, 20, 0.1, np.nan, VEGETATION),
        (8.0, 90, 0.1, np.nan, BUILDING),
        (8.0, 90, np.nan, 4.0, OTHER),
        (np.nan, 90, 0.0, 4.0, np.nan),
    ],
)
def test_follows_the_papers_table(height, ratio, roughness, width, expected):
    np.testing.assert_array_equal(decide(*np.array([[height], [ratio], [roughness], [width]]), Thresholds()), expected)


@pytest.mark.parametrize("hard", [0.02, 4.4, 44.0])
@pytest.mark.parametrize("scatter", [0.01, 0.08])
def test_widths_in_any_unit_pass_on_roofs_and_fail_in_foliage(hard, scatter):
    widths = hard * np.random.default_rng(0).normal(1, scatter, 5000)
    scale = WidthScale.of(ground_widths(np.zeros(5000), widths))
    assert scale.apply(hard) == pytest.approx(4.0, abs=0.02)
    assert np.mean(scale.apply(widths) < 4.2) > 0.94
    assert scale.apply(1.3 * hard) > 4.2


def test_there_is_no_scale_without_open_ground():
    assert WidthScale.of(ground_widths(np.full(500, 10.0), np.full(500, 4.0))) is None
