"""The automatic filter tells buildings from landforms by what bounds them, from points and from a surface model."""

import numpy as np
import pytest
from landscapes import BUILT, GROUND, Landscape, crowns, from_middle
from scenes import centres
from scipy import ndimage

from rooftree.core.surfaces.ground_filter import find_ground, terrain_without_halls
from rooftree.core.surfaces.rules import POINTS, SURFACE

either_input = pytest.mark.parametrize("rules", [POINTS, SURFACE], ids=["points", "surface"])


def errors(landscape, rules):
    samples = landscape.lowest_points() if rules is POINTS else landscape.lowest_cells()
    found = terrain_without_halls(samples, find_ground(samples, rules), rules)
    return np.abs(found - landscape.terrain(*centres(landscape.grid)))


@either_input
@pytest.mark.parametrize("name", BUILT)
def test_a_building_goes(name, rules):
    landscape = BUILT[name]
    at = centres(landscape.grid)
    roof = (landscape.built(*at) > 2) & landscape.surveyed(*at)
    # Where a wide roof runs into the hill, its last few metres have too little wall to tell.
    assert np.percentile(errors(landscape, rules)[roof], 85 if name == "hall cut into a hillside" else 99) < 1.5


@either_input
@pytest.mark.parametrize("name", GROUND)
def test_a_landform_stays(name, rules):
    landscape = GROUND[name]
    at = centres(landscape.grid)
    off_faces = ndimage.morphological_gradient(landscape.terrain(*at), 3) < 1.9
    judged = off_faces & landscape.surveyed(*at) & (landscape.canopy(*at) == 0)
    # The edges of the survey cut a wedge out of the highest terrace, which looks like a house.
    assert np.percentile(errors(landscape, rules)[judged], 93 if name == "terraces" else 99) < 1.5


def test_a_closed_wood_of_any_shape_goes_from_a_surface_model():
    wood = Landscape(size=240, canopy=lambda *at: (from_middle(*at, (120, 120)) < 85) * crowns(*at))
    assert errors(wood, SURFACE).max() < 1
