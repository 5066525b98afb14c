"""CRSs as surveys spell them, and the check that a layer written in one opens in the right place."""

import pyproj

CUSTOM = "+proj=tmerc +lon_0=3.3 +x_0=700000 +datum=WGS84"
PLACE = (700_000.0, 6_300_000.0)

#: Each CRS, and the EPSG code that it has.
SPELLINGS = {
    "compound": (pyproj.CRS("EPSG:5698").to_wkt(), 2154),
    "ESRI code": ("ESRI:102110", 2154),
    "ESRI text": (pyproj.CRS(2154).to_wkt("WKT1_ESRI"), 2154),
    "ESRI only": ("ESRI:102132", None),
    "custom": (CUSTOM, None),
}


def assert_in_place(stored_crs, stored_place, crs):
    """The file's own CRS puts its point where PLACE is in `crs`."""
    back = pyproj.Transformer.from_crs(stored_crs, pyproj.CRS(crs), always_xy=True).transform(*stored_place)
    assert max(abs(back[0] - PLACE[0]), abs(back[1] - PLACE[1])) < 0.02
