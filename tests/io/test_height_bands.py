"""Which band holds the heights, and in which unit."""

import numpy as np
import pytest
from clouds import FOOT, US_FOOT, Listener, read_cloud, said, write_cloud
from virtual_rasters import GRID, write_vrt

from rooftree.core.io.frame import Frame
from rooftree.core.io.rasters import RasterWriter, open_raster
from rooftree.core.progress import Progress

pytestmark = pytest.mark.usefixtures("backend")

_RANDOM = np.random.default_rng(0)
_LOW = _RANDOM.normal(30, 0.1, GRID.shape)
_DEPTH = np.where(_RANDOM.random(GRID.shape) < 0.4, _RANDOM.uniform(2, 15, GRID.shape), 0.05)
PDAL = {
    "min": _LOW,
    "max": _LOW + _DEPTH,
    "mean": _LOW + _DEPTH / 2,
    "idw": _LOW + _DEPTH / 3,
    "count": _RANDOM.integers(1, 60, GRID.shape),
    "stdev": _DEPTH / 4,
}


def opened(tmp_path, values, options=(), **tags):
    progress = Listener()
    return open_raster(write_vrt(tmp_path / "a.vrt", np.float32(values), **tags), progress, **dict(options)), progress


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize(("model", "wanted"), [("surface", "max"), ("terrain", "min"), ("above ground", "max")])
@pytest.mark.parametrize("order", [list(PDAL), ["max", "min"], ["mean", "count", "min", "max"]], ids=len)
def test_the_band_suits_the_model(tmp_path, order, model, wanted, named):
    tags = {"Description": order} if named else {}
    source, progress = opened(tmp_path, [PDAL[name] for name in order], {"model": model}, **tags)
    np.testing.assert_allclose(source.read(GRID), PDAL[wanted], rtol=1e-6)
    assert f"Band {order.index(wanted) + 1} of a.vrt is used" in said(progress)
    assert not progress.warnings


@pytest.mark.parametrize(
    ("names", "band"),
    [(["intensity_max", "Z_max"], 1), (["DTM", "nDSM", "DSM"], 2), (["count", "idw"], 1), (["DSM min", "DSM max"], 1)],
)
def test_other_names(tmp_path, names, band):
    assert opened(tmp_path, [_LOW] * len(names), Description=names)[0].band == band


def test_bands_that_do_not_settle_it_are_warned_of(tmp_path):
    source, progress = opened(tmp_path, [PDAL["max"], PDAL["count"]])
    assert source.band == 0
    assert "Band 1 is used. If that is wrong" in progress.warnings[0]


def test_a_band_in_feet_on_a_map_in_metres_is_warned_of_and_the_remedy_works(tmp_path):
    source, progress = opened(tmp_path, _LOW, UnitType="US survey foot")
    assert source.unit == US_FOOT
    assert "heights were converted" in progress.warnings[0]
    remedy = progress.warnings[0].rstrip(".").split()[-1]
    source, progress = opened(tmp_path, _LOW, {"crs": remedy}, UnitType="US survey foot")
    assert (remedy, source.unit, progress.warnings) == ("EPSG:27700+5714", 1, [])


@pytest.mark.parametrize(
    ("tags", "options", "unit", "logged"),
    [
        ({"UnitType": "cm"}, {}, 0.01, "units of 0.01 m"),
        ({"UnitType": "ft", "crs": "EPSG:27700+6360"}, {}, FOOT, "in feet, as its band says"),
        ({"UnitType": "ft", "crs": "EPSG:2903"}, {"heights": False}, FOOT, "in feet, as its band says"),
        ({"UnitType": "m", "crs": "EPSG:2903"}, {}, 1, "in metres, as its band says"),
        ({"UnitType": "metre"}, {"crs": "EPSG:27700+6360"}, US_FOOT, "read as US survey feet"),
    ],
)
def test_a_unit_that_is_not_in_doubt_is_logged_without_a_warning(tmp_path, tags, options, unit, logged):
    source, progress = opened(tmp_path, _LOW, options, **tags)
    assert (source.unit, progress.warnings) == (unit, [])
    assert logged in said(progress)


def test_our_own_raster_in_feet_is_not_warned_of(tmp_path):
    with RasterWriter(tmp_path / "a.tif", GRID, Frame.for_crs("EPSG:27700+6360"), heights=True) as writer:
        writer.write(GRID, _LOW)
    assert (open_raster(tmp_path / "a.tif", progress := Listener()).unit, progress.warnings) == (US_FOOT, [])


def test_the_unit_of_a_cloud_is_logged_with_no_crs_and_for_single_tiles(tmp_path):
    (tmp_path / "a.csv").write_text("x,y,z (ft)\n1000,2000,30\n")
    write_cloud(tmp_path / "in" / "a.las", crs=27700)
    write_cloud(tmp_path / "in" / "b.las", crs="EPSG:27700+6360")
    for name in ("a.csv", "in"):
        read_cloud(tmp_path / name, progress=(progress := Progress()))
        assert "feet" in said(progress)
