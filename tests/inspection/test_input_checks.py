"""A survey that is not what it seems is mapped as what it is, or gets a warning. A sound one gets neither."""

import laspy
import numpy as np
import pytest
import shapely
from blocks import assert_same_shapes, shapes_of
from clouds import FOOT, Listener, said, write_cloud
from results import read_raster, write_raster
from scipy import ndimage

import rooftree
from rooftree.core.grid import Grid
from rooftree.core.io.survey import open_survey
from rooftree.core.progress import Progress
from rooftree.core.stages.input_checks import check_points
from rooftree.core.surfaces.rounding import restore_rounded
from rooftree.core.tiling.engine import start_engine
from rooftree.core.tiling.loading import load_points
from rooftree.core.workflows.inspection import inspect_survey

EPSG = 32631
CRS = f"EPSG:{EPSG}"
GROUND = 2
AREAS = ("buildings", "vegetation")


class Mapped:
    """The main job's result, and what it said."""

    def __init__(self, path, layers=AREAS, **keywords):
        self.progress = Listener()
        job = rooftree.delineate_surface if path.suffix == ".tif" else rooftree.delineate
        self.found = job(path, layers=layers, progress=self.progress, **keywords)
        self.said, self.warnings = said(self.progress), " ".join(self.progress.warnings)

    def area(self, layer):
        return shapely.union_all(self.found[layer].geometry)

    def agreement(self, other, within=None):
        """The lesser of the two layers' intersection over union."""
        pairs = [(self.area(layer), other.area(layer)) for layer in AREAS]
        pairs = [shapely.intersection(pair, within) for pair in pairs] if within else pairs
        return min(ours.intersection(theirs).area / ours.union(theirs).area for ours, theirs in pairs)


class Town:
    """The simulated survey, to be written out in other guises."""

    def __init__(self, simulated, folder):
        cloud = laspy.read(simulated.cloud)
        self.xyz, self.labels, self.folder, self.bounds = cloud.xyz, simulated.labels, folder, simulated.bounds
        self.returns = {name: np.array(cloud[name]) for name in ("return_number", "number_of_returns")}
        self.pulse = np.cumsum(self.returns["return_number"] == 1)
        self.dsm, self.dtm = read_raster(simulated.dsm)[0], read_raster(simulated.dtm)[0]
        self.above_ground = self.xyz[:, 2] - simulated.ground_level(*self.xyz[:, :2].T)

    def cloud(self, name, keep=slice(None), z=None, crs=CRS):
        xyz = self.xyz if z is None else np.column_stack([self.xyz[:, :2], z])
        returns = {column: values[keep] for column, values in self.returns.items()}
        return write_cloud(self.folder / f"{name}.las", xyz[keep], crs=crs, **returns)

    def raster(self, name, heights, cell=0.5):
        return write_raster(self.folder / f"{name}.tif", heights, cell, self.bounds.west, self.bounds.north, EPSG)

    def nodes(self, heights, cell=0.5):
        row, col = np.indices(heights.shape).reshape(2, -1) + 0.5
        return np.column_stack([self.bounds.west + col * cell, self.bounds.north - row * cell, heights.ravel()])

    def some_pulses(self, share):
        return np.random.default_rng(0).random(self.pulse.max() + 1)[self.pulse] < share


@pytest.fixture(scope="module")
def town(simulated, tmp_path_factory):
    return Town(simulated, tmp_path_factory.mktemp("guises"))


@pytest.fixture(scope="module")
def scan(town):
    return Mapped(town.cloud("scan"))


@pytest.fixture(scope="module")
def surface(town):
    return Mapped(town.raster("surface", town.dsm))


def test_sound_data_gets_no_warning_and_no_finding(town, scan, surface):
    for mapped in (scan, surface, Mapped(town.cloud("sparse", town.some_pulses(0.08)))):
        assert mapped.warnings == ""
        assert not any(words in mapped.said for words in ("one point to each", "ground already", "density varies"))


