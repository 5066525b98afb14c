"""What the command and the API refuse before any work."""

import math

import numpy as np
import pytest
import shapely

import rooftree
from rooftree.core import cli
from rooftree.core.io.frame import Frame
from rooftree.core.io.vectors import write_layers


def check(*arguments):
    cli._check_outputs(cli._parser().parse_args(["tiles", *map(str, arguments)]))


def test_a_geopackage_is_replaced_only_if_it_holds_nothing_but_earlier_results(tmp_path):
    path, frame = tmp_path / "my town.gpkg", Frame.for_crs("EPSG:27700")
    table = rooftree.Table(np.array([shapely.box(0, 0, 9, 9)]), {})
    check("-o", path)
    assert not path.exists()
    write_layers(path, {"buildings": table}, frame)
    check("-o", path)
    write_layers(path, {"buildings": table, "roads": table}, frame)
    with pytest.raises(rooftree.RooftreeError, match="would be lost: roads"):
        check("-o", path)


def test_the_report_cannot_replace_a_tile_of_the_survey(tmp_path):
    with pytest.raises(rooftree.RooftreeError, match=r"must end in \.html"):
        check("-o", tmp_path / "out.gpkg", "--report", "tiles/first.laz")


def test_a_shapefile_of_solids_is_refused(tmp_path):
    check("-o", tmp_path / "out.shp", "--layers", "roofs")
    with pytest.raises(rooftree.RooftreeError, match="cannot hold solids"):
        check("-o", tmp_path / "out.shp", "--layers", "buildings_3d")


def test_any_four_numbers_make_an_extent():
    assert rooftree.JobOptions(extent=[0, 1, 2, 3]).extent == rooftree.Bounds(0, 1, 2, 3)


@pytest.mark.parametrize("options", [{"tile_size": math.inf}, {"extent": (0, 0, math.inf, 1)}])
def test_infinite_settings_are_refused(options):
    with pytest.raises(rooftree.RooftreeError, match="must be a finite number"):
        rooftree.JobOptions(**options)
