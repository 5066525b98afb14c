"""What the scorer gives to the plugin."""

from pathlib import Path

import laspy
import numpy as np
import pytest
from osgeo import gdal

from rooftree.scripts.evaluation.inputs import thinned_rows, write_dsm
from rooftree.scripts.evaluation.sites import EvaluationError, Site
from rooftree.scripts.evaluation.trial import Trial

SITE = Site(Path(), "towns", "row", 32631, cell=1.0)


def labelled(x, z, classes):
    """Points along a line."""
    cloud = laspy.create(point_format=6, file_version="1.4")
    cloud.x, cloud.y, cloud.z = np.array(x), np.full(len(x), 0.5), np.array(z)
    cloud.classification = np.array(classes, np.uint8)
    return cloud


def test_no_label_reaches_the_plugin(tmp_path):
    cloud = labelled([0.5, 1.5], [1.0, 7.0], [2, 6])
    cloud.add_extra_dims([laspy.ExtraBytesParams(name, "f4") for name in ("Pulse width", "predicted")])
    for name in ("intensity", "user_data", "withheld", "Pulse width", "predicted"):
        cloud[name] = np.array([0, 1])
    given = laspy.read(Trial().write_inputs(SITE, [cloud], tmp_path)["INPUT"])
    kept = {name for name in given.point_format.dimension_names if np.any(given[name])}
    assert kept == {"X", "Y", "Z", "intensity", "Pulse width"}
    assert given.xyz == pytest.approx(cloud.xyz)


def test_a_misspelt_setting_is_not_scored_as_the_default(provider):
    with pytest.raises(EvaluationError, match="has no parameter SEPERATE"):
        Trial().setting(SEPERATE=False).run("rooftree:delineate", {})


def test_thinning_keeps_one_point_a_square():
    cloud = labelled(np.arange(0.05, 8, 0.1), np.zeros(80), np.zeros(80))
    assert (np.asarray(cloud.x)[thinned_rows(cloud, 0.25)] // 2).tolist() == [0, 1, 2, 3]


def test_the_dsm_has_the_highest_point_but_no_noise_and_fills_only_small_gaps(tmp_path):
    cloud = labelled([0.2, 0.5, 0.8, 8.5], [1.0, 5.0, 90.0, 2.0], [2, 6, 18, 2])
    raster = gdal.Open(str(write_dsm(SITE, [cloud], tmp_path / "dsm.tif")))
    assert raster.GetGeoTransform() == (0, 1, 0, 1, 0, -1)
    assert raster.ReadAsArray().tolist() == [[5, 5, 5, 5, -9999, 2, 2, 2, 2]]