@pytest.mark.parametrize("suffix", [".las", ".xyz"])
def test_gridded_points_give_what_the_raster_gives(town, tmp_path, suffix):
    heights = np.round(ndimage.maximum_filter(town.dsm, 2)[1::2, 1::2], 2)
    path, nodes = tmp_path / f"grid{suffix}", town.nodes(heights, 1.0)
    if suffix == ".las":
        write_cloud(path, nodes)
    else:
        np.savetxt(path, nodes, fmt="%.2f")
    gridded, raster = Mapped(path, crs=CRS), Mapped(town.raster("metre", heights, 1.0))
    assert "one point to each cell of 1 m" in gridded.said
    assert gridded.warnings == ""
    assert_same_shapes(shapes_of(gridded.found), shapes_of(raster.found))


def test_a_grid_with_many_empty_cells_is_a_surface(town, tmp_path):
    heights = np.round(ndimage.maximum_filter(town.dsm, 2)[1::2, 1::2], 2)
    heights[np.random.default_rng(0).random(heights.shape) < 0.25] = np.nan
    nodes = town.nodes(heights, 1.0)
    gridded = Mapped(write_cloud(tmp_path / "holes.las", nodes[~np.isnan(nodes[:, 2])], crs=CRS))
    assert "one point to each cell of 1 m" in gridded.said
    assert gridded.agreement(Mapped(town.raster("holes", heights, 1.0))) > 0.99


@pytest.mark.parametrize("mark", [-9999, 0])
def test_the_nodata_of_a_raster_is_a_gap_in_its_points_too(town, tmp_path, mark):
    heights = np.round(ndimage.maximum_filter(town.dsm, 2)[1::2, 1::2], 2) + 20
    outside = np.add(*np.indices(heights.shape)) < 60
    np.savetxt(tmp_path / "grid.xyz", town.nodes(np.where(outside, mark, heights), 1.0), fmt="%.2f")
    gridded = Mapped(tmp_path / "grid.xyz", crs=CRS)
    assert gridded.warnings == ""
    assert gridded.agreement(Mapped(town.raster("clipped", np.where(outside, np.nan, heights), 1.0))) > 0.99


def test_a_turned_grid_is_a_surface_too(town, surface, tmp_path):
    nodes, angle = town.nodes(town.dsm), np.radians(7)
    middle = nodes[:, :2].mean(axis=0)
    nodes[:, :2] = middle + (nodes[:, :2] - middle) @ [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]
    turned = Mapped(write_cloud(tmp_path / "turned.las", nodes, crs=CRS))
    assert "read as a surface model" in turned.said
    for layer in AREAS:
        assert turned.area(layer).area == pytest.approx(surface.area(layer).area, rel=0.06)


@pytest.mark.parametrize(("highest", "corner"), [(True, 0.0), (True, 0.37), (False, 0.0)])
def test_the_tops_of_cells_are_a_surface_and_points_drawn_from_them_are_not(town, scan, highest, corner):
    order = np.argsort(-town.xyz[:, 2]) if highest else np.random.default_rng(0).permutation(len(town.xyz))
    _, firsts = np.unique(np.floor(town.xyz[order, :2] - corner) @ (1e8, 1), return_index=True)
    thinned = Mapped(town.cloud(f"thinned-{highest}-{corner}", order[firsts]))
    assert ("read as a surface model" in thinned.said) == highest
    assert thinned.agreement(scan) > 0.7


def test_gridded_points_can_still_be_classified_one_by_one(town, run_algorithm, tmp_path):
    source, copy = write_cloud(tmp_path / "grid.las", town.nodes(town.dsm), crs=CRS), tmp_path / "classified.las"
    run_algorithm("rooftree:classifypoints", INPUT=source, OUTPUT=copy)
    cloud = laspy.read(copy)
    built = shapely.contains_xy(Mapped(source).area("buildings").buffer(-0.5), cloud.x, cloud.y)
    assert len(cloud) == town.dsm.size
    assert np.mean(cloud.classification[built] == 6) > 0.9


