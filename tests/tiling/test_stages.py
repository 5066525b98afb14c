from dataclasses import dataclass

import numpy as np
import pytest
import shapely
from scipy import ndimage

from rooftree.core.grid import Grid
from rooftree.core.io.frame import Frame
from rooftree.core.shapes.rounding import round_off
from rooftree.core.table import Table
from rooftree.core.tiling.engine import start_engine
from rooftree.core.tiling.job import Job
from rooftree.core.tiling.options import JobOptions
from rooftree.core.tiling.regions import collect_regions
from rooftree.core.tiling.stitch import trace_areas

GRID = Grid(1.0, -200_300, 500_000, 300, 280)
NOISE = ndimage.gaussian_filter(np.random.default_rng(0).normal(size=GRID.shape), 2).astype(np.float32)
TILE_SIZES = [23, 100, 1000]


@dataclass
class InMemory:
    values: np.ndarray
    grid = GRID
    frame = Frame()

    def read(self, grid):
        window, shared = np.zeros(grid.shape, self.values.dtype), grid.overlap(GRID)
        window[grid.slices(shared)] = self.values[GRID.slices(shared)]
        return window


@pytest.fixture(params=TILE_SIZES)
def job(request):
    with start_engine(JobOptions(tile_size=request.param)) as engine:
        yield Job.over_raster(engine, InMemory(NOISE))


def test_a_stage_with_a_halo_equals_the_whole(job):
    def step(values):
        return {"top": ndimage.maximum_filter(values, 7, mode="constant"), "positive": values > 0}

    stored = job.rasterise("tops", step, halo=3, values=InMemory(NOISE))
    assert np.array_equal(stored["top"].read(GRID), step(NOISE)["top"])
    outside = stored.read(GRID.padded(2))
    assert np.isnan(outside["top"][0]).all()
    assert not outside["positive"][0].any()


def test_a_stage_read_on_finer_cells_is_interpolated(job):
    def eastings(grid):
        return np.tile(grid.left - GRID.left + np.arange(grid.width, dtype=np.float32) + 0.5, (grid.height, 1))

    finer = job.rasterise("ramp", eastings).read(GRID.with_cell(0.5))
    assert np.isfinite(finer).all()
    assert np.allclose(finer[:, 1:-1], np.arange(1, 2 * GRID.width - 1) / 2 + 0.25)


def test_each_region_is_seen_whole_and_once(job):
    def sizes(labels, values):
        cells = np.bincount(labels.ravel())[1:]
        assert not labels[[0, -1]].any()
        return Table(
            np.full(len(cells), None), {"cells": cells, "sum": np.bincount(labels.ravel(), values.ravel())[1:]}
        )

    found = collect_regions(job, "sizes", sizes, InMemory(NOISE > 0), values=InMemory(NOISE))
    assert sorted(found["cells"]) == sorted(np.bincount(ndimage.label(NOISE > 0)[0].ravel())[1:])
    assert found["sum"].sum() == pytest.approx(NOISE[NOISE > 0].sum(dtype=float))


def test_areas_are_joined_across_seams_in_reading_order(job):
    labels, count = ndimage.label(NOISE > 0)
    index = np.arange(1, count + 1)[np.bincount(labels.ravel())[1:] >= 10]
    areas = trace_areas(job, "areas", InMemory(NOISE > 0), InMemory(NOISE), min_area=10).whole()
    assert (shapely.get_type_id(areas.geometry) == shapely.GeometryType.POLYGON).all()
    assert shapely.is_valid(areas.geometry).all()
    assert np.array_equal(shapely.area(areas.geometry), np.bincount(labels.ravel())[index])
    assert np.allclose(areas["mean"], ndimage.mean(NOISE, labels, index))
    assert np.allclose(areas["top"], ndimage.maximum(NOISE, labels, index))


def test_classes_are_not_joined_to_each_other(job):
    classes = np.digitize(NOISE, [-0.1, 0.1]).astype(np.uint8)
    areas = trace_areas(job, "classes", InMemory(classes)).whole()
    for value in (1, 2):
        assert np.sum(areas["value"] == value) == ndimage.label(classes == value)[1]


def test_an_empty_mask_gives_no_areas(job):
    assert len(trace_areas(job, "nothing", InMemory(NOISE > 99)).whole()) == 0


def test_rounded_outlines_keep_the_cells_and_ignore_the_tiles(job):
    rounded = round_off(trace_areas(job, "areas", InMemory(NOISE > 0)).whole().geometry, GRID.cell)
    with start_engine(JobOptions(tile_size=1000)) as engine:
        whole = Job.over_raster(engine, InMemory(NOISE))
        expected = round_off(trace_areas(whole, "areas", InMemory(NOISE > 0)).whole().geometry, GRID.cell)
    assert shapely.is_valid(rounded).all()
    assert shapely.equals(rounded, expected).all()
    centres = GRID.to_map(*np.indices(GRID.shape) + 0.5)
    assert np.array_equal(shapely.contains_xy(shapely.multipolygons(rounded), *centres), NOISE > 0)
