"""A small piece of the simulated survey, on disk and in memory."""

import laspy
import numpy as np
import pytest
import shapely
from results import read_raster

import rooftree

_SIDE = 60  # metres, from the north-west corner


@pytest.fixture(scope="session")
def corner(simulated):
    return shapely.box(
        simulated.bounds.west, simulated.bounds.north - _SIDE, simulated.bounds.west + _SIDE, simulated.bounds.north
    )


@pytest.fixture(scope="session")
def cloud_file(simulated, corner, tmp_path_factory):
    whole = laspy.read(simulated.cloud)
    path = tmp_path_factory.mktemp("api") / "corner.laz"
    whole[shapely.contains_xy(corner, np.array(whole.x), np.array(whole.y))].write(path)
    return path


@pytest.fixture
def cloud(cloud_file):
    return laspy.read(cloud_file)


@pytest.fixture(scope="session")
def dsm(simulated):
    values, transform = read_raster(simulated.dsm)
    return rooftree.Raster(values[: 2 * _SIDE, : 2 * _SIDE], transform, simulated.crs)


@pytest.fixture(scope="session")
def houses(simulated, corner):
    inside = simulated.buildings.take(shapely.contains(corner, simulated.buildings.geometry))
    return rooftree.Table(inside.geometry, {"id": inside["id"], "ridge": inside["ridge"]}, simulated.crs)