def test_rounded_heights_are_smoothed_and_warned_of(town, scan, surface):
    for path, clean in (
        (town.raster("whole", np.round(town.dsm)), surface),
        (town.cloud("whole", z=np.round(town.xyz[:, 2])), scan),
    ):
        rounded = Mapped(path)
        assert "rounded to steps of 1 m" in rounded.warnings
        assert rounded.agreement(clean) > 0.8


def test_restoring_gives_a_slope_back_and_keeps_a_wall():
    grid = Grid(0.5, 0, 0, 40, 60)
    row, col = np.indices(grid.shape)
    true = (0.21 * col + 0.13 * row + 8 * (col >= 30)).astype(np.float32)
    errors = np.abs(restore_rounded(grid, np.round(true), 1.0) - true)
    assert errors.mean() < 0.4 * np.abs(np.round(true) - true).mean()
    assert errors.max() < 0.7


def test_heights_above_the_ground_need_no_warning(town, scan, surface):
    for path, clean in (
        (town.raster("ndsm", town.dsm - town.dtm), surface),
        (town.cloud("normalised", z=town.above_ground), scan),
    ):
        normalised = Mapped(path)
        assert "above the ground already" in normalised.said
        assert normalised.warnings == ""
        assert normalised.agreement(clean) > 0.93


def test_ground_that_is_nodata_lies_at_zero(town, surface):
    heights = town.dsm - town.dtm
    objects = Mapped(town.raster("objects", np.where(heights > 0.5, heights, np.nan)))
    assert "taken to be above the ground" in objects.warnings
    assert objects.agreement(surface) > 0.93


def closed_canopy():
    row, col = np.indices((60, 60))
    random = np.random.default_rng(0)
    crowns = [top - 0.08 * ((row - r) ** 2 + (col - c) ** 2) for r, c, top in random.uniform(0, (60, 60, 4), (70, 3))]
    return 11 + np.maximum(np.max(crowns, axis=0), -8) + random.normal(0, 0.8, row.shape)


def test_a_closed_canopy_model_keeps_its_heights(town):
    canopy = Mapped(town.raster("chm", closed_canopy()), layers=(*AREAS, "trees"))
    assert "give a terrain model as dtm" in canopy.warnings
    assert canopy.area("vegetation").area > 0.95 * 900
    assert 12 < np.median(canopy.found["trees"]["height"]) < 16


def test_a_closed_canopy_on_a_hill_asks_for_a_terrain_model_unless_it_has_one(town):
    dsm = town.raster("wood", 300 + closed_canopy())
    assert "Give a terrain model as dtm" in Mapped(dsm).warnings
    assert "shows no ground" not in Mapped(dsm, dtm=town.raster("hill", np.full((60, 60), 300.0))).said


def test_the_terrain_of_a_surface_model_is_checked_too(town):
    with pytest.warns(rooftree.RooftreeWarning, match="shows no ground"):
        rooftree.terrain_model(town.raster("wood", 300 + closed_canopy()))


def test_a_cloud_without_its_ground_points_is_warned_of(town):
    assert "shows no ground" in Mapped(town.cloud("objects", town.labels != GROUND)).warnings


def test_flat_roofs_do_not_pass_for_the_missing_ground(town):
    row, col = np.indices((120, 120))
    heights = np.where((row % 15 < 10) & (col % 15 < 10), 300 + np.tile(closed_canopy(), (2, 2)), np.nan)
    heights[:45, :45] = np.nanmin(heights)
    assert "shows no ground" in Mapped(town.raster("hall", heights, 1.0)).warnings


