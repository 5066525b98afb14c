import numpy as np
import pyproj
import pytest
import shapely
from clouds import said
from crs_spellings import CUSTOM, PLACE, SPELLINGS, assert_in_place

from rooftree.core.grid import Bounds, Grid
from rooftree.core.io.crs import epsg_code, parse_reference
from rooftree.core.io.frame import Frame
from rooftree.core.io.rasters import RasterWriter, open_raster
from rooftree.core.io.vectors import write_layers
from rooftree.core.progress import Progress
from rooftree.core.table import Table

TOPS = {"tops": Table(shapely.points([PLACE]), {"id": np.array([1])})}


def stored(path):
    """The CRS that a file opens in, and its first point."""
    try:
        from osgeo import ogr
    except ImportError:
        import pyogrio.raw

        about, _, shapes, _ = pyogrio.raw.read(path)
        return pyproj.CRS(about["crs"]), shapely.from_wkb(shapes[0]).coords[0]
    source = ogr.Open(str(path))
    feature = source.GetLayer(0).GetNextFeature()
    return pyproj.CRS(source.GetLayer(0).GetSpatialRef().ExportToWkt()), feature.GetGeometryRef().GetPoint_2D()


@pytest.mark.parametrize(
    ("crs", "code"),
    [
        ("EPSG:7415", "EPSG:28992"),
        ("ESRI:102718", "EPSG:2263"),
        ("IGNF:LAMB93", "EPSG:2154"),
        ("OGC:CRS84", "EPSG:4326"),
        (pyproj.CRS(31467).to_wkt("WKT1_ESRI"), "EPSG:31467"),
        ("+proj=utm +zone=31 +datum=WGS84", "EPSG:32631"),
        ("+proj=utm +zone=31 +datum=WGS84 +units=ft", ""),
        ("+proj=utm +zone=31 +ellps=GRS80", ""),
    ],
    ids=range(8),
)
def test_a_code_is_found_only_where_the_crs_is_the_same(crs, code):
    assert epsg_code(parse_reference(crs).crs) == code


@pytest.mark.usefixtures("backend")
@pytest.mark.parametrize("ending", ["gpkg", "geojson", "shp", "fgb"])
@pytest.mark.parametrize("spelling", SPELLINGS)
def test_a_layer_opens_in_its_place(tmp_path, spelling, ending):
    (crs, code), progress = SPELLINGS[spelling], Progress()
    write_layers(tmp_path / f"a.{ending}", TOPS, Frame.for_crs(crs), progress=progress)
    system, place = stored(tmp_path / f"a.{ending}")
    assert_in_place(system, place, crs)
    if code:
        assert system.to_json_dict()["id"] == {"authority": "EPSG", "code": code}
    assert ("written in WGS 84" in said(progress)) == (ending == "geojson" and not code)


@pytest.mark.usefixtures("backend")
def test_geojson_with_no_crs_is_warned_of(tmp_path):
    write_layers(tmp_path / "a.geojson", TOPS, Frame(), progress=(progress := Progress()))
    assert "will open as degrees" in said(progress)


@pytest.mark.usefixtures("backend")
@pytest.mark.parametrize(("crs", "code"), [*list(SPELLINGS.values())[:3], (CUSTOM, None)], ids=range(4))
def test_a_geotiff_gets_the_code(tmp_path, crs, code):
    grid = Grid.covering(Bounds(*PLACE, PLACE[0] + 2, PLACE[1] + 2), 1.0)
    with RasterWriter(tmp_path / "a.tif", grid, Frame.for_crs(crs)) as writer:
        writer.write(grid, np.ones(grid.shape))
    system = pyproj.CRS(open_raster(tmp_path / "a.tif", Progress()).file.info.crs)
    assert_in_place(system, PLACE, crs)
    assert system.to_json_dict().get("id", {}).get("code") == code