def test_undeclared_feet_are_warned_of_with_a_remedy_that_works(town, scan):
    path = town.cloud("feet", z=town.xyz[:, 2] / FOOT)
    assert f"set crs to {CRS}+6360" in Mapped(path).warnings
    assert f"set crs to {CRS}+6360" in Mapped(town.raster("feet", town.dsm / FOOT)).warnings
    mended = Mapped(path, crs=f"{CRS}+6360")
    assert mended.warnings == ""
    assert mended.agreement(scan) > 0.99


def test_whole_decimetres_are_not_called_rounded_metres(town):
    warnings = Mapped(town.raster("decimetres", np.round(town.dsm * 10))).warnings
    assert "decimetres or centimetres" in warnings
    assert "rounded" not in warnings


def test_metres_that_are_declared_as_feet_are_warned_of(town):
    bungalows = town.cloud("metres", z=town.xyz[:, 2] - 0.25 * town.above_ground)
    assert f"set crs to {CRS}+5703" in Mapped(bungalows, crs=f"{CRS}+6360").warnings


@pytest.mark.parametrize("offset", [0.5, 3.0, 47.0])
def test_strips_that_disagree_are_warned_of(town, offset):
    lifted = town.some_pulses(0.5) & (town.xyz[:, 1] > town.xyz[:, 1].mean())
    strips = Mapped(town.cloud(f"strips-{offset}", z=town.xyz[:, 2] + offset * lifted))
    assert f"disagree in height by about {offset:g} m" in strips.warnings
    assert "feet" not in strips.warnings


def test_a_narrow_overlap_in_a_wide_survey_is_found(tmp_path):
    random = np.random.default_rng(0)
    for name, west, level in (("west", 0, 30), ("east", 404, 32)):
        corner = np.array([500_032 + west, 5_600_000, level])
        write_cloud(tmp_path / f"{name}.las", corner + random.uniform(0, (414, 256, 0.05), (220_000, 3)), crs=CRS)
    with start_engine(progress=Progress()) as engine:
        points = load_points(engine, open_survey(tmp_path, engine.progress))
        assert check_points(points).strip_offset == pytest.approx(2, abs=0.06)


@pytest.fixture(scope="module")
def halves(town):
    """The east half's box, its sparse points, and those with the dense west."""
    west, south, east, north = town.bounds
    in_east = town.xyz[:, 0] > (west + east) / 2
    sparse = in_east & town.some_pulses(0.04)
    return shapely.box((west + east) / 2, south, east, north), sparse, sparse | ~in_east


def test_a_sparse_half_is_mapped_as_it_is_alone(town, scan, halves):
    box, sparse, both = halves
    mixed, alone = Mapped(town.cloud("mixed", both)), Mapped(town.cloud("east", sparse))
    assert "density varies" in mixed.said
    assert mixed.warnings == ""
    assert mixed.agreement(scan, box) > alone.agreement(scan, box) - 0.03
    assert mixed.agreement(scan, shapely.box(*town.bounds).difference(box.buffer(8))) > 0.97


def test_sparse_stripes_are_found_though_no_bucket_is_sparse(town):
    striped = Mapped(town.cloud("striped", (town.xyz[:, 0] % 64 < 36) | town.some_pulses(0.04)))
    assert "density varies" in striped.said


def test_density_zones_do_not_depend_on_the_tiles(town, halves):
    path = town.cloud("mixed", halves[2])
    tiled = Mapped(path, options=rooftree.JobOptions(tile_size=48))
    assert_same_shapes(shapes_of(tiled.found), shapes_of(Mapped(path).found))


def test_inspection_reports_the_same_findings(town, halves):
    path = town.cloud("both", halves[2], z=town.above_ground)
    with start_engine(progress=Progress()) as engine:
        inspection = inspect_survey(engine, open_survey(path, engine.progress))
    for words in ("above the ground already", "density varies"):
        (finding,) = (line for line in inspection.assumptions if words in line)
        assert finding in Mapped(path).said
